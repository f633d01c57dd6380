// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_TEST_SUPPORT_ORACLE_HPP
#define BOOST_EXT_TEST_SUPPORT_ORACLE_HPP

#include "edge_list.hpp"

#include <limits>
#include <type_traits>

namespace support {

__extension__ using int128 = __int128;

/// Wide enough that no sum in a test overflows or, for floating point, rounds much.
template <class Weight>
using exact = std::conditional_t<std::is_integral<Weight>::value, int128, long double>;

template <class Weight>
bool is_edge(Weight weight)
{
    return weight < std::numeric_limits<Weight>::max();
}

/// Textbook Floyd-Warshall.
template <class Weight>
struct oracle {
    matrix<exact<Weight>> distance;
    matrix<char> reachable;
    bool negative_cycle = false;

    explicit oracle(const edge_list<Weight>& g)
        : distance(square<exact<Weight>>(g.size)), reachable(square<char>(g.size))
    {
        for (std::size_t v = 0; v < g.size; ++v)
            offer(v, v, 0);
        for (const auto& e : g.edges)
            if (is_edge(e.weight))
                offer(e.from, e.to, e.weight);
        for (std::size_t k = 0; k < g.size && !negative_cycle; ++k)
            for (std::size_t u = 0; u < g.size; ++u)
                for (std::size_t v = 0; v < g.size && reachable[u][k]; ++v)
                    if (reachable[k][v])
                        offer(u, v, distance[u][k] + distance[k][v]);
    }

private:
    void offer(std::size_t u, std::size_t v, exact<Weight> length)
    {
        if (!reachable[u][v] || length < distance[u][v])
            distance[u][v] = length;
        reachable[u][v] = true;
        negative_cycle = negative_cycle || (u == v && length < 0);
    }
};

} // namespace support

#endif
