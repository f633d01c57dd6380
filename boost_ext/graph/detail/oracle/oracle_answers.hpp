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
        : restorer_(*prepared, detail::all_vertices(0)), pairs_(prepared->solved)
    {
        prepared_.swap(prepared);
    }

    distance_type distance(vertex u, vertex v) const override
    {
        const vertex start = start_for(u, v);
        distance_type result;
        restore(start, v, pairs_.length(start, v), result);
        return result;
    }

    std::vector<std::size_t> path(vertex u, vertex v) const override
    {
        std::vector<std::size_t> vertices;
        distance_type ignored;
        const vertex start = start_for(u, v);
        if (restore(start, v, pairs_.path(start, v, vertices), ignored))
            vertices.front() = u;
        else
            vertices.clear();
        return vertices;
    }

    void table(const vertex_list& sources, const vertex_list& targets,
               row_writer write) const override
    {
        if (pairs_.is_sooner_by_pairs(sources, targets)) {
            const buffer<distance_type> row(targets.size());
            for (vertex i = sources.first; i < sources.last; ++i) {
                for (vertex j = 0; j < targets.size(); ++j)
                    row[j] = distance(sources[i], targets[j]);
                write(i, row.data());
            }
            return;
        }
        executor caller;
        monitor silent;
        hidden_edge_statistics unwanted;
        const auto write_row = [&](const found_row<Numbers, no_cost>& row) {
            write(row.position, row.distances);
        };
        const row_demands<Numbers, no_cost> demands{sources, targets, SIZE_MAX, write_row,
                                                    row_order::rising};
        detail::write_rows<0>(*prepared_, demands, [](const request<value>& /*is_solved*/) {},
                              {caller, silent, unwanted});
    }

private:
    vertex start_for(vertex u, vertex v) const
    {
        return u == v ? u : restorer_.terminals().start(u);
    }

    /// Returns false, with inf in `out`, if the pair counts as having no path.
    bool restore(vertex u, vertex v, const value& length, distance_type& out) const
    {
        const auto& algebra = restorer_.algebra();
        // A length stops at inf, so there only the graph can tell a long path from none.
        if (restorer_.may_overflow() && !algebra.less(length, algebra.inf) && pairs_.connects(u, v))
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
