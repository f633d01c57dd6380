// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef APSP_MATRIX_MARKET_HPP
#define APSP_MATRIX_MARKET_HPP

#include "graph_builder.hpp"
#include "text_source.hpp"

namespace apsp {

/// The words of the next line that is no comment, which must be as many as those of `form`.
/// Nothing at the end.
inline vector<text_view> next_words(line_reader& lines, text_view form)
{
    const size_t width = 1 + std::count(form.begin(), form.end(), ' ');
    while (lines.next()) {
        if (is_comment(lines.line()))
            continue;
        vector<text_view> words = split_words(lines.line());
        if (words.size() != width)
            reject(lines.number(), "expected '", form, "'");
        return words;
    }
    return {};
}

/// Fortran writes 1.5D+00 for 1.5E+00.
inline number parse_value(text_view text, const read_options& options, size_t line)
{
    const size_t letter = text.find_first_of("dD");
    const string plain = letter == text_view::npos ? "" : string(text).replace(letter, 1, "e");
    return parse_plain_weight(!plain.empty() && is_number(plain) ? plain : text, options, line);
}

inline graph_file read_matrix_market(text_source& text, const read_options& options)
{
    line_reader lines = text.lines();
    bool has_line = lines.next();
    while (has_line && is_comment(lines.line()) && !matches(lines.line(), ".*%MatrixMarket.*"))
        has_line = lines.next();
    const string banner = has_line ? lowercase(trimmed(lines.line())) : "";
    vector<text_view> words = split_words(banner);
    if (words.size() != 5 || !words[0].ends_with("%matrixmarket") || words[1] != "matrix")
        reject(lines.number(), "expected '%%MatrixMarket matrix LAYOUT FIELD SYMMETRY'");
    const bool is_array = words[2] == "array";
    const bool is_pattern = words[3] == "pattern" && !is_array;
    const bool is_symmetric = words[4] == "symmetric";
    for (const text_view word : {words[2], words[3], words[4]})
        if (!matches(word, "array|coordinate|real|double|(unsigned-)?integer|general|symmetric") &&
            !(is_pattern && word == "pattern"))
            reject(lines.number(), in_quotes(word), " is not supported here");
    options.refuse_all_but(is_pattern ? "default-weight" : "", "this Matrix Market file");

    words = next_words(lines, is_array ? "ROWS COLUMNS" : "ROWS COLUMNS ENTRIES");
    const size_t line = lines.number();
    if (words.empty())
        reject(line, "the line that gives the matrix's size is missing");
    const uint64_t size = parse_count(words[0], line);
    if (parse_count(words[1], line) != size)
        reject(line, "the matrix of a graph must be square; see --format");
    const uint64_t promised = !is_array      ? parse_count(words[2], line)
                              : is_symmetric ? size * (size + 1) / 2
                                             : size * size;
    graph_builder builder(options);
    builder.check_promise(size, promised, line);
    graph_file& graph = builder.graph;
    graph.vertex_count = size;
    graph.undirected = is_symmetric;
    graph.format = is_array ? "Matrix Market array, where 0 is no edge" : "Matrix Market";
    graph.columns = joined("from row to column",
                           is_pattern && !options.default_weight ? ", each edge counts 1" : "");
    graph.direction_reason =
        is_symmetric ? "the banner says 'symmetric'" : "the banner says 'general'";

    // An array lists every cell, column by column, and has no other way than 0 to say "no edge".
    const text_view form = is_array ? "VALUE" : is_pattern ? "ROW COLUMN" : "ROW COLUMN VALUE";
    uint64_t found = 0;
    for (uint32_t row = 0, column = 0; !(words = next_words(lines, form)).empty(); ++found) {
        if (!is_array) {
            row = parse_vertex(words[0], size, lines.number());
            column = parse_vertex(words[1], size, lines.number());
        }
        const number weight = is_pattern ? options.default_weight.value_or(number())
                                         : parse_value(words.back(), options, lines.number());
        if (!is_array || weight.real != 0)
            builder.add_edge(row, column, weight);
        if (++row == size) {
            ++column;
            row = is_symmetric ? column : 0;
        }
    }
    if (found != promised)
        reject(line, "the header promises ", promised, " entries, but the file has ", found);
    return std::move(graph);
}

} // namespace apsp

#endif
