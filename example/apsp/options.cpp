// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "options.hpp"

#include "input/numbers.hpp"

#include <boost_ext/graph/version.hpp>

#include <boost/algorithm/string/split.hpp>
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
  apsp streets.csv --sources depots.txt --targets customers.txt

Exit status: 0 done, 1 bad input or failure, 2 bad usage, 3 negative cycle,
4 Johnson's algorithm gave another result.
)";

number number_in(const string& name, const string& word)
{
    refuse_if(word.find(',') != string::npos || !is_number(word), "--", name,
              " takes a number, not '", word, "'");
    return parse_weight(word, '.', 0);
}

/// One part of the help.
struct option_group : po::options_description {
    using po::options_description::options_description;

    void flag(const char* name, const char* help) { add_options()(name, help); }

    /// A value that starts like an option is one, and the value was forgotten.
    template <class Take>
    void value(const string& name, text_view kind, const char* help, Take take)
    {
        const auto check = [=](const string& word) {
            refuse_if(word.empty() || (matches(word, "--.*|-h") && kind != "VERTEX"), "--", name,
                      " needs ", kind == "FILE" ? "the name of a file" : "a value", ", not '", word,
                      "'");
            take(word);
        };
        add_options()(name.c_str(), po::value<string>()->value_name(joined(kind))->notifier(check),
                      help);
    }

    void text(const string& name, const char* kind, string& target, const char* help)
    {
        value(name, kind, help, [&target](const string& word) { target = word; });
    }

    /// `words` names the `choices` in their order.
    template <class T>
    void choice(const string& name, const char* words, T& target, const vector<T>& choices,
                const char* help)
    {
        value(name, words, help, [=, &target](const string& word) {
            vector<string> all;
            boost::split(all, words, [](char c) { return c == '|'; });
            const size_t place = std::find(all.begin(), all.end(), word) - all.begin();
            refuse_if(place == all.size(), "--", name, " takes one of ", words, ", not '", word,
                      "'");
            target = choices[place];
        });
    }
};

option_group result_options(options& o)
{
    option_group g("Results");
    g.text("matrix", "FILE", o.matrix_file, "write the distances as CSV");
    g.text("pairs", "FILE", o.pairs_file, "print the distances of the pairs listed there");
    g.text("from", "VERTEX", o.path_from, "with --to, print one path");
    g.text("to", "VERTEX", o.path_to, "where that path ends");
    g.value("nearest", "K", "write each vertex's K nearest as CSV", [&o](const auto& word) {
        refuse_if(!is_digits(word), "--nearest must be an integer, and not negative");
        o.nearest = parse_count(word, 0);
    });
    g.text("nearest-file", "FILE", o.nearest_file, "where --nearest writes (default: -)");
    g.text("betweenness", "FILE", o.betweenness_file, "write each vertex's betweenness as CSV");
    g.text("closeness", "FILE", o.closeness_file, "write each vertex's closeness and summary");
    g.text("backbone", "FILE", o.backbone_file, "write the edges on shortest paths as Graphviz");
    g.flag("compare", "check against Johnson's algorithm, and show the speed-up; without FILE, on "
                      "a generated graph");
    g.flag("help,h", "show this text");
    g.flag("version", "show the library's version");
    return g;
}

option_group path_options(options& o)
{
    option_group g("Paths");
    g.text("sources", "FILE", o.sources_file,
           "for --matrix, --nearest, --betweenness and --closeness, take only the paths from the "
           "vertices listed there; alone, it prints their table");
    g.text("targets", "FILE", o.targets_file, "likewise, only the paths to these");
    g.value("within", "D", "for the last three, take only paths up to this length",
            [&o](const auto& word) { o.within = number_in("within", word).real; });
    g.text("terminals", "FILE", o.terminals_file, "let no path pass through these vertices");
    g.text("list-encoding", "NAME", o.reading_lists.encoding,
           "that of the lists (default: as --encoding)");
    g.flag("undirected", "let every edge go both ways, whatever the file says");
    g.flag("directed", "let every edge go one way, whatever the file says");
    g.add_options()("threads", po::value(&o.threads)->value_name("K"), "0 for one on every core");
    using psi = algorithm;
    g.choice("sssp", "automatic|dijkstra|dag|fibonacci|bellman-ford", o.psi,
             {psi::automatic, psi::dijkstra, psi::dag, psi::fibonacci, psi::bellman_ford},
             "run the algorithm as published, around this single-source algorithm");
    return g;
}

option_group file_options(read_options& r)
{
    option_group g("The graph's file");
    using f = file_format;
    const vector<answer> yes_no{answer::yes, answer::no};
    g.choice("format", "edges|matrix|dimacs|mtx|graphml|dot", r.format,
             {f::edge_list, f::matrix, f::dimacs, f::matrix_market, f::graphml, f::graphviz},
             "by default, the content decides");
    g.text("encoding", "NAME", r.encoding, "such as Windows-1252 or UTF-16 (default: UTF-8)");
    g.value("separator", "SIGN", "a character, or tab or space", [&r](const auto& word) {
        refuse_if(!matches(word, R"(tab|\\t|space|[\t !#-~])"),
                  "--separator takes one character other than a quote, or tab or space");
        r.separator = word.size() == 1 ? word[0] : matches(word, "space") ? ' ' : '\t';
    });
    g.choice("header", "yes|no", r.header, yes_no, "whether a table starts with names or counts");
    g.text("from-column", "COLUMN", r.from_column, "that of sources: a name, or a number from 1");
    g.text("to-column", "COLUMN", r.to_column, "the column of targets");
    g.text("weight-column", "COLUMN", r.weight_column, "that of weights, an attribute, or none");
    g.choice("decimal", "point|comma", r.decimal_mark, {'.', ','}, "the decimal mark");
    g.choice("comments", "yes|no", r.comments, yes_no, "whether #, % or // turns an edge off");
    g.choice("zero-edges", "yes|no", r.zero_edges, yes_no, "whether a 0 in a matrix is an edge");
    g.choice("repeated-edges", "merge|keep", r.merge_repeats, yes_no, "merging keeps the lightest");
    g.flag("exact-names", "take names such as Oslo and oslo as different vertices");
    g.value("no-edge", "W", "what stands for no edge, such as -1 or X", [&r](const auto& word) {
        if (is_number(word))
            r.no_edge = number_in("no-edge", word).real;
        else
            r.no_edge_word = word;
    });
    g.value("default-weight", "W", "the weight of an edge that has none",
            [&r](const auto& word) { r.default_weight = number_in("default-weight", word); });
    return g;
}

/// The machine's, or less under `ulimit -v`.
size_t usable_memory()
{
    rlimit limit{RLIM_INFINITY, RLIM_INFINITY};
    getrlimit(RLIMIT_AS, &limit);
    const uint64_t pages = sysconf(_SC_PHYS_PAGES);
    return std::min<uint64_t>({limit.rlim_cur, SIZE_MAX, pages * sysconf(_SC_PAGESIZE)});
}

/// Fills in what the options imply, and refuses each that could not be honoured.
void complete(options& o, const po::variables_map& values, const option_group& of_file)
{
    const auto has = [&](const string& name) { return values.count(name) != 0; };
    const auto exclude = [&](const string& name, std::initializer_list<const char*> others) {
        for (const char* const other : others)
            refuse_if(has(name) && has(other), "--", name, " and --", other, " exclude each other");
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
    refuse_if(o.within && *o.within < 0, "--within must not be negative");
    o.compare = has("compare");
    o.reading.exact_names = has("exact-names");
    refuse_if(o.input.empty() && !o.compare && isatty(STDIN_FILENO) != 0, "no input file");
    if (o.input.empty() && !o.compare)
        o.input = "-";
    for (const auto& option : of_file.options())
        refuse_if(o.input.empty() && has(option->long_name()), "--", option->long_name(),
                  " needs an input file");

    if (has("directed") || has("undirected"))
        o.reading.directed = has("directed") ? answer::yes : answer::no;
    if (has("betweenness") && !has("repeated-edges"))
        o.reading.merge_repeats = answer::detect;
    if (!has("list-encoding"))
        o.reading_lists.encoding = o.reading.encoding;
    if (o.nearest && o.nearest_file.empty())
        o.nearest_file = "-";
    if (o.lists_vertices() && !o.wants_vertex_results() && o.matrix_file.empty())
        o.matrix_file = "-";
    check_files(o);
    o.reading.memory = o.reading_lists.memory = usable_memory();
}

} // namespace

optional<options> parse_options(int argc, char** argv)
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
