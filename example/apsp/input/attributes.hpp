// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_EXAMPLE_APSP_INPUT_ATTRIBUTES_HPP
#define BOOST_EXT_EXAMPLE_APSP_INPUT_ATTRIBUTES_HPP

#include "edge_roles.hpp"
#include "edge_store.hpp"
#include "text_source.hpp"

#include <deque>
#include <map>
#include <set>

namespace apsp {

/// How deeply elements or subgraphs may be nested.
constexpr std::size_t deepest_nesting = 200;

/// What GraphML and Graphviz have in common: edges with named attributes. Any edge may bring a new
/// name, so all are held until the file ends, and only then is the weight chosen.
class attributed_graph {
public:
    /// The value for each name. Both stand in `attributed_graph`, so a set is cheap to copy.
    using attribute_set = std::map<const std::string*, text_view>;

    struct edge {
        std::uint32_t from;
        std::uint32_t to;
        std::size_t attributes; ///< The number that `keep` gave them.
        std::size_t line;
        way stated;
    };

    attributed_graph(const text_source& text, const read_options& options, graph_file& graph)
        : text_(text), options_(options), graph_(graph), vertices_(graph)
    {
        options.refuse_all_but("weight-column|default-weight", "GraphML or Graphviz");
    }

    std::vector<edge> edges;
    std::set<std::string> declared_as_text; ///< Attributes that their file does not call numbers.
    std::size_t line = 0;                   ///< Where the reader is, for messages.

    /// The number of the vertex with this name, which may be new.
    std::uint32_t vertex(text_view name);

    void set(attribute_set& attributes, const std::string& name, const std::string& value);
    text_view get(const attribute_set& attributes, const std::string& name) const;
    std::size_t keep(const attribute_set& attributes);
    const attribute_set& kept(std::size_t number) const { return sets_[number]; }

    /// Notes an attribute that is not an edge's, for the summary.
    void ignore(const std::string& name, const char* owner);

    /// Counts the *parts* that a reader is about to hold or copy, such as edges and values. Refuses
    /// the file if they would fill the memory, or if it swells into far more than it spells out.
    void charge(std::size_t parts, std::size_t text = 0);

    /// Adds the edges to the graph.
    void finish();

private:
    const text_source& text_;
    const read_options& options_;
    graph_file& graph_;
    vertex_numbers vertices_;
    std::set<std::string> names_;
    std::set<std::string> ignored_;
    std::deque<std::string> values_;
    std::deque<attribute_set> sets_;
    double bytes_ = 0;
    double parts_ = 0;
};

} // namespace apsp

#endif
