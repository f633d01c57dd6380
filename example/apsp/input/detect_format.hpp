// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef APSP_DETECT_FORMAT_HPP
#define APSP_DETECT_FORMAT_HPP

#include "dot_tokens.hpp"
#include "text_source.hpp"

#include <set>

namespace apsp {

/// The first lines of a file.
struct opening {
    vector<text_view> comments; ///< Those above everything else.
    vector<text_view> lines;
    bool is_all = false;

    explicit opening(const text_source& text)
    {
        constexpr size_t most_lines = 1000;
        for (line_reader reader(text.head()); lines.size() < most_lines && reader.next();)
            if (!is_comment(reader.line()) || lines.empty())
                (is_comment(reader.line()) ? comments : lines).push_back(trimmed(reader.line()));
        is_all = text.head_is_all() && lines.size() < most_lines;
    }
};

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
inline bool has_sizes_in_comment(const opening& file)
{
    const auto noted = counts_in(file.comments.back().substr(1));
    const auto sizes = counts_in(file.lines.empty() ? "" : file.lines[0]);
    return noted.size() == 3 && (noted[1] == noted[0] || noted[1] == noted[2]) &&
           !(sizes.size() >= 2 && sizes[0] == sizes[1]);
}

/// No edge list has an "a" before three numbers on its first line.
inline bool is_dimacs(const opening& file)
{
    for (const text_view line : file.lines)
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

/// METIS has a line of counts, and then one line of neighbours for each vertex.
inline bool is_metis(const opening& file)
{
    if (file.lines.size() < 2 || !matches(file.lines[0], R"(\d+\s+\d+(\s+0*(0|1|10|11))?)"))
        return false;
    auto counts = counts_in(file.lines[0]);
    counts.resize(3);
    std::set<size_t> widths;
    uint64_t entries = 0;
    for (size_t i = 1; i < file.lines.size(); ++i)
        entries += *widths.insert(counts_in(file.lines[i]).size()).first;
    const bool is_promised =
        entries == 2 * counts[1] * (1 + counts[2] % 10) + counts[0] * (counts[2] / 10);
    return widths.count(0) == 0 && file.lines.size() <= counts[0] + 1 &&
           (widths.size() > 2 || (is_promised && widths != std::set<size_t>{2}));
}

inline const char* foreign_format(const opening& file, const string& path)
{
    string start;
    for (size_t i = 0; i < file.lines.size() && i < 10; ++i)
        start.append(string(file.lines[i].substr(0, 60))).append(" ");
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
    return matches(path.substr(path.rfind('/') + 1), R"(.*\.adjlist(\.\w+)?)") ? "an adjacency list"
           : is_metis(file)                                                    ? "METIS"
                                                                               : nullptr;
}

/// Goes by the first lines, and refuses by name a format that is not read. Any table counts as an
/// edge list here.
inline file_format detect_format(const text_source& text, const string& path)
{
    const opening file(text);
    if (any_of(file.comments, [](text_view line) { return matches(line, "%%?MatrixMarket.*"); }))
        return has_sizes_in_comment(file) ? file_format::edge_list : file_format::matrix_market;
    if (is_dimacs(file))
        return file_format::dimacs;
    if (trimmed(text.head()).starts_with('<') && (text.head().find("<graphml") != text_view::npos ||
                                                  text.head().find(":graphml") != text_view::npos))
        return file_format::graphml;
    if (is_graphviz(text.head()))
        return file_format::graphviz;
    if (const char* const name = foreign_format(file, path))
        reject(0, "the format is ", name,
               ", which apsp does not read; convert it to an edge list or GraphML, or pass "
               "--format=edges if it is an edge list");
    return file_format::edge_list;
}

} // namespace apsp

#endif
