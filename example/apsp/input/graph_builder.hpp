// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef APSP_GRAPH_BUILDER_HPP
#define APSP_GRAPH_BUILDER_HPP

#include "numbers.hpp"

#include <boost/container_hash/hash.hpp>

namespace apsp {

/// What every reader starts from: a graph that grows within the limits of memory.
class graph_builder {
public:
    explicit graph_builder(const read_options& choices) : options(choices) {}

    const read_options& options;
    graph_file graph;

    /// Refuses a header that promises more than can be held.
    void check_promise(uint64_t vertices, uint64_t edges, size_t line) const
    {
        // While it is solved, a vertex has a place in each block of rows.
        if (!fits(vertices, 512, edges))
            reject(line, "the header promises a graph too large for this machine's memory");
    }

    void add_edge(uint32_t from, uint32_t to, const number& weight)
    {
        if (!fits(graph.names.size(), 100, graph.edges.size() + 1))
            reject(0, "after ", graph.edges.size(),
                   " edges, the graph is too large for this machine's memory");
        graph.edges.push_back({from, to, 0});
        graph.set_weight(graph.edges.size() - 1, weight);
    }

    /// Vertices are numbered as their names first appear.
    uint32_t vertex(text_view name)
    {
        if (2 * graph.names.size() >= slots_.size())
            for (const slot& old : std::exchange(slots_, vector<slot>(2 * slots_.size())))
                if (old.key != 0)
                    find(old.key, graph.names[old.vertex]) = old;
        uint64_t key = 1;
        for (const char c : name.substr(0, longest_key))
            key = key << 8 | static_cast<unsigned char>(c);
        if (name.size() > longest_key)
            key = boost::hash_range(name.begin(), name.end()) | 1ULL << 63;
        slot& found = find(key, name);
        if (found.key == 0) {
            found = {key, static_cast<uint32_t>(graph.vertex_count++)};
            graph.names.emplace_back(name);
        }
        return found.vertex;
    }

    /// Gives each vertex its `new_name`, and so may merge some. Those in `first` are numbered
    /// first.
    template <class Rename>
    void rename_vertices(const vector<string>& first, Rename new_name)
    {
        const vector<string> names = std::exchange(graph.names, {});
        graph.vertex_count = 0;
        slots_.assign(slots_.size(), {});
        for (const string& name : first)
            vertex(name);
        vertex_list numbers(names.size());
        for (size_t v = 0; v < names.size(); ++v)
            numbers[v] = vertex(new_name(names[v]));
        for (file_edge& e : graph.edges)
            e = {numbers[e.from], numbers[e.to], e.weight};
    }

private:
    /// A short name is its own key in a flat table, so a lookup misses the cache once, where
    /// `std::unordered_map` misses it three times.
    struct slot {
        uint64_t key; ///< 0 if the slot is free.
        uint32_t vertex;
    };
    static constexpr size_t longest_key = 7;

    /// The slot of this key and name, or else the free one where they belong.
    slot& find(uint64_t key, text_view name)
    {
        constexpr uint64_t golden_ratio = 0x9E3779B97F4A7C15;
        const uint64_t mixed = key * golden_ratio;
        for (size_t place = ((mixed ^ mixed >> 32) * golden_ratio) >> 32;; ++place) {
            slot& s = slots_[place & (slots_.size() - 1)];
            if (s.key == 0 ||
                (s.key == key && (name.size() <= longest_key || graph.names[s.vertex] == name)))
                return s;
        }
    }

    bool fits(uint64_t vertices, unsigned bytes_per_vertex, uint64_t edges) const
    {
        constexpr unsigned bytes_per_edge = 56; // The file's edge, BGL's copy and the library's.
        return std::max(vertices, edges) <= INT32_MAX &&
               vertices * bytes_per_vertex + edges * bytes_per_edge <= options.memory;
    }

    vector<slot> slots_ = vector<slot>(16);
};

} // namespace apsp

#endif
