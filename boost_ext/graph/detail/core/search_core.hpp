// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_CORE_SEARCH_CORE_HPP
#define BOOST_EXT_GRAPH_DETAIL_CORE_SEARCH_CORE_HPP

#include <boost_ext/graph/detail/core/label_correction.hpp>
#include <boost_ext/graph/detail/core/per_source_core.hpp>

#include <utility>
#include <vector>

namespace boost_ext { namespace detail {

/// A core that is searched anew for each block by label correction, and so needs no matrix.
template <class Algebra>
class search_core final : public solved_core<typename Algebra::value_type> {
    using value = typename Algebra::value_type;

public:
    /// `order` is topological, or empty if there is no such order.
    search_core(const compact_graph<value>& g, std::vector<vertex> order,
                const kernels<Algebra>& algebra)
        : algebra_(algebra), graph_(g),
          correction_(g, order.empty() ? detail::breadth_first_order(g) : std::move(order), algebra)
    {
    }

    void complete(block<value>& labels) const override
    {
        // Beyond this many arcs, one search per lane costs less.
        const double budget =
            lanes<value> * (static_cast<double>(graph_.arcs.size()) + 24.0 * graph_.size()) / 2;
        if (correction_.run(labels, budget) > budget)
            detail::search_each_lane<Algebra>(labels, graph_, algebra_);
    }

    /// The work of label correction for a block of sources spread over the core.
    double trial(double budget) const
    {
        block<value> labels(graph_.size(), algebra_.inf);
        for (vertex lane = 0; lane < lanes<value>; ++lane)
            labels.reach(static_cast<vertex>(std::size_t{graph_.size()} * lane / lanes<value>),
                         algebra_.inf)[lane] = algebra_.zero;
        return correction_.run(labels, budget);
    }

private:
    const kernels<Algebra>& algebra_;
    const compact_graph<value>& graph_;
    label_correction<Algebra> correction_;
};

}} // namespace boost_ext::detail

#endif
