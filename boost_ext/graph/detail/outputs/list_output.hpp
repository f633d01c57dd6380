// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_OUTPUTS_LIST_OUTPUT_HPP
#define BOOST_EXT_GRAPH_DETAIL_OUTPUTS_LIST_OUTPUT_HPP

#include <boost_ext/graph/detail/base/compile_time.hpp>
#include <boost_ext/graph/detail/base/subscript.hpp>
#include <boost_ext/graph/detail/graphs/compact_graph.hpp>

#include <boost/mp11/utility.hpp>

#include <algorithm>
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
template <class Lists, class Restorer, class Call>
class list_output {
    using value = typename Restorer::value;

public:
    /// The vertices of `g` had the `old_numbers` when the `call` read them. If the lists are
    /// `incoming`, a list holds the paths that end at its vertex. None gets more than
    /// `most_entries`.
    ///
    /// A path whose length overflows looks like no path, so its end is simply missing from a list.
    /// If lengths `may_overflow`, a list with fewer entries is therefore checked to hold all that
    /// its vertex reaches.
    list_output(Lists& output, const Call& call, const std::vector<vertex>& old_numbers,
                bool incoming, const Restorer& restorer, const compact_graph<value>& g,
                vertex most_entries, bool may_overflow)
        : output_(output), call_(call), old_numbers_(old_numbers), incoming_(incoming),
          restorer_(restorer), graph_(g), most_entries_(most_entries),
          listed_by_(detail::filled(may_overflow ? g.size() : 0, no_vertex))
    {
        descriptors_.reserve(old_numbers.size());
        for (const vertex number : old_numbers)
            descriptors_.push_back(call.vertices[call.terminals.owner(number)].descriptor);
    }

    /// Writes the list of `v`. The first of its `entries` is `v` itself, which the user's list
    /// omits, as it does the end of a terminal's round trip.
    void operator()(vertex v, span<const arc<value>> entries) const
    {
        const vertex number = old_numbers_[v];
        const vertex owner = call_.terminals.owner(number);
        const vertex start = call_.terminals.start(owner);
        if (number != (incoming_ ? owner : start) || !call_.vertices[owner].present)
            return;
        const vertex round_trip = incoming_ ? start : owner;
        const auto is_round_trip = [&](const arc<value>& entry) {
            return start != owner && old_numbers_[entry.target] == round_trip;
        };
        const bool has_round_trip =
            start != owner && std::any_of(entries.first, entries.last, is_round_trip);
        const std::size_t count =
            (std::min<std::size_t>)(entries.size() - (has_round_trip ? 2 : 1), most_entries_);
        if (!listed_by_.empty() && count < most_entries_)
            check_is_closed(v, entries);

        auto&& list = detail::subscript(output_, std::size_t{owner});
        list.clear();
        detail::reserve_if_able(list, count);
        typename Restorer::distance distance{};
        const arc<value>* entry = entries.first + 1;
        for (std::size_t i = 0; i < count; ++i, ++entry) {
            entry += is_round_trip(*entry) ? 1 : 0;
            const vertex other = entry->target;
            if (restorer_.restore(old_numbers_[incoming_ ? other : v],
                                  old_numbers_[incoming_ ? v : other], entry->weight, distance))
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
                    restorer_.report_overflow(old_numbers_[incoming_ ? a.target : v],
                                              old_numbers_[incoming_ ? v : a.target]);
    }

    Lists& output_;
    const Call& call_;
    const std::vector<vertex>& old_numbers_;
    bool incoming_;
    const Restorer& restorer_;
    const compact_graph<value>& graph_;
    vertex most_entries_;
    /// For each vertex, the owner of the last checked list that held it. So it needs no clearing.
    mutable std::vector<vertex> listed_by_;
    std::vector<typename Call::view_type::vertex_type> descriptors_; ///< By vertex of `graph_`.
};

}} // namespace boost_ext::detail

#endif
