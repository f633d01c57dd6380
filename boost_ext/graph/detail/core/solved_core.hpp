// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_CORE_SOLVED_CORE_HPP
#define BOOST_EXT_GRAPH_DETAIL_CORE_SOLVED_CORE_HPP

#include <boost_ext/graph/detail/common/function_ref.hpp>
#include <boost_ext/graph/detail/core/block.hpp>
#include <boost_ext/graph/detail/kernels/transpose.hpp>

#include <algorithm>

namespace boost_ext { namespace detail {

/// Whether a core can give the row of one of its vertices without strips, and how.
enum class row_access { none, stored, searched };

/// A core that is ready to carry distances from where paths enter it to all its vertices.
template <class Value>
class solved_core {
public:
    solved_core() = default;
    solved_core(const solved_core&) = delete;
    solved_core& operator=(const solved_core&) = delete;
    virtual ~solved_core() = default;

    /// Makes every core strip final, given those that are reached.
    virtual void complete(block<Value>& labels) const = 0;

    virtual row_access rows() const { return row_access::none; }

    /// The distances from a core vertex. A searched row is built in `space`.
    virtual const Value* row(vertex /*from*/, Value* /*space*/) const { return nullptr; }

    /// False if `complete` uses the user's objects.
    virtual bool is_concurrent() const { return true; }
};

/// Has `solve(lane, row)` fill a row that starts as inf for each lane, and makes them the strips.
template <class Value>
void complete_by_rows(block<Value>& labels, vertex size, const Value& inf,
                      function_ref<void(vertex, Value*)> solve)
{
    Value* rows[lanes<Value>] = {};
    labels.scratch_rows(size, rows, inf);
    for (vertex lane = 0; lane < labels.lane_count; ++lane) {
        detail::fill_row(rows[lane], detail::padded<Value>(size), inf);
        solve(lane, rows[lane]);
    }
    // Spare lanes repeat the first, so that they need no care anywhere else.
    std::fill(rows + labels.lane_count, rows + lanes<Value>, rows[0]);
    constexpr vertex chunk = 64;
    for (vertex first = 0; first < size; first += chunk) {
        const vertex count = (std::min)(chunk, size - first);
        Value* strips[chunk];
        for (vertex i = 0; i < count; ++i)
            strips[i] = labels.strips[first + i];
        detail::transpose<Value>(rows, lanes<Value>, count, strips, 0);
        for (Value*& row : rows)
            row += count;
    }
}

}} // namespace boost_ext::detail

#endif
