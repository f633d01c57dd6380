// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "edge_layout.hpp"
#include "edge_writer.hpp"
#include "formats.hpp"
#include "vertex_names.hpp"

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
        if (skipped_ != 0)
            graph_.ignored.push_back(std::to_string(skipped_) + " rows that name no vertex");
    }

private:
    bool is_edge(const table_row& row)
    {
        if (layout_.is_title(row))
            return false;
        if (row.commented)
            return is_marked_edge(row);
        if (graph_.edges.empty() && !layout_.has_header() && row.fields.size() == 1)
            return false;
        const bool names_no_end = layout_.names_no_end(row);
        // Between edges, a bare number is more likely an edge that has lost its ends than a total.
        if (!names_no_end && bare_line_ != 0)
            reject(bare_line_, "the edge's ends are missing");
        if (names_no_end && row[layout_.from].empty() && row.has_number() && !graph_.edges.empty())
            bare_line_ = row.line;
        skipped_ += names_no_end ? 1 : 0;
        return !names_no_end;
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
        // Among numbered vertices, spaced words behind a mark are prose or an edge taken out.
        if (separator_ == ' ' && layout_.has_numbered_sources)
            return false;
        reject(row.line, "this may be a comment or an edge; pass --comments=yes or --comments=no");
    }

    std::uint32_t vertex(const table_row& row, std::size_t column, const char* role, char side)
    {
        if (trimmed(row[column]).empty())
            reject(row.line, "the edge's ", role, " is missing");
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
                reject(row.line,
                       "the edges above this one have no weight; pass --weight-column=none, or "
                       "--weight-column=weight with --default-weight");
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
    std::size_t skipped_ = 0;
    std::size_t bare_line_ = 0; ///< The last row that has a number and no ends.
};

} // namespace

graph_file read_edge_list(text_source& text, const table_sample& sample,
                          const read_options& options)
{
    graph_file graph;
    const edge_layout layout = decide_edge_layout(sample, options, graph);
    row_reader rows(text.lines(), sample.separator);
    edge_list_reader reader(layout, sample.separator, options, graph);
    while (const table_row* const row = rows.next())
        reader.read(*row);
    reader.finish();
    if (graph.edges.empty() && layout.first_kind == edge_layout::edge)
        reject(0, "no edges found: every line is a comment");
    if (options.header == answer::detect)
        confirm_first_row(layout, sample.separator, graph);
    if (!options.exact_names)
        refuse_similar_names(graph);
    return graph;
}

} // namespace apsp
