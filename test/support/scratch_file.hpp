// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_TEST_SUPPORT_SCRATCH_FILE_HPP
#define BOOST_EXT_TEST_SUPPORT_SCRATCH_FILE_HPP

#include <cstdio>
#include <memory>
#include <stdexcept>
#include <string>

namespace support {

/// A file without a name that holds the given bytes, and can be opened once by its `path`.
class scratch_file {
public:
    explicit scratch_file(const std::string& bytes) : file_(std::tmpfile(), std::fclose)
    {
        if (!file_ || std::fwrite(bytes.data(), 1, bytes.size(), file_.get()) != bytes.size() ||
            std::fseek(file_.get(), 0, SEEK_SET) != 0)
            throw std::runtime_error("cannot write a scratch file");
    }

    std::string path() const { return "/dev/fd/" + std::to_string(fileno(file_.get())); }

private:
    std::unique_ptr<std::FILE, int (*)(std::FILE*)> file_;
};

} // namespace support

#endif
