// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_EXAMPLE_APSP_INPUT_EDGE_ROLES_HPP
#define BOOST_EXT_EXAMPLE_APSP_INPUT_EDGE_ROLES_HPP

#include "column.hpp"

namespace apsp {

/// Which ways an edge may be travelled, seen from its source.
enum class way : char { forward, backward, both, neither };

/// What the columns or attributes beside an edge's ends mean, in any format.
struct edge_roles {
    boost::optional<column> weight;
    /// Two costs such as pgRouting's `cost` and `reverse_cost`. A negative one closes its way.
    boost::optional<column> cost;
    boost::optional<column> reverse_cost;
    boost::optional<column> flag; ///< Such as `oneway`. It is not used beside those costs.
};

/// Chooses among the `others`, and describes its choice in `graph`. Where the evidence allows two
/// readings, it throws, naming `line` and an option.
edge_roles choose_roles(const std::vector<column>& others, const read_options& options,
                        std::size_t line, graph_file& graph);

/// The way that a `cell` of the column `flag` states, if it states one.
boost::optional<way> flagged_way(const column& flag, text_view cell);

/// The columns whose names say most surely that they hold weights.
column_list named_weights(const std::vector<column>& columns);

} // namespace apsp

#endif
