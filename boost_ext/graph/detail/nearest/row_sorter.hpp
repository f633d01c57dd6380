// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_NEAREST_ROW_SORTER_HPP
#define BOOST_EXT_GRAPH_DETAIL_NEAREST_ROW_SORTER_HPP

#include <boost_ext/graph/detail/nearest/list_search.hpp>
#include <boost_ext/graph/detail/paper/sorted_lists.hpp>
#include <boost_ext/graph/detail/support/executor.hpp>

#include <algorithm>

namespace boost_ext { namespace detail {

/// Turns rows with a cell for each target, which arrive in order, into sorted lists. It gathers a
/// few at a time, so that the threads can share the sorting.
template <class Algebra>
class row_sorter {
    using value = typename Algebra::value_type;

public:
    row_sorter(const Algebra& algebra, const list_request<value>& wanted, list_sink<value> deliver,
               executor& threads)
        : algebra_(algebra), wanted_(wanted), deliver_(deliver), threads_(threads),
          delivered_(wanted.sources.first)
    {
    }

    /// Is their `row_sink`.
    void operator()(vertex position, const value* row, unsigned /*space*/)
    {
        constexpr vertex rows_per_thread = 4;
        const vertex_list targets = wanted_.targets;
        for (vertex j = 0; j < targets.size(); ++j)
            if (wanted_.limits.admit(row[j], algebra_))
                lists_.add_arc(targets[j], row[j]);
        lists_.close_vertex();
        if (lists_.size() == rows_per_thread * threads_.size() ||
            position + 1 == wanted_.sources.last)
            sort_and_deliver();
    }

private:
    span<arc<value>> within_limit(span<arc<value>> list) const
    {
        return {list.first,
                list.first + (std::min<std::size_t>)(list.size(), wanted_.limits.list_size)};
    }

    void sort_and_deliver()
    {
        threads_.for_each(lists_.size(), [&](std::size_t i, unsigned) {
            const auto is_nearer = [&](const arc<value>& a, const arc<value>& b) {
                return algebra_.less(a.weight, b.weight);
            };
            const span<arc<value>> list = lists_.mutable_out(static_cast<vertex>(i));
            std::nth_element(list.first, within_limit(list).last, list.last, is_nearer);
            detail::sort_by_weight(within_limit(list), algebra_);
        });
        for (vertex i = 0; i < lists_.size(); ++i) {
            const span<arc<value>> list = within_limit(lists_.mutable_out(i));
            deliver_(wanted_.sources[delivered_++], {list.first, list.last});
        }
        lists_.clear();
    }

    const Algebra& algebra_;
    const list_request<value>& wanted_;
    list_sink<value> deliver_;
    executor& threads_;
    compact_graph<value> lists_; ///< Those that wait, each as the arcs of one vertex.
    vertex delivered_;
};

}} // namespace boost_ext::detail

#endif
