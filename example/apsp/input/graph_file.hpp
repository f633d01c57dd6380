// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_EXAMPLE_APSP_INPUT_GRAPH_FILE_HPP
#define BOOST_EXT_EXAMPLE_APSP_INPUT_GRAPH_FILE_HPP

#include "text.hpp"

#include <boost/optional.hpp>

#include <cstddef>
#include <cstdint>
#include <functional>
#include <stdexcept>
#include <string>
#include <unordered_map>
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
    double weight;
};

struct graph_file {
    std::size_t vertex_count = 0;
    std::vector<std::string> names; ///< Empty if the vertices are numbered from 1.
    std::vector<file_edge> edges;
    bool undirected = false;
    bool has_whole_weights = true; ///< Infinity aside.

    // What was read, in words.
    std::string format;
    std::string columns;
    std::vector<std::string> ignored; ///< The columns and attributes that play no part.
    std::string direction_reason = "the file declares no direction";
    std::vector<std::string> warnings;

    std::string name(std::size_t v) const
    {
        return names.empty() ? std::to_string(v + 1) : names[v];
    }

    void set_weight(std::size_t edge, const number& weight);
    number weight(std::size_t edge) const;

private:
    std::unordered_map<std::size_t, std::int64_t> long_weights_; ///< Those that a double rounds.
};

enum class file_format { detect, dimacs, matrix_market, edge_list, matrix, graphml, graphviz };
enum class answer { detect, yes, no };

/// Answers to what a file can leave ambiguous.
struct read_options {
    file_format format = file_format::detect;
    answer header = answer::detect;
    answer directed = answer::detect;
    answer comments = answer::detect;   ///< Whether an edge behind #, % or // is a comment.
    answer zero_edges = answer::detect; ///< Whether a 0 in a square matrix is an edge.
    char decimal_mark = 0;              ///< '.' or ','; 0 to detect it.
    std::string from_column;            ///< A name, or a number from 1.
    std::string to_column;
    std::string weight_column;
    boost::optional<double> no_edge;        ///< The weight that stands for no edge.
    std::string no_edge_word;               ///< Or the word that does.
    boost::optional<number> default_weight; ///< That of an edge which has none.
    std::size_t memory = SIZE_MAX;          ///< Input that needs more bytes than this is refused.

    /// Told how many bytes have been read, and of how many; 0 if that is unknown.
    std::function<void(std::uint64_t, std::uint64_t)> progress;

    bool names_an_end() const { return !from_column.empty() || !to_column.empty(); }
};

class input_error : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;

    /// Line 0 stands for a cause that has no one line.
    input_error(std::size_t line, const std::string& cause)
        : std::runtime_error(line == 0 ? cause : "line " + std::to_string(line) + ": " + cause)
    {
    }

    input_error in(const std::string& path) const
    {
        return {0, (path == "-" ? "standard input" : path) + ": " + what()};
    }
};

graph_file parse_graph(const std::string& bytes, const read_options& options = {});

/// Reads standard input if `path` is "-".
graph_file read_graph(const std::string& path, const read_options& options = {});

/// Finds the vertices of a graph by the names that a user types.
class vertex_finder {
public:
    explicit vertex_finder(const graph_file& graph);

    boost::optional<std::uint32_t> find(text_view name) const;

    /// The first name that may be this one typed in another way; else null.
    const std::string* find_similar(text_view name) const;

    /// Throws if there is none, and then suggests a similar name and gives `advice`.
    std::uint32_t get(text_view name, std::size_t line = 0, const std::string& advice = "") const;

private:
    const graph_file& graph_;
    std::unordered_map<std::string, std::uint32_t> numbers_;
};

/// Warns of the first two names that may be one name typed in two ways.
void warn_of_similar_names(graph_file& graph);

/// The vertices that a table names, row by row, with `count` in each: one, or the two of a pair.
std::vector<std::uint32_t> read_vertices(const std::string& path, const graph_file& graph,
                                         std::size_t count, std::vector<std::string>& warnings);

} // namespace apsp

#endif
