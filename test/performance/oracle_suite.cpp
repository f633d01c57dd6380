// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "agreement.hpp"
#include "contest.hpp"
#include "measure.hpp"
#include "suites.hpp"
#include "tables.hpp"

#include <boost_ext/graph/distance_oracle.hpp>
#include <support/shapes.hpp>

#include <boost/graph/dijkstra_shortest_paths.hpp>

#include <memory>

namespace benchmark {
namespace {

struct target_is_reached {};

struct stop_at_target : boost::default_dijkstra_visitor {
    explicit stop_at_target(std::size_t v) : target(v) {}

    template <class Graph>
    void examine_vertex(std::size_t v, const Graph& /*g*/) const
    {
        if (v == target)
            throw target_is_reached();
    }

    std::size_t target;
};

/// The vertices that the pairs are drawn from.
struct pair_ends {
    std::size_t first = 0;    ///< Those before it are left out.
    bool lead_to_hub = false; ///< Whether every pair ends at vertex 0.
};

indices from_first(indices vertices, std::size_t first)
{
    for (std::size_t& v : vertices)
        v += first;
    return vertices;
}

/// An oracle and BGL's Dijkstra, on the same random pairs. Dijkstra takes only the first few.
template <class Graph>
class oracle_race {
public:
    oracle_race(const support::real_graph& list, pair_ends ends)
        : graph_(support::build<Graph>(list)),
          sources_(from_first(scattered(pair_count, list.size - ends.first, 1), ends.first)),
          targets_(ends.lead_to_hub
                       ? indices(pair_count)
                       : from_first(scattered(pair_count, list.size - ends.first, 2), ends.first)),
          distances_(pair_count), row_(list.size), table_(support::square<double>(table_side)),
          searched_(std::max<std::size_t>(8, 1000000 / list.size))
    {
    }

    void print(const std::string& name)
    {
        const std::vector<double> times = best_times(
            {[&] { prepare(); }, [&] { find_distances(); }, [&] { find_paths(); },
             [&] { fill_table(); }, [&] { search_whole(); }, [&] { search_to_targets(); },
             [&] { fill_small_tables(); }, [&] { loop_over_small_tables(); }},
            3, 2, [&](std::size_t run) {
                if (run == 0)
                    oracle_.reset();
                // The small tables leave their cells in the cache for the loop, so they get the
                // same.
                if (run == 6)
                    loop_over_small_tables();
            });
        check_paths();
        const double distance = times[1] / pair_count;
        const double search = times[4] / static_cast<double>(searched_);
        print_row({name, std::to_string(statistics_.core_size), milliseconds(search),
                   figure(times[0] / search), figure(distance * 1e6), ratio(search, distance),
                   ratio(times[5] / static_cast<double>(searched_), distance),
                   ratio(search, times[2] / pair_count), figure(times[3] / search),
                   figure(times[6] / times[7])});
    }

private:
    static constexpr std::size_t pair_count = 5000;
    static constexpr std::size_t table_side = 1000;
    static constexpr std::size_t small_tables = 100;

    void prepare()
    {
        oracle_ = std::make_unique<boost_ext::distance_oracle<double>>(
            graph_, boost_ext::statistics(statistics_));
    }

    void find_distances()
    {
        for (std::size_t i = 0; i < pair_count; ++i)
            distances_[i] = oracle_->distance(sources_[i], targets_[i]);
    }

    void find_paths() const
    {
        for (std::size_t i = 0; i < pair_count; ++i)
            if (oracle_->path(sources_[i], targets_[i]).empty() != (distances_[i] == no_path()))
                require_agreement(false, "the oracle's path");
    }

    void fill_table()
    {
        oracle_->table(boost::make_iterator_range_n(sources_.begin(), +table_side),
                       boost::make_iterator_range_n(targets_.begin(), +table_side), table_);
    }

    void fill_small_tables() const
    {
        double cells[3][4];
        for (std::size_t i = 0; i < 4 * small_tables; i += 4) {
            oracle_->table(boost::make_iterator_range_n(&sources_[i], 3),
                           boost::make_iterator_range_n(&targets_[i], 4), cells);
            if (!is_close(cells[2][2], distances_[i + 2]))
                require_agreement(false, "the oracle's small table");
        }
    }

    void loop_over_small_tables() const
    {
        for (std::size_t i = 0; i < 4 * small_tables; i += 4)
            for (std::size_t cell = 0; cell < 12; ++cell)
                oracle_->distance(sources_[i + cell / 4], targets_[i + cell % 4]);
    }

    void search_whole()
    {
        for (std::size_t i = 0; i < searched_; ++i) {
            boost::dijkstra_shortest_paths(graph_, sources_[i], boost::distance_map(row_.data()));
            for (std::size_t j = 0; j < table_side; ++j)
                if (!is_close(table_[i][j], row_[targets_[j]]))
                    require_agreement(false, "the oracle's table");
        }
    }

    void search_to_targets()
    {
        for (std::size_t i = 0; i < searched_; ++i) {
            try {
                boost::dijkstra_shortest_paths(
                    graph_, sources_[i],
                    boost::distance_map(row_.data()).visitor(stop_at_target(targets_[i])));
            } catch (const target_is_reached&) {
            }
            require_agreement(is_close(distances_[i], row_[targets_[i]]), "the oracle's distance");
        }
    }

    void check_paths() const
    {
        for (std::size_t i = 0; i < searched_; ++i) {
            const indices path = oracle_->path(sources_[i], targets_[i]);
            double length = path.empty() ? no_path() : 0;
            for (std::size_t step = 1; step < path.size(); ++step) {
                double lightest = no_path();
                for (const auto& e : boost::make_iterator_range(out_edges(path[step - 1], graph_)))
                    if (target(e, graph_) == path[step])
                        lightest = std::min(lightest, get(boost::edge_weight, graph_, e));
                length += lightest;
            }
            require_agreement(is_close(length, distances_[i]), "the oracle's path");
        }
    }

    static double no_path() { return std::numeric_limits<double>::max(); }

    Graph graph_;
    indices sources_;
    indices targets_;
    std::vector<double> distances_;
    std::vector<double> row_;
    support::matrix<double> table_;
    std::size_t searched_;
    boost_ext::hidden_edge_statistics statistics_;
    std::unique_ptr<boost_ext::distance_oracle<double>> oracle_;
};

void measure_oracle(const std::string& name, const support::real_graph& list, bool is_undirected,
                    pair_ends ends = {})
{
    // On a smaller graph the matrix is the thing to ask for. Dijkstra needs weights above zero.
    if (list.size < 1500 || support::has_negative_weight(list))
        return;
    if (is_undirected)
        oracle_race<support::bgl_graph<double, boost::undirectedS>>(list, ends).print(name);
    else
        oracle_race<support::bgl_graph<double>>(list, ends).print(name);
}

/// Everyday changes to one grid, none of which should slow its queries much.
void measure_variants_of_a_grid(const settings& chosen)
{
    using support::families;
    using support::side_by_side;
    using support::with_hub;
    constexpr std::size_t side = 300;
    constexpr std::size_t first_id = 1000000;
    const auto measure = [&](const std::string& variant, auto make, pair_ends ends) {
        const std::string name = "grid 300×300" + variant;
        if (chosen.wants(name))
            measure_oracle(name, in_tenths(make(families(1).grid(side))), false, ends);
    };
    const auto random = [] { return families(2).random(30000, 6); };
    measure("", [](const auto& g) { return g; }, {});
    measure(", ids from a million",
            [&](const auto& g) {
                return side_by_side({{first_id, {}}, g});
            },
            {first_id, false});
    measure(", with a depot", [](const auto& g) { return with_hub(g, 10, true, false); }, {});
    measure(", to an added sink", [](const auto& g) { return with_hub(g, 10, false, true); },
            {1, true});
    measure(", one-way", [&](const auto& /*g*/) { return families(1).one_way_grid(side); }, {});
    measure(", before a random graph",
            [&](const auto& g) {
                return side_by_side({g, random()});
            },
            {});
    measure(", after a random graph",
            [&](const auto& g) {
                return side_by_side({random(), g});
            },
            {});
}

} // namespace

void oracle_suite(const settings& chosen)
{
    print_header("The distance oracle, against BGL's Dijkstra",
                 {"Graph", "Core", "A search, ms", "Preparing, in searches", "A distance, µs",
                  "Over a search", "Over one that stops", "A path, over a search",
                  "1,000 × 1,000, in searches", "3 × 4, in loops over its pairs"});
    for (const typed_workload& work : chosen.typed_workloads) {
        if (work.is_file) {
            const support::stored_graph g = work.make();
            measure_oracle(work.name, g.list, g.undirected);
        }
    }
    for (const workload& work : chosen.workloads)
        if (work.is_file)
            measure_oracle(work.name, in_tenths(work.make()), false);

    using support::families;
    const std::vector<workload> undirected{
        {"road-like, n=250,000", [] { return one_way(families(1).road_like(250000)); }},
        {"road-like, n=1,000,000", [] { return one_way(families(1).road_like(1000000)); }},
        {"grid 500×500, undirected", [] { return one_way(families(1).grid(500)); }},
        {"random, degree 5, n=100,000, undirected", [] { return families(1).random(100000, 5); }}};
    const std::vector<workload> directed{
        {"road-like, n=250,000, directed", [] { return families(1).road_like(250000); }},
        {"random, degree 5, n=100,000, directed", [] { return families(1).random(100000, 5); }}};
    for (const workload& work : chosen.wanted(undirected))
        measure_oracle(work.name, in_tenths(work.make()), true);
    for (const workload& work : chosen.wanted(directed))
        measure_oracle(work.name, in_tenths(work.make()), false);
    measure_variants_of_a_grid(chosen);
}

} // namespace benchmark
