// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef APSP_OUTPUT_FILE_HPP
#define APSP_OUTPUT_FILE_HPP

#include "../input/text.hpp"

#include <fstream>

namespace apsp {

/// Whether two paths lead to one file, which exists.
bool is_same_file(const string& a, const string& b);

/// Whether `path` names what this descriptor of the process is open on.
bool is_open_as(const string& path, int descriptor);

/// Where a chain of symbolic links ends, even if nothing is there. It stops at a name such as
/// /dev/fd/3, since that stands for an open file.
string link_target(const string& path);

/// A file that appears whole or not at all: it is written under another name and renamed by
/// `commit`. Standard output ("-"), pipes, devices and open descriptors are added to directly.
class output_file : boost::noncopyable {
public:
    explicit output_file(const string& path);

    ~output_file();

    std::ostream& stream() { return *stream_; }

    /// Throws if anything could not be written so far.
    void check();
    void commit();

private:
    [[noreturn]] void fail() const;

    string path_;
    string temporary_;
    std::ofstream file_;
    std::ostream* stream_ = &file_;
};

} // namespace apsp

#endif
