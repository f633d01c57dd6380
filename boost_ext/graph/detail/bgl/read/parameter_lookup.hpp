// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_BGL_READ_PARAMETER_LOOKUP_HPP
#define BOOST_EXT_GRAPH_DETAIL_BGL_READ_PARAMETER_LOOKUP_HPP

#include <boost_ext/graph/detail/support/compile_time.hpp>

#include <boost/graph/named_function_params.hpp>
#include <boost/mp11/algorithm.hpp>
#include <boost/mp11/function.hpp>

#include <tuple>
#include <type_traits>
#include <utility>

namespace boost_ext { namespace detail {

// Only this file reads BGL's pack of named parameters, and only named_parameters.hpp builds one.

/// Passes a parameter through, but turns BGL's mark for a missing one into ours.
template <class Found>
const Found& given(const Found& found)
{
    return found;
}

inline not_given given(boost::param_not_found /*none*/)
{
    return {};
}

/// Returns the parameter with this tag, or `not_given`.
template <class Tag, class Params>
auto parameter(const Params& params)
{
    return detail::given(boost::get_param(params, Tag()));
}

template <class Tag, class Params>
using parameter_type = decltype(detail::parameter<Tag>(std::declval<const Params&>()));

template <class Tag, class Params>
using has_parameter =
    std::integral_constant<bool, !std::is_same<parameter_type<Tag, Params>, not_given>::value>;

template <class Params, class... Tags>
constexpr bool has_any_parameter = boost::mp11::mp_any<has_parameter<Tags, Params>...>::value;

template <class Params>
struct links_in {
    using type = boost::mp11::mp_list<>;
};

/// A list of tag and type for each parameter in a pack, in the order of the chain and with any
/// repeats.
template <class Value, class Tag, class Earlier>
struct links_in<boost::bgl_named_params<Value, Tag, Earlier>> {
    using type = boost::mp11::mp_push_back<typename links_in<Earlier>::type,
                                           boost::mp11::mp_list<Tag, Value>>;
};

template <class Params>
using tags_in = boost::mp11::mp_transform<boost::mp11::mp_first, typename links_in<Params>::type>;

template <class Tag, class Params>
struct namesakes {
    static std::tuple<> in(const Params& /*none*/) { return {}; }
};

template <class Tag, class Value, class Other, class Earlier>
struct namesakes<Tag, boost::bgl_named_params<Value, Other, Earlier>> {
    static auto in(const boost::bgl_named_params<Value, Other, Earlier>& params)
    {
        return namesakes<Tag, Earlier>::in(params.m_base);
    }
};

template <class Tag, class Value, class Earlier>
struct namesakes<Tag, boost::bgl_named_params<Value, Tag, Earlier>> {
    static auto in(const boost::bgl_named_params<Value, Tag, Earlier>& params)
    {
        return std::tuple_cat(namesakes<Tag, Earlier>::in(params.m_base),
                              std::tuple<Value>(params.m_value));
    }
};

/// Returns a tuple of all parameters with this tag, in the order of the chain.
template <class Tag, class Params>
auto every_parameter(const Params& params)
{
    return namesakes<Tag, Params>::in(params);
}

/// Casts our `named_parameters` to their base class, because BGL finds a parameter only in the
/// plain pack, not in a class derived from it.
template <class P, class T, class R>
const boost::bgl_named_params<P, T, R>& as_pack(const boost::bgl_named_params<P, T, R>& params)
{
    return params;
}

/// Returns the parameter with this tag, or `fallback`.
template <class Tag, class Params, class Default>
auto parameter_or(const Params& params, const Default& fallback)
{
    return boost::choose_param(boost::get_param(params, Tag()), fallback);
}

/// Returns the parameter with this tag, or `make(argument)`. Use it for a default that may not
/// compile when it is not needed: `make` is a generic lambda, so it is instantiated only if called.
template <class Tag, class Params, class Make, class Argument>
auto parameter_or_made(const Params& params, Make make, const Argument& argument)
{
    return detail::static_if<has_parameter<Tag, Params>::value>(
        [&](const Argument& /*argument*/) { return detail::parameter<Tag>(params); }, make,
        argument);
}

template <class Given, class Use>
void use_if_given(const Given& given, Use use)
{
    use(given);
}

template <class Use>
void use_if_given(not_given /*none*/, Use /*use*/)
{
}

/// Calls the generic lambda `use` with the parameter, if there is one.
template <class Tag, class Params, class Use>
void with_parameter(const Params& params, Use use)
{
    detail::use_if_given(detail::parameter<Tag>(params), use);
}

}} // namespace boost_ext::detail

#endif
