// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_ALL_PAIRS_METHODS_BREADTH_FIRST_HPP
#define BOOST_EXT_GRAPH_DETAIL_ALL_PAIRS_METHODS_BREADTH_FIRST_HPP

#include <boost_ext/graph/detail/all_pairs/methods/bit_search.hpp>
#include <boost_ext/graph/detail/all_pairs/methods/per_source.hpp>
#include <boost_ext/graph/detail/hierarchy/measure.hpp>
#include <boost_ext/graph/detail/support/compile_time.hpp>

#include <cmath>

namespace boost_ext { namespace detail {

/// An entire graph whose arcs all have the same length. It gives rows by `bit_search`, and is an
/// ordinary `per_source_core` for anything else.
template <class Algebra>
class breadth_first_core final : public per_source_core<Algebra> {
    using value = typename Algebra::value_type;

public:
    breadth_first_core(const compact_graph<value>& g, bool symmetric, const kernels<Algebra>& ops)
        : per_source_core<Algebra>(g, ops), out_(g),
          reversed_(symmetric ? compact_graph<value>() : detail::reversed(g)),
          in_(symmetric ? g : reversed_), inf_(ops.inf), instructions_(ops.instructions())
    {
    }

    void give_rows(const request<value>& wanted, row_sink<value> sink,
                   const context& run) const override
    {
        const value weight = out_.arcs.empty() ? 0 : out_.arcs[0].weight;
        // As with every method, a path whose length would reach inf is not found.
        const auto size = static_cast<value>(out_.size());
        const value longest = std::is_integral<value>::value ? inf_ - 1 : inf_;
        const auto deepest =
            static_cast<std::size_t>(weight <= 1 ? size : (std::min)(size, longest / weight));
        const vertex_list& sources = wanted.sources;
        const buffer<bit_search<value>> searches(run.threads.size());
        for (bit_search<value>& search : searches)
            search.prepare(in_, instructions_);

        const auto compute = [&](std::size_t batch, unsigned space) {
            const auto first = static_cast<vertex>(sources.first + batch * source_bits::count);
            const vertex count = (std::min)(sources.last - first, vertex{source_bits::count});
            searches[space].search(sources, first, first + count, deepest);
        };
        const auto hand_over = [&](unsigned space) {
            bit_search<value>& found = searches[space];
            for (vertex position = found.first(); position < found.last(); ++position) {
                value* const row = wanted.lent.place_for(position, found.scratch_row());
                found.write_row(position, weight, inf_, row);
                sink(position, row, space);
            }
        };
        detail::in_batches(detail::divide_up(sources.size(), source_bits::count),
                           run.threads.size(), wanted.order == row_order::any, compute, hand_over,
                           run);
    }

private:
    const compact_graph<value>& out_;
    compact_graph<value> reversed_;
    const compact_graph<value>& in_;
    value inf_;
    instruction_set instructions_;
};

/// For equal weights, if the graph has few levels.
template <>
struct method<core_solver::breadth_first> {
    static bool serves(const graph_facts& facts) { return facts.has_equal_lengths; }

    /// The cost without the rows.
    static double searching(const graph_facts& facts)
    {
        // These are in strips. With sources all over the graph, most arcs are read at every level.
        constexpr double per_arc = 0.7;
        constexpr double per_vertex = 6;
        const double search = facts.levels * (facts.arcs * per_arc + facts.size * per_vertex);
        return std::ceil(facts.sources / source_bits::count) * search * cost::far_strip(facts) +
               cost::copies(facts.is_symmetric ? 0 : facts.arcs);
    }

    static double cost(const graph_facts& facts)
    {
        constexpr double per_strip_of_a_row = 9; // It is put together from several planes.
        return searching(facts) + facts.sources * facts.size / facts.lanes * per_strip_of_a_row *
                                      cost::far_strip(facts);
    }

    template <class Algebra>
    static core_pointer<Algebra> solve(core_job<Algebra>& job)
    {
        // Other lengths are never found to be equal, so the kernels need not compile for them.
        return detail::static_if<can_count_hops<Algebra>>(
            [](auto& j) {
                using core = breadth_first_core<typename std::decay_t<decltype(j)>::algebra>;
                return core_pointer<Algebra>(new core(j.graph, j.facts.is_symmetric, j.ops));
            },
            [](auto& /*j*/) { return core_pointer<Algebra>(); }, job);
    }
};

}} // namespace boost_ext::detail

#endif
