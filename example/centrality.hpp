// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_EXAMPLE_CENTRALITY_HPP
#define BOOST_EXT_EXAMPLE_CENTRALITY_HPP

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <iostream>
#include <numeric>
#include <utility>

/// What the rows seen so far say about a connected graph.
struct centrality {
    int diameter = 0;
    std::pair<double, std::size_t> closest; ///< The highest closeness, and its vertex.

    template <class Row>
    void operator()(std::size_t u, const Row& row)
    {
        const auto total =
            static_cast<double>(std::accumulate(row.begin(), row.end(), std::int64_t{0}));
        merge(*std::max_element(row.begin(), row.end()),
              {static_cast<double>(row.size() - 1) / total, u});
    }

    void merge(int farthest, std::pair<double, std::size_t> closeness)
    {
        diameter = std::max(diameter, farthest);
        closest = std::max(closest, closeness);
    }

    void print() const
    {
        std::cout << "diameter " << diameter << "\nhighest closeness " << closest.first
                  << " at junction " << closest.second << '\n';
    }
};

#endif
