// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "formats.hpp"
#include "matrix_layout.hpp"

namespace apsp {
namespace {

class matrix_reader {
public:
    matrix_reader(const matrix_layout& layout, const table_sample& sample, graph_file& graph)
        : layout_(layout), options_(layout.options), graph_(graph), vertices_(graph),
          rows_go_by_name_(layout.names_rows_as_columns()),
          // pandas quotes no name, and R quotes the corner too.
          is_our_own_(rows_go_by_name_ && text_view(sample.first_line).starts_with(",\"") &&
                      layout.body[0]->starts_quoted),
          weights_(graph, is_our_own_ && options_.decimal_mark == 0 ? '.' : options_.decimal_mark,
                   sample.separator),
          zeros_(layout.size)
    {
        // R alters the names of columns, but not those of rows.
        for (std::size_t i = 0;
             layout.header && (rows_go_by_name_ || layout.skipped == 0) && i < layout.size; ++i)
            add_name((*layout.header)[layout.skipped + i], layout.header->line);
    }

    void read(const table_row& row)
    {
        const std::size_t width = layout_.skipped + layout_.size;
        if (row.written < width || row.fields.size() > width)
            reject(row.line, row.written, " fields where the matrix has ", width,
                   ", so it is no square matrix");
        if (row_count_ == layout_.size)
            reject(row.line, "the matrix has more rows than columns");
        if (layout_.skipped == 1 && !rows_go_by_name_)
            add_name(row[0], row.line);
        const std::uint32_t from = rows_go_by_name_ ? vertex(row[0]) : row_count_;
        if (from >= layout_.size || !zeros_[from].empty())
            reject(row.line, "the row ", in_quotes(row[0]), " comes twice, or has no column");
        ++row_count_;
        zeros_[from].resize(layout_.size);
        for (std::uint32_t to = 0; to < layout_.size; ++to) {
            const text_view cell = as_number(row[layout_.skipped + to], options_);
            const number weight = is_missing(cell) ? no_edge_weight : weights_(cell, row.line);
            const bool is_gap =
                std::isinf(weight.real) ||
                (options_.no_edge == weight.real && !weights_.is_waiting(graph_.edges.size()));
            if (weight.real != 0 && !is_gap)
                add_edge(graph_, from, to, weight, options_);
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
        graph_.vertex_count = layout_.size;
        const bool are_edges = zero_count_ != 0 && zeros_are_edges();
        graph_.columns = joined("from row to column", are_edges          ? ", where 0 is an edge"
                                                      : zero_count_ != 0 ? ", where 0 is no edge"
                                                                         : "");
        for (std::uint32_t from = 0; are_edges && from < layout_.size; ++from)
            for (std::uint32_t to = 0; to < layout_.size; ++to)
                if (zeros_[from][to])
                    add_edge(graph_, from, to, {0, 0, true}, options_);
        const auto rises = [](const file_edge& e) { return e.from <= e.to; };
        const auto falls = [](const file_edge& e) { return e.from >= e.to; };
        if (options_.directed == answer::detect && !is_our_own_ &&
            all_of(graph_.edges, rises) != all_of(graph_.edges, falls))
            reject(0, "only one triangle of the matrix has edges; pass --undirected if they go "
                      "both ways, or else --directed");
    }

private:
    /// This drops the apostrophe that --matrix puts before a name like a formula.
    std::uint32_t vertex(text_view name)
    {
        return vertices_(
            name.substr(is_our_own_ && matches(name, R"('+[-=+@\t\r][\s\S]*)") ? 1 : 0));
    }

    void add_name(text_view name, std::size_t line)
    {
        const std::size_t expected = graph_.vertex_count;
        if (name.empty() || vertex(name) != expected)
            reject(line, name.empty() ? "a name is missing"
                                      : "the name " + in_quotes(name) + " comes twice");
    }

    /// A matrix of distances has another way to say "no edge". One of zeros and ones needs none.
    bool zeros_are_edges() const
    {
        if (options_.zero_edges != answer::detect)
            return options_.zero_edges == answer::yes;
        // A few blanks among many zeros are more likely to be slips.
        if (is_our_own_ || options_.no_edge || !options_.no_edge_word.empty() ||
            zero_count_ <= 2 * gap_count_)
            return true;
        if (gap_count_ != 0 ||
            any_of(graph_.edges, [](const file_edge& e) { return e.weight != 1; }))
            reject(0, "a 0 off the diagonal may be an edge or none; pass --zero-edges=yes or "
                      "--zero-edges=no");
        return false;
    }

    const matrix_layout& layout_;
    const read_options& options_;
    graph_file& graph_;
    vertex_numbers vertices_;
    bool rows_go_by_name_; ///< Else they stand in the order of the columns.
    bool is_our_own_;      ///< It was written by --matrix.
    weight_reader weights_;
    std::vector<std::vector<bool>> zeros_; ///< A row is empty until it has been read.
    std::uint32_t row_count_ = 0;
    std::size_t gap_count_ = 0;
    std::size_t zero_count_ = 0;
};

} // namespace

boost::optional<graph_file> read_square_matrix(text_source& text, const table_sample& sample,
                                               const read_options& options)
{
    const auto layout = find_matrix_layout(sample, options);
    if (!layout)
        return boost::none;
    options.refuse_all_but("separator|header|zero-edges", "a square matrix");
    graph_file graph;
    graph.format = "square matrix " + separator_text(sample.separator);
    matrix_reader reader(*layout, sample, graph);
    row_reader rows(text.lines(), sample.separator);
    while (const table_row* const row = rows.next())
        if (row->line >= layout->body[0]->line && !row->commented)
            reader.read(*row);
    reader.finish();
    return graph;
}

} // namespace apsp
