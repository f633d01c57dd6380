// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_WRITE_ROW_RESTORER_HPP
#define BOOST_EXT_GRAPH_DETAIL_WRITE_ROW_RESTORER_HPP

#include <boost_ext/graph/detail/common/errors.hpp>
#include <boost_ext/graph/detail/common/weighted_graph.hpp>
#include <boost_ext/graph/detail/numbers/length_range.hpp>

#include <type_traits>

namespace boost_ext { namespace detail {

/// Turns computed lengths into the user's distances: undoes the potentials, writes inf, and
/// reports a distance that does not fit.
template <class Numbers>
class row_restorer {
public:
    using value = typename Numbers::value_type;
    using distance = typename Numbers::distance_type;
    using algebra_type = typename Numbers::algebra_type;

    row_restorer(const weighted_graph<Numbers>& input, const Numbers& numbers)
        : input_(input), numbers_(numbers),
          range_(numbers.range(input.graph, input.heaviest, is_reweighted()))
    {
    }

    const algebra_type& algebra() const { return range_.algebra; }
    vertex size() const { return input_.graph.size(); }
    bool is_reweighted() const { return !input_.potentials.empty(); }
    bool may_overflow() const { return range_.may_overflow; }
    bool has_users_inf() const { return numbers_.inf.is_users_own; }

    /// Whether a row of lengths can be read in place as the row of distances.
    bool is_verbatim() const { return same_representation && range_.is_final; }

    /// Throws if an arc leads from a finite length to an infinite one.
    void check_reach(vertex source, const value* row) const
    {
        const algebra_type& lengths = algebra();
        if (!may_overflow())
            return;
        for (vertex u = 0, n = size(); u < n; ++u)
            if (!lengths.less(lengths.plus(row[u], input_.heaviest), lengths.inf) &&
                lengths.less(row[u], lengths.inf))
                for (const arc<value>& a : input_.graph.out(u))
                    if (!lengths.less(row[a.target], lengths.inf))
                        fail_overflow(source, a.target);
    }

    /// False, with inf in `out`, if there is no path or it is at or past the user's own inf.
    bool restore(vertex from, vertex to, const value& length, distance& out) const
    {
        if (algebra().less(length, algebra().inf)) {
            if (is_reweighted()
                    ? numbers_.restore(length, input_.potentials[from], input_.potentials[to], out)
                    : numbers_.narrow(length, out))
                return true;
            if (!has_users_inf())
                fail_overflow(from, to);
        }
        out = numbers_.inf.value;
        return false;
    }

    /// Calls `write(v, distance)` for every vertex.
    template <class Write>
    void for_each_distance(vertex source, const value* row, Write write) const
    {
        for (vertex v = 0, n = size(); v < n; ++v) {
            distance cell = numbers_.inf.value;
            restore(source, v, row[v], cell);
            write(v, cell);
        }
    }

    /// The length that the arc for this edge was given.
    template <class Weight>
    value arc_length(vertex from, vertex to, const Weight& weight) const
    {
        const value length = numbers_.convert(weight);
        return is_reweighted()
                   ? numbers_.reduce(length, input_.potentials[from], input_.potentials[to])
                   : length;
    }

private:
    // An integer may be accessed through its signed or unsigned counterpart.
    static constexpr bool same_representation =
        std::is_same<value, distance>::value ||
        std::is_same<typename std::conditional_t<
                         std::is_unsigned<value>::value && !std::is_same<value, bool>::value,
                         std::make_signed<value>, std::remove_cv<value>>::type,
                     distance>::value;

    const weighted_graph<Numbers>& input_;
    const Numbers& numbers_;
    length_range<algebra_type> range_;
};

}} // namespace boost_ext::detail

#endif
