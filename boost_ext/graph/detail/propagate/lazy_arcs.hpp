// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_PROPAGATE_LAZY_ARCS_HPP
#define BOOST_EXT_GRAPH_DETAIL_PROPAGATE_LAZY_ARCS_HPP

#include <boost_ext/graph/detail/common/compact_graph.hpp>

#include <boost/config.hpp>

#include <algorithm>

namespace boost_ext { namespace detail {

/// The arcs that a vertex has not let in yet, lightest first (the paper's section 4). They are
/// sorted in place, in doubling batches, because most are never reached.
template <class Value>
class lazy_arcs {
public:
    lazy_arcs() = default;
    lazy_arcs(span<arc<Value>> arcs, const Value& zero)
        : next_(arcs.first), sorted_end_(arcs.first), end_(arcs.last), floor_(zero)
    {
    }

    /// Hides arcs whose targets are solved, until one is lighter than `length` or none can be.
    template <class Algebra, class Set>
    const arc<Value>* lighter_than(const Value& length, const Algebra& algebra, const Set& solved)
    {
        while (algebra.less(floor_, length)) {
            if (next_ == sorted_end_)
                sort_batch(algebra, solved);
            floor_ = next_ == end_ ? algebra.inf : next_->weight;
            if (!algebra.less(floor_, length))
                break;
            if (!solved.contains(next_->target))
                return next_;
            ++next_;
        }
        return nullptr;
    }

    const arc<Value>& pop() { return *next_++; }

private:
    template <class Algebra, class Set>
    BOOST_NOINLINE void sort_batch(const Algebra& algebra, const Set& solved)
    {
        if (batch_ != first_batch)
            for (arc<Value>* a = next_; a != end_; ++a)
                if (solved.contains(a->target))
                    std::swap(*a, *next_++);
        sorted_end_ = next_ + (std::min)(batch_, static_cast<std::size_t>(end_ - next_));
        std::partial_sort(next_, sorted_end_, end_, [&](const arc<Value>& a, const arc<Value>& b) {
            return algebra.less(a.weight, b.weight);
        });
        batch_ *= 2;
    }

    static constexpr std::size_t first_batch = 20;

    arc<Value>* next_ = nullptr;
    arc<Value>* sorted_end_ = nullptr;
    arc<Value>* end_ = nullptr;
    std::size_t batch_ = first_batch;
    Value floor_{}; ///< No arc that is left is lighter.
};

}} // namespace boost_ext::detail

#endif
