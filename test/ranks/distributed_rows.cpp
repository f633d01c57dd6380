// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include <boost_ext/graph/distributed_shortest_path_rows.hpp>
#include <support/bgl_graph.hpp>
#include <support/checks.hpp>
#include <support/families.hpp>

#include <boost/mpi/environment.hpp>

#include <cstdlib>
#include <fstream>
#include <functional>
#include <map>

struct mpi_environment : boost::mpi::environment {
    mpi_environment()
        : environment(std::getenv("BOOST_EXT_GRAPH_MPI_SINGLE") ? boost::mpi::threading::single
                                                                : boost::mpi::threading::funneled)
    {
    }
};
BOOST_TEST_GLOBAL_FIXTURE(mpi_environment);

BOOST_AUTO_TEST_SUITE(distributed_rows)

using namespace support;
using row_callback = std::function<void(std::size_t, boost::iterator_range<const int*>)>;

bool distribute(const int_graph& list, const row_callback& callback, std::size_t first = 0)
{
    return boost_ext::distributed_shortest_path_rows(
        boost::mpi::communicator(), to_bgl(list), callback,
        boost_ext::source_range(first, list.size).thread_count(2));
}

void ignore(std::size_t /*u*/, boost::iterator_range<const int*> /*row*/) {}

#ifdef __linux__
std::size_t threads_in_process()
{
    std::ifstream status("/proc/self/status");
    std::size_t count = 0;
    for (std::string word; status >> word;)
        if (word == "Threads:")
            status >> count;
    return count;
}

// First, so that no thread of an earlier call is still on its way out.
BOOST_AUTO_TEST_CASE(a_second_thread_starts_only_if_mpi_allows_it)
{
    const std::size_t before = threads_in_process();
    std::size_t during = 0;
    distribute(families(1).road_like(2000), [&](std::size_t u, const auto&) {
        if (u % 100 == 0)
            during = std::max(during, threads_in_process());
    });
    const bool allowed = boost::mpi::environment::thread_level() != boost::mpi::threading::single;
    BOOST_TEST(during == before + (allowed ? 1 : 0));
}
#endif

BOOST_AUTO_TEST_CASE(each_row_arrives_once_and_equals_the_serial_one)
{
    const boost::mpi::communicator world;
    families make(1);
    for (const int_graph& list :
         {int_graph{}, make.random(1, 1), make.random(2, 2),
          make.with_negative_weights(make.road_like(500)), make.complete_uniform(150)}) {
        matrix<int> serial;
        boost_ext::hidden_edge_shortest_path_rows(to_bgl(list), [&](std::size_t, const auto& row) {
            serial.emplace_back(row.begin(), row.end());
        });
        const std::size_t first = list.size / 10;
        std::vector<int> arrivals(list.size);
        BOOST_TEST(distribute(
            list,
            [&](std::size_t u, const auto& row) { arrivals[u] += row == serial[u] ? 1 : 100; },
            first));
        for (std::size_t u = 0; u < list.size; ++u)
            BOOST_TEST(boost::mpi::all_reduce(world, arrivals[u], std::plus<int>()) ==
                       (u < first ? 0 : 1));
    }
}

BOOST_AUTO_TEST_CASE(chosen_sources_are_divided_by_position)
{
    const boost::mpi::communicator world;
    const auto g = to_bgl<int>({4, {{0, 1, 1}, {1, 2, 2}, {2, 3, 4}, {3, 0, 8}}});
    const std::vector<std::size_t> sources{3, 0, 3, 2, 1};
    const std::vector<int> to_two{11, 3, 11, 0, 2};
    const auto mine = boost_ext::local_sources(world, 0, sources.size());
    std::size_t position = mine.first;
    const row_callback check = [&](std::size_t u, boost::iterator_range<const int*> row) {
        BOOST_TEST(u == sources.at(position));
        BOOST_CHECK(row == std::vector<int>{to_two.at(position++)});
    };
    const auto run = [&](int target) {
        return boost_ext::distributed_shortest_path_rows(
            world, g, check,
            boost_ext::source_vertices(sources).target_vertices(std::vector<int>{target}));
    };
    BOOST_TEST(run(2));
    BOOST_TEST(position == mine.second);
    BOOST_CHECK_EXCEPTION(run(4), std::exception, says("element 0 of target_vertices"));
}

BOOST_AUTO_TEST_CASE(a_negative_cycle_on_one_rank_is_false_on_all)
{
    const boost::mpi::communicator world;
    BOOST_TEST(!distribute({2, {{0, 1, 1}, {1, 0, -2}}}, ignore));
    BOOST_TEST(!distribute({9, {{0, 0, world.rank() == world.size() - 1 ? -1 : 1}}},
                           [](std::size_t, const auto&) { BOOST_ERROR("a row arrived"); }));
}

BOOST_AUTO_TEST_CASE(an_exception_on_one_rank_reaches_all)
{
    const boost::mpi::communicator world;
    const int_graph list = families(1).road_like(300);
    const auto mine = boost_ext::local_sources(world, 0, list.size);
    for (const std::size_t culprit : {0, 160, 299}) {
        const auto fail = [&](std::size_t u, const auto&) {
            if (u == culprit)
                throw std::domain_error("disk full");
        };
        if (culprit >= mine.first && culprit < mine.second)
            BOOST_CHECK_THROW(distribute(list, fail), std::domain_error);
        else
            BOOST_CHECK_EXCEPTION(distribute(list, fail), boost_ext::remote_error,
                                  says("disk full"));
    }
    BOOST_TEST(distribute(list, ignore));
}

BOOST_AUTO_TEST_CASE(graphs_of_different_sizes_are_refused)
{
    const boost::mpi::communicator world;
    const int_graph list{world.rank() == 0 ? 4U : 5U, {}};
    if (world.size() > 1)
        BOOST_CHECK_EXCEPTION(distribute(list, ignore), std::exception, says("graphs differ"));
    else
        BOOST_TEST(distribute(list, ignore));
}

BOOST_AUTO_TEST_CASE(the_example_of_the_manual_counts_each_pair_once)
{
    const boost::mpi::communicator world;
    const auto g = to_bgl(int_graph{4, {{0, 1, 300}, {1, 2, 300}, {2, 3, 300}}});
    long share = 0;
    boost_ext::distributed_shortest_path_rows(world, g, [&](std::size_t, const auto& row) {
        share += std::count_if(row.begin(), row.end(), [](int d) { return d <= 600; });
    });
    const long pairs = boost::mpi::all_reduce(world, share, std::plus<>());
    BOOST_TEST(pairs == 9);
}

BOOST_AUTO_TEST_SUITE_END()
