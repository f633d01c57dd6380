// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_TEST_SUPPORT_ROUTES_HPP
#define BOOST_EXT_TEST_SUPPORT_ROUTES_HPP

#include <boost_ext/graph/detail/common/context.hpp>
#include <boost_ext/graph/detail/kernels/dispatch.hpp>
#include <boost_ext/graph/named_parameters.hpp>

#include <string>
#include <vector>

namespace support {

enum class psi_kind { none, dijkstra, automatic, fibonacci, d_ary, bellman_ford, random_ties };

/// One way through the pipeline.
struct route {
    boost_ext::detail::overrides forced;
    psi_kind psi = psi_kind::none;
    int threads = 1;

    std::string name() const
    {
        return std::string(to_string(forced.solver)) + ", peeling " +
               std::to_string(static_cast<int>(forced.peel)) + ", " + to_string(forced.widest) +
               ", psi " + std::to_string(static_cast<int>(psi)) + ", threads " +
               std::to_string(threads);
    }

    auto parameters() const
    {
        return boost_ext::detail::named_parameters<boost_ext::detail::overrides,
                                                   boost_ext::detail::overrides_t>(forced)
            .thread_count(threads);
    }
};

/// The default call, then each solver with each amount of peeling.
inline std::vector<route> solver_routes()
{
    using boost_ext::core_solver;
    using peeling = boost_ext::detail::overrides::peeling;
    std::vector<route> routes(1);
    for (const core_solver solver :
         {core_solver::propagation, core_solver::acyclic_rows, core_solver::floyd_warshall,
          core_solver::vector_search, core_solver::per_source})
        for (const peeling peel : {peeling::never, peeling::half})
            routes.push_back({{boost_ext::instruction_set::avx512, solver, peel}});
    routes.push_back({{boost_ext::instruction_set::avx512, core_solver::none, peeling::all}});
    return routes;
}

/// Those, then each narrower instruction set that this machine has, each psi, and threads.
inline std::vector<route> all_routes()
{
    std::vector<route> routes = solver_routes();
    for (route r : solver_routes()) {
        if (r.forced.peel != boost_ext::detail::overrides::peeling::half)
            continue;
        for (int i = 0; i < static_cast<int>(boost_ext::detail::best_instruction_set()); ++i)
            if (r.forced.solver == boost_ext::core_solver::floyd_warshall ||
                r.forced.solver == boost_ext::core_solver::vector_search)
                routes.push_back(
                    {{static_cast<boost_ext::instruction_set>(i), r.forced.solver, r.forced.peel}});
        r.threads = 3;
        routes.push_back(r);
    }
    for (const psi_kind psi : {psi_kind::dijkstra, psi_kind::automatic, psi_kind::fibonacci,
                               psi_kind::d_ary, psi_kind::bellman_ford, psi_kind::random_ties})
        routes.push_back({{}, psi});
    return routes;
}

} // namespace support

#endif
