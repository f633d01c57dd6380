// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_EXAMPLE_CENTRALITY_HPP
#define BOOST_EXT_EXAMPLE_CENTRALITY_HPP

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <iostream>
#include <limits>
#include <type_traits>
#include <utility>

/// What the rows seen so far say about a graph, which need not be connected.
struct centrality {
    double diameter = 0;                     ///< The greatest distance of a pair that has a path.
    std::uint64_t pairs_without_path = 0;    ///< A pair of vertices counts once in each direction.
    std::pair<double, std::size_t> closest;  ///< The highest closeness, and its vertex.
    std::pair<double, std::size_t> harmonic; ///< The highest harmonic closeness, and its vertex.

    template <class Row>
    void operator()(std::size_t u, const Row& row)
    {
        double reached = 0;
        double total = 0;
        double inverses = 0;
        for (std::size_t v = 0; v < row.size(); ++v) {
            // The maximum of the type stands for a missing path, and must enter no sum.
            if (row[v] == std::numeric_limits<std::decay_t<decltype(row[v])>>::max()) {
                ++pairs_without_path;
            } else if (v != u) {
                const auto distance = static_cast<double>(row[v]);
                diameter = std::max(diameter, distance);
                reached += 1;
                total += distance;
                inverses += distance > 0 ? 1 / distance : 0;
            }
        }
        if (total == 0)
            return;
        // Wasserman and Faust scale closeness by the share of the graph that is reached, or else a
        // vertex on a small island would win. Harmonic closeness needs no such correction.
        const auto others = static_cast<double>(row.size() - 1);
        closest = std::max(closest, {reached / total * (reached / others), u});
        harmonic = std::max(harmonic, {inverses / others, u});
    }

    /// Adds what other rows say.
    void merge(const centrality& other)
    {
        diameter = std::max(diameter, other.diameter);
        pairs_without_path += other.pairs_without_path;
        closest = std::max(closest, other.closest);
        harmonic = std::max(harmonic, other.harmonic);
    }

    /// Lets Boost.MPI send it.
    template <class Archive>
    void serialize(Archive& archive, unsigned /*version*/)
    {
        archive& diameter& pairs_without_path& closest& harmonic;
    }

    void print() const
    {
        const std::streamsize usual = std::cout.precision(15);
        std::cout << "diameter " << diameter << ", and " << pairs_without_path
                  << " pairs without a path\n";
        std::cout.precision(usual);
        std::cout << "highest closeness " << closest.first << " at junction " << closest.second
                  << "\nhighest harmonic closeness " << harmonic.first << " at junction "
                  << harmonic.second << '\n';
    }
};

#endif
