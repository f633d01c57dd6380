// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_ORACLE_SIMPLE_PATH_HPP
#define BOOST_EXT_GRAPH_DETAIL_ORACLE_SIMPLE_PATH_HPP

#include <boost_ext/graph/detail/graph/compact_graph.hpp>

namespace boost_ext { namespace detail {

/// Collects a walk vertex by vertex, and cuts out each cycle as it closes. A shortest walk can have
/// cycles without length.
///
/// Each vertex remembers where it last stood. That is believed only if it still stands there, so
/// nothing needs clearing between walks.
class simple_path {
public:
    explicit simple_path(vertex graph_size) : vertices_(graph_size, 0), place_(graph_size, 0) {}

    span<const vertex> vertices() const { return {vertices_.data(), vertices_.data() + size_}; }
    void clear() { size_ = 0; }

    BOOST_FORCEINLINE void append(vertex v)
    {
        const vertex place = place_[v];
        const vertex there = vertices_[place];
        if ((place >= size_) | (there != v)) {
            place_[v] = size_;
            vertices_[size_] = v;
        }
        size_ = place_[v] + 1;
    }

private:
    buffer<vertex> vertices_;
    buffer<vertex> place_;
    vertex size_ = 0;
};

}} // namespace boost_ext::detail

#endif
