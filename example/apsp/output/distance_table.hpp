// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_EXAMPLE_APSP_OUTPUT_DISTANCE_TABLE_HPP
#define BOOST_EXT_EXAMPLE_APSP_OUTPUT_DISTANCE_TABLE_HPP

#include "../input/graph_file.hpp"
#include "output_file.hpp"
#include "quoting.hpp"

#include <boost/range/iterator_range_core.hpp>

#include <cstdint>
#include <limits>
#include <string>
#include <utility>
#include <vector>

namespace apsp {

/// Distances as CSV, with an empty cell where there is no path.
class distance_table {
public:
    using vertex_list = std::vector<std::uint32_t>;

    /// Says on standard error how large a huge table will be.
    distance_table(output_file& out, const graph_file& file, const vertex_list& sources,
                   const vertex_list& targets);

    template <class Weight>
    void write_row(std::size_t source, boost::iterator_range<const Weight*> row)
    {
        std::string line = std::exchange(has_header_, true) ? "" : header();
        line += csv_text(file_.name(source));
        for (const Weight distance : row)
            line.append(1, ',').append(
                distance == std::numeric_limits<Weight>::max() ? "" : number_text(distance));
        out_.stream() << line << '\n';
        out_.check();
    }

private:
    std::string header() const;

    output_file& out_;
    const graph_file& file_;
    const vertex_list& targets_;
    bool has_header_ = false;
};

} // namespace apsp

#endif
