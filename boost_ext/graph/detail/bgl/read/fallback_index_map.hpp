// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_BGL_READ_FALLBACK_INDEX_MAP_HPP
#define BOOST_EXT_GRAPH_DETAIL_BGL_READ_FALLBACK_INDEX_MAP_HPP

#include <boost_ext/graph/detail/support/errors.hpp>
#include <boost_ext/graph/detail/support/subscript.hpp>

#include <boost/graph/graph_traits.hpp>
#include <boost/property_map/property_map.hpp>

#include <algorithm>
#include <cstddef>
#include <map>
#include <memory>
#include <stdexcept>
#include <vector>

namespace boost_ext { namespace detail {

/// The index map for a call in which the user need not supply one. It gives the graph's own indices
/// if they are distinct. If they are not, as when the property was never filled, it numbers the
/// vertices in the order of `vertices(g)`.
template <class Vertex, class OwnMap>
class fallback_index_map {
public:
    using key_type = Vertex;
    using value_type = std::size_t;
    using reference = std::size_t;
    using category = boost::readable_property_map_tag;

    template <class Graph>
    fallback_index_map(const Graph& g, OwnMap own) : own_(own)
    {
        std::vector<std::size_t> indices;
        for (auto v = vertices(g); v.first != v.second; ++v.first)
            indices.push_back(detail::index_in(own_, *v.first));
        std::sort(indices.begin(), indices.end());
        if (std::adjacent_find(indices.begin(), indices.end()) == indices.end())
            return;
        numbers_ = std::make_shared<std::map<Vertex, std::size_t>>();
        for (auto v = vertices(g); v.first != v.second; ++v.first)
            numbers_->emplace(*v.first, numbers_->size());
    }

    friend std::size_t get(const fallback_index_map& index, const Vertex& v)
    {
        if (!index.numbers_)
            return detail::index_in(index.own_, v);
        const auto found = index.numbers_->find(v);
        if (found == index.numbers_->end())
            detail::fail<std::out_of_range>("a vertex descriptor is not of the graph");
        return found->second;
    }

private:
    mutable OwnMap own_; ///< Mutable, since a map's `get` may need a non-const map.
    /// Null if the graph's own map serves. It is shared because property maps are passed by value.
    std::shared_ptr<std::map<Vertex, std::size_t>> numbers_;
};

}} // namespace boost_ext::detail

#endif
