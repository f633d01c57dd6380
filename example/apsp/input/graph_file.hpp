// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef APSP_GRAPH_FILE_HPP
#define APSP_GRAPH_FILE_HPP

#include "text.hpp"

#include <cmath>

#include <unordered_map>

namespace apsp {

/// A weight as written. `whole` keeps the digits of an integer that `real` would round.
struct number {
    double real = 1;
    std::int64_t whole = 1;
    bool is_whole = true;
};

/// Past 15 digits, a whole `double` may have been rounded.
constexpr double exact_limit = 1e15;

constexpr number no_edge_weight{HUGE_VAL, 0, false};

using vertex_list = vector<uint32_t>;

struct file_edge {
    uint32_t from;
    uint32_t to;
    double weight;
};

struct graph_file {
    size_t vertex_count = 0;
    vector<string> names; ///< Empty if the vertices are numbered from 1.
    vector<file_edge> edges;
    bool undirected = false;
    bool has_whole_weights = true; ///< Infinity aside.

    // What was read, in words.
    string format;
    string columns;
    vector<string> ignored; ///< The columns, attributes and rows that play no part.
    string direction_reason = "the file declares no direction";

    string name(size_t v) const { return names.empty() ? std::to_string(v + 1) : names[v]; }

    void set_weight(size_t edge, const number& weight);
    number weight(size_t edge) const;

    /// Counts them among the `ignored`, with `kind` after their number.
    void remove_edges(const vector<bool>& is_marked, const char* kind);

private:
    std::unordered_map<size_t, std::int64_t> long_weights_; ///< Those that a double may round.
};

enum class file_format { detect, dimacs, matrix_market, edge_list, matrix, graphml, graphviz };
enum class answer { detect, yes, no };

/// Answers to what a file can leave ambiguous.
struct read_options {
    file_format format = file_format::detect;
    string encoding = "UTF-8";
    char separator = 0;    ///< 0 to detect it.
    char decimal_mark = 0; ///< Likewise.
    answer header = answer::detect;
    answer directed = answer::detect;
    answer comments = answer::detect;   ///< Whether an edge behind #, % or // is a comment.
    answer zero_edges = answer::detect; ///< Whether a 0 in a square matrix is an edge.
    answer merge_repeats = answer::no;  ///< With `detect`, a repeated edge is a question.
    bool exact_names = false;           ///< Whether names that look alike are meant to differ.
    string from_column;                 ///< A name, or a number from 1.
    string to_column;
    string weight_column;
    optional<double> no_edge;        ///< The weight that stands for no edge.
    string no_edge_word;             ///< Or the word that does.
    optional<number> default_weight; ///< That of an edge which has none.
    size_t memory = SIZE_MAX;        ///< Input that needs more bytes than this is refused.

    /// Told how many bytes have been read, and of how many; 0 if that is unknown.
    std::function<void(uint64_t, uint64_t)> progress;

    bool names_an_end() const { return !from_column.empty() || !to_column.empty(); }

    /// Refuses the options that only some formats have, unless they match the pattern `honoured`.
    void refuse_all_but(const char* honoured, const char* format_name) const;
};

/// Reads standard input if `path` is "-". Where a file can be read in two ways, this throws an
/// `input_error` that names the option that settles it.
graph_file read_graph(const string& path, const read_options& options = {});

} // namespace apsp

#endif
