// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_PAPER_SORTED_LISTS_HPP
#define BOOST_EXT_GRAPH_DETAIL_PAPER_SORTED_LISTS_HPP

#include <boost_ext/graph/detail/graph/compact_graph.hpp>
#include <boost_ext/graph/detail/graph/request.hpp>
#include <boost_ext/graph/detail/support/buffer.hpp>
#include <boost_ext/graph/detail/support/function_ref.hpp>
#include <boost_ext/graph/detail/support/monitor.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <utility>

namespace boost_ext { namespace detail {

/// Receives a vertex and its finished list. It is called on the calling thread only.
template <class Value>
using list_sink = function_ref<void(vertex, span<const arc<Value>>)>;

/// The paper's S_v for every v: pairs of a vertex and the length of the shortest path from v to it,
/// nearest first. It starts with v itself, unless other targets are chosen.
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
    /// Makes `count` empty lists of at most `longest` entries. If `grow`, each takes memory as it
    /// needs it. Otherwise they share one allocation of the full size, which suits lists that are
    /// likely to become full.
    sorted_lists(vertex count, vertex longest, bool grow)
        : lists_(count), longest_(longest), own_storage_(grow ? count : 0),
          shared_storage_(grow ? 0 : std::size_t{count} * longest)
    {
        for (vertex v = 0; v < count && !grow; ++v)
            lists_[v] = {&shared_storage_[std::size_t{v} * longest], 0, longest};
    }

    vertex size() const { return static_cast<vertex>(lists_.size()); }
    const list& operator[](vertex v) const { return lists_[v]; }

    void append(vertex v, const arc<Value>& entry)
    {
        if (lists_[v].size == lists_[v].capacity)
            grow(v);
        lists_[v].entries[lists_[v].size++] = entry;
    }

    /// Hands the lists of the `sources` to `deliver`, and frees each at once if it has memory of
    /// its own.
    void deliver_to(const vertex_list& sources, list_sink<Value> deliver, monitor& progress) &&
    {
        progress.begin(hidden_edge_stage::write, 1);
        for (vertex i = sources.first; i < sources.last; ++i) {
            const vertex v = sources[i];
            deliver(v, {lists_[v].begin(), lists_[v].end()});
            if (!own_storage_.empty())
                own_storage_[v] = {};
            if (i % 1024 == 0)
                progress.advance(i - sources.first, sources.size());
        }
    }

private:
    BOOST_NOINLINE void grow(vertex v)
    {
        list& l = lists_[v];
        BOOST_ASSERT(!own_storage_.empty() && l.size < longest_);
        const auto capacity =
            static_cast<vertex>((std::min<std::size_t>)(2 * std::size_t{l.size} + 1, longest_));
        buffer<arc<Value>> larger(capacity);
        std::copy(l.begin(), l.end(), larger.data());
        l = {larger.data(), l.size, capacity};
        own_storage_[v] = std::move(larger);
    }

    buffer<list> lists_;
    vertex longest_ = 0;
    buffer<buffer<arc<Value>>> own_storage_; ///< Empty unless the lists grow.
    buffer<arc<Value>> shared_storage_;      ///< Empty if they do.
};

}} // namespace boost_ext::detail

#endif
