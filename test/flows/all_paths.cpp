// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

// Betweenness and loads against a list of all paths, on tiny graphs.

#include "flows.hpp"

#include <limits>

BOOST_AUTO_TEST_SUITE(all_paths)

using namespace flows;

bool holds(const indices& list, std::size_t v)
{
    return std::count(list.begin(), list.end(), v) != 0;
}

/// Gives each edge on a cycle of zero a tiny weight, so that the paths with the fewest are
/// shortest.
problem with_zeros_raised(problem p)
{
    const std::size_t n = p.list.size;
    auto is_free = square<char>(n);
    for (const auto& e : p.list.edges) {
        if (e.weight == 0 && !holds(p.terminals, e.from) && !holds(p.terminals, e.to)) {
            is_free[e.from][e.to] = 1;
            is_free[e.to][e.from] = is_free[e.to][e.from] || p.undirected;
        }
    }
    for (std::size_t via = 0; via < n; ++via)
        for (std::size_t u = 0; u < n; ++u)
            for (std::size_t v = 0; v < n; ++v)
                is_free[u][v] = is_free[u][v] || (is_free[u][via] && is_free[via][v]);
    for (auto& e : p.list.edges)
        e.weight = e.weight == 0 && is_free[e.to][e.from] ? 1.0 / 1024 : e.weight;
    return p;
}

/// Tries every simple path between two vertices, and keeps the shortest.
class path_lister {
public:
    struct path {
        indices vertices;
        indices edges;
    };

    std::vector<path> shortest;
    double least = std::numeric_limits<double>::max(); ///< Their length.

    path_lister(const problem& p, std::size_t from, std::size_t to)
        : problem_(p), to_(to), now_{{from}, {}}
    {
        extend(0);
    }

private:
    void extend(double length) // NOLINT(misc-no-recursion)
    {
        const std::size_t u = now_.vertices.back();
        if (u == to_) {
            if (length < least)
                shortest.clear();
            if (length <= least)
                shortest.push_back(now_);
            least = std::min(least, length);
            return;
        }
        if (!now_.edges.empty() && holds(problem_.terminals, u))
            return;
        for (std::size_t i = 0; i < problem_.list.edges.size(); ++i) {
            const auto& e = problem_.list.edges[i];
            const std::size_t v = e.from == u                        ? e.to
                                  : e.to == u && problem_.undirected ? e.from
                                                                     : u;
            if (holds(now_.vertices, v) || !is_edge(e.weight))
                continue;
            now_.vertices.push_back(v);
            now_.edges.push_back(i);
            extend(length + e.weight);
            now_.vertices.pop_back();
            now_.edges.pop_back();
        }
    }

    static bool is_edge(double weight) { return weight < std::numeric_limits<double>::max(); }

    const problem& problem_;
    std::size_t to_;
    path now_;
};

result listed_flows(const problem& given, const matrix<double>& demand)
{
    const problem p = with_zeros_raised(given);
    result sums{numbers(p.list.size), numbers(p.list.edges.size())};
    for (std::size_t i = 0; i < p.sources.size(); ++i) {
        for (std::size_t j = 0; j < p.targets.size(); ++j) {
            const path_lister lister(p, p.sources[i], p.targets[j]);
            // The tiny weights that stand in for zeros do not count against the limit.
            if (std::floor(lister.least) > p.limit)
                continue;
            const auto& paths = lister.shortest;
            sums.stranded += paths.empty() ? demand[i][j] : 0;
            for (const auto& path : paths) {
                const double flow = demand[i][j] / static_cast<double>(paths.size());
                for (const std::size_t e : path.edges)
                    sums.by_edge[e] += flow;
                for (std::size_t stop = 1; stop + 1 < path.vertices.size(); ++stop)
                    sums.by_vertex[path.vertices[stop]] += flow;
            }
        }
    }
    return sums;
}

result listed_scores(const problem& p)
{
    result scored =
        listed_flows(p, {p.sources.size(), numbers(p.targets.size(), p.undirected ? 0.5 : 1)});
    scored.stranded = 0;
    return scored;
}

/// With loops, parallel and missing edges, many ties, and weights of zero, which may form cycles.
problem tiny_problem(families& make, std::size_t kind)
{
    const std::size_t n = 1 + make.below(8);
    problem p{{n, {}}, kind % 2 == 0};
    for (std::size_t count = make.below(2 * n + 4); count != 0; --count) {
        const std::size_t u = make.below(n);
        const std::size_t v = make.below(n);
        const double weight = kind % 3 == 0 ? 1 : 1 + static_cast<double>(make.below(3));
        const bool is_zero = kind % 11 < 5 && make.below(2) == 0;
        p.list.edges.push_back({u, v,
                                make.below(20) == 0 ? std::numeric_limits<double>::max()
                                : is_zero           ? 0
                                                    : weight});
    }
    if (kind % 8 == 1)
        for (auto& e : p.list.edges)
            e = {std::min(e.from, e.to), std::max(e.from, e.to), e.weight};
    if (kind % 5 < 2)
        p.terminals = pick(make, 1 + n / 3, n);
    if (kind % 7 < 3)
        p.sources = pick(make, make.below(40), n);
    return p;
}

BOOST_AUTO_TEST_CASE(give_the_same_scores_and_loads)
{
    families make(1);
    for (std::size_t kind = 0; kind < 840; ++kind) {
        BOOST_TEST_INFO_SCOPE("kind " << kind);
        problem p = tiny_problem(make, kind);
        const result scored = listed_scores(p);
        const problem for_scores = p;
        p.targets = pick(make, make.below(12), p.list.size);
        const matrix<double> demand = random_demand(make, p);
        result loaded = listed_flows(p, demand);
        loaded.by_vertex.clear();

        // Sevenths are rounded, so their ties and their zeros take other ways.
        const double divisor = kind % 13 < 5 ? 7 : 1;
        on_each_route(
            [&](const route& way) {
                BOOST_CHECK(agree(scores(divided(for_scores, divisor), way), scored));
                BOOST_CHECK(agree(loads(divided(p, divisor), demand, way), loaded));
            },
            routes_of_each_method(make));
    }
}

BOOST_AUTO_TEST_CASE(give_the_same_scores_within_a_limit_and_to_chosen_targets)
{
    families make(2);
    for (std::size_t kind = 0; kind < 600; ++kind) {
        BOOST_TEST_INFO_SCOPE("kind " << kind);
        problem p = tiny_problem(make, kind);
        if (make.below(4) != 0)
            p.limit = 0.5 * static_cast<double>(make.below(12));
        if (make.below(2) != 0)
            p.targets = pick(make, make.below(12), p.list.size);
        const result scored = listed_scores(p);
        const problem given = divided(p, numbers{1, 10, 7}[make.below(3)]);
        on_each_route([&](const route& way) { BOOST_CHECK(agree(scores(given, way), scored)); },
                      routes_of_each_method(make));
    }
}

BOOST_AUTO_TEST_SUITE_END()
