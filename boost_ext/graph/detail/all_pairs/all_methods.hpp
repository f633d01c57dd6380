// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_ALL_PAIRS_ALL_METHODS_HPP
#define BOOST_EXT_GRAPH_DETAIL_ALL_PAIRS_ALL_METHODS_HPP

#include <boost_ext/graph/detail/all_pairs/methods/breadth_first.hpp>
#include <boost_ext/graph/detail/all_pairs/methods/floyd_warshall.hpp>
#include <boost_ext/graph/detail/all_pairs/methods/hiding_method.hpp>
#include <boost_ext/graph/detail/all_pairs/methods/per_source.hpp>
#include <boost_ext/graph/detail/all_pairs/methods/vector_search.hpp>

#include <boost/mp11/algorithm.hpp>

#include <type_traits>

namespace boost_ext { namespace detail {

// A method takes part by being included above; all_pairs/methods/core_job.hpp says what it must
// have.

template <class Number>
using numbered_method = method<static_cast<core_solver>(Number::value)>;

template <class Number>
using lacks_method = std::is_base_of<no_method, numbered_method<Number>>;

/// The values of `core_solver` for which there is a method. The search goes beyond those that have
/// an enumerator, so that a new method can be tried before it gets a public name.
using all_methods = boost::mp11::mp_remove_if<boost::mp11::mp_iota_c<16>, lacks_method>;

}} // namespace boost_ext::detail

#endif
