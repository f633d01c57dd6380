// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "attributes.hpp"
#include "formats.hpp"

#include <boost/graph/graphml.hpp>
#include <boost/property_tree/xml_parser.hpp>

#include <set>
#include <sstream>

namespace apsp {
namespace {

using boost::property_tree::ptree;

void check_xml_depth(text_view text)
{
    int depth = 0;
    for (std::size_t open = text.find('<'); open != text_view::npos; open = text.find('<')) {
        text.remove_prefix(open + 1);
        const text_view closer = text.starts_with("!--")        ? "-->"
                                 : text.starts_with("![CDATA[") ? "]]>"
                                 : text.starts_with('?')        ? "?>"
                                                                : ">";
        const bool is_element = closer == ">" && !text.starts_with('!');
        std::size_t end = is_element ? text.find_first_of("\"'>") : text.find(closer);
        while (is_element && end != text_view::npos && text[end] != '>') {
            end = text.find(text[end], end + 1);
            end = end == text_view::npos ? end : text.find_first_of("\"'>", end + 1);
        }
        const text_view tag = text.substr(0, end);
        if (is_element)
            depth = tag.starts_with('/') ? std::max(depth - 1, 0)
                    : tag.ends_with('/') ? depth
                                         : depth + 1;
        if (depth > deepest_nesting)
            throw input_error("the XML is nested too deeply");
        text.remove_prefix(tag.size());
    }
}

/// What BGL's reader does not pass on: the nodes' ids, and what it would skip without a word.
void read_outline(const std::string& text, graph_file& graph)
{
    ptree document;
    std::istringstream in(text);
    boost::property_tree::read_xml(in, document);
    const ptree& root = document.get_child("graphml");
    if (root.count("graph") != 1)
        throw input_error("the file holds " + std::to_string(root.count("graph")) +
                          " graphs, not one");
    const ptree& body = root.get_child("graph");
    vertex_numbers vertices(graph);
    for (const auto& element : body) {
        if (element.first == "hyperedge" || element.first == "graph" ||
            element.second.count("graph") != 0)
            throw input_error("hyperedges and nested graphs are not read");
        if (element.first == "node")
            vertices(element.second.get<std::string>("<xmlattr>.id"));
    }
    const auto direction = body.get<std::string>("<xmlattr>.edgedefault");
    graph.undirected = direction != "directed";
    graph.direction_reason = "edgedefault is " + in_quotes(direction);
}

class graphml_collector : public boost::mutate_graph {
public:
    explicit graphml_collector(const graph_file& graph) : names(graph.vertex_count), graph_(graph)
    {
    }

    bool is_directed() const override { return !graph_.undirected; }

    boost::any do_add_vertex() override
    {
        if (vertex_count_ == graph_.vertex_count)
            throw input_error("an edge names a node that the file does not declare");
        return vertex_count_++;
    }

    std::pair<boost::any, bool> do_add_edge(boost::any from, boost::any to) override
    {
        edges.push_back(
            {boost::any_cast<std::uint32_t>(from), boost::any_cast<std::uint32_t>(to), {}});
        return {edges.size() - 1, true};
    }

    void set_graph_property(const std::string& /*name*/, const std::string& /*value*/,
                            const std::string& /*type*/) override
    {
    }

    void set_vertex_property(const std::string& name, boost::any vertex, const std::string& value,
                             const std::string& /*type*/) override
    {
        if (name == "name")
            names[boost::any_cast<std::uint32_t>(vertex)] = value;
    }

    void set_edge_property(const std::string& name, boost::any edge, const std::string& value,
                           const std::string& /*type*/) override
    {
        if (!name.empty())
            edges[boost::any_cast<std::size_t>(edge)].attributes[name] = value;
    }

    std::vector<std::string> names;
    std::vector<attributed_edge> edges;

private:
    const graph_file& graph_;
    std::uint32_t vertex_count_ = 0;
};

/// igraph makes up the ids n0, n1 and so on, and keeps the user's names in an attribute.
bool has_better_names(const std::vector<std::string>& ids, const std::vector<std::string>& names)
{
    for (std::size_t v = 0; v < ids.size(); ++v)
        if (ids[v] != "n" + std::to_string(v) || names[v].empty())
            return false;
    return !ids.empty() && std::set<text_view>(names.begin(), names.end()).size() == names.size();
}

} // namespace

graph_file read_graphml(text_source& text, const read_options& options)
try {
    constexpr std::size_t bytes_per_character = 40; // In a property tree and its copy.
    const std::string xml = text.whole(bytes_per_character);
    check_xml_depth(xml);
    graph_file graph;
    graph.format = "GraphML";
    read_outline(xml, graph);
    if (std::count(graph.names.begin(), graph.names.end(), "") != 0)
        throw input_error("a node has an empty id");

    graphml_collector collector(graph);
    std::istringstream in(xml);
    boost::read_graphml(in, static_cast<boost::mutate_graph&>(collector), 0);
    if (has_better_names(graph.names, collector.names)) {
        graph.names = collector.names;
        graph.format += ", vertices by their attribute 'name'";
    }
    add_attributed_edges(graph, collector.edges, options);
    return graph;
} catch (const boost::property_tree::xml_parser_error& error) {
    throw input_error(error.line(), "broken XML: " + error.message());
} catch (const boost::property_tree::ptree_error& error) {
    throw input_error(std::string("broken GraphML: ") + error.what());
} catch (const boost::parse_error& error) {
    throw input_error("broken GraphML: " + error.error);
} catch (const boost::graph_exception&) {
    throw input_error(
        "the file mixes directed and undirected edges; export it as a table with a Type column");
}

} // namespace apsp
