// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_SEARCH_MIN_HEAP_HPP
#define BOOST_EXT_GRAPH_DETAIL_SEARCH_MIN_HEAP_HPP

#include <boost_ext/graph/detail/support/buffer.hpp>

#include <cstddef>

namespace boost_ext { namespace detail {

// A heap of items that have a member `weight`, with the lightest on top. Unlike the standard heap
// and Boost's, it finds the lightest child without branching on the comparisons, whose outcome a
// processor cannot predict. An `Order` has a member `less`.

constexpr std::size_t heap_arity = 4;

/// Fills the `gap` in a heap of `size` items with `item`, which sinks as far as it must. It is a
/// copy, since it may come from the heap itself.
template <class Item, class Order>
void sift_down(Item* items, std::size_t size, std::size_t gap, const Item item, const Order& order)
{
    const auto lighter = [&](std::size_t a, std::size_t b) {
        return a + (b - a) * static_cast<std::size_t>(order.less(items[b].weight, items[a].weight));
    };
    for (std::size_t first = 0; (first = heap_arity * gap + 1) < size;) {
        // The children meet in pairs, so that few comparisons wait for each other.
        std::size_t lightest = first;
        if (first + heap_arity <= size)
            lightest = lighter(lighter(first, first + 1), lighter(first + 2, first + 3));
        else
            for (std::size_t child = first + 1; child < size; ++child)
                lightest = lighter(lightest, child);
        if (!order.less(items[lightest].weight, item.weight))
            break;
        items[gap] = items[lightest];
        gap = lightest;
    }
    items[gap] = item;
}

/// Such a heap in memory of its own. `Order` may be a reference.
template <class Item, class Order>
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
        for (; gap > 0 && order_.less(item.weight, items[(gap - 1) / heap_arity].weight);
             gap = (gap - 1) / heap_arity)
            items[gap] = items[(gap - 1) / heap_arity];
        items[gap] = item;
    }

    void pop()
    {
        items_.resize(items_.size() - 1);
        replace_top(*items_.end());
    }

    /// Does the work of `pop` and `push` in one pass.
    void replace_top(const Item& item)
    {
        detail::sift_down(items_.data(), items_.size(), 0, item, order_);
    }

private:
    Order order_;
    buffer<Item> items_;
};

}} // namespace boost_ext::detail

#endif
