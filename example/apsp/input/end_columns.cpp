// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "end_columns.hpp"

#include "edge_roles.hpp"

#include <algorithm>
#include <utility>

namespace apsp {
namespace {

using column_pair = std::pair<const column*, const column*>;

bool names_source(text_view name)
{
    return is_named(name, {"from", "source", "src", "origin", "tail", "init", "node1", "vertex1"});
}

bool names_target(text_view name)
{
    return is_named(
        name, {"to", "target", "dst", "dest", "destination", "head", "term", "node2", "vertex2"});
}

[[noreturn]] void ask_for_ends(const column_list& candidates, std::size_t line)
{
    throw input_error(line, "cannot tell the ends of an edge among " + labels_of(candidates) +
                                "; choose them with --from-column and --to-column, and the weights "
                                "with --weight-column");
}

bool names_time(const std::string& name)
{
    return column{0, name, {}}.holds_dates() || column{0, name, {}}.is_named_duration();
}

/// Vertices are all words or all whole numbers.
bool could_be_ends(const column& a, const column& b)
{
    return (a.is_whole() && b.is_whole()) || (!a.is_numeric() && !b.is_numeric());
}

template <class From, class To>
std::vector<column_pair> pairs_named(const std::vector<column>& columns, From is_from, To is_to)
{
    std::vector<column_pair> pairs;
    const column_list targets = those(columns, [&](const column& c) { return is_to(c.name); });
    for (const column* from : those(columns, [&](const column& c) { return is_from(c.name); }))
        for (std::size_t i = 0; i < targets.size() && pairs.size() < 2; ++i)
            pairs.emplace_back(from, targets[i]);
    return pairs;
}

/// Twins such as "V1" and "V2" are the ends if they come first. Further right they may be two costs
/// or two properties of the ends, so there their names must speak of vertices, or have no rivals.
std::vector<column_pair> twin_ends(const std::vector<column>& columns)
{
    column_list plain =
        those(columns, [](const column& c) { return !c.name.empty() && !c.is_named_index(); });
    plain.resize(std::min<std::size_t>(plain.size(), 50));
    std::vector<column_pair> of_vertices;
    std::vector<column_pair> others;
    bool has_rivals =
        plain.size() >= 2 && could_be_ends(*plain[0], *plain[1]) && !names_time(plain[0]->name);
    std::string stem;
    for (std::size_t i = 0; i < plain.size(); ++i) {
        for (std::size_t j = 0; j < plain.size(); ++j) {
            if (!are_twins(plain[i]->name, plain[j]->name, stem) || names_time(stem))
                continue;
            const bool has_word = canonical(plain[j]->name).size() > stem.size() + 1;
            const bool is_of_vertices = names_vertices(stem) || plain[i]->is_named_identifier();
            if (i < 2 && j == i + 1 &&
                (has_word ? is_of_vertices : could_be_ends(*plain[i], *plain[j])))
                return {{plain[i], plain[j]}};
            if (has_word || (is_of_vertices && i < j))
                (is_of_vertices ? of_vertices : others).emplace_back(plain[i], plain[j]);
            has_rivals = has_rivals && (std::min(i, j) >= 2 || i + j == 1);
        }
    }
    const bool are_first = !others.empty() && others[0] == column_pair(plain[0], plain[1]);
    if (!of_vertices.empty() &&
        (are_first || (has_rivals && plain[0]->shares_a_cell_with(*plain[1]))))
        of_vertices.emplace_back(plain[0], plain[1]);
    others.resize(are_first ? 1 : has_rivals ? 0 : others.size());
    return of_vertices.empty() ? others : of_vertices;
}

/// The pairs that the surest kind of name points to.
std::vector<column_pair> named_ends(const std::vector<column>& columns)
{
    std::vector<column_pair> pairs = pairs_named(columns, names_source, names_target);
    if (pairs.empty())
        pairs = pairs_named(
            columns, [](text_view name) { return canonical(name) == "u"; },
            [](text_view name) { return canonical(name) == "v"; });
    if (!pairs.empty())
        return pairs;
    pairs = pairs_named(columns, may_name_source, may_name_target);
    if (pairs.size() == 1 && pairs[0].first->position >= 2 &&
        (pairs[0].first->holds_dates() || pairs[0].first->holds_years()))
        pairs.clear();
    for (const column_pair& twins : twin_ends(columns))
        if (std::find(pairs.begin(), pairs.end(), twins) == pairs.end())
            pairs.push_back(twins);
    return pairs;
}

/// Drops a first column that numbers the rows, and asks if it may as well be an end.
void drop_row_numbers(column_list& free, const column* weight, std::size_t line)
{
    if (free.size() < 3 || !free[0]->is_distinct() || !could_be_ends(*free[1], *free[2]))
        return;
    const bool third_may_weigh = !weight && free.size() == 3 && free[2]->is_numeric();
    if (free[0]->is_named_index() && !third_may_weigh)
        free.erase(free.begin());
    else if (free[0]->is_named_index()
                 ? free[1]->shares_a_cell_with(*free[2]) || !free[1]->shares_a_cell_with(*free[0])
                 : free[0]->counts_rows() &&
                       (weight ? weight->position > free[2]->position : free.size() > 3))
        ask_for_ends(free, line);
}

/// The first two columns that have no other role.
column_pair ends_by_position(const std::vector<column>& columns, const read_options& options,
                             std::size_t line)
{
    const column_list named = named_weights(columns);
    const bool may_be_key =
        columns.back().holds_dictionaries() && !is_digits(options.weight_column);
    const column* const weight = options.weight_column == "none" || may_be_key ? nullptr
                                 : !options.weight_column.empty()
                                     ? chosen_column(columns, options.weight_column, line)
                                 : named.size() == 1 ? named[0]
                                                     : nullptr;
    column_list free = those(columns, [&](const column& c) { return &c != weight; });
    // pandas and R leave their index without a name.
    if (columns[0].name.empty() && !columns[1].name.empty() && !columns.back().name.empty() &&
        free.size() > 2 && free[0] == &columns[0]) {
        if (!columns[0].is_whole())
            ask_for_ends(free, line);
        free.erase(free.begin());
    }
    if (free.size() < 2)
        throw input_error(line, "the table needs two columns for the ends of an edge");
    drop_row_numbers(free, weight, line);
    // The two ends of edges have names in common.
    const auto is_likelier_end = [&](const column* c) {
        return !c->is_numeric() && any_of(free, [&](const column* other) {
            return other != c && c->shares_a_cell_with(*other);
        });
    };
    if (!free[0]->shares_a_cell_with(*free[1]) &&
        std::any_of(free.begin() + 2, free.end(), is_likelier_end))
        ask_for_ends(free, line);
    if (may_name_source(free[1]->name) || may_name_target(free[0]->name))
        std::swap(free[0], free[1]);
    return {free[0], free[1]};
}

} // namespace

bool may_name_source(text_view name)
{
    return names_source(name) || is_named(name, {"start"});
}

bool may_name_target(text_view name)
{
    return names_target(name) || is_named(name, {"end"});
}

bool names_vertices(text_view title)
{
    title.remove_suffix(title.ends_with('s') ? 1 : 0);
    return names_source(title) || names_target(title) ||
           is_named(title, {"name", "node", "vertex", "vertice", "label", "zone", "stop", "station",
                            "city", "town", "place", "depot", "customer", "terminal", "u", "v"}) ||
           (!canonical(title).empty() && column{0, std::string(title), {}}.is_named_identifier());
}

bool names_both_ends(const std::vector<text_view>& fields)
{
    return any_of(fields, may_name_source) && any_of(fields, may_name_target);
}

bool has_twins(const std::vector<text_view>& fields)
{
    std::string stem;
    const auto last = fields.begin() + std::min<std::ptrdiff_t>(fields.end() - fields.begin(), 50);
    return std::find_first_of(fields.begin(), last, fields.begin(), last,
                              [&](text_view a, text_view b) { return are_twins(a, b, stem); }) !=
           last;
}

bool are_twins(text_view a, text_view b, std::string& stem)
{
    // Each two of these mark a source and a target, before or after the stem.
    static const std::vector<text_view> marks =
        split_words("1 2 2 1 a b i j o d from to source target src dst origin dest origin "
                    "destination start end");
    const std::string first = canonical(a);
    const std::string second = canonical(b);
    for (std::size_t i = 0; i < marks.size() && !is_digits(first); i += 2) {
        if (first.size() < marks[i].size())
            continue;
        for (const std::size_t place : {first.size() - marks[i].size(), std::size_t{0}}) {
            stem = std::string(first).erase(place, marks[i].size());
            if (text_view(first).substr(place).starts_with(marks[i]) &&
                second == std::string(stem).insert(place, std::string(marks[i + 1])))
                return true;
        }
    }
    return false;
}

end_columns choose_ends(const std::vector<column>& columns, const read_options& options,
                        std::size_t line)
{
    column_pair ends{chosen_column(columns, options.from_column, line),
                     chosen_column(columns, options.to_column, line)};
    bool is_by_position = false;
    if (!ends.first || !ends.second) {
        const std::vector<column_pair> named = named_ends(columns);
        const auto is_named_end = [&](const column& c) {
            return any_of(named, [&](column_pair p) { return p.first == &c || p.second == &c; });
        };
        if (named.size() > 1)
            ask_for_ends(those(columns, is_named_end), line);
        is_by_position = named.empty();
        column_pair found = is_by_position ? ends_by_position(columns, options, line) : named[0];
        if (found.second == ends.first || found.first == ends.second)
            std::swap(found.first, found.second);
        ends = {ends.first ? ends.first : found.first, ends.second ? ends.second : found.second};
    }
    if (ends.first == ends.second)
        throw input_error(line, ends.first->label() + " cannot be both ends of an edge");
    return {ends.first->position, ends.second->position, is_by_position};
}

} // namespace apsp
