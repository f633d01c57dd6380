// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_COMMON_MIN_HEAP_HPP
#define BOOST_EXT_GRAPH_DETAIL_COMMON_MIN_HEAP_HPP

#include <cstddef>
#include <vector>

namespace boost_ext { namespace detail {

/// A binary heap of items with a `weight`, the lightest on top. Unlike the standard's, it chooses
/// between two children without a branch, which no processor could predict.
template <class Item, class Algebra>
class min_heap {
public:
    explicit min_heap(const Algebra& algebra) : algebra_(algebra) {}

    bool empty() const { return size_ == 0; }
    const Item& top() const { return items_[0]; }
    void clear() { size_ = 0; }

    void push(const Item item)
    {
        if (size_ == items_.size())
            items_.resize(2 * size_ + 64);
        lift(size_++, item);
    }

    void pop()
    {
        if (--size_ != 0)
            replace_top(items_[size_]);
    }

    /// Sinks the gap to a leaf and lifts the item from there, where most items belong.
    void replace_top(const Item item)
    {
        Item* const items = items_.data();
        std::size_t gap = 0;
        for (std::size_t child = 1, last = size_ - 1; child <= last; child = 2 * gap + 1) {
            const std::size_t other = child + (child < last);
            child += (other - child) &
                     std::size_t{algebra_.less(items[other].weight, items[child].weight)};
            items[gap] = items[child];
            gap = child;
        }
        lift(gap, item);
    }

private:
    void lift(std::size_t gap, const Item& item)
    {
        Item* const items = items_.data();
        for (; gap > 0 && algebra_.less(item.weight, items[(gap - 1) / 2].weight);
             gap = (gap - 1) / 2)
            items[gap] = items[(gap - 1) / 2];
        items[gap] = item;
    }

    const Algebra& algebra_;
    std::vector<Item> items_;
    std::size_t size_ = 0;
};

}} // namespace boost_ext::detail

#endif
