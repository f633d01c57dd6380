// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_CORE_LABEL_CORRECTION_HPP
#define BOOST_EXT_GRAPH_DETAIL_CORE_LABEL_CORRECTION_HPP

#include <boost_ext/graph/detail/common/vertex_order.hpp>
#include <boost_ext/graph/detail/core/block.hpp>
#include <boost_ext/graph/detail/kernels/kernels.hpp>

#include <algorithm>
#include <utility>
#include <vector>

namespace boost_ext { namespace detail {

/// Bellman-Ford in all lanes at once, with Yen's improvement: sweeps go forward and backward
/// through the vertices in turn, and each follows only the arcs that point its way.
template <class Algebra>
class label_correction {
    using value = typename Algebra::value_type;

public:
    /// What a vertex costs in a sweep, counted in arcs.
    static constexpr std::size_t vertex_cost = 4;

    label_correction(const compact_graph<value>& g, std::vector<vertex> order,
                     const kernels<Algebra>& algebra)
        : algebra_(algebra)
    {
        for (sweep& s : sweeps_) {
            s.order = order;
            const std::vector<vertex> position = inverse(order);
            for (const vertex u : order) {
                for (const arc<value>& a : g.out(u))
                    if (position[u] < position[a.target])
                        s.out.arcs.push_back(a);
                s.out.close_vertex();
            }
            s.in = detail::gather_arcs<value>(g.size(), [&](auto add) {
                for (vertex i = 0; i < g.size(); ++i)
                    for (const arc<value>& a : s.out.out(i))
                        add(position[a.target], order[i], a.weight);
            });
            std::reverse(order.begin(), order.end());
        }
    }

    /// Stops when nothing changes or the work, in arcs, passes `budget`. Returns the work.
    double run(block<value>& labels, double budget) const
    {
        const auto size = static_cast<vertex>(sweeps_[0].order.size());
        // One bit per direction: the vertex has changed since its arcs that way were followed.
        auto pending = filled<char>(size);
        for (vertex v = 0; v < size; ++v) {
            pending[v] = labels.reached[v] ? changed_mark : 0;
            labels.reach(v, algebra_.inf);
        }
        double work = 0;
        for (int turn = 0; work <= budget; ++turn) {
            const sweep& s = sweeps_[turn % 2];
            const char bit = static_cast<char>(1 << (turn % 2));
            std::size_t count = 0;
            for (const char marks : pending)
                count += (marks & bit) != 0 ? 1 : 0;
            if (count == 0 || s.out.arcs.empty()) {
                if (turn > 0)
                    break;
                continue;
            }
            work += static_cast<double>(count * (push_cost + 1) > size
                                            ? pull_all(s, bit, labels.strips, pending.data())
                                            : push_pending(s, bit, labels.strips, pending.data()));
        }
        return work;
    }

private:
    static constexpr std::size_t push_cost = 3;

    /// Both graphs are indexed by position in the order.
    struct sweep {
        std::vector<vertex> order;
        compact_graph<value> out;
        compact_graph<value> in;
    };

    std::size_t pull_all(const sweep& s, char bit, const strip_array<value>& strips,
                         char* pending) const
    {
        value* const first = strips[0];
        const arc<value>* const arcs = s.in.arcs.data();
        const std::size_t* end = s.in.ends.data();
        const arc<value>* next = arcs;
        for (const vertex v : s.order) {
            value* strip = first + std::size_t{v} * lanes<value>;
            const arc<value>* begin = std::exchange(next, arcs + *end++);
            const bool changed = algebra_.pull(strip, strip, first, {begin, next});
            pending[v] = static_cast<char>((pending[v] | changed * changed_mark) & ~bit);
        }
        return s.in.arcs.size() + vertex_cost * s.order.size();
    }

    std::size_t push_pending(const sweep& s, char bit, const strip_array<value>& strips,
                             char* pending) const
    {
        std::size_t work = s.order.size() / 2;
        for (vertex i = 0, size = s.out.size(); i < size; ++i) {
            const vertex u = s.order[i];
            if ((pending[u] & bit) == 0)
                continue;
            pending[u] = static_cast<char>(pending[u] & ~bit);
            algebra_.push(strips[0], u, s.out.out(i), pending);
            work += push_cost * s.out.out(i).size() + vertex_cost;
        }
        return work;
    }

    const kernels<Algebra>& algebra_;
    sweep sweeps_[2];
};

}} // namespace boost_ext::detail

#endif
