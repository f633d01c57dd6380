// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "output_file.hpp"

#include <algorithm>
#include <atomic>
#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <iostream>
#include <memory>
#include <system_error>

#include <sys/stat.h>
#include <unistd.h>

namespace apsp {
namespace {

/// The temporary files, for the signal handler: one for each kind of result.
std::atomic<const char*> unfinished[3];

void remove_unfinished(int signal)
{
    for (const auto& path : unfinished)
        if (path != nullptr)
            unlink(path);
    std::signal(signal, SIG_DFL);
    std::raise(signal);
}

void replace_unfinished(const char* before, const char* after)
{
    auto* const slot = std::find(std::begin(unfinished), std::end(unfinished), before);
    if (slot != std::end(unfinished))
        *slot = after;
}

} // namespace

output_file::output_file(const std::string& path) : path_(path)
{
    if (path == "-")
        return;
    struct stat existing {};
    const bool exists = stat(path.c_str(), &existing) == 0;
    if (!exists || S_ISREG(existing.st_mode)) {
        // Replace what a symbolic link points to, not the link.
        const std::unique_ptr<char, void (*)(void*)> resolved(realpath(path.c_str(), nullptr),
                                                              std::free);
        path_ = resolved ? resolved.get() : path;
        temporary_ = path_ + "." + std::to_string(getpid()) + ".partial";
    }
    file_.open(temporary_.empty() ? path_ : temporary_, std::ios::binary);
    check();
    if (temporary_.empty())
        return;
    if (exists)
        chmod(temporary_.c_str(), existing.st_mode);
    replace_unfinished(nullptr, temporary_.c_str());
    for (const int signal : {SIGINT, SIGTERM, SIGHUP, SIGPIPE, SIGXFSZ})
        if (std::signal(signal, remove_unfinished) == SIG_IGN)
            std::signal(signal, SIG_IGN);
}

output_file::~output_file()
{
    if (temporary_.empty())
        return;
    std::remove(temporary_.c_str());
    replace_unfinished(temporary_.c_str(), nullptr);
}

std::ostream& output_file::stream()
{
    return path_ == "-" ? std::cout : file_;
}

void output_file::check()
{
    if (!stream())
        fail();
}

void output_file::commit()
{
    stream().flush();
    if (file_.is_open())
        file_.close();
    check();
    if (!temporary_.empty() && std::rename(temporary_.c_str(), path_.c_str()) != 0)
        fail();
}

void output_file::fail() const
{
    throw std::system_error(errno, std::generic_category(),
                            "cannot write " + (path_ == "-" ? "standard output" : path_));
}

} // namespace apsp
