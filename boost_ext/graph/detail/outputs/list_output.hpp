// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_OUTPUTS_LIST_OUTPUT_HPP
#define BOOST_EXT_GRAPH_DETAIL_OUTPUTS_LIST_OUTPUT_HPP

#include <boost_ext/graph/detail/base/compile_time.hpp>
#include <boost_ext/graph/detail/base/errors.hpp>
#include <boost_ext/graph/detail/base/subscript.hpp>
#include <boost_ext/graph/detail/graphs/compact_graph.hpp>

#include <boost/mp11/utility.hpp>

#include <utility>
#include <vector>

namespace boost_ext { namespace detail {

template <class List>
using reserve_call = decltype(std::declval<List&>().reserve(std::size_t()));

template <class List>
void reserve_if_able(List& list, std::size_t size)
{
    detail::static_if<boost::mp11::mp_valid<reserve_call, List>::value>(
        [&](auto& able) { able.reserve(size); }, [](auto& /*unable*/) {}, list);
}

/// Copies sorted lists into the user's containers, turning numbers into descriptors and lengths
/// into distances.
template <class Lists, class Restorer, class Table>
class list_output {
    using value = typename Restorer::value;

public:
    /// `indices` gives the user's index of each vertex of `g`, which has been renumbered, and
    /// `table` gives the descriptor for an index. If the lists are `incoming`, a list holds the
    /// paths that end at its vertex.
    ///
    /// A path whose length overflows looks like no path, so its end is simply missing from a list.
    /// A list with fewer than `checked_below` entries is therefore checked to hold all that its
    /// vertex reaches. Pass 0 to check none.
    list_output(Lists& output, const Table& table, const std::vector<vertex>& indices,
                bool incoming, const Restorer& restorer, const compact_graph<value>& g,
                vertex checked_below)
        : output_(output), table_(table), indices_(indices), incoming_(incoming),
          restorer_(restorer), graph_(g), checked_below_(checked_below),
          listed_by_(detail::filled(checked_below == 0 ? 0 : g.size(), no_vertex))
    {
        descriptors_.reserve(indices.size());
        for (const vertex index : indices)
            descriptors_.push_back(table[index].descriptor);
    }

    /// Writes the list of `v`. The first of its `entries` is `v` itself, which the user's list
    /// omits.
    void operator()(vertex v, span<const arc<value>> entries) const
    {
        if (entries.size() < checked_below_)
            check_is_closed(v, entries);
        if (!table_[indices_[v]].present)
            return;
        auto&& list = detail::subscript(output_, std::size_t{indices_[v]});
        list.clear();
        detail::reserve_if_able(list, entries.size() - 1);
        typename Restorer::distance distance{};
        for (const arc<value>* entry = entries.first + 1; entry != entries.last; ++entry) {
            const vertex other = entry->target;
            if (restorer_.restore(indices_[incoming_ ? other : v], indices_[incoming_ ? v : other],
                                  entry->weight, distance))
                list.emplace_back(descriptors_[other], distance);
        }
    }

private:
    /// Throws if an arc leads from a vertex in the list to one outside. No limit has cut this list
    /// short, so only an overflow can have kept that vertex out.
    void check_is_closed(vertex v, span<const arc<value>> entries) const
    {
        for (const arc<value>& entry : entries)
            listed_by_[entry.target] = v;
        for (const arc<value>& entry : entries)
            for (const arc<value>& a : graph_.out(entry.target))
                if (listed_by_[a.target] != v)
                    detail::fail_overflow(indices_[incoming_ ? a.target : v],
                                          indices_[incoming_ ? v : a.target]);
    }

    Lists& output_;
    const Table& table_;
    const std::vector<vertex>& indices_;
    bool incoming_;
    const Restorer& restorer_;
    const compact_graph<value>& graph_;
    vertex checked_below_;
    /// For each vertex, the owner of the last checked list that held it. So it needs no clearing.
    mutable std::vector<vertex> listed_by_;
    std::vector<decltype(Table::value_type::descriptor)> descriptors_; ///< By vertex of `graph_`.
};

}} // namespace boost_ext::detail

#endif
