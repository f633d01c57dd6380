// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_WEIGHTS_CHOOSE_LENGTHS_HPP
#define BOOST_EXT_GRAPH_DETAIL_WEIGHTS_CHOOSE_LENGTHS_HPP

// `choose_lengths<Needs>(input, numbers, use)` calls `use(lengths)` once, with the fastest
// lengths class that keeps the contract for this graph. It takes the first rule that applies.
//
// For an integer distance type:
//
// 1. If `Needs::may_narrow`, and every length stays below 2^31, `integer_lengths` of 32 bits.
// 2. Otherwise `integer_lengths` as wide as the stored weights.
//
// For a floating-point distance type, where `real` is the common type of weights and distances:
//
// 1. If a potential is below the range of the distance type, or reweighted whole numbers may lose
//    digits in both `double` and `real`, `wide_lengths`. With a named psi this is an error instead.
// 2. If ties must be found, `tied_lengths` of `real`, but at least of `double`.
// 3. If `real` is `float` and its rounding would show, `floating_lengths` of `double`. It shows if
//    the graph is reweighted, or if whole numbers may lose digits.
// 4. Otherwise `floating_lengths` of `real`.
//
// For the user's own type or operations there is only `custom_lengths`.

#include <boost_ext/graph/detail/support/compile_time.hpp>
#include <boost_ext/graph/detail/support/errors.hpp>
#include <boost_ext/graph/detail/weights/custom_numbers.hpp>
#include <boost_ext/graph/detail/weights/floating_lengths.hpp>
#include <boost_ext/graph/detail/weights/integer_lengths.hpp>
#include <boost_ext/graph/detail/weights/tied_lengths.hpp>
#include <boost_ext/graph/detail/weights/weight_survey.hpp>

#include <cstdint>
#include <type_traits>

namespace boost_ext { namespace detail {

/// What is known of a call at compile time. Each lengths class that a call might choose compiles
/// the inner stages once more, so these flags rule out the classes that it cannot need.
template <bool MayNarrow, bool MayBeNegative, bool FindsTies, bool HasNamedPsi = false,
          bool StopsAtInf = false>
struct length_needs {
    /// Whether lengths may be 32-bit integers although the distances are wider integers.
    static constexpr bool may_narrow = MayNarrow;
    /// Whether the call accepts negative weights.
    static constexpr bool may_be_negative = MayBeNegative;
    /// Whether the call asks which paths tie with a shortest one, or with a limit.
    static constexpr bool finds_ties = FindsTies;
    /// Whether the user gave a psi, which cannot be expected to compile with `wide_real`.
    static constexpr bool has_named_psi = HasNamedPsi;
    /// Whether the call wants only distances, so that the lengths may `stop_at_inf`.
    static constexpr bool stops_at_inf = StopsAtInf;
};

/// Calls `use(Lengths(args...))` if `condition()` holds, and returns whether it did. Unless
/// `Possible`, that call is not even compiled.
template <bool Possible, class Lengths, class Condition, class Use, class... Args>
std::enable_if_t<Possible, bool> use_if(const Condition& condition, const Use& use,
                                        const Args&... args)
{
    if (!condition())
        return false;
    use(Lengths(args...));
    return true;
}

template <bool Possible, class Lengths, class... Args>
std::enable_if_t<!Possible, bool> use_if(const Args&... /*args*/)
{
    return false;
}

template <class Needs, class Weight, class Distance, class Use>
void choose_lengths(const weighted_graph<integer_numbers<Weight, Distance>>& input,
                    const integer_numbers<Weight, Distance>& numbers, const Use& use)
{
    using value = typename integer_numbers<Weight, Distance>::value_type;
    using in_32_bits = integer_lengths<Distance, std::uint32_t>;
    const weight_survey<integer_numbers<Weight, Distance>> survey(input);
    if (!detail::use_if<(Needs::may_narrow && sizeof(value) > 4), in_32_bits>(
            [&] { return survey.stays_below(INT32_MAX); }, use, numbers.inf, survey))
        use(integer_lengths<Distance, value>(numbers.inf, survey));
}

template <class Needs, class Weight, class Distance, class Use>
void choose_lengths(const weighted_graph<floating_numbers<Weight, Distance>>& input,
                    const floating_numbers<Weight, Distance>& numbers, const Use& use)
{
    using real = std::common_type_t<Weight, Distance>;
    using wider = std::common_type_t<real, double>;
    const weight_survey<floating_numbers<Weight, Distance>> survey(input);

    const auto outgrows_wider = [&] {
        return survey.depth() > (std::numeric_limits<Distance>::max)() ||
               (survey.is_whole() && survey.is_reweighted() &&
                !survey.short_paths_stay_below(detail::whole_limit<wider>()));
    };
    const auto outgrows_real = [&] {
        return survey.is_reweighted() ||
               (survey.is_whole() && !survey.stays_below(detail::whole_limit<real>()));
    };
    if (Needs::has_named_psi && outgrows_wider())
        detail::fail<std::overflow_error>(
            "sssp_algorithm cannot run: reweighted for the negative weights, the lengths would not "
            "be exact in any built-in floating-point type; leave the parameter out, or use integer "
            "weights");
    if (detail::use_if<(Needs::may_be_negative && !Needs::has_named_psi), wide_lengths<Distance>>(
            outgrows_wider, use, numbers.inf, survey))
        return;
    detail::static_if<Needs::finds_ties>(
        [&](const auto& take) { detail::use_tied_lengths<wider>(input, numbers, survey, take); },
        [&](const auto& take) {
            if (!detail::use_if<!std::is_same<real, wider>::value,
                                floating_lengths<Distance, wider>>(outgrows_real, take, numbers.inf,
                                                                   survey))
                take(floating_lengths<Distance, real>(numbers.inf, survey));
        },
        use);
}

template <class Needs, class... Types, class Use>
void choose_lengths(const weighted_graph<custom_numbers<Types...>>& input,
                    const custom_numbers<Types...>& numbers, const Use& use)
{
    use(custom_lengths<custom_numbers<Types...>>(numbers, !input.potentials.empty()));
}

}} // namespace boost_ext::detail

#endif
