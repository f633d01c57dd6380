// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "bytes.hpp"

#include "graph_file.hpp"

#include <cerrno>
#include <cstdio>
#include <cstring>
#include <memory>
#include <sys/stat.h>

namespace apsp {

raw_input open_file(const std::string& path)
{
    std::FILE* const opened = path == "-" ? stdin : std::fopen(path.c_str(), "rb");
    if (!opened)
        throw input_error(std::string("cannot open it: ") + std::strerror(errno));
    const std::shared_ptr<std::FILE> file(
        opened, [](std::FILE* f) { return f == stdin ? 0 : std::fclose(f); });
    struct stat facts {};
    const bool has_size = fstat(fileno(opened), &facts) == 0 && S_ISREG(facts.st_mode);
    const auto read = [file](char* buffer, std::size_t size) {
        const std::size_t count = std::fread(buffer, 1, size, file.get());
        if (std::ferror(file.get()) != 0)
            throw input_error(std::string("cannot read it: ") +
                              (errno == EAGAIN
                                   ? "it is set not to wait for data; pipe it through cat"
                                   : std::strerror(errno)));
        return count;
    };
    return {read, has_size ? static_cast<std::uint64_t>(facts.st_size) : 0};
}

raw_input open_bytes(text_view bytes)
{
    const auto read = [bytes](char* buffer, std::size_t size) mutable {
        const std::size_t count = bytes.copy(buffer, size);
        bytes.remove_prefix(count);
        return count;
    };
    return {read, bytes.size()};
}

text_view byte_stream::peek(std::size_t count)
{
    constexpr std::size_t step = 1 << 16;
    if (held_.size() - used_ < count) {
        erased_ += used_;
        held_.erase(0, std::exchange(used_, 0));
    }
    while (!ended_ && held_.size() - used_ < count) {
        const std::size_t before = held_.size();
        held_.resize(before + step);
        held_.resize(before + source_(&held_[before], step));
        ended_ = held_.size() == before;
    }
    return text_view(held_).substr(used_);
}

std::string size_text(double bytes)
{
    const char* const units[] = {"bytes", "kB", "MB", "GB", "TB", "PB"};
    int unit = 0;
    for (; bytes >= 995 && unit < 5; ++unit)
        bytes /= 1000;
    char text[48];
    std::snprintf(text, sizeof text, bytes < 10 && unit > 0 ? "%.1f %s" : "%.0f %s", bytes,
                  units[unit]);
    return text;
}

} // namespace apsp
