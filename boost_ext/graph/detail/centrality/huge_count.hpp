// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_CENTRALITY_HUGE_COUNT_HPP
#define BOOST_EXT_GRAPH_DETAIL_CENTRALITY_HUGE_COUNT_HPP

#include <utility>

namespace boost_ext { namespace detail {

/// A count of paths that cannot overflow. A chain of k diamonds has 2^k paths, which is beyond
/// every built-in type on some platforms. It has the precision of a `double`.
class huge_count {
public:
    huge_count() = default;

    /// The count must be small.
    explicit huge_count(double count) : digits_(count) {}

    void operator+=(huge_count other)
    {
        if (other.scale_ > scale_)
            std::swap(*this, other);
        digits_ += other.in_scale(scale_);
        if (digits_ >= base) {
            digits_ /= base;
            ++scale_;
        }
    }

    /// This count divided by one that is no smaller, and not zero.
    double part_of(const huge_count& all) const { return in_scale(all.scale_) / all.digits_; }

private:
    /// 2^256, by which division is exact.
    static constexpr double base = 1.157920892373162e77;

    /// The digits in a scale that is no lower. A part below 2^-512 counts as nothing.
    double in_scale(int scale) const
    {
        const int gap = scale - scale_;
        return gap == 0   ? digits_
               : gap == 1 ? digits_ / base
               : gap == 2 ? digits_ / base / base
                          : 0;
    }

    // The count is `digits_` times `base` to the power `scale_`.
    double digits_ = 0;
    int scale_ = 0;
};

}} // namespace boost_ext::detail

#endif
