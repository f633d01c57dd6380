// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_EXAMPLE_APSP_NETWORK_HPP
#define BOOST_EXT_EXAMPLE_APSP_NETWORK_HPP

#include "input/graph_file.hpp"

#include <boost/graph/adjacency_list.hpp>
#include <boost/property_map/function_property_map.hpp>

#include <cmath>
#include <cstdint>
#include <limits>
#include <type_traits>

namespace apsp {

/// The file's graph for BGL. An undirected edge is two arcs that share their entry in the file.
class network {
public:
    using graph_type =
        boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS, boost::no_property,
                              boost::property<boost::edge_index_t, std::size_t>>;
    using edge = graph_type::edge_descriptor;

    explicit network(const graph_file& source) : file(source), graph(source.vertex_count)
    {
        for (std::size_t i = 0; i < file.edges.size(); ++i) {
            add_edge(file.edges[i].from, file.edges[i].to, i, graph);
            if (file.undirected && file.edges[i].from != file.edges[i].to)
                add_edge(file.edges[i].to, file.edges[i].from, i, graph);
        }
    }

    template <class Weight>
    static Weight weight(const file_edge& e)
    {
        if (std::isinf(e.weight.real))
            return std::numeric_limits<Weight>::max();
        return std::is_integral<Weight>::value ? static_cast<Weight>(e.weight.whole)
                                               : static_cast<Weight>(e.weight.real);
    }

    template <class Weight>
    auto weights() const
    {
        return boost::make_function_property_map<edge>([this](const edge& e) {
            return weight<Weight>(file.edges[get(boost::edge_index, graph, e)]);
        });
    }

    const graph_file& file;
    graph_type graph;
};

} // namespace apsp

#endif
