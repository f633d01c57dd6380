// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef APSP_DIMACS_HPP
#define APSP_DIMACS_HPP

#include "graph_builder.hpp"
#include "text_source.hpp"

namespace apsp {

inline graph_file read_dimacs(text_source& text, const read_options& options)
{
    options.refuse_all_but("", "DIMACS");
    graph_builder builder(options);
    graph_file& graph = builder.graph;
    graph.format = "DIMACS";
    graph.direction_reason = "DIMACS lists arcs";
    uint64_t promised = 0;
    size_t header_line = 0;
    // Without a 'p' line, the vertices are names, as in an edge list.
    const auto vertex = [&](text_view word, size_t line) {
        return header_line == 0 ? builder.vertex(word)
                                : parse_vertex(word, graph.vertex_count, line);
    };
    for (line_reader lines = text.lines(); lines.next();) {
        const size_t line = lines.number();
        const vector<text_view> words = split_words(lines.line());
        const string kind = lowercase(words[0]);
        if (kind == "p") {
            if (header_line != 0 || !graph.edges.empty())
                reject(line, "a second 'p' line, or one below an arc");
            if (words.size() != 4 || lowercase(words[1]) != "sp")
                reject(line, "expected 'p sp VERTICES ARCS'");
            const uint64_t vertices = parse_count(words[2], line);
            promised = parse_count(words[3], line);
            builder.check_promise(vertices, promised, line);
            graph.vertex_count = vertices;
            header_line = line;
        } else if (kind == "a") {
            if (words.size() != 4)
                reject(line, "expected 'a FROM TO WEIGHT'");
            const uint32_t from = vertex(words[1], line);
            builder.add_edge(from, vertex(words[2], line),
                             parse_plain_weight(words[3], options, line));
        } else if (kind[0] != 'c' && !is_comment(lines.line())) {
            reject(line, "a DIMACS line starts with 'c', 'p' or 'a', not ", in_quotes(words[0]));
        }
    }
    if (header_line == 0 && graph.edges.empty())
        reject(0, "the line 'p sp VERTICES ARCS' is missing; see --format");
    if (header_line != 0 && graph.edges.size() != promised)
        reject(header_line, "the header promises ", promised, " arcs, but the file has ",
               graph.edges.size());
    return std::move(graph);
}

} // namespace apsp

#endif
