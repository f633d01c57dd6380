// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_CENTRALITY_BLOCKS_LEVEL_SEARCH_HPP
#define BOOST_EXT_GRAPH_DETAIL_CENTRALITY_BLOCKS_LEVEL_SEARCH_HPP

#include <boost_ext/graph/detail/simd/flow_packs.hpp>
#include <boost_ext/graph/detail/support/buffer.hpp>

#include <utility>

namespace boost_ext { namespace detail {

/// The shortest paths from a block of sources.
struct block_paths {
    /// In each lane, the tight edges into a vertex come before those out of it. An arc may stand
    /// here several times, but only once for each lane.
    buffer<tight_edge> tight_edges;
    buffer<vertex> reached; ///< The vertices that any lane reaches, each once.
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

    /// Each arc of `g` has its tail for a weight. No path gets more than `most_arcs`.
    void run(const compact_graph<vertex>& g, vertex most_arcs, block_paths& paths)
    {
        paths.tight_edges.resize(0);
        paths.reached.resize(0);
        for (vertex level = 0; level_size_ != 0; ++level) {
            enter_level(paths.reached);
            arrive(g, level < most_arcs ? leave_level(g) : span<const taken_arc>{},
                   paths.tight_edges);
        }
        for (const vertex v : paths.reached)
            seen_[v] = 0;
    }

private:
    /// The place of an arc in its lower half, and the lanes that take it in its upper one.
    using taken_arc = std::uint64_t;

    void enter_level(buffer<vertex>& reached)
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

    /// Returns the arcs on which any lane goes on to a new vertex. Most do not, so this writes as
    /// little as it can for each.
    BOOST_NOINLINE span<const taken_arc> leave_level(const compact_graph<vertex>& g)
    {
        const lane_set* const seen = seen_.data();
        const arc<vertex>* const arcs = g.arcs.data();
        taken_arc* const taken = taken_.at_least(g.arcs.size() + 1);
        std::size_t count = 0;
        for (std::size_t i = 0, size = level_size_; i < size; ++i) {
            const lane_set leaving = leaving_[i];
            const auto out = g.out(level_[i]);
            for (auto place = static_cast<std::size_t>(out.first - arcs), end = place + out.size();
                 place < end; ++place) {
                const lane_set going = leaving & ~seen[arcs[place].target];
                taken[count] = std::uint64_t{going} << 32 | place;
                count += going != 0 ? 1U : 0U;
            }
        }
        return {taken, taken + count};
    }

    BOOST_NOINLINE void arrive(const compact_graph<vertex>& g, span<const taken_arc> taken,
                               buffer<tight_edge>& tight_edges)
    {
        const arc<vertex>* const arcs = g.arcs.data();
        lane_set* const arriving = arriving_.data();
        vertex* const level = level_.data();
        tight_edge* next = tight_edges.end_with_room(taken.size());
        tight_edges.resize(tight_edges.size() + taken.size());
        std::size_t size = 0;
        for (const taken_arc both : taken) {
            const auto place = static_cast<std::uint32_t>(both);
            const auto going = static_cast<lane_set>(both >> 32);
            const arc<vertex> a = arcs[place];
            *next++ = {a.weight, a.target, place, going};
            const lane_set before = arriving[a.target];
            arriving[a.target] = before | going;
            level[size] = a.target;
            size += before == 0 ? 1U : 0U;
        }
        // A large level is put in order, so that its arcs and strips are read one after another.
        if (size > g.size() / 16) {
            size = 0;
            for (vertex v = 0; v < g.size(); ++v) {
                level[size] = v;
                size += arriving[v] != 0 ? 1U : 0U;
            }
        }
        level_size_ = size;
    }

    buffer<taken_arc> taken_;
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
