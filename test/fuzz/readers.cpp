// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

// libFuzzer: any bytes give a well-formed graph or list, or an input_error.

#include <apsp/input/vertex_names.hpp>
#include <support/scratch_file.hpp>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <cstdlib>

/// Reads a list of `count` vertices to a row, of a graph with names or one with numbers.
void read_as_list(const std::string& path, std::size_t count, bool has_names)
{
    static const auto named =
        apsp::read_graph(support::scratch_file("from,to\n1,2\na,b c\n0,#d\n").path());
    static const auto numbered = apsp::read_graph(support::scratch_file("p sp 3 0\n").path());
    const apsp::graph_file& g = has_names ? named : numbered;
    const auto listed = apsp::read_vertices(path, g, count, {});
    if (listed.size() % count != 0 ||
        *std::max_element(listed.begin(), listed.end()) >= g.vertex_count)
        std::abort();
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
try {
    if (size < 4)
        return 0;
    apsp::read_options options;
    options.format = static_cast<apsp::file_format>(data[0] % 14 < 7 ? data[0] % 14 : 0);
    options.header = static_cast<apsp::answer>(data[0] / 14 % 3);
    options.decimal_mark = "\0.,"[data[0] / 42 % 3];
    const char* const columns[] = {"", "", "w", "3"};
    options.weight_column = columns[data[1] % 4];
    options.from_column = columns[data[1] / 4 % 4];
    options.comments = static_cast<apsp::answer>(data[1] / 16 % 3);
    options.zero_edges = static_cast<apsp::answer>(data[1] / 48 % 3);
    options.directed = static_cast<apsp::answer>(data[2] % 3);
    options.no_edge = boost::make_optional(data[2] / 3 % 2 == 1, -1.0);
    options.default_weight = boost::make_optional(data[2] / 6 % 2 == 1, apsp::number());
    options.no_edge_word = data[2] / 12 % 2 == 1 ? "X" : "";
    options.separator = "\0\0\0\0, :\t"[data[3] % 8];
    options.merge_repeats = static_cast<apsp::answer>(data[3] / 8 % 3);
    options.exact_names = data[3] / 24 % 2 == 1;
    options.encoding = data[3] < 224 ? "UTF-8" : data[3] < 240 ? "UTF-16" : "Windows-1258";
    options.memory = std::size_t{1} << 26;
    const support::scratch_file file(std::string(data + 4, data + size));
    if (data[2] >= 192) {
        read_as_list(file.path(), 1 + data[2] % 2, data[2] < 224);
        return 0;
    }
    const apsp::graph_file g = apsp::read_graph(file.path(), options);
    for (const apsp::file_edge& e : g.edges)
        if (e.from >= g.vertex_count || e.to >= g.vertex_count || std::isnan(e.weight) ||
            g.name(e.from).empty())
            std::abort();
    return 0;
} catch (const apsp::input_error&) {
    return 0;
}
