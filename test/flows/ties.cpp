// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

// All calls that ask which paths tie, against the same calls with integers.

#include "flows.hpp"

#include <boost_ext/graph/hidden_edge_all_pairs_shortest.hpp>
#include <boost_ext/graph/shortest_path.hpp>
#include <boost_ext/graph/sorted_all_pairs_shortest.hpp>
#include <support/solve.hpp>

#include <algorithm>
#include <cfenv>

BOOST_AUTO_TEST_SUITE(ties)

using namespace flows;

/// What is asked of a graph. Only its first `edges` count, so that more can be added.
struct question {
    indices sources;
    indices targets;
    std::size_t edges;
};

struct findings {
    numbers scores;
    numbers loads;
    matrix<int> sums;
    std::vector<char> essential;
    matrix<std::size_t> within;
};

/// The cost of an edge has nothing to do with its weight.
int cost_of(std::size_t edge)
{
    return static_cast<int>(edge * 7 % 11);
}

template <class Weight>
findings find(const edge_list<Weight>& list, const question& asked, double limit,
              const route& way = {})
{
    std::vector<Weight> weights;
    const indexed_graph g = index_edges(list, weights);
    const auto by_edge = [&](auto& cells) {
        cells.resize(weights.size());
        return boost::make_iterator_property_map(cells.data(), get(boost::edge_index, g));
    };
    const auto rows = way.parameters().source_vertices(asked.sources);
    const auto table = rows.target_vertices(asked.targets);
    const std::size_t height = asked.sources.size();
    const std::size_t width = asked.targets.size();
    findings found{{}, {}, {height, std::vector<int>(width)}, {}, matrix<std::size_t>(height)};

    std::vector<int> costs;
    for (std::size_t i = 0; i < weights.size(); ++i)
        costs.push_back(cost_of(i));
    matrix<Weight> D(height, std::vector<Weight>(width));
    hidden_edge_all_pairs_shortest_paths(
        g, D, table.path_sums(by_edge(costs), found.sums).weight_map(by_edge(weights)));
    hidden_edge_all_pairs_shortest_paths(
        g, D, table.essential_edge_map(by_edge(found.essential)).weight_map(by_edge(weights)));
    found.essential.resize(asked.edges);
    if (*std::min_element(weights.begin(), weights.end()) < 0)
        return found;

    hidden_edge_betweenness_centrality(
        g, rows.edge_centrality_map(by_edge(found.scores)).weight_map(by_edge(weights)));
    boost_ext::shortest_path_loads(g, matrix<double>(height, numbers(width, 1)),
                                   by_edge(found.loads), table.weight_map(by_edge(weights)));
    found.scores.resize(asked.edges);
    found.loads.resize(asked.edges);
    matrix<std::pair<std::size_t, Weight>> lists(height);
    boost_ext::sorted_all_pairs_shortest_paths(
        g, lists, table.distance_limit(limit).weight_map(by_edge(weights)));
    for (std::size_t i = 0; i < height; ++i) {
        for (const auto& entry : lists[i])
            found.within[i].push_back(entry.first);
        std::sort(found.within[i].begin(), found.within[i].end());
    }
    return found;
}

void check_same(const findings& found, const findings& expected)
{
    BOOST_TEST(agree(found.scores, expected.scores));
    BOOST_TEST(agree(found.loads, expected.loads));
    BOOST_CHECK(found.sums == expected.sums);
    BOOST_CHECK(found.essential == expected.essential);
    BOOST_CHECK(found.within == expected.within);
}

/// The weights are whole numbers, each divided by `divisor`.
template <class Weight, class Whole>
edge_list<Weight> in_unit(const edge_list<Whole>& g, double divisor)
{
    return reweighted<Weight>(
        g, [&](const auto& e) { return static_cast<double>(e.weight) / divisor; });
}

/// The graph itself, and with each kind of addition that lies on none of its shortest paths. The
/// edge `beaten` must not be a loop.
template <class Weight>
matrix<typename decltype(edge_list<Weight>::edges)::value_type>
additions(const edge_list<Weight>& g, std::size_t beaten)
{
    const std::size_t u = g.edges[beaten].from;
    const std::size_t v = g.edges[beaten].to;
    const std::size_t far = g.size;
    const Weight huge = std::numeric_limits<Weight>::max() / 1000;
    return {{},
            {{far, far + 1, Weight(1e30)}},
            {{far, far + 1, std::acos(Weight(-1))}, {far + 1, far + 2, Weight(1e-9)}},
            {{u, v, huge}},
            {{u, v, Weight(1e17) / 3}, {far, far + 1, Weight(0.5)}}};
}

template <class Weight, class Whole>
void check_unit(const edge_list<Whole>& whole, const question& asked, double limit, double divisor,
                const findings& expected, families& make)
{
    static const std::vector<route> routes = flow_routes();
    const edge_list<Weight> g = in_unit<Weight>(whole, divisor);
    const auto proper =
        std::find_if(g.edges.begin(), g.edges.end(), [](const auto& e) { return e.from != e.to; });
    std::size_t number = 0;
    for (const auto& more : additions(g, static_cast<std::size_t>(proper - g.edges.begin()))) {
        edge_list<Weight> changed = g;
        changed.size += ++number % 2 == 0 ? 3 : 300;
        changed.edges.insert(changed.edges.end(), more.begin(), more.end());
        on_each_route(
            [&](const route& way) {
                BOOST_TEST_INFO_SCOPE("divisor " << divisor << ", addition " << number << ", "
                                                 << sizeof(Weight) << " bytes");
                check_same(find(changed, asked, limit / divisor, way), expected);
            },
            {route(), routes[make.below(routes.size())], routes[make.below(routes.size())]});
    }
}

int_graph shape(families& make, std::size_t kind)
{
    return kind % 4 == 0   ? make.grid(7)
           : kind % 4 == 1 ? make.random(50, 4)
           : kind % 4 == 2 ? make.complete_uniform(20)
                           : make.random_dag(50, 5);
}

/// All pairs, few sources or few targets, since each has its own plans.
question some_question(families& make, const int_graph& g, std::size_t kind)
{
    const indices all = problem{{g.size, {}}}.all();
    return {kind % 3 == 1 ? pick(make, 3, g.size) : all,
            kind % 3 == 2 ? pick(make, 3, g.size) : all, g.edges.size()};
}

BOOST_AUTO_TEST_CASE(no_unit_and_nothing_beside_the_paths_changes_a_result)
{
    for (std::size_t kind = 0; kind < 12; ++kind) {
        BOOST_TEST_INFO_SCOPE("kind " << kind);
        families make(static_cast<std::uint32_t>(kind), 6);
        int_graph g = shape(make, kind);
        if (kind % 5 == 3)
            g = make.with_negative_weights(g);
        const question asked = some_question(make, g, kind);
        const findings expected = find(g, asked, 7);
        for (const double divisor : {1.0, 10.0, 1 / 0.3048, 60.0, std::sqrt(2.0), 1e25}) {
            check_unit<double>(g, asked, 7, divisor, expected, make);
            check_unit<float>(g, asked, 7, divisor, expected, make);
        }
    }
}

/// Weights that are `large` times a small number, and perhaps 1 more, so that many paths differ in
/// their last digit alone.
template <class Weight>
void check_last_digits(double large, std::initializer_list<double> divisors)
{
    for (std::size_t kind = 0; kind < 6; ++kind) {
        BOOST_TEST_INFO_SCOPE("kind " << kind);
        families make(static_cast<std::uint32_t>(kind), 3);
        const int_graph g = shape(make, kind);
        const auto whole = reweighted<std::int64_t>(g, [&](const auto& e) {
            return static_cast<std::int64_t>(large) * e.weight + static_cast<int>(make.below(2));
        });
        const question asked = some_question(make, g, kind);
        const double limit = 4 * large + 1;
        const findings expected = find(whole, asked, limit);
        for (const double divisor : divisors)
            check_unit<Weight>(whole, asked, limit, divisor, expected, make);
    }
}

BOOST_AUTO_TEST_CASE(the_last_digit_of_a_decimal_or_a_whole_number_counts)
{
    check_last_digits<double>(2e14, {1});
    check_last_digits<double>(3e13, {1e3, 1e13});
    check_last_digits<float>(5e6, {1});
    check_last_digits<float>(3e5, {1e2, 1e5});
}

/// Triangles whose two ways tie. Each is a graph of its own, so all its weights may be decimals by
/// chance. Only those are tried.
template <class Weight>
void check_chance_decimals(double unit)
{
    const auto weight = [&](int count) { return static_cast<Weight>(count * unit); };
    const auto is_decimal = [&](int count) {
        const double epsilon = std::numeric_limits<Weight>::epsilon();
        return boost_ext::detail::as_decimal<double>(weight(count), epsilon).exists();
    };
    const question asked{{0}, {2}, 3};
    const findings expected = find(int_graph{3, {{0, 1, 1}, {1, 2, 1}, {0, 2, 2}}}, asked, 2);
    int tried = 0;
    for (int a = 1; a < 300; ++a)
        for (int b = a; b < 300 && is_decimal(a); ++b)
            if (is_decimal(b) && is_decimal(a + b) && ++tried < 200) {
                BOOST_TEST_INFO_SCOPE(a << " + " << b << " times " << unit);
                const edge_list<Weight> g{
                    3, {{0, 1, weight(a)}, {1, 2, weight(b)}, {0, 2, weight(a + b)}}};
                check_same(find(g, asked, weight(a + b)), expected);
            }
    BOOST_TEST(tried > 0);
}

BOOST_AUTO_TEST_CASE(numbers_that_are_decimals_by_chance_keep_their_ties)
{
    check_chance_decimals<float>(1.609344);
    check_chance_decimals<float>(std::sqrt(2.0));
    check_chance_decimals<double>(0.99173663280853663);
    check_chance_decimals<double>(1 / 7.0);
}

BOOST_AUTO_TEST_CASE(seconds_in_hours_tie_however_often_one_repeats)
{
    for (int seconds = 1; seconds < 100; ++seconds) {
        int_graph g{10, {{0, 9, 9 * seconds}}};
        for (std::size_t v = 0; v < 9; ++v)
            g.edges.push_back({v, v + 1, seconds});
        const question asked{{0}, {9}, 10};
        check_same(find(in_unit<float>(g, 3600), asked, 1), find(g, asked, 3600));
    }
}

BOOST_AUTO_TEST_CASE(a_long_double_may_hold_what_was_a_double)
{
    families make(1, 6);
    const int_graph g = make.grid(7);
    const question asked = some_question(make, g, 0);
    for (const double divisor : {10.0, 7.0})
        check_same(find(in_unit<long double>(g, divisor), asked, 7 / divisor), find(g, asked, 7));
}

BOOST_AUTO_TEST_CASE(flows_refuse_weights_that_no_double_can_hold_together)
{
    const real_graph g{5, {{0, 1, 1e-300}, {1, 2, 1e-300}, {0, 2, 3e-300}, {3, 4, 1e308}}};
    BOOST_CHECK_EXCEPTION(find(g, {{0}, {2}, 3}, 1), std::overflow_error, says("too far apart"));
}

BOOST_AUTO_TEST_CASE(a_penalty_on_every_path_changes_no_result)
{
    for (const double divisor : {1.0, 1000.0, 7.0}) {
        families make(1, 9);
        int_graph light = make.grid(8);
        const question asked{{light.size}, problem{{light.size, {}}}.all(), light.edges.size()};
        light.edges.push_back({light.size++, 0, 1});
        const findings expected = find(light, asked, 21);
        real_graph g = in_unit<double>(light, divisor);
        g.edges.back().weight = 1e12;
        g.size = 20000;
        g.edges.push_back({100, 101, 1 / 3.0});
        check_same(find(g, asked, 1e12 + 20 / divisor), expected);
    }
}

BOOST_AUTO_TEST_CASE(long_paths_tie_however_their_sums_are_rounded)
{
    // Two chains lead from 0 to 1, and the third is longer by a part in 10^12.
    constexpr std::size_t steps = 6000;
    edge_list<std::int64_t> whole{2, {}};
    for (const std::int64_t weight : {1, 3, 2}) {
        std::size_t last = 0;
        for (std::size_t i = 1; i < steps / static_cast<std::size_t>(weight); ++i) {
            whole.edges.push_back({last, whole.size, weight * 200000000});
            last = whole.size++;
        }
        whole.edges.push_back({last, 1, weight * 200000000 + (weight == 2 ? 1 : 0)});
    }
    const question asked{{0}, {1}, whole.edges.size()};
    for (const double limit : {1.2e12, 1.2e12 - 1}) {
        const findings expected = find(whole, asked, limit);
        BOOST_TEST((expected.loads.front() == 0.5 && expected.loads.back() == 0));
        BOOST_TEST(expected.within[0].size() == (limit == 1.2e12 ? 1U : 0U));
        for (const double divisor : {2e9, 6e8, 1.4e9})
            check_same(find(in_unit<double>(whole, divisor), asked, limit / divisor), expected);
    }
}

BOOST_AUTO_TEST_CASE(judging_raises_no_exception_that_may_trap)
{
    families make(1, 3);
    const int_graph g = make.many_components(80, 16);
    std::feclearexcept(FE_ALL_EXCEPT);
    find(in_unit<double>(g, 7), some_question(make, g, 0), 1);
    find(in_unit<float>(g, 7), some_question(make, g, 0), 1);
    BOOST_TEST(std::fetestexcept(FE_OVERFLOW | FE_INVALID | FE_DIVBYZERO) == 0);
}

BOOST_AUTO_TEST_CASE(a_limit_that_was_computed_ties_with_whole_distances)
{
    const int_graph g{2, {{0, 1, 29}}};
    const question asked{{0}, {1}, 1};
    const double limit = 0.29 * 100;
    BOOST_REQUIRE(limit < 29);
    BOOST_TEST(find(g, asked, limit).within[0].size() == 1U);
    BOOST_TEST(find(in_unit<double>(g, 1), asked, limit).within[0].size() == 1U);
    BOOST_TEST(find(g, asked, 28.999999).within[0].empty());
}

BOOST_AUTO_TEST_CASE(decimal_costs_and_parallel_edges_leave_their_ties_to_the_next_cost)
{
    std::vector<double> weights;
    const indexed_graph g = index_edges(
        real_graph{4, {{0, 1, 1}, {1, 2, 1}, {0, 2, 2}, {2, 3, 0.3}, {2, 3, 0.1 + 0.2}}}, weights);
    const auto by_edge = [&](const auto* cells) {
        return boost::make_iterator_property_map(cells, get(boost::edge_index, g));
    };
    const double kilometres[] = {0.1, 0.2, 0.3, 5, 4};
    const int tolls[] = {1, 1, 9, 0, 0};
    auto D = square<double>(4);
    auto first = square<double>(4);
    auto second = square<int>(4);
    auto P = square<std::size_t>(4);
    const auto sums =
        boost_ext::path_sums(by_edge(kilometres), first).path_sums(by_edge(tolls), second);
    const auto with_paths = sums.predecessor_matrix(P).weight_map(by_edge(weights.data()));
    hidden_edge_all_pairs_shortest_paths(g, D, with_paths);
    BOOST_TEST((first[0][3] == 4.3 && second[0][3] == 2));
    const auto path = boost_ext::shortest_path_edges(g, P, 0, 3, with_paths);
    BOOST_TEST(get(boost::edge_index, g, path.back()) == 4U);
    second = square<int>(4);
    hidden_edge_all_pairs_shortest_paths(g, D, sums.weight_map(by_edge(weights.data())));
    BOOST_TEST((first[0][3] == 4.3 && second[0][3] == 2));
}

BOOST_AUTO_TEST_SUITE_END()
