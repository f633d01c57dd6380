// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_EXAMPLE_APSP_INPUT_END_COLUMNS_HPP
#define BOOST_EXT_EXAMPLE_APSP_INPUT_END_COLUMNS_HPP

#include "column.hpp"

namespace apsp {

/// The columns of an edge's source and target.
using column_pair = std::pair<const column*, const column*>;

/// Whether a column's name is such as "from", "id", "name" or "zones".
bool names_vertices(text_view title);

/// Whether a row has words such as "from" and "to" for both ends of an edge.
bool names_both_ends(const std::vector<text_view>& fields);

/// What the first *twins* in a row have in common. Those are names such as "gene1" and "gene2", or
/// "from_stop" and "to_stop", which differ only by the marks of a source and a target.
boost::optional<std::string> stem_of_twins(const std::vector<text_view>& fields);

/// The ends by the names of the columns, in any order. Nulls unless just one pair can be meant.
column_pair named_ends(const std::vector<column>& columns);

/// By the options, the names, or the form `from to [weight]`. Else it throws, naming `line`.
column_pair choose_ends(const std::vector<column>& columns, const read_options& options,
                        std::size_t line);

} // namespace apsp

#endif
