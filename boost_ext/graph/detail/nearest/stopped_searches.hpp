// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_NEAREST_STOPPED_SEARCHES_HPP
#define BOOST_EXT_GRAPH_DETAIL_NEAREST_STOPPED_SEARCHES_HPP

#include <boost_ext/graph/detail/paper/sorted_lists.hpp>
#include <boost_ext/graph/detail/search/dijkstra.hpp>
#include <boost_ext/graph/detail/support/in_batches.hpp>

#include <algorithm>
#include <cstddef>
#include <vector>

#include <boost/scoped_ptr.hpp>

namespace boost_ext { namespace detail {

/// Gives each of the `sources` a list of its own, in batches that the threads share.
/// `search(source, lists, space)` adds it to `lists`, as the arcs of one more vertex.
template <class Value>
void search_each(const vertex_list& sources, vertex batch_size,
                 function_ref<void(vertex, compact_graph<Value>&, unsigned)> search,
                 list_sink<Value> deliver, const context& run)
{
    const buffer<apart<compact_graph<Value>>> batches(run.threads.size());
    const auto compute = [&](std::size_t batch, unsigned space) {
        batches[space].value.clear();
        const auto first = static_cast<vertex>(sources.first + batch * batch_size);
        for (vertex i = first; i < (std::min)(first + batch_size, sources.last); ++i)
            search(sources[i], batches[space].value, space);
    };
    vertex next = sources.first;
    const auto hand_over = [&](unsigned space) {
        const compact_graph<Value>& lists = batches[space].value;
        for (vertex i = 0; i < lists.size(); ++i)
            deliver(sources[next++], lists.out(i));
    };
    detail::in_batches(detail::divide_up(sources.size(), batch_size), run.threads.size(), false,
                       compute, hand_over, run);
}

/// Finds lists by Dijkstra's algorithm, stopped when the list is complete. That needs nothing done
/// to the graph beforehand.
template <class Algebra>
class stopped_searches {
    using value = typename Algebra::value_type;

public:
    stopped_searches(const compact_graph<value>& g, const Algebra& algebra,
                     const list_request<value>& wanted, unsigned threads)
        : graph_(g), algebra_(algebra), limits_(wanted.limits),
          is_target_(detail::membership(wanted.targets, g.size())), spaces_(threads)
    {
    }

    void find(const std::vector<vertex>& sources, list_sink<value> deliver, const context& run)
    {
        const auto count = static_cast<vertex>(sources.size());
        const auto search = [&](vertex source, compact_graph<value>& lists, unsigned space) {
            append_list(source, lists, spaces_[space].value);
        };
        detail::search_each<value>({sources.data(), 0, count}, 1 + count / 256, search, deliver,
                                   run);
    }

    /// Counts of the work so far. They are whole numbers, so their sums do not hang on the threads.
    struct counts {
        double entries = 0;
        double vertices = 0;
        double arcs = 0;
    };

    counts total() const
    {
        counts sum;
        for (const apart<workspace>& w : spaces_)
            sum = {sum.entries + w.value.entries, sum.vertices + w.value.vertices,
                   sum.arcs + w.value.arcs};
        return sum;
    }

private:
    struct workspace : counts {
        boost::scoped_ptr<local_dijkstra<Algebra>> search;
    };

    void append_list(vertex source, compact_graph<value>& lists, workspace& w) const
    {
        if (!w.search)
            w.search.reset(new local_dijkstra<Algebra>(algebra_));
        vertex size = 0;
        const auto settles = [&](const arc<value>& nearest) {
            ++w.vertices;
            w.arcs += static_cast<double>(graph_.out(nearest.target).size());
            if (!is_target_[nearest.target])
                return true;
            lists.add_arc(nearest.target, nearest.weight);
            return ++size != limits_.list_size;
        };
        w.search->run(graph_, source, settles,
                      [&](const arc<value>& /*nearest*/, const arc<value>& a, const value& length) {
                          return algebra_.less(length, w.search->labels()[a.target]) &&
                                 limits_.admit(length, algebra_);
                      });
        lists.close_vertex();
        w.entries += size;
    }

    const compact_graph<value>& graph_;
    const Algebra& algebra_;
    list_limits<value> limits_;
    std::vector<char> is_target_;
    buffer<apart<workspace>> spaces_;
};

}} // namespace boost_ext::detail

#endif
