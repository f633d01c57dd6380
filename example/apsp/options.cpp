// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "options.hpp"

#include "input/numbers.hpp"

#include <boost_ext/graph/version.hpp>

#include <boost/program_options.hpp>

#include <iostream>

#include <sys/resource.h>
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

void refuse_if(bool is_wrong, const std::string& cause)
{
    if (is_wrong)
        throw std::invalid_argument(cause);
}

/// Adds options to one part of the help. An empty value, or one that starts like an option, was
/// forgotten, unless it is a vertex.
struct option_group : po::options_description {
    using po::options_description::options_description;

    void value(const std::string& name, const char* kind, const char* help,
               const std::function<void(const std::string&)>& take)
    {
        add_options()(
            name.c_str(),
            po::value<std::string>()->value_name(kind)->notifier([=](const std::string& word) {
                const bool is_file = text_view(kind) == "FILE";
                refuse_if(word.empty() || (matches(word, "--.*|-h") && text_view(kind) != "VERTEX"),
                          "--" + name + " needs " + (is_file ? "the name of a file" : "a value") +
                              ", not '" + word + "'");
                take(word);
            }),
            help);
    }

    void text(const std::string& name, const char* kind, std::string& target, const char* help)
    {
        value(name, kind, help, [&target](const std::string& word) { target = word; });
    }

    template <class Take>
    void weight(const std::string& name, const char* kind, const char* help, Take take)
    {
        value(name, kind, help, [=](const std::string& word) {
            refuse_if(word.find(',') != std::string::npos || !is_number(word),
                      "--" + name + " takes a number, not '" + word + "'");
            take(parse_weight(word, '.', 0));
        });
    }

    /// `words` names the `choices` in their order, with bars between.
    template <class T>
    void choice(const std::string& name, const char* words, T& target,
                const std::vector<T>& choices, const char* help)
    {
        value(name, choices.size() > 2 ? "NAME" : words, help,
              [=, &target](const std::string& word) {
                  const std::string all = std::string("|") + words + '|';
                  const std::size_t place = all.find('|' + word + '|');
                  refuse_if(place == std::string::npos || word.find('|') != std::string::npos,
                            "--" + name + " takes one of " + words + ", not '" + word + "'");
                  target = choices[static_cast<std::size_t>(std::count(&all[0], &all[place], '|'))];
              });
    }
};

option_group result_options(options& o)
{
    option_group g("Results");
    g.text("matrix", "FILE", o.matrix_file, "write the distances as CSV");
    g.text("pairs", "FILE", o.pairs_file,
           "print the distances of these pairs, listed two to a row, as CSV");
    g.text("from", "VERTEX", o.path_from, "with --to, print one path");
    g.text("to", "VERTEX", o.path_to, "where that path ends");
    g.weight("nearest", "K", "write each vertex's K nearest as CSV", [&o](number k) {
        refuse_if(!k.is_whole || k.whole < 0, "--nearest must be an integer, and not negative");
        o.nearest = static_cast<std::size_t>(k.whole);
    });
    g.text("nearest-file", "FILE", o.nearest_file, "where --nearest writes (default: -)");
    g.text("betweenness", "FILE", o.betweenness_file, "write each vertex's betweenness as CSV");
    g.text("closeness", "FILE", o.closeness_file,
           "write each vertex's closeness and a summary of its distances as CSV");
    g.text("backbone", "FILE", o.backbone_file,
           "write the edges that are shortest paths as Graphviz");
    g.add_options()("compare", po::bool_switch(&o.compare),
                    "also run Johnson's algorithm, check the result and show the speed-up; without "
                    "FILE, on a generated graph")("help,h", "show this text")(
        "version", "show the library's version");
    return g;
}

option_group path_options(options& o)
{
    option_group g("Paths");
    g.text("sources", "FILE", o.sources_file,
           "for --matrix, --nearest, --betweenness and --closeness, take only the paths from these "
           "vertices, listed one to a row; alone, it prints their table");
    g.text("targets", "FILE", o.targets_file, "likewise, only the paths to these");
    g.weight("within", "D", "for the last three, take only paths of length D or less",
             [&o](number d) {
                 refuse_if(d.real < 0, "--within must not be negative");
                 o.within = d.real;
             });
    g.text("terminals", "FILE", o.terminals_file, "let no path pass through these vertices");
    g.text("list-encoding", "NAME", o.list_encoding,
           "the encoding of lists of vertices (default: that of --encoding)");
    g.add_options()("undirected", "let every edge go both ways, whatever the file says")(
        "directed", "let every edge go one way, whatever the file says")(
        "threads", po::value(&o.threads)->value_name("K"), "use K threads; 0 for every core");
    g.choice("sssp", "automatic|dijkstra|dag|fibonacci|bellman-ford", o.psi,
             {algorithm::automatic, algorithm::dijkstra, algorithm::dag, algorithm::fibonacci,
              algorithm::bellman_ford},
             "run the algorithm as published, with automatic, dijkstra, dag, fibonacci or "
             "bellman-ford as its single-source algorithm");
    return g;
}

option_group file_options(read_options& r)
{
    option_group g("The graph's file");
    using format = file_format;
    const std::vector<answer> yes_no{answer::yes, answer::no};
    g.choice("format", "edges|matrix|dimacs|mtx|graphml|dot", r.format,
             {format::edge_list, format::matrix, format::dimacs, format::matrix_market,
              format::graphml, format::graphviz},
             "edges, matrix, dimacs, mtx, graphml or dot (default: detect)");
    g.text("encoding", "NAME", r.encoding, "such as Windows-1252 or UTF-16 (default: UTF-8)");
    g.value("separator", "SIGN", "the character between columns, or tab or space",
            [&r](const std::string& word) {
                r.separator = matches(word, R"(tab|\\t)") ? '\t' : word == "space" ? ' ' : word[0];
                refuse_if(!matches(word, R"(tab|\\t|space|[\t !#-~])"),
                          "--separator takes one character other than a quote, or tab or space");
            });
    g.choice("header", "yes|no", r.header, yes_no, "whether a table starts with names or counts");
    g.text("from-column", "COLUMN", r.from_column,
           "the column of sources: a name, or a number from 1");
    g.text("to-column", "COLUMN", r.to_column, "the column of targets");
    g.text("weight-column", "COLUMN", r.weight_column,
           "the column or attribute of weights, or none");
    g.choice("decimal", "point|comma", r.decimal_mark, {'.', ','}, "the decimal mark");
    g.choice("comments", "yes|no", r.comments, yes_no,
             "whether an edge that starts with #, % or // is a comment");
    g.choice("zero-edges", "yes|no", r.zero_edges, yes_no,
             "whether a 0 in a square matrix is an edge");
    g.choice("repeated-edges", "merge|keep", r.merge_repeats, yes_no,
             "whether edges with the same ends give way to the lightest");
    g.add_options()("exact-names", po::bool_switch(&r.exact_names),
                    "take names such as Oslo and oslo as different vertices");
    g.value("no-edge", "W", "the weight or word that stands for no edge, such as -1, 9999 or X",
            [&r](const std::string& word) {
                refuse_if(is_number(word) && word.find(',') != std::string::npos,
                          "--no-edge takes a number without commas");
                if (is_number(word))
                    r.no_edge = parse_weight(word, '.', 0).real;
                else
                    r.no_edge_word = word;
            });
    g.weight("default-weight", "W", "the weight of an edge that has none",
             [&r](number w) { r.default_weight = w; });
    return g;
}

/// The machine's, or less under `ulimit -v`.
std::size_t usable_memory()
{
    rlimit limit{RLIM_INFINITY, RLIM_INFINITY};
    getrlimit(RLIMIT_AS, &limit);
    return static_cast<std::size_t>(
        std::min<std::uint64_t>({limit.rlim_cur, SIZE_MAX,
                                 static_cast<std::uint64_t>(sysconf(_SC_PHYS_PAGES)) *
                                     static_cast<std::uint64_t>(sysconf(_SC_PAGESIZE))}));
}

/// Fills in what the options imply, and refuses each that could not be honoured.
void complete(options& o, const po::variables_map& values, const option_group& of_file)
{
    const auto has = [&](const std::string& name) {
        return values.count(name) != 0 && !values[name].defaulted();
    };
    const auto exclude = [&](const std::string& name, std::initializer_list<const char*> others) {
        for (const char* const other : others)
            refuse_if(has(name) && has(other),
                      "--" + name + " and --" + other + " exclude each other");
    };
    exclude("directed", {"undirected"});
    exclude("sssp", {"pairs", "betweenness", "closeness"});
    exclude("compare", {"terminals"});
    exclude("within", {"matrix", "pairs", "from", "backbone", "compare"});
    refuse_if(o.within && !o.wants_vertex_results(),
              "--within needs --nearest, --betweenness or --closeness");
    refuse_if(has("nearest-file") && !o.nearest, "--nearest-file needs --nearest");
    refuse_if(has("list-encoding") && !o.lists_vertices() && !has("terminals") && !has("pairs"),
              "--list-encoding needs a list of vertices");
    refuse_if(has("from") != has("to"), "--from and --to go together");
    refuse_if(o.threads < 0, "--threads must not be negative");
    refuse_if(o.input.empty() && !o.compare && isatty(STDIN_FILENO) != 0, "no input file");
    if (o.input.empty() && !o.compare)
        o.input = "-";
    for (const auto& option : of_file.options())
        refuse_if(o.input.empty() && has(option->long_name()),
                  "--" + option->long_name() + " needs an input file");

    if (has("directed") || has("undirected"))
        o.reading.directed = has("directed") ? answer::yes : answer::no;
    if (has("betweenness") && !has("repeated-edges"))
        o.reading.merge_repeats = answer::detect;
    if (!has("list-encoding"))
        o.list_encoding = o.reading.encoding;
    if (o.nearest && o.nearest_file.empty())
        o.nearest_file = "-";
    if (o.lists_vertices() && !o.wants_vertex_results() && o.matrix_file.empty())
        o.matrix_file = "-";
    check_files(o);
    o.reading.memory = usable_memory();
}

} // namespace

boost::optional<options> parse_options(int argc, char** argv)
{
    options chosen;
    const option_group of_file = file_options(chosen.reading);
    po::options_description visible;
    visible.add(result_options(chosen)).add(path_options(chosen)).add(of_file);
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
    complete(chosen, values, of_file);
    return chosen;
}

} // namespace apsp
