// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef APSP_END_COLUMNS_HPP
#define APSP_END_COLUMNS_HPP

#include "edge_roles.hpp"

namespace apsp {

/// The columns of an edge's source and target.
using column_pair = std::pair<const column*, const column*>;

const char* const source_names =
    "(from|source|src|orig(in)?|tail|init|input|sender)(node|vertex)?(id|name)?";
const char* const target_names =
    "(to|target|tgt|dst|dest(ination)?|head|term|receiver|recipient)(node|vertex)?(id|name)?";

// These may as well name the times at which an edge exists.
const char* const start_names = "start(node)?(id)?";
const char* const end_names = "end(node)?(id)?";

/// Comparing each two names would take too long in a row of thousands.
constexpr size_t most_twins = 50;

/// Whether a column's name is such as "from", "id", "name" or "zones".
inline bool names_vertices(text_view title)
{
    const column c{0, string(title), {}};
    return c.is_named(source_names) || c.is_named(target_names) ||
           (c.is_named_identifier() && !c.is_named("")) ||
           c.is_named("(name|node|vertex|vertice|label|zone|stop|station|city|town|site|place|(air)"
                      "?port|depot|customer|terminal|u|v)(node)?(id|name)?s?|(id|source|target|"
                      "origin|destination)s");
}

/// Whether a row has words such as "from" and "to" for both ends of an edge.
inline bool names_both_ends(const vector<text_view>& fields)
{
    const auto has = [&](const char* pattern) {
        return any_of(fields, [&](text_view field) { return matches(canonical(field), pattern); });
    };
    return (has(source_names) || has(start_names)) && (has(target_names) || has(end_names));
}

inline optional<string> common_stem(text_view from, text_view to)
{
    // Each two of these mark a source and a target.
    static const vector<text_view> marks =
        split_words("0 1 1 2 a b b c i j o d u v from to source target source destination src dst "
                    "src dest origin dest origin destination start end");
    const string first = canonical(from.substr(0, 100));
    const string second = canonical(to.substr(0, 100));
    for (size_t i = 0; i < marks.size() && !is_digits(first); i += 2) {
        for (size_t place = 0; (place = text_view(first).find(marks[i], place)) != text_view::npos;
             ++place) {
            string stem = string(first).erase(place, marks[i].size());
            if (second == string(stem).insert(place, string(marks[i + 1])))
                return stem;
        }
    }
    return boost::none;
}

/// What the first *twins* in a row have in common. Those are names such as "gene1" and "gene2", or
/// "from_stop" and "to_stop", which differ only by the marks of a source and a target.
inline optional<string> stem_of_twins(const vector<text_view>& fields)
{
    const size_t count = std::min(fields.size(), most_twins);
    for (size_t i = 0; i < count * count; ++i)
        if (auto stem = common_stem(fields[i / count], fields[i % count]))
            return stem;
    return boost::none;
}

/// Vertices are all words or all whole numbers.
inline bool could_be_ends(const column& a, const column& b)
{
    return (a.is_whole() && b.is_whole()) || (!a.is_numeric() && !b.is_numeric());
}

/// Twins may also be two times, two costs, or two properties of ends that stand further left.
inline column_pair twin_ends(const vector<column>& columns)
{
    column_list plain =
        those(columns, [](const column& c) { return !c.name.empty() && !c.is_named_index(); });
    plain.resize(std::min(plain.size(), most_twins));
    vector<column_pair> of_vertices, others;
    const auto comes_first = [&](column_pair p) { return std::max(p.first, p.second) == plain[1]; };
    for (const column* from : plain) {
        for (const column* to : plain) {
            const auto stem = common_stem(from->name, to->name);
            const column kind{0, stem.value_or(""), {}};
            if (stem && !kind.holds_dates() && !kind.is_named_measure() &&
                (comes_first({from, to}) || !(from->holds_dates() || from->holds_years())))
                (names_vertices(*stem) || from->is_named_identifier() ? of_vertices : others)
                    .emplace_back(from, to);
        }
    }
    const vector<column_pair>& found = of_vertices.empty() ? others : of_vertices;
    const auto first = std::find_if(found.begin(), found.end(), comes_first);
    // In "node0,node1,node2", the second pair is as good as the first.
    const auto overlaps = [&](column_pair p) { return p.first == first->second; };
    if (first != found.end() && !any_of(found, overlaps))
        return *first;
    // Further right, twins must be the only ones, and the first two columns no likelier ends.
    if (found.size() != 1 || any_of(others, comes_first))
        return {};
    const bool has_rivals = std::min(found[0].first, found[0].second) > plain[1] &&
                            could_be_ends(*plain[0], *plain[1]) &&
                            (of_vertices.empty() || plain[0]->shares_a_cell_with(*plain[1]));
    return has_rivals ? column_pair() : found[0];
}

/// The ends by the names of the columns, in any order. Nulls unless just one pair can be meant.
inline column_pair named_ends(const vector<column>& columns)
{
    const char* const tiers[][2] = {{source_names, target_names},
                                    {"u", "v"},
                                    {source_names, end_names},
                                    {start_names, target_names},
                                    {"start(node|id)+", "end(node|id)+"}};
    for (const auto& names : tiers) {
        const column_list from = those_named(columns, names[0]);
        const column_list to = those_named(columns, names[1]);
        // In a knowledge graph, the "head" comes first and is the source.
        if (!from.empty() && !to.empty())
            return from.size() + to.size() == 2 && !(to[0] < from[0] && to[0]->is_named("head.*"))
                       ? column_pair(from[0], to[0])
                       : column_pair();
    }
    return twin_ends(columns);
}

/// The form `from to [weight]`. Unknown names may stand for another order, so they allow it only
/// if the order does not matter, or the user vouches for it.
inline column_pair ends_by_position(const vector<column>& columns, const read_options& options,
                                    size_t line)
{
    const string& choice = options.weight_column;
    const column_list named = named_weights(columns);
    const column* weight = named.size() == 1 ? named[0] : nullptr;
    if (!choice.empty() && choice != "none" && !columns.back().holds_dictionaries())
        weight = chosen_column(columns, choice, line);
    // pandas and R leave their index without a name.
    const bool has_index = columns.size() > 2 && columns[0].name.empty() &&
                           !columns[1].name.empty() && columns[0].is_whole();
    const column_list free = those(columns, [&](const column& c) {
        return &c != weight && !c.holds_dictionaries() && !(has_index && c.position == 0);
    });
    if (free.size() < 2)
        return {};
    const bool has_names = !free[0]->is_named(R"(\d*)") || !free[1]->is_named(R"(\d*)");
    if (has_names && options.header != answer::yes && options.directed != answer::no &&
        !options.names_an_end())
        return {};
    const column_pair ends(free[0], free[1]);
    if (free.size() == 2 || (!has_names && weight && weight->position == 2))
        return ends;
    // A third column must not be a likelier end, as in "red,1,2", "1 -> 2" or "red,Ash,Elm".
    const column& third = *free[2];
    const bool is_mixed = ends.first->has_numbers() != ends.second->has_numbers();
    bool may_be_end = has_names && !third.is_numeric();
    for (const column* end : {ends.first, ends.second})
        may_be_end |= third.is_numeric() ? (has_names || is_mixed) && could_be_ends(*end, third) &&
                                               !third.is_named_measure()
                                         : third.shares_a_cell_with(*end);
    return free.size() > 3 || weight || may_be_end ? column_pair() : ends;
}

/// By the options, the names, or the form `from to [weight]`. Else it throws, naming `line`.
inline column_pair choose_ends(const vector<column>& columns, const read_options& options,
                               size_t line)
{
    column_pair ends{chosen_column(columns, options.from_column, line),
                     chosen_column(columns, options.to_column, line)};
    if (!ends.first || !ends.second) {
        column_pair found = named_ends(columns);
        found = found.first ? found : ends_by_position(columns, options, line);
        if (found.second == ends.first || found.first == ends.second)
            std::swap(found.first, found.second);
        // One end that the user names settles the other only if it belongs to the pair.
        if (!found.first || (ends.first && ends.first != found.first) ||
            (ends.second && ends.second != found.second))
            reject(line, "cannot tell the ends of an edge among ", labels_of(each_of(columns)),
                   "; choose them with --from-column and --to-column, and the weights with "
                   "--weight-column, or see --format. Adjacency lists are not read");
        ends = found;
    }
    if (ends.first == ends.second)
        reject(line, ends.first->label(), " cannot be both ends of an edge");
    return ends;
}

} // namespace apsp

#endif
