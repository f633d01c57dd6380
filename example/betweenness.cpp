// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

// The junctions that the most quickest routes pass through, exactly and from a sample.

#include "street_map.hpp"

#include <boost_ext/graph/hidden_edge_betweenness_centrality.hpp>

#include <algorithm>
#include <iomanip>
#include <iostream>
#include <vector>

int main()
{
    const street_map town = make_town(60);
    const auto seconds = get(boost::edge_weight, town);

    std::vector<double> scores(num_vertices(town));
    boost::hidden_edge_betweenness_centrality(
        town, boost::centrality_map(scores.data()).weight_map(seconds));
    // This makes each score a share of all pairs, including those that have no route.
    boost::relative_betweenness_centrality(town, scores.data());

    // Every 29th junction is a source, and stands for 29.
    std::vector<std::size_t> sample;
    for (std::size_t v = 0; v < num_vertices(town); v += 29)
        sample.push_back(v);
    std::vector<double> sampled(num_vertices(town));
    boost::hidden_edge_betweenness_centrality(
        town,
        boost_ext::source_vertices(sample).centrality_map(sampled.data()).weight_map(seconds));
    boost::relative_betweenness_centrality(town, sampled.data());

    const auto busiest =
        static_cast<std::size_t>(std::max_element(scores.begin(), scores.end()) - scores.begin());
    std::cout << std::fixed << std::setprecision(1) << "junction " << busiest << " lies between "
              << 100 * scores[busiest] << "% of the pairs\n"
              << "a sample of " << sample.size() << " sources says " << 100 * 29 * sampled[busiest]
              << "%\n";

    // Only trips of up to five minutes count.
    boost::hidden_edge_betweenness_centrality(
        town, boost_ext::distance_limit(300).centrality_map(scores.data()).weight_map(seconds));
    std::cout << "it lies between " << scores[busiest]
              << " pairs of junctions that are near each other\n";
}
