// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "edge_store.hpp"
#include "matrix_layout.hpp"
#include "numbers.hpp"

#include <algorithm>
#include <cmath>

namespace apsp {
namespace {

class matrix_reader {
public:
    matrix_reader(const matrix_layout& layout, char separator, const read_options& options,
                  graph_file& graph)
        : layout_(layout), options_(options), graph_(graph), vertices_(graph),
          weights_(graph, layout.is_our_own ? '.' : options.decimal_mark, separator),
          is_read_(layout.size)
    {
        if (names_by_columns())
            for (const std::string& name : layout.column_names)
                add_name(name, layout.first_line - 1);
    }

    void read(const table_row& row)
    {
        const std::size_t skipped = layout_.has_row_names ? 1 : 0;
        if (row.written < skipped + layout_.size || row.fields.size() > skipped + layout_.size)
            throw input_error(row.line, std::to_string(row.written) +
                                            " fields where the matrix has " +
                                            std::to_string(skipped + layout_.size) +
                                            ", so it is no square matrix");
        const std::uint32_t from = vertex_of(row);
        zeros_.resize(std::max(zeros_.size(), from + std::size_t{1}));
        zeros_[from].resize(layout_.size);
        for (std::uint32_t to = 0; to < layout_.size; ++to) {
            const text_view cell = as_number(row[skipped + to], options_);
            number weight =
                is_missing(cell) ? number{HUGE_VAL, 0, false} : weights_(cell, row.line);
            if (options_.no_edge == weight.real && !weights_.is_waiting(graph_.edges.size()))
                weight.real = HUGE_VAL;
            if (weight.real != 0 && !std::isinf(weight.real))
                add_edge(graph_, from, to, weight, options_);
            if (from == to)
                continue;
            gap_count_ += std::isinf(weight.real) ? 1 : 0;
            zero_count_ += weight.real == 0 ? 1 : 0;
            zeros_[from][to] = weight.real == 0;
            if (weight.real == 0 && first_zero_line_ == 0)
                first_zero_line_ = row.line;
        }
    }

    void finish()
    {
        if (row_count_ != layout_.size)
            throw input_error("the matrix has " + std::to_string(layout_.size) + " columns, but " +
                              std::to_string(row_count_) + " rows");
        weights_.finish();
        graph_.vertex_count = layout_.size;
        graph_.columns = "from row to column";
        const auto rises = [](const file_edge& e) { return e.from <= e.to; };
        const auto falls = [](const file_edge& e) { return e.from >= e.to; };
        if (options_.directed == answer::detect && !layout_.is_our_own && graph_.edges.size() > 1 &&
            all_of(graph_.edges, rises) != all_of(graph_.edges, falls))
            graph_.warnings.emplace_back("only one triangle of the matrix has edges; if they go "
                                         "both ways, pass --undirected");
        if (first_zero_line_ == 0)
            return;
        const bool are_edges = zeros_are_edges();
        graph_.columns += are_edges ? ", where 0 is an edge" : ", where 0 is no edge";
        for (std::uint32_t from = 0; are_edges && from < layout_.size; ++from)
            for (std::uint32_t to = 0; to < layout_.size; ++to)
                if (zeros_[from][to])
                    add_edge(graph_, from, to, {0, 0, true}, options_);
    }

private:
    /// R alters the names of columns, but not those of rows.
    bool names_by_columns() const { return layout_.rows_go_by_name || !layout_.has_row_names; }

    /// Without the apostrophe that --matrix puts before a name like a formula.
    text_view unguarded(text_view name) const
    {
        const bool is_guarded = layout_.is_our_own && name.starts_with('\'') &&
                                name.find_first_not_of('\'') == name.find_first_of("=+-@\t\r") &&
                                name.find_first_not_of('\'') != text_view::npos;
        return name.substr(is_guarded ? 1 : 0);
    }

    void add_name(text_view name, std::size_t line)
    {
        const std::size_t expected = graph_.vertex_count;
        if (name.empty() || vertices_(unguarded(name)) != expected)
            throw input_error(line, name.empty() ? "a name is missing"
                                                 : "the name " + in_quotes(name) + " comes twice");
    }

    std::uint32_t vertex_of(const table_row& row)
    {
        if (row_count_ == layout_.size)
            throw input_error(row.line, "the matrix has more rows than columns");
        if (!names_by_columns())
            add_name(row[0], row.line);
        const auto v = layout_.rows_go_by_name ? vertices_(unguarded(row[0])) : row_count_;
        if (v >= layout_.size || is_read_[v])
            throw input_error(row.line,
                              "the row " + in_quotes(row[0]) + " comes twice, or has no column");
        is_read_[v] = true;
        ++row_count_;
        return v;
    }

    /// A matrix of distances has another way to say "no edge". One of zeros and ones needs none.
    bool zeros_are_edges() const
    {
        if (options_.zero_edges != answer::detect)
            return options_.zero_edges == answer::yes;
        // A few blanks among many zeros are more likely to be slips.
        if (layout_.is_our_own || options_.no_edge || !options_.no_edge_word.empty() ||
            zero_count_ <= 2 * gap_count_)
            return true;
        if (gap_count_ != 0 ||
            any_of(graph_.edges, [](const file_edge& e) { return e.weight != 1; }))
            throw input_error(first_zero_line_, "a 0 off the diagonal may be an edge or none; pass "
                                                "--zero-edges=yes or --zero-edges=no");
        return false;
    }

    const matrix_layout& layout_;
    const read_options& options_;
    graph_file& graph_;
    vertex_numbers vertices_;
    weight_reader weights_;
    std::vector<bool> is_read_;
    std::vector<std::vector<bool>> zeros_;
    std::uint32_t row_count_ = 0;
    std::size_t first_zero_line_ = 0;
    std::size_t gap_count_ = 0;
    std::size_t zero_count_ = 0;
};

} // namespace

void read_square_matrix(row_reader& rows, const matrix_layout& layout, const read_options& options,
                        graph_file& graph)
{
    graph.format = "square matrix " + separator_text(rows.separator());
    matrix_reader reader(layout, rows.separator(), options, graph);
    while (const table_row* const row = rows.next())
        if (row->line >= layout.first_line && !row->commented)
            reader.read(*row);
    reader.finish();
}

} // namespace apsp
