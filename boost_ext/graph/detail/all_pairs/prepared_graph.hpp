// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_ALL_PAIRS_PREPARED_GRAPH_HPP
#define BOOST_EXT_GRAPH_DETAIL_ALL_PAIRS_PREPARED_GRAPH_HPP

#include <boost_ext/graph/detail/all_pairs/solve_by_paper.hpp>
#include <boost_ext/graph/detail/simd/costed_loops.hpp>
#include <boost_ext/graph/detail/support/compiled.hpp>
#include <boost_ext/graph/detail/weights/choose_lengths.hpp>
#include <boost_ext/graph/detail/weights/costed_lengths.hpp>
#include <boost_ext/graph/detail/weights/potentials.hpp>

#include <boost/smart_ptr/scoped_ptr.hpp>

namespace boost_ext { namespace detail {

/// All that a call works out before its first row, list or pair: the graph in lengths, with its
/// potentials, and then its hierarchy and solved core. Every entry point holds one.
template <class Lengths>
struct prepared_graph {
    using value = typename Lengths::value_type;

    /// Takes the arcs of `input`, whose potentials have been found, and turns their weights into
    /// lengths, by Johnson's reweighting if there are any. It is not solved yet, since that depends
    /// on the query.
    template <class Numbers>
    prepared_graph(weighted_graph<Numbers>& input, const Lengths& chosen, const context& run)
        : lengths(chosen), terminals(input.terminals), heaviest(chosen.length(input.heaviest)),
          solved(reweight(input), input.is_symmetric,
                 {chosen.algebra, detail::widest_instructions(run)})
    {
    }

    const Lengths lengths;
    const terminal_set terminals;
    compact_graph<value> graph;
    value heaviest;
    /// The potentials, in a type that suits the lengths, or none if the graph was not reweighted.
    buffer<typename Lengths::shift_type> shifts;
    solved_graph<typename Lengths::algebra_type> solved;

private:
    template <class Numbers>
    compact_graph<value>& reweight(weighted_graph<Numbers>& input)
    {
        auto* const shift = shifts.at_least(input.potentials.size());
        for (std::size_t v = 0; v < input.potentials.size(); ++v)
            shift[v] = lengths.shift(input.potentials[v]);
        detail::convert_arcs(input.graph, graph, [&](vertex u, const auto& a) -> value {
            if (!shift)
                return lengths.length(a.weight);
            const value length = lengths.reduce(a.weight, shift[u], shift[a.target]);
            heaviest = lengths.algebra.less(heaviest, length) ? length : heaviest;
            return length;
        });
        // An arc may be longer than a user's inf at which the lengths stop.
        if (lengths.is_final && lengths.algebra.less(lengths.algebra.inf, heaviest))
            for (arc<value>& a : graph.arcs)
                a.weight = detail::shorter(lengths.algebra, a.weight, lengths.algebra.inf);
        lengths.add_costs(graph);
        return graph;
    }
};

/// Finds the potentials of `input`, chooses its lengths, and calls `use` with a `scoped_ptr`
/// to the `prepared_graph`. Returns false, and leaves the cycle in `input`, if there is a negative
/// one.
///
/// Only the distances from `sources` to `targets` have to fit their type. `costs` points to the
/// steps that the lengths should carry if they can, or is `not_given`.
template <class Needs, class Numbers, class Costs, class Use>
bool prepare(weighted_graph<Numbers>& input, const Numbers& numbers, const vertex_list& sources,
             const vertex_list& targets, Costs costs, const context& run, Use use)
{
    if (!detail::find_potentials(input, numbers, sources, targets, run.progress))
        return false;
    const auto with_lengths = [&](auto lengths) {
        if (Needs::stops_at_inf && input.potentials.empty())
            lengths.stop_at_inf();
        using prepared = prepared_graph<decltype(lengths)>;
        boost::scoped_ptr<prepared> graph(new prepared(input, lengths, run));
        use(graph);
    };
    detail::choose_lengths<Needs>(input, numbers, [&](const auto& lengths) {
        if (!detail::use_costed_lengths(input, lengths, costs, with_lengths))
            with_lengths(lengths);
    });
    return true;
}

BOOST_EXT_GRAPH_DECLARE(BOOST_EXT_GRAPH_SOLVERS, BOOST_EXT_GRAPH_NOTHING)

}} // namespace boost_ext::detail

#endif
