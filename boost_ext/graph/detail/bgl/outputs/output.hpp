// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_BGL_OUTPUTS_OUTPUT_HPP
#define BOOST_EXT_GRAPH_DETAIL_BGL_OUTPUTS_OUTPUT_HPP

#include <boost_ext/graph/detail/all_pairs/rows/row_demands.hpp>
#include <boost_ext/graph/detail/bgl/outputs/matrix_traits.hpp>
#include <boost_ext/graph/detail/bgl/outputs/row_extents.hpp>
#include <boost_ext/graph/detail/bgl/read/parameter_lookup.hpp>
#include <boost_ext/graph/named_parameters.hpp>

#include <boost/mp11/utility.hpp>

#include <type_traits>

namespace boost_ext { namespace detail {

/// An *output* writes one part of the results of a call for rows. It is a class template that takes
/// the type of the `call`, and derives from this, which has the defaults. Its members are:
///
///   a constructor           Takes the `call`, finds its own parameter there, and throws if that
///                           is wrong in itself. It must not write yet.
///   needs                   The sum of the `row_part`s that it reads.
///   sum                     The type in which it wants costs summed, if it gives any.
///   fills_gaps              Whether it also wants the rows of indices that no vertex has, as in a
///                           `filtered_graph`. Those have no descriptor, and reach nothing.
///   demand(demands, rows)   Amends the `row_demands`. If it leaves them in any order, it adds the
///                           memory that it will write to the `row_extents`.
///   write(row)              Takes a `found_row`, once for each source. It goes through the cells
///   by
///                           the call's `for_each_column`.
struct output {
    static constexpr unsigned needs = 0;
    static constexpr bool fills_gaps = false;
    using sum = no_cost;

    /// Unless an output knows better, the user's objects must stay on the calling thread.
    template <class Demands>
    static void demand(Demands& demands, row_extents& /*rows*/)
    {
        demands.order = row_order::rising;
    }
};

struct no_output {};

/// Which output serves the parameter with this tag. An output's header specialises it, to derive
/// from `mp_quote` of its class. A call has the outputs of the parameters that it is given.
template <class Tag>
struct output_for : no_output {
};

/// Stands for the matrix of an output that has named none. The graph then needs no vertex index,
/// but where it has one, numbers stay indices, since the output may use them as subscripts.
struct no_matrix {};

template <>
struct is_keyed_matrix<no_matrix> : std::false_type {
};

/// The matrix that an output fills, given the type of its parameter.
template <class Tag, class Param>
struct matrix_for : boost::mp11::mp_identity<no_matrix> {
};

template <class Tag>
using is_output = boost::mp11::mp_not<std::is_base_of<no_output, output_for<Tag>>>;

}} // namespace boost_ext::detail

#endif
