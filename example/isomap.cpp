// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

// Isomap's geodesic distances: how far apart points are along the curve that they lie on.

#include <boost_ext/graph/hidden_edge_all_pairs_shortest.hpp>

#include <algorithm>
#include <cmath>
#include <complex>
#include <iomanip>
#include <iostream>
#include <limits>
#include <vector>

int main()
{
    const std::size_t n = 200;
    std::vector<std::complex<double>> spiral;
    for (std::size_t i = 0; i < n; ++i) {
        const double turn = 3 + 0.05 * static_cast<double>(i);
        spiral.push_back(std::polar(turn, turn));
    }

    // Only between near points is the straight line a good measure.
    const double radius = 2;
    std::vector<std::vector<double>> D(n, std::vector<double>(n));
    for (std::size_t u = 0; u < n; ++u)
        for (std::size_t v = 0; v < n; ++v) {
            const double straight = std::abs(spiral[u] - spiral[v]);
            D[u][v] = straight < radius ? straight : std::numeric_limits<double>::infinity();
        }
    boost::hidden_edge_initialized_all_pairs_shortest_paths(n, D);
    if (std::any_of(D[0].begin(), D[0].end(), [](double d) { return std::isinf(d); })) {
        std::cerr << "The points fall apart into groups; choose a greater radius.\n";
        return 1;
    }

    std::cout << std::fixed << std::setprecision(1)
              << "end to end: " << std::abs(spiral[0] - spiral[n - 1]) << " straight, "
              << D[0][n - 1] << " along the spiral\n";
}
