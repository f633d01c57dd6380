// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef APSP_EDGE_WRITER_HPP
#define APSP_EDGE_WRITER_HPP

#include "edge_roles.hpp"
#include "edge_store.hpp"
#include "numbers.hpp"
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
    edge_writer(edge_roles roles, char separator, const read_options& options, graph_file& graph)
        : roles_(std::move(roles)), options_(options), graph_(graph),
          weights_(graph, options.decimal_mark, separator)
    {
    }

    /// `stated` is the direction that the format itself gives the edge. A flag overrules it.
    void add(std::uint32_t from, std::uint32_t to, way stated, const cell_finder& cell_in,
             std::size_t line)
    {
        if (roles_.cost)
            return add_by_costs(from, to, cell_in, line);
        if (options_.directed != answer::detect) {
            stated = way::forward;
        } else if (roles_.flag) {
            const std::string cell(trimmed(cell_in(*roles_.flag)));
            if (flagged_.count(cell) == 0)
                flagged_[cell] = flagged_way(*roles_.flag, cell);
            if (!flagged_[cell] && !is_missing(cell))
                reject(line, "the ", lowercase(roles_.flag->name), " ", in_quotes(cell),
                       " is no direction; pass --directed or --undirected");
            stated = flagged_[cell].value_or(stated);
        }
        if (stated == way::neither)
            return;
        if (stated == way::backward)
            std::swap(from, to);
        add_edge(graph_, from, to, weight_in(roles_.weight.get_ptr(), cell_in, line), options_);
        goes_both_ways_.push_back(stated == way::both);
    }

    /// Makes the graph undirected if all edges go both ways, and otherwise doubles those that do.
    void finish()
    {
        weights_.finish();
        if (roles_.cost) {
            graph_.undirected = false;
            graph_.direction_reason = "the way back is in " + roles_.reverse_cost->label() +
                                      ", and a negative cost is no edge";
            return;
        }
        const auto count = static_cast<std::size_t>(
            std::count(goes_both_ways_.begin(), goes_both_ways_.end(), true));
        if (roles_.flag)
            graph_.direction_reason =
                (roles_.flag->position == no_column ? "the attribute " : "the column ") +
                in_quotes(roles_.flag->name) + " says so";
        // OSMnx marks a street as not `oneway`, and also lists it in each direction with its own
        // weight.
        if (roles_.flag && roles_.flag->is_named(".*oneway")) {
            const std::vector<listing> listings = pair_listings(graph_, goes_both_ways_, false);
            const auto singles = std::count(listings.begin(), listings.end(), listing::single);
            if (2 * (listings.size() - static_cast<std::size_t>(singles)) > count)
                return add_ways_back(listings);
        }
        const bool is_undirected =
            graph_.edges.empty() ? graph_.undirected : count == graph_.edges.size();
        if (!roles_.flag && options_.directed == answer::detect &&
            is_undirected != graph_.undirected)
            graph_.direction_reason = "the edges themselves say so";
        graph_.undirected = is_undirected;
        if (count != 0 && !is_undirected)
            add_ways_back(pair_listings(graph_, goes_both_ways_, true));
    }

private:
    number weight_in(const column* c, const cell_finder& cell_in, std::size_t line)
    {
        if (!c)
            return options_.default_weight.value_or(number());
        const text_view cell = trimmed(cell_in(*c));
        if (!cell.empty() && cell == options_.no_edge_word)
            return no_edge_weight;
        if (is_missing(cell) && options_.default_weight)
            return *options_.default_weight;
        if (cell.empty())
            reject(line, "the weight is missing from ", c->label(),
                   "; see --default-weight and --weight-column");
        return c->position == no_column ? parse_plain_weight(cell, options_, line)
                                        : weights_(cell, line);
    }

    void add_by_costs(std::uint32_t from, std::uint32_t to, const cell_finder& cell_in,
                      std::size_t line)
    {
        const bool is_weight = roles_.weight == roles_.cost;
        const auto add_if_open = [&](const column& cost, std::uint32_t start, std::uint32_t end) {
            constexpr double closed_by_osm2po = 1e6;
            const text_view cell = trimmed(cell_in(cost));
            const double value =
                is_missing(cell) || cell == options_.no_edge_word
                    ? -1
                    : parse_weight(cell, is_number_with(cell, '.') ? '.' : ',', line).real;
            if (value >= 0 && (is_weight || (std::isfinite(value) && options_.no_edge != value &&
                                             value != closed_by_osm2po)))
                add_edge(graph_, start, end,
                         weight_in(is_weight ? &cost : roles_.weight.get_ptr(), cell_in, line),
                         options_);
        };
        add_if_open(*roles_.cost, from, to);
        add_if_open(*roles_.reverse_cost, to, from);
    }

    void add_ways_back(const std::vector<listing>& listings)
    {
        for (std::size_t i = 0; i < listings.size(); ++i)
            if (goes_both_ways_[i] && listings[i] == listing::single)
                add_edge(graph_, graph_.edges[i].to, graph_.edges[i].from, graph_.weight(i),
                         options_);
        graph_.undirected = false;
        graph_.direction_reason += ", and " +
                                   std::to_string(graph_.edges.size() - listings.size()) +
                                   " undirected edges were given their way back";
    }

    edge_roles roles_;
    const read_options& options_;
    graph_file& graph_;
    weight_reader weights_;
    std::map<std::string, boost::optional<way>> flagged_; ///< For each value of the flag so far.
    std::vector<bool> goes_both_ways_;                    ///< For each edge of the graph.
};

} // namespace apsp

#endif
