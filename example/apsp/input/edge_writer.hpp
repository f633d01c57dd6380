// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_EXAMPLE_APSP_INPUT_EDGE_WRITER_HPP
#define BOOST_EXT_EXAMPLE_APSP_INPUT_EDGE_WRITER_HPP

#include "edge_roles.hpp"
#include "edge_store.hpp"
#include "repeated_edges.hpp"

#include <map>

namespace apsp {

/// Gives each edge its weight and its direction, and adds it to a graph. Every format whose edges
/// have columns or attributes ends here.
class edge_writer {
public:
    /// The edge's cell in a column, which is empty if it has none.
    using cell_finder = std::function<text_view(const column&)>;

    /// `separator` is that of the table, if there is one.
    edge_writer(edge_roles roles, char separator, const read_options& options, graph_file& graph);

    /// `stated` is the direction that the format itself gives the edge. A flag overrules it.
    void add(std::uint32_t from, std::uint32_t to, way stated, const cell_finder& cell_in,
             std::size_t line);

    /// Makes the graph undirected if all edges go both ways, and otherwise doubles those that do.
    void finish();

private:
    number weight_in(const column* c, const cell_finder& cell_in, std::size_t line);
    void add_by_costs(std::uint32_t from, std::uint32_t to, const cell_finder& cell_in,
                      std::size_t line);
    void add_ways_back(const std::vector<listing>& listings);

    edge_roles roles_;
    const read_options& options_;
    graph_file& graph_;
    weight_reader weights_;
    std::map<std::string, boost::optional<way>> flagged_; ///< For each value of the flag so far.
    std::vector<bool> goes_both_ways_;                    ///< For each edge of the graph.
};

} // namespace apsp

#endif
