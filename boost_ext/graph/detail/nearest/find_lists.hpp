// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_NEAREST_FIND_LISTS_HPP
#define BOOST_EXT_GRAPH_DETAIL_NEAREST_FIND_LISTS_HPP

#include <boost_ext/graph/detail/base/compile_time.hpp>
#include <boost_ext/graph/detail/control/executor.hpp>
#include <boost_ext/graph/detail/graphs/request.hpp>
#include <boost_ext/graph/detail/graphs/vertex_order.hpp>
#include <boost_ext/graph/detail/nearest/list_search.hpp>
#include <boost_ext/graph/detail/nearest/sort_by_weight.hpp>
#include <boost_ext/graph/detail/prepare/prepared_graph.hpp>
#include <boost_ext/graph/detail/propagate/phases.hpp>
#include <boost_ext/graph/detail/propagate/sorted_lists.hpp>

#include <algorithm>
#include <numeric>
#include <vector>

namespace boost_ext { namespace detail {

/// Turns full rows, which arrive in order, into sorted lists. It gathers a few at a time, so that
/// the threads can share the sorting.
template <class Algebra>
class row_sorter {
    using value = typename Algebra::value_type;

public:
    row_sorter(vertex size, const Algebra& algebra, const list_limits<value>& limits,
               list_sink<value> deliver, executor& threads)
        : size_(size), algebra_(algebra), limits_(limits), deliver_(deliver), threads_(threads)
    {
    }

    void take(vertex source, const value* row)
    {
        constexpr vertex rows_per_thread = 4;
        lists_.add_arc(source, algebra_.zero);
        for (vertex v = 0; v < size_; ++v)
            if (limits_.admit(row[v], algebra_) && v != source)
                lists_.add_arc(v, row[v]);
        lists_.close_vertex();
        if (lists_.size() == rows_per_thread * threads_.size() || source + 1 == size_)
            sort_and_deliver();
    }

private:
    span<arc<value>> within_limit(span<arc<value>> list) const
    {
        return {list.first, list.first + (std::min<std::size_t>)(list.size(), limits_.list_size)};
    }

    void sort_and_deliver()
    {
        threads_.for_each(lists_.size(), [&](std::size_t i, unsigned) {
            const auto is_nearer = [&](const arc<value>& a, const arc<value>& b) {
                return algebra_.less(a.weight, b.weight);
            };
            const span<arc<value>> list = lists_.mutable_out(static_cast<vertex>(i));
            arc<value>* const last = within_limit(list).last;
            std::nth_element(list.first + 1, last, list.last, is_nearer);
            detail::sort_by_weight(span<arc<value>>{list.first + 1, last}, algebra_);
        });
        for (vertex i = 0; i < lists_.size(); ++i)
            deliver_(delivered_++, {lists_.out(i).first, within_limit(lists_.mutable_out(i)).last});
        lists_.ends.clear();
        lists_.arcs.resize(0);
    }

    vertex size_;
    const Algebra& algebra_;
    list_limits<value> limits_;
    list_sink<value> deliver_;
    executor& threads_;
    compact_graph<value> lists_; ///< Those that wait, each as the arcs of one vertex.
    vertex delivered_ = 0;
};

/// Renumbers a graph so that neighbours share cache lines, unless its vertices have too many for
/// that to help. Returns the old numbers.
template <class Value>
std::vector<vertex> renumber_for_locality(compact_graph<Value>& g)
{
    auto order = detail::filled<vertex>(g.size());
    std::iota(order.begin(), order.end(), vertex{0});
    constexpr std::size_t most_neighbors = 32;
    if (g.arcs.size() <= most_neighbors * g.size()) {
        order = detail::breadth_first_order(g);
        g = detail::renumbered(g, order);
    }
    return order;
}

template <class Value>
sorted_lists<Value> empty_lists(vertex count, const list_limits<Value>& limits)
{
    // Short lists get all their room at once. Longer ones grow, since they may end far below their
    // limit: at the horizon, or for want of paths.
    constexpr vertex surely_affordable = 64;
    return {count, limits.list_size, limits.list_size > surely_affordable};
}

/// Whether each list's set of solved vertices can have a bit for every vertex. That is faster than
/// a hash table, but takes too much memory unless the list is sure to be long.
template <class Algebra, class Value>
bool affords_bits(vertex size, const Algebra& algebra, const list_limits<Value>& limits)
{
    return limits.list_size >= size / 64 &&
           (limits.list_size <= 64 || !algebra.less(limits.horizon, algebra.inf));
}

/// Every vertex's list, by the published algorithm.
template <class Algebra, class Value>
void find_lists(solved_graph<Algebra>& solved, const list_limits<Value>& limits,
                sssp_ref<Algebra> psi, list_sink<Value> deliver, const context& run)
{
    compact_graph<Value>& g = solved.graph;
    const Algebra& algebra = solved.ops;
    sorted_lists<Value> lists = detail::empty_lists(g.size(), limits);
    if (detail::affords_bits(g.size(), algebra, limits))
        phases<Algebra, dense_vertex_set>(g, algebra, limits, lists, run).solve(psi);
    else
        phases<Algebra, sparse_vertex_set>(g, algebra, limits, lists, run).solve(psi);
    std::move(lists).deliver_all(deliver, run.progress);
}

/// Whether most lists will hold so much of the graph that full rows are found and sorted sooner.
template <class Algebra, class Value>
bool lists_are_long(const compact_graph<Value>& g, const Algebra& algebra,
                    const list_limits<Value>& limits)
{
    constexpr vertex samples = 5;
    // However small the graph is, a few dozen entries are searched sooner than rows are planned.
    const vertex length = (std::max)(g.size() / 4, vertex{48});
    vertex long_lists = 0;
    for (vertex i = 0; i < samples && limits.list_size > length; ++i) {
        const vertex u = detail::spread(i, samples, g.size());
        // Labels start at the horizon, so that the search goes no further.
        const buffer<Value> label(g.size(), limits.horizon);
        label[u] = algebra.zero;
        detail::dijkstra(g, algebra, label.data(), u, u + 1, length);
        const auto entries = std::count_if(label.begin(), label.end(), [&](const Value& found) {
            return algebra.less(found, limits.horizon);
        });
        long_lists += static_cast<vertex>(entries) >= length ? 1U : 0U;
    }
    return 2 * long_lists > samples;
}

/// Every vertex's list without a named psi: sorted rows where the lists are long, and else a
/// search per vertex. The phases cost more for each entry than either.
template <class Algebra, class Value>
void find_lists(solved_graph<Algebra>& solved, const list_limits<Value>& limits,
                not_given /*no psi*/, list_sink<Value> deliver, const context& run)
{
    compact_graph<Value>& g = solved.graph;
    const Algebra& algebra = solved.ops;
    if (g.size() == 0 || !detail::sorts_rows(detail::lists_are_long(g, algebra, limits), run))
        return detail::search_lists(g, algebra, limits, deliver, run);
    run.progress.begin(hidden_edge_stage::write, 1);
    inner_monitor progress(run.progress, 0, 1);
    const context rows_run = run.for_part(progress, run.statistics);
    const request<Value> wanted = detail::all_pairs<Value>(g.size());
    row_sorter<Algebra> sorter(g.size(), algebra, limits, deliver, run.threads);
    const auto take = [&](vertex source, const Value* row, unsigned) { sorter.take(source, row); };
    detail::solve_graph(solved, wanted, rows_run);
    detail::ask(solved, wanted, row_sink<Value>(take), rows_run);
}

BOOST_EXT_GRAPH_DECLARE(BOOST_EXT_GRAPH_LISTS, BOOST_EXT_GRAPH_NOTHING)

}} // namespace boost_ext::detail

#endif
