// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "options.hpp"

#include "check_files.hpp"
#include "input/numbers.hpp"
#include "usable_memory.hpp"

#include <boost_ext/graph/version.hpp>

#include <boost/program_options.hpp>

#include <algorithm>
#include <iostream>
#include <stdexcept>
#include <utility>

#include <unistd.h>

namespace apsp {
namespace {

namespace po = boost::program_options;

const char* const introduction = R"(usage: apsp [OPTION...] [FILE]

Finds all shortest paths in FILE and prints a summary. FILE is an edge list or
a square matrix (CSV, TSV or spaces), or a DIMACS, Matrix Market, GraphML or
Graphviz file; plain, or packed by gzip, bzip2, xz or zstd. "-" is standard
input. Output to "-" goes to standard output.

  apsp roads.gr --compare
  apsp flights.csv --from Oslo --to Lima
  apsp network.mtx --matrix distances.csv --threads 0
  apsp streets.csv --sources depots.txt --targets customers.txt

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

po::typed_value<std::string>* yes_or_no(const std::string& option, answer& target)
{
    return one_of(option, target, {{"yes", answer::yes}, {"no", answer::no}})->value_name("yes|no");
}

/// A name that starts like an option is one: its file was forgotten.
po::typed_value<std::string>* file_name(const std::string& option, std::string& target)
{
    return po::value(&target)->value_name("FILE")->notifier([=](const std::string& name) {
        if (name.empty() || name.rfind("--", 0) == 0 || name == "-h")
            throw std::invalid_argument("--" + option + " needs the name of a file, not '" + name +
                                        "'");
    });
}

number weight_for(const std::string& option, const std::string& word)
{
    if (word.find(',') != std::string::npos || !is_number(word))
        throw std::invalid_argument("--" + option + " takes a number, not '" + word + "'");
    return parse_weight(word, '.', 0);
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
    const auto set_no_edge = [&o](const std::string& word) {
        if (is_number(word) || word.rfind("--", 0) == 0)
            o.reading.no_edge = weight_for("no-edge", word).real;
        else
            o.reading.no_edge_word = word;
    };
    const auto set_default_weight = [&o](const std::string& word) {
        o.reading.default_weight = weight_for("default-weight", word);
    };
    // clang-format off
    results.add_options()
        ("matrix", file_name("matrix", o.matrix_file), "write the distances as CSV")
        ("sources", file_name("sources", o.sources_file),
         "write only the rows of these vertices, listed one to a row; --betweenness then counts "
         "only the paths from them")
        ("targets", file_name("targets", o.targets_file), "likewise, only these columns")
        ("pairs", file_name("pairs", o.pairs_file),
         "print the distances of these pairs, listed two to a row, as CSV")
        ("from", po::value(&o.path_from)->value_name("VERTEX"), "with --to, print one path")
        ("to", po::value(&o.path_to)->value_name("VERTEX"), "where that path ends")
        ("nearest", po::value<long long>()->value_name("K")->notifier(set_nearest),
         "write each vertex's K nearest as CSV")
        ("nearest-file", file_name("nearest-file", o.nearest_file),
         "where --nearest writes (default: -)")
        ("backbone", file_name("backbone", o.backbone_file),
         "write the edges that are shortest paths as Graphviz")
        ("betweenness", file_name("betweenness", o.betweenness_file),
         "write each vertex's betweenness as CSV")
        ("compare", po::bool_switch(&o.compare),
         "also run Johnson's algorithm, check the result and show the speed-up; "
         "without FILE, on a generated graph")
        ("help,h", "show this text")
        ("version", "show the library's version");
    input.add_options()
        ("terminals", file_name("terminals", o.terminals_file),
         "let no path pass through these vertices, listed one to a row")
        ("undirected", "let every edge go both ways, whatever the file says")
        ("directed", "let every edge go one way, whatever the file says")
        ("format", one_of("format", o.reading.format, {{"dimacs", file_format::dimacs},
            {"mtx", file_format::matrix_market}, {"edges", file_format::edge_list},
            {"matrix", file_format::matrix}, {"graphml", file_format::graphml},
            {"dot", file_format::graphviz}}),
         "edges, matrix, dimacs, mtx, graphml or dot (default: detect)")
        ("header", yes_or_no("header", o.reading.header),
         "whether a table starts with names or counts")
        ("from-column", po::value(&o.reading.from_column)->value_name("COLUMN"),
         "the column of sources: a name, or a number from 1")
        ("to-column", po::value(&o.reading.to_column)->value_name("COLUMN"),
         "the column of targets")
        ("weight-column", po::value(&o.reading.weight_column)->value_name("COLUMN"),
         "the column or attribute of weights, or none")
        ("decimal", one_of("decimal", o.reading.decimal_mark, {{"point", '.'}, {"comma", ','}}),
         "the decimal mark: point or comma")
        ("comments", yes_or_no("comments", o.reading.comments),
         "whether an edge that starts with #, % or // is a comment")
        ("zero-edges", yes_or_no("zero-edges", o.reading.zero_edges),
         "whether a 0 in a square matrix is an edge")
        ("no-edge", po::value<std::string>()->value_name("W")->notifier(set_no_edge),
         "the weight or word that stands for no edge, such as -1, 9999 or X")
        ("default-weight",
         po::value<std::string>()->value_name("W")->notifier(set_default_weight),
         "the weight of an edge that has none");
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

void complete(options& o, const po::variables_map& values)
{
    if (values.count("directed") != 0 && values.count("undirected") != 0)
        throw std::invalid_argument("--directed and --undirected exclude each other");
    o.reading.directed = values.count("directed") != 0     ? answer::yes
                         : values.count("undirected") != 0 ? answer::no
                                                           : answer::detect;
    if (!o.nearest && !o.nearest_file.empty())
        throw std::invalid_argument("--nearest-file needs --nearest");
    if (o.nearest && o.nearest_file.empty())
        o.nearest_file = "-";
    if (o.wants_table() && o.matrix_file.empty())
        o.matrix_file = "-";
    if (o.path_from.empty() != o.path_to.empty())
        throw std::invalid_argument("--from and --to go together");
    if (o.wants_pairs() && o.psi != algorithm::tuned)
        throw std::invalid_argument("--pairs and --sssp exclude each other");
    if (o.compare && !o.terminals_file.empty())
        throw std::invalid_argument("--compare and --terminals exclude each other");
    if (!o.betweenness_file.empty() && o.psi != algorithm::tuned)
        throw std::invalid_argument("--betweenness and --sssp exclude each other");
    if (o.threads < 0)
        throw std::invalid_argument("--threads must not be negative");
    if (o.input.empty() && !o.compare && isatty(STDIN_FILENO) != 0)
        throw std::invalid_argument("no input file");
    if (o.input.empty() && !o.compare)
        o.input = "-";
    check_files(o);
    o.reading.memory = usable_memory();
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
    complete(chosen, values);
    return chosen;
}

} // namespace apsp
