// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "matrix_layout.hpp"

#include "end_columns.hpp"
#include "numbers.hpp"

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <set>

namespace apsp {
namespace {

using row_list = std::vector<const table_row*>;

/// Whether a cell suits the diagonal: it is zero or no edge.
bool is_nothing(text_view text, const read_options& options)
{
    text = as_number(text, options);
    return is_missing(text) || is_one_of(lowercase(text), {"inf", "infinity"}) ||
           text.substr(0, text.find_first_of("eE")).find_first_not_of(" -0.,") == text_view::npos ||
           (options.no_edge && std::strtod(std::string(text).c_str(), nullptr) == *options.no_edge);
}

/// One way to read the rows as a matrix.
struct matrix_reading {
    const table_row* header;
    row_list body;
    std::size_t skipped; ///< 1 if each row starts with its name.
    std::size_t size;
    const read_options& options;

    bool is_cell(text_view text) const
    {
        return is_missing(text) || is_number(as_number(text, options));
    }

    /// How many cells of a row are numbers or gaps, from this one on.
    std::size_t cells_in(const table_row* row, std::size_t first) const
    {
        return static_cast<std::size_t>(
            std::count_if(row->fields.begin() + static_cast<std::ptrdiff_t>(first),
                          row->fields.end(), [&](text_view text) { return is_cell(text); }));
    }

    /// Among many rows, a diagonal shows the matrix. The reader then names the cell at fault.
    bool fits(bool is_all) const
    {
        const auto is_short = [&](const table_row* row) { return row->written < skipped + size; };
        const auto has_cells = [&](const table_row* row) {
            return !is_short(row) && skipped + cells_in(row, skipped) == row->fields.size();
        };
        return !body.empty() && (is_all ? body.size() == size : body.size() <= size) &&
               (!header || header->fields.size() == skipped + size) &&
               (all_of(body, has_cells) ||
                (body.size() >= 4 && has_empty_diagonal() &&
                 std::count_if(body.begin(), body.end(), is_short) <= 1));
    }

    /// Without other evidence, a number is a cell and no name.
    bool has_plausible_names() const
    {
        if (header && skipped == 1)
            return !is_number(as_number((*header)[0], options)) || cells_in(header, 1) == 0;
        if (header)
            return are_default_names(header->fields) ||
                   cells_in(header, 0) != header->fields.size();
        return skipped == 0 || !is_cell((*body[0])[0]);
    }

    bool names_rows_as_columns() const
    {
        if (!header || skipped == 0)
            return false;
        // Three are evidence enough, and the reader checks the rest.
        const auto last = body.begin() + std::min<std::ptrdiff_t>(3, body.end() - body.begin());
        std::set<text_view> names(header->fields.begin() + 1, header->fields.end());
        return std::all_of(body.begin(), last,
                           [&](const table_row* row) { return names.erase((*row)[0]) == 1; });
    }

    /// Then a bad cell or a missing row is a fault in a matrix, and no sign of another layout.
    bool is_beyond_doubt() const
    {
        return body.size() >= 3 && names_rows_as_columns() && header->fields.size() == size + 1 &&
               has_plausible_names() && !are_default_names(header->fields, 1);
    }

    bool has_empty_diagonal() const
    {
        // A word that fills the diagonal is the file's own for nothing.
        const text_view word = (*body[0])[skipped];
        for (std::size_t i = 0; i < body.size(); ++i)
            if (body.size() >= 4 && !is_cell(word) ? (*body[i])[skipped + i] != word
                                                   : !is_nothing((*body[i])[skipped + i], options))
                return false;
        return true;
    }

    static double value_in(const table_row* row, std::size_t cell)
    {
        return std::strtod(std::string((*row)[cell]).c_str(), nullptr);
    }

    /// A symmetric matrix starts its first row like its first column, and so does one with numbers
    /// for names and 0 in its corner. Names tend to rise. As distances, they would break the
    /// triangle inequality, be greater than all others, or count on from above 1. The answer is
    /// `detect` where that may be chance, which deserves only a warning.
    answer has_zero_in_corner() const
    {
        if (size < 3 || !names_rows_as_columns() || has_plausible_names() ||
            value_in(header, 0) != 0)
            return answer::no;
        bool breaks_triangle = false;
        bool rises = true;
        double least_name = HUGE_VAL;
        double greatest_cell = 0;
        for (std::size_t i = 1; i <= size; ++i) {
            const double name = value_in(header, i);
            rises = rises && name > value_in(header, i - 1) && std::isfinite(name);
            least_name = std::min(least_name, name);
            for (std::size_t j = 1; i <= body.size() && j <= size; ++j) {
                const double cell = value_in(body[i - 1], j);
                breaks_triangle = breaks_triangle || std::abs(cell - name) > value_in(header, j);
                greatest_cell = std::max(greatest_cell, std::isinf(cell) ? 0 : cell);
            }
        }
        const bool are_greatest = least_name > greatest_cell;
        const double step = value_in(header, 2) - value_in(header, 1);
        const bool is_even = value_in(header, 3) - value_in(header, 2) == step;
        const bool counts_on = is_even && step == 1 && value_in(header, 1) > 1;
        if (rises && (are_greatest || counts_on || (breaks_triangle && (size >= 6 || is_even))))
            return answer::yes;
        return are_greatest || (rises && breaks_triangle) ? answer::detect : answer::no;
    }

    bool has_blank_corner() const { return header && skipped == 1 && (*header)[0].empty(); }

    bool is_header_of_edges() const
    {
        return header && (names_both_ends(header->fields) ||
                          (skipped + size == 3 && (*header)[0] == "u" && (*header)[1] == "v"));
    }

    bool has_evidence() const
    {
        // In "0 1" above "1 0", both readings give one graph.
        const bool is_swap =
            size == 2 && !header && skipped == 0 && (*body[0])[1] == "1" && (*body[1])[0] == "1";
        return (size >= 2 || has_blank_corner()) && !is_swap &&
               (names_rows_as_columns() || (has_empty_diagonal() && !is_header_of_edges()));
    }

    /// With pandas's default names, three columns beside an index are an edge list as well.
    bool may_be_edges() const
    {
        return has_blank_corner()
                   ? size >= 2 && size <= 3 &&
                         !(names_rows_as_columns() &&
                           (has_empty_diagonal() || !are_default_names(header->fields, 1)))
                   : skipped + size <= 3;
    }
};

matrix_layout layout_of(const matrix_reading& reading, const table_sample& sample)
{
    matrix_layout layout;
    layout.size = reading.size;
    layout.first_line = reading.body[0]->line;
    for (std::size_t i = 0; reading.header && i < reading.size; ++i)
        layout.column_names.emplace_back((*reading.header)[reading.skipped + i]);
    layout.has_row_names = reading.skipped == 1;
    layout.rows_go_by_name = reading.names_rows_as_columns();
    // pandas quotes no name, and R quotes the corner too.
    layout.is_our_own = layout.rows_go_by_name && text_view(sample.first_line).starts_with(",\"") &&
                        reading.body[0]->starts_quoted;
    return layout;
}

} // namespace

text_view as_number(text_view cell, const read_options& options)
{
    cell = !cell.empty() && cell == options.no_edge_word ? "inf" : trimmed(cell);
    return is_one_of(cell, {"True", "TRUE", "true"})      ? "1"
           : is_one_of(cell, {"False", "FALSE", "false"}) ? "0"
                                                          : cell;
}

boost::optional<matrix_layout> decide_matrix_layout(const table_sample& sample,
                                                    const read_options& options, graph_file& graph)
{
    const bool is_ordered = options.format == file_format::matrix;
    if (!is_ordered && (options.format == file_format::edge_list || options.names_an_end() ||
                        !options.weight_column.empty()))
        return boost::none;
    row_list rows;
    std::size_t width = 0;
    for (const table_row& row : sample.rows) {
        if (row.commented || (rows.empty() && row.fields.size() < 2 &&
                              (row.written < 2 || !is_nothing(row[0], options))))
            continue;
        rows.push_back(&row);
        width = std::max(width, row.fields.size());
    }
    // Names that leave no doubt may stand below a few rows of titles.
    for (auto top = rows.begin(); top != rows.end() && top - rows.begin() < 5; ++top) {
        const matrix_reading reading{*top, row_list(top + 1, rows.end()), 1, width - 1, options};
        if (options.header != answer::no && reading.is_beyond_doubt())
            return layout_of(reading, sample);
    }
    for (const int header_rows : {1, 0}) {
        if (rows.empty() || options.header == (header_rows == 1 ? answer::no : answer::yes))
            continue;
        for (const std::size_t skipped : {1U, 0U}) {
            const matrix_reading reading{header_rows == 1 ? rows[0] : nullptr,
                                         row_list(rows.begin() + header_rows, rows.end()), skipped,
                                         width - skipped, options};
            if (options.header == answer::detect && reading.fits(sample.is_all) &&
                reading.has_zero_in_corner() != answer::no) {
                const std::string doubt = "the first row and column may be names or weights; pass "
                                          "--header=yes or --header=no";
                if (reading.has_zero_in_corner() == answer::yes)
                    throw input_error(rows[0]->line, doubt);
                graph.warnings.push_back("taken as weights, but " + doubt);
            }
            if (!reading.fits(sample.is_all) ||
                !(reading.has_plausible_names() || options.header == answer::yes) ||
                !(is_ordered || reading.has_evidence()))
                continue;
            if (!is_ordered && reading.may_be_edges())
                throw input_error(rows[0]->line, "this may be a square matrix or an edge list; "
                                                 "pass --format=matrix or --format=edges");
            return layout_of(reading, sample);
        }
    }
    if (is_ordered)
        throw input_error(
            "this is no square matrix of numbers, with or without names for its rows and columns");
    return boost::none;
}

} // namespace apsp
