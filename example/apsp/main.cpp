// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "tasks/compare.hpp"
#include "tasks/solve.hpp"

#include <boost/algorithm/string/join.hpp>

#include <random>

namespace apsp { namespace {

graph_file complete_random_graph(uint32_t size)
{
    std::mt19937 engine(1);
    graph_file file;
    file.vertex_count = size;
    file.format = "none: a generated complete graph with random weights";
    file.direction_reason = "it was generated so";
    for (uint32_t u = 0; u < size; ++u) {
        for (uint32_t v = 0; v < size; ++v) {
            const double weight = 1 + engine() % 1000000;
            if (u != v)
                file.edges.push_back({u, v, weight});
        }
    }
    return file;
}

graph_file read_input(const options& chosen)
{
    if (chosen.input.empty()) {
        graph_file file = complete_random_graph(600);
        file.undirected = chosen.reading.directed == answer::no;
        return file;
    }
    progress_bar bar(true, "reading the file");
    read_options reading = chosen.reading;
    reading.progress = [&](uint64_t done, uint64_t all) { bar.show_bytes(done, all); };
    return read_graph(chosen.input, reading);
}

void describe_input(const graph_file& file, std::ostream& report)
{
    report << "format    " << file.format << '\n';
    if (!file.columns.empty())
        report << "edges     " << file.columns << '\n';
    if (!file.ignored.empty())
        report << "ignored   " << boost::join(file.ignored, ", ") << '\n';
    report << "direction " << (file.undirected ? "undirected: " : "directed: ")
           << file.direction_reason << '\n'
           << "graph     " << file.vertex_count << " vertices, " << file.edges.size()
           << (file.undirected ? " undirected" : "") << " edges" << std::endl;
}

status run(const options& chosen)
{
    const graph_file file = read_input(chosen);
    std::ostream& report = chosen.prints_data() ? std::cerr : std::cout;
    report << std::fixed << std::setprecision(1);
    describe_input(file, report);
    status result = file.has_whole_weights ? solve<std::int64_t>(file, chosen, report)
                                           : solve<double>(file, chosen, report);
    if (result == status::done && chosen.compare)
        result = compare(file, chosen, report);
    output_file("-").commit();
    return result;
}

}} // namespace apsp

int main(int argc, char** argv)
{
    apsp::status on_error = apsp::status::usage;
    try {
        const auto chosen = apsp::parse_options(argc, argv);
        on_error = apsp::status::failure;
        return static_cast<int>(chosen ? apsp::run(*chosen) : apsp::status::done);
    } catch (const std::bad_alloc&) {
        std::cerr << "apsp: out of memory\n";
    } catch (const std::exception& error) {
        std::cerr << "apsp: " << error.what()
                  << (on_error == apsp::status::usage ? "; see apsp --help\n" : "\n");
    }
    return static_cast<int>(on_error);
}
