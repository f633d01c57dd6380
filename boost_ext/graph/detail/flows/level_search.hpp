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
    /// Makes `v` a source in these lanes, if any, for the next `run` on a graph of `size` vertices.
    void add_source(vertex v, lane_set chosen, vertex size)
    {
        if (seen_.size() < size) {
            seen_ = {size, 0};
            arriving_ = {size, 0};
            level_ = buffer<vertex>(size + std::size_t{1});
            leaving_ = buffer<lane_set>(size);
        }
        level_[level_size_] = v;
        level_size_ += arriving_[v] == 0 && chosen != 0 ? 1U : 0U;
        arriving_[v] |= chosen;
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
            leave_level(g, open_lanes, paths.legs);
            arrive({paths.legs.data() + first, paths.legs.end()});
        }
        for (const vertex v : paths.reached)
            seen_[v] = 0;
    }

private:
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

    template <class Value, class OpenLanes>
    BOOST_NOINLINE void leave_level(const compact_graph<Value>& g, OpenLanes open_lanes,
                                    growing_array<leg>& legs) const
    {
        const lane_set* const seen = seen_.data();
        const arc<Value>* const arcs = g.arcs.data();
        // A level has each vertex once, so each arc gives at most one leg.
        leg* next = legs.end_with_room(g.arcs.size());
        for (std::size_t i = 0; i < level_size_; ++i) {
            const vertex u = level_[i];
            const lane_set leaving = leaving_[i];
            const auto out = g.out(u);
            for (auto place = static_cast<std::uint32_t>(out.first - arcs),
                      end = static_cast<std::uint32_t>(out.last - arcs);
                 place < end; ++place) {
                const vertex v = arcs[place].target;
                const lane_set taken = leaving & open_lanes(arcs[place]) & ~seen[v];
                *next = {u, v, place, taken};
                next += taken != 0 ? 1 : 0;
            }
        }
        legs.resize(static_cast<std::size_t>(next - legs.data()));
    }

    BOOST_NOINLINE void arrive(span<const leg> legs)
    {
        lane_set* const arriving = arriving_.data();
        vertex* next = level_.data();
        for (const leg& l : legs) {
            const vertex v = l.head;
            const lane_set before = arriving[v];
            arriving[v] = before | l.lanes;
            *next = v;
            next += before == 0 ? 1 : 0;
        }
        level_size_ = static_cast<std::size_t>(next - level_.data());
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
