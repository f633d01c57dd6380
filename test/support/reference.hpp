// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_TEST_SUPPORT_REFERENCE_HPP
#define BOOST_EXT_TEST_SUPPORT_REFERENCE_HPP

#include "edge_list.hpp"

#include <limits>
#include <type_traits>

#ifndef __SIZEOF_INT128__
#include <boost/multiprecision/cpp_int.hpp>
#endif

namespace support {

#ifdef __SIZEOF_INT128__
__extension__ using int128 = __int128;
#else
using int128 = boost::multiprecision::int128_t;
#endif

/// Wide enough that no sum in a test overflows or, for floating point, rounds much.
template <class Weight>
using exact = std::conditional_t<std::is_integral<Weight>::value, int128, long double>;

template <class Weight>
bool is_edge(Weight weight)
{
    return weight < std::numeric_limits<Weight>::max();
}

/// Textbook Floyd-Warshall, whose paths pass through none of the `terminals`.
template <class Weight>
struct plain_reference {
    matrix<exact<Weight>> distance;
    matrix<char> reachable;
    bool negative_cycle = false;

    explicit plain_reference(const edge_list<Weight>& g,
                             const std::vector<std::size_t>& terminals = {})
        : distance(square<exact<Weight>>(g.size)), reachable(square<char>(g.size)),
          is_terminal_(g.size)
    {
        for (const std::size_t v : terminals)
            is_terminal_[v] = true;
        for (std::size_t v = 0; v < g.size; ++v)
            offer(v, v, 0);
        for (const auto& e : g.edges)
            if (is_edge(e.weight))
                offer(e.from, e.to, e.weight);
        for (std::size_t k = 0; k < g.size && !negative_cycle; ++k)
            for (std::size_t u = 0; u < g.size; ++u)
                if (reachable[u][k] && !is_terminal_[k])
                    offer_through(u, k);
    }

    /// With the type's maximum where there is no path.
    matrix<Weight> as_matrix() const
    {
        auto D = square(distance.size(), std::numeric_limits<Weight>::max());
        for (std::size_t u = 0; u < D.size(); ++u)
            for (std::size_t v = 0; v < D.size(); ++v)
                if (reachable[u][v])
                    D[u][v] = static_cast<Weight>(distance[u][v]);
        return D;
    }

    /// The paper's m*.
    std::size_t essential_count(const edge_list<Weight>& g) const
    {
        std::size_t count = 0;
        for (const auto& e : g.edges)
            count += e.from != e.to && e.weight == distance[e.from][e.to] ? 1 : 0;
        return count;
    }

private:
    /// Plain pointers keep this loop bearable in the unoptimised builds.
    void offer_through(std::size_t u, std::size_t k)
    {
        const exact<Weight>* const from_u = distance[u].data();
        const exact<Weight>* const from_k = distance[k].data();
        const char* const u_reaches = reachable[u].data();
        const char* const k_reaches = reachable[k].data();
        for (std::size_t v = 0, size = distance.size(); v < size; ++v)
            if (k_reaches[v] && (!u_reaches[v] || from_u[k] + from_k[v] < from_u[v]))
                offer(u, v, from_u[k] + from_k[v]);
    }

    void offer(std::size_t u, std::size_t v, exact<Weight> length)
    {
        if (u == v && is_terminal_[u])
            length = 0;
        if (!reachable[u][v] || length < distance[u][v])
            distance[u][v] = length;
        reachable[u][v] = true;
        negative_cycle = negative_cycle || (u == v && length < 0);
    }

    std::vector<char> is_terminal_;
};

} // namespace support

#endif
