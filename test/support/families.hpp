// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_TEST_SUPPORT_FAMILIES_HPP
#define BOOST_EXT_TEST_SUPPORT_FAMILIES_HPP

#include "edge_list.hpp"

#include <cstddef>
#include <cstdint>
#include <random>
#include <string>

namespace support {

using int_graph = edge_list<int>;
using real_graph = edge_list<double>;

/// Seeded graphs with shuffled vertex numbers, the same with every standard library.
/// Unless its name says otherwise, a family draws its weights evenly from 1 to `heaviest`.
class families {
public:
    explicit families(std::uint32_t seed, int heaviest = 1000) : engine_(seed), heaviest_(heaviest)
    {
    }

    int_graph complete_uniform(std::size_t n);
    /// Points in a square; the weight is their distance raised to `power`.
    int_graph complete_geometric(std::size_t n, int power);
    int_graph complete_dag(std::size_t n);
    int_graph random(std::size_t n, std::size_t degree);
    int_graph random_dag(std::size_t n, std::size_t degree);
    /// Each vertex has edges to earlier ones, and prefers those that already have many edges in.
    int_graph citations(std::size_t n, std::size_t references);
    int_graph grid(std::size_t side);
    /// Every street leads east or south, so there is no cycle.
    int_graph one_way_grid(std::size_t side);
    /// A jittered grid with a third of its streets missing and a few fast roads.
    int_graph road_like(std::size_t n);
    /// Not shuffled, so that neighbours have nearby numbers.
    int_graph road_like_by_rows(std::size_t n);
    /// Preferential attachment.
    int_graph scale_free(std::size_t n, std::size_t links);
    /// A ring of near neighbours with a tenth of its edges moved.
    int_graph small_world(std::size_t n, std::size_t reach);
    /// A random tree with a few more edges.
    int_graph tree_like(std::size_t n);
    /// The same with a quarter more edges than vertices, as a power or rail network has.
    int_graph near_tree(std::size_t n);
    /// Cliques, each joined by one edge to an earlier one.
    int_graph tree_of_cliques(std::size_t n, std::size_t clique_size);
    int_graph nearest_neighbors(std::size_t n, std::size_t k);
    int_graph many_components(std::size_t n, std::size_t component_size);
    /// Each clique is linked to the next by one edge each way, and every weight is 1.
    int_graph chain_of_cliques(std::size_t count, std::size_t clique_size);

    // These are for undirected graphs, and list each edge once.

    /// Points on a sheet rolled up in space, each joined to its `k` nearest.
    real_graph rolled_sheet(std::size_t n, std::size_t k);
    /// A jittered grid with one diagonal in each cell.
    real_graph triangle_mesh(std::size_t side);
    /// A cube of `side` cubed vertices, with weights from 1 to 2.
    real_graph lattice(std::size_t side);
    /// Every pair, with independent weights from 0 to 1.
    real_graph complete_random(std::size_t n);
    /// Every pair of points on a rolled sheet; the weight is their distance raised to `power`.
    real_graph complete_on_sheet(std::size_t n, int power);
    /// The same for points in ten round clusters, whose centres are three times as scattered.
    real_graph complete_in_clusters(std::size_t n, std::size_t dimensions, int power);
    /// Every pair of series that follow ten common factors; the weight is 2 - 2 r for a correlation
    /// r.
    real_graph correlations(std::size_t n);

    /// Groups of a dozen, in which most know each other, and a few links between groups.
    int_graph social(std::size_t n);

    /// Adds a random potential difference to each weight: many turn negative, but no cycle does.
    int_graph with_negative_weights(int_graph g);

    /// Adds one edge to an acyclic graph, which closes its path of most edges into a cycle.
    int_graph with_back_edge(int_graph dag);

    /// Defined for `int` and `double`.
    template <class Weight>
    edge_list<Weight> shuffled(edge_list<Weight> g);

    std::size_t below(std::size_t bound) { return engine_() % bound; }

private:
    struct point {
        double x;
        double y;
    };

    int weight() { return 1 + static_cast<int>(below(static_cast<std::size_t>(heaviest_))); }
    double fraction() { return static_cast<double>(engine_()) / 4294967296.0; }
    int_graph tree_with_more_edges(std::size_t n, std::size_t more);
    std::vector<point> points(std::size_t n);
    matrix<double> points_on_sheet(std::size_t n);
    matrix<double> points_in_clusters(std::size_t n, std::size_t dimensions, double scatter);

    std::mt19937 engine_;
    int heaviest_;
};

/// The graph in a file, as it stands.
struct stored_graph {
    real_graph list;
    bool undirected;
    bool whole; ///< Every weight is an `int`.
};

/// Reads a DIMACS .gr file or a Matrix Market coordinate file, plain or gzipped, and throws
/// `std::runtime_error` for anything else.
stored_graph read_stored_graph(const std::string& path);

/// The same for whole-number weights, with each undirected edge both ways.
int_graph read_int_graph(const std::string& path);

} // namespace support

#endif
