// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_TEST_SUPPORT_TRAFFIC_HPP
#define BOOST_EXT_TEST_SUPPORT_TRAFFIC_HPP

#include "edge_list.hpp"

#include <string>
#include <vector>

namespace support {

/// With a load x, a link takes its free minutes times 1 + factor (x / capacity)^power.
struct congestion {
    double capacity;
    double factor;
    double power;
};

/// A road network whose first vertices are zones.
struct traffic {
    edge_list<double> links; ///< With their free minutes.
    std::vector<congestion> congestions;
    matrix<double> trips; ///< Between the zones.
};

/// Reads NAME-links.tsv.gz, and NAME-trips.tsv.gz beside it. Throws `std::runtime_error` unless
/// their columns are "from to minutes length capacity b power" and "from to trips".
traffic read_traffic(const std::string& links_path);

} // namespace support

#endif
