// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_SUPPORT_USABLE_CORES_HPP
#define BOOST_EXT_GRAPH_DETAIL_SUPPORT_USABLE_CORES_HPP

#include <algorithm>
#include <climits>
#include <cstdio>
#include <string>
#include <thread>

#ifdef __linux__
#include <sched.h>
#endif

namespace boost_ext { namespace detail {

#ifdef __linux__

/// Returns the first 4096 bytes of a file, or an empty string if it cannot be read.
inline std::string short_file(const std::string& path)
{
    char text[4096];
    std::size_t size = 0;
    if (std::FILE* const file = std::fopen(path.c_str(), "re")) {
        size = std::fread(text, 1, sizeof text, file);
        std::fclose(file);
    }
    return {text, size};
}

/// Returns how many cores' worth of time the control group in this folder allows, rounded up, or
/// `UINT_MAX` if it sets no limit.
inline unsigned group_quota(const std::string& folder)
{
    // Version 2 of control groups has the quota and the period in one file, and version 1 in two.
    // Without a limit, the quota is "max" in version 2 and -1 in version 1.
    const std::string text = detail::short_file(folder + "/cpu.max") +
                             detail::short_file(folder + "/cpu.cfs_quota_us") + ' ' +
                             detail::short_file(folder + "/cpu.cfs_period_us");
    long long quota = 0;
    long long period = 0;
    if (std::sscanf(text.c_str(), "%lld %lld", &quota, &period) != 2 || quota <= 0 || period <= 0)
        return UINT_MAX;
    return static_cast<unsigned>((std::min<long long>)((quota - 1) / period + 1, UINT_MAX));
}

/// Returns the least quota among the Linux control groups that hold this process, which is how a
/// container limits its processor time. `root` is the folder that holds `proc` and `sys`.
inline unsigned cpu_quota(const std::string& root = "")
{
    unsigned least = UINT_MAX;
    const std::string groups = detail::short_file(root + "/proc/self/cgroup");
    for (std::size_t start = 0, end = 0; (end = groups.find('\n', start)) != std::string::npos;
         start = end + 1) {
        // A line is "number:controllers:path", with no controllers in version 2.
        const std::size_t first = groups.find(':', start);
        const std::size_t second = groups.find(':', first + 1);
        if (first >= end || second >= end)
            continue;
        const std::string controllers = groups.substr(first + 1, second - first - 1);
        if (!controllers.empty() && (',' + controllers + ',').find(",cpu,") == std::string::npos)
            continue;
        // Any enclosing group may set the limit, and inside a container only the top one may be
        // visible, so every folder up to the top is tried.
        std::string folder = root;
        folder += controllers.empty() ? "/sys/fs/cgroup" : "/sys/fs/cgroup/cpu";
        const std::size_t top = folder.size();
        for (folder.append(groups, second + 1, end - second - 1); folder.size() >= top;
             folder.resize(folder.rfind('/')))
            least = (std::min)(least, detail::group_quota(folder));
    }
    return least;
}

#endif

/// Returns how many cores this thread may run on and keep busy, which may be fewer than the machine
/// has.
inline unsigned usable_cores()
{
    unsigned cores = (std::max)(std::thread::hardware_concurrency(), 1U);
#if defined(__linux__) && defined(CPU_COUNT)
    // The kernel refuses a mask that is too small, so this one has room for more cores than any
    // kernel supports.
    cpu_set_t masks[16];
    if (::sched_getaffinity(0, sizeof masks, masks) == 0)
        cores = static_cast<unsigned>(CPU_COUNT_S(sizeof masks, masks));
    // Reading the files takes longer than a small call, so it is done once.
    static const unsigned quota = detail::cpu_quota();
    cores = (std::min)(cores, quota);
#endif
    return cores;
}

}} // namespace boost_ext::detail

#endif
