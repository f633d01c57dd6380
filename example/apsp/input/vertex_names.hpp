// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_EXAMPLE_APSP_INPUT_VERTEX_NAMES_HPP
#define BOOST_EXT_EXAMPLE_APSP_INPUT_VERTEX_NAMES_HPP

#include "graph_file.hpp"

namespace apsp {

using vertex_list = std::vector<std::uint32_t>;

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

/// Throws if two names may be one name typed in two ways.
void refuse_similar_names(const graph_file& graph);

/// The vertices that a table names, row by row, with `count` in each: one, or the two of a pair.
vertex_list read_vertices(const std::string& path, const graph_file& graph, std::size_t count,
                          const std::string& encoding);

} // namespace apsp

#endif
