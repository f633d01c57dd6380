// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_PROPAGATE_SORTED_LISTS_HPP
#define BOOST_EXT_GRAPH_DETAIL_PROPAGATE_SORTED_LISTS_HPP

#include <boost_ext/graph/detail/common/buffer.hpp>
#include <boost_ext/graph/detail/common/compact_graph.hpp>
#include <boost_ext/graph/detail/common/function_ref.hpp>
#include <boost_ext/graph/detail/common/monitor.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <utility>
#include <vector>

namespace boost_ext { namespace detail {

/// Where lists end.
template <class Value>
struct list_limits {
    vertex list_size; ///< Counting the vertex itself.
    Value horizon;    ///< No entry lies farther.

    template <class Algebra>
    bool admit(const Value& length, const Algebra& algebra) const
    {
        return algebra.less(length, algebra.inf) && !algebra.less(horizon, length);
    }
};

/// Takes a vertex and its finished list, on the calling thread.
template <class Value>
using list_sink = function_ref<void(vertex, span<const arc<Value>>)>;

/// The paper's S_v for every v: pairs of a vertex and its distance from v, nearest first, starting
/// with v itself. Lists that are likely to reach their limit share one allocation, and others grow.
template <class Value>
class sorted_lists {
public:
    struct list {
        arc<Value>* entries = nullptr;
        vertex size = 0;
        vertex capacity = 0;

        arc<Value>* begin() const { return entries; }
        arc<Value>* end() const { return entries + size; }
    };

    sorted_lists() = default;
    sorted_lists(vertex count, vertex longest, bool grow)
        : lists_(count), longest_(longest), owned_(grow ? count : 0), outgrown_(grow ? count : 0),
          shared_(grow ? 0 : std::size_t{count} * longest)
    {
        for (vertex v = 0; v < count && !grow; ++v)
            lists_[v] = {&shared_[std::size_t{v} * longest], 0, longest};
    }

    vertex size() const { return static_cast<vertex>(lists_.size()); }
    list& operator[](vertex v) { return lists_[v]; }
    const list& operator[](vertex v) const { return lists_[v]; }

    /// Makes room for `more` entries, or for all that the list may have. Other threads may go on
    /// reading the old entries where they were until `forget_old_place`.
    void make_room(vertex v, std::size_t more)
    {
        if (lists_[v].size + more > lists_[v].capacity && lists_[v].capacity < longest_)
            grow(v, more);
    }

    void forget_old_place(vertex v)
    {
        if (!outgrown_.empty())
            outgrown_[v].reset();
    }

    /// Hands each list to `deliver`, and frees what it can as it goes.
    void deliver_all(list_sink<Value> deliver, monitor& progress) &&
    {
        progress.begin(hidden_edge_stage::write, 1);
        for (vertex v = 0; v < size(); ++v) {
            deliver(v, {lists_[v].begin(), lists_[v].end()});
            if (!owned_.empty())
                owned_[v].reset();
            if (v % 1024 == 0)
                progress.advance(v, size());
        }
    }

private:
    BOOST_NOINLINE void grow(vertex v, std::size_t more)
    {
        BOOST_ASSERT(!owned_.empty());
        list& l = lists_[v];
        const std::size_t wanted = (std::max)(l.size + more, 2 * std::size_t{l.capacity});
        const auto capacity = static_cast<vertex>((std::min<std::size_t>)(wanted, longest_));
        std::unique_ptr<arc<Value>[]> place(new arc<Value>[capacity]);
        std::copy(l.begin(), l.end(), place.get());
        l = {place.get(), l.size, capacity};
        owned_[v].swap(place);
        if (!outgrown_[v])
            outgrown_[v] = std::move(place);
    }

    std::vector<list> lists_;
    vertex longest_ = 0;
    std::vector<std::unique_ptr<arc<Value>[]>> owned_;
    std::vector<std::unique_ptr<arc<Value>[]>> outgrown_;
    buffer<arc<Value>> shared_;
};

}} // namespace boost_ext::detail

#endif
