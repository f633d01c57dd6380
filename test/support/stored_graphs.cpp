// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

// A strict reader for the forms in which the real graphs are stored. It guesses nothing, so
// that a test cannot pass or fail because of how a file was understood.

#include "families.hpp"
#include "traffic.hpp"

#include <boost/iostreams/filter/gzip.hpp>
#include <boost/iostreams/filtering_stream.hpp>

#include <algorithm>
#include <climits>
#include <cmath>
#include <fstream>
#include <sstream>
#include <stdexcept>

namespace support {
namespace {

/// Walks through the lines of a file, and names the current one in its errors.
class line_cursor {
public:
    explicit line_cursor(std::istream& text) : text_(text) { advance(); }

    bool at_end() const { return text_.fail(); }
    bool starts_with(const std::string& prefix) const { return line_.rfind(prefix, 0) == 0; }

    void skip_comments(const std::string& mark)
    {
        while (!at_end() && (line_.empty() || starts_with(mark)))
            advance();
    }

    /// The line must hold `prefix`, then the fields, and nothing else. `form` is for the error.
    template <class... Fields>
    void parse(const std::string& prefix, const char* form, Fields&... fields)
    {
        words_.clear();
        words_.str(starts_with(prefix) ? line_.substr(prefix.size()) : "");
        const bool parsed[] = {static_cast<bool>(words_ >> fields)...};
        std::string surplus;
        if (!parsed[sizeof...(fields) - 1] || words_ >> surplus)
            fail("expected '" + prefix + form + "'");
    }

    void advance()
    {
        line_.clear();
        std::getline(text_, line_);
        ++number_;
    }

    [[noreturn]] void fail(const std::string& cause) const
    {
        throw std::runtime_error("line " + std::to_string(number_) + ": " + cause);
    }

private:
    std::istream& text_;
    std::string line_;
    std::istringstream words_;
    std::size_t number_ = 0;
};

/// What a file's header says about the lines that follow it.
struct file_header {
    std::string comment_mark;
    std::string edge_prefix;
    bool has_weights = true;
    bool undirected = false;
    std::size_t vertex_count = 0;
    std::size_t edge_count = 0;
};

file_header read_dimacs_header(line_cursor& lines)
{
    file_header header{"c", "a "};
    lines.skip_comments(header.comment_mark);
    if (!lines.starts_with("p "))
        lines.fail("this is neither a DIMACS .gr file nor a Matrix Market file");
    lines.parse("p sp ", "VERTICES ARCS", header.vertex_count, header.edge_count);
    return header;
}

file_header read_matrix_market_header(line_cursor& lines)
{
    std::string field;
    std::string symmetry;
    lines.parse("%%MatrixMarket matrix coordinate ", "FIELD SYMMETRY", field, symmetry);
    if (field != "real" && field != "integer" && field != "pattern")
        lines.fail("the field must be 'real', 'integer' or 'pattern'");
    if (symmetry != "general" && symmetry != "symmetric")
        lines.fail("the symmetry must be 'general' or 'symmetric'");
    file_header header{"%", "", field != "pattern", symmetry == "symmetric"};
    lines.skip_comments(header.comment_mark);
    std::size_t columns = 0;
    lines.parse("", "ROWS COLUMNS ENTRIES", header.vertex_count, columns, header.edge_count);
    if (columns != header.vertex_count)
        lines.fail("the matrix of a graph must be square");
    return header;
}

weighted_edge<double> read_edge(line_cursor& lines, const file_header& header)
{
    weighted_edge<double> e{0, 0, 1};
    if (header.has_weights)
        lines.parse(header.edge_prefix, "FROM TO WEIGHT", e.from, e.to, e.weight);
    else
        lines.parse(header.edge_prefix, "FROM TO", e.from, e.to);
    if (std::min(e.from, e.to) == 0 || std::max(e.from, e.to) > header.vertex_count)
        lines.fail("a vertex is not between 1 and " + std::to_string(header.vertex_count));
    return {e.from - 1, e.to - 1, e.weight};
}

stored_graph read_graph_text(std::istream& text)
{
    line_cursor lines(text);
    const file_header header = lines.starts_with("%%MatrixMarket")
                                   ? read_matrix_market_header(lines)
                                   : read_dimacs_header(lines);
    stored_graph g{{header.vertex_count, {}}, header.undirected, true};
    for (;;) {
        lines.advance();
        lines.skip_comments(header.comment_mark);
        if (lines.at_end())
            break;
        g.list.edges.push_back(read_edge(lines, header));
        const double weight = g.list.edges.back().weight;
        g.whole = g.whole && weight == std::floor(weight) && std::abs(weight) < INT_MAX;
    }
    if (g.list.edges.size() != header.edge_count)
        throw std::runtime_error("the header promises " + std::to_string(header.edge_count) +
                                 " edges, but the file has " + std::to_string(g.list.edges.size()));
    return g;
}

/// Returns `read(text)` for a file that is plain or gzipped.
template <class Read>
auto read_file(const std::string& path, Read read)
try {
    constexpr int first_byte_of_gzip = 0x1f;
    std::ifstream file(path, std::ios::binary);
    if (!file)
        throw std::runtime_error("the file cannot be opened");
    boost::iostreams::filtering_istream text;
    if (file.peek() == first_byte_of_gzip)
        text.push(boost::iostreams::gzip_decompressor());
    text.push(file);
    // Otherwise a damaged archive would look like the end of the file.
    text.exceptions(std::ios::badbit);
    return read(text);
} catch (const std::exception& error) {
    throw std::runtime_error(path + ": " + error.what());
}

/// Calls `read(lines)` for each line of a table, after these `titles`.
template <class Read>
void read_table(const std::string& path, const std::string& titles, Read read)
{
    read_file(path, [&](std::istream& text) {
        line_cursor lines(text);
        if (!lines.starts_with(titles))
            lines.fail("expected the titles '" + titles + "'");
        for (lines.advance(); !lines.at_end(); lines.advance())
            read(lines);
    });
}

/// Adds an edge whose vertices count from 1.
void add_counted_from_one(real_graph& g, const weighted_edge<double>& e, const line_cursor& lines)
{
    if (std::min(e.from, e.to) == 0)
        lines.fail("vertices count from 1");
    g.size = std::max({g.size, e.from, e.to});
    g.edges.push_back({e.from - 1, e.to - 1, e.weight});
}

} // namespace

stored_graph read_stored_graph(const std::string& path)
{
    return read_file(path, read_graph_text);
}

traffic read_traffic(const std::string& links_path)
{
    traffic town;
    weighted_edge<double> e{};
    read_table(links_path, "from\tto\tminutes\tlength\tcapacity\tb\tpower",
               [&](line_cursor& lines) {
                   double length = 0;
                   congestion c{};
                   lines.parse("", "seven numbers", e.from, e.to, e.weight, length, c.capacity,
                               c.factor, c.power);
                   add_counted_from_one(town.links, e, lines);
                   town.congestions.push_back(c);
               });
    real_graph trips;
    read_table(links_path.substr(0, links_path.rfind("-links")) + "-trips.tsv.gz",
               "from\tto\ttrips", [&](line_cursor& lines) {
                   lines.parse("", "FROM TO TRIPS", e.from, e.to, e.weight);
                   add_counted_from_one(trips, e, lines);
               });
    town.trips = square<double>(trips.size);
    for (const auto& trip : trips.edges)
        town.trips[trip.from][trip.to] += trip.weight;
    return town;
}

int_graph read_int_graph(const std::string& path)
{
    const stored_graph g = read_stored_graph(path);
    if (!g.whole)
        throw std::runtime_error(path + ": a weight is not an int");
    return converted<int>(g.undirected ? both_ways(g.list) : g.list);
}

} // namespace support
