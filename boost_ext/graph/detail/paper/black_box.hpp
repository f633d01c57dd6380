// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_PAPER_BLACK_BOX_HPP
#define BOOST_EXT_GRAPH_DETAIL_PAPER_BLACK_BOX_HPP

#include <boost_ext/graph/detail/graph/vertex_order.hpp>
#include <boost_ext/graph/detail/graph/weighted_graph.hpp>
#include <boost_ext/graph/detail/paper/augmented_graph.hpp>
#include <boost_ext/graph/detail/support/compile_time.hpp>
#include <boost_ext/graph/detail/support/function_ref.hpp>
#include <boost_ext/graph/sssp/dag.hpp>

#include <boost/graph/exception.hpp>
#include <boost/graph/filtered_graph.hpp>
#include <boost/graph/named_function_params.hpp>
#include <boost/property_map/property_map.hpp>
#include <boost/throw_exception.hpp>

#include <type_traits>
#include <utility>
#include <vector>

namespace boost_ext { namespace detail {

/// The filter that shows psi only the edges of G' that matter in the current phase.
struct is_live_edge {
    const std::vector<char>* live = nullptr;

    bool operator()(const phase_edge& e) const { return (*live)[e.id] != 0; }
};

/// Defines how the single-source algorithm, the paper's psi, is called: with the filtered G', the
/// super-source, and the named parameters that BGL's shortest-path algorithms take.
template <class Algebra>
struct black_box {
    using value = typename Algebra::value_type;
    using graph = boost::filtered_graph<augmented_graph<value>, is_live_edge>;

    struct compare {
        const Algebra* algebra = nullptr;
        bool operator()(const value& a, const value& b) const { return algebra->less(a, b); }
    };

    struct combine {
        const Algebra* algebra = nullptr;
        value operator()(const value& a, const value& b) const { return algebra->plus(a, b); }
    };

    static auto make_parameters(const Algebra& algebra, const std::vector<value>& weights,
                                value* distance, vertex* predecessor)
    {
        return boost::weight_map(phase_weight_map<value>{&weights})
            .distance_map(boost::make_iterator_property_map(distance, phase_index_map()))
            .predecessor_map(boost::make_iterator_property_map(predecessor, phase_index_map()))
            .vertex_index_map(phase_index_map())
            .distance_compare(compare{&algebra})
            .distance_combine(combine{&algebra})
            .distance_inf(algebra.inf)
            .distance_zero(algebra.zero);
    }
};

template <class Algebra>
using sssp_parameters = decltype(black_box<Algebra>::make_parameters(std::declval<const Algebra&>(),
                                                                     {}, nullptr, nullptr));

/// A reference to any psi, so that the phases are compiled once for each algebra and not for each
/// psi.
template <class Algebra>
using sssp_ref = function_ref<void(const typename black_box<Algebra>::graph&, vertex,
                                   const sssp_parameters<Algebra>&)>;

/// Throws `not_a_dag` if psi is `sssp::dag` and the graph has a cycle. This cannot be left to psi,
/// which sees only G', and that may have no cycle although the graph has one.
template <class Psi, class Numbers>
void check_suits(const Psi& /*psi*/, const weighted_graph<Numbers>& input)
{
    if (std::is_base_of<sssp::dag, Psi>::value &&
        (input.has_loop ||
         detail::depth_first_order(input.graph, on_cycle::give_up).size() != input.graph.size()))
        boost::throw_exception(boost::not_a_dag());
}

}} // namespace boost_ext::detail

#endif
