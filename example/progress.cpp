// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

// Watch a run, and cancel it.

#include "street_map.hpp"

#include <boost_ext/graph/hidden_edge_all_pairs_shortest.hpp>

#include <iostream>
#include <vector>

struct cancelled {};

struct impatient : boost_ext::default_hidden_edge_visitor {
    static void begin_stage(boost_ext::hidden_edge_stage stage, const street_map& /*g*/)
    {
        std::cout << to_string(stage) << '\n';
    }

    static void progress(double fraction, const street_map& /*g*/)
    {
        if (fraction > 0.5)
            throw cancelled();
    }
};

int main()
{
    const street_map town = make_town(30);
    std::vector<std::vector<int>> D(900, std::vector<int>(900));
    try {
        hidden_edge_all_pairs_shortest_paths(town, D, boost::visitor(impatient()));
    } catch (const cancelled&) {
        std::cout << "cancelled halfway\n";
    }
}
