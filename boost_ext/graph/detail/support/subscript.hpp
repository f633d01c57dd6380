// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_SUPPORT_SUBSCRIPT_HPP
#define BOOST_EXT_GRAPH_DETAIL_SUPPORT_SUBSCRIPT_HPP

#include <boost_ext/graph/detail/support/bgl_functions.hpp>

#include <cstddef>

namespace boost_ext { namespace detail {

// We cannot know which type of index a user's container takes: that of `boost::multi_array` is
// signed, and so is that of a pointer used as a property map. Such accesses go through these
// functions, so that the warnings about the conversion are silenced in one place.
#if defined(__GNUC__) || defined(__clang__)
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wconversion"
#pragma GCC diagnostic ignored "-Wsign-conversion"
#endif

template <class Container, class Key>
decltype(auto) subscript(Container&& container, const Key& key)
{
    return container[key];
}

template <class PropertyMap, class Key>
decltype(auto) get_in(PropertyMap& map, const Key& key)
{
    return get(map, key);
}

template <class PropertyMap, class Key>
std::size_t index_in(PropertyMap& map, const Key& key)
{
    return static_cast<std::size_t>(get(map, key));
}

template <class PropertyMap, class Key, class Value>
void put_in(PropertyMap& map, const Key& key, const Value& value)
{
    put(map, key, value);
}

#if defined(__GNUC__) || defined(__clang__)
#pragma GCC diagnostic pop
#endif

}} // namespace boost_ext::detail

#endif
