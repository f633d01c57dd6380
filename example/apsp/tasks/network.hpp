// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef APSP_NETWORK_HPP
#define APSP_NETWORK_HPP

#include "../input/graph_file.hpp"

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/property_map/function_property_map.hpp>

#include <limits>

namespace apsp {

template <class Weight>
Weight weight_of(const graph_file& file, size_t edge)
{
    const double real = file.edges[edge].weight;
    if (std::isinf(real))
        return std::numeric_limits<Weight>::max();
    return std::is_integral<Weight>::value ? static_cast<Weight>(file.weight(edge).whole)
                                           : static_cast<Weight>(real);
}

/// The file's graph for BGL. An arc holds the number of its edge in the file, which the two arcs of
/// an undirected edge share.
class network {
public:
    using graph_type =
        boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, uint32_t,
                                           boost::no_property, uint32_t, uint32_t>;
    using vertex = graph_type::vertex_descriptor;
    using edge = graph_type::edge_descriptor;

    explicit network(const graph_file& source) : file(source), graph(arcs_of(source)) {}

    template <class Weight>
    auto weights() const
    {
        return boost::make_function_property_map<edge>(
            [this](const edge& e) { return weight_of<Weight>(file, graph[e]); });
    }

    const graph_file& file;
    const graph_type graph;

private:
    static graph_type arcs_of(const graph_file& file)
    {
        vector<std::pair<vertex, vertex>> ends;
        vector<uint32_t> numbers;
        ends.reserve(file.edges.size() * (file.undirected ? 2 : 1));
        numbers.reserve(ends.capacity());
        for (uint32_t i = 0; i < file.edges.size(); ++i) {
            const file_edge& e = file.edges[i];
            ends.emplace_back(e.from, e.to);
            if (file.undirected && e.from != e.to)
                ends.emplace_back(e.to, e.from);
            numbers.resize(ends.size(), i);
        }
        return {boost::edges_are_unsorted_multi_pass, ends.begin(), ends.end(), numbers.begin(),
                static_cast<vertex>(file.vertex_count)};
    }
};

} // namespace apsp

#endif
