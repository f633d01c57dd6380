// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "distance_table.hpp"

#include "../input/bytes.hpp"

#include <cmath>
#include <iostream>

namespace apsp {
namespace {

/// With its comma. A sum of fractions takes all of a double's digits, and one of whole numbers
/// about one more than the mean weight.
double bytes_per_cell(const graph_file& file)
{
    if (!file.has_whole_weights)
        return 18;
    double sum = 0;
    for (const file_edge& e : file.edges)
        sum += std::isinf(e.weight) ? 0 : std::abs(e.weight);
    return 2.5 + std::log10(1 + sum / static_cast<double>(file.edges.size() + 1));
}

} // namespace

distance_table::distance_table(output_file& out, const graph_file& file, const vertex_list& sources,
                               const vertex_list& targets)
    : out_(out), file_(file), targets_(targets)
{
    constexpr double huge = 1e8; // Bytes.
    const double cells = static_cast<double>(sources.size()) * static_cast<double>(targets.size());
    const double bytes = cells * bytes_per_cell(file);
    if (bytes >= huge)
        std::cerr << "apsp: the matrix of " << sources.size() << " by " << targets.size()
                  << " cells will take about " << size_text(bytes) << ", and " << size_text(cells)
                  << " even without paths; --sources and --targets choose a part\n";
}

std::string distance_table::header() const
{
    std::string line;
    for (const std::uint32_t v : targets_)
        line += "," + csv_text(file_.name(v));
    return line + '\n';
}

} // namespace apsp
