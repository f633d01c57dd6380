// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include <boost_ext/graph/detail/support/thread_team.hpp>
#include <boost_ext/graph/hidden_edge_all_pairs_shortest.hpp>
#include <support/bgl_graph.hpp>
#include <support/checks.hpp>
#include <support/families.hpp>
#include <support/reference.hpp>

#include <boost/property_map/function_property_map.hpp>

#include <atomic>
#include <cfloat>
#include <chrono>
#include <ctime>
#include <system_error>
#include <thread>

BOOST_AUTO_TEST_SUITE(threads)

using namespace support;

BOOST_AUTO_TEST_CASE(rounded_distances_and_paths_are_identical_for_every_count)
{
    families make(1, 1000000);
    for (const int_graph& list :
         {make.complete_uniform(280), make.road_like(300),
          make.with_negative_weights(make.tree_like(300)),
          // Ties and cycles without length leave the most to choose.
          reweighted<int>(families(2, 4).grid(17), [](const auto& e) { return e.weight - 1; })}) {
        const auto g =
            to_bgl(reweighted<double>(list, [](const auto& e) { return e.weight * 0.1; }));
        const matrix<int> tenths = plain_reference<int>(list).as_matrix();
        const auto is_right = [&](const matrix<double>& D) {
            return std::equal(
                D.begin(), D.end(), tenths.begin(), [](const auto& row, const auto& exact) {
                    return std::equal(row.begin(), row.end(), exact.begin(), [](double a, int b) {
                        return b == INT_MAX ? a == DBL_MAX : std::abs(a - b * 0.1) < 1e-6;
                    });
                });
        };
        on_each_route(
            [&](route way) {
                const auto run = [&](int count) {
                    way.threads = count;
                    auto result = std::make_pair(square<double>(list.size), square<int>(list.size));
                    hidden_edge_all_pairs_shortest_paths(
                        g, result.first, way.parameters().predecessor_matrix(result.second));
                    auto alone = square<double>(list.size);
                    hidden_edge_all_pairs_shortest_paths(g, alone, way.parameters());
                    return std::make_pair(result, alone);
                };
                const auto alone = run(1);
                BOOST_CHECK(is_right(alone.first.first) && is_right(alone.second));
                BOOST_CHECK(run(0) == alone);
                BOOST_CHECK(run(5) == alone);
            },
            solver_routes());
    }
}

struct thread_guard {
    std::thread::id caller = std::this_thread::get_id();
    std::atomic<int> trespasses{0};

    void touch() { trespasses += std::this_thread::get_id() == caller ? 0 : 1; }
};

struct guarded_matrix {
    thread_guard& guard;
    matrix<int> cells;

    std::vector<int>& operator[](std::size_t u)
    {
        guard.touch();
        return cells[u];
    }
};

BOOST_AUTO_TEST_CASE(the_users_objects_stay_on_the_calling_thread)
{
    thread_guard guard;
    const auto g = to_bgl(families(1).road_like(300));
    const auto weights = boost::make_function_property_map<bgl_graph<int>::edge_descriptor>(
        [&](const bgl_graph<int>::edge_descriptor& e) {
            guard.touch();
            return get(boost::edge_weight, g, e);
        });
    const auto psi = [&](const auto& h, auto source, const auto& params) {
        guard.touch();
        boost::dijkstra_shortest_paths(h, source, params);
    };
    guarded_matrix D{guard, square<int>(300)};
    guarded_matrix P = D;
    auto plain = D.cells;
    hidden_edge_all_pairs_shortest_paths(
        g, plain, boost_ext::thread_count(4).predecessor_matrix(P).weight_map(weights));
    hidden_edge_all_pairs_shortest_paths(g, D, boost_ext::thread_count(4).sssp_algorithm(psi));
    BOOST_TEST(guard.trespasses == 0);
    BOOST_CHECK(D.cells == plain);
    BOOST_CHECK(plain == plain_reference<int>(families(1).road_like(300)).as_matrix());
}

BOOST_AUTO_TEST_CASE(a_workers_exception_reaches_the_caller)
{
    boost_ext::detail::thread_team<> team(2);
    std::atomic<bool> thrown{false};
    const auto task = [&](std::size_t, unsigned worker) {
        if (worker != 0) {
            thrown = true;
            throw std::runtime_error("from a worker");
        }
        while (!thrown)
            std::this_thread::yield();
    };
    BOOST_CHECK_EXCEPTION(team.for_each(100, task), std::runtime_error, says("from a worker"));

    auto D = square<int>(300);
    const auto heavy = to_bgl(families(1, 1000000000).grid(17));
    BOOST_CHECK_THROW(hidden_edge_all_pairs_shortest_paths(heavy, D, boost_ext::thread_count(3)),
                      std::overflow_error);
}

/// A thread of which the system allows only two.
struct scarce_thread : std::thread {
    static int attempts;

    template <class Function>
    explicit scarce_thread(Function function)
    {
        if (++attempts > 2)
            throw std::system_error(
                std::make_error_code(std::errc::resource_unavailable_try_again));
        std::thread::operator=(std::thread(function));
    }
};

int scarce_thread::attempts = 0;

BOOST_AUTO_TEST_CASE(a_team_carries_on_with_the_threads_that_did_start)
{
    boost_ext::detail::thread_team<scarce_thread> team(8);
    std::vector<int> runs(1000);
    for (int job = 0; job < 2; ++job)
        team.for_each(runs.size(),
                      [&](std::size_t i, unsigned worker) { runs[i] += worker <= 2 ? 1 : 100; });
    BOOST_TEST(runs == std::vector<int>(1000, 2));
    BOOST_TEST(scarce_thread::attempts == 3);
}

#ifdef __GLIBC__
BOOST_AUTO_TEST_CASE(and_a_call_with_none_at_all)
{
    // No address space holds a stack of this size.
    pthread_attr_t usual;
    pthread_attr_t impossible;
    BOOST_REQUIRE(pthread_getattr_default_np(&usual) == 0 && pthread_attr_init(&impossible) == 0 &&
                  pthread_attr_setstacksize(&impossible, SIZE_MAX / 4 * 3) == 0 &&
                  pthread_setattr_default_np(&impossible) == 0);
    BOOST_CHECK_THROW(std::thread([] {}).join(), std::system_error);
    const int_graph list = families(1).road_like(300);
    auto D = square<int>(list.size);
    BOOST_CHECK_NO_THROW(
        hidden_edge_all_pairs_shortest_paths(to_bgl(list), D, boost_ext::thread_count(4)));
    pthread_setattr_default_np(&usual);
    pthread_attr_destroy(&usual);
    pthread_attr_destroy(&impossible);
    BOOST_CHECK(D == plain_reference<int>(list).as_matrix());
}
#endif

BOOST_AUTO_TEST_CASE(zero_means_one_for_each_hardware_thread)
{
    BOOST_TEST(boost_ext::detail::thread_team<>(0).size() ==
               std::min(std::max(std::thread::hardware_concurrency(), 1U), 256U));
}

BOOST_AUTO_TEST_SUITE_END()
