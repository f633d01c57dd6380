// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

// Only compiled, by test/coexistence/run: what a program that calls Johnson's algorithm may do.

#include <boost_ext/graph/hidden_edge_all_pairs_shortest.hpp>

#include <algorithm>
#include <vector>

namespace coexistence {

using namespace std;
using namespace boost;

bool sort_nearest(std::vector<std::vector<int>>& D)
{
    const adjacency_list<vecS, vecS, directedS, no_property, property<edge_weight_t, int>> g(
        D.size());
    const bool has_distances = hidden_edge_all_pairs_shortest_paths(g, D);
    sort(D[0].data(), D[0].data() + D[0].size());
    return has_distances;
}

} // namespace coexistence
