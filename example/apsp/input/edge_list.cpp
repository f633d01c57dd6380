// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "attributes.hpp"
#include "edge_store.hpp"
#include "numbers.hpp"
#include "table_readers.hpp"

#include <algorithm>

namespace apsp {
namespace {

class edge_list_reader {
public:
    edge_list_reader(const edge_layout& layout, char separator, const read_options& options,
                     graph_file& graph)
        : layout_(layout), separator_(separator), options_(options), graph_(graph),
          vertices_(graph), weights_(graph, options.decimal_mark, separator)
    {
    }

    void read(const table_row& row)
    {
        if (!is_edge(row))
            return;
        if (row.fields.size() > layout_.width)
            throw input_error(row.line, std::to_string(row.fields.size()) +
                                            " fields where the table has " +
                                            std::to_string(layout_.width));
        const std::uint32_t from = vertex(row, layout_.from, "source", 'L');
        const std::uint32_t to = vertex(row, layout_.to, "target", 'R');
        add_edge(graph_, from, to, weight(row), options_);
        if (layout_.direction != no_column && options_.directed == answer::detect)
            goes_both_ways_.push_back(is_undirected(row));
    }

    void finish()
    {
        weights_.finish();
        if (goes_both_ways_.empty())
            return;
        const auto count = static_cast<std::size_t>(
            std::count(goes_both_ways_.begin(), goes_both_ways_.end(), true));
        graph_.undirected = count == graph_.edges.size();
        graph_.direction_reason =
            "the column " + in_quotes(layout_.first[layout_.direction]) + " says so";
        if (graph_.undirected || count == 0)
            return;
        graph_.direction_reason +=
            ", and its " + std::to_string(count) + " undirected edges were added both ways";
        for (std::size_t i = 0; i < goes_both_ways_.size(); ++i)
            if (goes_both_ways_[i])
                add_edge(graph_, graph_.edges[i].to, graph_.edges[i].from, graph_.weight(i),
                         options_);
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
        return !is_title;
    }

    /// A hashtag or a path is a likely name, and dropping its edge would give wrong distances.
    bool is_marked_edge(const table_row& row)
    {
        const bool fits = row.may_be_name && row.fields.size() <= layout_.width &&
                          row.fields.size() > std::max(layout_.from, layout_.to) &&
                          (layout_.weight == no_column ? row.written >= layout_.width
                                                       : is_number(row[layout_.weight]));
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

    number weight(const table_row& row)
    {
        if (layout_.weight != no_column)
            return weights_(row[layout_.weight], row.line);
        if (layout_.dictionary == no_column || options_.weight_column == "none")
            return {};
        for (const auto& entry : split_dictionary(row[layout_.dictionary])) {
            if (layout_.weight_key.empty() && entry.first == "weight")
                throw input_error(
                    row.line, "the edges above this one have no weight; pass --weight-column=none");
            if (!layout_.weight_key.empty() && entry.first == layout_.weight_key)
                return parse_weight(entry.second, '.', row.line);
        }
        if (!layout_.weight_key.empty())
            throw input_error(row.line, "the attribute " + in_quotes(layout_.weight_key) +
                                            " is missing; see --weight-column");
        return {};
    }

    bool is_undirected(const table_row& row) const
    {
        const std::string word = lowercase(trimmed(row[layout_.direction]));
        if (!is_one_of(word, {"directed", "undirected", "mutual"}))
            throw input_error(row.line, "the type " + in_quotes(row[layout_.direction]) +
                                            " is no direction; pass --directed or --undirected");
        return word != "directed";
    }

    const edge_layout& layout_;
    char separator_;
    const read_options& options_;
    graph_file& graph_;
    vertex_numbers vertices_;
    weight_reader weights_;
    std::vector<bool> goes_both_ways_;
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
}

} // namespace apsp
