// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_ORACLE_ORACLE_ANSWERS_HPP
#define BOOST_EXT_GRAPH_DETAIL_ORACLE_ORACLE_ANSWERS_HPP

#include <boost_ext/graph/detail/all_pairs/rows/write_rows.hpp>
#include <boost_ext/graph/detail/oracle/pair_finder.hpp>
#include <boost_ext/graph/detail/oracle/solve_for_pairs.hpp>

#include <cstddef>
#include <memory>
#include <type_traits>
#include <vector>

namespace boost_ext { namespace detail {

/// What a `distance_oracle` asks, without the type of lengths. The vertices have been checked.
template <class Distance>
class oracle_answers {
public:
    using row_writer = function_ref<void(vertex position, const Distance* cells)>;

    oracle_answers() = default;
    oracle_answers(const oracle_answers&) = delete;
    oracle_answers& operator=(const oracle_answers&) = delete;
    virtual ~oracle_answers() = default;

    virtual Distance distance(vertex u, vertex v) const = 0;
    virtual std::vector<std::size_t> path(vertex u, vertex v) const = 0;
    virtual void table(const vertex_list& sources, const vertex_list& targets,
                       row_writer write) const = 0;
};

/// A prepared graph, and the ways from its lengths to distances.
template <class Numbers, class Lengths>
class prepared_oracle final : public oracle_answers<typename Lengths::distance_type> {
    using value = typename Lengths::value_type;
    using distance_type = typename Lengths::distance_type;
    using row_writer = typename oracle_answers<distance_type>::row_writer;

public:
    /// Takes the graph over from `prepared`.
    explicit prepared_oracle(boost::scoped_ptr<prepared_graph<Lengths>>& prepared)
        : restorer_(*prepared, prepared->lengths, detail::all_vertices(0)), pairs_(prepared->solved)
    {
        prepared_.swap(prepared);
    }

    distance_type distance(vertex u, vertex v) const override { return find(u, v, nullptr); }

    std::vector<std::size_t> path(vertex u, vertex v) const override
    {
        std::vector<std::size_t> vertices;
        distance_type ignored;
        if (!restore(u, v, pairs_.path(u, v, vertices), ignored))
            vertices.clear();
        return vertices;
    }

    void table(const vertex_list& sources, const vertex_list& targets,
               row_writer write) const override
    {
        vertex_list rest = sources;
        rest.first = write_by_pairs(sources, targets, write);
        if (rest.size() == 0)
            return;

        executor caller;
        monitor silent;
        hidden_edge_statistics unwanted;
        const auto write_row = [&](const found_row<Numbers, no_cost>& row) {
            write(row.position, row.distances);
        };
        const row_demands<Numbers, no_cost> demands{rest, targets, SIZE_MAX, write_row,
                                                    row_order::rising};
        detail::write_rows<0>(*prepared_, demands, [](const request<value>& /*is_solved*/) {},
                              {caller, silent, unwanted});
    }

private:
    /// Adds what the pair has cost to `spent`, unless that is null.
    distance_type find(vertex u, vertex v, double* spent) const
    {
        // Even a pair that needs no search costs this much.
        constexpr double per_pair = 20;
        if (spent)
            *spent += per_pair;
        distance_type result;
        restore(u, v, pairs_.length(u, v, spent), result, spent);
        return result;
    }

    /// Writes the first rows of a table pair by pair, and returns the position of the next. Sweeps
    /// cost much before their first cell and little for each. So as the cost of the pairs grows, it
    /// checks now and then whether sweeps would finish sooner.
    vertex write_by_pairs(const vertex_list& sources, const vertex_list& targets,
                          row_writer write) const
    {
        const double sweeping = pairs_.sweeping_cost(sources, targets.size());
        const buffer<distance_type> row(targets.size());
        double spent = 0;
        double next_check = sweeping / 64;
        for (vertex i = sources.first; i < sources.last; ++i) {
            for (vertex j = 0; j < targets.size(); ++j) {
                if (spent > next_check) {
                    if (rest_costs_more({sources.chosen, i, sources.last}, targets, j, sweeping))
                        return i;
                    next_check = 4 * spent;
                }
                row[j] = find(sources[i], targets[j], &spent);
            }
            write(i, row.data());
        }
        return sources.last;
    }

    /// Whether the pairs of a table, after the first few that are `done`, would cost more than
    /// `limit`. The first row may be unlike the others, so it tries pairs from all over the table.
    bool rest_costs_more(const vertex_list& sources, const vertex_list& targets, vertex done,
                         double limit) const
    {
        constexpr double most_samples = 8;
        const double rest = 1.0 * sources.size() * targets.size() - done;
        const auto samples = static_cast<vertex>((std::min)(rest / most_samples, most_samples));
        double spent = 0;
        for (vertex i = 0; i < samples && spent * rest <= limit * samples; ++i)
            find(sources[sources.first + detail::spread(i, samples, sources.size())],
                 targets[detail::spread(i * 3 % samples, samples, targets.size())], &spent);
        return spent * rest > limit * samples;
    }

    /// Returns false, with inf in `out`, if the pair counts as having no path.
    bool restore(vertex u, vertex v, const value& length, distance_type& out,
                 double* spent = nullptr) const
    {
        const auto& algebra = restorer_.algebra();
        // A length stops at inf, so there only the graph can tell a long path from none.
        if (restorer_.may_overflow() && !algebra.less(length, algebra.inf) &&
            pairs_.connects(u, v, spent))
            restorer_.report_overflow(u, v);
        return restorer_.restore(u, v, length, out);
    }

    boost::scoped_ptr<prepared_graph<Lengths>> prepared_;
    row_restorer<Lengths> restorer_;
    pair_finder<typename Lengths::algebra_type> pairs_;
};

/// Prepares `input`, whose arcs it takes, for single pairs. Returns null, and leaves the cycle in
/// `input`, if there is a negative one.
template <class Numbers>
std::unique_ptr<const oracle_answers<typename Numbers::distance_type>>
prepare_oracle(weighted_graph<Numbers>& input, const Numbers& numbers, std::size_t core_bytes,
               const context& run)
{
    std::unique_ptr<const oracle_answers<typename Numbers::distance_type>> answers;
    const vertex_list all = detail::all_vertices(input.graph.size());
    detail::prepare<length_needs<true, true, false>>(
        input, numbers, all, all, not_given(), run, [&](auto& prepared) {
            detail::solve_for_pairs(prepared->solved, core_bytes, run);
            answers.reset(
                new prepared_oracle<Numbers, std::decay_t<decltype(prepared->lengths)>>(prepared));
        });
    return answers;
}

BOOST_EXT_GRAPH_DECLARE(BOOST_EXT_GRAPH_PAIRS, BOOST_EXT_GRAPH_ORACLE)

}} // namespace boost_ext::detail

#endif
