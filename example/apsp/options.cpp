// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "options.hpp"

#include <boost_ext/graph/version.hpp>

#include <boost/program_options.hpp>

#include <iostream>
#include <stdexcept>
#include <utility>

#include <sys/stat.h>
#include <unistd.h>

namespace apsp {
namespace {

namespace po = boost::program_options;

const char* const introduction = R"(usage: apsp [OPTION...] [FILE]

Finds all shortest paths in FILE and prints a summary. FILE is a DIMACS (.gr),
Matrix Market (.mtx) or edge-list file (CSV, TSV or spaces), plain or gzipped;
"-" is standard input. Output to "-" goes to standard output.

  apsp roads.gr --compare
  apsp flights.csv --from Oslo --to Lima
  apsp network.mtx --matrix distances.csv --threads 0

Exit status: 0 done, 1 bad input or failure, 2 bad usage, 3 negative cycle,
4 Johnson's algorithm gave another result.
)";

template <class T>
po::typed_value<std::string>* one_of(const std::string& option, T& target,
                                     const std::vector<std::pair<std::string, T>>& choices)
{
    std::string names;
    for (const auto& choice : choices)
        names += (names.empty() ? "" : ", ") + choice.first;
    return po::value<std::string>()->value_name("NAME")->notifier([=, &target](
                                                                      const std::string& word) {
        const auto found = std::find_if(choices.begin(), choices.end(),
                                        [&](const auto& choice) { return choice.first == word; });
        if (found == choices.end())
            throw std::invalid_argument("--" + option + " takes one of " + names + ", not '" +
                                        word + "'");
        target = found->second;
    });
}

po::options_description describe(options& o)
{
    po::options_description results("Results");
    po::options_description input("Input");
    po::options_description method("Method");
    const auto set_nearest = [&o](long long k) {
        if (k < 0)
            throw std::invalid_argument("--nearest must not be negative");
        o.nearest = static_cast<std::size_t>(k);
    };
    // clang-format off
    results.add_options()
        ("matrix", po::value(&o.matrix_file)->value_name("FILE"), "write the distances as CSV")
        ("from", po::value(&o.path_from)->value_name("VERTEX"), "with --to, print one path")
        ("to", po::value(&o.path_to)->value_name("VERTEX"), "where that path ends")
        ("nearest", po::value<long long>()->value_name("K")->notifier(set_nearest),
         "write each vertex's K nearest as CSV")
        ("nearest-file", po::value(&o.nearest_file)->value_name("FILE"),
         "where --nearest writes (default: -)")
        ("backbone", po::value(&o.backbone_file)->value_name("FILE"),
         "write the edges that are shortest paths as Graphviz")
        ("compare", po::bool_switch(&o.compare),
         "also run Johnson's algorithm, check the result and show the speed-up; "
         "without FILE, on a generated graph")
        ("help,h", "show this text")
        ("version", "show the library's version");
    input.add_options()
        ("undirected", po::bool_switch(&o.undirected), "let every edge go both ways")
        ("format", one_of("format", o.reading.format, {{"dimacs", file_format::dimacs},
            {"mtx", file_format::matrix_market}, {"edges", file_format::edge_list}}),
         "dimacs, mtx or edges (default: detect)")
        ("header", one_of("header", o.reading.header,
            {{"yes", header_row::present}, {"no", header_row::absent}}),
         "whether an edge list has a header: yes or no (default: detect)")
        ("decimal", one_of("decimal", o.reading.decimal_mark, {{"point", '.'}, {"comma", ','}}),
         "the decimal mark: point or comma (default: detect)")
        ("weight-column", po::value(&o.reading.weight_column)->value_name("NAME"),
         "the edge list's column of weights, or none");
    method.add_options()
        ("sssp", one_of("sssp", o.psi, {{"automatic", algorithm::automatic},
            {"dijkstra", algorithm::dijkstra}, {"dag", algorithm::dag},
            {"fibonacci", algorithm::fibonacci}, {"bellman-ford", algorithm::bellman_ford}}),
         "run the algorithm as published, with automatic, dijkstra, dag, fibonacci or "
         "bellman-ford as its single-source algorithm")
        ("threads", po::value(&o.threads)->value_name("K"), "use K threads; 0 for every core");
    // clang-format on
    return po::options_description().add(results).add(input).add(method);
}

/// Whether two paths are given and name one file.
bool clash(const std::string& a, const std::string& b)
{
    struct stat first {};
    struct stat second {};
    const bool both_exist = stat(a.c_str(), &first) == 0 && stat(b.c_str(), &second) == 0;
    return both_exist ? first.st_dev == second.st_dev && first.st_ino == second.st_ino
                      : !a.empty() && a == b;
}

void complete(options& o)
{
    if (o.path_from.empty() != o.path_to.empty())
        throw std::invalid_argument("--from and --to go together");
    if (o.threads < 0)
        throw std::invalid_argument("--threads must not be negative");
    if (o.input.empty() && !o.compare && isatty(STDIN_FILENO) != 0)
        throw std::invalid_argument("no input file");
    if (o.input.empty() && !o.compare)
        o.input = "-";
    const std::string nearest = o.nearest ? o.nearest_file : "";
    if (clash(o.matrix_file, o.backbone_file) || clash(nearest, o.matrix_file) ||
        clash(nearest, o.backbone_file))
        throw std::invalid_argument("two results cannot go to the same place");
    if (o.input != "-" && (clash(o.input, o.matrix_file) || clash(o.input, o.backbone_file) ||
                           clash(o.input, nearest)))
        throw std::invalid_argument("a result would overwrite the input file");
    o.reading.memory = static_cast<std::size_t>(sysconf(_SC_PHYS_PAGES)) *
                       static_cast<std::size_t>(sysconf(_SC_PAGESIZE));
}

} // namespace

boost::optional<options> parse_options(int argc, char** argv)
{
    options chosen;
    const po::options_description visible = describe(chosen);
    po::options_description all;
    all.add(visible).add_options()("input", po::value(&chosen.input));
    po::variables_map values;
    po::store(po::command_line_parser(argc, argv)
                  .options(all)
                  .positional(po::positional_options_description().add("input", 1))
                  .run(),
              values);
    if (values.count("help") != 0) {
        std::cout << introduction << visible;
        return boost::none;
    }
    if (values.count("version") != 0) {
        std::cout << "apsp " << BOOST_EXT_GRAPH_VERSION / 100000 << '.'
                  << BOOST_EXT_GRAPH_VERSION / 100 % 1000 << '.' << BOOST_EXT_GRAPH_VERSION % 100
                  << '\n';
        return boost::none;
    }
    po::notify(values);
    complete(chosen);
    return chosen;
}

} // namespace apsp
