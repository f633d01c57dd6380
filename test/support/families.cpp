// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "families.hpp"

#include <algorithm>
#include <climits>
#include <cmath>
#include <map>
#include <numeric>
#include <utility>

namespace support {
namespace {

void link(int_graph& g, std::size_t u, std::size_t v, int weight)
{
    g.edges.push_back({u, v, weight});
    g.edges.push_back({v, u, weight});
}

template <class Point>
double distance(const Point& a, const Point& b)
{
    return std::hypot(a.x - b.x, a.y - b.y);
}

template <class Weigh>
int_graph complete(std::size_t n, Weigh weigh)
{
    int_graph g{n, {}};
    g.edges.reserve(n * n);
    for (std::size_t u = 0; u < n; ++u)
        for (std::size_t v = 0; v < n; ++v)
            if (u != v)
                g.edges.push_back({u, v, weigh(u, v)});
    return g;
}

double squared_distance(const std::vector<double>& a, const std::vector<double>& b)
{
    double sum = 0;
    for (std::size_t i = 0; i < a.size(); ++i)
        sum += (a[i] - b[i]) * (a[i] - b[i]);
    return sum;
}

real_graph all_pairs(const matrix<double>& at, int power)
{
    real_graph g{at.size(), {}};
    for (std::size_t u = 0; u < at.size(); ++u)
        for (std::size_t v = u + 1; v < at.size(); ++v)
            g.edges.push_back({u, v, std::pow(squared_distance(at[u], at[v]), power / 2.0)});
    return g;
}

/// The first and last vertex of a path with the most edges in an acyclic graph.
std::pair<std::size_t, std::size_t> ends_of_longest_path(const int_graph& dag)
{
    matrix<std::size_t> successors(dag.size);
    std::vector<std::size_t> unvisited_predecessors(dag.size);
    for (const auto& e : dag.edges) {
        successors[e.from].push_back(e.to);
        ++unvisited_predecessors[e.to];
    }
    // A vertex joins the queue when its deepest predecessor leaves it, so the queue is in order of
    // depth. Each entry holds the two ends of a longest path to its vertex.
    std::vector<std::pair<std::size_t, std::size_t>> queue;
    for (std::size_t v = 0; v < dag.size; ++v)
        if (unvisited_predecessors[v] == 0)
            queue.emplace_back(v, v);
    for (std::size_t head = 0; head < queue.size(); ++head) {
        const std::pair<std::size_t, std::size_t> path = queue[head];
        for (const std::size_t v : successors[path.second])
            if (--unvisited_predecessors[v] == 0)
                queue.emplace_back(path.first, v);
    }
    return queue.back();
}

} // namespace

template <class Weight>
edge_list<Weight> families::shuffled(edge_list<Weight> g)
{
    std::vector<std::size_t> name(g.size);
    std::iota(name.begin(), name.end(), std::size_t{0});
    for (std::size_t i = g.size; i > 1; --i)
        std::swap(name[i - 1], name[below(i)]);
    for (auto& e : g.edges)
        e = {name[e.from], name[e.to], e.weight};
    // As a file would list them. Edges added in any other order scatter BGL's memory.
    std::stable_sort(g.edges.begin(), g.edges.end(),
                     [](const auto& a, const auto& b) { return a.from < b.from; });
    return g;
}

template int_graph families::shuffled(int_graph);
template real_graph families::shuffled(real_graph);

int_graph families::complete_uniform(std::size_t n)
{
    return complete(n, [&](std::size_t, std::size_t) { return weight(); });
}

int_graph families::complete_geometric(std::size_t n, int power)
{
    const std::vector<point> at = points(n);
    return complete(n, [&](std::size_t u, std::size_t v) {
        return 1 + static_cast<int>(heaviest_ * std::pow(distance(at[u], at[v]), power));
    });
}

int_graph families::complete_dag(std::size_t n)
{
    int_graph g = complete_uniform(n);
    g.edges.erase(
        std::remove_if(g.edges.begin(), g.edges.end(), [](const auto& e) { return e.from > e.to; }),
        g.edges.end());
    return shuffled(std::move(g));
}

int_graph families::random(std::size_t n, std::size_t degree)
{
    int_graph g{n, {}};
    for (std::size_t i = 0; i < n * degree; ++i)
        g.edges.push_back({below(n), below(n), weight()});
    return shuffled(std::move(g));
}

int_graph families::random_dag(std::size_t n, std::size_t degree)
{
    int_graph g{n, {}};
    for (const auto& e : random(n, degree).edges)
        if (e.from != e.to)
            g.edges.push_back({std::min(e.from, e.to), std::max(e.from, e.to), e.weight});
    return shuffled(std::move(g));
}

int_graph families::citations(std::size_t n, std::size_t references)
{
    int_graph g{n, {}};
    std::vector<std::size_t> cited{0};
    for (std::size_t v = 1; v < n; ++v) {
        for (std::size_t i = 0; i < references; ++i) {
            cited.push_back(cited[below(cited.size())]);
            g.edges.push_back({v, cited.back(), weight()});
        }
        cited.push_back(v);
    }
    return shuffled(std::move(g));
}

int_graph families::grid(std::size_t side)
{
    int_graph g{side * side, {}};
    for (std::size_t v = 0; v < g.size; ++v) {
        if (v % side + 1 < side)
            link(g, v, v + 1, weight());
        if (v + side < g.size)
            link(g, v, v + side, weight());
    }
    return shuffled(std::move(g));
}

int_graph families::one_way_grid(std::size_t side)
{
    int_graph g{side * side, {}};
    for (std::size_t v = 0; v < g.size; ++v) {
        if (v % side + 1 < side)
            g.edges.push_back({v, v + 1, weight()});
        if (v + side < g.size)
            g.edges.push_back({v, v + side, weight()});
    }
    return shuffled(std::move(g));
}

int_graph families::road_like(std::size_t n)
{
    return shuffled(road_like_by_rows(n));
}

int_graph families::road_like_by_rows(std::size_t n)
{
    const auto side = static_cast<std::size_t>(std::ceil(std::sqrt(static_cast<double>(n))));
    const auto place = [&](std::size_t cell) {
        return static_cast<double>(cell) + 0.8 * fraction();
    };
    std::vector<point> at(n);
    for (std::size_t v = 0; v < n; ++v)
        at[v] = {place(v % side), place(v / side)};
    int_graph g{n, {}};
    const auto street = [&](std::size_t u, std::size_t v, bool fast) {
        if (fast || below(3) != 0)
            link(g, u, v,
                 1 + static_cast<int>(heaviest_ * distance(at[u], at[v]) / (fast ? 4 : 2)));
    };
    for (std::size_t v = 0; v < n; ++v) {
        if (v % side + 1 < side && v + 1 < n)
            street(v, v + 1, v / side % 16 == 0);
        if (v + side < n)
            street(v, v + side, v % side % 16 == 0);
    }
    return g;
}

int_graph families::scale_free(std::size_t n, std::size_t links)
{
    int_graph g{n, {}};
    for (std::size_t v = 1; v < n; ++v) {
        const std::size_t earlier = g.edges.size();
        for (std::size_t i = 0; i < links; ++i) {
            const std::size_t u = earlier == 0 ? 0 : g.edges[below(earlier)].from;
            link(g, u, v, weight());
        }
    }
    return shuffled(std::move(g));
}

int_graph families::small_world(std::size_t n, std::size_t reach)
{
    int_graph g{n, {}};
    for (std::size_t u = 0; u < n; ++u) {
        for (std::size_t step = 1; step <= reach; ++step) {
            const std::size_t v = below(10) == 0 ? below(n) : (u + step) % n;
            link(g, u, v, weight());
        }
    }
    return shuffled(std::move(g));
}

int_graph families::tree_like(std::size_t n)
{
    return tree_with_more_edges(n, n / 50);
}

int_graph families::near_tree(std::size_t n)
{
    return tree_with_more_edges(n, n / 4);
}

int_graph families::tree_of_cliques(std::size_t n, std::size_t clique_size)
{
    int_graph g{n, {}};
    for (std::size_t v = 1; v < n; ++v) {
        for (std::size_t u = v - v % clique_size; u < v; ++u)
            link(g, u, v, weight());
        if (v % clique_size == 0) {
            const std::size_t earlier = below(v);
            link(g, earlier, v, weight());
        }
    }
    return shuffled(std::move(g));
}

int_graph families::tree_with_more_edges(std::size_t n, std::size_t more)
{
    int_graph g{n, {}};
    for (std::size_t i = 1; i < n + more; ++i) {
        const std::size_t v = i < n ? i : 1 + below(n - 1);
        const std::size_t u = below(v);
        link(g, u, v, weight());
    }
    return shuffled(std::move(g));
}

int_graph families::nearest_neighbors(std::size_t n, std::size_t k)
{
    const std::vector<point> at = points(n);
    int_graph g{n, {}};
    std::vector<std::pair<double, std::size_t>> others(n);
    for (std::size_t u = 0; u < n; ++u) {
        for (std::size_t v = 0; v < n; ++v)
            others[v] = {distance(at[u], at[v]), v};
        const std::size_t count = std::min(k + 1, n);
        std::partial_sort(others.begin(), others.begin() + static_cast<std::ptrdiff_t>(count),
                          others.end());
        for (std::size_t i = 1; i < count; ++i)
            g.edges.push_back(
                {u, others[i].second, 1 + static_cast<int>(10.0 * heaviest_ * others[i].first)});
    }
    return g;
}

int_graph families::many_components(std::size_t n, std::size_t component_size)
{
    int_graph g{n, {}};
    for (std::size_t first = 0; first < n; first += component_size)
        for (const auto& e : random(std::min(component_size, n - first), 4).edges)
            g.edges.push_back({first + e.from, first + e.to, e.weight});
    return shuffled(std::move(g));
}

int_graph families::chain_of_cliques(std::size_t count, std::size_t clique_size)
{
    int_graph g{count * clique_size, {}};
    for (std::size_t first = 0; first < g.size; first += clique_size) {
        if (first > 0)
            link(g, first - 1, first, 1);
        for (std::size_t u = first; u < first + clique_size; ++u)
            for (std::size_t v = first; v < u; ++v)
                link(g, u, v, 1);
    }
    return shuffled(std::move(g));
}

real_graph families::rolled_sheet(std::size_t n, std::size_t k)
{
    const matrix<double> at = points_on_sheet(n);
    std::map<std::pair<std::size_t, std::size_t>, double> pairs;
    std::vector<std::pair<double, std::size_t>> others(n);
    for (std::size_t u = 0; u < n; ++u) {
        for (std::size_t v = 0; v < n; ++v)
            others[v] = {std::sqrt(squared_distance(at[u], at[v])), v};
        const std::size_t count = std::min(k + 1, n);
        std::partial_sort(others.begin(), others.begin() + static_cast<std::ptrdiff_t>(count),
                          others.end());
        for (std::size_t i = 1; i < count; ++i)
            pairs[std::minmax(u, others[i].second)] = others[i].first;
    }
    real_graph g{n, {}};
    for (const auto& pair : pairs)
        g.edges.push_back({pair.first.first, pair.first.second, pair.second});
    return g;
}

real_graph families::triangle_mesh(std::size_t side)
{
    real_graph g{side * side, {}};
    std::vector<point> at;
    for (std::size_t y = 0; y < side; ++y)
        for (std::size_t x = 0; x < side; ++x)
            at.push_back({static_cast<double>(x) + 0.6 * fraction(),
                          static_cast<double>(y) + 0.6 * fraction()});
    const auto join = [&](std::size_t u, std::size_t v) {
        g.edges.push_back({u, v, distance(at[u], at[v])});
    };
    for (std::size_t v = 0; v < g.size; ++v) {
        const bool right = v % side + 1 < side;
        const bool down = v + side < g.size;
        if (right)
            join(v, v + 1);
        if (down)
            join(v, v + side);
        if (right && down)
            below(2) == 0 ? join(v, v + side + 1) : join(v + 1, v + side);
    }
    return shuffled(std::move(g));
}

real_graph families::lattice(std::size_t side)
{
    real_graph g{side * side * side, {}};
    for (std::size_t v = 0; v < g.size; ++v)
        for (std::size_t step = 1; step < g.size; step *= side)
            if (v / step % side + 1 < side)
                g.edges.push_back({v, v + step, 1 + fraction()});
    return shuffled(std::move(g));
}

real_graph families::complete_random(std::size_t n)
{
    return reweighted<double>(all_pairs(matrix<double>(n), 1),
                              [&](const auto&) { return fraction(); });
}

real_graph families::complete_on_sheet(std::size_t n, int power)
{
    return all_pairs(points_on_sheet(n), power);
}

real_graph families::complete_in_clusters(std::size_t n, std::size_t dimensions, int power)
{
    return all_pairs(points_in_clusters(n, dimensions, 3), power);
}

real_graph families::correlations(std::size_t n)
{
    matrix<double> series = points_in_clusters(n, 30, 1);
    for (std::vector<double>& x : series) {
        const double length = std::sqrt(squared_distance(x, std::vector<double>(x.size())));
        for (double& value : x)
            value /= length;
    }
    return all_pairs(series, 2);
}

int_graph families::social(std::size_t n)
{
    constexpr std::size_t group = 12;
    int_graph g{n, {}};
    for (std::size_t u = 0; u < n; ++u)
        for (std::size_t v = 0; v < u; ++v)
            if (u / group == v / group ? below(3) != 0 : below(n) < 4)
                g.edges.push_back({u, v, 1});
    return shuffled(std::move(g));
}

int_graph families::with_negative_weights(int_graph g)
{
    std::vector<int> potential(g.size);
    std::generate(potential.begin(), potential.end(), [&] { return weight(); });
    for (auto& e : g.edges)
        e.weight += potential[e.from] - potential[e.to];
    return g;
}

int_graph families::with_back_edge(int_graph dag)
{
    const std::pair<std::size_t, std::size_t> ends = ends_of_longest_path(dag);
    dag.edges.push_back({ends.second, ends.first, weight()});
    return dag;
}

std::vector<families::point> families::points(std::size_t n)
{
    std::vector<point> result(n);
    std::generate(result.begin(), result.end(), [&] { return point{fraction(), fraction()}; });
    return result;
}

matrix<double> families::points_on_sheet(std::size_t n)
{
    matrix<double> at;
    for (const point& p : points(n)) {
        const double turn = 4.7 * (1 + 2 * p.x);
        at.push_back({turn * std::cos(turn), 21 * p.y, turn * std::sin(turn)});
    }
    return at;
}

matrix<double> families::points_in_clusters(std::size_t n, std::size_t dimensions, double scatter)
{
    // Box and Muller's method, since the standard's distributions differ between libraries.
    const auto scattered = [&](std::vector<double> x, double deviation) {
        for (double& value : x) {
            const double radius = std::sqrt(-2 * std::log(1 - fraction()));
            value += deviation * radius * std::cos(2 * std::acos(-1.0) * fraction());
        }
        return x;
    };
    matrix<double> centres(10);
    std::generate(centres.begin(), centres.end(),
                  [&] { return scattered(std::vector<double>(dimensions), scatter); });
    matrix<double> at(n);
    std::generate(at.begin(), at.end(),
                  [&] { return scattered(centres[below(centres.size())], 1); });
    return at;
}

} // namespace support
