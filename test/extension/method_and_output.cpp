// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

// Follows the code map's recipes for a new method and a new output, so that they stay true.

#include <boost_ext/graph/detail/all_pairs/methods/core_job.hpp>
#include <boost_ext/graph/detail/bgl/outputs/output.hpp>
#include <boost_ext/graph/detail/search/dijkstra.hpp>

#include <algorithm>
#include <atomic>
#include <climits>
#include <map>
#include <vector>

namespace boost_ext {
namespace detail {

constexpr auto on_demand = static_cast<core_solver>(15);
std::atomic<int> rows_on_demand{0};

template <class Algebra>
class on_demand_core final : public solved_core<typename Algebra::value_type> {
    using value = typename Algebra::value_type;

public:
    explicit on_demand_core(const core_job<Algebra>& job) : graph_(job.graph), algebra_(job.ops) {}

    const value* row(vertex from, value* scratch) const override
    {
        ++rows_on_demand;
        std::copy_n(detail::distances_from(from, graph_, algebra_).data(), graph_.size(), scratch);
        return scratch;
    }

private:
    const compact_graph<value>& graph_;
    const Algebra& algebra_;
};

template <>
struct method<on_demand> {
    static bool serves(const graph_facts& /*facts*/) { return true; }
    static double cost(const graph_facts& /*facts*/) { return cost::prohibitive; }

    template <class Algebra>
    static core_pointer<Algebra> solve(core_job<Algebra>& job)
    {
        return core_pointer<Algebra>(new on_demand_core<Algebra>(job));
    }
};

BOOST_EXT_GRAPH_PARAMETER(child_counts, "use hidden_edge_all_pairs_shortest_paths");

/// Counts for each source the vertices whose path is a single edge.
template <class Call>
class child_count_output : public output {
public:
    static constexpr unsigned needs = needs_parents;

    explicit child_count_output(const Call& call)
        : counts_(*detail::parameter<child_counts_t>(call.params)), size_(call.view.size())
    {
    }

    template <class Row>
    void write(const Row& row) const
    {
        counts_[row.position] = std::count(row.parents, row.parents + size_, row.source) - 1;
    }

private:
    std::vector<std::ptrdiff_t>& counts_;
    vertex size_;
};

template <>
struct output_for<child_counts_t> : boost::mp11::mp_quote<child_count_output> {
};

BOOST_EXT_GRAPH_PARAMETER(eccentricity_map, "use hidden_edge_all_pairs_shortest_paths");

/// Knows nothing of gaps between indices, or of graphs that have no index.
template <class Call>
class eccentricity_output : public output {
public:
    explicit eccentricity_output(const Call& call) : call_(call) {}

    template <class Row>
    void write(const Row& row) const
    {
        auto farthest = call_.numbers.empty_path();
        call_.for_each_column(
            [&](vertex j, const auto& /*v*/) { farthest = std::max(farthest, row.distances[j]); });
        put(detail::parameter<eccentricity_map_t>(call_.params),
            call_.vertices[row.source].descriptor, farthest);
    }

private:
    const Call& call_;
};

template <>
struct output_for<eccentricity_map_t> : boost::mp11::mp_quote<eccentricity_output> {
};

} // namespace detail

template <class Map>
auto eccentricity_map(Map map)
{
    return detail::named_parameters<Map, detail::eccentricity_map_t>(map);
}

inline auto child_counts(std::vector<std::ptrdiff_t>& counts)
{
    return detail::named_parameters<decltype(&counts), detail::child_counts_t>(&counts);
}

} // namespace boost_ext

#include <support/bgl_graph.hpp>
#include <support/checks.hpp>
#include <support/families.hpp>
#include <support/verify.hpp>

BOOST_AUTO_TEST_SUITE(extension)

using namespace support;
namespace detail = boost_ext::detail;

BOOST_AUTO_TEST_CASE(a_method_with_nothing_but_rows_runs_for_every_output)
{
    BOOST_CHECK(all_solvers().back() == detail::on_demand);
    const int_graph g = families(1).random(120, 6);
    for (const auto contract :
         {detail::forced_choices::contraction::none, detail::forced_choices::contraction::half}) {
        route way;
        way.forced.solver = detail::on_demand;
        way.forced.contract = contract;
        detail::rows_on_demand = 0;
        BOOST_CHECK(solve(g, way).statistics.solver == detail::on_demand);
        BOOST_TEST(detail::rows_on_demand >= 60);
        BOOST_TEST(verifier<int>(g).fault(way) == "");
    }
}

struct is_not_zero {
    bool operator()(std::size_t v) const { return v != 0; }
};

BOOST_AUTO_TEST_CASE(an_output_gets_what_it_needs)
{
    const auto g = to_bgl(int_graph{4, {{0, 1, 1}, {1, 2, 1}, {0, 2, 5}, {0, 3, 1}}});
    auto D = square<int>(4);
    std::vector<std::ptrdiff_t> counts(4, -1);
    hidden_edge_all_pairs_shortest_paths(g, D, boost_ext::child_counts(counts).thread_count(2));
    BOOST_TEST(counts == (std::vector<std::ptrdiff_t>{2, 1, 0, 0}));

    // Its positions stay indices, although the map of distances has no use for the gap at 0.
    counts = {2, -1, -1, -1};
    const auto part = boost::make_filtered_graph(g, boost::keep_all(), is_not_zero());
    std::map<std::size_t, std::map<std::size_t, int>> keyed;
    hidden_edge_all_pairs_shortest_paths(part, keyed, boost_ext::child_counts(counts));
    BOOST_TEST(counts == (std::vector<std::ptrdiff_t>{2, 1, 0, 0}));
}

struct is_not_two {
    bool operator()(std::size_t v) const { return v != 2; }
};

BOOST_AUTO_TEST_CASE(an_output_sees_only_the_vertices_of_any_graph)
{
    const int_graph list = both_ways(int_graph{4, {{0, 1, 5}, {1, 2, 1}, {1, 3, 7}}});
    const auto g = to_bgl(list);
    auto D = square<int>(4, -1);
    std::vector<int> found(4, -1);
    hidden_edge_all_pairs_shortest_paths(
        boost::make_filtered_graph(g, boost::keep_all(), is_not_two()), D,
        boost_ext::eccentricity_map(found.data()));
    BOOST_TEST(found == (std::vector<int>{12, 7, -1, 12}));
    BOOST_TEST(D[2] == (std::vector<int>{INT_MAX, INT_MAX, 0, INT_MAX}));

    using linked =
        boost::adjacency_list<boost::listS, boost::listS, boost::directedS, boost::no_property,
                              boost::property<boost::edge_weight_t, int>>;
    const auto unindexed = build<linked>(list);
    std::map<linked::vertex_descriptor, std::map<linked::vertex_descriptor, int>> keyed;
    std::map<linked::vertex_descriptor, int> by_vertex;
    hidden_edge_all_pairs_shortest_paths(
        unindexed, keyed, boost_ext::eccentricity_map(boost::make_assoc_property_map(by_vertex)));
    BOOST_TEST(by_vertex.size() == 4U);
    BOOST_TEST(by_vertex[vertex(0, unindexed)] == 12);
}

BOOST_AUTO_TEST_SUITE_END()
