// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef APSP_DETECT_FORMAT_HPP
#define APSP_DETECT_FORMAT_HPP

#include "dot_tokens.hpp"
#include "text_source.hpp"

#include <set>

namespace apsp {

/// Nothing unless all words are whole numbers.
inline vector<uint64_t> counts_in(text_view line)
{
    vector<uint64_t> counts;
    for (const text_view word : split_words(line)) {
        if (!is_digits(word))
            return {};
        counts.push_back(parse_count(word, 0));
    }
    return counts;
}

/// Network Repository keeps the banner above an edge list, and puts the sizes in a comment.
inline bool has_sizes_in_comment(text_view comment, text_view first_line)
{
    const auto noted = counts_in(comment.substr(1));
    const auto sizes = counts_in(first_line);
    return noted.size() == 3 && (noted[1] == noted[0] || noted[1] == noted[2]) &&
           !(sizes.size() >= 2 && sizes[0] == sizes[1]);
}

/// No edge list has an "a" before three numbers on its first line.
inline bool is_dimacs(const vector<text_view>& lines)
{
    for (const text_view line : lines)
        if (!matches(line, "c.*"))
            return matches(line, R"(p\s+\S+\s+\d+\s+\S.*|a(\s+[-+]?[\d.,]+(e\S+)?){3})");
    return false;
}

/// Graphviz's own tokens know all its comments, and the ways to spread its first words over lines.
inline bool is_graphviz(text_view head)
{
    bool is_opened = false;
    try {
        dot_tokens tokens([&] { return std::exchange(head, {}); });
        tokens.accept("strict");
        if (!tokens.accept("graph") && !tokens.accept("digraph"))
            return false;
        if (tokens.is_name())
            tokens.take_name();
        is_opened = tokens.is("{");
        // NetworkX writes "graph tree {'weight': 2}" and "graph tree {}" for edges.
        return tokens.accept("{") && !tokens.is("'") && !(tokens.accept("}") && tokens.is_name());
    } catch (const input_error&) {
        return is_opened;
    }
}

/// METIS has a line of counts, and then a line of neighbours for each vertex, however many.
inline bool is_metis(const vector<text_view>& lines)
{
    std::set<size_t> widths;
    for (size_t i = 1; i < lines.size(); ++i)
        widths.insert(counts_in(lines[i]).size());
    return widths.size() > 1 && widths.count(0) == 0 && widths != std::set<size_t>{2, 3} &&
           counts_in(lines[0]).size() >= 2 && counts_in(lines[0])[0] >= lines.size() - 1;
}

inline const char* foreign_format(const vector<text_view>& lines, const string& path)
{
    string start;
    for (size_t i = 0; i < lines.size() && i < 10; ++i)
        start += joined(lines[i].substr(0, 60), ' ');
    const std::pair<const char*, const char*> formats[] = {
        {"Pajek", R"(\*(vertices|network|arcs|edges).*)"},
        {"GML", R"((graph\s*\[|creator ").*)"},
        {"TNTP", "<number of .*"},
        {"TSPLIB", R"((.* )?dimension\s*:.*)"},
        {"GEXF", "(<.*)?<gexf.*"},
        {"XML or HTML", R"(<(\?xml|!doctype|html).*)"},
        {"JSON", R"((\{\s*"|\[\s*[[{]).*)"}};
    for (const auto& format : formats)
        if (matches(start, format.second))
            return format.first;
    // Only its name tells a short adjacency list from an edge list.
    if (matches(path.substr(path.rfind('/') + 1), R"(.*\.adjlist(\.\w+)?)"))
        return "an adjacency list";
    return is_metis(lines) ? "METIS or an adjacency list" : nullptr;
}

/// Goes by the first lines, and refuses by name a format that is not read. Any table counts as an
/// edge list here.
inline file_format detect_format(const text_source& text, const string& path)
{
    const text_view head = trimmed(text.head());
    vector<text_view> comments, lines;
    for (line_reader reader(head); lines.size() < 1000 && reader.next();)
        if (!is_comment(reader.line()) || lines.empty())
            (is_comment(reader.line()) ? comments : lines).push_back(trimmed(reader.line()));
    if (any_of(comments, [](text_view line) { return matches(line, "%%?MatrixMarket.*"); }))
        return has_sizes_in_comment(comments.back(), lines.empty() ? "" : lines[0])
                   ? file_format::edge_list
                   : file_format::matrix_market;
    if (is_dimacs(lines))
        return file_format::dimacs;
    if (head.starts_with('<') &&
        std::min(head.find("<graphml"), head.find(":graphml")) != head.npos)
        return file_format::graphml;
    if (is_graphviz(head))
        return file_format::graphviz;
    if (const char* const name = foreign_format(lines, path))
        reject(0, "the format is ", name,
               ", which apsp does not read; convert it to an edge list or GraphML, or pass "
               "--format=edges if it is an edge list");
    return file_format::edge_list;
}

} // namespace apsp

#endif
