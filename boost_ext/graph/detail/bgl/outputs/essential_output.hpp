// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_BGL_OUTPUTS_ESSENTIAL_OUTPUT_HPP
#define BOOST_EXT_GRAPH_DETAIL_BGL_OUTPUTS_ESSENTIAL_OUTPUT_HPP

#include <boost_ext/graph/detail/bgl/outputs/output.hpp>
#include <boost_ext/graph/detail/bgl/read/concepts.hpp>
#include <boost_ext/graph/detail/weights/weight_kind.hpp>

#include <boost/concept/assert.hpp>
#include <boost/property_map/property_map.hpp>

#include <utility>
#include <vector>

namespace boost_ext { namespace detail {

/// Serves `essential_edge_map`. An edge is essential if it *ties*: its weight equals the distance
/// between its ends.
template <class Call>
class essential_output : public output {
    using map_type = typename Call::template param<essential_edge_map_t>;
    using edge_type = typename Call::view_type::edge_type;

public:
    static constexpr unsigned needs = needs_ties;

    /// The inner stages merge and drop arcs, so this keeps its own list of the user's edges.
    explicit essential_output(const Call& call)
        : map_(detail::parameter<essential_edge_map_t>(call.params)), edges_(call.view.size()),
          sources_(call.shape.rows)
    {
        BOOST_CONCEPT_ASSERT((WritablePropertyMap<map_type, edge_type>));
        call.view.for_each_edge([&](const edge_type& e, vertex u, vertex v) {
            const auto weight = call.view.weight(e);
            if (u == v || call.numbers.classify(weight) == weight_kind::absent)
                edges_[u].push_back({e, no_vertex, call.numbers.zero()});
            else
                edges_[u].push_back({e, v, call.numbers.convert(weight)});
        });
    }

    template <class Row>
    void write(const Row& row)
    {
        // Several edges may share a cell, which is then marked if any of them is essential.
        constexpr bool may_share = is_readable_map<map_type>::value;
        if (may_share && !std::exchange(is_cleared_, true))
            for (vertex i = sources_.first; i < sources_.last; ++i)
                for (const edge& e : edges_[sources_[i]])
                    put(map_, e.descriptor, false);
        for (const edge& e : edges_[row.source]) {
            const bool is_tie = e.target != no_vertex && row.is_tie(e.target, e.weight);
            if (is_tie || !may_share)
                put(map_, e.descriptor, is_tie);
        }
    }

private:
    struct edge {
        edge_type descriptor;
        vertex target; ///< It is `no_vertex` for a loop or a missing edge, which never ties.
        typename Call::numbers_type::value_type weight;
    };

    map_type map_;
    std::vector<std::vector<edge>> edges_; ///< By source.
    vertex_list sources_;
    bool is_cleared_ = false;
};

template <>
struct output_for<essential_edge_map_t> : boost::mp11::mp_quote<essential_output> {
};

template <class Map>
struct matrix_for<essential_edge_map_t, Map> : boost::mp11::mp_identity<not_given> {
};

}} // namespace boost_ext::detail

#endif
