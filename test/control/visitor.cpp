// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include <boost_ext/graph/hidden_edge_all_pairs_shortest.hpp>
#include <boost_ext/graph/hidden_edge_betweenness_centrality.hpp>
#include <boost_ext/graph/shortest_path_loads.hpp>
#include <boost_ext/graph/shortest_path_summaries.hpp>
#include <boost_ext/graph/sorted_all_pairs_shortest.hpp>
#include <support/bgl_graph.hpp>
#include <support/checks.hpp>
#include <support/families.hpp>

#include <boost/property_map/function_property_map.hpp>

#include <functional>
#include <thread>

BOOST_AUTO_TEST_SUITE(visitor)

using namespace support;

struct cancelled {};

struct diary {
    std::string stages;
    std::vector<double> fractions;
    std::size_t cancel_at = SIZE_MAX;
    std::thread::id caller = std::this_thread::get_id();
};

struct recorder : boost_ext::default_hidden_edge_visitor {
    explicit recorder(diary& d) : notes(&d) {}

    void begin_stage(boost_ext::hidden_edge_stage stage, const bgl_graph<int>& /*g*/) const
    {
        notes->stages += std::string(to_string(stage)) + " ";
    }

    void progress(double fraction, const bgl_graph<int>& /*g*/) const
    {
        BOOST_REQUIRE(std::this_thread::get_id() == notes->caller);
        notes->fractions.push_back(fraction);
        if (notes->fractions.size() == notes->cancel_at)
            throw cancelled();
    }

    diary* notes;
};

/// Returns the stages.
std::string check_progress(const std::function<void(recorder)>& run)
{
    diary whole;
    run(recorder(whole));
    const std::vector<double>& seen = whole.fractions;
    BOOST_REQUIRE(seen.size() >= 2);
    BOOST_CHECK(std::adjacent_find(seen.begin(), seen.end(), std::greater_equal<>()) == seen.end());
    BOOST_TEST(seen.front() > 0);
    BOOST_TEST(seen.back() == 1);

    diary cut;
    cut.cancel_at = 2;
    BOOST_CHECK_THROW(run(recorder(cut)), cancelled);
    BOOST_TEST(cut.fractions.size() == 2U);
    return whole.stages;
}

BOOST_AUTO_TEST_CASE(progress_rises_to_one_and_can_cancel_on_every_route)
{
    families make(1);
    const auto g = to_bgl(make.with_negative_weights(make.road_like(300)));
    auto D = square<int>(300);
    on_each_route([&](const route& way) {
        const std::string stages = check_progress([&](recorder watch) {
            if (way.psi == psi_kind::none)
                hidden_edge_all_pairs_shortest_paths(g, D, way.parameters().visitor(watch));
            else
                hidden_edge_all_pairs_shortest_paths(
                    g, D, boost_ext::sssp_algorithm(boost_ext::sssp::dijkstra()).visitor(watch));
        });
        const bool contracts =
            way.psi == psi_kind::none &&
            way.forced.contract != boost_ext::detail::forced_choices::contraction::none;
        BOOST_TEST(stages ==
                   (contracts ? "read reweight peel solve write " : "read reweight solve write "));
    });
}

BOOST_AUTO_TEST_CASE(sorted_lists_report_too)
{
    std::vector<std::vector<std::pair<std::size_t, int>>> lists(300);
    const auto g = to_bgl(families(1).road_like(300));
    BOOST_TEST(check_progress([&](recorder watch) {
                   boost_ext::sorted_all_pairs_shortest_paths(
                       g, lists, boost_ext::nearest_count(9).thread_count(2).visitor(watch));
               }) == "read solve write ");
}

BOOST_AUTO_TEST_CASE(so_do_betweenness_and_loads_on_several_threads)
{
    for (const int_graph& list :
         {families(1).road_like(300), families(2, 1).many_components(300, 100)}) {
        const auto g = to_bgl(list);
        double last = 0;
        std::size_t writes = 0;
        const auto output =
            boost::make_function_property_map<bgl_graph<int>::edge_descriptor, double&>(
                [&](auto) -> double& {
                    ++writes;
                    return last;
                });
        const std::string stages = check_progress([&](recorder watch) {
            hidden_edge_betweenness_centrality(g, boost_ext::thread_count(3)
                                                      .edge_centrality_map(output)
                                                      .weight_map(get(boost::edge_weight, g))
                                                      .visitor(watch));
        });
        BOOST_TEST(stages.substr(stages.size() - 12) == "solve write ");
        BOOST_TEST(check_progress([&](recorder watch) {
                       boost_ext::shortest_path_loads(g, square(300, 1), output,
                                                      boost_ext::thread_count(3).visitor(watch));
                   }) == stages);
        // The two calls that were cancelled touched nothing. The others zeroed, read and wrote.
        BOOST_TEST(writes == 2 * 3 * list.edges.size());
    }
}

BOOST_AUTO_TEST_CASE(and_so_do_summaries)
{
    for (const int_graph& list : {families(1).road_like(900), families(2, 1).random(1100, 5),
                                  families(3).many_components(900, 300)}) {
        const auto g = to_bgl(list);
        for (const int limit : {2, 1000000}) {
            boost_ext::distance_summary last;
            std::size_t writes = 0;
            const auto output =
                boost::make_function_property_map<std::size_t, boost_ext::distance_summary&>(
                    [&](auto) -> boost_ext::distance_summary& {
                        ++writes;
                        return last;
                    });
            const std::string stages = check_progress([&](recorder watch) {
                boost_ext::shortest_path_summaries(g, output,
                                                   boost_ext::distance_limit(limit).visitor(watch));
            });
            BOOST_TEST(stages.substr(stages.size() - 6) == "write ");
            BOOST_TEST(writes == list.size);

            const boost_ext::distance_summary alone = last;
            boost_ext::shortest_path_summaries(g, output,
                                               boost_ext::distance_limit(limit).thread_count(3));
            BOOST_TEST((last.reached == alone.reached && last.sum == alone.sum));
        }
    }
}

BOOST_AUTO_TEST_SUITE_END()
