// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_WRITE_LIST_OUTPUT_HPP
#define BOOST_EXT_GRAPH_DETAIL_WRITE_LIST_OUTPUT_HPP

#include <boost_ext/graph/detail/common/errors.hpp>
#include <boost_ext/graph/detail/common/monitor.hpp>
#include <boost_ext/graph/detail/propagate/sorted_lists.hpp>

#include <vector>

namespace boost_ext { namespace detail {

/// Throws if a list that no limit cut short has an arc that leaves it: only overflow explains that.
template <class Value, class Name>
void check_lists_are_closed(const sorted_lists<Value>& lists, const compact_graph<Value>& g,
                            vertex list_size, Name fail_for)
{
    auto listed_by = detail::filled<vertex>(g.size(), no_vertex);
    for (vertex v = 0; v < g.size(); ++v) {
        if (lists[v].size == list_size)
            continue;
        for (const arc<Value>& entry : lists[v])
            listed_by[entry.target] = v;
        for (const arc<Value>& entry : lists[v])
            for (const arc<Value>& a : g.out(entry.target))
                if (listed_by[a.target] != v)
                    fail_for(v, a.target);
    }
}

template <class List>
auto reserve_if_able(List& list, std::size_t size, int /*preferred*/)
    -> decltype(list.reserve(size))
{
    list.reserve(size);
}

template <class List>
void reserve_if_able(List& /*list*/, std::size_t /*size*/, long /*fallback*/)
{
}

/// Moves the lists into the user's containers. `names` maps a list's vertex to the user's index.
template <class Lists, class Restorer, class Table>
void write_lists(sorted_lists<typename Restorer::value>& lists, const std::vector<vertex>& names,
                 bool incoming, const Restorer& restorer, const Table& table, Lists& output,
                 monitor& progress)
{
    progress.begin(hidden_edge_stage::write, 1);
    std::vector<decltype(table[0].descriptor)> descriptors;
    descriptors.reserve(names.size());
    for (const vertex name : names)
        descriptors.push_back(table[name].descriptor);
    for (vertex v = 0; v < lists.size(); ++v) {
        const arc<typename Restorer::value>* const entries = lists[v].entries;
        if (!table[names[v]].present)
            continue;
        auto&& list = output[std::size_t{names[v]}];
        list.clear();
        detail::reserve_if_able(list, lists[v].size - 1, 0);
        typename Restorer::distance distance{};
        for (std::size_t i = 1; i < lists[v].size; ++i) {
            const vertex other = entries[i].target;
            if (restorer.restore(names[incoming ? other : v], names[incoming ? v : other],
                                 entries[i].weight, distance))
                list.emplace_back(descriptors[other], distance);
        }
        lists.release(v);
        if (v % 1024 == 0)
            progress.advance(v, static_cast<double>(lists.size()));
    }
}

}} // namespace boost_ext::detail

#endif
