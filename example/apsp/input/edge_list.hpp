// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef APSP_EDGE_LIST_HPP
#define APSP_EDGE_LIST_HPP

#include "edge_writer.hpp"
#include "first_row.hpp"
#include "vertex_names.hpp"

#include <set>

namespace apsp {

class edge_list_reader : edge_writer {
public:
    edge_list_reader(const table_sample& sample, const read_options& choices)
        : edge_writer(choices, sample.separator), separator_(sample.separator)
    {
        options.refuse_all_but("(?!zero-edges).*", "an edge list");
        find_first_row(sample, options, layout_);
        for (const string& comment : sample.comments)
            is_declared_ = is_declared_ || read_declaration(comment);
        const size_t line = layout_.first.line;
        graph.format =
            "edge list " + separator_text(separator_) +
            (layout_.first_kind == edge_layout::edge ? ", no header"
                                                     : joined(", header on line ", line));
        const vector<column> columns = gather_columns(sample, layout_);
        const bool is_unguided = !layout_.has_header() && !options.names_an_end();
        if (is_unguided && columns[0].holds_only(R"([(\[][^)\]]*|.*:)"))
            reject(line, "rows in brackets and adjacency lists are not read; if these are edges, "
                         "pass --from-column and --to-column");
        const column_pair ends = choose_ends(columns, options, line);
        layout_.from = ends.first->position;
        layout_.to = ends.second->position;
        has_numbered_sources_ = columns[0].is_whole();
        graph.columns = joined("source ", ends.first->label(), ", target ", ends.second->label(),
                               is_bipartite_ ? ", named L1 and R1 onwards, " : ", ");
        const vector<column> others = other_columns(columns);
        if (is_unguided && layout_.width == 3 && dictionary_ == no_column &&
            options.weight_column.empty() && !others[0].is_numeric())
            reject(line, "column 3 holds no numbers; pass --weight-column=none, or see --header");
        roles = choose_roles(others, options, line, graph);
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
            confirm_first_row(layout_, separator_, roles.weight.has_value(), is_declared_, graph);
        if (!options.exact_names)
            refuse_similar_names(graph);
        return std::move(graph);
    }

private:
    /// Honours the comments of KONECT, SNAP and Network Repository.
    bool read_declaration(const string& comment)
    {
        if (!matches(comment, R"(%[%\s]*(a?sym|bip)(\s+\S+)?|\W*MatrixMarket\s.*)") &&
            !matches(comment, R"([#%/\s]*(un)?directed(\s+(graph|network).*)?)"))
            return false;
        is_bipartite_ = matches(comment, R"(\W*bip.*)");
        graph.undirected = matches(comment, R"(\W*((sym|bip|undir).*|Matrix.*\ssymmetric))");
        graph.direction_reason = "the file says " + in_quotes(comment);
        return true;
    }

    /// The columns beside the ends, with the keys of NetworkX's dictionary in place of that.
    vector<column> other_columns(const vector<column>& columns)
    {
        vector<column> others;
        for (const column& c : columns) {
            if (c.position == layout_.from || c.position == layout_.to)
                continue;
            if (dictionary_ == no_column && c.holds_dictionaries())
                dictionary_ = c.position;
            else
                others.push_back(c);
        }
        if (dictionary_ == no_column)
            return others;
        std::map<text_view, vector<text_view>> values;
        // The chosen key may first appear below the sample.
        if (options.default_weight && options.weight_column == "weight")
            values["weight"];
        for (const text_view cell : columns[dictionary_].cells)
            for (const auto& entry : split_dictionary(cell))
                values[entry.first].push_back(entry.second);
        for (const auto& key : values)
            others.push_back({no_column, *keys_.emplace(key.first).first, key.second});
        return others;
    }

    void read_edge(const table_row& row)
    {
        layout_.check_width(row);
        const uint32_t from = end_in(row, layout_.from, "source", 'L');
        const uint32_t to = end_in(row, layout_.to, "target", 'R');
        if (dictionary_ != no_column)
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
        if (separator_ == ' ' && has_numbered_sources_)
            return false;
        reject(row.line, "this may be a comment or an edge; pass --comments=yes or --comments=no");
    }

    uint32_t end_in(const table_row& row, size_t column, const char* role, char side)
    {
        if (trimmed(row[column]).empty())
            reject(row.line, "the edge's ", role, " is missing");
        return is_bipartite_ ? vertex(side + string(row[column])) : vertex(row[column]);
    }

    void read_dictionary(const table_row& row)
    {
        entries_ = split_dictionary(row[dictionary_]);
        for (const auto& entry : entries_) {
            if (!keys_.insert(string(entry.first)).second)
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
    bool is_declared_ = false; ///< A comment names the format.
    bool is_bipartite_ = false;
    bool has_numbered_sources_ = false;
    size_t dictionary_ = no_column;
    std::set<string> keys_;                           ///< Those of the dictionaries so far.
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
