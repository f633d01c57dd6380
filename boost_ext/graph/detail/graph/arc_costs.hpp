// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_GRAPH_ARC_COSTS_HPP
#define BOOST_EXT_GRAPH_DETAIL_GRAPH_ARC_COSTS_HPP

#include <boost_ext/graph/detail/graph/compact_graph.hpp>
#include <boost_ext/graph/detail/support/buffer.hpp>

#include <boost/mp11/algorithm.hpp>

#include <cstddef>
#include <type_traits>

namespace boost_ext { namespace detail {

// A *cost* is an edge property that `path_sums` adds up. The costs of a call are a graph of
// *steps*, with one arc from each vertex to each neighbour. Of parallel edges a shortest path takes
// a lightest one, so a step has the least cost among those.
//
// The stages see the costs of a call as one number of the type `Sum`, which has a *part* for each.

/// The `Sum` of a call that has no costs.
struct no_cost {};

/// The `Sum` of a call that has several. The `rest` only breaks the ties of the `first`.
template <class First, class Rest>
struct cost_pair {
    First first;
    Rest rest;

    friend cost_pair operator+(const cost_pair& a, const cost_pair& b)
    {
        return {a.first + b.first, a.rest + b.rest};
    }

    friend bool operator<(const cost_pair& a, const cost_pair& b)
    {
        return a.first < b.first || (!(b.first < a.first) && a.rest < b.rest);
    }
};

template <class Sum>
struct parts_of {
    using types = boost::mp11::mp_list<Sum>;

    template <class Whole>
    static Whole& get(Whole& sum, boost::mp11::mp_size_t<0> /*place*/)
    {
        return sum;
    }
};

template <class First, class Rest>
struct parts_of<cost_pair<First, Rest>> {
    using types = boost::mp11::mp_push_front<typename parts_of<Rest>::types, First>;

    template <class Whole>
    static auto& get(Whole& sum, boost::mp11::mp_size_t<0> /*place*/)
    {
        return sum.first;
    }

    template <class Whole, std::size_t Place>
    static auto& get(Whole& sum, boost::mp11::mp_size_t<Place> /*place*/)
    {
        return parts_of<Rest>::get(sum.rest, boost::mp11::mp_size_t<Place - 1>());
    }
};

template <class Sum>
constexpr std::size_t part_count = boost::mp11::mp_size<typename parts_of<Sum>::types>::value;

/// Calls `use(part, place)` for each part of a sum in turn. `place` is an `mp_size_t`.
template <class Sum, class Use>
void for_each_part(Sum& sum, Use use)
{
    using plain = std::remove_const_t<Sum>;
    boost::mp11::mp_for_each<boost::mp11::mp_iota_c<part_count<plain>>>(
        [&](auto place) { use(parts_of<plain>::get(sum, place), place); });
}

/// Calls `use(i, cost)` for the i-th arc of `g`, for each i. Every arc has a step.
template <class Value, class Sum, class Use>
void for_each_cost(const compact_graph<Value>& g, const compact_graph<Sum>& steps, Use use)
{
    const buffer<Sum> cost_to(g.size());
    std::size_t i = 0;
    for (vertex u = 0; u < g.size(); ++u) {
        for (const arc<Sum>& step : steps.out(u))
            cost_to[step.target] = step.weight;
        for (const arc<Value>& a : g.out(u))
            use(i++, cost_to[a.target]);
    }
}

}} // namespace boost_ext::detail

#endif
