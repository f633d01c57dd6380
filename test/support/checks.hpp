// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_TEST_SUPPORT_CHECKS_HPP
#define BOOST_EXT_TEST_SUPPORT_CHECKS_HPP

#include "routes.hpp"

#include <boost/test/unit_test.hpp>

#include <cstdlib>
#include <exception>
#include <string>
#include <vector>

namespace support {

/// A predicate for BOOST_CHECK_EXCEPTION.
inline auto says(const std::string& text)
{
    return [text](const std::exception& error) {
        return std::string(error.what()).find(text) != std::string::npos;
    };
}

/// Slow builds set BOOST_EXT_GRAPH_ROUTE_STRIDE to k, and each graph then takes every k-th route.
inline bool is_left_out()
{
    static const char* const stride = std::getenv("BOOST_EXT_GRAPH_ROUTE_STRIDE");
    static unsigned long turn = 0;
    return stride && ++turn % std::stoul(stride) != 0;
}

template <class Check>
void on_each_route(Check check, const std::vector<route>& routes = all_routes())
{
    for (const route& way : routes) {
        if (routes.size() > 2 && is_left_out())
            continue;
        BOOST_TEST_INFO_SCOPE(way.name());
        check(way);
    }
}

template <class Verifier>
void check_routes(const Verifier& verifier, const std::vector<route>& routes = all_routes())
{
    on_each_route([&](const route& way) { BOOST_TEST(verifier.fault(way) == ""); }, routes);
}

} // namespace support

#endif
