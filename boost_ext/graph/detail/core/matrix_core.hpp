// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_CORE_MATRIX_CORE_HPP
#define BOOST_EXT_GRAPH_DETAIL_CORE_MATRIX_CORE_HPP

#include <boost_ext/graph/detail/core/solved_core.hpp>
#include <boost_ext/graph/detail/kernels/kernels.hpp>

#include <utility>
#include <vector>

namespace boost_ext { namespace detail {

/// Rows are padded to whole strips, and are separate so that they can replace lists one by one.
template <class Value>
using core_matrix = std::vector<std::vector<Value>>;

template <class Algebra>
std::vector<typename Algebra::value_type> lone_row(vertex v, vertex size, const Algebra& algebra)
{
    auto row = detail::filled(detail::padded<typename Algebra::value_type>(size), algebra.inf);
    row[v] = algebra.zero;
    return row;
}

/// Extends `row` by the paths that enter the matrix at `entry`, unless it already does as well.
template <class Algebra, class Value>
bool enter(Value* row, const arc<Value>& entry, const core_matrix<Value>& matrix,
           const kernels<Algebra>& algebra)
{
    if (!algebra.less(entry.weight, row[entry.target]))
        return false;
    algebra.relax_row(row, matrix[entry.target].data(), entry.weight, matrix[entry.target].size());
    return true;
}

/// A core whose distances are all known.
template <class Algebra>
class matrix_core final : public solved_core<typename Algebra::value_type> {
    using value = typename Algebra::value_type;

public:
    matrix_core(core_matrix<value> matrix, const kernels<Algebra>& algebra)
        : matrix_(std::move(matrix)), algebra_(algebra)
    {
    }

    void complete(block<value>& labels) const override
    {
        const auto size = static_cast<vertex>(matrix_.size());
        auto entries = filled<vertex>(size);
        std::size_t count = 0;
        for (vertex v = 0; v < size; ++v) {
            entries[count] = v;
            count += labels.reached[v];
        }
        detail::complete_by_rows<value>(labels, size, algebra_.inf, [&](vertex lane, value* row) {
            for (std::size_t i = 0; i < count; ++i)
                detail::enter(row, {entries[i], labels.strips[entries[i]][lane]}, matrix_,
                              algebra_);
        });
    }

    row_access rows() const override { return row_access::stored; }
    const value* row(vertex from, value* /*space*/) const override { return matrix_[from].data(); }

private:
    core_matrix<value> matrix_;
    const kernels<Algebra>& algebra_;
};

}} // namespace boost_ext::detail

#endif
