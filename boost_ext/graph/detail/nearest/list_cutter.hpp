// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_NEAREST_LIST_CUTTER_HPP
#define BOOST_EXT_GRAPH_DETAIL_NEAREST_LIST_CUTTER_HPP

#include <boost_ext/graph/detail/search/dijkstra.hpp>
#include <boost_ext/graph/detail/weights/rounding_errors.hpp>
#include <boost_ext/graph/detail/weights/tie_judge.hpp>
#include <boost_ext/graph/detail/weights/tied_lengths.hpp>

#include <boost/scoped_ptr.hpp>

#include <algorithm>
#include <cmath>
#include <limits>
#include <type_traits>
#include <utility>

namespace boost_ext { namespace detail {

/// Ends sorted lists at a limit, and keeps the entries that tie with it. The searches go as far as
/// its `horizon`, and each list that they find is then passed to `cut`.
///
/// This form is for the lengths that have no `tie_graph`, where the horizon is all it takes.
template <class Lengths>
struct list_cutter {
    using value = typename Lengths::value_type;

    value horizon;

    /// The lists end at the distance `limit`. If that comes from a `distance_limit`, `is_given` is
    /// true, and `given` is that parameter in its own type. Otherwise the limit is inf.
    template <class Given>
    list_cutter(const Lengths& lengths, const typename Lengths::distance_type& limit,
                const Given& /*given*/, bool is_given)
        : horizon(static_cast<value>(limit))
    {
        // Only the user's own operations are rounded here, and their order may run either way.
        const auto widen = [&](auto& end) {
            using real = std::decay_t<decltype(end)>;
            const real size = std::abs(end);
            if (!is_given || !(size < (std::numeric_limits<real>::max)() / 2))
                return;
            const real step = (std::min)(detail::rounding_allowance(size),
                                         detail::is_whole(end) ? real(0.5) : size);
            end += lengths.algebra.less(end, end + step) ? step : -step;
        };
        detail::static_if<std::is_floating_point<value>::value>(
            widen, [](auto& /*exact*/) {}, horizon);
    }

    static span<const arc<value>> cut(vertex /*source*/, span<const arc<value>> entries)
    {
        return entries;
    }
};

/// The form for floating-point weights, which goes by weights/tie_rule.hpp.
template <class Distance, class Real>
struct list_cutter<tied_lengths<Distance, Real>> {
    Real horizon;

    template <class Given>
    list_cutter(const tied_lengths<Distance, Real>& lengths, Distance limit, const Given& given,
                bool is_given)
        : algebra_(lengths.algebra), ties_(is_given ? lengths.ties : nullptr),
          limit_(detail::precisely<Real>(limit))
    {
        // A `double` limit keeps its digits, even if the distances are `float`s.
        using written = std::conditional_t<std::is_arithmetic<Given>::value, Given, Distance>;
        if (is_given)
            limit_ = lengths.weights().as_path(static_cast<written>(given));
        const Real most = limit_.sum.high;
        if (ties_)
            horizon =
                most + (std::min)(most * (ties_->margin() + limit_.rounding), algebra_.inf - most);
        else if (lengths.algebra.is_exact && most < detail::whole_limit<Real>())
            horizon = detail::whole_within(limit_, lengths.scale);
        else
            horizon = most;
    }

    /// Returns the entries that are within the limit. They last until the next call.
    span<const arc<Real>> cut(vertex source, span<const arc<Real>> entries)
    {
        const Real most = limit_.sum.high;
        const arc<Real>* doubtful = entries.last;
        while (ties_ && doubtful != entries.first &&
               doubtful[-1].weight >= most * (1 - ties_->noise()))
            --doubtful;
        if (doubtful == entries.last)
            return entries;
        if (!judge_)
            judge_.reset(new tie_judge<Real>(*ties_));
        // `surely_ties` knows the places of the weights, but the limit may have more. So it is
        // trusted only if the entry also matches the limit in all the digits that a decimal has.
        const Real rounding = most * detail::rounding_of(std::numeric_limits<Real>::epsilon());
        bool has_row = false;
        kept_.resize(0);
        for (const arc<Real>& a : entries) {
            if (&a < doubtful ||
                (std::abs(a.weight - most) <= rounding && judge_->surely_ties(a.weight, most))) {
                kept_.append() = a;
                continue;
            }
            if (!std::exchange(has_row, true))
                find_row(source);
            if (search_.labels()[a.target] < algebra_.inf &&
                judge_->search.to(a.target).is_within(limit_))
                kept_.append() = a;
        }
        return {kept_.begin(), kept_.end()};
    }

private:
    /// A list may hold only some of the vertices on the way to its entries, so a search finds all.
    void find_row(vertex source)
    {
        search_.run(
            ties_->arcs, source, [](const arc<Real>& /*nearest*/) { return true; },
            [&](const arc<Real>& /*nearest*/, const arc<Real>& a, Real length) {
                return length < search_.labels()[a.target] && length <= horizon;
            });
        judge_->search.start(source, search_.labels());
    }

    const builtin_algebra<Real>& algebra_;
    const tie_graph<Real>* ties_;
    precise_length<Real> limit_;
    buffer<arc<Real>> kept_;
    boost::scoped_ptr<tie_judge<Real>> judge_; ///< It is made when it is first needed.
    local_dijkstra<builtin_algebra<Real>> search_{algebra_};
};

}} // namespace boost_ext::detail

#endif
