// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_PAPER_VERTEX_SETS_HPP
#define BOOST_EXT_GRAPH_DETAIL_PAPER_VERTEX_SETS_HPP

#include <boost_ext/graph/detail/graph/compact_graph.hpp>

#include <cstdint>
#include <vector>

namespace boost_ext { namespace detail {

// Two forms of the set of vertices that one list holds, which is a row of the paper's `solved`.
// `reserve(count, universe)` makes room for `count` members in all, each less than `universe`. It
// must be called before the other functions.

/// A set for long lists, with one bit for each vertex of the graph.
class dense_vertex_set {
public:
    void reserve(std::size_t /*count*/, vertex universe)
    {
        if (words_.empty())
            words_ = filled<std::uint64_t>(universe / 64 + 1);
    }

    bool contains(vertex v) const { return ((words_[v / 64] >> (v % 64)) & 1) != 0; }

    void insert(vertex v) { words_[v / 64] |= std::uint64_t{1} << (v % 64); }

private:
    std::vector<std::uint64_t> words_;
};

/// A set for short lists: a hash table with linear probing that is at most half full. A set of
/// linked nodes would take several times the memory of the lists.
class sparse_vertex_set {
public:
    void reserve(std::size_t count, vertex /*universe*/)
    {
        if (2 * count <= cells_.size())
            return;
        auto old = filled<vertex>(2 * count + cells_.size(), no_vertex);
        old.swap(cells_);
        for (const vertex v : old)
            if (v != no_vertex)
                insert(v);
    }

    bool contains(vertex v) const { return cells_[find(v)] == v; }
    void insert(vertex v) { cells_[find(v)] = v; }

private:
    /// Returns the cell that holds `v`, or else the empty cell in which it belongs.
    std::size_t find(vertex v) const
    {
        const std::uint32_t hash = v * 0x9E3779B1U;
        auto cell = static_cast<std::size_t>(std::uint64_t{hash} * cells_.size() >> 32);
        while (cells_[cell] != v && cells_[cell] != no_vertex)
            cell = cell + 1 == cells_.size() ? 0 : cell + 1;
        return cell;
    }

    std::vector<vertex> cells_;
};

}} // namespace boost_ext::detail

#endif
