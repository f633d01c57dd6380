// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_EXAMPLE_APSP_INPUT_EDGE_STORE_HPP
#define BOOST_EXT_EXAMPLE_APSP_INPUT_EDGE_STORE_HPP

#include "graph_file.hpp"

namespace apsp {

/// Refuses a header that promises more than can be held.
void check_promise(std::uint64_t vertices, double edges, const read_options& options,
                   std::size_t line);

/// Refuses the edge that memory would not hold.
void add_edge(graph_file& graph, std::uint32_t from, std::uint32_t to, const number& weight,
              const read_options& options);

/// Numbers a graph's vertices as their names first appear. A short name is its own key in a flat
/// table, so a lookup misses the cache once, where `std::unordered_map` misses it three times.
class vertex_numbers {
public:
    explicit vertex_numbers(graph_file& graph) : graph_(graph) {}

    std::uint32_t operator()(text_view name);

private:
    struct slot {
        std::uint64_t key; ///< 0 if the slot is free.
        std::uint32_t vertex;
    };

    slot& find(std::uint64_t key, text_view name);

    graph_file& graph_;
    std::vector<slot> slots_ = std::vector<slot>(16);
};

/// Gives each vertex its `new_name`, and so may merge some. Those in `first` are numbered first.
void rename_vertices(graph_file& graph, const std::vector<std::string>& first,
                     std::string (*new_name)(text_view));

/// Reads a table's weights. The first that can be read in only one way decides the decimal mark for
/// all, so those before it may have to wait.
class weight_reader {
public:
    weight_reader(graph_file& graph, char decimal_mark, char separator)
        : graph_(graph), mark_(decimal_mark), separator_(separator)
    {
    }

    /// For the graph's next edge. A weight that waits is given as 1, and corrected in the graph.
    number operator()(text_view text, std::size_t line);
    bool is_waiting(std::size_t edge) const
    {
        return !waiting_.empty() && waiting_.back().edge == edge;
    }

    void finish();

private:
    struct waiting_weight {
        std::size_t edge;
        std::string text;
        std::size_t line;
    };

    void settle(char mark);

    graph_file& graph_;
    char mark_;
    char separator_;
    std::size_t most_bare_digits_ = 0; ///< In a weight that has nothing but digits, and is not 0.
    std::vector<waiting_weight> waiting_;
};

} // namespace apsp

#endif
