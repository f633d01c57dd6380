// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_SIMD_SUMMARY_LOOPS_HPP
#define BOOST_EXT_GRAPH_DETAIL_SIMD_SUMMARY_LOOPS_HPP

#include <boost_ext/graph/detail/simd/bit_loops.hpp>
#include <boost_ext/graph/detail/simd/flow_packs.hpp>

#include <algorithm>
#include <cfloat>
#include <cstdint>
#include <cstring>

namespace boost_ext { namespace detail {

// The vector loops that reduce distances to summaries.

/// The summaries of one strip of sources so far.
struct lane_sums {
    double reached[lanes<double>];
    double sum[lanes<double>];
    double inverse_sum[lanes<double>];
    double maximum[lanes<double>];
};

/// Adds the distances below `bound` in some `frames` of the `strips` to the sums.
///
/// A division takes longer than all the rest, so four inverses are added as fractions, and share
/// one. The product of their distances must then fit a `double`.
struct summary_loop {
    using signature = void(const double* strips, span<const vertex> frames, double bound,
                           lane_sums& sums);

    /// The inverses are right if no distance above zero lies outside this range.
    static constexpr double least = 1e-75;
    static constexpr double greatest = 1e49;

    template <std::size_t Bytes>
    static BOOST_FORCEINLINE void run(const double* strips, span<const vertex> frames, double bound,
                                      lane_sums& sums)
    {
        using packs = flow_packs<Bytes>;
        double none[lanes<double>];
        std::fill_n(none, lanes<double>, DBL_MAX);
        double plain = 0;
        for (std::size_t first = 0; first < frames.size(); first += 4) {
            const double* four[4];
            BOOST_EXT_GRAPH_UNROLL
            for (std::size_t j = 0; j < 4; ++j)
                four[j] = first + j < frames.size()
                              ? strips + std::size_t{frames.first[first + j]} * lanes<double>
                              : none;
            if (BOOST_LIKELY(add_plain<packs>(four, (std::min)(bound, +greatest), sums)))
                plain += 4;
            else
                add_any<packs>(four, bound, sums);
        }
        for (double& reached : sums.reached)
            reached += plain;
    }

private:
    /// Adds four strips, and returns true, if all their cells lie between zero and the `bound`. It
    /// leaves the count to the caller.
    template <class Packs>
    static BOOST_FORCEINLINE bool add_plain(const double* const* four, double bound,
                                            lane_sums& sums)
    {
        using pack = typename Packs::pack;
        pack highest[Packs::count];
        pack d[4];
        pack all = {};
        pack lowest = pack{} + 1;
        BOOST_EXT_GRAPH_UNROLL
        for (std::size_t i = 0; i < Packs::count; ++i) {
            load(d, four, i * Packs::width);
            highest[i] = d[0];
            BOOST_EXT_GRAPH_UNROLL
            for (std::size_t j = 0; j < 4; ++j) {
                if (j != 0)
                    highest[i] = highest[i] > d[j] ? highest[i] : d[j];
                lowest = lowest < d[j] ? lowest : d[j];
            }
            all = all > highest[i] ? all : highest[i];
        }
        if (detail::has_bits((all >= bound) | (lowest <= 0)))
            return false;
        BOOST_EXT_GRAPH_UNROLL
        for (std::size_t i = 0; i < Packs::count; ++i) {
            load(d, four, i * Packs::width);
            add(sums, i * Packs::width, (d[0] + d[1]) + (d[2] + d[3]), highest[i], d);
        }
        return true;
    }

    /// Does the same for any cells.
    template <class Packs>
    static BOOST_FORCEINLINE void add_any(const double* const* four, double bound, lane_sums& sums)
    {
        using pack = typename Packs::pack;
        // This stands in for a distance that has no inverse. Its own is lost beside any other.
        const pack ceiling = pack{} + 1 / least;
        const pack ones = pack{} + 1;
        BOOST_EXT_GRAPH_UNROLL
        for (std::size_t lane = 0; lane < lanes<double>; lane += Packs::width) {
            pack reached;
            std::memcpy(&reached, sums.reached + lane, sizeof reached);
            pack sum = {};
            pack highest = {};
            pack d[4];
            load(d, four, lane);
            BOOST_EXT_GRAPH_UNROLL
            for (std::size_t j = 0; j < 4; ++j) {
                reached += d[j] < bound ? ones : pack{};
                d[j] = d[j] < bound ? d[j] : pack{};
                sum += d[j];
                highest = highest > d[j] ? highest : d[j];
                d[j] = d[j] > 0 ? d[j] : ceiling;
                d[j] = d[j] < ceiling ? d[j] : ceiling;
            }
            std::memcpy(sums.reached + lane, &reached, sizeof reached);
            add(sums, lane, sum, highest, d);
        }
    }

    template <class Pack>
    static BOOST_FORCEINLINE void load(Pack* d, const double* const* four, std::size_t lane)
    {
        BOOST_EXT_GRAPH_UNROLL
        for (std::size_t j = 0; j < 4; ++j)
            std::memcpy(&d[j], four[j] + lane, sizeof(Pack));
    }

    /// Adds to one pack of the sums. `d` has the four distances to invert.
    template <class Pack>
    static BOOST_FORCEINLINE void add(lane_sums& sums, std::size_t lane, const Pack& sum,
                                      const Pack& highest, const Pack* d)
    {
        const Pack front = d[0] * d[1];
        const Pack back = d[2] * d[3];
        Pack cells[3];
        std::memcpy(&cells[0], sums.sum + lane, sizeof sum);
        std::memcpy(&cells[1], sums.inverse_sum + lane, sizeof sum);
        std::memcpy(&cells[2], sums.maximum + lane, sizeof sum);
        cells[0] += sum;
        cells[1] += ((d[0] + d[1]) * back + (d[2] + d[3]) * front) / (front * back);
        cells[2] = cells[2] > highest ? cells[2] : highest;
        std::memcpy(sums.sum + lane, &cells[0], sizeof sum);
        std::memcpy(sums.inverse_sum + lane, &cells[1], sizeof sum);
        std::memcpy(sums.maximum + lane, &cells[2], sizeof sum);
    }
};

/// Adds to the count of each source the `sizes` of the vertices at which it has just arrived.
///
/// Adding `bits >> k & 0x01010101` to a word counts four of its sources at once, each in a byte.
struct arrival_count_loop {
    using signature = void(arrivals found, std::size_t count, const double* sizes,
                           std::uint32_t* counts);

    template <std::size_t Bytes>
    static BOOST_FORCEINLINE void run(arrivals found, std::size_t count, const double* sizes,
                                      std::uint32_t* counts)
    {
        using registers = bit_registers<Bytes>;
        registers bytes[8] = {};
        unsigned added = 0;
        for (std::size_t i = 0; i < count; ++i) {
            registers bits;
            bits.load(found.bits[i]);
            for (auto times = static_cast<vertex>(sizes[found.vertices[i]]); times != 0; --times) {
                BOOST_EXT_GRAPH_UNROLL
                for (std::size_t cell = 0; cell < 8 * registers::packs; ++cell)
                    bytes[cell % 8].part[cell / 8] += bits.part[cell / 8] >> cell % 8 & 0x01010101U;
                if (++added % 255 == 0)
                    empty_into(counts, bytes);
            }
        }
        empty_into(counts, bytes);
    }

private:
    template <class Registers>
    static BOOST_FORCEINLINE void empty_into(std::uint32_t* counts, Registers* bytes)
    {
        BOOST_EXT_GRAPH_UNROLL
        for (unsigned k = 0; k < 8; ++k) {
            source_bits own;
            bytes[k].store(own);
            bytes[k] = {};
            add_bytes(own, counts + k);
        }
    }

    BOOST_NOINLINE static void add_bytes(const source_bits& bytes, std::uint32_t* counts)
    {
        for (std::size_t byte = 0; byte < 4 * source_bits::words; ++byte)
            counts[8 * byte] += bytes.word[byte / 4] >> 8 * (byte % 4) & 0xFFU;
    }
};

}} // namespace boost_ext::detail

#endif
