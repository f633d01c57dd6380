// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "edge_writer.hpp"

#include "numbers.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace apsp {

edge_writer::edge_writer(edge_roles roles, char separator, const read_options& options,
                         graph_file& graph)
    : roles_(std::move(roles)), options_(options), graph_(graph),
      weights_(graph, options.decimal_mark, separator)
{
}

number edge_writer::weight_in(const column* c, const cell_finder& cell_in, std::size_t line)
{
    if (!c)
        return options_.default_weight.value_or(number());
    const text_view cell = trimmed(cell_in(*c));
    if (!cell.empty() && cell == options_.no_edge_word)
        return {HUGE_VAL, 0, false};
    if (is_missing(cell) && options_.default_weight)
        return *options_.default_weight;
    if (cell.empty())
        throw input_error(line, "the weight is missing from " + c->label() +
                                    "; see --default-weight and --weight-column");
    return c->position == no_column ? parse_plain_weight(cell, options_, line)
                                    : weights_(cell, line);
}

void edge_writer::add_by_costs(std::uint32_t from, std::uint32_t to, const cell_finder& cell_in,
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

void edge_writer::add(std::uint32_t from, std::uint32_t to, way stated, const cell_finder& cell_in,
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
            throw input_error(line, "the " + lowercase(roles_.flag->name) + " " + in_quotes(cell) +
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

/// OSMnx marks a street as not `oneway`, and also lists it in each direction with its own weight.
/// If most such edges are listed so, this makes them one-way, and returns true.
bool edge_writer::keep_listed_ways()
{
    if (!roles_.flag || !text_view(canonical(roles_.flag->name)).ends_with("oneway"))
        return false;
    std::vector<std::pair<std::uint32_t, std::uint32_t>> two_way;
    for (std::size_t i = 0; i < goes_both_ways_.size(); ++i)
        if (goes_both_ways_[i])
            two_way.emplace_back(graph_.edges[i].from, graph_.edges[i].to);
    std::sort(two_way.begin(), two_way.end());
    std::vector<bool> lacks_way_back = goes_both_ways_;
    for (std::size_t i = 0; i < lacks_way_back.size(); ++i)
        if (std::binary_search(two_way.begin(), two_way.end(),
                               std::make_pair(graph_.edges[i].to, graph_.edges[i].from)))
            lacks_way_back[i] = false;
    if (2 * static_cast<std::size_t>(
                std::count(lacks_way_back.begin(), lacks_way_back.end(), true)) >=
        two_way.size())
        return false;
    goes_both_ways_ = lacks_way_back;
    return true;
}

void edge_writer::finish()
{
    weights_.finish();
    if (roles_.cost) {
        graph_.undirected = false;
        graph_.direction_reason = "the way back is in " + roles_.reverse_cost->label() +
                                  ", and a negative cost is no edge";
        return;
    }
    if (graph_.edges.empty())
        return;
    const bool lists_each_way = keep_listed_ways();
    const auto count =
        static_cast<std::size_t>(std::count(goes_both_ways_.begin(), goes_both_ways_.end(), true));
    const bool is_undirected = count == graph_.edges.size();
    const bool is_mixed = count != 0 && !is_undirected;
    if (lists_each_way)
        graph_.direction_reason =
            "edges that are not " + in_quotes(roles_.flag->name) + " are listed both ways";
    else if (roles_.flag && !(graph_.undirected && is_undirected))
        graph_.direction_reason =
            (roles_.flag->position == no_column ? "the attribute " : "the column ") +
            in_quotes(roles_.flag->name) + " says so";
    else if (is_mixed || is_undirected != graph_.undirected)
        graph_.direction_reason = "the edges themselves say so";
    graph_.undirected = is_undirected;
    if (!is_mixed)
        return;
    graph_.direction_reason +=
        ", and " + std::to_string(count) + " undirected edges were added both ways";
    for (std::size_t i = 0; i < goes_both_ways_.size(); ++i)
        if (goes_both_ways_[i])
            add_edge(graph_, graph_.edges[i].to, graph_.edges[i].from, graph_.weight(i), options_);
}

} // namespace apsp
