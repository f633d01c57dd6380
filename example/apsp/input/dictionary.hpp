// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef APSP_DICTIONARY_HPP
#define APSP_DICTIONARY_HPP

#include "text.hpp"

namespace apsp {

/// NetworkX ends a row with a Python dictionary, and does not quote it.
inline bool is_dictionary(text_view rest)
{
    return (rest.starts_with("{'") || rest.starts_with("{}")) && trimmed(rest).ends_with('}');
}

/// Takes what stands before the next `stop` outside quotes and brackets.
inline text_view take_until(text_view& rest, char stop)
{
    size_t end = 0;
    int depth = 0;
    for (char quote = 0; end < rest.size() && (quote != 0 || depth > 0 || rest[end] != stop);
         ++end) {
        const char c = rest[end];
        if (quote != 0) {
            end += c == '\\' ? 1 : 0;
            quote = c == quote ? '\0' : quote;
        } else if (c == '\'' || c == '"') {
            quote = c;
        } else {
            depth += c == '(' || c == '[' || c == '{'   ? 1
                     : c == ')' || c == ']' || c == '}' ? -1
                                                        : 0;
        }
    }
    text_view taken = trimmed(rest.substr(0, end));
    rest.remove_prefix(std::min(end + 1, rest.size()));
    // NumPy 2 prints a number as np.float64(1.5).
    if (taken.starts_with("np.") && taken.ends_with(')'))
        taken = taken.substr(0, taken.size() - 1).substr(taken.find('(') + 1);
    const bool is_string = taken.size() >= 2 && (taken[0] == '\'' || taken[0] == '"');
    return is_string ? taken.substr(1, taken.size() - 2) : taken;
}

/// Its keys and values.
inline vector<std::pair<text_view, text_view>> split_dictionary(text_view text)
{
    vector<std::pair<text_view, text_view>> entries;
    if (!text.starts_with('{') || !text.ends_with('}'))
        return entries;
    for (text = trimmed(text.substr(1, text.size() - 2)); !text.empty();) {
        const text_view key = take_until(text, ':');
        entries.emplace_back(key, take_until(text, ','));
    }
    return entries;
}

} // namespace apsp

#endif
