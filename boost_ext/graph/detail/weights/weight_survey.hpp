// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_WEIGHTS_WEIGHT_SURVEY_HPP
#define BOOST_EXT_GRAPH_DETAIL_WEIGHTS_WEIGHT_SURVEY_HPP

#include <boost_ext/graph/detail/graph/weighted_graph.hpp>
#include <boost_ext/graph/detail/search/breadth_first_search.hpp>
#include <boost_ext/graph/detail/weights/builtin_numbers.hpp>

#include <algorithm>
#include <vector>

namespace boost_ext { namespace detail {

/// Returns the absolute value of a potential, which is never above zero.
template <class Potential>
long double magnitude(const Potential& potential)
{
    return -static_cast<long double>(potential);
}

template <class Rough>
long double magnitude(const real_potential<Rough>& potential)
{
    return -potential.upper_bound.high;
}

template <class Value>
bool has_whole_weights(const compact_graph<Value>& g)
{
    return std::all_of(g.arcs.begin(), g.arcs.end(),
                       [](const arc<Value>& a) { return detail::is_whole(a.weight); });
}

/// Tells from built-in weights how large the lengths can get, before any path is computed.
///
/// It keeps an upper bound on all weights and distances. Reweighting adds at most `depth()` to
/// that. There are three bounds, each dearer than the one before, and the next is computed only
/// when a question cannot be answered with yes otherwise:
///
/// 1. The heaviest weight times the number of vertices.
/// 2. The sum of the heaviest weight out of each vertex.
/// 3. The longest way to a hub and from it, which is far less where paths have few arcs.
template <class Numbers>
class weight_survey {
    using value = typename Numbers::value_type;

public:
    explicit weight_survey(const weighted_graph<Numbers>& input)
        : input_(input), whole_(detail::has_whole_weights(input.graph)),
          longest_(heaviest() * size())
    {
        for (const auto& potential : input.potentials)
            depth_ = (std::max)(depth_, detail::magnitude(potential));
    }

    vertex size() const { return input_.graph.size(); }
    bool is_whole() const { return whole_; }
    bool is_reweighted() const { return !input_.potentials.empty(); }
    long double heaviest() const { return static_cast<long double>(input_.heaviest); }

    /// Returns the magnitude of the lowest potential.
    long double depth() const { return depth_; }

    /// Whether the lengths of all arcs and shortest paths are sure to be below `limit`.
    template <class Limit>
    bool stays_below(Limit limit) const
    {
        const long double room = static_cast<long double>(limit) * (1 - margin) - depth_;
        while (longest_ >= room && heaviest() < room && tighten()) {
        }
        return longest_ < room;
    }

    /// Like `stays_below`, but only for the paths whose distance is at most `limit`. An arc heavier
    /// than `limit + 2 * depth()` lies on none of them, so a few huge weights do not spoil the
    /// answer.
    bool short_paths_stay_below(long double limit) const
    {
        return stays_below(limit) ||
               sum_of_heaviest(2 * (limit + depth_), {}) + depth_ < limit * (1 - margin);
    }

private:
    /// The fraction of a limit that is held back, to cover the rounding of the bounds themselves.
    static constexpr long double margin = 1e-6L;

    /// Tries the next bound. Returns false if none is left.
    BOOST_NOINLINE bool tighten() const
    {
        if (bounds_tried_ == 2)
            return false;
        const long double bound =
            bounds_tried_++ == 0 ? sum_of_heaviest(heaviest(), {}) : bound_through_hub();
        longest_ = (std::max)((std::min)(longest_, bound), heaviest());
        return true;
    }

    /// Returns zero for a negative weight. A negative integer is stored as a large unsigned one,
    /// and is recognised by being above the heaviest weight.
    value positive_part(value weight) const
    {
        return weight > value(0) && weight <= input_.heaviest ? weight : value(0);
    }

    /// Sums the heaviest weight out of each vertex, which bounds every shortest path, since that
    /// leaves a vertex at most once. Ignores weights above `most` and vertices marked in `skip`.
    long double sum_of_heaviest(long double most, const std::vector<char>& skip) const
    {
        const value cap = most < heaviest() ? static_cast<value>(most) : input_.heaviest;
        long double sum = 0;
        for (vertex u = 0; u < size(); ++u) {
            if (!skip.empty() && skip[u])
                continue;
            value longest = 0;
            for (const arc<value>& a : input_.graph.out(u))
                longest = (std::max)(longest, a.weight <= cap ? a.weight : value(0));
            sum += static_cast<long double>(longest);
        }
        return sum;
    }

    /// Takes the vertex with the most arcs as a hub, and calls a vertex inside if it reaches the
    /// hub and is reached by it. From its first vertex inside to its last, a shortest path is no
    /// longer than any way through the hub. The rest of it is one arc from that last vertex, and
    /// arcs from vertices outside. The ways need not be shortest, so a sample of the arcs is enough
    /// to find them.
    long double bound_through_hub() const
    {
        constexpr std::size_t arcs_per_vertex = 16;
        const compact_graph<value>& g = input_.graph;
        std::vector<char> inside = detail::filled<char>(size(), true);
        vertex hub = 0;
        for (vertex u = 0; u < size(); ++u)
            hub = g.out(u).size() > g.out(hub).size() ? u : hub;
        compact_graph<value> few;
        for (vertex u = 0; u < size(); ++u) {
            const auto arcs = g.out(u);
            const std::size_t stride = u == hub ? 1 : arcs.size() / arcs_per_vertex + 1;
            for (std::size_t i = u % stride; i < arcs.size(); i += stride)
                few.add_arc(arcs.first[i].target, arcs.first[i].weight);
            few.close_vertex();
        }
        const long double there_and_back =
            tree_depth(few, hub, inside) + tree_depth(detail::reversed(few), hub, inside);
        return there_and_back + heaviest() + sum_of_heaviest(heaviest(), inside);
    }

    /// Returns the greatest length of a path in the breadth-first tree from `root`, and clears
    /// `inside` for the vertices that the tree does not reach.
    BOOST_NOINLINE long double tree_depth(const compact_graph<value>& g, vertex root,
                                          std::vector<char>& inside) const
    {
        const buffer<long double> length(size());
        long double depth = length[root] = 0;
        breadth_first_search search(size());
        search.start(root);
        search.run([&](vertex u) {
            depth = (std::max)(depth, length[u]);
            search.follow(g.out(u), [&](const arc<value>& a) {
                length[a.target] = length[u] + static_cast<long double>(positive_part(a.weight));
                return true;
            });
        });
        for (vertex v = 0; v < size(); ++v)
            inside[v] = inside[v] && search.has_reached(v);
        return depth;
    }

    const weighted_graph<Numbers>& input_;
    bool whole_;
    long double depth_ = 0;
    /// The best bound so far: no weight or distance is greater.
    mutable long double longest_;
    mutable int bounds_tried_ = 0;
};

}} // namespace boost_ext::detail

#endif
