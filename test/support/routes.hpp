// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_TEST_SUPPORT_ROUTES_HPP
#define BOOST_EXT_TEST_SUPPORT_ROUTES_HPP

#include <boost_ext/graph/detail/all_pairs/all_methods.hpp>
#include <boost_ext/graph/detail/simd/dispatch.hpp>
#include <boost_ext/graph/detail/support/context.hpp>
#include <boost_ext/graph/named_parameters.hpp>

#include <string>
#include <vector>

namespace support {

enum class psi_kind { none, dijkstra, automatic, fibonacci, d_ary, bellman_ford, random_ties };

/// One way through the library.
struct route {
    boost_ext::detail::forced_choices forced;
    psi_kind psi = psi_kind::none;
    int threads = 1;

    std::string name() const
    {
        return std::string(to_string(forced.solver)) + ", contraction " +
               std::to_string(static_cast<int>(forced.contract)) + ", rows " +
               std::to_string(static_cast<int>(forced.rows)) + ", " + to_string(forced.widest) +
               ", phases " + std::to_string(static_cast<int>(forced.phases)) + ", psi " +
               std::to_string(static_cast<int>(psi)) + ", threads " + std::to_string(threads) +
               (forced.splits ? ", split" : "");
    }

    auto parameters() const
    {
        return boost_ext::detail::named_parameters<boost_ext::detail::forced_choices,
                                                   boost_ext::detail::forced_choices_t>(forced)
            .thread_count(threads);
    }
};

/// Every method that the library has, so that a new one is tested without a word here.
inline std::vector<boost_ext::core_solver> all_solvers()
{
    std::vector<boost_ext::core_solver> solvers;
    boost::mp11::mp_for_each<boost_ext::detail::all_methods>(
        [&](auto number) { solvers.push_back(static_cast<boost_ext::core_solver>(number())); });
    return solvers;
}

/// Whether the method rests on a fact that contraction spoils.
inline bool needs_entire_graph(boost_ext::core_solver solver)
{
    return solver == boost_ext::core_solver::breadth_first;
}

/// Solves each group of components by itself, however small the graph is.
inline route split_route(boost_ext::detail::forced_choices::contraction contract)
{
    route way;
    way.forced.contract = contract;
    way.forced.splits = true;
    return way;
}

/// The default call, then each solver with each amount of contraction, the paper with so few phases
/// that even a small graph has late edges, and components apart.
inline std::vector<route> solver_routes()
{
    using boost_ext::core_solver;
    using contraction = boost_ext::detail::forced_choices::contraction;
    std::vector<route> routes(1);
    for (const core_solver solver : all_solvers())
        for (const contraction contract : {contraction::none, contraction::half})
            if (contract == contraction::none || !needs_entire_graph(solver))
                routes.push_back({{boost_ext::instruction_set::avx512, solver, contract}});
    for (const contraction contract : {contraction::all, contraction::while_it_pays})
        routes.push_back({{boost_ext::instruction_set::avx512, core_solver::none, contract}});
    routes.push_back({{boost_ext::instruction_set::avx512, core_solver::propagation,
                       contraction::none, boost_ext::detail::forced_choices::row_method::open, 1}});
    routes.push_back(split_route(contraction::half));
    return routes;
}

/// Those, then each narrower instruction set that this machine has, threads, sweeps in place of
/// rows, and each psi.
inline std::vector<route> all_routes()
{
    std::vector<route> routes = solver_routes();
    using boost_ext::core_solver;
    using boost_ext::detail::forced_choices;
    for (const route& way : solver_routes()) {
        const core_solver solver = way.forced.solver;
        const bool is_entire = needs_entire_graph(solver);
        if (!is_entire && way.forced.contract != forced_choices::contraction::half &&
            way.forced.contract != forced_choices::contraction::all)
            continue;
        const bool has_loops = solver == core_solver::floyd_warshall ||
                               solver == core_solver::vector_search ||
                               solver == core_solver::breadth_first;
        for (int i = static_cast<int>(boost_ext::detail::narrowest_instruction_set);
             has_loops && i < static_cast<int>(boost_ext::detail::best_instruction_set()); ++i)
            routes.push_back(
                {{static_cast<boost_ext::instruction_set>(i), solver, way.forced.contract}});
        routes.push_back({way.forced, psi_kind::none, 3});
        if (is_entire || solver == core_solver::vector_search)
            routes.push_back({{way.forced.widest, solver, way.forced.contract,
                               forced_choices::row_method::sweeps}});
    }
    for (const psi_kind psi : {psi_kind::dijkstra, psi_kind::automatic, psi_kind::fibonacci,
                               psi_kind::d_ary, psi_kind::bellman_ford, psi_kind::random_ties})
        routes.push_back({{}, psi});
    return routes;
}

} // namespace support

#endif
