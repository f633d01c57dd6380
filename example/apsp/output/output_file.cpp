// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "output_file.hpp"

#include <atomic>
#include <cerrno>
#include <climits>
#include <csignal>

#include <cstdlib>
#include <iostream>
#include <memory>
#include <system_error>

#include <sys/stat.h>
#include <unistd.h>

namespace apsp {
namespace {

/// The temporary files, for the signal handler: one for each kind of result.
std::atomic<const char*> unfinished[5];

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

/// With a final slash, and without links if it exists.
string folder_of(const string& path)
{
    const string folder = path.substr(0, path.rfind('/') + 1);
    const std::unique_ptr<char, void (*)(void*)> resolved(realpath((folder + ".").c_str(), nullptr),
                                                          std::free);
    return resolved ? resolved.get() + string("/") : folder;
}

bool names_descriptor(const string& path)
{
    const string folder = folder_of(path);
    return folder == folder_of("/dev/fd/") || folder == folder_of("/proc/self/fd/");
}

bool names_file(const string& path, const struct stat& file)
{
    struct stat named {};
    return stat(path.c_str(), &named) == 0 && named.st_dev == file.st_dev &&
           named.st_ino == file.st_ino;
}

} // namespace

bool is_same_file(const string& a, const string& b)
{
    struct stat file {};
    return stat(a.c_str(), &file) == 0 && names_file(b, file);
}

bool is_open_as(const string& path, int descriptor)
{
    struct stat file {};
    return fstat(descriptor, &file) == 0 && names_file(path, file);
}

string link_target(const string& path)
{
    constexpr int most_links = 40;
    string place = path;
    for (int links = 0; links < most_links; ++links) {
        char text[PATH_MAX];
        const ssize_t size =
            names_descriptor(place) ? -1 : readlink(place.c_str(), text, sizeof text);
        if (size <= 0)
            return folder_of(place) + place.substr(place.rfind('/') + 1);
        place = (text[0] == '/' ? "" : folder_of(place)) + string(text, size);
    }
    throw std::system_error(ELOOP, std::generic_category(), "cannot write " + path);
}

output_file::output_file(const string& path) : path_(path)
{
    if (path == "-" || is_open_as(path, STDERR_FILENO)) {
        stream_ = path == "-" ? &std::cout : &std::cerr;
        return;
    }
    path_ = link_target(path);
    struct stat existing {};
    const bool exists = stat(path_.c_str(), &existing) == 0;
    if (names_descriptor(path_) || (exists && !S_ISREG(existing.st_mode))) {
        file_.open(path_, std::ios::binary | std::ios::app);
    } else {
        // Renaming would get round the file's protection.
        if (exists && access(path_.c_str(), W_OK) != 0)
            fail();
        temporary_ = path_ + "." + std::to_string(getpid()) + ".partial";
        file_.open(temporary_, std::ios::binary);
    }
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
