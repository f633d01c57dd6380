// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef APSP_EDGE_LIST_HPP
#define APSP_EDGE_LIST_HPP

#include "edge_layout.hpp"
#include "edge_writer.hpp"
#include "vertex_names.hpp"

namespace apsp {

class edge_list_reader : edge_writer {
public:
    edge_list_reader(const table_sample& sample, const read_options& choices)
        : edge_writer(choices, sample.separator),
          layout_(decide_edge_layout(sample, options, roles, graph)), separator_(sample.separator)
    {
    }

    graph_file read(row_reader rows)
    {
        while (const table_row* const row = rows.next())
            if (is_edge(*row))
                read_edge(*row);
        settle_directions();
        if (graph.edges.empty() && layout_.first_kind == edge_layout::edge)
            reject(0, "no edges found: every line is a comment");
        // NumPy writes the vertex 1 as 1.0e+00, and pandas as 1.0, perhaps in only one column.
        const auto is_whole = [](text_view name) { return !plain_spelling(name).empty(); };
        const auto is_as_pandas = [](text_view name) { return name.ends_with(".0"); };
        if (!all_of(graph.names, is_digits) && !all_of(graph.names, is_as_pandas) &&
            all_of(graph.names, is_whole))
            rename_vertices({}, plain_name);
        if (skipped_ != 0)
            graph.ignored.push_back(joined(skipped_, " rows that name no vertex"));
        if (options.header == answer::detect)
            confirm_first_row(layout_, separator_, roles.weight.has_value(), graph);
        if (!options.exact_names)
            refuse_similar_names(graph);
        return std::move(graph);
    }

private:
    void read_edge(const table_row& row)
    {
        layout_.check_width(row);
        const uint32_t from = end_in(row, layout_.from, "source", 'L');
        const uint32_t to = end_in(row, layout_.to, "target", 'R');
        if (layout_.dictionary != no_column)
            read_dictionary(row);
        const auto cell_in = [&](const column& c) {
            for (const auto& entry : entries_)
                if (c.position == no_column && entry.first == c.name)
                    return entry.second;
            return row[c.position];
        };
        write_edge(from, to, graph.undirected ? way::both : way::forward, std::cref(cell_in),
                   row.line);
    }

    bool is_edge(const table_row& row)
    {
        if (layout_.is_title(row))
            return false;
        if (row.commented)
            return is_marked_edge(row);
        if (graph.edges.empty() && !layout_.has_header() && row.fields.size() == 1)
            return false;
        const bool names_no_end = layout_.names_no_end(row);
        // Between edges, a bare number is more likely an edge that has lost its ends than a total.
        if (!names_no_end && bare_line_ != 0)
            reject(bare_line_, "the edge's ends are missing");
        if (names_no_end && row[layout_.from].empty() && row.has_number() && !graph.edges.empty())
            bare_line_ = row.line;
        skipped_ += names_no_end ? 1 : 0;
        return !names_no_end;
    }

    /// A hashtag or a path is a likely name, and dropping its edge would give wrong distances.
    bool is_marked_edge(const table_row& row)
    {
        const size_t weight = roles.weight ? roles.weight->position : no_column;
        const bool fits =
            row.may_be_name && row.fields.size() <= layout_.width &&
            row.fields.size() > std::max(layout_.from, layout_.to) &&
            (weight == no_column ? row.written >= layout_.width : is_number(row[weight]));
        if (!fits || options.comments != answer::detect)
            return fits && options.comments == answer::no;
        if (separator_ != ' ' && !row[0].starts_with('#'))
            return true;
        // Among numbered vertices, spaced words behind a mark are prose or an edge taken out.
        if (separator_ == ' ' && layout_.has_numbered_sources)
            return false;
        reject(row.line, "this may be a comment or an edge; pass --comments=yes or --comments=no");
    }

    uint32_t end_in(const table_row& row, size_t column, const char* role, char side)
    {
        if (trimmed(row[column]).empty())
            reject(row.line, "the edge's ", role, " is missing");
        return layout_.is_bipartite ? vertex(side + string(row[column])) : vertex(row[column]);
    }

    void read_dictionary(const table_row& row)
    {
        entries_ = split_dictionary(row[layout_.dictionary]);
        for (const auto& entry : entries_) {
            if (!layout_.keys.insert(string(entry.first)).second)
                continue;
            if (entry.first == "weight" && !roles.weight && options.weight_column.empty())
                reject(row.line,
                       "the edges above this one have no weight; pass --weight-column=none, or "
                       "--weight-column=weight with --default-weight");
            graph.ignored.push_back(in_quotes(entry.first));
        }
    }

    edge_layout layout_;
    char separator_;
    vector<std::pair<text_view, text_view>> entries_; ///< Those of the row in hand.
    size_t skipped_ = 0;
    size_t bare_line_ = 0; ///< The last row that has a number and no ends.
};

inline graph_file read_edge_list(text_source& text, const table_sample& sample,
                                 const read_options& options)
{
    return edge_list_reader(sample, options).read({text.lines(), sample.separator});
}

} // namespace apsp

#endif
