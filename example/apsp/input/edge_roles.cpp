// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "edge_roles.hpp"

#include "numbers.hpp"

#include <algorithm>
#include <iterator>
#include <map>
#include <set>

namespace apsp {
namespace {

bool is_named_flag(const column& c)
{
    return is_one_of(canonical(c.name), {"oneway", "isoneway", "directed", "isdirected",
                                         "undirected", "bidirectional", "twoway"});
}

/// Other columns named "type" or "direction" hold the kind of a road, or a point of the compass.
bool is_flag(const column& c)
{
    const auto is_gephis = [](text_view cell) {
        return lowercase(cell).find("directed") != std::string::npos || lowercase(cell) == "mutual";
    };
    const std::string name = canonical(c.name);
    if (name == "type")
        return any_of(c.cells, is_gephis);
    return is_named_flag(c) ||
           (is_one_of(name, {"dir", "dirflag", "direction", "dirtravel"}) &&
            c.holds_only([&](text_view cell) { return flagged_way(c, cell).has_value(); }));
}

/// For the canonical name of each column that has a twin such as `reverse_cost`, that twin.
std::map<std::string, const column*> reverse_columns(const std::vector<column>& columns)
{
    std::map<std::string, const column*> named;
    std::map<std::string, const column*> reverses;
    for (const column& c : columns)
        named.emplace(canonical(c.name), &c);
    for (const auto& c : named)
        for (const std::string& twin : {"reverse" + c.first, "rev" + c.first, c.first + "reverse"})
            if (!c.first.empty() && named.count(twin) != 0)
                reverses.emplace(c.first, named[twin]);
    return reverses;
}

/// The columns that may hold weights although their names do not say so.
column_list unnamed_weights(const std::vector<column>& columns)
{
    column_list found = those(columns, [](const column& c) {
        // After the ends, a column named "edge" holds a value as often as a number.
        const bool is_unclear = canonical(c.name) == "edge" && c.position != 0 && !c.counts_rows();
        const bool is_index = c.position == 0 && (c.name.empty() || c.counts_rows());
        return c.is_numeric() && !is_named_flag(c) &&
               !is_named(c.name, {"dir", "dirflag", "direction", "reversed"}) &&
               (is_unclear || (!is_index && !c.is_named_identifier()));
    });
    // Beside plain numbers, "5th Ave" is a name and no quantity.
    const auto is_plain = [](const column* c) { return c->has_numbers(); };
    if (any_of(found, is_plain))
        found.erase(std::stable_partition(found.begin(), found.end(), is_plain), found.end());
    return found;
}

const column* guess_weight(const std::vector<column>& columns, std::size_t line,
                           const std::string& more_advice, graph_file& graph)
{
    const std::string advice =
        "; name the weights with --weight-column, or pass --weight-column=none" + more_advice;
    const column_list named = named_weights(columns);
    const column_list found = named.empty() ? unnamed_weights(columns) : named;
    if (found.size() > 1)
        throw input_error(line, "cannot tell the weight among " + labels_of(found) + advice);
    if (found.empty() || !named.empty())
        return found.empty() ? nullptr : found[0];
    const column& c = *found[0];
    const bool is_measure = c.name.empty() || c.is_named_duration() ||
                            is_named(c.name, {"km", "metres", "meters", "miles", "label"});
    const bool holds_flags = c.holds_only([](text_view cell) {
        return cell == "0" || cell == "1";
    }) && std::count(c.cells.begin(), c.cells.end(), "0") != 0;
    const auto ask = [&](const char* other) {
        throw input_error(line, c.label() + " may hold " + other + " and not weights" + advice);
    };
    if (c.holds_dates() && c.holds_years() && c.is_named_duration())
        graph.warnings.push_back(c.label() + " is taken as the weight, although it may hold years");
    else if (c.holds_dates())
        ask("dates");
    else if (c.is_named_identifier())
        ask("labels");
    else if (holds_flags && !is_measure)
        ask("flags");
    return &c;
}

} // namespace

column_list named_weights(const std::vector<column>& columns)
{
    const column_list plain =
        those(columns, [](const column& c) { return is_named(c.name, {"weight"}); });
    return !plain.empty() ? plain : those(columns, [](const column& c) {
        return is_named(c.name,
                        {"w", "cost", "distance", "dist", "length", "duration", "latency"}) ||
               (is_named(c.name, {"time", "value"}) && !c.holds_dates());
    });
}

boost::optional<way> flagged_way(const column& flag, text_view cell)
{
    const std::string word = is_number_with(cell, '.') ? plain_spelling(cell) : lowercase(cell);
    const std::string name = canonical(flag.name);
    const auto has = [&](std::initializer_list<text_view> marks) {
        return any_of(flag.cells, [&](text_view c) { return is_one_of(c, marks); });
    };
    if (is_missing(cell))
        return boost::make_optional(text_view(name).ends_with("oneway"), way::both);
    // Shapefiles write F or FT for forward, T or TF for backward, B for both, and N for closed.
    if (is_one_of(word, {"f", "t", "n"}) && has({"B", "FT", "TF"}) && !has({"Y"}))
        return word == "f" ? way::forward : word == "t" ? way::backward : way::neither;
    if (is_one_of(word, {"directed", "forward", "oneway", "one-way", "ft"}))
        return way::forward;
    if (is_one_of(word, {"back", "backward", "reverse", "reversed", "tf"}))
        return way::backward;
    if (is_one_of(word, {"undirected", "mutual", "both", "none", "twoway", "two-way", "b",
                         "reversible", "alternating"}))
        return way::both;
    // Transport models write 1, 0 or -1. But a "direction" of only 0 and 1 may be that of a bus.
    const bool is_coded =
        is_number_with(cell, '.') && (name != "direction" || has({"-1", "-1.0"})) && name != "type";
    const bool is_yes = is_one_of(word, {"1", "true", "t", "yes", "y"});
    if (!(is_coded || is_named_flag(flag)) ||
        !(is_yes || is_one_of(word, {"-1", "0", "false", "f", "no", "n"})))
        return boost::none;
    const bool is_one_way =
        is_one_of(name, {"undirected", "bidirectional", "twoway"}) ? !is_yes : is_yes;
    return word == "-1" ? way::backward : is_one_way ? way::forward : way::both;
}

edge_roles choose_roles(const std::vector<column>& others, const read_options& options,
                        std::size_t line, const std::string& advice, graph_file& graph)
{
    edge_roles roles;
    const auto is = [](const column& c, const boost::optional<column>& role) {
        return role && c == *role;
    };
    if (!options.weight_column.empty() && options.weight_column != "none")
        roles.weight = *chosen_column(others, options.weight_column, line);
    const std::map<std::string, const column*> reverses = reverse_columns(others);
    std::set<const column*> twins;
    for (const auto& reverse : reverses)
        twins.insert(reverse.second);
    std::vector<column> candidates;
    std::copy_if(others.begin(), others.end(), std::back_inserter(candidates),
                 [&](const column& c) { return twins.count(&c) == 0; });
    if (options.weight_column.empty())
        if (const column* const weight = guess_weight(candidates, line, advice, graph))
            roles.weight = *weight;

    for (const column& c : others) {
        const auto reverse = reverses.find(canonical(c.name));
        if (reverse != reverses.end() && !is(*reverse->second, roles.weight) &&
            (is(c, roles.weight) || (reverse->first == "cost" && !roles.cost))) {
            roles.cost = c;
            roles.reverse_cost = *reverse->second;
        }
    }
    for (const column& c : others) {
        // Programs write the ends of an undirected edge in any order, except for Graphviz's "dir".
        const bool has_order = !graph.undirected || c.position != no_column || c.name == "dir";
        // A column that is named as a flag is surer than one that only looks like it.
        if (is_flag(c) && has_order && !is(c, roles.weight) && !roles.cost &&
            options.directed == answer::detect && !(roles.flag && is_named_flag(*roles.flag)))
            roles.flag = c;
    }

    graph.columns += roles.weight ? "weight " + roles.weight->label()
                     : options.default_weight
                         ? "no weight, so each edge has that of --default-weight"
                         : "no weight, so each edge counts 1";
    for (const column& c : others)
        if (!is(c, roles.weight) && !is(c, roles.cost) && !is(c, roles.reverse_cost) &&
            !is(c, roles.flag))
            graph.ignored.push_back(c.label());
    return roles;
}

} // namespace apsp
