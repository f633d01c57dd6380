// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_CORE_MATRIX_CORE_HPP
#define BOOST_EXT_GRAPH_DETAIL_CORE_MATRIX_CORE_HPP

#include <boost_ext/graph/detail/core/core_matrix.hpp>
#include <boost_ext/graph/detail/core/solved_core.hpp>

#include <utility>

namespace boost_ext { namespace detail {

/// A core whose distances are all stored, in a matrix of its own or in lent rows.
///
/// Handing a lent row over ends the loan, so a core in such rows can be asked only once.
template <class Value>
class matrix_core final : public solved_core<Value> {
public:
    /// Takes a matrix of distances.
    explicit matrix_core(core_matrix<Value> matrix)
        : matrix_(std::move(matrix)), rows_(matrix_.size())
    {
        for (vertex u = 0; u < matrix_.size(); ++u)
            rows_[u] = matrix_[u];
    }

    /// Makes room for distances that the caller writes to `cells()`: in the `lent` rows, unless
    /// that is null.
    matrix_core(vertex size, Value* const* lent) : matrix_(lent ? 0 : size), rows_(size)
    {
        for (vertex u = 0; u < size; ++u)
            rows_[u] = lent ? lent[u] : matrix_[u];
    }

    Value* const* cells() { return rows_.data(); }
    bool is_stored() const override { return true; }
    const Value* row(vertex from, Value* /*scratch*/) const override { return rows_[from]; }

private:
    core_matrix<Value> matrix_;
    buffer<Value*> rows_;
};

}} // namespace boost_ext::detail

#endif
