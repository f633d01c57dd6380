// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef APSP_ATTRIBUTES_HPP
#define APSP_ATTRIBUTES_HPP

#include "edge_writer.hpp"
#include "text_source.hpp"

#include <deque>
#include <map>
#include <set>

namespace apsp {

constexpr size_t deepest_nesting = 200;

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
class attributed_graph : public edge_writer {
public:
    /// The value for each name. Both stand in `attributed_graph`, so a set is cheap to copy.
    using attribute_set = std::map<const string*, text_view>;

    struct edge {
        uint32_t from;
        uint32_t to;
        size_t attributes; ///< The number that `keep` gave them.
        size_t line;
        way stated;
    };

    attributed_graph(const text_source& text, const read_options& choices)
        : edge_writer(choices, 0), text_(text)
    {
        options.refuse_all_but("weight-column|default-weight", "GraphML or Graphviz");
    }

    vector<edge> edges;
    std::set<string> declared_as_text; ///< Attributes that their file does not call numbers.
    size_t line = 0;                   ///< Where the reader is, for messages.

    /// The number of the vertex with this name, which may be new.
    uint32_t node(text_view name)
    {
        if (name.empty())
            reject(line, "a node's name is missing or empty");
        const size_t before = graph.vertex_count;
        const uint32_t v = vertex(name);
        if (v == before)
            charge(2, name.size());
        return v;
    }

    void set(attribute_set& attributes, const string& name, const string& value)
    {
        charge(1, value.size());
        values_.push_back(value);
        attributes[&*names_.insert(name).first] = trimmed(values_.back());
    }

    text_view get(const attribute_set& attributes, const string& name) const
    {
        const auto known = names_.find(name);
        const auto found = known == names_.end() ? attributes.end() : attributes.find(&*known);
        return found == attributes.end() ? text_view() : found->second;
    }

    size_t keep(const attribute_set& attributes)
    {
        charge(1 + attributes.size());
        if (sets_.empty() || sets_.back() != attributes)
            sets_.push_back(attributes);
        return sets_.size() - 1;
    }

    const attribute_set& kept(size_t number) const { return sets_[number]; }

    /// Notes an attribute that is not an edge's, for the summary.
    void ignore(const string& name, const char* owner)
    {
        if (ignored_.insert(in_quotes(name) + " of " + owner).second)
            charge(2);
    }

    /// Counts the *parts* that a reader is about to hold or copy, such as edges and values. Refuses
    /// the file if they would fill the memory, or if it swells into far more than it spells out.
    void charge(size_t parts, size_t text = 0)
    {
        constexpr double bytes_per_part = 128;
        constexpr double most_implied = 2e6;
        bytes_ += bytes_per_part * parts + text;
        parts_ += parts + text / 16.0;
        if (parts_ > most_implied + text_.bytes().plain_bytes())
            reject(line,
                   "subgraphs, defaults or entities imply over 2 million more edges and values "
                   "than the file has bytes; export an edge list");
        if (bytes_ > options.memory)
            reject(0, "in this format the input is too large for this machine's memory; export an "
                      "edge list");
    }

    void write_edges()
    {
        constexpr size_t most_cells = 1000;
        std::map<const string*, vector<text_view>> cells;
        for (const attribute_set& set : sets_) {
            for (const auto& attribute : set) {
                vector<text_view>& sample = cells[attribute.first];
                if (!attribute.second.empty() && sample.size() < most_cells)
                    sample.push_back(attribute.second);
            }
        }
        vector<column> columns;
        for (const string& name : names_) {
            if (cells.count(&name) == 0)
                continue;
            if (is_for_drawing(name) && name != options.weight_column)
                graph.ignored.push_back(in_quotes(name));
            else
                columns.push_back({no_column, name, cells[&name]});
        }

        roles = choose_roles(columns, options, 0, graph);
        if (roles.weight && options.weight_column.empty() && named_weights(columns).empty() &&
            declared_as_text.count(roles.weight->name) != 0)
            reject(0, roles.weight->label(),
                   " is declared a string, and so may be no weight; name the weights with "
                   "--weight-column, or pass --weight-column=none");

        for (const edge& e : edges)
            write_edge(
                e.from, e.to, e.stated,
                [&](const column& c) { return get(sets_[e.attributes], c.name); }, e.line);
        settle_directions();
        graph.ignored.insert(graph.ignored.end(), ignored_.begin(), ignored_.end());
    }

private:
    const text_source& text_;

    std::set<string> names_;
    std::set<string> ignored_;
    std::deque<string> values_;
    std::deque<attribute_set> sets_;
    double bytes_ = 0;
    double parts_ = 0;
};

} // namespace apsp

#endif
