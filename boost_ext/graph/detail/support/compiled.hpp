// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_SUPPORT_COMPILED_HPP
#define BOOST_EXT_GRAPH_DETAIL_SUPPORT_COMPILED_HPP

#include <boost/config.hpp>
#include <boost/version.hpp>

#include <cstdint>
#include <type_traits>

namespace boost_ext { namespace detail {

// What the compiled library holds. Anything else is compiled where it is used, as without it.
//
// Each of the first macros names some templates for one type. The header that defines those
// declares them `extern` by `BOOST_EXT_GRAPH_DECLARE`, so that no header needs another's. Each
// source in src/ instantiates them all, for its share of the types.

// A program and the compiled library pass containers to each other, so they must agree on all that
// changes those. Each call refers to a function whose parameters name its settings, and the library
// defines it only for its own. A mismatch is then a linker's error that shows them.
template <bool IsDefined>
struct GLIBCXX_DEBUG {
};

template <bool IsDefined>
struct PORTABLE {
};

template <int Number>
struct boost_version {
};

struct build_settings {
#ifdef _GLIBCXX_DEBUG
    using debug = GLIBCXX_DEBUG<true>;
#else
    using debug = GLIBCXX_DEBUG<false>;
#endif
#ifdef BOOST_EXT_GRAPH_PORTABLE
    using portable = PORTABLE<true>;
#else
    using portable = PORTABLE<false>;
#endif
    using version = boost_version<BOOST_VERSION>;
};

void graph_compiled_must_be_built_with(build_settings::debug, build_settings::portable,
                                       build_settings::version);

/// It is inlined, since the linker would keep only one of the differing copies of a function.
BOOST_FORCEINLINE void check_build_settings()
{
#ifdef BOOST_EXT_GRAPH_COMPILED
    detail::graph_compiled_must_be_built_with({}, {}, {});
#endif
}

/// Whichever of `long` and `long long` is not `std::int64_t`. It has solvers of its own, since a
/// matrix of one type may not be written through another of the same width.
using other_long = std::conditional_t<std::is_same<std::int64_t, long>::value, long long, long>;
using other_unsigned_long = std::make_unsigned_t<other_long>;

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are types and keywords.
// clang-format off
#define BOOST_EXT_GRAPH_PLANNER(prefix, Algebra, T) \
    prefix void solve_graph(solved_graph<Algebra>&, const request<T>&, const context&); \
    prefix void query_rows(const solved_graph<Algebra>&, const request<T>&, row_sink<T>, \
                           const context&); \
    prefix void query_forwards(const solved_graph<Algebra>&, const request<T>&, row_sink<T>, \
                               const context&);

#define BOOST_EXT_GRAPH_SOLVERS(prefix, T) \
    BOOST_EXT_GRAPH_PLANNER(prefix, builtin_algebra<T>, T) \
    prefix void solve_by_paper(solved_graph<builtin_algebra<T>>&, sssp_ref<builtin_algebra<T>>, \
                               const request<T>&, const context&);

#define BOOST_EXT_GRAPH_TREE_READER(prefix, Algebra, T) \
    prefix void query_trees(const solved_graph<Algebra>&, const request<T>&, \
                               const compact_graph<no_cost>*, const tie_graph_for<T>*, \
                               tree_sink<T, no_cost>, const context&);

#define BOOST_EXT_GRAPH_TREES(prefix, T) BOOST_EXT_GRAPH_TREE_READER(prefix, builtin_algebra<T>, T)

#define BOOST_EXT_GRAPH_LISTS(prefix, T) \
    prefix void find_lists(solved_graph<builtin_algebra<T>>&, const list_request<T>&, not_given, \
                           list_sink<T>, const context&); \
    prefix void find_lists(solved_graph<builtin_algebra<T>>&, const list_request<T>&, \
                           sssp_ref<builtin_algebra<T>>, list_sink<T>, const context&);

#define BOOST_EXT_GRAPH_PAIRS(prefix, T) \
    prefix void solve_for_pairs(solved_graph<builtin_algebra<T>>&, std::size_t, const context&);

#define BOOST_EXT_GRAPH_ROWS(prefix, kind, W, D) \
    prefix bool find_rows<0>(weighted_graph<kind<W, D>>&, const kind<W, D>&, \
                             const row_demands<kind<W, D>, no_cost>&, const not_given&, \
                             const context&);

#define BOOST_EXT_GRAPH_ORACLE(prefix, kind, W, D) \
    prefix std::unique_ptr<const oracle_answers<D>> prepare_oracle( \
        weighted_graph<kind<W, D>>&, const kind<W, D>&, std::size_t, const context&);

#define BOOST_EXT_GRAPH_FLOWS(prefix) \
    prefix centrality_totals find_flows(weighted_graph<floating_numbers<double, double>>&, \
                                        const centrality_request&, const context&);

#define BOOST_EXT_GRAPH_SUMMARIES(prefix) \
    prefix buffer<distance_summary> find_summaries( \
        weighted_graph<floating_numbers<double, double>>&, const centrality_request&, \
        const context&);

#define BOOST_EXT_GRAPH_NOTHING(...)

// The shares. Each applies one macro to its types of length, and one to its kinds of numbers.
#define BOOST_EXT_GRAPH_INTEGERS(prefix, LENGTH, NUMBERS) \
    LENGTH(prefix, std::uint32_t) \
    LENGTH(prefix, std::uint64_t) \
    NUMBERS(prefix, integer_numbers, int, int) \
    NUMBERS(prefix, integer_numbers, std::int64_t, std::int64_t)

#define BOOST_EXT_GRAPH_DOUBLES(prefix, LENGTH, NUMBERS) \
    LENGTH(prefix, double) \
    NUMBERS(prefix, floating_numbers, double, double)

#define BOOST_EXT_GRAPH_RARER_TYPES(prefix, LENGTH, NUMBERS) \
    LENGTH(prefix, other_unsigned_long) \
    LENGTH(prefix, float) \
    NUMBERS(prefix, integer_numbers, unsigned, unsigned) \
    NUMBERS(prefix, integer_numbers, std::uint64_t, std::uint64_t) \
    NUMBERS(prefix, integer_numbers, other_long, other_long) \
    NUMBERS(prefix, integer_numbers, other_unsigned_long, other_unsigned_long) \
    NUMBERS(prefix, floating_numbers, float, float) \
    NUMBERS(prefix, floating_numbers, int, double)

#define BOOST_EXT_GRAPH_INSTANTIATE(SHARE) \
    SHARE(template, BOOST_EXT_GRAPH_SOLVERS, BOOST_EXT_GRAPH_NOTHING) \
    SHARE(template, BOOST_EXT_GRAPH_TREES, BOOST_EXT_GRAPH_ROWS) \
    SHARE(template, BOOST_EXT_GRAPH_LISTS, BOOST_EXT_GRAPH_NOTHING) \
    SHARE(template, BOOST_EXT_GRAPH_PAIRS, BOOST_EXT_GRAPH_ORACLE)

#ifdef BOOST_EXT_GRAPH_COMPILED
#define BOOST_EXT_GRAPH_DECLARE(LENGTH, NUMBERS) \
    BOOST_EXT_GRAPH_INTEGERS(extern template, LENGTH, NUMBERS) \
    BOOST_EXT_GRAPH_DOUBLES(extern template, LENGTH, NUMBERS) \
    BOOST_EXT_GRAPH_RARER_TYPES(extern template, LENGTH, NUMBERS)
#else
#define BOOST_EXT_GRAPH_DECLARE(LENGTH, NUMBERS)
#endif
// clang-format on
// NOLINTEND(bugprone-macro-parentheses)

}} // namespace boost_ext::detail

#endif
