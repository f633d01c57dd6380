// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_BGL_READ_MATRIX_GRAPH_HPP
#define BOOST_EXT_GRAPH_DETAIL_BGL_READ_MATRIX_GRAPH_HPP

#include <boost_ext/graph/detail/bgl/read/graph_view.hpp>
#include <boost_ext/graph/detail/support/subscript.hpp>
#include <boost_ext/graph/detail/weights/weight_kind.hpp>

#include <utility>
#include <vector>

namespace boost_ext { namespace detail {

/// Presents a matrix of weights like a `graph_view`, so that the same `call` can read it. Row
/// numbers serve as vertex descriptors, and pairs of row and column as edge descriptors. `Owner` is
/// the graph or the size that the user passed; it is only handed on to the visitor.
template <class Owner, class Matrix, class Numbers>
class matrix_graph {
public:
    using graph_type = Owner;
    using vertex_type = std::size_t;
    using edge_type = std::pair<std::size_t, std::size_t>;
    using weight_type = typename Numbers::weight_type;
    static constexpr bool undirected = false;
    static constexpr bool reads_by_vertex = true;

    struct vertex_entry {
        std::size_t descriptor;
        bool present;
    };

    matrix_graph(const Owner& owner, vertex size, const vertex_names& names, Matrix& matrix,
                 const Numbers& numbers)
        : owner_(owner), size_(size), matrix_(matrix), numbers_(numbers), names_(names)
    {
    }

    const Owner& graph() const { return owner_; }
    vertex size() const { return size_; }
    const vertex_names& names() const { return names_; }

    std::vector<vertex_entry> vertex_table() const
    {
        std::vector<vertex_entry> table(size_);
        for (vertex v = 0; v < size_; ++v)
            table[v] = {v, true};
        return table;
    }

    weight_type weight(const edge_type& e) const
    {
        return detail::subscript(detail::subscript(matrix_, e.first), e.second);
    }

    /// Classifies a cell like a weight, except that one at or past inf counts as a missing edge.
    weight_kind classify(const weight_type& cell) const
    {
        const weight_kind kind = numbers_.classify(cell);
        return kind == weight_kind::ordinary && numbers_.is_past_inf(cell) ? weight_kind::absent
                                                                           : kind;
    }

    /// The count is 0 until it is set. It serves only to report progress and to reserve room, so it
    /// need not be exact.
    std::size_t edge_count() const { return edge_count_; }
    void set_edge_count(std::size_t count) { edge_count_ = count; }

    /// Works like that of `graph_view`. It leaves out missing edges, and the diagonal cell unless
    /// that is negative or invalid.
    template <class Visit>
    void for_each_out_edge(std::size_t u, Visit visit) const
    {
        auto&& row = detail::subscript(matrix_, u);
        for (vertex v = 0; v < size_; ++v) {
            const weight_type cell = detail::subscript(row, std::size_t{v});
            const weight_kind kind = classify(cell);
            if (kind != weight_kind::absent && (v != u || kind != weight_kind::ordinary))
                visit(v, cell);
        }
    }

    /// Calls `visit(edge, u, v)` for each cell that is not a missing edge, on the diagonal too.
    template <class Visit>
    void for_each_edge(Visit visit) const
    {
        for (vertex u = 0; u < size_; ++u)
            for (vertex v = 0; v < size_; ++v)
                if (classify(weight({u, v})) != weight_kind::absent)
                    visit(edge_type(u, v), u, v);
    }

private:
    const Owner& owner_;
    vertex size_;
    Matrix& matrix_;
    const Numbers& numbers_;
    const vertex_names& names_;
    std::size_t edge_count_ = 0;
};

}} // namespace boost_ext::detail

#endif
