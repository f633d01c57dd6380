// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef APSP_MATRIX_LAYOUT_HPP
#define APSP_MATRIX_LAYOUT_HPP

#include "end_columns.hpp"
#include "table.hpp"

#include <set>

namespace apsp {

/// A cell of a matrix, with 1 and 0 for true and false, and inf for the word of --no-edge.
inline text_view as_number(text_view cell, const read_options& options)
{
    cell = !cell.empty() && cell == options.no_edge_word ? "inf" : trimmed(cell);
    return is_one_of(cell, {"True", "TRUE", "true"})      ? "1"
           : is_one_of(cell, {"False", "FALSE", "false"}) ? "0"
                                                          : cell;
}

/// One way to read the first rows of a table as a square matrix.
struct matrix_layout {
    const table_row* header; ///< Null if there is none.
    vector<const table_row*> body;
    size_t skipped; ///< 1 if each row starts with its name.
    size_t size;
    const read_options& options;

    static double value(text_view cell) { return std::strtod(string(cell).c_str(), nullptr); }

    bool is_cell(text_view text) const
    {
        return is_missing(text) || is_number(as_number(text, options));
    }

    /// One short row is a fault in a matrix, which the reader will name.
    bool fits(bool is_all) const
    {
        const auto is_short = [&](const table_row* row) { return row->written < skipped + size; };
        return !body.empty() && (is_all ? body.size() == size : body.size() <= size) &&
               (!header || header->fields.size() == skipped + size) &&
               std::count_if(body.begin(), body.end(), is_short) <= (size >= 4 ? 1 : 0);
    }

    /// Without other evidence, a number is a cell and no name.
    bool has_plausible_names() const
    {
        if (!header)
            return skipped == 0 || !is_cell((*body[0])[0]);
        const auto is_name = [&](text_view text) { return !is_cell(text); };
        if (skipped == 0)
            return are_default_names(header->fields) || any_of(header->fields, is_name);
        return !is_number(as_number((*header)[0], options)) ||
               std::all_of(header->fields.begin() + 1, header->fields.end(), is_name);
    }

    /// Three rows are evidence enough, and the reader checks the rest.
    bool names_rows_as_columns() const
    {
        if (!header || skipped == 0)
            return false;
        std::set<text_view> names(header->fields.begin() + 1, header->fields.end());
        return std::all_of(body.begin(), body.size() > 3 ? body.begin() + 3 : body.end(),
                           [&](const table_row* row) { return names.erase((*row)[0]) == 1; });
    }

    bool has_empty_diagonal() const
    {
        for (size_t i = 0; i < body.size(); ++i) {
            const text_view cell = as_number((*body[i])[skipped + i], options);
            if (!is_missing(cell) && !matches(cell, "inf(inity)?|-?[0.,]+(e.*)?") &&
                options.no_edge != value(cell))
                return false;
        }
        return true;
    }

    /// A symmetric matrix starts its first row like its first column, and so does one with numbers
    /// for names and 0 in its corner. Names tend to rise, or to be greater than all weights.
    bool may_have_numbers_for_names() const
    {
        if (size < 3 || !names_rows_as_columns() || has_plausible_names() ||
            value((*header)[0]) != 0)
            return false;
        bool rises = true;
        double least_name = HUGE_VAL, greatest_weight = 0;
        for (size_t j = 1; j <= size; ++j) {
            const double name = value((*header)[j]);
            rises = rises && name > value((*header)[j - 1]) && std::isfinite(name);
            least_name = std::min(least_name, name);
            for (const table_row* row : body)
                if (std::isfinite(value((*row)[j])))
                    greatest_weight = std::max(greatest_weight, value((*row)[j]));
        }
        return rises || least_name > greatest_weight;
    }

    /// Whether the table shows a matrix. With `detect`, it may as well be an edge list.
    answer is_matrix() const
    {
        const bool is_named = names_rows_as_columns();
        const bool has_blank_corner = header && skipped == 1 && (*header)[0].empty();
        const bool heads_edges =
            header && (names_both_ends(header->fields) || matches((*header)[0], "u"));
        if ((size < 2 && !has_blank_corner) ||
            (!is_named && (heads_edges || !has_empty_diagonal())))
            return answer::no;
        // With pandas's default names, three columns beside an index are an edge list as well.
        const bool is_sure = has_blank_corner ? size > 3 || !are_default_names(header->fields, 1) ||
                                                    (is_named && has_empty_diagonal())
                                              : skipped + size > 3;
        return is_sure ? answer::yes : answer::detect;
    }
};

/// Nothing if the table is no square matrix. Throws if it may as well be an edge list.
inline optional<matrix_layout> find_matrix_layout(const table_sample& sample,
                                                  const read_options& options)
{
    const bool is_ordered = options.format == file_format::matrix;
    if (!is_ordered && (options.format == file_format::edge_list || options.names_an_end() ||
                        !options.weight_column.empty()))
        return boost::none;
    vector<const table_row*> rows;
    size_t width = 0;
    for (const table_row& row : sample.rows) {
        const bool is_title =
            rows.empty() && row.fields.size() < 2 && (row.written < 2 || !is_number(row[0]));
        if (!row.commented && !is_title) {
            rows.push_back(&row);
            width = std::max(width, row.fields.size());
        }
    }
    // Names that leave no doubt may stand below titles, and a missing row is then a fault.
    for (auto top = rows.begin(); rows.end() - top > 3 && top - rows.begin() < 5; ++top) {
        const matrix_layout layout{*top, {top + 1, rows.end()}, 1, width - 1, options};
        if (options.header != answer::no && (*top)->fields.size() == width &&
            layout.names_rows_as_columns() && layout.has_plausible_names() &&
            !are_default_names((*top)->fields, 1))
            return layout;
    }
    for (const int header_rows : {1, 0}) {
        if (rows.empty() || options.header == (header_rows == 1 ? answer::no : answer::yes))
            continue;
        for (const size_t skipped : {1U, 0U}) {
            const matrix_layout layout{header_rows == 1 ? rows[0] : nullptr,
                                       {rows.begin() + header_rows, rows.end()},
                                       skipped,
                                       width - skipped,
                                       options};
            if (!layout.fits(sample.is_all))
                continue;
            if (options.header == answer::detect && layout.may_have_numbers_for_names())
                reject(rows[0]->line, "the first row and column may be names or weights; pass "
                                      "--header=yes or --header=no");
            const answer verdict = !layout.has_plausible_names() && options.header != answer::yes
                                       ? answer::no
                                   : is_ordered ? answer::yes
                                                : layout.is_matrix();
            if (verdict == answer::detect)
                reject(rows[0]->line, "this may be a square matrix or an edge list; pass "
                                      "--format=matrix or --format=edges");
            if (verdict == answer::yes)
                return layout;
        }
    }
    if (is_ordered)
        reject(0, "this is no square matrix, with or without names for its rows and columns");
    return boost::none;
}

} // namespace apsp

#endif
