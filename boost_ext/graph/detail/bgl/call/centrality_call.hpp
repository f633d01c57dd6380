// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_BGL_CALL_CENTRALITY_CALL_HPP
#define BOOST_EXT_GRAPH_DETAIL_BGL_CALL_CENTRALITY_CALL_HPP

#include <boost_ext/graph/detail/bgl/call/call.hpp>
#include <boost_ext/graph/detail/centrality/centrality_request.hpp>
#include <boost_ext/graph/detail/weights/tie_rule.hpp>

#include <boost/graph/exception.hpp>
#include <boost/throw_exception.hpp>

#include <algorithm>
#include <cfloat>
#include <cmath>
#include <limits>
#include <stdexcept>
#include <type_traits>

namespace boost_ext { namespace detail {

// What the calls for betweenness, loads and summaries share. Whatever the user's weights are, those
// are found with `double`, so their stages are compiled only once.

template <class... Taken, class Params>
void check_centrality_parameters(const Params& params)
{
    detail::check_parameters<source_vertices_t, target_vertices_t, terminal_vertices_t,
                             core_memory_t, Taken...>(params);
    static_assert(
        !has_any_parameter<Params, boost::distance_compare_t, boost::distance_combine_t,
                           boost::distance_inf_t, boost::distance_zero_t>,
        "betweenness, loads and summaries take no distance_compare, distance_combine, distance_inf "
        "or distance_zero; leave them out, and use the maximum weight for a missing edge");
}

/// The paths do not depend on the unit, so weights that might overflow or underflow in a `double`
/// are multiplied by a power of two. Returns that factor, which is 1 for all usual weights.
template <class Real>
Real safe_scale(Real heaviest)
{
    constexpr int most_exponent = 900;
    int exponent = 0;
    std::frexp(heaviest, &exponent);
    return std::ldexp(Real(1),
                      (std::max)((std::min)(exponent, +most_exponent), -most_exponent) - exponent);
}

/// Takes the arcs of `input`, and gives them their weights times `scale`, as `double`s.
template <class Numbers, class Real>
weighted_graph<floating_numbers<double, double>> in_doubles(weighted_graph<Numbers>& input,
                                                            Real scale)
{
    const auto scaled = [&](const auto& weight) {
        const auto real = static_cast<Real>(weight);
        const double result = detail::rounded(static_cast<double>(real * scale));
        if (result < (std::numeric_limits<double>::min)() && result / scale != real)
            detail::fail<std::overflow_error>(
                "the lightest and the heaviest weight are too far apart to be summed in a double");
        return result;
    };
    weighted_graph<floating_numbers<double, double>> converted{
        {}, input.terminals,   scaled(input.heaviest), input.has_loop, false, {},
        {}, input.is_symmetric};
    detail::convert_arcs(input.graph, converted.graph,
                         [&](vertex /*tail*/, const auto& a) { return scaled(a.weight); });
    return converted;
}

template <class View, class Params>
struct centrality_call
    : call<View, std::common_type_t<typename View::weight_type, double>, Params> {
    using weight = typename View::weight_type;
    static_assert(is_builtin_number<weight>,
                  "betweenness, loads and summaries need weights of a built-in number type");

    using real = std::common_type_t<weight, double>;
    using centrality_call::call::call;

    /// Reads the graph, and calls `find(lengths, request, scale)`. The `lengths` are its weights
    /// times that `scale`. Results are to be written afterwards, so that a visitor which cancels at
    /// the last event leaves all untouched.
    template <class Find>
    void answer(measure kind, bool wants_arcs, Find find) const
    {
        const auto limit = detail::parameter_or<distance_limit_t>(
            this->params, (std::numeric_limits<long double>::max)());
        using limit_type = std::decay_t<decltype(limit)>;
        static_assert(std::is_arithmetic<limit_type>::value,
                      "this call needs a distance_limit of a built-in number type");
        if (detail::is_nan(limit) || static_cast<long double>(limit) < 0)
            detail::fail<std::invalid_argument>("distance_limit is negative or NaN");
        this->read_and([&](auto& input) {
            if (input.has_negative)
                boost::throw_exception(boost::negative_edge());
            const real scale = detail::safe_scale(static_cast<real>(input.heaviest));
            // A limit that would overflow when it is scaled is beyond all distances.
            const real too_far = scale < 1 ? (std::numeric_limits<real>::max)() : DBL_MAX / scale;
            const bool is_in_range = static_cast<long double>(limit) < too_far &&
                                     static_cast<real>(limit) * scale < DBL_MAX;
            centrality_request request{
                this->shape.rows,
                this->shape.columns,
                this->terminals,
                detail::parameter_or<core_memory_t>(this->params, default_core_memory),
                detail::epsilon_of<double, weight>(),
                kind,
                wants_arcs,
                static_cast<double>((std::min)(scale, real(1))),
                is_in_range ? static_cast<double>(static_cast<real>(limit) * scale) : DBL_MAX,
                std::is_same<limit_type, float>::value};
            auto lengths = detail::in_doubles(input, scale);
            find(lengths, request, scale);
            return true;
        });
    }
};

}} // namespace boost_ext::detail

#endif
