// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_EXAMPLE_APSP_INPUT_UNPACK_HPP
#define BOOST_EXT_EXAMPLE_APSP_INPUT_UNPACK_HPP

#include "bytes.hpp"

#include <string>

namespace apsp {

struct unpacked_input {
    byte_source read;
    std::string method; ///< Empty if the bytes were not packed.
};

/// Unpacks gzip, bzip2, xz and zstd data as it is read, and passes anything else through.
unpacked_input unpack(byte_stream& packed);

} // namespace apsp

#endif
