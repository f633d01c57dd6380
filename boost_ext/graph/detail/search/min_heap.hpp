// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_SEARCH_MIN_HEAP_HPP
#define BOOST_EXT_GRAPH_DETAIL_SEARCH_MIN_HEAP_HPP

#include <boost_ext/graph/detail/support/growing_array.hpp>

#include <algorithm>
#include <cstddef>

namespace boost_ext { namespace detail {

/// A heap of items that have a member `weight`, with the lightest on top and `Arity` children to a
/// node. Unlike the standard heap and Boost's, it finds the lightest child without branching on the
/// comparisons, whose outcome a processor cannot predict. `Order` has a member `less`, and may be
/// a reference.
template <class Item, class Order, std::size_t Arity>
class min_heap {
public:
    explicit min_heap(Order order) : order_(order) { items_.reserve(64); }

    bool empty() const { return items_.empty(); }
    const Item& top() const { return items_[0]; }
    void clear() { items_.resize(0); }
    void reserve(std::size_t capacity) { items_.reserve(capacity); }

    void push(const Item item)
    {
        items_.append();
        Item* const items = items_.data();
        std::size_t gap = items_.size() - 1;
        for (; gap > 0 && order_.less(item.weight, items[(gap - 1) / Arity].weight);
             gap = (gap - 1) / Arity)
            items[gap] = items[(gap - 1) / Arity];
        items[gap] = item;
    }

    void pop()
    {
        const std::size_t last = items_.size() - 1;
        items_.resize(last);
        if (last != 0)
            replace_top(items_[last]);
    }

    /// Does the work of `pop` and `push` in one pass. `item` is a copy, since it may come from the
    /// heap itself.
    void replace_top(const Item item)
    {
        Item* const items = items_.data();
        std::size_t gap = 0;
        for (std::size_t first = 1, size = items_.size(); first < size; first = Arity * gap + 1) {
            const auto lighter = [&](std::size_t a, std::size_t b) {
                return a + (b - a) * static_cast<std::size_t>(
                                         order_.less(items[b].weight, items[a].weight));
            };
            // The children meet in pairs, so that few comparisons wait for each other.
            std::size_t lightest = first;
            if (Arity == 4 && first + Arity <= size)
                lightest = lighter(lighter(first, first + 1), lighter(first + 2, first + 3));
            else
                for (std::size_t child = first + 1; child < (std::min)(first + Arity, size);
                     ++child)
                    lightest = lighter(lightest, child);
            if (!order_.less(items[lightest].weight, item.weight))
                break;
            items[gap] = items[lightest];
            gap = lightest;
        }
        items[gap] = item;
    }

private:
    Order order_;
    growing_array<Item> items_;
};

}} // namespace boost_ext::detail

#endif
