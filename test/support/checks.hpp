// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_TEST_SUPPORT_CHECKS_HPP
#define BOOST_EXT_TEST_SUPPORT_CHECKS_HPP

#include "routes.hpp"

#include <boost/test/unit_test.hpp>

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

template <class Check>
void on_each_route(Check check, const std::vector<route>& routes = all_routes())
{
    for (const route& way : routes) {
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
