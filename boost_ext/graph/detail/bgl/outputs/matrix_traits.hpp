// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_BGL_OUTPUTS_MATRIX_TRAITS_HPP
#define BOOST_EXT_GRAPH_DETAIL_BGL_OUTPUTS_MATRIX_TRAITS_HPP

// What the type of a user's matrix tells about it. A matrix is anything that supports `D[u][v]`.
// Two kinds get special treatment:
//
// - *Plain storage* is built from pointers, arrays, `std::array` and `std::vector`, and has
//   built-in numbers as cells. Its rows can be written through pointers, and by several threads.
// - A *keyed* matrix has cells only for the vertices that are written to it, so their indices may
//   have gaps of any size.

#include <boost/mp11/algorithm.hpp>
#include <boost/mp11/utility.hpp>
#include <boost/type_traits/make_void.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost_ext { namespace detail {

template <class Matrix, class Key>
using row_of = decltype(std::declval<Matrix&>()[std::declval<const Key&>()]);

template <class Matrix, class Key>
using cell_of = decltype(std::declval<row_of<Matrix, Key>&>()[std::declval<const Key&>()]);

/// Whether `matrix[key][key]` compiles.
template <class Matrix, class Key>
using is_subscripted_by = boost::mp11::mp_valid<cell_of, Matrix, Key>;

/// The element type of a pointer, array or standard container that stores its elements side by
/// side. It is void for any other type, and for `std::vector<bool>`, which packs bits.
template <class T>
struct contiguous_element {
    using type = void;
};
template <class T>
struct contiguous_element<T*> {
    using type = T;
};
template <class T>
struct contiguous_element<T* const> {
    using type = T;
};
template <class T, std::size_t N>
struct contiguous_element<T[N]> {
    using type = T;
};
template <class T, std::size_t N>
struct contiguous_element<std::array<T, N>> {
    using type = T;
};
template <class T, class Allocator>
struct contiguous_element<std::vector<T, Allocator>> {
    using type = std::conditional_t<std::is_same<T, bool>::value, void, T>;
};

/// The cell type of a matrix if both the matrix and its rows are contiguous, and otherwise void.
template <class Matrix>
using contiguous_cell =
    typename contiguous_element<typename contiguous_element<Matrix>::type>::type;

/// Whether the matrix is plain storage, so that different threads may write different rows. Rows
/// that are pointers may still overlap; `row_extents` checks that.
template <class Matrix>
using is_concurrent_matrix = std::is_arithmetic<contiguous_cell<Matrix>>;

/// Returns where a row starts. `&row[0]` would not do, since the row may be empty.
template <class T>
T* first_element(T* row)
{
    return row;
}

template <class Row>
auto first_element(Row& row) -> decltype(row.data())
{
    return row.data();
}

/// Returns the address of a row's first cell, or null if the matrix is not plain storage.
template <class Matrix, std::enable_if_t<is_concurrent_matrix<Matrix>::value, int> = 0>
void* row_storage(Matrix& matrix, std::size_t row)
{
    return detail::first_element(matrix[row]);
}

template <class Matrix, std::enable_if_t<!is_concurrent_matrix<Matrix>::value, int> = 0>
void* row_storage(Matrix& /*matrix*/, std::size_t /*row*/)
{
    return nullptr;
}

template <class Container>
using mapped_type_of = typename Container::mapped_type;

template <class Container>
using is_map = boost::mp11::mp_valid<mapped_type_of, Container>;

/// Whether a matrix is keyed: it does not take indices, or it is a map of maps. That includes
/// `not_given`, so a matrix that the call lacks does not keep gaps from being closed.
template <class Matrix, class = void>
struct is_keyed_matrix : std::true_type {
};

template <class Matrix>
struct is_keyed_matrix<Matrix, boost::void_t<cell_of<Matrix, std::size_t>>>
    : std::integral_constant<bool, is_map<Matrix>::value &&
                                       is_map<std::decay_t<row_of<Matrix, std::size_t>>>::value> {
};

/// `in(container)` returns how many elements a matrix or a row has room for, and `value` says
/// whether that is known. It is not for a map, which grows, nor for a type without a `size()` that
/// is a single number. Their room counts as unlimited.
template <class Container, class = void>
struct room : std::false_type {
    static std::size_t in(const Container& /*container*/) { return SIZE_MAX; }
};

template <class T, std::size_t N>
struct room<T[N]> : std::true_type {
    static std::size_t in(const T* /*array*/) { return N; }
};

template <class Container>
struct room<Container,
            std::enable_if_t<!is_map<Container>::value &&
                             std::is_convertible<decltype(std::declval<const Container&>().size()),
                                                 std::size_t>::value>> : std::true_type {
    static std::size_t in(const Container& container)
    {
        return static_cast<std::size_t>(container.size());
    }
};

template <class Container>
using room_for = room<std::remove_cv_t<std::remove_reference_t<Container>>>;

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
