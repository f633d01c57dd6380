// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef APSP_VERTEX_NAMES_HPP
#define APSP_VERTEX_NAMES_HPP

#include "graph_file.hpp"
#include "numbers.hpp"

#include <boost/locale/utf.hpp>

#include <tuple>

namespace apsp {

inline bool is_combining(char32_t c)
{
    return c >= 0x300 && c < 0x370;
}

/// With one mark in place of each accented letter, whether it is one character or several.
inline std::u32string masked(const std::u32string& key)
{
    std::u32string result;
    for (const char32_t c : key) {
        if (is_combining(c) && !result.empty())
            result.pop_back();
        result += c >= 0xC0 ? char32_t{0xFFFD} : c;
    }
    return result;
}

/// Without case, outer spaces, full-width forms, and a final ".", ";" or ".0".
inline std::u32string folded(text_view name)
{
    name = trimmed(name);
    name.remove_suffix(name.ends_with(".0")                         ? 2
                       : name.ends_with('.') || name.ends_with(';') ? 1
                                                                    : 0);
    std::u32string key;
    for (const char* next = name.begin(); next != name.end();) {
        char32_t c = boost::locale::utf::utf_traits<char>::decode(next, name.end());
        c = c > 0xFF00 && c < 0xFF5F ? c - 0xFEE0 : c;
        key += c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c;
    }
    return key;
}

/// Finds the vertices of a graph by the names that a user types.
class vertex_finder {
public:
    explicit vertex_finder(const graph_file& graph) : graph_(graph)
    {
        for (uint32_t v = 0; v < graph.vertex_count; ++v)
            numbers_.emplace(graph.name(v), v);
        for (uint32_t v = 0; v < graph.names.size(); ++v)
            numbers_.emplace(plain_name(graph.names[v]), v);
    }

    optional<uint32_t> find(text_view name) const
    {
        auto found = numbers_.find(string(name));
        found = found != numbers_.end() ? found : numbers_.find(plain_name(name));
        return found == numbers_.end() ? boost::none : boost::make_optional(found->second);
    }

    /// The first name that may be this one typed in another way; else null.
    const string* find_similar(text_view name) const
    {
        const std::u32string key = masked(folded(name));
        const auto found =
            std::find_if(graph_.names.begin(), graph_.names.end(),
                         [&](text_view other) { return masked(folded(other)) == key; });
        return found == graph_.names.end() ? nullptr : &*found;
    }

    /// Throws if there is none, and then suggests a similar name and gives `advice`.
    uint32_t get(text_view name, size_t line = 0, const string& advice = "") const
    {
        if (const auto found = find(name))
            return *found;
        const string* const similar = find_similar(name);
        reject(line, "no vertex is named ", in_quotes(name),
               similar ? " (did you mean " + in_quotes(*similar) + "?)" : "", advice);
    }

private:
    const graph_file& graph_;
    std::unordered_map<string, uint32_t> numbers_;
};

/// Throws if two names may be one name typed in two ways.
inline void refuse_similar_names(const graph_file& graph)
{
    // These are hashes, since a million keys would take more memory than the graph.
    vector<std::tuple<size_t, size_t, bool, const string*>> all;
    const std::hash<std::u32string> hash{};
    for (const string& name : graph.names) {
        const std::u32string key = folded(name);
        all.emplace_back(hash(masked(key)), hash(key), any_of(key, is_combining), &name);
    }
    std::sort(all.begin(), all.end());
    using std::get;
    const auto twins = std::adjacent_find(all.begin(), all.end(), [](const auto& a, const auto& b) {
        return get<0>(a) == get<0>(b) && (get<1>(a) == get<1>(b) || get<2>(a) != get<2>(b));
    });
    if (twins != all.end())
        reject(0, in_quotes(*get<3>(twins[0])), " and ", in_quotes(*get<3>(twins[1])),
               " may be one vertex; spell them alike, or pass --exact-names if they are two");
}

/// The vertices that a table names, row by row, with `count` in each: one, or the two of a pair.
vertex_list read_vertices(const string& path, const graph_file& graph, size_t count,
                          const read_options& options);

} // namespace apsp

#endif
