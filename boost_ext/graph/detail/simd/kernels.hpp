// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_SIMD_KERNELS_HPP
#define BOOST_EXT_GRAPH_DETAIL_SIMD_KERNELS_HPP

#include <boost_ext/graph/detail/simd/dispatch.hpp>
#include <boost_ext/graph/detail/weights/algebra.hpp>

#include <algorithm>

namespace boost_ext { namespace detail {

/// Gives one of the operations of `vector_loops`, which its arguments select, the form that
/// `dispatch` takes.
template <class Value, bool Saturate>
struct operation_loop {
    template <std::size_t Bytes>
    using loops = vector_loops<Value, Bytes, Saturate>;

    template <std::size_t Bytes>
    static BOOST_FORCEINLINE void run(Value* row, const Value* fill, span<const term<Value>> terms,
                                      std::size_t first, std::size_t last)
    {
        loops<Bytes>::merge_rows(row, fill, terms, first, last);
    }

    template <std::size_t Bytes>
    static BOOST_FORCEINLINE bool run(Value* strip, const Value* start, const Value* strips,
                                      span<const arc<Value>> arcs)
    {
        return loops<Bytes>::pull(strip, start, strips, arcs);
    }
};

/// An algebra together with the operations on rows and strips from which the methods and the
/// queries are built. This general form works with any algebra, one cell at a time, and
/// defines what the operations mean.
template <class Algebra, bool Vectorised = Algebra::vectorised>
class kernels : public Algebra {
    using value = typename Algebra::value_type;

public:
    kernels(const Algebra& algebra, instruction_set /*widest*/) : Algebra(algebra) {}

    instruction_set instructions() const { return instruction_set::portable; }

    /// Sets `row[i] = min(row[i], t.weight + t.row[i])` for each of the `terms`, in the columns
    /// [first, last). If `fill` is not null, it points to a strip of equal cells, and the row
    /// starts from that value without being read.
    void merge_rows(value* row, const value* fill, span<const term<value>> terms, std::size_t first,
                    std::size_t last) const
    {
        if (fill)
            std::fill(row + first, row + last, *fill);
        for (const term<value>& t : terms)
            for (std::size_t i = first; i < last; ++i)
                row[i] = detail::shorter(*this, row[i], this->plus(t.weight, t.row[i]));
    }

    /// Sets `strip` to the minimum of `start` and, for each arc, the strip of its target plus its
    /// length. Returns whether the result differs from `start`, which may be `strip` itself.
    bool pull(value* strip, const value* start, const value* strips,
              span<const arc<value>> arcs) const
    {
        bool changed = false;
        for (std::size_t lane = 0; lane < lanes<value>; ++lane) {
            value best = start[lane];
            for (const arc<value>& a : arcs)
                best = detail::shorter(
                    *this, best,
                    this->plus(strips[std::size_t{a.target} * lanes<value> + lane], a.weight));
            changed = changed || this->less(best, start[lane]);
            strip[lane] = best;
        }
        return changed;
    }
};

/// The same operations for built-in lengths, as pointers to the vector loops of the widest usable
/// instruction set.
template <class Algebra>
class kernels<Algebra, true> : public Algebra {
    using value = typename Algebra::value_type;
    using merge_rows_function = void(value*, const value*, span<const term<value>>, std::size_t,
                                     std::size_t);
    using pull_function = bool(value*, const value*, const value*, span<const arc<value>>);

    static instruction_set usable(const Algebra& algebra, instruction_set widest)
    {
        return algebra.sums_can_wrap() || widest < narrowest_instruction_set
                   ? narrowest_instruction_set
                   : (std::min)(widest, detail::best_instruction_set());
    }

    instruction_set instructions_;

public:
    kernels(const Algebra& algebra, instruction_set widest)
        : Algebra(algebra), instructions_(usable(algebra, widest)),
          merge_rows(
              detail::select_loop<operation_loop, merge_rows_function>(algebra, instructions_)),
          pull(detail::select_loop<operation_loop, pull_function>(algebra, instructions_))
    {
    }

    instruction_set instructions() const { return instructions_; }

    merge_rows_function* merge_rows;
    pull_function* pull;
};

/// `merge_rows` with one term, for the first `size` cells.
template <class Algebra, class Value>
void relax_row(const kernels<Algebra>& ops, Value* row, const term<Value> via, std::size_t size)
{
    ops.merge_rows(row, nullptr, {&via, &via + 1}, 0, size);
}

}} // namespace boost_ext::detail

#endif
