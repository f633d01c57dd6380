// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_CORE_GUARD_HPP
#define BOOST_EXT_GRAPH_DETAIL_CORE_GUARD_HPP

#include <boost_ext/graph/detail/common/compact_graph.hpp>

#include <algorithm>
#include <cmath>

namespace boost_ext { namespace detail {

/// Tells from counts alone whether a graph's edges hide well enough for the propagation to pay.
class hiding_guard {
public:
    template <class Value>
    explicit hiding_guard(const compact_graph<Value>& g)
        : size_(g.size()), degree_(static_cast<double>(g.arcs.size()) / (std::max)(size_, 1.0))
    {
    }

    /// Whether enough edges could hide. Those that tie for a vertex's lightest cannot: they all lie
    /// on shortest paths.
    template <class Algebra, class Value>
    bool worth_trying(const compact_graph<Value>& g, const Algebra& algebra) const
    {
        constexpr double high_degree = 256;
        constexpr vertex samples = 16;
        if (size_ < 128 || degree_ < (std::min)(size_ / 2, high_degree))
            return false;
        double ties = 0;
        for (vertex i = 0; i < samples; ++i) {
            const auto arcs = g.out(g.size() / samples * i);
            Value lightest = algebra.inf;
            for (const arc<Value>& a : arcs)
                lightest = algebra.less(a.weight, lightest) ? a.weight : lightest;
            for (const arc<Value>& a : arcs)
                ties += algebra.less(lightest, a.weight) ? 0 : 1;
        }
        return ties / samples <= degree_ * most_kept;
    }

    /// Where edges hide, a list of k entries has let in about ln k of them.
    bool operator()(std::size_t kept, std::size_t entries) const
    {
        const double expected = 2 + 1.1 * std::log2(static_cast<double>(entries) / size_);
        const double allowed =
            (std::max)((std::min)(expected, degree_ * most_kept), degree_ * always_worthwhile);
        return static_cast<double>(kept) <= allowed * size_;
    }

private:
    static constexpr double most_kept = 1.0 / 16;
    static constexpr double always_worthwhile = 1.0 / 128;

    double size_;
    double degree_;
};

}} // namespace boost_ext::detail

#endif
