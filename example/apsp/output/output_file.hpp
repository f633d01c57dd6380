// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef APSP_OUTPUT_FILE_HPP
#define APSP_OUTPUT_FILE_HPP

#include <fstream>
#include <ostream>
#include <string>

namespace apsp {

/// Whether two paths lead to one file, which exists.
bool is_same_file(const std::string& a, const std::string& b);

/// Whether `path` names what this descriptor of the process is open on.
bool is_open_as(const std::string& path, int descriptor);

/// Where a chain of symbolic links ends, even if nothing is there. It stops at a name such as
/// /dev/fd/3, since that stands for an open file.
std::string link_target(const std::string& path);

/// A file that appears whole or not at all: it is written under another name and renamed by
/// `commit`. Standard output ("-"), pipes, devices and open descriptors are added to directly.
class output_file {
public:
    explicit output_file(const std::string& path);
    output_file(const output_file&) = delete;
    output_file& operator=(const output_file&) = delete;
    ~output_file();

    std::ostream& stream() { return *stream_; }

    /// Throws if anything could not be written so far.
    void check();
    void commit();

private:
    [[noreturn]] void fail() const;

    std::string path_;
    std::string temporary_;
    std::ofstream file_;
    std::ostream* stream_ = &file_;
};

} // namespace apsp

#endif
