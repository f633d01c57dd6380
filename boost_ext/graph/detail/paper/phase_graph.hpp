// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_PAPER_PHASE_GRAPH_HPP
#define BOOST_EXT_GRAPH_DETAIL_PAPER_PHASE_GRAPH_HPP

#include <boost_ext/graph/detail/paper/black_box.hpp>
#include <boost_ext/graph/detail/support/errors.hpp>

#include <boost/assert.hpp>

#include <stdexcept>
#include <vector>

namespace boost_ext { namespace detail {

/// The paper's G', and psi's answer on it.
///
/// G' is built once, and grows by `keep`. A phase calls `offer` and `enable` to choose the edges
/// that psi sees, then `run`, reads the answer from `distance` and `origin`, and ends with `reset`.
/// A vertex's offer is the weight of the super-source's edge to it.
///
/// Psi may be the user's code, so its answer is checked, in time linear in G'. It is a
/// shortest-path tree if no live edge improves a distance, if the edge from each predecessor gives
/// the distance, and if the predecessors lead back to the super-source without a cycle.
template <class Algebra>
class phase_graph {
    using value = typename Algebra::value_type;

public:
    phase_graph(vertex size, const Algebra& algebra)
        : algebra_(algebra), size_(size), live_(filled<char>(size)), augmented_(size, algebra.inf),
          distance_(size + std::size_t{1}), predecessor_(filled<vertex>(size + 1)),
          origin_(filled<vertex>(size)), state_(detail::filled<char>(size, idle))
    {
    }

    std::size_t kept_count() const { return augmented_.weights.size() - size_; }

    /// Adds an edge, which psi sees only in the phases that enable it, and returns its id.
    std::size_t keep(vertex from, vertex to, const value& weight)
    {
        live_.push_back(false);
        return augmented_.add(from, to, weight);
    }

    /// Lets a kept edge through the filter until `reset`.
    void enable(const phase_edge& e)
    {
        live_[e.id] = true;
        live_edges_.append() = e;
    }

    /// Sets the offer of `v` for this phase. Both ends of each enabled edge need one before `run`,
    /// even if it is inf.
    void offer(vertex v, const value& length)
    {
        involved_.push_back(v);
        state_[v] = unsupported;
        augmented_.weights[v] = length;
        if (algebra_.less(length, algebra_.inf)) {
            live_[v] = true;
            live_edges_.append() = {size_, v, v};
        }
    }

    /// Runs psi from the super-source. Throws `std::logic_error` if its answer is wrong.
    void run(sssp_ref<Algebra> psi)
    {
        BOOST_ASSERT(augmented_.weights.size() == live_.size());
        // Bellman-Ford, called without a root vertex, expects these to be set.
        for (vertex v = 0; v <= size_; ++v) {
            distance_[v] = algebra_.inf;
            predecessor_[v] = v;
        }
        distance_[size_] = algebra_.zero;
        const typename black_box<Algebra>::graph filtered(augmented_, is_live_edge{&live_});
        psi(filtered, size_,
            black_box<Algebra>::make_parameters(algebra_, augmented_.weights, distance_.data(),
                                                predecessor_.data()));
        check_distances();
        for (const vertex v : involved_)
            if (reached(v))
                trace_origin(v);
    }

    bool reached(vertex v) const { return algebra_.less(distance_[v], algebra_.inf); }
    const value& distance(vertex v) const { return distance_[v]; }

    /// Returns the first vertex, from `v` up psi's tree, whose own offer psi did not beat. The path
    /// that psi found for `v` ends where the offer of that vertex ends.
    vertex origin(vertex v) const { return state_[v] == traced ? origin_[v] : v; }

    void reset()
    {
        for (const phase_edge& e : live_edges_)
            live_[e.id] = false;
        for (const vertex v : involved_)
            state_[v] = idle;
        live_edges_.resize(0);
        involved_.clear();
    }

private:
    /// How far the answer for a vertex has been checked.
    enum : char {
        idle,        ///< It takes no part in this phase.
        unsupported, ///< No edge from its predecessor is known to give its distance.
        supported,   ///< Such an edge has been found.
        on_walk,     ///< `trace_origin` is passing through it, so meeting it again is a cycle.
        traced       ///< It leads back to the super-source, and its origin is known.
    };

    BOOST_NORETURN static void reject()
    {
        fail<std::logic_error>("sssp_algorithm did not write a shortest-path tree to its distance "
                               "and predecessor maps");
    }

    /// Rejects the answer if an edge improves a distance, and marks the vertices whose distance is
    /// given by the edge from their predecessor.
    void check_distances()
    {
        distance_[size_] = algebra_.zero;
        for (const phase_edge& e : live_edges_) {
            if (!reached(e.from))
                continue;
            const value length = algebra_.plus(distance_[e.from], augmented_.weights[e.id]);
            if (algebra_.less(length, reached(e.to) ? distance_[e.to] : algebra_.inf))
                reject();
            if (predecessor_[e.to] == e.from && !algebra_.less(distance_[e.to], length))
                state_[e.to] = supported;
        }
    }

    /// Walks up from `v` to the super-source or a traced vertex, and sets the origins on the way
    /// back down. Each vertex is walked through only once in a phase.
    void trace_origin(vertex v)
    {
        walk_.clear();
        for (; v != size_ && state_[v] != traced; v = predecessor_[v]) {
            if (state_[v] != supported)
                reject();
            state_[v] = on_walk;
            walk_.push_back(v);
        }
        for (std::size_t i = walk_.size(); i-- > 0;) {
            const vertex u = walk_[i];
            origin_[u] =
                algebra_.less(distance_[u], augmented_.weights[u]) ? origin_[predecessor_[u]] : u;
            state_[u] = traced;
        }
    }

    const Algebra& algebra_;
    vertex size_;
    std::vector<char> live_;
    augmented_graph<value> augmented_;
    buffer<value> distance_;
    std::vector<vertex> predecessor_;
    std::vector<vertex> origin_;
    std::vector<char> state_;
    buffer<phase_edge> live_edges_;
    std::vector<vertex> involved_;
    std::vector<vertex> walk_;
};

}} // namespace boost_ext::detail

#endif
