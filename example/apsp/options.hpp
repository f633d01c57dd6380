// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_EXAMPLE_APSP_OPTIONS_HPP
#define BOOST_EXT_EXAMPLE_APSP_OPTIONS_HPP

#include "input/graph_file.hpp"

#include <boost/optional.hpp>

#include <cstddef>
#include <string>
#include <vector>

namespace apsp {

enum class algorithm { tuned, automatic, dijkstra, dag, fibonacci, bellman_ford };

struct options {
    std::string input; ///< Empty for a generated graph.
    read_options reading;
    algorithm psi = algorithm::tuned;
    int threads = 1;
    bool compare = false;
    std::string matrix_file;
    std::string backbone_file;
    std::string betweenness_file;
    std::string nearest_file;
    std::string sources_file;
    std::string targets_file;
    std::string terminals_file;
    std::string pairs_file;
    boost::optional<std::size_t> nearest;
    std::string path_from;
    std::string path_to;

    bool wants_path() const { return !path_from.empty(); }

    bool wants_pairs() const { return !pairs_file.empty(); }

    /// With `--betweenness` alone, the sources are only its sample.
    bool wants_table() const
    {
        return !targets_file.empty() ||
               (!sources_file.empty() && (betweenness_file.empty() || !matrix_file.empty()));
    }

    /// Whether standard output carries data, so that the summary must go elsewhere.
    bool prints_data() const
    {
        return matrix_file == "-" || backbone_file == "-" || betweenness_file == "-" ||
               nearest_file == "-" || wants_pairs();
    }
};

/// Nothing if the command line asked for help or the version, which are then printed.
/// Throws a `std::logic_error` for a wrong command line.
boost::optional<options> parse_options(int argc, char** argv);

} // namespace apsp

#endif
