// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_ALL_PAIRS_ROWS_ROW_RESTORER_HPP
#define BOOST_EXT_GRAPH_DETAIL_ALL_PAIRS_ROWS_ROW_RESTORER_HPP

#include <boost_ext/graph/detail/all_pairs/prepared_graph.hpp>
#include <boost_ext/graph/detail/all_pairs/rows/borrowed_rows.hpp>
#include <boost_ext/graph/detail/search/breadth_first_search.hpp>
#include <boost_ext/graph/detail/weights/tie_judge.hpp>

#include <algorithm>
#include <cstring>
#include <type_traits>

namespace boost_ext { namespace detail {

/// Turns computed lengths into the user's distances: it undoes the potentials, writes the user's
/// inf where there is no path, and reports a distance that does not fit.
///
/// A distance can overflow in two ways. Its length may be finite but too great for the distance
/// type, which `restore` sees in the cell itself. Or the length may have reached the algebra's inf,
/// and look like a missing path, which only `check_reach` can tell, from the entire row.
template <class Lengths>
class row_restorer {
public:
    using value = typename Lengths::value_type;
    using distance = typename Lengths::distance_type;
    using algebra_type = typename Lengths::algebra_type;

    row_restorer(const prepared_graph<Lengths>& input, const vertex_list& columns)
        : input_(input), lengths_(input.lengths), columns_(columns),
          column_shifts_(shifts_by_column())
    {
    }

    const tie_graph_for<value>* ties() const { return lengths_.ties; }
    const algebra_type& algebra() const { return lengths_.algebra; }
    const terminal_set& terminals() const { return input_.terminals; }
    vertex size() const { return input_.graph.size(); }

    vertex width() const { return columns_.size(); }
    bool is_reweighted() const { return !input_.shifts.empty(); }
    bool may_overflow() const { return lengths_.may_overflow; }
    bool has_users_inf() const { return lengths_.inf.is_users_own; }
    const distance& inf() const { return lengths_.inf.value; }

    distance zero() const
    {
        distance none{};
        lengths_.narrow(algebra().zero, none);
        return none;
    }

    /// Whether a pair that has a path may be written as inf, because it reaches the user's own inf.
    /// Verbatim lengths stop at that inf themselves.
    bool may_cut_off() const
    {
        return has_users_inf() && !lengths_.all_below_inf && !is_verbatim();
    }

    /// Whether a row of lengths can be read in place as the row of distances.
    bool is_verbatim() const { return shares_cells<value, distance> && lengths_.is_final; }

    /// Throws if a row with a cell for every vertex has inf for a wanted target that has a path.
    /// Somewhere on such a path, an arc leads from a finite length to an infinite one. Only a
    /// vertex that is within the heaviest arc of inf can be its tail, so few arcs are looked at.
    void check_reach(vertex source, const value* row) const
    {
        const algebra_type& ops = algebra();
        if (!may_overflow())
            return;
        for (vertex u = 0, n = size(); u < n; ++u)
            if (ops.less(row[u], ops.inf) && !ops.less(ops.plus(row[u], input_.heaviest), ops.inf))
                for (const arc<value>& a : input_.graph.out(u))
                    if (!ops.less(row[a.target], ops.inf))
                        return check_targets(source, row);
    }

    /// Writes the distance for `length` to `out`. Writes inf and returns false if there is no path,
    /// or if it is at or past the user's own inf. Throws if the distance does not fit otherwise.
    bool restore(vertex from, vertex to, const value& length, distance& out) const
    {
        if (algebra().less(length, algebra().inf)) {
            if (is_reweighted()
                    ? lengths_.restore(length, input_.shifts[from], input_.shifts[to], out)
                    : lengths_.narrow(length, out))
                return true;
            if (!has_users_inf() ||
                (is_reweighted() &&
                 lengths_.is_below_range(length, input_.shifts[from], input_.shifts[to])))
                report_overflow(from, to);
        }
        out = lengths_.inf.value;
        return false;
    }

    /// Throws for a distance that does not fit, unless it is that of a terminal's round trip, which
    /// the user never sees.
    BOOST_NOINLINE void report_overflow(vertex from, vertex to) const
    {
        if (!terminals().is_round_trip(from, to))
            detail::fail_overflow(terminals().names()(from), terminals().names()(to));
    }

    /// Writes the distance of every column to `cells`, which may be the same memory as `row`.
    void write_row(vertex source, const value* row, distance* cells) const
    {
        if (!is_verbatim())
            restore_each(
                source, row, cells,
                detail::static_if<is_vectorised>(
                    [&](const auto& self) { return self.restore_strips(source, row, cells); },
                    [](const auto& /*self*/) { return vertex{0}; }, *this));
        else if (static_cast<const void*>(row) != cells)
            std::copy_n(static_cast<const distance*>(static_cast<const void*>(row)), width(),
                        cells);
    }

    /// Whether an arc of this weight, not yet reweighted, is a shortest path in the `row` of its
    /// tail. There is a `judge` just if the lengths have `ties`, and it has been started on the
    /// row.
    template <class Weight>
    bool is_tie(vertex from, vertex to, const Weight& weight, const value* row,
                tie_judge_for<value>* judge) const
    {
        const auto shift = [&](vertex v) {
            return is_reweighted() ? input_.shifts[v] : typename Lengths::shift_type();
        };
        const value length = is_reweighted() ? lengths_.reduce(weight, shift(from), shift(to))
                                             : lengths_.length(weight);
        if (!algebra().less(length, algebra().inf))
            return false;
        if (judge)
            return detail::static_if<may_need_judge<algebra_type>>(
                [&](auto& asked) {
                    return asked.may_tie(length, row[to]) &&
                           (asked.surely_ties(length, row[to]) ||
                            asked.ties(from, to, lengths_.length(weight)));
                },
                [](auto& /*asked*/) { return false; }, *judge);
        return !algebra().less(row[to], length) ||
               lengths_.differ_by_rounding(length, row[to], shift(from), shift(to));
    }

private:
    /// Whether `restore_strips` can be compiled for these types.
    static constexpr bool is_vectorised =
        algebra_type::vectorised && std::is_arithmetic<value>::value && sizeof(distance) <= 8 &&
        !std::is_same<distance, long double>::value;

    /// Throws if a wanted target has a path, but a length of inf.
    BOOST_NOINLINE void check_targets(vertex source, const value* row) const
    {
        breadth_first_search search(size());
        search.start(source);
        search.run([&](vertex u) { search.follow(input_.graph.out(u)); });
        for (vertex j = 0; j < width(); ++j)
            if (search.has_reached(columns_[j]) && !algebra().less(row[columns_[j]], algebra().inf))
                report_overflow(source, columns_[j]);
    }

    buffer<value> shifts_by_column() const
    {
        buffer<value> shifts(is_vectorised && is_reweighted() ? width() : 0, value());
        for (vertex j = 0; j < width() && !shifts.empty(); ++j)
            detail::static_if<is_vectorised>(
                [&](auto shift) { shifts[j] = static_cast<value>(shift); },
                [](const auto& /*shift*/) {}, input_.shifts[columns_[j]]);
        return shifts;
    }

    /// Restores the row a strip at a time and without checks, as far as that is possible, and
    /// returns how far that is. Loops of a fixed length between local arrays are vectorised even at
    /// -O2.
    vertex restore_strips(vertex source, const value* row, distance* cells) const
    {
        const Lengths lengths = lengths_;
        const value own_shift =
            is_reweighted() ? static_cast<value>(input_.shifts[source]) : value();
        const std::size_t count = lengths.all_fit && (lengths.all_below_inf || has_users_inf())
                                      ? width() - width() % lanes<value>
                                      : 0;
        const value none[lanes<value>] = {};
        for (std::size_t first = 0; first < count; first += lanes<value>) {
            const value* const shifts = is_reweighted() ? &column_shifts_[first] : none;
            const value* const piece = row + first;
            value finite[lanes<value>];
            distance restored[lanes<value>];
            // Converting inf to a narrower type would raise FE_OVERFLOW. A choice around
            // floating-point arithmetic is not vectorised, so they get a loop each.
            for (std::size_t i = 0; i < lanes<value>; ++i)
                finite[i] = piece[i] < lengths.algebra.inf ? piece[i] : value();
            for (std::size_t i = 0; i < lanes<value>; ++i)
                restored[i] = lengths.unchecked(finite[i] + (shifts[i] - own_shift));
            for (std::size_t i = 0; i < lanes<value>; ++i)
                restored[i] = restored[i] < lengths.inf.value ? restored[i] : lengths.inf.value;
            for (std::size_t i = 0; i < lanes<value>; ++i)
                restored[i] = piece[i] < lengths.algebra.inf ? restored[i] : lengths.inf.value;
            std::memcpy(cells + first, restored, sizeof restored);
        }
        return static_cast<vertex>(count);
    }

    void restore_each(vertex source, const value* row, distance* cells, vertex first) const
    {
        // The compiler knows that writing to `cells` cannot change a local copy.
        const Lengths lengths = lengths_;
        const bool has_shifts = is_reweighted();
        for (vertex j = first, size = width(); j < size; ++j) {
            distance cell = lengths.inf.value;
            if (lengths.algebra.less(row[j], lengths.algebra.inf) &&
                (has_shifts || !lengths.narrow(row[j], cell)))
                restore(source, columns_[j], row[j], cell);
            cells[j] = cell;
        }
    }

    const prepared_graph<Lengths>& input_;
    const Lengths& lengths_;
    vertex_list columns_;
    /// The shift of each column in the type of lengths, for `restore_strips`. An integer shift may
    /// wrap in that type, but the distance that it gives is still right, since that is known to
    /// fit.
    buffer<value> column_shifts_;
};

}} // namespace boost_ext::detail

#endif
