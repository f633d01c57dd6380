// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef APSP_SQUARE_MATRIX_HPP
#define APSP_SQUARE_MATRIX_HPP

#include "graph_builder.hpp"
#include "matrix_layout.hpp"

namespace apsp {

class matrix_reader : public graph_builder {
public:
    matrix_reader(const matrix_layout& layout, const table_sample& sample)
        : graph_builder(layout.options), layout_(layout),
          rows_go_by_name_(layout.names_rows_as_columns()),
          // pandas quotes no name, and R quotes the corner too.
          is_our_own_(rows_go_by_name_ && text_view(sample.first_line).starts_with(",\"") &&
                      layout.body[0]->starts_quoted),
          weights_(graph, is_our_own_ && options.decimal_mark == 0 ? '.' : options.decimal_mark,
                   sample.separator),
          zeros_(layout.size)
    {
        // R alters the names of columns, but not those of rows.
        for (size_t i = 0;
             layout.header && (rows_go_by_name_ || layout.skipped == 0) && i < layout.size; ++i)
            add_name((*layout.header)[layout.skipped + i], layout.header->line);
    }

    void read(const table_row& row)
    {
        const size_t width = layout_.skipped + layout_.size;
        if (row.written < width || row.fields.size() > width)
            reject(row.line, row.written, " fields where the matrix has ", width,
                   ", so it is no square matrix");
        if (row_count_ == layout_.size)
            reject(row.line, "the matrix has more rows than columns");
        if (layout_.skipped == 1 && !rows_go_by_name_)
            add_name(row[0], row.line);
        const uint32_t from = rows_go_by_name_ ? named_vertex(row[0]) : row_count_;
        if (from >= layout_.size || !zeros_[from].empty())
            reject(row.line, "the row ", in_quotes(row[0]), " comes twice, or has no column");
        ++row_count_;
        zeros_[from].resize(layout_.size);
        for (uint32_t to = 0; to < layout_.size; ++to) {
            const text_view cell = as_number(row[layout_.skipped + to], options);
            const number weight = is_missing(cell) ? no_edge_weight : weights_(cell, row.line);
            const bool is_gap = std::isinf(weight.real) || options.no_edge == weight.real;
            if (weight.real != 0 && !is_gap)
                add_edge(from, to, weight);
            zeros_[from][to] = from != to && !is_gap && weight.real == 0;
            zero_count_ += zeros_[from][to] ? 1 : 0;
            gap_count_ += from != to && is_gap ? 1 : 0;
        }
    }

    void finish()
    {
        if (row_count_ != layout_.size)
            reject(0, "the matrix has ", layout_.size, " columns, but ", row_count_, " rows");
        weights_.finish();
        graph.vertex_count = layout_.size;
        const bool are_edges = zero_count_ != 0 && zeros_are_edges();
        graph.columns = joined("from row to column", are_edges          ? ", where 0 is an edge"
                                                     : zero_count_ != 0 ? ", where 0 is no edge"
                                                                        : "");
        for (uint32_t from = 0; are_edges && from < layout_.size; ++from)
            for (uint32_t to = 0; to < layout_.size; ++to)
                if (zeros_[from][to])
                    add_edge(from, to, {0, 0, true});
        const auto rises = [](const file_edge& e) { return e.from <= e.to; };
        const auto falls = [](const file_edge& e) { return e.from >= e.to; };
        if (options.directed == answer::detect && !is_our_own_ &&
            all_of(graph.edges, rises) != all_of(graph.edges, falls))
            reject(0, "only one triangle of the matrix has edges; pass --undirected if they go "
                      "both ways, or else --directed");
    }

private:
    /// This drops the apostrophe that --matrix puts before a name like a formula.
    uint32_t named_vertex(text_view name)
    {
        return vertex(name.substr(is_our_own_ && matches(name, R"('+[-=+@\t\r][\s\S]*)") ? 1 : 0));
    }

    void add_name(text_view name, size_t line)
    {
        const size_t expected = graph.vertex_count;
        if (name.empty() || named_vertex(name) != expected)
            reject(line, name.empty() ? "a name is missing"
                                      : "the name " + in_quotes(name) + " comes twice");
    }

    /// A matrix of distances has another way to say "no edge". One of zeros and ones needs none.
    bool zeros_are_edges() const
    {
        if (options.zero_edges != answer::detect)
            return options.zero_edges == answer::yes;
        // A few blanks among many zeros are more likely to be slips.
        if (is_our_own_ || options.no_edge || !options.no_edge_word.empty() ||
            zero_count_ <= 2 * gap_count_)
            return true;
        if (gap_count_ != 0 ||
            any_of(graph.edges, [](const file_edge& e) { return e.weight != 1; }))
            reject(0, "a 0 off the diagonal may be an edge or none; pass --zero-edges=yes or "
                      "--zero-edges=no");
        return false;
    }

    const matrix_layout& layout_;

    bool rows_go_by_name_; ///< Else they stand in the order of the columns.
    bool is_our_own_;      ///< It was written by --matrix.
    weight_reader weights_;
    vector<vector<bool>> zeros_; ///< A row is empty until it has been read.
    uint32_t row_count_ = 0;
    size_t gap_count_ = 0;
    size_t zero_count_ = 0;
};

/// Nothing if the table is no square matrix.
inline optional<graph_file> read_square_matrix(text_source& text, const table_sample& sample,
                                               const read_options& options)
{
    const auto layout = find_matrix_layout(sample, options);
    if (!layout)
        return boost::none;
    options.refuse_all_but("separator|header|zero-edges", "a square matrix");
    matrix_reader reader(*layout, sample);
    reader.graph.format = "square matrix " + separator_text(sample.separator);
    row_reader rows(text.lines(), sample.separator);
    while (const table_row* const row = rows.next())
        if (row->line >= layout->body[0]->line && !row->commented)
            reader.read(*row);
    reader.finish();
    return std::move(reader.graph);
}

} // namespace apsp

#endif
