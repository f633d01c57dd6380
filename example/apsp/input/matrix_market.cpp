// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "formats.hpp"

namespace apsp {
namespace {

struct banner {
    bool array;
    bool pattern;
    bool symmetric;
};

bool is_second(text_view word, const char* first, const char* second, std::size_t line)
{
    if (lowercase(word) != first && lowercase(word) != second)
        reject(line, in_quotes(word), " is not supported; expected '", first, "' or '", second,
               "'");
    return lowercase(word) == second;
}

banner parse_banner(line_reader& lines)
{
    while (lines.next() && is_comment(lines.line())) {
        const std::vector<text_view> words = split_words(lines.line());
        if (!text_view(lowercase(words[0])).ends_with("%matrixmarket"))
            continue;
        if (words.size() != 5 || lowercase(words[1]) != "matrix")
            break;
        const std::string field = lowercase(words[3]);
        const banner result{is_second(words[2], "coordinate", "array", lines.number()),
                            field == "pattern",
                            is_second(words[4], "general", "symmetric", lines.number())};
        if (!is_one_of(field, {"real", "double", "integer", "unsigned-integer"}) &&
            (!result.pattern || result.array))
            reject(lines.number(), in_quotes(words[3]),
                   " entries are not supported in this layout");
        return result;
    }
    reject(std::max<std::size_t>(lines.number(), 1),
           "expected '%%MatrixMarket matrix LAYOUT FIELD SYMMETRY'");
}

bool next_words(line_reader& lines, std::vector<text_view>& words, std::size_t count,
                const char* form)
{
    while (lines.next()) {
        if (is_comment(lines.line()))
            continue;
        words = split_words(lines.line());
        if (words.size() != count)
            reject(lines.number(), "expected '", form, "'");
        return true;
    }
    return false;
}

/// Fortran writes 1.5D+00 for 1.5E+00.
number parse_value(text_view text, const read_options& options, std::size_t line)
{
    const std::size_t letter = text.find_first_of("dD");
    if (letter == text_view::npos)
        return parse_plain_weight(text, options, line);
    const std::string plain = std::string(text).replace(letter, 1, "e");
    return parse_plain_weight(is_number(plain) ? plain : text, options, line);
}

/// Returns how many there are. An array lists every cell, column by column, and has no other way
/// than 0 to say "no edge".
std::uint64_t read_entries(line_reader& lines, const banner& kind, graph_file& graph,
                           const read_options& options)
{
    const char* const form = kind.array     ? "VALUE"
                             : kind.pattern ? "ROW COLUMN"
                                            : "ROW COLUMN VALUE";
    const std::size_t width = split_words(form).size();
    std::uint64_t count = 0;
    std::uint32_t row = 0;
    std::uint32_t column = 0;
    for (std::vector<text_view> words; next_words(lines, words, width, form); ++count) {
        if (!kind.array) {
            row = parse_vertex(words[0], graph.vertex_count, lines.number());
            column = parse_vertex(words[1], graph.vertex_count, lines.number());
        }
        const number weight = kind.pattern ? options.default_weight.value_or(number())
                                           : parse_value(words.back(), options, lines.number());
        if (!kind.array || weight.real != 0)
            add_edge(graph, row, column, weight, options);
        if (++row == graph.vertex_count) {
            ++column;
            row = graph.undirected ? column : 0;
        }
    }
    return count;
}

} // namespace

graph_file read_matrix_market(text_source& text, const read_options& options)
{
    line_reader lines = text.lines();
    const banner kind = parse_banner(lines);
    options.refuse_all_but(kind.pattern ? "default-weight" : "", "this Matrix Market file");
    std::vector<text_view> words;
    if (!next_words(lines, words, kind.array ? 2 : 3,
                    kind.array ? "ROWS COLUMNS" : "ROWS COLUMNS ENTRIES"))
        reject(lines.number(), "the line that gives the matrix's size is missing");
    const std::size_t line = lines.number();
    const std::uint64_t size = parse_count(words[0], line);
    if (parse_count(words[1], line) != size)
        reject(line, "the matrix of a graph must be square");
    check_promise(size, 0, options, line);
    const std::uint64_t cells = kind.symmetric ? size * (size + 1) / 2 : size * size;
    const std::uint64_t promised = kind.array ? cells : parse_count(words[2], line);
    check_promise(size, static_cast<double>(promised), options, line);

    graph_file graph;
    graph.vertex_count = static_cast<std::size_t>(size);
    graph.undirected = kind.symmetric;
    graph.format = kind.array ? "Matrix Market array, where 0 is no edge" : "Matrix Market";
    graph.columns = std::string("from row to column") +
                    (kind.pattern && !options.default_weight ? ", each edge counts 1" : "");
    graph.direction_reason =
        std::string("the banner says '") + (kind.symmetric ? "symmetric'" : "general'");
    const std::uint64_t found = read_entries(lines, kind, graph, options);
    if (found != promised)
        reject(line, "the header promises ", promised, " entries, but the file has ", found);
    return graph;
}

} // namespace apsp
