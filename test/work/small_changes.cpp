// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

// No plan may hang on a graph's numbering or on a small addition to it. So for each family of
// graphs and each entry point, each change below must keep the work within a small factor.

#include "counted_calls.hpp"

#include <support/shapes.hpp>

#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <cmath>
#include <numeric>

BOOST_AUTO_TEST_SUITE(small_changes, *boost::unit_test::label("long"))

using namespace support;
using namespace work;

std::size_t side_for(std::size_t n)
{
    return static_cast<std::size_t>(std::sqrt(n));
}

int_graph in_thousandths(const real_graph& g)
{
    return both_ways(reweighted<int>(g, [](const auto& e) { return 1 + 1000 * e.weight; }));
}

std::vector<shape> all_families()
{
    using std::size_t;
    return {
        {"grid", [](size_t n) { return families(1).grid(side_for(n)); }},
        {"one-way grid", [](size_t n) { return families(2).one_way_grid(side_for(n)); }},
        {"roads", [](size_t n) { return families(3).road_like_by_rows(n); }},
        {"mesh", [](size_t n) { return in_thousandths(families(4).triangle_mesh(side_for(n))); }},
        {"rolled sheet", [](size_t n) { return in_thousandths(families(5).rolled_sheet(n, 8)); }},
        {"random", [](size_t n) { return families(6).random(n, 5); }},
        {"scale-free", [](size_t n) { return families(7).scale_free(n, 3); }},
        {"small world", [](size_t n) { return families(8).small_world(n, 3); }},
        {"near-tree", [](size_t n) { return families(9).near_tree(n); }},
        {"cliques", [](size_t n) { return families(10).tree_of_cliques(n, 20); }},
        {"random DAG", [](size_t n) { return families(11).random_dag(n, 6); }},
        {"citations", [](size_t n) { return families(12).citations(n, 3); }},
        {"components", [](size_t n) { return families(13).many_components(n, 40); }},
        {"complete", [](size_t n) { return families(14).complete_uniform(4 * side_for(n)); }},
        {"hops", [](size_t n) { return families(15, 1).scale_free(n, 4); }},
        {"schedule",
         [](size_t n) { return families(16).with_negative_weights(families(16).road_like(n)); }}};
}

problem with_chosen(int_graph g)
{
    problem p{std::move(g), indices(48)};
    families pick(1);
    std::generate(p.chosen.begin(), p.chosen.end(), [&] { return pick.below(p.graph.size); });
    return p;
}

/// Gives vertex v the number `number(v)`, in a graph of this size.
template <class Number>
problem renumbered(problem p, std::size_t size, Number number)
{
    p.graph.size = size;
    for (auto& e : p.graph.edges)
        e = {number(e.from), number(e.to), e.weight};
    std::transform(p.chosen.begin(), p.chosen.end(), p.chosen.begin(), number);
    return p;
}

problem reversed(const problem& p)
{
    const std::size_t n = p.graph.size;
    return renumbered(p, n, [&](std::size_t v) { return n - 1 - v; });
}

problem shuffled(const problem& p)
{
    indices numbers(p.graph.size);
    std::iota(numbers.begin(), numbers.end(), 0);
    families pick(2);
    for (std::size_t v = 1; v < numbers.size(); ++v)
        std::swap(numbers[v], numbers[pick.below(v + 1)]);
    return renumbered(p, numbers.size(), [&](std::size_t v) { return numbers[v]; });
}

problem sorted(problem p)
{
    std::sort(p.chosen.begin(), p.chosen.end());
    return p;
}

problem falling(problem p)
{
    std::sort(p.chosen.rbegin(), p.chosen.rend());
    return p;
}

/// The new vertex is one of the chosen.
problem with_chosen_hub(problem p, bool has_arcs_out, bool has_arcs_in)
{
    p.graph = with_hub(p.graph, 10, has_arcs_out, has_arcs_in);
    for (std::size_t& v : p.chosen)
        ++v;
    p.chosen.front() = 0;
    return p;
}

problem beside(problem first, const problem& second)
{
    for (const std::size_t v : second.chosen)
        first.chosen.push_back(first.graph.size + v);
    first.graph = side_by_side({first.graph, second.graph});
    first.core_bytes += second.core_bytes;
    return first;
}

/// Changes one graph in every way, for one entry point.
class trial {
public:
    trial(const entry_point& call, int_graph g)
        : call_(call), plain_(with_chosen(std::move(g))), effort_(call.count(plain_))
    {
    }

    void change_the_numbers() const
    {
        check_both_ways("reversed", reversed(plain_));
        check_both_ways("shuffled", shuffled(plain_));
        check_both_ways("chosen in rising order", sorted(plain_));
    }

    void add_hubs() const
    {
        check("a source", with_chosen_hub(plain_, true, false), effort_);
        check("a sink", with_chosen_hub(plain_, false, true), effort_);
    }

    void add_unused_vertices(std::size_t factor) const
    {
        const std::size_t size = factor * plain_.graph.size;
        const problem late =
            renumbered(plain_, size, [&](std::size_t v) { return size - plain_.graph.size + v; });
        const effort allowed = effort_ + without_edges(late);
        check("unused vertices first", late, allowed);
        check("unused vertices between",
              renumbered(plain_, size, [&](std::size_t v) { return factor * v; }), allowed);
    }

    void add_component(const std::string& name, const trial& other) const
    {
        const problem both = beside(plain_, other.plain_);
        const effort allowed = effort_ + other.effort_ + without_edges(both);
        check(name + " after it", sorted(both), allowed);
        check(name + " before it", falling(reversed(both)), allowed);
    }

    void make_the_weights_equal() const
    {
        problem equal = plain_;
        for (auto& e : equal.graph.edges)
            e.weight = 1;
        check("equal weights", call_.count(equal), effort_, equal_weights_factor);
    }

private:
    static constexpr double renumbering_factor = 1.5;
    /// One arc without a reverse already doubles the work on a symmetric graph.
    static constexpr double small_factor = 4;
    /// A step of the breadth-first search is much shorter than one with vectors. And the edges of a
    /// clique are all essential if they are equal, but few of them are if they are random.
    static constexpr double equal_weights_factor = 2.5;

    /// The work that a result of this size takes in any case.
    effort without_edges(const problem& p) const
    {
        return call_.count({{p.graph.size, {}}, p.chosen, p.core_bytes});
    }

    /// A step and a few words for each vertex and edge count as nothing.
    void check(const std::string& change, const effort& found, const effort& allowed,
               double factor) const
    {
        const auto size = static_cast<double>(plain_.graph.size + plain_.graph.edges.size());
        BOOST_TEST_INFO_SCOPE(change);
        BOOST_TEST(found.steps <= factor * (allowed.steps + size));
        BOOST_TEST(found.bytes <= small_factor * (allowed.bytes + 64 * size));
    }

    void check(const std::string& change, const problem& changed, const effort& allowed) const
    {
        check(change, call_.count(changed), allowed, small_factor);
    }

    void check_both_ways(const std::string& change, const problem& changed) const
    {
        const effort found = call_.count(changed);
        check(change, found, effort_, renumbering_factor);
        check("no longer " + change, effort_, found, renumbering_factor);
    }

    const entry_point& call_;
    problem plain_;
    effort effort_;
};

void try_all_changes(const std::vector<entry_point>& calls, std::size_t size, std::size_t unused)
{
    for (const shape& family : all_families()) {
        const int_graph g = family.make(size);
        for (const entry_point& call : calls) {
            BOOST_TEST_INFO_SCOPE(call.name << " on " << family.name);
            if ((call.name.find("nearest") == 0 || call.name.find("betweenness") == 0 ||
                 call.name == "loads" || call.name == "summaries") &&
                has_negative_weight(g))
                continue;
            const trial plain(call, g);
            plain.change_the_numbers();
            plain.add_hubs();
            plain.add_unused_vertices(unused);
            plain.add_component("a grid", trial(call, families(20).grid(side_for(size / 2))));
            plain.add_component("a random graph", trial(call, families(21).random(size / 10, 6)));
            plain.make_the_weights_equal();
        }
    }
}

BOOST_AUTO_TEST_CASE(calls_for_every_pair)
{
    try_all_changes(calls_for_all_pairs(), 1000, 2);
}

BOOST_AUTO_TEST_CASE(calls_on_large_graphs)
{
    try_all_changes(calls_for_large_graphs(), 8000, 10);
}

BOOST_AUTO_TEST_SUITE_END()
