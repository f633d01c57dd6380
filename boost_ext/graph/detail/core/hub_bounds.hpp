// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_CORE_HUB_BOUNDS_HPP
#define BOOST_EXT_GRAPH_DETAIL_CORE_HUB_BOUNDS_HPP

#include <boost_ext/graph/detail/common/dijkstra.hpp>

#include <vector>

namespace boost_ext { namespace detail {

/// The distances to and from a few vertices. An arc is hidden if the detour through one of them is
/// shorter, which leaves about 2 ln n arcs per vertex of a graph with independent random weights.
template <class Algebra>
class hub_bounds {
    using value = typename Algebra::value_type;

public:
    hub_bounds() = default;

    hub_bounds(const compact_graph<value>& out, const Algebra& algebra, vertex hubs)
    {
        const compact_graph<value> in = reversed(out);
        for (vertex i = 0; i < hubs; ++i) {
            const vertex hub = out.size() / hubs * i;
            to_hub_.push_back(distances_from(hub, in, algebra));
            from_hub_.push_back(distances_from(hub, out, algebra));
        }
    }

    bool beats(vertex from, const arc<value>& a, const Algebra& algebra) const
    {
        for (std::size_t i = 0; i < to_hub_.size(); ++i)
            if (algebra.less(algebra.plus(to_hub_[i][from], from_hub_[i][a.target]), a.weight))
                return true;
        return false;
    }

private:
    std::vector<std::vector<value>> to_hub_;
    std::vector<std::vector<value>> from_hub_;
};

}} // namespace boost_ext::detail

#endif
