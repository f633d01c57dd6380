// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef APSP_PAIRS_HPP
#define APSP_PAIRS_HPP

#include "job.hpp"

#include <boost_ext/graph/distance_oracle.hpp>

namespace apsp {

/// Each two of the `ends` are a pair.
template <class Weight>
void print_pairs(job<Weight>& j, const vertex_list& ends)
try {
    const size_t count = ends.size() / 2;
    // Storing a core repays only many pairs. A pair saves about as long as filling this much.
    constexpr size_t bytes_per_pair = 128 << 10;
    const size_t core_bytes =
        std::min({j.chosen.reading.memory / 4, size_t{256} << 20, count * bytes_per_pair});
    j.report << "pairs     " << count << '\n';
    vector<Weight> distances;
    j.run(j.finding_cycles().core_memory(core_bytes), [&](const auto& params) {
        const boost_ext::distance_oracle<Weight> oracle(j.net.graph, params);
        for (size_t i = 0; i < count; ++i)
            distances.push_back(oracle[ends[2 * i]][ends[2 * i + 1]]);
    });
    std::cout << "from,to,distance\n";
    for (size_t i = 0; i < count; ++i)
        std::cout << j.csv_name(ends[2 * i]) << ',' << j.csv_name(ends[2 * i + 1]) << ','
                  << distance_text(distances[i]) << '\n';
} catch (const boost_ext::negative_cycle_error&) {
    // The oracle has put the cycle in the job.
}

} // namespace apsp

#endif
