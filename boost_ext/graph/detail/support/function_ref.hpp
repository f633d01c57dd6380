// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_SUPPORT_FUNCTION_REF_HPP
#define BOOST_EXT_GRAPH_DETAIL_SUPPORT_FUNCTION_REF_HPP

#include <type_traits>

namespace boost_ext { namespace detail {

template <class Signature>
class function_ref;

/// A reference to a function object, which must outlive it. It keeps the
/// user's types out of the inner stages, and unlike `std::function` it never allocates and costs
/// little to compile.
template <class Result, class... Args>
class function_ref<Result(Args...)> {
public:
    function_ref() = default;

    template <class Function,
              class = std::enable_if_t<!std::is_same<std::decay_t<Function>, function_ref>::value>>
    function_ref(Function&& function)
        : target_(&function), call_(call<std::remove_reference_t<Function>>)
    {
    }

    Result operator()(Args... args) const { return call_(target_, args...); }

private:
    template <class Function>
    static Result call(const void* target, Args... args)
    {
        return (*static_cast<Function*>(const_cast<void*>(target)))(args...);
    }

    const void* target_ = nullptr;
    Result (*call_)(const void*, Args...) = nullptr;
};

}} // namespace boost_ext::detail

#endif
