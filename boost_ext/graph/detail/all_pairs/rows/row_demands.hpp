// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_ALL_PAIRS_ROWS_ROW_DEMANDS_HPP
#define BOOST_EXT_GRAPH_DETAIL_ALL_PAIRS_ROWS_ROW_DEMANDS_HPP

#include <boost_ext/graph/detail/graph/arc_costs.hpp>
#include <boost_ext/graph/detail/graph/request.hpp>
#include <boost_ext/graph/detail/support/function_ref.hpp>

namespace boost_ext { namespace detail {

// The two things that pass between a call's outputs, which know the user's types, and the stages
// that find its rows, which do not.

/// What an output may need of a row besides its distances. Each is compiled only if one does.
enum row_part : unsigned { needs_parents = 1, needs_ties = 2 };

/// One source's results. The arrays last only until it has been written.
template <class Numbers, class Sum>
struct found_row {
    vertex position; ///< That of the row.
    vertex source;   ///< The number of its vertex.
    /// By column. Where there is no path, `Numbers::is_past_inf` holds.
    const typename Numbers::distance_type* distances;
    const Sum* sums; ///< By column, where there is a path, if there are costs.
    /// With `needs_parents`: by vertex, the one before it on any one shortest path, or else itself.
    const vertex* parents;
    /// With `needs_ties`: whether an edge from the source, with this target and converted weight,
    /// is a shortest path.
    function_ref<bool(vertex, const typename Numbers::value_type&)> is_tie;
};

/// Which rows the outputs want, and how.
template <class Numbers, class Sum>
struct row_demands {
    vertex_list sources;
    vertex_list targets;
    std::size_t core_bytes;
    function_ref<void(const found_row<Numbers, Sum>&)> write;
    row_order order = row_order::any;
    /// For each position, where its distances belong, if they can be built there.
    buffer<typename Numbers::distance_type*> storage{};
    const compact_graph<Sum>* steps = nullptr; ///< The costs, if there are any.
};

}} // namespace boost_ext::detail

#endif
