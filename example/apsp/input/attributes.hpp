// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef APSP_ATTRIBUTES_HPP
#define APSP_ATTRIBUTES_HPP

#include "edge_roles.hpp"
#include "edge_store.hpp"
#include "edge_writer.hpp"
#include "text_source.hpp"

#include <deque>
#include <map>
#include <set>

namespace apsp {

/// How deeply elements or subgraphs may be nested.
constexpr std::size_t deepest_nesting = 200;

/// Graphviz's attributes of edges that may be numbers but are no weights, and Gephi's colours.
inline bool is_for_drawing(text_view name)
{
    return matches(name,
                   "arrowsize|class|.*color|comment|constraint|decorate|.*tooltip|.*fontsize|key|"
                   "(head|tail)(_lp|clip|label|port)|label(angle|distance|float)|layer|(l|same)("
                   "head|tail)|x?lp|minlen|nojustify|(pen)?width|pos|showboxes|r|g|b");
}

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
    std::uint32_t vertex(text_view name)
    {
        if (name.empty())
            reject(line, "a node has an empty name");
        const std::size_t before = graph_.vertex_count;
        const std::uint32_t v = vertices_(name);
        if (v == before)
            charge(2, name.size());
        return v;
    }

    void set(attribute_set& attributes, const std::string& name, const std::string& value)
    {
        charge(1, value.size());
        values_.push_back(value);
        attributes[&*names_.insert(name).first] = trimmed(values_.back());
    }

    text_view get(const attribute_set& attributes, const std::string& name) const
    {
        const auto known = names_.find(name);
        const auto found = known == names_.end() ? attributes.end() : attributes.find(&*known);
        return found == attributes.end() ? text_view() : found->second;
    }

    std::size_t keep(const attribute_set& attributes)
    {
        charge(1 + attributes.size());
        if (sets_.empty() || sets_.back() != attributes)
            sets_.push_back(attributes);
        return sets_.size() - 1;
    }

    const attribute_set& kept(std::size_t number) const { return sets_[number]; }

    /// Notes an attribute that is not an edge's, for the summary.
    void ignore(const std::string& name, const char* owner)
    {
        if (ignored_.insert(in_quotes(name) + " of " + owner).second)
            charge(2);
    }

    /// Counts the *parts* that a reader is about to hold or copy, such as edges and values. Refuses
    /// the file if they would fill the memory, or if it swells into far more than it spells out.
    void charge(std::size_t parts, std::size_t text = 0)
    {
        constexpr double bytes_per_part = 128;
        constexpr double most_implied = 2e6;
        bytes_ += bytes_per_part * static_cast<double>(parts) + static_cast<double>(text);
        parts_ += static_cast<double>(parts) + static_cast<double>(text) / 16;
        if (parts_ > most_implied + static_cast<double>(text_.bytes().plain_bytes()))
            reject(line,
                   "subgraphs, defaults or entities imply over 2 million more edges and values "
                   "than the file has bytes; export an edge list");
        if (bytes_ > static_cast<double>(options_.memory))
            reject(0, "in this format the input is too large for this machine's memory; export an "
                      "edge list");
    }

    /// Adds the edges to the graph.
    void finish()
    {
        constexpr std::size_t most_cells = 1000;
        std::map<const std::string*, std::vector<text_view>> cells;
        for (const attribute_set& set : sets_) {
            for (const auto& attribute : set) {
                std::vector<text_view>& sample = cells[attribute.first];
                if (!attribute.second.empty() && sample.size() < most_cells)
                    sample.push_back(attribute.second);
            }
        }
        std::vector<column> columns;
        for (const std::string& name : names_) {
            if (cells.count(&name) == 0)
                continue;
            if (is_for_drawing(name) && name != options_.weight_column)
                graph_.ignored.push_back(in_quotes(name));
            else
                columns.push_back({no_column, name, cells[&name]});
        }

        const edge_roles roles = choose_roles(columns, options_, 0, graph_);
        if (roles.weight && options_.weight_column.empty() && named_weights(columns).empty() &&
            declared_as_text.count(roles.weight->name) != 0)
            reject(0, roles.weight->label(),
                   " is declared a string, and so may be no weight; name the weights with "
                   "--weight-column, or pass --weight-column=none");
        edge_writer writer(roles, 0, options_, graph_);
        for (const edge& e : edges)
            writer.add(
                e.from, e.to, e.stated,
                [&](const column& c) { return get(sets_[e.attributes], c.name); }, e.line);
        writer.finish();
        graph_.ignored.insert(graph_.ignored.end(), ignored_.begin(), ignored_.end());
    }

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
