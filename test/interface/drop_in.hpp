// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_TEST_INTERFACE_DROP_IN_HPP
#define BOOST_EXT_TEST_INTERFACE_DROP_IN_HPP

#include <boost_ext/graph/hidden_edge_all_pairs_shortest.hpp>
#include <support/bgl_graph.hpp>
#include <support/checks.hpp>
#include <support/families.hpp>

#include <boost/graph/johnson_all_pairs_shortest.hpp>

namespace support {

inline int_graph sample(bool negative = true, std::size_t n = 24)
{
    families make(5, 20);
    return negative ? make.with_negative_weights(make.random(n, 2)) : make.random(n, 2);
}

inline matrix<int> johnson(const int_graph& list)
{
    auto g = to_bgl(list);
    auto D = square<int>(list.size);
    BOOST_REQUIRE(johnson_all_pairs_shortest_paths(g, D));
    return D;
}

/// The same arguments must give the same matrix under both names.
template <class Graph, class... Args>
void check_rename(Graph& g, const Args&... args)
{
    auto expected = square(num_vertices(g), -1);
    auto D = square(num_vertices(g), -2);
    BOOST_REQUIRE(boost::johnson_all_pairs_shortest_paths(g, expected, args...));
    BOOST_REQUIRE(boost::hidden_edge_all_pairs_shortest_paths(g, D, args...));
    BOOST_CHECK(D == expected);
}

} // namespace support

#endif
