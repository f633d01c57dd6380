// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_GRAPH_REQUEST_HPP
#define BOOST_EXT_GRAPH_DETAIL_GRAPH_REQUEST_HPP

#include <boost_ext/graph/detail/graph/compact_graph.hpp>
#include <boost_ext/graph/detail/support/function_ref.hpp>

#include <algorithm>
#include <cfloat>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost_ext { namespace detail {

/// The vertices that the rows or the columns of a result stand for. A *position* is the number of a
/// row or column, and only those in [first, last) are wanted. `operator[]` takes a position as it
/// is, and does not count from `first`.
struct vertex_list {
    /// The vertex at each position, or null if each position stands for the vertex of that number.
    const vertex* chosen;
    vertex first;
    vertex last;

    vertex size() const { return last - first; }
    vertex operator[](vertex position) const { return chosen ? chosen[position] : position; }
};

inline vertex_list all_vertices(vertex count)
{
    return {nullptr, 0, count};
}

/// The vertices of a list, from its first position on. The positions of targets must start at 0,
/// which those of sources need not.
inline std::vector<vertex> listed_vertices(const vertex_list& list)
{
    auto vertices = detail::filled<vertex>(list.size());
    for (vertex i = 0; i < list.size(); ++i)
        vertices[i] = list[list.first + i];
    return vertices;
}

/// For each of `size` vertices, whether it is in the list.
inline std::vector<char> membership(const vertex_list& list, vertex size)
{
    auto is_member = detail::filled<char>(size);
    for (vertex i = list.first; i < list.last; ++i)
        is_member[list[i]] = true;
    return is_member;
}

/// Returns the cells of an entire row that `columns` asks for: the row itself if no columns are
/// chosen, and otherwise a copy in `space`.
template <class Value>
const Value* pick_columns(const Value* row, const vertex_list& columns, buffer<Value>& space)
{
    if (!columns.chosen)
        return row;
    Value* const cells = space.at_least(columns.size());
    for (vertex j = 0; j < columns.size(); ++j)
        cells[j] = row[columns.chosen[j]];
    return cells;
}

/// The default of `core_memory`, in bytes.
constexpr std::size_t default_core_memory = std::size_t{256} << 20;

/// Takes the row of lengths of the source in a position. Whatever finds rows calls it once for
/// each. `space` is below the number of threads, and no other thread is using it, so the sink may
/// keep scratch memory under that number.
template <class Value>
using row_sink = function_ref<void(vertex position, const Value* row, unsigned space)>;

/// Rows come by `rising` position on the calling thread, or in `any` order from any thread.
enum class row_order { rising, any };

/// Memory that the receiver of the rows lends to the stages that find them. It is usually the
/// user's matrix, and this is all that the stages know of that. The terms are:
///
/// 1. `rows[position]` has a cell for each target. The cells start without a value.
/// 2. Until the sink is given the row of that position, a stage may use those cells for anything.
/// 3. The sink may be given the lent cells themselves, or a row that lies elsewhere.
/// 4. The cells are then the sink's again, and it may turn them into distances. But if they
///    `stay_intact`, a row that was given in its lent cells stays there, and may still be read.
///
/// Only a receiver that takes rows in any order may lend.
template <class Value>
struct lent_rows {
    Value* const* rows = nullptr; ///< Null if nothing is lent.
    bool stay_intact = false;

    /// Where to build a row that no other is built from. The lent cells spare a copy only if the
    /// sink leaves them as they are.
    Value* place_for(vertex position, Value* scratch) const
    {
        return stay_intact ? rows[position] : scratch;
    }
};

/// Which rows of lengths are wanted: the one description that solving and querying go by.
template <class Value>
struct request {
    vertex_list sources; ///< Each gets a row.
    vertex_list targets; ///< Each gets a cell in every row.
    /// The most memory for a matrix of distances that the library keeps for itself.
    std::size_t core_bytes = SIZE_MAX;
    row_order order = row_order::rising;
    lent_rows<Value> lent{};
    /// The caller will not call `query_rows`, but sweep blocks itself and read their strips.
    bool wants_strips = false;
    /// A tree will be read off each search, which must therefore find all vertices.
    bool wants_trees = false;
    /// The cost of a way of the caller's own. Solving gives up if it expects to cost more.
    double budget = DBL_MAX;

    /// Whether all pairs are wanted, in any order.
    bool is_matrix() const { return order == row_order::any && !sources.chosen && !targets.chosen; }

    /// Whether that matrix can stay in lent memory, so that finished rows can give later ones.
    bool keeps_rows() const { return is_matrix() && lent.rows; }
};

/// The request for all distances between this many vertices, row after row.
template <class Value>
request<Value> all_pairs(vertex size, std::size_t core_bytes = SIZE_MAX)
{
    return {detail::all_vertices(size), detail::all_vertices(size), core_bytes};
}

/// A sink that leaves each row at a given address, and so can lend that memory.
template <class Value>
struct stored_rows {
    Value* const* rows;
    vertex width;

    void operator()(vertex position, const Value* row, unsigned /*space*/) const
    {
        if (row != rows[position])
            std::copy_n(row, width, rows[position]);
    }

    request<Value> lend_to(request<Value> wanted) const
    {
        wanted.order = row_order::any;
        wanted.lent = {rows, true};
        return wanted;
    }
};

/// Says where a sorted list ends: at a number of entries or at a length, whichever comes first.
template <class Value>
struct list_limits {
    vertex list_size; ///< The most entries in a list, where its own vertex may take one.
    Value horizon;    ///< The greatest length that an entry may have.

    /// Whether a path of this length exists and is within the horizon.
    template <class Algebra>
    bool admit(const Value& length, const Algebra& algebra) const
    {
        return algebra.less(length, algebra.inf) && !algebra.less(horizon, length);
    }
};

/// Which sorted lists are wanted. Chosen vertices stand in rising order and are not repeated.
template <class Value>
struct list_request {
    vertex_list sources; ///< Each gets a list.
    vertex_list targets; ///< Only these are listed. A source that is one of them lists itself.
    list_limits<Value> limits;
};

}} // namespace boost_ext::detail

#endif
