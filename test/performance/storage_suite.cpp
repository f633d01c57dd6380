// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "each_graph.hpp"

// Otherwise uBLAS checks each subscript, as it does not in a user's release build.
#define BOOST_UBLAS_NDEBUG
#include <boost/numeric/ublas/matrix.hpp>
#include <boost/numeric/ublas/matrix_proxy.hpp>

namespace benchmark {
namespace {

namespace ublas = boost::numeric::ublas;

/// Gives a matrix the `operator[]` that the call needs, through the matrix's own view of a row.
template <class Matrix>
struct row_proxies {
    Matrix& matrix;

    ublas::matrix_row<Matrix> operator[](std::size_t u) const { return {matrix, u}; }
};

template <class Graph>
void measure_storage(const std::string& name, const Graph& g)
{
    const std::size_t n = num_vertices(g);
    auto nested = support::square<double>(n);
    ublas::matrix<double> pointed_to(n, n);
    ublas::matrix<double> by_rows(n, n);
    ublas::matrix<double, ublas::column_major> by_columns(n, n);
    std::vector<double*> pointers(n);
    for (std::size_t u = 0; u < n; ++u)
        pointers[u] = &pointed_to(u, 0);
    row_proxies<decltype(by_rows)> rows{by_rows};
    row_proxies<decltype(by_columns)> strided_rows{by_columns};
    const std::vector<double> times =
        best_times({[&] { hidden_edge_all_pairs_shortest_paths(g, nested); },
                    [&] { hidden_edge_all_pairs_shortest_paths(g, pointers); },
                    [&] { hidden_edge_all_pairs_shortest_paths(g, rows); },
                    [&] { hidden_edge_all_pairs_shortest_paths(g, strided_rows); }},
                   1, 3);
    auto copy = nested;
    const auto check = [&](const auto& matrix) {
        for (std::size_t u = 0; u < n; ++u)
            for (std::size_t v = 0; v < n; ++v)
                copy[u][v] = matrix(u, v);
        require_agreement(all_close(copy, nested), "a uBLAS matrix on " + name);
    };
    check(pointed_to);
    check(by_rows);
    check(by_columns);
    print_row({name, milliseconds(times[0]), figure(times[1] / times[0]),
               figure(times[2] / times[0]), figure(times[3] / times[0])});
}

} // namespace

void storage_suite(const settings& chosen)
{
    print_header("A uBLAS matrix as D, in multiples of the time for nested vectors",
                 {"Graph", "Nested vectors, ms", "Row pointers", "Row proxies",
                  "Row proxies, column-major"});
    for_each_graph(chosen, [](const std::string& name, const auto& g) {
        if (num_vertices(g) <= 5000)
            measure_storage(name, g);
    });
}

} // namespace benchmark
