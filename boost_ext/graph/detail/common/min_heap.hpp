// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_COMMON_MIN_HEAP_HPP
#define BOOST_EXT_GRAPH_DETAIL_COMMON_MIN_HEAP_HPP

#include <algorithm>
#include <cstddef>
#include <vector>

namespace boost_ext { namespace detail {

/// A heap of items with a `weight`, the lightest on top. Unlike the standard's and Boost's, it
/// chooses among the children without a branch, which no processor could predict.
template <class Item, class Algebra, std::size_t Arity>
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

    void replace_top(const Item item)
    {
        Item* const items = items_.data();
        std::size_t gap = 0;
        for (std::size_t first = 1, size = size_; first < size; first = Arity * gap + 1) {
            std::size_t lightest = first;
            auto weight = items[first].weight;
            for (std::size_t child = first + 1, end = (std::min)(first + Arity, size); child < end;
                 ++child) {
                const bool is_lighter = algebra_.less(items[child].weight, weight);
                lightest = is_lighter ? child : lightest;
                weight = is_lighter ? items[child].weight : weight;
            }
            if (!algebra_.less(weight, item.weight))
                break;
            items[gap] = items[lightest];
            gap = lightest;
        }
        items[gap] = item;
    }

private:
    void lift(std::size_t gap, const Item& item)
    {
        Item* const items = items_.data();
        for (; gap > 0 && algebra_.less(item.weight, items[(gap - 1) / Arity].weight);
             gap = (gap - 1) / Arity)
            items[gap] = items[(gap - 1) / Arity];
        items[gap] = item;
    }

    const Algebra& algebra_;
    std::vector<Item> items_;
    std::size_t size_ = 0;
};

}} // namespace boost_ext::detail

#endif
