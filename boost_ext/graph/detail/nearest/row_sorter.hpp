// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_NEAREST_ROW_SORTER_HPP
#define BOOST_EXT_GRAPH_DETAIL_NEAREST_ROW_SORTER_HPP

#include <boost_ext/graph/detail/control/executor.hpp>
#include <boost_ext/graph/detail/graphs/list_limits.hpp>
#include <boost_ext/graph/detail/nearest/sort_by_weight.hpp>
#include <boost_ext/graph/detail/propagate/sorted_lists.hpp>

#include <algorithm>

namespace boost_ext { namespace detail {

/// Turns whole rows, which arrive in order, into sorted lists. It gathers a few at a time, so that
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

}} // namespace boost_ext::detail

#endif
