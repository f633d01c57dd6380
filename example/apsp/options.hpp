// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef APSP_OPTIONS_HPP
#define APSP_OPTIONS_HPP

#include "input/graph_file.hpp"

namespace apsp {

enum class algorithm { tuned, automatic, dijkstra, dag, fibonacci, bellman_ford };

enum class status { done = 0, failure = 1, usage = 2, negative_cycle = 3, mismatch = 4 };

struct options {
    string input; ///< Empty for a generated graph.
    read_options reading, reading_lists;
    algorithm psi = algorithm::tuned;
    int threads = 1;
    bool compare = false;
    string matrix_file, backbone_file, nearest_file, betweenness_file, closeness_file;
    string sources_file, targets_file, terminals_file, pairs_file;
    optional<double> within;
    optional<size_t> nearest;
    string path_from, path_to;

    bool wants_pairs() const { return !pairs_file.empty(); }
    bool lists_vertices() const { return !sources_file.empty() || !targets_file.empty(); }
    bool wants_vertex_results() const
    {
        return nearest || !(betweenness_file + closeness_file).empty();
    }

    /// Whether standard output carries data, so that the summary must go elsewhere.
    bool prints_data() const
    {
        return wants_pairs() || is_one_of("-", {matrix_file, backbone_file, nearest_file,
                                                betweenness_file, closeness_file});
    }
};

template <class... Parts>
void refuse_if(bool is_wrong, const Parts&... cause)
{
    if (is_wrong)
        throw std::invalid_argument(joined(cause...));
}

/// Nothing if the command line asked for help or the version, which are then printed.
/// Throws a `std::logic_error` for a wrong command line.
optional<options> parse_options(int argc, char** argv);

/// Gives standard output one name, and throws a `std::invalid_argument` if a result would replace
/// an input or another result.
void check_files(options& o);

} // namespace apsp

#endif
