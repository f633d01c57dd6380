// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_FLOWS_TIGHT_PATHS_HPP
#define BOOST_EXT_GRAPH_DETAIL_FLOWS_TIGHT_PATHS_HPP

#include <boost_ext/graph/detail/flows/tight_cycles.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <bitset>
#include <cstring>
#include <limits>
#include <utility>

namespace boost_ext { namespace detail {

/// Reads the shortest paths of a block off its distances: finds the legs, and puts them in order.
///
/// No single order of the vertices suits every lane. But the sources are near each other, so the
/// order by mean distance nearly does. The vertices are taken from the farthest on. A leg is placed
/// once its head is *closed* in its lanes, which means that all legs onward have been placed. Where
/// a lane disagrees, a depth-first search closes the head first, in just that lane.
class tight_paths {
public:
    /// `distances` has a strip for each vertex of `g`, and a lane for each of the `sources`. Two
    /// lengths tie if they differ by at most the fraction `tolerance`.
    void find(const compact_graph<double>& g, const double* distances, span<const vertex> sources,
              double tolerance, instruction_set instructions, block_paths& paths)
    {
        const lane_set used = (lane_set{1} << sources.size()) - 1;
        dispatch<tight_legs_loop, tight_legs_loop::signature>::select(instructions)(
            g, distances, used, (std::numeric_limits<double>::max)(), 1 - tolerance,
            tight_.at_least(g.arcs.size() + 1), vertices_.at_least(g.size() + std::size_t{1}),
            sums_.at_least(g.size()));
        const double farthest = sort_vertices(g.size(), paths.reached);
        if (!place_legs(g.size(), paths)) {
            // Round a cycle the distances cancel, so its lengths sum to no more than the tolerance
            // of all its arcs.
            breaker_.run(g, {tight_.data(), tight_.data() + vertices_[g.size()].first_leg},
                         2 * tolerance * g.size() * farthest, sources);
            BOOST_VERIFY(place_legs(g.size(), paths));
        }
        std::reverse(paths.legs.begin(), paths.legs.end());
    }

private:
    struct progress {
        lane_set open;   ///< The lanes that reach the vertex, and in which it is not closed.
        lane_set active; ///< Those in which the search is closing it.
    };

    struct visit {
        vertex at;
        lane_set lanes;
        std::uint32_t next_leg;
    };

    /// Lists the reached vertices, roughly by falling mean distance. Returns a bound on all finite
    /// distances.
    double sort_vertices(vertex size, growing_array<vertex>& order)
    {
        // The bits of positive numbers are ordered as the numbers are. Counted down from the
        // greatest, these keep four digits over 77 decades.
        constexpr unsigned dropped_bits = 38;
        constexpr unsigned digit_bits = 11;
        constexpr std::uint32_t digits = 1U << digit_bits;
        const auto bits_of = [](double number) {
            std::uint64_t bits = 0;
            std::memcpy(&bits, &number, sizeof bits);
            return bits;
        };
        const double farthest = *std::max_element(sums_.data(), sums_.data() + size);
        arc<std::uint32_t>* const keyed = keyed_.at_least(2 * std::size_t{size});
        std::uint32_t low[digits + 1] = {};
        std::uint32_t high[digits + 1] = {};
        vertex count = 0;
        for (vertex v = 0; v < size; ++v) {
            const lane_set reached = vertices_[v].reached;
            if (reached == 0)
                continue;
            const double mean =
                reached == all_lanes
                    ? sums_[v] / lanes<double>
                    : sums_[v] / static_cast<double>(std::bitset<lanes<double>>(reached).count());
            const auto key = static_cast<std::uint32_t>(
                (std::min<std::uint64_t>)((bits_of(farthest) - bits_of(mean)) >> dropped_bits,
                                          digits * digits - 1));
            keyed[count++] = {v, key};
            ++low[key % digits + 1];
            ++high[key / digits + 1];
        }
        for (std::uint32_t digit = 1; digit < digits; ++digit) {
            low[digit] += low[digit - 1];
            high[digit] += high[digit - 1];
        }
        for (vertex i = 0; i < count; ++i)
            keyed[count + low[keyed[i].weight % digits]++] = keyed[i];
        order.resize(count);
        for (vertex i = 0; i < count; ++i)
            order[high[keyed[count + i].weight / digits]++] = keyed[count + i].target;
        return farthest;
    }

    /// Lists the legs from the last to the first. Returns false if a lane has a cycle.
    bool place_legs(vertex size, block_paths& paths)
    {
        progress* const state = state_.at_least(size);
        for (vertex v = 0; v < size; ++v)
            state[v] = {vertices_[v].reached, 0};
        paths.legs.resize(0);
        waiting_.resize(0);
        for (const vertex v : paths.reached) {
            visit now{v, state[v].open, vertices_[v].first_leg};
            state[v].active = now.lanes;
            for (;;) {
                const std::uint32_t end = vertices_[now.at + 1].first_leg;
                leg* next = paths.legs.end_with_room(end - now.next_leg);
                lane_set early = 0;
                for (; now.next_leg < end; ++now.next_leg) {
                    *next = tight_[now.next_leg];
                    const lane_set taken = next->lanes = tight_[now.next_leg].lanes & now.lanes;
                    early = taken & state[tight_[now.next_leg].head].open;
                    if (BOOST_UNLIKELY(early != 0))
                        break;
                    next += taken != 0 ? 1 : 0;
                }
                paths.legs.resize(static_cast<std::size_t>(next - paths.legs.data()));

                if (early != 0) {
                    const vertex head = tight_[now.next_leg].head;
                    if ((early & state[head].active) != 0)
                        return false;
                    state[head].active |= early;
                    waiting_.append() = now;
                    now = {head, early, vertices_[head].first_leg};
                    continue;
                }
                state[now.at].open &= ~now.lanes;
                state[now.at].active &= ~now.lanes;
                if (waiting_.empty())
                    break;
                now = waiting_.back();
                waiting_.resize(waiting_.size() - 1);
            }
        }
        return true;
    }

    static constexpr lane_set all_lanes = (lane_set{1} << lanes<double>)-1;

    buffer<leg> tight_; ///< One leg for each tight arc, by tail.
    buffer<vertex_in_block> vertices_;
    buffer<double> sums_;
    buffer<arc<std::uint32_t>> keyed_;
    buffer<progress> state_;
    growing_array<visit> waiting_;
    cycle_breaker breaker_;
};

}} // namespace boost_ext::detail

#endif
