// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_FLOWS_LEVEL_SEARCH_HPP
#define BOOST_EXT_GRAPH_DETAIL_FLOWS_LEVEL_SEARCH_HPP

#include <boost_ext/graph/detail/containers/growing_array.hpp>
#include <boost_ext/graph/detail/kernels/flow_loops.hpp>

#include <utility>

namespace boost_ext { namespace detail {

/// The shortest paths from a block of sources.
struct block_paths {
    /// In each lane, the legs into a vertex come before those out of it. An arc may have several
    /// legs, but no two share a lane.
    growing_array<leg> legs;
    growing_array<vertex> reached; ///< The vertices that any lane reaches, each once.
};

/// A breadth-first search in all lanes at once. It finds the paths with the fewest arcs, and so
/// needs no distances.
class level_search {
public:
    /// Makes `v` a source in these lanes for the next `run`, on a graph of `size` vertices.
    void add_source(vertex v, lane_set chosen, vertex size)
    {
        if (seen_.size() < size) {
            seen_ = {size, 0};
            arriving_ = {size, 0};
            level_ = buffer<vertex>(size + std::size_t{1});
            leaving_ = buffer<lane_set>(size);
        }
        arrive(v, chosen);
    }

    /// Follows each arc `a` of `g` in the lanes that `open_lanes(a)` gives.
    template <class Value, class OpenLanes>
    void run(const compact_graph<Value>& g, OpenLanes open_lanes, block_paths& paths)
    {
        paths.legs.resize(0);
        paths.reached.resize(0);
        while (level_size_ != 0) {
            enter_level(paths.reached);
            const std::size_t first = paths.legs.size();
            for (std::size_t i = 0, size = std::exchange(level_size_, 0); i < size; ++i) {
                const vertex u = level_[i];
                const lane_set leaving = leaving_[i];
                const lane_set* const seen = seen_.data();
                const auto out = g.out(u);
                auto place = static_cast<std::uint32_t>(out.first - g.arcs.data());
                leg* next = paths.legs.end_with_room(out.size());
                for (const arc<Value>& a : out) {
                    const lane_set taken = leaving & open_lanes(a) & ~seen[a.target];
                    *next = {u, a.target, place++, taken};
                    next += taken != 0 ? 1 : 0;
                }
                paths.legs.resize(static_cast<std::size_t>(next - paths.legs.data()));
            }
            for (const leg& l : span<const leg>{paths.legs.data() + first, paths.legs.end()})
                arrive(l.head, l.lanes);
        }
        for (const vertex v : paths.reached)
            seen_[v] = 0;
    }

private:
    BOOST_FORCEINLINE void arrive(vertex v, lane_set chosen)
    {
        const lane_set before = arriving_[v];
        arriving_[v] = before | chosen;
        level_[level_size_] = v;
        level_size_ += before == 0 ? 1U : 0U;
    }

    void enter_level(growing_array<vertex>& reached)
    {
        vertex* next = reached.end_with_room(level_size_);
        for (std::size_t i = 0; i < level_size_; ++i) {
            const vertex v = level_[i];
            *next = v;
            next += seen_[v] == 0 ? 1 : 0;
            leaving_[i] = std::exchange(arriving_[v], 0);
            seen_[v] |= leaving_[i];
        }
        reached.resize(static_cast<std::size_t>(next - reached.data()));
    }

    // For each vertex, the lanes that have reached it, and those that do so at the next level.
    buffer<lane_set> seen_;
    buffer<lane_set> arriving_;
    // The vertices of one level, and the lanes that reach each at that level.
    buffer<vertex> level_;
    buffer<lane_set> leaving_;
    std::size_t level_size_ = 0;
};

}} // namespace boost_ext::detail

#endif
