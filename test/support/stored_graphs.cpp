// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "families.hpp"

#include <apsp/input/graph_file.hpp>

#include <climits>
#include <cmath>
#include <stdexcept>

namespace support {

stored_graph read_stored_graph(const std::string& path)
{
    const apsp::graph_file file = apsp::read_graph(path);
    stored_graph g{{file.vertex_count, {}}, file.undirected, file.has_whole_weights};
    for (const apsp::file_edge& e : file.edges) {
        g.whole = g.whole && std::abs(e.weight) < INT_MAX;
        g.list.edges.push_back({e.from, e.to, e.weight});
    }
    return g;
}

int_graph read_int_graph(const std::string& path)
{
    const stored_graph g = read_stored_graph(path);
    if (!g.whole)
        throw std::runtime_error(path + ": a weight is not an int");
    return converted<int>(g.undirected ? both_ways(g.list) : g.list);
}

} // namespace support
