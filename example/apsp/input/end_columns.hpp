// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_EXAMPLE_APSP_INPUT_END_COLUMNS_HPP
#define BOOST_EXT_EXAMPLE_APSP_INPUT_END_COLUMNS_HPP

#include "column.hpp"
#include "graph_file.hpp"

#include <cstddef>
#include <vector>

namespace apsp {

// Whether a column's name is such as "from", or such as "to". "start" and "end" count, although
// they may as well name the times at which an edge exists.
bool may_name_source(text_view name);
bool may_name_target(text_view name);

/// Whether it is such as "from", "id", "name" or "zones".
bool names_vertices(text_view title);

/// Whether a row has words such as "from" and "to" for both ends of an edge.
bool names_both_ends(const std::vector<text_view>& fields);

/// What two names such as "gene1" and "gene2", or "from_stop" and "to_stop", have in common.
bool are_twins(text_view a, text_view b, std::string& stem);
bool has_twins(const std::vector<text_view>& fields);

struct end_columns {
    std::size_t from;
    std::size_t to;
    bool is_by_position; ///< Neither the names nor the options say which they are.
};

/// Throws, naming `line` and an option, where the evidence allows two readings.
end_columns choose_ends(const std::vector<column>& columns, const read_options& options,
                        std::size_t line);

} // namespace apsp

#endif
