// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_EXAMPLE_APSP_INPUT_GRAPH_FILE_HPP
#define BOOST_EXT_EXAMPLE_APSP_INPUT_GRAPH_FILE_HPP

#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <string>
#include <vector>

namespace apsp {

/// A weight as written. `whole` keeps the digits of an integer that `real` would round.
struct number {
    double real = 1;
    std::int64_t whole = 1;
    bool is_whole = true;
};

struct file_edge {
    std::uint32_t from;
    std::uint32_t to;
    number weight;
};

struct graph_file {
    std::size_t vertex_count = 0;
    std::vector<std::string> names; ///< Empty if the vertices are numbered from 1.
    std::vector<file_edge> edges;
    bool undirected = false;
    std::vector<std::string> warnings;

    std::string name(std::size_t v) const
    {
        return names.empty() ? std::to_string(v + 1) : names[v];
    }
};

enum class file_format { detect, dimacs, matrix_market, edge_list };
enum class header_row { detect, present, absent };

/// Answers to what a file can leave ambiguous.
struct read_options {
    file_format format = file_format::detect;
    header_row header = header_row::detect;
    char decimal_mark = 0; ///< '.' or ','; 0 to detect it.
    std::string weight_column;
    std::size_t memory = SIZE_MAX; ///< Input that needs more bytes than this is refused.
};

class input_error : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
    input_error(std::size_t line, const std::string& cause)
        : std::runtime_error("line " + std::to_string(line) + ": " + cause)
    {
    }
};

graph_file parse_graph(std::string bytes, const read_options& options = {});

/// Reads standard input if `path` is "-".
graph_file read_graph(const std::string& path, read_options options = {});

} // namespace apsp

#endif
