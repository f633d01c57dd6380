// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_SIMD_RESTORE_LOOP_HPP
#define BOOST_EXT_GRAPH_DETAIL_SIMD_RESTORE_LOOP_HPP

#include <boost_ext/graph/detail/simd/vector_loops.hpp>

#include <boost/mp11/utility.hpp>

#include <cstdint>
#include <cstring>
#include <limits>
#include <type_traits>

namespace boost_ext { namespace detail {

/// Turns a row of lengths into distances, without checks, so `Lengths::all_fit` must hold. `shifts`
/// has the shift of each column and `own_shift` that of the row's source; `shifts` is null if the
/// graph is not reweighted. `cells` may be the same memory as `row`.
template <class Lengths>
struct restore_loop {
    using value = typename Lengths::value_type;
    using distance = typename Lengths::distance_type;
    using signature = void(const Lengths& lengths, const value* row, const value* shifts,
                           value own_shift, distance* cells, std::size_t size);

    template <std::size_t Bytes>
    static BOOST_FORCEINLINE void run(const Lengths& shared, const value* row, const value* shifts,
                                      value own_shift, distance* cells, std::size_t size)
    {
        // The compiler knows that writing to `cells` cannot change a local copy.
        const Lengths lengths = shared;
        value piece[step];
        distance restored[step];
        std::size_t first = 0;
        for (; first + step <= size; first += step) {
            if (first + ahead + step <= size) {
                detail::prefetch(cells + first + ahead, sizeof restored);
                detail::prefetch(row + first + ahead, sizeof piece);
            }
            std::memcpy(piece, row + first, sizeof piece);
            // Loops of a fixed length between local arrays are vectorised even at -O2.
            if (shifts)
                for (std::size_t i = 0; i < step; ++i)
                    restored[i] = restore(lengths, piece[i], shifts[first + i] - own_shift);
            else
                for (std::size_t i = 0; i < step; ++i)
                    restored[i] = restore(lengths, piece[i], value());
            std::memcpy(cells + first, restored, sizeof restored);
        }
        for (std::size_t i = first; i < size; ++i)
            cells[i] = restore(lengths, row[i], shifts ? value(shifts[i] - own_shift) : value());
    }

private:
    static constexpr std::size_t step = 32;
    static constexpr std::size_t ahead = 2048 / sizeof(distance);

    using bits = boost::mp11::mp_if_c<
        sizeof(distance) == 1, std::uint8_t,
        boost::mp11::mp_if_c<sizeof(distance) == 2, std::uint16_t, lane_vertex<distance>>>;

    /// Restores one cell. It chooses between the distance and inf with a bit mask, because a branch
    /// around floating-point arithmetic would keep the loop from being vectorised.
    static BOOST_FORCEINLINE distance restore(const Lengths& lengths, value length, value shift)
    {
        // Converting inf to a narrower type would raise FE_OVERFLOW.
        constexpr bool narrows =
            std::is_floating_point<value>::value && sizeof(distance) < sizeof(value);
        const auto most = static_cast<value>(
            (std::numeric_limits<std::conditional_t<narrows, distance, value>>::max)());
        const value shifted = length + shift;
        const distance finite = lengths.unchecked(narrows && most < shifted ? most : shifted);
        bits found;
        bits none;
        std::memcpy(&found, &finite, sizeof found);
        std::memcpy(&none, &lengths.inf.value, sizeof none);
        const auto mask = static_cast<bits>(bits(0) - bits(length < lengths.algebra.inf));
        const auto chosen = static_cast<bits>((found & mask) | (none & ~mask));
        distance result;
        std::memcpy(&result, &chosen, sizeof result);
        return result;
    }
};

}} // namespace boost_ext::detail

#endif
