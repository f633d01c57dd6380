// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef APSP_GRAPHML_HPP
#define APSP_GRAPHML_HPP

#include "attributes.hpp"
#include "xml.hpp"

namespace apsp {

/// igraph makes up the ids n0, n1 and so on, and keeps the user's names in an attribute.
inline bool has_better_names(const vector<string>& ids, const vector<string>& names)
{
    for (size_t v = 0; v < ids.size(); ++v)
        if (ids[v] != "n" + std::to_string(v) || names[v].empty())
            return false;
    return !ids.empty() && std::set<text_view>(names.begin(), names.end()).size() == names.size();
}

inline string value_of(const xml_attributes& attributes, const string& name,
                       const string& otherwise = "")
{
    const auto found = attributes.find(name);
    return found == attributes.end() ? otherwise : found->second;
}

/// Nested graphs are read as parts of the outer one.
class graphml_reader : public attributed_graph {
public:
    using attributed_graph::attributed_graph;

    void open(text_view name, const xml_attributes& attributes, size_t where)
    {
        line = where;
        if (stack_.size() > deepest_nesting)
            reject(line, "the XML is nested more than ", deepest_nesting, " deep");
        for (const auto& attribute : attributes)
            if (text_view(attribute.first).starts_with("xmlns:") &&
                attribute.second.find("graphml.graphdrawing.org") == string::npos)
                foreign_prefixes_.insert(attribute.first.substr(6) + ':');
        const text_view prefix = name.substr(0, name.find(':') + 1);
        element next{string(name.substr(prefix.size())), stack_.back().stated};
        // What stands inside a value, or in another namespace, is an extension.
        const string& outer = stack_.back().kind;
        if (is_one_of(outer, {"data", "default", "desc", ""}) ||
            foreign_prefixes_.count(string(prefix)) != 0)
            next.kind.clear();
        else if (next.kind == "hyperedge" || next.kind == "locator")
            reject(line, "a ", next.kind, " is not read");
        else if (next.kind == "key")
            open_key(attributes, next);
        else if (next.kind == "graph")
            open_graph(attributes, next);
        else if (next.kind == "node")
            next.number = open_node(attributes);
        else if (next.kind == "edge")
            open_edge(attributes, next);
        else if (next.kind == "data")
            next.name = value_of(keys_, value_of(attributes, "key"), value_of(attributes, "key"));
        stack_.push_back(std::move(next));
    }

    void characters(text_view text)
    {
        if (!is_one_of(stack_.back().kind, {"data", "default"}))
            return;
        stack_.back().text.append(text.data(), text.size());
        charge(0, text.size());
    }

    void close()
    {
        const element done = std::move(stack_.back());
        stack_.pop_back();
        element& outer = stack_.back();
        if (done.kind == "edge")
            edges[done.number].attributes = keep(done.attributes);
        else if (done.kind == "default" && is_one_of(outer.domain, {"edge", "all"}))
            set(defaults_, outer.name, done.text);
        else if (done.kind == "default")
            ignore(outer.name, outer.domain == "node" ? "vertices" : "the graph");
        else if (done.kind == "data" && outer.kind == "edge")
            set(outer.attributes, done.name, done.text);
        else if (done.kind == "data" && outer.kind == "node" && done.name == "name")
            names_[outer.number] = done.text;
        else if (done.kind == "data")
            ignore(done.name, outer.kind == "node" ? "vertices" : "the graph");
    }

    void finish()
    {
        if (!has_graph_)
            reject(0, "the file holds no graph");
        if (!undeclared_.empty())
            reject(undeclared_.begin()->second, "an edge names the node ",
                   in_quotes(graph.names[undeclared_.begin()->first]),
                   ", which the file does not declare");
        names_.resize(graph.vertex_count);
        if (has_better_names(graph.names, names_)) {
            graph.names = names_;
            graph.format += ", vertices by their attribute 'name'";
        } else if (any_of(names_, [](text_view name) { return !name.empty(); })) {
            ignore("name", "vertices");
        }
        write_edges();
    }

private:
    struct element {
        string kind;          ///< Its name, or nothing if it is no part of GraphML.
        optional<way> stated; ///< The direction of edges in it.
        size_t number = 0;    ///< Of a node or an edge.
        string name{};        ///< Of the attribute that a key or a value belongs to.
        string text{};        ///< A value.
        string domain{};      ///< What a key is for.
        attribute_set attributes{};
    };

    void open_key(const xml_attributes& attributes, element& key)
    {
        const string id = value_of(attributes, "id");
        if (attributes.count("yfiles.type") != 0 &&
            (options.directed == answer::detect || options.weight_column.empty()))
            reject(line,
                   "yEd may show weights and directions as labels and arrows, which are not read; "
                   "pass --directed or --undirected, and a property or none to --weight-column");
        keys_[id] = key.name =
            value_of(attributes, "attr.name", value_of(attributes, "yfiles.type", id));
        key.domain = value_of(attributes, "for", "all");
        if (value_of(attributes, "attr.type") == "string" && is_one_of(key.domain, {"edge", "all"}))
            declared_as_text.insert(key.name);
        charge(1, id.size() + key.name.size());
    }

    void open_graph(const xml_attributes& attributes, element& body)
    {
        const string direction = value_of(attributes, "edgedefault");
        if (!is_one_of(direction, {"", "directed", "undirected"}))
            reject(line, "edgedefault is ", in_quotes(direction),
                   ", and not 'directed' or 'undirected'");
        if (!direction.empty())
            body.stated = direction == "directed" ? way::forward : way::both;
        if (stack_.back().kind != "graphml")
            return;
        if (std::exchange(has_graph_, true))
            reject(line, "the file holds more than one graph");
        graph.undirected = direction == "undirected";
        graph.direction_reason = direction.empty() ? "the edges themselves say so"
                                                   : "edgedefault is " + in_quotes(direction);
    }

    uint32_t open_node(const xml_attributes& attributes)
    {
        const size_t before = graph.vertex_count;
        const uint32_t v = node(value_of(attributes, "id"));
        if (v != before && undeclared_.erase(v) == 0)
            reject(line, "two nodes have the id ", in_quotes(graph.names[v]));
        names_.resize(graph.vertex_count);
        return v;
    }

    void open_edge(const xml_attributes& attributes, element& e)
    {
        // A node may be declared after its edges.
        const auto end = [&](const char* role) {
            const size_t before = graph.vertex_count;
            const uint32_t v = node(value_of(attributes, role));
            if (v == before)
                undeclared_.emplace(v, line);
            return v;
        };
        const string directed = value_of(attributes, "directed");
        optional<way> stated = e.stated;
        if (!directed.empty())
            stated =
                boost::make_optional(matches(trimmed(directed), "true|1|false|0"),
                                     matches(directed, ".*(true|1).*") ? way::forward : way::both);
        if (!stated && options.directed == answer::detect)
            reject(line, "neither edgedefault nor the edge says whether it is directed; pass "
                         "--directed or --undirected");
        charge(1);
        e.number = edges.size();
        e.attributes = defaults_;
        for (const auto& extra : attributes)
            if (!is_one_of(extra.first,
                           {"id", "source", "target", "directed", "sourceport", "targetport"}))
                set(e.attributes, extra.first, extra.second);
        edges.push_back({end("source"), end("target"), 0, line, stated.value_or(way::forward)});
    }

    vector<element> stack_{element{"document", boost::none}};
    std::set<string> foreign_prefixes_;
    std::map<string, string> keys_; ///< The name for each id.
    attribute_set defaults_;
    vector<string> names_;                  ///< For each vertex, its attribute 'name'.
    std::map<uint32_t, size_t> undeclared_; ///< Each with the line that first names it.
    bool has_graph_ = false;
};

inline graph_file read_graphml(text_source& text, const read_options& options)
{
    graphml_reader reader(text, options);
    reader.graph.format = "GraphML";
    const xml_reader<graphml_reader> xml(text, reader);
    reader.finish();
    return std::move(reader.graph);
}

} // namespace apsp

#endif
