// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "formats.hpp"

namespace apsp {

graph_file read_dimacs(text_source& text, const read_options& options)
{
    graph_file graph;
    graph.format = "DIMACS";
    graph.direction_reason = "DIMACS lists arcs";
    std::uint64_t promised = 0;
    std::size_t header_line = 0;
    for (line_reader lines = text.lines(); lines.next();) {
        const std::size_t line = lines.number();
        const std::vector<text_view> words = split_words(lines.line());
        const std::string kind = lowercase(words[0]);
        if (kind == "p") {
            if (header_line != 0)
                throw input_error(line, "a second 'p' line");
            if (words.size() != 4 || lowercase(words[1]) != "sp")
                throw input_error(line, "expected 'p sp VERTICES ARCS'");
            const std::uint64_t vertices = parse_count(words[2], line);
            promised = parse_count(words[3], line);
            check_promise(vertices, static_cast<double>(promised), options, line);
            graph.vertex_count = static_cast<std::size_t>(vertices);
            header_line = line;
        } else if (kind == "a") {
            if (header_line == 0)
                throw input_error(line, "an arc before the line 'p sp VERTICES ARCS'");
            if (words.size() != 4)
                throw input_error(line, "expected 'a FROM TO WEIGHT'");
            add_edge(graph, parse_vertex(words[1], graph.vertex_count, line),
                     parse_vertex(words[2], graph.vertex_count, line),
                     parse_plain_weight(words[3], options, line), options);
        } else if (kind[0] != 'c' && !is_comment(lines.line())) {
            throw input_error(line, "a DIMACS line starts with 'c', 'p' or 'a', not " +
                                        in_quotes(words[0]));
        }
    }
    if (header_line == 0)
        throw input_error("the line 'p sp VERTICES ARCS' is missing");
    if (graph.edges.size() != promised)
        throw input_error(header_line, "the header promises " + std::to_string(promised) +
                                           " arcs, but the file has " +
                                           std::to_string(graph.edges.size()));
    return graph;
}

} // namespace apsp
