// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "text.hpp"

#include <map>
#include <regex>

namespace apsp {

// This stands apart because <regex> is slow to compile.
bool matches(text_view text, const char* pattern)
{
    static std::map<const char*, std::regex> compiled;
    if (compiled.count(pattern) == 0)
        compiled[pattern].assign(pattern, std::regex::icase);
    // The matcher takes stack for each byte, so a long text would overflow it.
    text = text.substr(0, 300);
    return std::regex_match(text.begin(), text.end(), compiled[pattern]);
}

} // namespace apsp
