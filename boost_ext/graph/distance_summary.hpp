// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DISTANCE_SUMMARY_HPP
#define BOOST_EXT_GRAPH_DISTANCE_SUMMARY_HPP

#include <cstddef>

namespace boost_ext {

/// The distances from one source to the other vertices that it reaches. All members are 0 if it
/// reaches none.
struct distance_summary {
    std::size_t reached = 0; ///< How many vertices those are.
    double sum = 0;          ///< The sum of their distances.
    double inverse_sum = 0;  ///< The sum of 1 / d over those whose distance d is above 0.
    double maximum = 0;      ///< The greatest of their distances.

    /// Returns the mean distance to them, or 0 if there are none.
    double mean() const { return reached != 0 ? sum / static_cast<double>(reached) : 0; }

    /// Returns the closeness, which is 1 / `sum` as in BGL, or 0 if that sum is 0.
    double closeness() const { return sum > 0 ? 1 / sum : 0; }

    /// Adds the summary of further distances, such as those from another source.
    distance_summary& operator+=(const distance_summary& other)
    {
        reached += other.reached;
        sum += other.sum;
        inverse_sum += other.inverse_sum;
        maximum = other.maximum > maximum ? other.maximum : maximum;
        return *this;
    }
};

} // namespace boost_ext

#endif
