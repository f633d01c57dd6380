// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_WEIGHTS_INTEGER_LENGTHS_HPP
#define BOOST_EXT_GRAPH_DETAIL_WEIGHTS_INTEGER_LENGTHS_HPP

#include <boost_ext/graph/detail/weights/algebra.hpp>
#include <boost_ext/graph/detail/weights/builtin_numbers.hpp>
#include <boost_ext/graph/detail/weights/length_range.hpp>

#include <algorithm>
#include <cstdint>
#include <limits>
#include <type_traits>

namespace boost_ext { namespace detail {

/// The lengths class for an integer distance type, which computes in the unsigned type `Value`;
/// length_range.hpp lists its members.
template <class Distance, class Value>
struct integer_lengths : length_range<builtin_algebra<Value>, Distance> {
    using shift_type = sum_of<Value>;
    static constexpr Value half = (std::numeric_limits<Value>::max)() / 2;

    /// The inf of lengths is half of the type's range where possible, because sums then cannot wrap
    /// and the kernels are faster. It is the entire range only if an arc, or a path whose distance
    /// must be written, may be longer than that.
    template <class Survey>
    integer_lengths(const infinity<Distance>& distance_inf, const Survey& survey)
        : integer_lengths::length_range({0, half, true}, distance_inf),
          cap_(static_cast<Value>(
              (std::min<std::uint64_t>)(static_cast<std::uint64_t>(distance_inf.value),
                                        (std::numeric_limits<Value>::max)())))
    {
        const bool below_half = survey.stays_below(half);
        if (!below_half && (survey.is_reweighted() ||
                            survey.heaviest() >= static_cast<long double>(half) || cap_ > half))
            this->algebra.inf = (std::numeric_limits<Value>::max)();
        this->may_overflow = !below_half && !distance_inf.is_users_own;
        this->is_final = !survey.is_reweighted() && cap_ == this->algebra.inf;
        this->all_fit = below_half && survey.stays_below((std::numeric_limits<Distance>::max)());
        this->all_below_inf = this->all_fit && survey.stays_below(cap_);
    }

    template <class Potential>
    static shift_type shift(const Potential& potential)
    {
        return static_cast<shift_type>(potential);
    }

    template <class Weight>
    static Value length(Weight weight)
    {
        return static_cast<Value>(weight);
    }

    /// An arc that would pass the algebra's inf becomes inf. That loses nothing, because it lies on
    /// no wanted path whose distance fits; see `find_potentials`.
    template <class Weight>
    Value reduce(Weight weight, shift_type from, shift_type to) const
    {
        const shift_type reduced =
            shift_type(static_cast<std::make_signed_t<Weight>>(weight)) + (from - to);
        return reduced < shift_type(this->algebra.inf) ? static_cast<Value>(reduced)
                                                       : this->algebra.inf;
    }

    bool narrow(Value length, Distance& out) const
    {
        out = static_cast<Distance>(length);
        return length < cap_;
    }

    bool restore(Value reduced, shift_type from, shift_type to, Distance& out) const
    {
        const shift_type distance = shift_type(reduced) + to - from;
        out = static_cast<Distance>(distance);
        return distance < shift_type(cap_);
    }

    static Distance unchecked(Value shifted)
    {
        return static_cast<Distance>(static_cast<std::make_signed_t<Value>>(shifted));
    }

private:
    /// The inf of distances, or the maximum of `Value` if that is less.
    Value cap_;
};

}} // namespace boost_ext::detail

#endif
