// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_EXAMPLE_APSP_OUTPUT_OUTPUT_FILE_HPP
#define BOOST_EXT_EXAMPLE_APSP_OUTPUT_OUTPUT_FILE_HPP

#include <fstream>
#include <ostream>
#include <string>

namespace apsp {

/// A file that appears whole or not at all: it is written under another name and renamed by
/// `commit`. Standard output ("-"), pipes and devices are written directly.
class output_file {
public:
    explicit output_file(const std::string& path);
    output_file(const output_file&) = delete;
    output_file& operator=(const output_file&) = delete;
    ~output_file();

    std::ostream& stream();

    /// Throws if anything could not be written so far.
    void check();
    void commit();

private:
    [[noreturn]] void fail() const;

    std::string path_;
    std::string temporary_;
    std::ofstream file_;
};

} // namespace apsp

#endif
