// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef APSP_GRAPHVIZ_HPP
#define APSP_GRAPHVIZ_HPP

#include "attributes.hpp"
#include "dot_tokens.hpp"

#include <boost/algorithm/string/replace.hpp>

#include <list>
#include <tuple>

namespace apsp {

/// Follows the grammar that Graphviz publishes for DOT, with one function for each of its rules.
class dot_reader : attributed_graph {
public:
    dot_reader(text_source& text, const read_options& choices)
        : attributed_graph(text, choices), tokens_([&text] { return text.more(); })
    {
    }

    graph_file read_graph()
    {
        graph.format = "Graphviz";
        is_strict_ = tokens_.accept("strict");
        graph.undirected = tokens_.accept("graph");
        if (!graph.undirected && !tokens_.accept("digraph"))
            tokens_.fail("'graph' or 'digraph'");
        graph.direction_reason =
            graph.undirected ? "the file says 'graph'" : "the file says 'digraph'";
        if (tokens_.is_name())
            tokens_.is_our_own = tokens_.take_name() == "backbone";
        subgraph whole{};
        read_statements(whole);
        tokens_.accept(";");
        if (!tokens_.is(""))
            tokens_.fail("only one graph");
        write_edges();
        vector<string> sorted = graph.names;
        std::sort(sorted.begin(), sorted.end());
        rename_vertices(sorted, [](text_view name) { return name; });
        return std::move(graph);
    }

private:
    using vertex_set = std::set<uint32_t>;

    struct subgraph {
        subgraph* outer;
        size_t depth;
        attribute_set defaults; ///< Those of edges that it sets itself.
        vertex_set vertices;    ///< Those of its own subgraphs too.
        std::map<string, subgraph*> named;
    };

    void read_statements(subgraph& scope)
    {
        tokens_.expect("{");
        while (!tokens_.accept("}"))
            if (!tokens_.accept(";"))
                read_statement(scope);
    }

    void read_statement(subgraph& scope)
    {
        const size_t start = line = tokens_.line();
        if (tokens_.accept("edge"))
            return read_attributes(&scope.defaults, "");
        if (tokens_.accept("node"))
            return read_attributes(nullptr, "vertices");
        if (tokens_.accept("graph"))
            return read_attributes(nullptr, "the graph");
        std::list<vertex_set> lists;
        vector<const vertex_set*> ends;
        do {
            if (tokens_.is("subgraph") || tokens_.is("{")) {
                ends.push_back(&read_subgraph(scope).vertices);
                continue;
            }
            const string name = tokens_.take_name();
            if (ends.empty() && tokens_.accept("=")) {
                tokens_.take_name();
                return ignore(name, "the graph");
            }
            lists.push_back(read_nodes(name, scope));
            ends.push_back(&lists.back());
        } while (tokens_.accept(graph.undirected ? "--" : "->"));
        if (tokens_.is("--") || tokens_.is("->"))
            tokens_.fail(graph.undirected ? "'--' in a graph" : "'->' in a digraph");
        attribute_set own;
        read_attributes(ends.size() > 1 ? &own : nullptr, "vertices");
        for (size_t i = 1; i < ends.size(); ++i)
            join(*ends[i - 1], *ends[i], own, scope, start);
    }

    /// Puts them in `attributes`, or if that is null, notes that those of `owner` are ignored.
    void read_attributes(attribute_set* attributes, const char* owner)
    {
        while (tokens_.accept("[")) {
            while (!tokens_.accept("]")) {
                const string name = tokens_.take_name();
                const string value = tokens_.accept("=") ? tokens_.take_name() : "true";
                if (attributes)
                    set(*attributes, name, boost::replace_all_copy(value, "\\n", "\n"));
                else
                    ignore(name, owner);
                if (!tokens_.accept(","))
                    tokens_.accept(";");
            }
        }
    }

    /// Reads a list such as `a:port, b`, whose first name has been taken.
    vertex_set read_nodes(string name, subgraph& scope)
    {
        for (vertex_set nodes;; name = tokens_.take_name()) {
            const uint32_t v = node(name.empty() ? "\"\"" : name);
            nodes.insert(v);
            for (subgraph* s = &scope; s->outer && s->vertices.insert(v).second; s = s->outer)
                charge(1);
            while (tokens_.accept(":"))
                tokens_.take_name();
            if (!tokens_.accept(","))
                return nodes;
        }
    }

    /// A name that comes again in the same scope continues its subgraph.
    subgraph& read_subgraph(subgraph& outer)
    {
        if (outer.depth == deepest_nesting)
            reject(tokens_.line(), "the subgraphs are nested more than ", deepest_nesting, " deep");
        const bool has_name = tokens_.accept("subgraph") && tokens_.is_name();
        subgraph* nameless = nullptr;
        subgraph*& found = has_name ? outer.named[tokens_.take_name()] : nameless;
        if (!found) {
            charge(3);
            subgraphs_.push_back({&outer, outer.depth + 1, {}, {}, {}});
            found = &subgraphs_.back();
        }
        if (!has_name || tokens_.is("{"))
            read_statements(*found);
        return *found;
    }

    void join(const vertex_set& tails, const vertex_set& heads, const attribute_set& own,
              const subgraph& scope, size_t start)
    {
        if (tails.empty() || heads.empty())
            return;
        charge(tails.size() * heads.size());
        // Inserting never replaces, so the innermost value stays.
        attribute_set all = own;
        for (const subgraph* s = &scope; s; s = s->outer)
            all.insert(s->defaults.begin(), s->defaults.end());
        const size_t attributes = keep(all);
        for (const uint32_t from : tails)
            for (const uint32_t to : heads)
                if (!amends_edge(from, to, own))
                    edges.push_back(
                        {from, to, attributes, start, graph.undirected ? way::both : way::forward});
    }

    /// In a strict graph, or under the same `key`, a later statement sets the attributes of the
    /// edge that is there. Returns false for a new edge, which the caller must then add.
    bool amends_edge(uint32_t from, uint32_t to, const attribute_set& own)
    {
        const text_view key = is_strict_ ? "" : get(own, "key");
        if (!is_strict_ && key.empty())
            return false;
        if (graph.undirected && to < from)
            std::swap(from, to);
        const auto known = identities_.emplace(std::make_tuple(from, to, key), edges.size());
        if (known.second)
            return false;
        size_t& attributes = edges[known.first->second].attributes;
        attribute_set amended = own;
        amended.insert(kept(attributes).begin(), kept(attributes).end());
        attributes = keep(amended);
        return true;
    }

    dot_tokens tokens_;
    bool is_strict_ = false;
    std::deque<subgraph> subgraphs_;
    std::map<std::tuple<uint32_t, uint32_t, text_view>, size_t> identities_;
};

inline graph_file read_graphviz(text_source& text, const read_options& options)
{
    return dot_reader(text, options).read_graph();
}

} // namespace apsp

#endif
