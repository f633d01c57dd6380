// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_ALL_PAIRS_METHODS_LABEL_CORRECTION_HPP
#define BOOST_EXT_GRAPH_DETAIL_ALL_PAIRS_METHODS_LABEL_CORRECTION_HPP

#include <boost_ext/graph/detail/hierarchy/block.hpp>
#include <boost_ext/graph/detail/hierarchy/unit_costs.hpp>
#include <boost_ext/graph/detail/simd/kernels.hpp>

#include <boost/assert.hpp>

#include <utility>

namespace boost_ext { namespace detail {

/// Bellman-Ford in all lanes of a block at once.
///
/// It relaxes an arc several times where Dijkstra's algorithm does so once. But it needs no queue
/// for each source, so one vector instruction serves many sources. With Yen's improvement, scans
/// go forward and backward through the slots in turn, and each follows only the arcs that point its
/// way. A path then takes one scan for each time that it changes direction. A scan each way is a
/// *pass*, which follows every arc once at most.
///
/// A vertex is *pending* for a direction if its strip has changed since its arcs that way were last
/// followed. The labels are final when none is. While many are pending, each vertex *pulls* from
/// all its arcs in, which keeps its strip in registers. Later only the pending ones *push* along
/// theirs.
template <class Algebra>
class label_correction {
    using value = typename Algebra::value_type;

public:
    /// Reorders the arcs of each vertex of `g`.
    label_correction(compact_graph<value>& g, bool symmetric, const kernels<Algebra>& ops)
        : ops_(ops), out_(g),
          reversed_(symmetric || is_acyclic() ? compact_graph<value>() : detail::reversed(g)),
          against_(reversed_), in_(symmetric ? out_ : against_)
    {
    }

    /// Scans until the labels are final, or the work passes `budget`. Returns the work, counted in
    /// arcs that are pulled.
    double run(block<value>& labels, double budget) const
    {
        const vertex size = out_.size();
        BOOST_ASSERT(labels.settled <= size && size <= labels.reached.size());
        // Each vertex has a bit for each direction.
        auto pending = filled<char>(size);
        for (vertex v = labels.settled; v < size; ++v) {
            pending[v] = labels.reached[v] ? +changed_mark : 0;
            labels.reach(v, ops_.inf);
        }
        double work = 0;
        for (int turn = 0; work <= budget; ++turn) {
            const bool forward = turn % 2 == 0;
            std::size_t count = 0;
            for (vertex v = labels.settled; v < size; ++v)
                count += (pending[v] & bit(forward)) != 0 ? 1U : 0U;
            if (turn > 0 && (count == 0 || is_acyclic()))
                break;
            // The settled slots are never pending, so the first scan must pull from them.
            const bool pulls = !is_acyclic() && (count * (push_cost + 1) > size - labels.settled ||
                                                 (turn == 0 && labels.settled != 0));
            work += static_cast<double>(pulls ? pull_all(forward, labels, pending.data())
                                              : push_pending(forward, labels, pending.data()));
        }
        return work;
    }

private:
    static constexpr char changed_mark = 3; ///< The bits of both directions.

    /// Pushing along an arc stores a strip too, and so costs as much as pulling this many.
    static constexpr std::size_t push_cost = 3;

    /// A view of a graph in which each vertex has its arcs to lower slots before those to higher
    /// ones. It reorders the arcs to that end.
    class split_arcs {
    public:
        explicit split_arcs(compact_graph<value>& g)
            : borders_(2 * std::size_t{g.size()} + 1, g.arcs.data())
        {
            for (vertex v = 0; v < g.size(); ++v) {
                const auto arcs = g.mutable_out(v);
                arc<value>* middle = arcs.first;
                arc<value>* a = arcs.first;
                // Nothing moves before the first arc to a lower slot, and a DAG has none.
                while (a != arcs.last && a->target > v)
                    ++a;
                for (; a != arcs.last; ++a) {
                    const bool is_lower = a->target < v;
                    std::swap(*a, *middle);
                    middle += is_lower ? 1U : 0U;
                }
                borders_[2 * std::size_t{v} + 1] = middle;
                borders_[2 * std::size_t{v} + 2] = arcs.last;
                has_lower_arcs_ = has_lower_arcs_ || middle != arcs.first;
            }
        }

        vertex size() const { return static_cast<vertex>(borders_.size() / 2); }
        bool has_lower_arcs() const { return has_lower_arcs_; }

        span<const arc<value>> part(vertex v, bool higher) const
        {
            const std::size_t i = 2 * std::size_t{v} + (higher ? 1 : 0);
            return {borders_[i], borders_[i + 1]};
        }

    private:
        buffer<const arc<value>*> borders_;
        bool has_lower_arcs_ = false;
    };

    /// Whether all arcs point forward, so that one scan of pushes is enough.
    bool is_acyclic() const { return !out_.has_lower_arcs(); }

    static char bit(bool forward) { return forward ? 1 : 2; }

    std::size_t pull_all(bool forward, block<value>& labels, char* pending) const
    {
        value* const strips = labels.strips[0];
        const char others = bit(!forward);
        std::size_t work = 0;
        for (vertex first = labels.settled, last = out_.size(), i = first; i < last; ++i) {
            const vertex v = forward ? i : first + last - 1 - i;
            value* const strip = strips + std::size_t{v} * lanes<value>;
            const auto arcs = in_.part(v, !forward);
            const bool changed = ops_.pull(strip, strip, strips, arcs);
            pending[v] = static_cast<char>((pending[v] | changed * changed_mark) & others);
            work += arcs.size() + cost::strips_per_vertex;
        }
        return work;
    }

    std::size_t push_pending(bool forward, block<value>& labels, char* pending) const
    {
        std::size_t work = out_.size() / 2;
        for (vertex first = labels.settled, last = out_.size(), i = first; i < last; ++i) {
            const vertex u = forward ? i : first + last - 1 - i;
            if ((pending[u] & bit(forward)) == 0)
                continue;
            pending[u] = static_cast<char>(pending[u] & bit(!forward));
            for (const arc<value>& a : out_.part(u, forward)) {
                value* const strip = labels.strips[a.target];
                const arc<value> back{u, a.weight};
                const bool changed = ops_.pull(strip, strip, labels.strips[0], {&back, &back + 1});
                pending[a.target] = static_cast<char>(pending[a.target] | changed * changed_mark);
            }
            work += push_cost * out_.part(u, forward).size() + cost::strips_per_vertex;
        }
        return work;
    }

    const kernels<Algebra>& ops_;
    split_arcs out_;
    compact_graph<value> reversed_;
    split_arcs against_;
    const split_arcs& in_;
};

}} // namespace boost_ext::detail

#endif
