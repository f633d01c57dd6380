// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_PROPAGATE_SORTED_LISTS_HPP
#define BOOST_EXT_GRAPH_DETAIL_PROPAGATE_SORTED_LISTS_HPP

#include <boost_ext/graph/detail/common/buffer.hpp>
#include <boost_ext/graph/detail/common/compact_graph.hpp>
#include <boost_ext/graph/detail/common/function_ref.hpp>
#include <boost_ext/graph/detail/common/list_limits.hpp>
#include <boost_ext/graph/detail/common/monitor.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <utility>

namespace boost_ext { namespace detail {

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
        : lists_(count), longest_(longest), places_(grow ? count : 0),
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
        if (!places_.empty())
            places_[v].outgrown = {};
    }

    /// Hands each list to `deliver`, and frees what it can as it goes.
    void deliver_all(list_sink<Value> deliver, monitor& progress) &&
    {
        progress.begin(hidden_edge_stage::write, 1);
        for (vertex v = 0; v < size(); ++v) {
            deliver(v, {lists_[v].begin(), lists_[v].end()});
            if (!places_.empty())
                places_[v].current = {};
            if (v % 1024 == 0)
                progress.advance(v, size());
        }
    }

private:
    struct place {
        buffer<arc<Value>> current;
        buffer<arc<Value>> outgrown;
    };

    BOOST_NOINLINE void grow(vertex v, std::size_t more)
    {
        BOOST_ASSERT(!places_.empty());
        list& l = lists_[v];
        const std::size_t wanted = (std::max)(l.size + more, 2 * std::size_t{l.capacity});
        const auto capacity = static_cast<vertex>((std::min<std::size_t>)(wanted, longest_));
        buffer<arc<Value>> larger(capacity);
        std::copy(l.begin(), l.end(), larger.data());
        l = {larger.data(), l.size, capacity};
        // Only the place that was last published has readers.
        if (places_[v].outgrown.empty())
            places_[v].outgrown = std::move(places_[v].current);
        places_[v].current = std::move(larger);
    }

    buffer<list> lists_;
    vertex longest_ = 0;
    buffer<place> places_; ///< Empty if the lists do not grow.

    buffer<arc<Value>> shared_;
};

}} // namespace boost_ext::detail

#endif
