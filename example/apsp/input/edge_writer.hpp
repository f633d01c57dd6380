// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef APSP_EDGE_WRITER_HPP
#define APSP_EDGE_WRITER_HPP

#include "edge_roles.hpp"
#include "graph_builder.hpp"
#include "repeated_edges.hpp"

#include <map>

namespace apsp {

/// Gives each edge its weight and its direction, and adds it to a graph. Every format whose edges
/// have columns or attributes ends here.
class edge_writer : public graph_builder {
public:
    /// The edge's cell in a column, which is empty if it has none.
    using cell_finder = std::function<text_view(const column&)>;

    /// `separator` is that of the table, if there is one.
    edge_writer(const read_options& choices, char separator)
        : graph_builder(choices), weights_(graph, options.decimal_mark, separator)
    {
    }

    edge_roles roles;

    /// `stated` is the direction that the format itself gives the edge. A flag overrules it.
    void write_edge(uint32_t from, uint32_t to, way stated, const cell_finder& cell_in, size_t line)
    {
        if (roles.cost)
            return add_by_costs(from, to, cell_in, line);
        if (options.directed != answer::detect) {
            stated = way::forward;
        } else if (roles.flag) {
            const string cell(trimmed(cell_in(*roles.flag)));
            if (flagged_.count(cell) == 0)
                flagged_[cell] = flagged_way(*roles.flag, cell);
            if (!flagged_[cell] && !is_missing(cell))
                reject(line, "the ", lowercase(roles.flag->name), " ", in_quotes(cell),
                       " is no direction; pass --directed or --undirected");
            stated = flagged_[cell].value_or(stated);
        }
        if (stated == way::neither)
            return;
        if (stated == way::backward)
            std::swap(from, to);
        add_edge(from, to, weight_in(roles.weight.get_ptr(), cell_in, line));
        goes_both_ways_.push_back(stated == way::both);
    }

    /// Makes the graph undirected if all edges go both ways, and otherwise doubles those that do.
    void settle_directions()
    {
        weights_.finish();
        if (roles.cost) {
            graph.undirected = false;
            graph.direction_reason = "the way back is in " + roles.reverse_cost->label() +
                                     ", and a negative cost is no edge";
            return;
        }
        const size_t count = std::count(goes_both_ways_.begin(), goes_both_ways_.end(), true);
        if (roles.flag)
            graph.direction_reason = roles.flag->label() + " says so";
        // OSMnx marks a street as not `oneway`, and also lists it in each direction with its own
        // weight.
        if (roles.flag && roles.flag->is_named(".*oneway")) {
            const vector<listing> listings = pair_listings(graph, goes_both_ways_, false);
            const size_t singles = std::count(listings.begin(), listings.end(), listing::single);
            if (2 * (listings.size() - singles) > count)
                return add_ways_back(listings);
        }
        const bool is_undirected =
            graph.edges.empty() ? graph.undirected : count == graph.edges.size();
        if (!roles.flag && options.directed == answer::detect && is_undirected != graph.undirected)
            graph.direction_reason = "the edges themselves say so";
        graph.undirected = is_undirected;
        if (count != 0 && !is_undirected)
            add_ways_back(pair_listings(graph, goes_both_ways_, true));
    }

private:
    number weight_in(const column* c, const cell_finder& cell_in, size_t line)
    {
        if (!c)
            return options.default_weight.value_or(number());
        const text_view cell = trimmed(cell_in(*c));
        if (!cell.empty() && cell == options.no_edge_word)
            return no_edge_weight;
        if (is_missing(cell) && options.default_weight)
            return *options.default_weight;
        if (cell.empty())
            reject(line, "the weight is missing from ", c->label(),
                   "; see --default-weight and --weight-column");
        return c->position == no_column ? parse_plain_weight(cell, options, line)
                                        : weights_(cell, line);
    }

    void add_by_costs(uint32_t from, uint32_t to, const cell_finder& cell_in, size_t line)
    {
        const bool is_weight = roles.weight == roles.cost;
        const auto add_if_open = [&](const column& cost, uint32_t start, uint32_t end) {
            constexpr double closed_by_osm2po = 1e6;
            const text_view cell = trimmed(cell_in(cost));
            const double value =
                is_missing(cell) || cell == options.no_edge_word
                    ? -1
                    : parse_weight(cell, is_number_with(cell, '.') ? '.' : ',', line).real;
            if (value >= 0 && (is_weight || (std::isfinite(value) && options.no_edge != value &&
                                             value != closed_by_osm2po)))
                add_edge(start, end,
                         weight_in(is_weight ? &cost : roles.weight.get_ptr(), cell_in, line));
        };
        add_if_open(*roles.cost, from, to);
        add_if_open(*roles.reverse_cost, to, from);
    }

    void add_ways_back(const vector<listing>& listings)
    {
        for (size_t i = 0; i < listings.size(); ++i)
            if (goes_both_ways_[i] && listings[i] == listing::single)
                add_edge(graph.edges[i].to, graph.edges[i].from, graph.weight(i));
        graph.undirected = false;
        graph.direction_reason += joined(", and ", graph.edges.size() - listings.size(),
                                         " undirected edges were given their way back");
    }

    weight_reader weights_;
    std::map<string, optional<way>> flagged_; ///< For each value of the flag so far.
    vector<bool> goes_both_ways_;             ///< For each edge of the graph.
};

} // namespace apsp

#endif
