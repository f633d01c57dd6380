// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_BGL_CALL_CHECK_PARAMETERS_HPP
#define BOOST_EXT_GRAPH_DETAIL_BGL_CALL_CHECK_PARAMETERS_HPP

#include <boost_ext/graph/detail/bgl/outputs/output.hpp>
#include <boost_ext/graph/detail/bgl/read/parameter_lookup.hpp>
#include <boost_ext/graph/named_parameters.hpp>

#include <boost/mp11/algorithm.hpp>

#include <type_traits>

namespace boost_ext { namespace detail {

/// Stands for all parameters that have an `output_for`, in the list of those that a call takes.
struct any_output {};

template <class Tag>
using check_call = decltype(Tag::template check<true, true>());

template <class Tag>
using is_ours = boost::mp11::mp_valid<check_call, Tag>;

/// Makes it a compile error, which names the parameter, if one of ours is neither `thread_count`,
/// `statistics` nor `Taken`, or is repeated and is not `path_sums`. BGL's pass, as they do in its
/// own algorithms.
template <class... Taken, class Params>
void check_parameters(const Params& /*params*/)
{
    namespace mp11 = boost::mp11;
    using given = tags_in<Params>;
    using taken = mp11::mp_list<thread_count_t, statistics_t, Taken...>;
    mp11::mp_for_each<mp11::mp_copy_if<given, is_ours>>([](auto tag) {
        using type = decltype(tag);
        using as_listed =
            mp11::mp_if<mp11::mp_and<is_output<type>, mp11::mp_contains<taken, any_output>>,
                        any_output, type>;
        type::template check<mp11::mp_contains<taken, as_listed>::value,
                             mp11::mp_count<given, type>::value == 1 ||
                                 std::is_same<type, path_sums_t>::value>();
    });
}

/// The parameters of a stream of rows, on one rank or on several. They include those of every call
/// that fills a predecessor matrix, so its paths take them too. The outputs are also named, since
/// the header for paths does not include theirs.
template <class Params>
void check_rows_parameters(const Params& params)
{
    detail::check_parameters<any_output, predecessor_matrix_t, path_sums_t, essential_edge_map_t,
                             negative_cycle_t, sssp_algorithm_t, source_vertices_t,
                             target_vertices_t, terminal_vertices_t, core_memory_t, source_range_t>(
        params);
}

/// The parameters of a `distance_oracle`, which its paths take too.
template <class Params>
void check_oracle_parameters(const Params& params)
{
    detail::check_parameters<negative_cycle_t, core_memory_t, terminal_vertices_t>(params);
}

}} // namespace boost_ext::detail

#endif
