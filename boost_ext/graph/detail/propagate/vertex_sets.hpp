// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_PROPAGATE_VERTEX_SETS_HPP
#define BOOST_EXT_GRAPH_DETAIL_PROPAGATE_VERTEX_SETS_HPP

#include <boost_ext/graph/detail/common/compact_graph.hpp>

#include <boost/config.hpp>

#include <cstdint>
#include <vector>

// One row of the paper's `solved`, for complete lists and for short ones.

namespace boost_ext { namespace detail {

class dense_vertex_set {
public:
    /// Such lists will name every vertex, so they start at full size and reserve only once.
    static vertex first_capacity(vertex most) { return most; }

    void reserve(vertex /*capacity*/, vertex universe)
    {
        words_ = filled<std::uint64_t>(universe / 64 + 1);
    }
    const void* storage() const { return words_.data(); }
    bool contains(vertex v) const { return ((words_[v / 64] >> (v % 64)) & 1) != 0; }
    void insert(vertex v) { words_[v / 64] |= std::uint64_t{1} << (v % 64); }

    /// Tests four entries at a time: how many a cursor skips is too erratic to predict.
    template <class Entry>
    BOOST_FORCEINLINE const Entry* first_missing(const Entry* first, const Entry* last) const
    {
        for (; last - first >= 4; first += 4) {
            const unsigned a = contains(first[0].target);
            const unsigned b = a & contains(first[1].target);
            const unsigned c = b & contains(first[2].target);
            if ((c & contains(first[3].target)) == 0)
                return first + a + b + c;
        }
        while (first != last && contains(first->target))
            ++first;
        return first;
    }

private:
    std::vector<std::uint64_t> words_;
};

/// Open addressing. A node-based set would take several times the memory of the lists.
class sparse_vertex_set {
public:
    static vertex first_capacity(vertex most) { return most <= 64 ? most : 16; }

    void reserve(vertex capacity, vertex /*universe*/)
    {
        auto old = filled<vertex>(2 * std::size_t{capacity}, no_vertex);
        old.swap(cells_);
        for (const vertex v : old)
            if (v != no_vertex)
                insert(v);
    }

    const void* storage() const { return cells_.data(); }
    bool contains(vertex v) const { return cells_[find(v)] == v; }
    void insert(vertex v) { cells_[find(v)] = v; }

    template <class Entry>
    const Entry* first_missing(const Entry* first, const Entry* last) const
    {
        while (first != last && contains(first->target))
            ++first;
        return first;
    }

private:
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
