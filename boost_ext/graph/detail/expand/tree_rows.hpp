// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_EXPAND_TREE_ROWS_HPP
#define BOOST_EXT_GRAPH_DETAIL_EXPAND_TREE_ROWS_HPP

#include <boost_ext/graph/detail/expand/row_request.hpp>
#include <boost_ext/graph/detail/expand/trees.hpp>

#include <memory>
#include <vector>

namespace boost_ext { namespace detail {

/// Finds the predecessors of each block, and puts them where `place(position, space)` says.
template <class Algebra, class Cell>
class tree_rows final : public tree_step<typename Algebra::value_type> {
    using value = typename Algebra::value_type;

public:
    tree_rows(const kernels<Algebra>& ops, unsigned spaces,
              function_ref<Cell*(vertex, unsigned)> place)
        : ops_(ops), spaces_(spaces), place_(place)
    {
    }

    void start(const compact_graph<value>& g, const hierarchy<value>& levels,
               const solved_core<value>& core) override
    {
        builder_ = std::make_unique<tree_builder<Algebra>>(g, levels, core, ops_);
    }

    bool needs_strips() const override { return builder_->needs_strips(); }

    void build(const block<value>& labels, const vertex* sources, vertex first,
               unsigned space) override
    {
        Cell* rows[lanes<value>] = {};
        for (vertex lane = 0; lane < labels.lane_count; ++lane)
            rows[lane] = place_(first + lane, space);
        builder_->build(spaces_[space], labels, sources, rows);
    }

private:
    const kernels<Algebra>& ops_;
    std::vector<tree_workspace<value>> spaces_;
    function_ref<Cell*(vertex, unsigned)> place_;
    std::unique_ptr<tree_builder<Algebra>> builder_;
};

}} // namespace boost_ext::detail

#endif
