// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "edge_layout.hpp"
#include "edge_writer.hpp"
#include "numbers.hpp"

#include <algorithm>

namespace apsp {
namespace {

class edge_list_reader {
public:
    edge_list_reader(const edge_layout& layout, char separator, const read_options& options,
                     graph_file& graph)
        : layout_(layout), separator_(separator), options_(options), graph_(graph),
          vertices_(graph), writer_(layout.roles, separator, options, graph), keys_(layout.keys)
    {
    }

    void read(const table_row& row)
    {
        if (!is_edge(row))
            return;
        layout_.check_width(row);
        const std::uint32_t from = vertex(row, layout_.from, "source", 'L');
        const std::uint32_t to = vertex(row, layout_.to, "target", 'R');
        if (layout_.dictionary != no_column)
            read_dictionary(row);
        const way stated = graph_.undirected ? way::both : way::forward;
        writer_.add(
            from, to, stated, [&](const column& c) { return cell_in(c, row); }, row.line);
    }

    void finish()
    {
        writer_.finish();
        // NumPy writes the vertex 1 as 1.0e+00, and pandas as 1.0, perhaps in only one column.
        const auto is_whole = [](text_view name) { return !plain_spelling(name).empty(); };
        const auto is_as_pandas = [](text_view name) { return name.ends_with(".0"); };
        const std::vector<std::string>& names = graph_.names;
        if (!all_of(names, is_digits) && !all_of(names, is_as_pandas) && all_of(names, is_whole))
            rename_vertices(graph_, {}, plain_name);
    }

private:
    bool is_edge(const table_row& row)
    {
        if (layout_.is_title(row))
            return false;
        if (row.commented)
            return is_marked_edge(row);
        const bool is_title =
            graph_.edges.empty() && !layout_.has_header() && row.fields.size() == 1;
        return !is_title && !layout_.passes_over(row, graph_.warnings);
    }

    /// A hashtag or a path is a likely name, and dropping its edge would give wrong distances.
    bool is_marked_edge(const table_row& row)
    {
        const std::size_t weight =
            layout_.roles.weight ? layout_.roles.weight->position : no_column;
        const bool fits =
            row.may_be_name && row.fields.size() <= layout_.width &&
            row.fields.size() > std::max(layout_.from, layout_.to) &&
            (weight == no_column ? row.written >= layout_.width : is_number(row[weight]));
        if (!fits || options_.comments != answer::detect)
            return fits && options_.comments == answer::no;
        if (separator_ != ' ' && !row[0].starts_with('#'))
            return true;
        const std::string doubt =
            "this may be a comment or an edge; pass --comments=yes or --comments=no";
        if (separator_ != ' ')
            throw input_error(row.line, doubt);
        if (!std::exchange(has_warned_, true))
            graph_.warnings.push_back("line " + std::to_string(row.line) + " is skipped, but " +
                                      doubt);
        return false;
    }

    std::uint32_t vertex(const table_row& row, std::size_t column, const char* role, char side)
    {
        if (trimmed(row[column]).empty())
            throw input_error(row.line, std::string("the edge's ") + role + " is missing");
        return layout_.is_bipartite ? vertices_(side + std::string(row[column]))
                                    : vertices_(row[column]);
    }

    void read_dictionary(const table_row& row)
    {
        entries_ = split_dictionary(row[layout_.dictionary]);
        for (const auto& entry : entries_) {
            if (!keys_.insert(std::string(entry.first)).second)
                continue;
            if (entry.first == "weight" && !layout_.roles.weight && options_.weight_column.empty())
                throw input_error(
                    row.line, "the edges above this one have no weight; pass --weight-column=none, "
                              "or --weight-column=weight with --default-weight");
            graph_.ignored.push_back(in_quotes(entry.first));
        }
    }

    text_view cell_in(const column& c, const table_row& row) const
    {
        for (const auto& entry : entries_)
            if (c.position == no_column && entry.first == c.name)
                return entry.second;
        return row[c.position];
    }

    const edge_layout& layout_;
    char separator_;
    const read_options& options_;
    graph_file& graph_;
    vertex_numbers vertices_;
    edge_writer writer_;
    std::set<std::string> keys_;                           ///< Those of all dictionaries so far.
    std::vector<std::pair<text_view, text_view>> entries_; ///< Those of the row in hand.
    bool has_warned_ = false;
};

} // namespace

void read_edge_list(row_reader& rows, const edge_layout& layout, const read_options& options,
                    graph_file& graph)
{
    edge_list_reader reader(layout, rows.separator(), options, graph);
    while (const table_row* const row = rows.next())
        reader.read(*row);
    reader.finish();
    if (graph.edges.empty() && layout.last_title_line == 0)
        throw input_error("no edges found: every line is a comment");
    confirm(layout, rows.separator(), options, graph);
}

} // namespace apsp
