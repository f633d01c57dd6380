// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef APSP_CENTRALITY_HPP
#define APSP_CENTRALITY_HPP

#include "job.hpp"

#include <boost_ext/graph/hidden_edge_betweenness_centrality.hpp>
#include <boost_ext/graph/shortest_path_summaries.hpp>

namespace apsp {

template <class Weight>
void write_betweenness(job<Weight>& j, std::ostream& out)
{
    vector<double> scores(j.file.vertex_count);
    j.run(j.chosen_pairs(), [&](const auto& params) {
        boost_ext::hidden_edge_betweenness_centrality(j.net.graph,
                                                      params.centrality_map(scores.data()));
    });
    // The network is directed, so it counts each path of an undirected file both ways.
    out << "vertex,betweenness\n";
    for (size_t v = 0; v < scores.size(); ++v)
        out << j.csv_name(v) << ',' << number_text(scores[v] / (j.file.undirected ? 2 : 1)) << '\n';
}

template <class Weight>
void write_closeness(job<Weight>& j, std::ostream& out)
{
    vector<boost_ext::distance_summary> summaries(j.file.vertex_count);
    j.run(j.chosen_pairs(), [&](const auto& params) {
        boost_ext::shortest_path_summaries(j.net.graph, summaries.data(), params);
    });
    out << "vertex,closeness,reached,sum,mean,maximum,inverse_sum\n";
    for (const uint32_t v : j.distinct(j.sources)) {
        const boost_ext::distance_summary& own = summaries[v];
        out << j.csv_name(v) << ',' << number_text(own.closeness()) << ',' << own.reached;
        for (const double value : {own.sum, own.mean(), own.maximum, own.inverse_sum})
            out << ',' << number_text(value);
        out << '\n';
    }
}

} // namespace apsp

#endif
