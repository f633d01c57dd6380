// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_CENTRALITY_SUMMARIES_LEVEL_SUMMARIES_HPP
#define BOOST_EXT_GRAPH_DETAIL_CENTRALITY_SUMMARIES_LEVEL_SUMMARIES_HPP

#include <boost_ext/graph/detail/all_pairs/methods/bit_search.hpp>
#include <boost_ext/graph/detail/centrality/summaries/summary_worker.hpp>
#include <boost_ext/graph/detail/simd/summary_loops.hpp>
#include <boost_ext/graph/detail/support/lowest_bit.hpp>

#include <cstdint>

namespace boost_ext { namespace detail {

/// Finds the summaries in a graph whose arcs all have one length, by counting the vertices at which
/// each source arrives in each level of a `bit_search`.
class level_summaries : public summary_worker {
public:
    /// `in` has the job's arcs, turned round.
    level_summaries(const centrality_job& job, const compact_graph<double>& in,
                    instruction_set instructions)
        : summary_worker(job), count_(detail::loop_for<arrival_count_loop>(instructions))
    {
        search_.prepare(in, instructions);
    }

    /// Takes up to `source_bits::count` departures.
    void send(span<const departure> block)
    {
        const auto size = static_cast<vertex>(block.size());
        vertex sources[source_bits::count];
        for (vertex lane = 0; lane < size; ++lane)
            sources[lane] = block.first[lane].start;
        const double length = job_.graph.arcs[0].weight;
        const auto use = [&](std::size_t level, arrivals found, std::size_t count) {
            const double distance = length * static_cast<double>(level);
            if (level == 0) {
                for (vertex lane = 0; lane < size; ++lane)
                    search_.bar(lane, block.first[lane].home);
            } else if (job_.is_reversed) {
                add_each(block, found, count, distance);
            } else {
                std::uint32_t counts[source_bits::count] = {};
                count_(found, count, job_.sizes.data(), counts);
                for (vertex lane = 0; lane < size; ++lane)
                    own_summary(block.first[lane]) += detail::summary_of(distance, counts[lane]);
            }
        };
        search_.for_each_level({sources, 0, size}, 0, size, job_.limit.most_arcs(length), use);
    }

private:
    void add_each(span<const departure> block, arrivals found, std::size_t count, double distance)
    {
        for (std::size_t i = 0; i < count; ++i)
            for (std::size_t word = 0; 32 * word < block.size(); ++word)
                detail::for_each_bit(found.bits[i].word[word], [&](unsigned bit) {
                    add(block.first[32 * word + bit], found.vertices[i], distance);
                });
    }

    bit_search<double> search_;
    arrival_count_loop::signature* count_;
};

}} // namespace boost_ext::detail

#endif
