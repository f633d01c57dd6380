// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "similar_names.hpp"

#include "text.hpp"

#include <boost/locale/utf.hpp>

#include <algorithm>
#include <unordered_map>

namespace apsp {
namespace {

bool is_combining(char32_t c)
{
    return c >= 0x300 && c < 0x370;
}

/// Without case, full-width forms, and a final "." or ".0".
std::u32string folded(text_view name)
{
    name.remove_suffix(name.ends_with(".0") ? 2 : name.ends_with('.') ? 1 : 0);
    std::u32string key;
    for (const char* next = name.begin(); next != name.end();) {
        char32_t c = boost::locale::utf::utf_traits<char>::decode(next, name.end());
        c = c > 0xFF00 && c < 0xFF5F ? c - 0xFEE0 : c;
        key += c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c;
    }
    return key;
}

/// With one mark in place of each accented letter, whether it is one character or several.
std::u32string masked(const std::u32string& key)
{
    std::u32string result;
    for (const char32_t c : key) {
        if (is_combining(c) && !result.empty())
            result.pop_back();
        result += c >= 0xC0 ? char32_t{0xFFFD} : c;
    }
    return result;
}

} // namespace

std::string similar_names_warning(const std::vector<std::string>& names)
{
    std::unordered_map<std::u32string, const std::string*> by_key;
    std::unordered_map<std::u32string, const std::string*> by_mask[2];
    for (const std::string& name : names) {
        const std::u32string key = folded(name);
        const std::u32string mask = masked(key);
        const std::string* twin = by_key.emplace(key, &name).first->second;
        if (twin == &name && mask != key) {
            const int form = std::any_of(key.begin(), key.end(), is_combining) ? 1 : 0;
            by_mask[form].emplace(mask, &name);
            const auto other = by_mask[1 - form].find(mask);
            twin = other == by_mask[1 - form].end() ? twin : other->second;
        }
        if (twin != &name)
            return quoted(*twin) + " and " + quoted(name) + " are taken as different vertices";
    }
    return "";
}

} // namespace apsp
