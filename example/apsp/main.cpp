// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "output/output_file.hpp"
#include "tasks.hpp"

#include <iomanip>
#include <iostream>
#include <random>

namespace {

apsp::graph_file complete_random_graph(std::uint32_t size)
{
    std::mt19937 engine(1);
    apsp::graph_file file;
    file.vertex_count = size;
    for (std::uint32_t u = 0; u < size; ++u) {
        for (std::uint32_t v = 0; v < size; ++v) {
            const auto weight = static_cast<std::int64_t>(1 + engine() % 1000000);
            if (u != v)
                file.edges.push_back({u, v, {static_cast<double>(weight), weight, true}});
        }
    }
    return file;
}

apsp::status run(const apsp::options& chosen)
{
    apsp::graph_file file = chosen.input.empty() ? complete_random_graph(600)
                                                 : apsp::read_graph(chosen.input, chosen.reading);
    for (const std::string& warning : file.warnings)
        std::cerr << "apsp: warning: " << warning << '\n';
    file.undirected = file.undirected || chosen.undirected;
    std::ostream& report = chosen.prints_data() ? std::cerr : std::cout;
    report << std::fixed << std::setprecision(1);
    apsp::status result = apsp::solve(file, chosen, report);
    if (result == apsp::status::done && chosen.compare)
        result = apsp::compare(file, chosen, report);
    apsp::output_file("-").commit();
    return result;
}

} // namespace

int main(int argc, char** argv)
{
    apsp::status on_error = apsp::status::usage;
    try {
        const auto chosen = apsp::parse_options(argc, argv);
        on_error = apsp::status::failure;
        return static_cast<int>(chosen ? run(*chosen) : apsp::status::done);
    } catch (const std::bad_alloc&) {
        std::cerr << "apsp: out of memory\n";
    } catch (const std::exception& error) {
        std::cerr << "apsp: " << error.what()
                  << (on_error == apsp::status::usage ? "; see apsp --help\n" : "\n");
    }
    return static_cast<int>(on_error);
}
