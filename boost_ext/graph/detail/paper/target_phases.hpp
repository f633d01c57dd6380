// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_PAPER_TARGET_PHASES_HPP
#define BOOST_EXT_GRAPH_DETAIL_PAPER_TARGET_PHASES_HPP

#include <boost_ext/graph/detail/paper/sorted_lists.hpp>
#include <boost_ext/graph/detail/paper/vertex_sets.hpp>
#include <boost_ext/graph/detail/support/context.hpp>

#include <algorithm>
#include <vector>

namespace boost_ext { namespace detail {

/// The phases for lists that hold only chosen targets. They follow the same recurrence as those of
/// phases.hpp: the next entry of a list is an entry of a neighbour's list. But no arc is hidden,
/// since the paper lets an arc in when its head enters a list, and here most vertices never do.
///
/// A phase gives each unfinished list one entry. First each vertex finds its offer among the
/// entries that its neighbours already have. Then one search *spreads* the offers against the arcs,
/// which finds the entries that a vertex takes from a neighbour in the same phase.
///
/// That search need not look at the lists. All unfinished ones are equally long. So a neighbour
/// either has an older entry that this vertex lacks, and then cannot beat its offer, or it has the
/// same targets, and then its new one is new here too.
template <class Algebra>
class target_phases {
    using value = typename Algebra::value_type;

public:
    /// One of spreaders.hpp. A finished vertex has an offer of zero, so that it gets no other.
    using spreader = function_ref<std::size_t(const std::vector<vertex>&, value*, vertex*)>;

    /// The result grows in the `empty` lists.
    target_phases(const compact_graph<value>& g, const Algebra& algebra,
                  const list_request<value>& wanted, sorted_lists<value>& empty, const context& run)
        : graph_(g), algebra_(algebra), limits_(wanted.limits), lists_(empty), run_(run),
          is_source_(detail::membership(wanted.sources, g.size())),
          active_(detail::rising_numbers(g.size())), lengths_(g.size(), algebra.inf),
          targets_(active_), positions_(g.arcs.size(), 0)
    {
        for (vertex j = 0; j < wanted.targets.size(); ++j)
            lengths_[wanted.targets[j]] = algebra.zero;
    }

    /// Runs phases until the lists of the sources are finished, and then returns `no_vertex`.
    ///
    /// A few long lists can keep the phases going, each at the cost of a hub's arcs or of lists
    /// that no one wants. So if it `may_stop`, it does when it has spent a pass over the graph for
    /// each source that is left. It then returns the size that those unfinished lists have.
    vertex solve(spreader spread, bool may_stop)
    {
        const auto pass = static_cast<double>(graph_.size() + graph_.arcs.size());
        run_.statistics.solver = core_solver::propagation;
        run_.statistics.edges_kept = graph_.arcs.size();
        do {
            ++run_.statistics.phases;
            ++run_.statistics.sssp_calls;
            steps_ += spread(active_, lengths_.data(), targets_.data());
            const vertex open_sources = propagate();
            run_.progress.advance(++length_, limits_.list_size);
            if (length_ == limits_.list_size || open_sources == 0)
                break;
            if (may_stop && static_cast<double>(steps_) >= pass * open_sources)
                return length_;
        } while (reload());
        return no_vertex;
    }

private:
    /// Up to this length, a list is read through sooner than a set is kept beside it.
    static constexpr vertex short_list = 32;

    /// Finds the offers. Returns false if none is within the limits.
    bool reload()
    {
        constexpr std::size_t task_size = 1024;
        if (length_ > short_list)
            sets_.at_least(graph_.size());
        detail::for_each_range(run_.threads, active_.size(), task_size,
                               [&](std::size_t first, std::size_t last, unsigned) {
                                   for (std::size_t i = first; i < last; ++i)
                                       find_offer(active_[i]);
                               });
        return std::any_of(active_.begin(), active_.end(),
                           [&](vertex v) { return limits_.admit(lengths_[v], algebra_); });
    }

    void find_offer(vertex v)
    {
        const arc<value>* const own = lists_[v].entries;
        if (length_ > short_list) {
            sets_[v].reserve(length_, graph_.size());
            for (vertex i = length_ == short_list + 1 ? 0 : length_ - 1; i < length_; ++i)
                sets_[v].insert(own[i].target);
        }
        const auto is_listed = [&](vertex target) {
            if (length_ > short_list)
                return sets_[v].contains(target);
            // Neighbours list a target at about the same time, so it is likely to be near the end.
            vertex i = length_;
            while (i != 0 && own[i - 1].target != target)
                --i;
            return i != 0;
        };
        arc<value> offer{v, algebra_.inf};
        for (const arc<value>& a : graph_.out(v)) {
            if (!algebra_.less(a.weight, offer.weight))
                continue;
            const auto& list = lists_[a.target];
            vertex& position = positions_[static_cast<std::size_t>(&a - graph_.arcs.data())];
            for (; position != list.size; ++position) {
                const arc<value>& entry = list.entries[position];
                const value length = algebra_.plus(entry.weight, a.weight);
                if (!algebra_.less(length, offer.weight))
                    break;
                if (!is_listed(entry.target)) {
                    offer = {entry.target, length};
                    break;
                }
            }
        }
        lengths_[v] = offer.weight;
        targets_[v] = offer.target;
    }

    /// Appends what the search found to each list. One that gets nothing is finished. Returns
    /// how many sources got an entry.
    vertex propagate()
    {
        vertex sources = 0;
        std::size_t kept = 0;
        for (const vertex v : active_) {
            if (limits_.admit(lengths_[v], algebra_)) {
                lists_.append(v, {targets_[v], lengths_[v]});
                active_[kept++] = v;
                sources += is_source_[v] ? 1U : 0U;
                steps_ += graph_.out(v).size();
            } else {
                lengths_[v] = algebra_.zero;
            }
        }
        active_.resize(kept);
        return sources;
    }

    const compact_graph<value>& graph_;
    const Algebra& algebra_;
    list_limits<value> limits_;
    sorted_lists<value>& lists_;
    const context& run_;
    std::vector<char> is_source_;
    std::size_t steps_ = 0;
    std::vector<vertex> active_; ///< The vertices whose lists are not finished.
    vertex length_ = 0;          ///< That of each of those lists.
    // These two hold the offer of each vertex.
    buffer<value> lengths_;
    std::vector<vertex> targets_;
    buffer<vertex> positions_; ///< By arc: how far its tail has read the list of its head.
    buffer<sparse_vertex_set> sets_;
};

}} // namespace boost_ext::detail

#endif
