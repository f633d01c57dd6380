// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef APSP_EDGE_ROLES_HPP
#define APSP_EDGE_ROLES_HPP

#include "column.hpp"

namespace apsp {

/// Which ways an edge may be travelled, seen from its source.
enum class way : char { forward, backward, both, neither };

/// What the columns or attributes beside an edge's ends mean, in any format.
struct edge_roles {
    optional<column> weight;
    /// Two costs such as pgRouting's `cost` and `reverse_cost`. A negative one closes its way.
    optional<column> cost;
    optional<column> reverse_cost;
    optional<column> flag; ///< Such as `oneway`. It is not used beside those costs.
};

inline bool is_named_flag(const column& c)
{
    return c.is_named("(is)?(oneway|(un)?directed|bidirectional|twoway)");
}

/// The way that a `cell` of the column `flag` states, if it states one.
inline optional<way> flagged_way(const column& flag, text_view cell)
{
    const string word = is_number_with(cell, '.') ? plain_spelling(cell) : lowercase(cell);
    const auto has = [&](std::initializer_list<text_view> marks) {
        return any_of(flag.cells, [&](text_view c) { return is_one_of(c, marks); });
    };
    if (is_missing(cell))
        return boost::make_optional(flag.is_named(".*oneway"), way::both);
    // Shapefiles write F or FT for forward, T or TF for backward, B for both, and N for closed.
    if (matches(word, "f|t|n") && has({"B", "FT", "TF"}) && !has({"Y"}))
        return word == "f" ? way::forward : word == "t" ? way::backward : way::neither;
    if (matches(word, "directed|forward|one-?way|ft"))
        return way::forward;
    if (matches(word, "back(ward)?|reversed?|tf"))
        return way::backward;
    if (matches(word, "undirected|mutual|both|none|two-?way|b|reversible|alternating"))
        return way::both;
    // Transport models write 1, 0 or -1. But a "direction" of only 0 and 1 may be that of a bus.
    const bool is_coded = is_number_with(cell, '.') && !flag.is_named("type") &&
                          (!flag.is_named("direction") || has({"-1", "-1.0"}));
    if (!(is_coded || is_named_flag(flag)) || !matches(word, "-?1|0|t(rue)?|f(alse)?|y(es)?|no?"))
        return boost::none;
    const bool is_one_way =
        matches(word, "[1ty].*") != flag.is_named("(is)?(undirected|bidirectional|twoway)");
    return word == "-1" ? way::backward : is_one_way ? way::forward : way::both;
}

/// Other columns named "type" or "direction" hold the kind of a road, or a point of the compass.
inline bool is_flag(const column& c)
{
    if (c.is_named("type"))
        return any_of(c.cells, [](text_view cell) { return matches(cell, ".*directed.*|mutual"); });
    return is_named_flag(c) ||
           (c.is_named("dir(flag|ection|travel)?") && !c.cells.empty() &&
            all_of(c.cells, [&](text_view cell) { return flagged_way(c, cell).has_value(); }));
}

/// The columns whose names say most surely that they hold weights.
inline column_list named_weights(const vector<column>& columns)
{
    const column_list plain = those_named(columns, "weight");
    return !plain.empty() ? plain : those(columns, [](const column& c) {
        return c.is_named("w|cost|dist(ance)?|length|duration|latency") ||
               (c.is_named("time") && !c.holds_dates());
    });
}

/// The columns that may hold weights although their names do not say so.
inline column_list unnamed_weights(const vector<column>& columns)
{
    column_list found = those(columns, [](const column& c) {
        const bool is_index = c.position == 0 && (c.name.empty() || c.counts_rows());
        // After the ends, a column named "edge" holds a value as often as a number.
        return c.is_numeric() && !is_index &&
               (c.is_named("edge") ? c.position != 0 : !c.is_named_identifier()) &&
               !is_named_flag(c) && !c.is_named("(dir(flag|ection)?|reversed)(id)?");
    });
    // Beside plain numbers, "5th Ave" is a name and no quantity.
    const auto is_plain = [](const column* c) { return c->has_numbers(); };
    if (any_of(found, is_plain))
        found.erase(std::stable_partition(found.begin(), found.end(), is_plain), found.end());
    return found;
}

/// The column that is named as the weight, or else the only other one with numbers.
inline const column* find_weight(const vector<column>& columns, size_t line)
{
    const column_list named = named_weights(columns);
    const column_list found = named.empty() ? unnamed_weights(columns) : named;
    const auto ask = [&](const string& doubt) {
        reject(line, doubt,
               "; name the weights with --weight-column, or pass --weight-column=none");
    };
    if (found.size() > 1)
        ask("cannot tell the weight among " + labels_of(found));
    if (found.empty() || !named.empty())
        return found.empty() ? nullptr : found[0];
    const column& c = *found[0];
    if (c.holds_dates())
        ask(c.label() + " may hold dates and not weights");
    if (c.is_named_identifier() || c.is_named("line|route|.*type|class|mode|layer|group") ||
        (c.holds_only("0|1") && !c.holds_only("1") && !c.is_named("|label|value") &&
         !c.is_named_measure()))
        ask(c.label() + " may hold labels or flags and not weights");
    return &c;
}

/// Chooses among the `others`, and describes its choice in `graph`. Where the evidence allows two
/// readings, it throws, naming `line` and an option.
inline edge_roles choose_roles(const vector<column>& others, const read_options& options,
                               size_t line, graph_file& graph)
{
    edge_roles roles;
    const auto is = [](const column& c, const optional<column>& role) {
        return role && c == *role;
    };
    if (!options.weight_column.empty() && options.weight_column != "none")
        roles.weight = *chosen_column(others, options.weight_column, line);
    // A second cost is no rival of the first.
    vector<column> candidates, reverses;
    for (const column& c : others)
        (c.is_named("reverse.+|rev(cost|length|time|weight|dist.*|km)|.+reverse") &&
                 others.size() > 1
             ? reverses
             : candidates)
            .push_back(c);
    if (const column* const weight =
            options.weight_column.empty() ? find_weight(candidates, line) : nullptr)
        roles.weight = *weight;
    for (const column& c : candidates) {
        if (!is(c, roles.weight) && (roles.cost || !c.is_named("cost")))
            continue;
        const string name = canonical(c.name);
        for (const column& twin : reverses)
            if (!is(twin, roles.weight) &&
                is_one_of(canonical(twin.name), {"reverse" + name, "rev" + name, name + "reverse"}))
                std::tie(roles.cost, roles.reverse_cost) = std::tie(c, twin);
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

#endif
