// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_TEST_SUPPORT_SHAPES_HPP
#define BOOST_EXT_TEST_SUPPORT_SHAPES_HPP

#include "families.hpp"

#include <algorithm>
#include <functional>
#include <string>
#include <vector>

// Regular graphs, on which a careless stage takes quadratic time. Each has O(n) edges.

namespace support {

struct shape {
    std::string name;
    std::function<int_graph(std::size_t)> make;
};

inline int_graph star(std::size_t n, const std::function<int(int)>& weigh)
{
    int_graph g{n, {}};
    for (std::size_t v = 1; v < n; ++v)
        g.edges.push_back({0, v, weigh(static_cast<int>(v))});
    return both_ways(g);
}

inline int_graph chain(std::size_t n, int forward, int back)
{
    int_graph g{n, {}};
    for (std::size_t v = 0; v + 1 < n; ++v)
        g.edges.insert(g.edges.end(), {{v, v + 1, forward}, {v + 1, v, back}});
    return g;
}

inline int_graph backwards(int_graph g)
{
    for (auto& e : g.edges)
        e = {g.size - 1 - e.from, g.size - 1 - e.to, e.weight};
    return g;
}

inline int_graph side_by_side(const std::vector<int_graph>& parts)
{
    int_graph all;
    for (const int_graph& part : parts) {
        for (const auto& e : part.edges)
            all.edges.push_back({all.size + e.from, all.size + e.to, e.weight});
        all.size += part.size;
    }
    return all;
}

/// Adds a vertex with the number 0, and joins it to every `step`th vertex by the heaviest weight.
inline int_graph with_hub(const int_graph& plain, std::size_t step, bool has_arcs_out,
                          bool has_arcs_in)
{
    int_graph g = side_by_side({{1, {}}, plain});
    int weight = 0;
    for (const auto& e : plain.edges)
        weight = std::max(weight, e.weight);
    for (std::size_t v = 1; v < g.size; v += step) {
        if (has_arcs_out)
            g.edges.push_back({0, v, weight});
        if (has_arcs_in)
            g.edges.push_back({v, 0, weight});
    }
    return g;
}

constexpr int horizon = 1 << 24;

/// In each, O(n) pairs lie within `horizon`.
inline std::vector<shape> hubs_and_chains()
{
    const auto in_cliques = [](int_graph g) {
        // Dense enough for edges to hide.
        for (std::size_t v = 3; v < g.size; ++v)
            for (std::size_t u = std::max<std::size_t>(v / 40 * 40, 3); u < v; ++u)
                g.edges.insert(g.edges.end(), {{u, v, horizon}, {v, u, horizon}});
        return g;
    };
    const auto rising = [](std::size_t n) {
        return star(n, [](int v) { return horizon / 2 + v; });
    };
    return {
        {"star, equal weights", [](std::size_t n) { return star(n, [](int) { return horizon; }); }},
        {"star, rising weights", rising},
        {"star, falling weights",
         [](std::size_t n) { return star(n, [](int v) { return horizon - v; }); }},
        {"star among cliques", [=](std::size_t n) { return in_cliques(rising(n)); }},
        {"the same on a weightless cycle",
         [=](std::size_t n) {
             int_graph g = in_cliques(rising(n));
             g.edges.insert(g.edges.end(), {{0, 1, 0}, {1, 2, 0}, {2, 0, 0}});
             return g;
         }},
        {"two hubs",
         [=](std::size_t n) {
             int_graph g = rising(n);
             for (const auto& e : backwards(rising(n)).edges)
                 g.edges.push_back(e);
             return g;
         }},
        {"star with parallel edges",
         [=](std::size_t n) {
             int_graph g = star(n, [](int v) { return v == 1 ? 1 : horizon; });
             g.edges.insert(g.edges.end(), n, {0, 1, 0});
             return g;
         }},
        {"chain", [](std::size_t n) { return chain(n, horizon / 4, horizon / 4); }}};
}

/// Time lags, with long chains of negative weights.
inline std::vector<shape> schedules()
{
    const auto plain = [](std::size_t n) {
        int_graph g = chain(n, -1, 2);
        g.edges.insert(g.edges.begin(), {0, n - 1, 5});
        return g;
    };
    const auto with_hub = [](std::size_t n) {
        int_graph g = chain(n / 2, -1, 2);
        g.size = n;
        for (std::size_t v = 0; v + 1 < n / 2; ++v)
            g.edges.insert(g.edges.end(), {{v, n - 1, 0}, {n - 1, n / 2 + v, 1}});
        return g;
    };
    const auto uphill = [](std::size_t n) {
        int_graph g = chain(n, 1, 1);
        g.edges[0].weight = -static_cast<int>(n);
        g.edges[1].weight = static_cast<int>(n);
        return g;
    };
    const auto shuffle = [](const int_graph& g) { return families(1).shuffled(g); };
    return {{"schedule", plain},
            {"schedule, backwards", [=](std::size_t n) { return backwards(plain(n)); }},
            {"schedule, shuffled", [=](std::size_t n) { return shuffle(plain(n)); }},
            {"schedule with a hub, shuffled", [=](std::size_t n) { return shuffle(with_hub(n)); }},
            {"one deep edge, shuffled", [=](std::size_t n) { return shuffle(uphill(n)); }}};
}

} // namespace support

#endif
