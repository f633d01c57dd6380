// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_WEIGHTS_REWEIGHT_HPP
#define BOOST_EXT_GRAPH_DETAIL_WEIGHTS_REWEIGHT_HPP

#include <boost_ext/graph/detail/graph/weighted_graph.hpp>

#include <boost/assert.hpp>

#include <utility>

namespace boost_ext { namespace detail {

/// Moves the graph `from` into `to`, and gives each arc the length `length_of(tail, arc)`. If
/// weights and lengths have the same type, the arcs stay in their memory.
template <class Value, class LengthOf>
void convert_arcs(compact_graph<Value>& from, compact_graph<Value>& to, LengthOf length_of)
{
    to = std::move(from);
    for (vertex u = 0; u < to.size(); ++u)
        for (arc<Value>& a : to.mutable_out(u))
            a.weight = length_of(u, a);
}

template <class Weight, class Value, class LengthOf>
void convert_arcs(compact_graph<Weight>& from, compact_graph<Value>& to, LengthOf length_of)
{
    to.arcs.resize(from.arcs.size());
    arc<Value>* next = to.arcs.data();
    for (vertex u = 0; u < from.size(); ++u)
        for (const arc<Weight>& a : from.out(u))
            *next++ = {a.target, length_of(u, a)};
    to.ends = std::move(from.ends);
    from = {};
}

/// Takes the arcs out of `input` and turns their weights into lengths, with Johnson's reweighting
/// if `input` has potentials.
template <class Numbers, class Lengths>
length_graph<Lengths> reweight(weighted_graph<Numbers>& input, const Lengths& lengths)
{
    length_graph<Lengths> result{{}, input.names, lengths.length(input.heaviest), {}};
    BOOST_ASSERT(input.potentials.size() == (input.has_negative ? input.graph.size() : 0));
    auto* const shifts = result.shifts.at_least(input.potentials.size());
    for (std::size_t v = 0; v < input.potentials.size(); ++v)
        shifts[v] = lengths.shift(input.potentials[v]);
    detail::convert_arcs(
        input.graph, result.graph, [&](vertex u, const auto& a) -> typename Lengths::value_type {
            if (!shifts)
                return lengths.length(a.weight);
            const auto length = lengths.reduce(a.weight, shifts[u], shifts[a.target]);
            if (lengths.algebra.less(result.heaviest, length))
                result.heaviest = length;
            return length;
        });
    lengths.add_costs(result.graph);
    return result;
}

}} // namespace boost_ext::detail

#endif
