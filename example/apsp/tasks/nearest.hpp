// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef APSP_NEAREST_HPP
#define APSP_NEAREST_HPP

#include "job.hpp"

#include <boost_ext/graph/sorted_all_pairs_shortest.hpp>

namespace apsp {

template <class Weight>
void write_nearest(job<Weight>& j, std::ostream& out)
{
    const vertex_list sources = j.distinct(j.sources);
    const size_t longest = std::min(*j.chosen.nearest, j.targets.size());
    // Under a limit, the lists may be far shorter than that.
    if (!j.chosen.within && 48.0 * sources.size() * longest > j.chosen.reading.memory)
        reject(0, "the lists of --nearest would not fit this machine's memory");
    vector<vector<std::pair<network::vertex, Weight>>> lists(sources.size());
    with_sssp(j.chosen.psi, j.chosen_pairs().nearest_count(longest), [&](const auto& own) {
        j.run(own, [&](const auto& params) {
            boost_ext::sorted_all_pairs_shortest_paths(j.net.graph, lists, params);
        });
    });
    out << "vertex,rank,neighbour,distance\n";
    for (size_t u = 0; u < lists.size(); ++u)
        for (size_t i = 0; i < lists[u].size(); ++i)
            out << j.csv_name(sources[u]) << ',' << i + 1 << ',' << j.csv_name(lists[u][i].first)
                << ',' << number_text(lists[u][i].second) << '\n';
}

} // namespace apsp

#endif
