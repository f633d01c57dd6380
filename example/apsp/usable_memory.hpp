// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_EXAMPLE_APSP_USABLE_MEMORY_HPP
#define BOOST_EXT_EXAMPLE_APSP_USABLE_MEMORY_HPP

#include <algorithm>
#include <cstdint>
#include <fstream>
#include <string>

#include <sys/resource.h>
#include <unistd.h>

namespace apsp {

/// The machine's, or less where the process or any Linux control group around it has a limit.
/// `root` is the folder that holds `proc` and `sys`.
inline std::size_t usable_memory(const std::string& root = "")
{
    auto bytes = static_cast<std::uint64_t>(sysconf(_SC_PHYS_PAGES)) *
                 static_cast<std::uint64_t>(sysconf(_SC_PAGESIZE));
    rlimit limit{};
    if (getrlimit(RLIMIT_AS, &limit) == 0)
        bytes = std::min<std::uint64_t>(bytes, limit.rlim_cur);
    std::ifstream groups(root + "/proc/self/cgroup");
    // A line is "number:controllers:path", with no controllers in version 2.
    for (std::string line; std::getline(groups, line);) {
        const bool is_version_2 = line.rfind("0::", 0) == 0;
        if (!is_version_2 && line.find("memory") > line.find(":/"))
            continue;
        const std::string top = root + (is_version_2 ? "/sys/fs/cgroup" : "/sys/fs/cgroup/memory");
        const char* const file = is_version_2 ? "/memory.max" : "/memory.limit_in_bytes";
        std::string folder = top + line.substr(line.find(":/") + 1);
        for (; folder.size() >= top.size(); folder.erase(folder.rfind('/'))) {
            std::uint64_t allowed = 0;
            if (std::ifstream(folder + file) >> allowed)
                bytes = std::min(bytes, allowed);
        }
    }
    return static_cast<std::size_t>(std::min<std::uint64_t>(bytes, SIZE_MAX));
}

} // namespace apsp

#endif
