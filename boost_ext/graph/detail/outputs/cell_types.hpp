// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_OUTPUTS_CELL_TYPES_HPP
#define BOOST_EXT_GRAPH_DETAIL_OUTPUTS_CELL_TYPES_HPP

#include <boost/mp11/algorithm.hpp>

#include <limits>
#include <type_traits>
#include <utility>

namespace boost_ext { namespace detail {

// What the cells of a user's matrix hold. `D[u][v]` may give a *proxy*, an object that only stands
// for the cell, as with `std::vector<bool>` or a sparse matrix. A copy of a proxy is not a copy of
// the cell, so its type must never be taken for the cell's.

template <class Proxy, class Result>
using conversion_call = decltype(std::declval<Proxy&>().operator Result());

/// Its `fn` tells whether the proxy has a conversion operator for exactly this type.
template <class Proxy>
struct is_conversion_of {
    template <class T>
    using fn = boost::mp11::mp_or<boost::mp11::mp_valid<conversion_call, Proxy, T>,
                                  boost::mp11::mp_valid<conversion_call, Proxy, T&>,
                                  boost::mp11::mp_valid<conversion_call, Proxy, const T&>>;
};

using arithmetic_types =
    boost::mp11::mp_list<bool, char, signed char, unsigned char, short, unsigned short, int,
                         unsigned, long, unsigned long, long long, unsigned long long, float,
                         double, long double>;

template <class Subscripted, class Fallback, bool IsProxy = std::is_class<Subscripted>::value>
struct cell_value_of {
    using type = std::decay_t<Subscripted>;
};

template <class Proxy, class Fallback>
struct cell_value_of<Proxy, Fallback, true> {
    using found = boost::mp11::mp_copy_if_q<arithmetic_types, is_conversion_of<Proxy>>;
    using type = boost::mp11::mp_eval_if_c<boost::mp11::mp_size<found>::value != 1, Fallback,
                                           boost::mp11::mp_front, found>;
};

/// The type of the value in a cell, where `D[u][v]` gives a `Subscripted`. For a proxy it is the
/// one arithmetic type that the proxy converts to, or `Fallback` if there is no such type.
template <class Subscripted, class Fallback>
using cell_value = typename cell_value_of<Subscripted, Fallback>::type;

/// That type if it is arithmetic, and otherwise `Fallback`.
template <class Subscripted, class Fallback, class Value = cell_value<Subscripted, Fallback>>
using cell_number =
    std::conditional_t<std::is_arithmetic<Value>::value && std::numeric_limits<Value>::is_bounded,
                       Value, Fallback>;

/// The same for any number whose `std::numeric_limits` give its range, such as a wider integer
/// class, and for a cell that wraps a built-in one, such as `std::atomic`.
template <class Subscripted, class Fallback, class Cell = std::decay_t<Subscripted>>
using cell_bounded_number = std::conditional_t<
    std::numeric_limits<Cell>::is_bounded, Cell,
    std::conditional_t<std::is_class<Cell>::value, cell_value<Cell, Fallback>, Fallback>>;

}} // namespace boost_ext::detail

#endif
