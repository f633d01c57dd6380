// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef APSP_EDGE_STORE_HPP
#define APSP_EDGE_STORE_HPP

#include "graph_file.hpp"
#include "numbers.hpp"

#include <boost/container_hash/hash.hpp>

namespace apsp {

// The file's edge, BGL's copy and the library's.
constexpr double bytes_per_edge = 56;

inline bool fits(std::uint64_t vertices, double bytes_per_vertex, double edges,
                 const read_options& options)
{
    return vertices <= INT32_MAX && edges <= INT32_MAX &&
           static_cast<double>(vertices) * bytes_per_vertex + edges * bytes_per_edge <=
               static_cast<double>(options.memory);
}

/// Refuses a header that promises more than can be held.
inline void check_promise(std::uint64_t vertices, double edges, const read_options& options,
                          std::size_t line)
{
    constexpr double bytes_per_solved_vertex = 512; // It has a strip in each block of rows.
    if (!fits(vertices, bytes_per_solved_vertex, edges, options))
        reject(line, "the header promises a graph too large for this machine's memory");
}

/// Refuses the edge that memory would not hold.
inline void add_edge(graph_file& graph, std::uint32_t from, std::uint32_t to, const number& weight,
                     const read_options& options)
{
    constexpr double bytes_per_name = 100;
    if (!fits(graph.names.size(), bytes_per_name, static_cast<double>(graph.edges.size() + 1),
              options))
        reject(0, "after ", graph.edges.size(),
               " edges, the graph is too large for this machine's memory");
    graph.edges.push_back({from, to, 0});
    graph.set_weight(graph.edges.size() - 1, weight);
}

constexpr std::size_t longest_key = 7;

inline std::uint64_t key_of(text_view name)
{
    if (name.size() > longest_key)
        return boost::hash_range(name.begin(), name.end()) | std::uint64_t{1} << 63;
    std::uint64_t key = 1;
    for (const char c : name)
        key = key << 8 | static_cast<unsigned char>(c);
    return key;
}

/// Numbers a graph's vertices as their names first appear. A short name is its own key in a flat
/// table, so a lookup misses the cache once, where `std::unordered_map` misses it three times.
class vertex_numbers {
public:
    explicit vertex_numbers(graph_file& graph) : graph_(graph) {}

    std::uint32_t operator()(text_view name)
    {
        if (2 * graph_.names.size() >= slots_.size())
            for (const slot& old : std::exchange(slots_, std::vector<slot>(2 * slots_.size())))
                if (old.key != 0)
                    find(old.key, graph_.names[old.vertex]) = old;
        const std::uint64_t key = key_of(name);
        slot& found = find(key, name);
        if (found.key == 0) {
            found = {key, static_cast<std::uint32_t>(graph_.vertex_count++)};
            graph_.names.emplace_back(name);
        }
        return found.vertex;
    }

private:
    struct slot {
        std::uint64_t key; ///< 0 if the slot is free.
        std::uint32_t vertex;
    };

    /// The slot of this key and name, or else the free one where they belong.
    slot& find(std::uint64_t key, text_view name)
    {
        constexpr std::uint64_t golden_ratio = 0x9E3779B97F4A7C15;
        const std::uint64_t mixed = key * golden_ratio;
        for (auto place = static_cast<std::size_t>(((mixed ^ mixed >> 32) * golden_ratio) >> 32);;
             ++place) {
            slot& s = slots_[place & (slots_.size() - 1)];
            if (s.key == 0 ||
                (s.key == key && (name.size() <= longest_key || graph_.names[s.vertex] == name)))
                return s;
        }
    }

    graph_file& graph_;
    std::vector<slot> slots_ = std::vector<slot>(16);
};

/// Gives each vertex its `new_name`, and so may merge some. Those in `first` are numbered first.
inline void rename_vertices(graph_file& graph, const std::vector<std::string>& first,
                            std::string (*new_name)(text_view))
{
    const std::vector<std::string> names = std::exchange(graph.names, {});
    graph.vertex_count = 0;
    vertex_numbers vertices(graph);
    std::for_each(first.begin(), first.end(), std::ref(vertices));
    std::vector<std::uint32_t> numbers(names.size());
    std::transform(names.begin(), names.end(), numbers.begin(),
                   [&](text_view name) { return vertices(new_name(name)); });
    for (file_edge& e : graph.edges)
        e = {numbers[e.from], numbers[e.to], e.weight};
}

/// Reads a table's weights. The first that can be read in only one way decides the decimal mark for
/// all, so those before it may have to wait.
class weight_reader {
public:
    weight_reader(graph_file& graph, char decimal_mark, char separator)
        : graph_(graph), mark_(decimal_mark), separator_(separator)
    {
    }

    /// For the graph's next edge. A weight that waits is given as 1, and corrected in the graph.
    number operator()(text_view text, std::size_t line)
    {
        constexpr std::size_t most_waiting = 100000;
        text = trimmed(text);
        if (waiting_.size() == most_waiting)
            finish();
        if (mark_ == 0 && is_digits(text) && text != "0")
            most_bare_digits_ = std::max(most_bare_digits_, text.size());
        if (mark_ == 0 && any_of(text, [](char c) { return c == '.' || c == ','; })) {
            const bool has_point = is_number_with(text, '.');
            if (has_point != is_number_with(text, ',')) {
                settle(has_point ? '.' : ',');
            } else if (has_point) {
                waiting_.push_back({graph_.edges.size(), std::string(text), line});
                return {};
            }
        }
        return parse_weight(text, mark_ == 0 ? '.' : mark_, line);
    }

    bool is_waiting(std::size_t edge) const
    {
        return !waiting_.empty() && waiting_.back().edge == edge;
    }

    void finish()
    {
        // "1.375" is plain enough, except between semicolons. But it may be a thousand beside
        // "850". So may "1.700" beside "5", which whoever pads with zeros would have written as
        // "5.000".
        const bool may_group =
            separator_ != ',' && most_bare_digits_ != 0 && most_bare_digits_ <= 3;
        for (const waiting_weight& weight : waiting_)
            if (separator_ == ';' || weight.text.find(',') != std::string::npos ||
                (may_group && (most_bare_digits_ == 3 || weight.text.back() == '0')))
                reject(weight.line, "the weight ", in_quotes(weight.text),
                       " can be read in two ways; pass --decimal=point or --decimal=comma");
        settle('.');
    }

private:
    struct waiting_weight {
        std::size_t edge;
        std::string text;
        std::size_t line;
    };

    void settle(char mark)
    {
        mark_ = mark;
        for (const waiting_weight& weight : std::exchange(waiting_, {}))
            graph_.set_weight(weight.edge, parse_weight(weight.text, mark, weight.line));
    }

    graph_file& graph_;
    char mark_;
    char separator_;
    std::size_t most_bare_digits_ = 0; ///< In a weight that has nothing but digits, and is not 0.
    std::vector<waiting_weight> waiting_;
};

} // namespace apsp

#endif
