// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "plain_floyd_warshall.hpp"

namespace benchmark {

template <class Weight>
void plain_floyd_warshall(Weight* cells, std::size_t n)
{
    for (std::size_t k = 0; k < n; ++k) {
        for (std::size_t u = 0; u < n; ++u) {
            const Weight first = cells[u * n + k];
            for (std::size_t v = 0; v < n; ++v) {
                const Weight length = first + cells[k * n + v];
                cells[u * n + v] = length < cells[u * n + v] ? length : cells[u * n + v];
            }
        }
    }
}

template void plain_floyd_warshall(int*, std::size_t);
template void plain_floyd_warshall(double*, std::size_t);

} // namespace benchmark
