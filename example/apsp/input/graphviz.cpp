// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "attributes.hpp"
#include "formats.hpp"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/graphviz.hpp>

#include <algorithm>
#include <memory>

namespace apsp {
namespace {

// BGL's parser does not know these two escapes. Text has no control characters, so they stand in.
constexpr char escaped_backslash = '\1';
constexpr char escaped_line_end = '\2';

/// The text without comments and with its escapes hidden.
std::string prepared_dot(text_view text)
{
    std::string result;
    int depth = 0;
    bool in_string = false;
    while (!text.empty()) {
        std::size_t size = 1;
        const bool starts_line = result.empty() || result.back() == '\n';
        if (in_string && (text.starts_with("\\\\") || text.starts_with("\\n"))) {
            result += text[1] == 'n' ? escaped_line_end : escaped_backslash;
            size = 2;
        } else if (in_string && text.starts_with("\\\"")) {
            result += "\\\"";
            size = 2;
        } else if (!in_string && (text.starts_with("//") || (starts_line && text[0] == '#'))) {
            size = text.find('\n');
        } else if (!in_string && text.starts_with("/*")) {
            result += ' ';
            size = std::min(text.find("*/", 2), text.size()) + 2;
        } else {
            in_string = in_string != (text[0] == '"');
            depth += in_string ? 0 : text[0] == '{' ? 1 : text[0] == '}' ? -1 : 0;
            result += text[0];
        }
        if (depth > deepest_nesting)
            throw input_error("the subgraphs are nested too deeply");
        text.remove_prefix(std::min(size, text.size()));
    }
    return result;
}

std::string restored(std::string name)
{
    std::replace(name.begin(), name.end(), escaped_backslash, '\\');
    std::replace(name.begin(), name.end(), escaped_line_end, '\n');
    return name;
}

bool is_for_drawing(const std::string& attribute)
{
    return is_one_of(attribute,
                     {"arrowsize", "color", "fillcolor", "fontcolor", "fontsize", "head_lp",
                      "headlabel", "labelangle", "labeldistance", "labelfontsize", "lp", "minlen",
                      "penwidth", "pos", "tail_lp", "taillabel", "tooltip", "width"});
}

template <class Direction>
using dot_graph =
    boost::adjacency_list<boost::vecS, boost::vecS, Direction, std::string, attributed_edge>;

/// Takes one attribute of any name from BGL's reader.
template <class Graph>
class attribute_map : public boost::dynamic_property_map {
public:
    attribute_map(Graph& g, std::string name, const std::type_info& key)
        : g_(g), name_(std::move(name)), key_(key)
    {
    }

    void put(const boost::any& key, const boost::any& value) override
    {
        const auto* const e = boost::any_cast<typename Graph::edge_descriptor>(&key);
        if (e)
            g_[*e].attributes[name_] = boost::any_cast<std::string>(value);
    }

    boost::any get(const boost::any& /*key*/) override { return {}; }
    std::string get_string(const boost::any& /*key*/) override { return {}; }
    const std::type_info& key() const override { return key_; }
    const std::type_info& value() const override { return typeid(std::string); }

private:
    Graph& g_;
    std::string name_;
    const std::type_info& key_;
};

template <class Direction>
std::vector<attributed_edge> parse_dot(const std::string& text, graph_file& graph)
{
    using graph_type = dot_graph<Direction>;
    graph_type g;
    boost::dynamic_properties properties(
        [&](const std::string& name, const boost::any& key, const boost::any&) {
            return boost::shared_ptr<boost::dynamic_property_map>(
                new attribute_map<graph_type>(g, name, key.type()));
        });
    const std::string id(1, '\3'); // No attribute can have this name.
    properties.property(id, get(boost::vertex_bundle, g));
    boost::read_graphviz(text, g, properties, id);
    for (const auto v : boost::make_iterator_range(vertices(g)))
        graph.names.push_back(restored(g[v]));
    std::vector<attributed_edge> result;
    for (const auto& e : boost::make_iterator_range(edges(g)))
        result.push_back({static_cast<std::uint32_t>(source(e, g)),
                          static_cast<std::uint32_t>(target(e, g)), std::move(g[e].attributes)});
    return result;
}

} // namespace

graph_file read_graphviz(text_source& text, const read_options& options)
{
    constexpr std::size_t bytes_per_character = 60; // In BGL's parser, and in its graph.
    const std::string dot = prepared_dot(text.whole(bytes_per_character));
    const std::string start = lowercase(text_view(dot).substr(0, dot.find_first_of("{\"")));
    const std::vector<text_view> words = split_words(start);
    graph_file graph;
    graph.format = "Graphviz";
    graph.undirected = std::count(words.begin(), words.end(), "digraph") == 0;
    graph.direction_reason = graph.undirected ? "the file says 'graph'" : "the file says 'digraph'";
    std::vector<attributed_edge> edges;
    try {
        edges = graph.undirected ? parse_dot<boost::undirectedS>(dot, graph)
                                 : parse_dot<boost::bidirectionalS>(dot, graph);
    } catch (const std::bad_alloc&) {
        throw;
    } catch (const std::exception& error) {
        throw input_error(std::string("broken Graphviz: ") + error.what());
    }
    graph.vertex_count = graph.names.size();
    if (std::count(graph.names.begin(), graph.names.end(), "") != 0)
        throw input_error("a node has an empty name");
    for (attributed_edge& e : edges)
        for (auto next = e.attributes.begin(); next != e.attributes.end();)
            next = is_for_drawing(next->first) && next->first != options.weight_column
                       ? e.attributes.erase(next)
                       : std::next(next);
    add_attributed_edges(graph, edges, options);
    return graph;
}

} // namespace apsp
