// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

// libFuzzer: any bytes give a well-formed graph or list, or an input_error.

#include <apsp/input/graph_file.hpp>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <memory>

/// Reads the bytes as a list of `count` vertices to a row.
void read_as_list(const std::uint8_t* data, std::size_t size, std::size_t count)
{
    static const apsp::graph_file g = apsp::parse_graph("from,to\n1,2\na,b c\n#d,0\n");
    const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(std::tmpfile(), std::fclose);
    if (!file || std::fwrite(data, 1, size, file.get()) != size ||
        std::fseek(file.get(), 0, SEEK_SET) != 0)
        std::abort();
    std::vector<std::string> warnings;
    const auto listed =
        apsp::read_vertices("/dev/fd/" + std::to_string(fileno(file.get())), g, count, warnings);
    if (listed.size() % count != 0 ||
        *std::max_element(listed.begin(), listed.end()) >= g.vertex_count)
        std::abort();
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
try {
    if (size < 3)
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
    if (data[2] >= 192)
        read_as_list(data + 3, size - 3, 1 + data[2] % 2);
    options.memory = std::size_t{1} << 26;
    const apsp::graph_file g = apsp::parse_graph(std::string(data + 3, data + size), options);
    for (const apsp::file_edge& e : g.edges)
        if (e.from >= g.vertex_count || e.to >= g.vertex_count || std::isnan(e.weight) ||
            g.name(e.from).empty())
            std::abort();
    return 0;
} catch (const apsp::input_error&) {
    return 0;
}
