// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "centrality_contest.hpp"
#include "chart.hpp"
#include "other_libraries.hpp"

#include <boost_ext/graph/hidden_edge_shortest_path_rows.hpp>
#include <boost_ext/graph/shortest_path_summaries.hpp>

#include <boost/graph/breadth_first_search.hpp>
#include <boost/graph/dijkstra_shortest_paths.hpp>

#include <cfloat>

namespace benchmark {
namespace {

using boost_ext::distance_summary;
using summaries = std::vector<distance_summary>;

/// The usual way: BGL's search from each of the `sources`, and a pass over its distances.
template <class Graph>
summaries summarise_by_searches(const Graph& g, bool hops, const indices& sources)
{
    summaries found;
    numbers row(num_vertices(g));
    for (const std::size_t source : sources) {
        if (hops) {
            std::fill(row.begin(), row.end(), DBL_MAX);
            row[source] = 0;
            breadth_first_search(g, source,
                                 boost::visitor(boost::make_bfs_visitor(
                                     boost::record_distances(row.data(), boost::on_tree_edge()))));
        } else {
            dijkstra_shortest_paths(
                g, source, boost::weight_map(get(&road::weight, g)).distance_map(row.data()));
        }
        row[source] = DBL_MAX;
        distance_summary own;
        for (const double distance : row)
            if (distance < DBL_MAX)
                own += {1, distance, distance > 0 ? 1 / distance : 0, distance};
        found.push_back(own);
    }
    return found;
}

bool are_alike(const distance_summary& a, const distance_summary& b)
{
    return a.reached == b.reached && are_close(a.sum, b.sum) &&
           are_close(a.inverse_sum, b.inverse_sum) && are_close(a.maximum, b.maximum);
}

/// The summaries of one graph. The peers get a sample of the sources, and their times are scaled
/// up.
template <class Direction>
class summary_contest {
public:
    static constexpr bool undirected = std::is_same<Direction, boost::undirectedS>::value;

    explicit summary_contest(const real_graph& list) : list_(list) {}

    void race(const std::string& name, bool all_peers)
    {
        const double searches = time_searches();
        const numbers times =
            time_our_calls([&](int threads) { summarise(threads); }, [&] { return agrees(); });
        const double rows = time_first_call(
                                "rows", [] {}, [&] { stream_rows(); }, [] { return true; })
                                .seconds;
        add_to_chart("Closeness and diameter", "a search from each vertex", searches / times[0]);
        print_row({name, kind_of(undirected, hops_),
                   method{used_.core_size, to_string(used_.solver)}.core_and_solver(),
                   milliseconds(times[0]), ratio(searches, times[0]),
                   ratio(all_peers ? time_igraph() : 0, times[0]), ratio(rows, times[0]),
                   ratio(times[1], times[2])});
    }

    /// Each call is made just once, since it takes long.
    void race_at_scale(const std::string& name)
    {
        const double searches = time_searches();
        numbers times;
        numbers bytes;
        for (const int threads : {1, 2}) {
            bytes.push_back(
                peak_memory([&] { times.push_back(best_time([&] { summarise(threads); }, 0)); }));
            require_agreement(agrees(), name);
        }
        print_row({name, milliseconds(times[0]), ratio(searches, times[0]),
                   ratio(times[0], times[1]), megabytes(bytes[0]), megabytes(bytes[1])});
    }

private:
    template <class Call, class Params>
    void with_weights(Call call, const Params& params) const
    {
        if (hops_)
            call(params.weight_map(boost::static_property_map<int>(1)));
        else
            call(params.weight_map(get(&road::weight, g_)));
    }

    void summarise(int threads)
    {
        with_weights(
            [&](const auto& params) {
                boost_ext::shortest_path_summaries(g_, found_.data(), params);
            },
            boost_ext::thread_count(threads).statistics(used_));
    }

    void stream_rows() const
    {
        const auto ignore = [](std::size_t /*source*/, const auto& /*row*/) {};
        with_weights(
            [&](const auto& params) {
                boost_ext::hidden_edge_shortest_path_rows(g_, ignore, params);
            },
            boost_ext::thread_count(1));
    }

    bool agrees() const
    {
        return std::equal(
            sources_.begin(), sources_.end(), expected_.begin(),
            [&](std::size_t v, const distance_summary& own) { return are_alike(found_[v], own); });
    }

    double for_all_sources(double seconds) const
    {
        return seconds * static_cast<double>(list_.size) / static_cast<double>(sources_.size());
    }

    double time_searches()
    {
        return for_all_sources(
            time_peers_first_call([&] { expected_ = summarise_by_searches(g_, hops_, sources_); }));
    }

    double time_igraph() const
    {
        numbers sums;
        // igraph refuses weights of zero.
        const auto raised =
            support::reweighted<double>(list_, [](const auto& e) { return e.weight + 1e-13; });
        const double seconds = time_igraph_closeness(raised, undirected, hops_, sources_, sums);
        require_agreement(std::equal(sums.begin(), sums.end(), expected_.begin(),
                                     [](double sum, const distance_summary& own) {
                                         return are_close(sum, own.sum);
                                     }),
                          "igraph");
        return for_all_sources(seconds);
    }

    const real_graph& list_;
    road_graph<Direction> g_ = roads_of<Direction>(list_);
    bool hops_ = has_unit_weights(list_);
    indices sources_ = spread_vertices(256, list_.size);
    summaries expected_;
    summaries found_ = summaries(list_.size);
    boost_ext::hidden_edge_statistics used_;
};

} // namespace

void summaries_suite(const settings& chosen)
{
    print_header("Summaries",
                 {"Graph", "Types", "Core and solver", "First call, ms", "BGL's search per source",
                  "igraph's closeness", "Our rows", "Two threads"});
    for_each_flow_graph(chosen, [&](const std::string& name, const support::stored_graph& g) {
        if (g.undirected)
            summary_contest<boost::undirectedS>(g.list).race(name, chosen.all_peers);
        else
            summary_contest<boost::directedS>(g.list).race(name, chosen.all_peers);
    });
    if (!chosen.with_large)
        return;
    print_header("Summaries at scale", {"Graph", "ms", "Dijkstra per source", "Two threads",
                                        "Memory", "With two threads"});
    const real_graph roads =
        support::reweighted<double>(one_way(support::families(1).road_like(250000)),
                                    [](const auto& e) { return e.weight * 0.1; });
    summary_contest<boost::undirectedS>(roads).race_at_scale("road-like, n=250,000");
}

} // namespace benchmark
