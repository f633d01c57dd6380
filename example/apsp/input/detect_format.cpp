// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "formats.hpp"

#include <algorithm>
#include <set>

namespace apsp {
namespace {

/// The first lines of a file, in lower case.
struct opening {
    std::vector<std::string> comments; ///< Those above everything else.
    std::vector<std::string> lines;
    bool is_all = false;

    explicit opening(const text_source& text)
    {
        constexpr std::size_t most_lines = 1000;
        line_reader reader(text.head());
        bool in_block = false;
        while (lines.size() < most_lines && reader.next()) {
            text_view line = trimmed(reader.line());
            // A block comment ends where its mark stands, which may be before the text of a line.
            while (lines.empty() && !line.empty() && (in_block || line.starts_with("/*"))) {
                const std::size_t end = line.find("*/", in_block ? 0 : 2);
                in_block = end == text_view::npos;
                line = in_block ? "" : trimmed(line.substr(end + 2));
            }
            if (!is_comment(line) && !line.empty())
                lines.push_back(lowercase(line));
            else if (lines.empty() && !line.empty())
                comments.push_back(lowercase(line));
        }
        is_all = text.head_is_all() && lines.size() < most_lines;
    }

    text_view first() const { return lines.empty() ? text_view() : lines[0]; }

    bool starts_with(std::initializer_list<text_view> starts) const
    {
        return any_of(starts, [&](text_view s) { return first().starts_with(s); });
    }

    template <class Test>
    bool has_line(Test test) const
    {
        return any_of(lines, [&](text_view line) { return test(line); });
    }
};

/// Nothing unless all words are whole numbers.
std::vector<std::uint64_t> counts_in(text_view line)
{
    std::vector<std::uint64_t> counts;
    for (const text_view word : split_words(line)) {
        if (!is_digits(word))
            return {};
        counts.push_back(parse_count(word, 0));
    }
    return counts;
}

bool has_banner(const opening& file)
{
    return any_of(file.comments, [](text_view line) {
        return line.starts_with("%%matrixmarket") || line.starts_with("%matrixmarket");
    });
}

/// Network Repository keeps the banner above an edge list, and puts the sizes in a comment.
bool has_sizes_in_comment(const opening& file)
{
    const auto noted = counts_in(text_view(file.comments.back()).substr(1));
    const auto sizes = counts_in(file.first());
    const bool has_entries = sizes.size() == 3 && (file.is_all ? sizes[2] + 1 == file.lines.size()
                                                               : sizes[2] + 1 >= file.lines.size());
    const bool is_square_noted =
        noted.size() == 3 && (noted[1] == noted[0] || noted[1] == noted[2]);
    return noted.size() >= 2 && !(sizes.size() >= 2 && sizes[0] == sizes[1]) &&
           (is_square_noted || !has_entries);
}

bool is_dimacs(const opening& file)
{
    for (const std::string& line : file.lines) {
        const std::vector<text_view> words = split_words(line);
        // No edge list has an "a" before three numbers on its first line.
        if (words[0][0] != 'c' || (line[1] >= 'a' && line[1] <= 'z'))
            return (words[0] == "p" && words.size() > 3 && is_digits(words[2])) ||
                   (words[0] == "a" && words.size() == 4 && is_number(words[1]) &&
                    is_number(words[2]) && is_number(words[3]));
    }
    return false;
}

/// Whether the file starts with one of these words, and `bracket` opens its body.
bool opens_block(const opening& file, std::initializer_list<text_view> words, char bracket)
{
    const text_view first = file.first();
    const std::size_t open = first.find(bracket);
    const bool is_attribute =
        open != text_view::npos &&
        (first.substr(open).starts_with("{'") ||
         (first.substr(open) == "{}" && split_words(first).size() == 3 && file.lines.size() > 1));
    return is_one_of(first.substr(0, first.find_first_of(" \t\"{[")), words) &&
           (open != text_view::npos ? !is_attribute
                                    : file.lines.size() > 1 && file.lines[1][0] == bracket);
}

/// METIS has a line of counts, and then one line of neighbours for each vertex.
bool is_metis(const opening& file)
{
    const auto counts = counts_in(file.first());
    if (counts.size() < 2 || counts.size() > 4 || (counts.size() > 2 && counts[2] > 11))
        return false;
    std::set<std::size_t> widths;
    std::uint64_t entries = 0;
    for (std::size_t i = 1; i < file.lines.size(); ++i) {
        const std::size_t width = counts_in(file.lines[i]).size();
        widths.insert(width);
        entries += width;
    }
    const std::uint64_t rows = file.lines.size() - 1;
    if (widths.empty() || widths.count(0) != 0 || rows > counts[0])
        return false;
    const std::uint64_t code = counts.size() > 2 ? counts[2] : 0;
    const std::uint64_t promised =
        2 * counts[1] * (1 + code % 10) + rows * (code / 10) * (counts.size() > 3 ? counts[3] : 1);
    const bool is_ragged = widths.size() > 1;
    return file.is_all
               ? entries == promised && (is_ragged || (rows == counts[0] && *widths.begin() > 2))
               : widths.size() > 2;
}

const char* foreign_format(const opening& file, text_view extension)
{
    const auto is_dimension = [](text_view line) {
        return line.starts_with("dimension") && trimmed(line.substr(9)).starts_with(':');
    };
    if (file.starts_with({"*vertices", "*network", "*arcs", "*edges"}))
        return "Pajek";
    if (opens_block(file, {"graph"}, '[') || file.starts_with({"creator \""}))
        return "GML";
    if (file.starts_with({"<number of "}) || extension == "tntp")
        return "TNTP";
    if (file.has_line(is_dimension))
        return "TSPLIB";
    if (extension == "adjlist")
        return "an adjacency list";
    if (is_metis(file))
        return "METIS";
    if (file.starts_with({"<?xml", "<gexf", "<!doctype", "<html"}))
        return file.has_line([](text_view line) { return line.find("<gexf") != text_view::npos; })
                   ? "GEXF"
                   : "XML or HTML";
    if (file.starts_with({"{\"", "[{", "[["}) || is_one_of(file.first(), {"{", "["}))
        return "JSON";
    return nullptr;
}

std::string extension_of(const std::string& path)
{
    const std::size_t dot = path.rfind('.');
    const std::string last = dot == std::string::npos ? "" : lowercase(path.substr(dot + 1));
    return is_one_of(last, {"gz", "bz2", "xz", "zst"}) ? extension_of(path.substr(0, dot)) : last;
}

} // namespace

file_format detect_format(const text_source& text, const std::string& path)
{
    const opening file(text);
    const std::string extension = extension_of(path);
    if (has_banner(file))
        return has_sizes_in_comment(file) ? file_format::edge_list : file_format::matrix_market;
    if (is_dimacs(file) || extension == "gr")
        return file_format::dimacs;
    const auto opens_graphml = [](text_view line) {
        return line.find("<graphml") != text_view::npos || line.find(":graphml") != text_view::npos;
    };
    if (file.first().starts_with('<') && file.has_line(opens_graphml))
        return file_format::graphml;
    if (opens_block(file, {"graph", "digraph", "strict"}, '{') ||
        is_one_of(extension, {"dot", "gv"}))
        return file_format::graphviz;
    if (const char* const name = foreign_format(file, extension))
        throw input_error(std::string("the format is ") + name +
                          ", which apsp does not read; convert it to an edge list or GraphML, or "
                          "pass --format=edges if it is an edge list");
    return extension == "mtx" ? file_format::matrix_market : file_format::edge_list;
}

} // namespace apsp
