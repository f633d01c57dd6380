// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_WRITE_ESSENTIAL_OUTPUT_HPP
#define BOOST_EXT_GRAPH_DETAIL_WRITE_ESSENTIAL_OUTPUT_HPP

#include <boost_ext/graph/detail/common/compact_graph.hpp>
#include <boost_ext/graph/detail/numbers/weight_kind.hpp>

#include <boost/concept/assert.hpp>
#include <boost/graph/named_function_params.hpp>
#include <boost/property_map/property_map.hpp>

#include <vector>

namespace boost_ext { namespace detail {

/// Serves `essential_edge_map`. Edges are compared with lengths as computed, before potentials are
/// undone. A rounded sum is never below one of its terms, so only lighter edges can displace an
/// edge, and the essential ones connect all that the graph connects.
template <class Map, class View, class Restorer>
class essential_output {
    using value = typename Restorer::value;
    using edge_type = typename View::edge_type;

public:
    static constexpr bool concurrent = false;

    template <class Numbers>
    essential_output(Map map, const View& view, const Numbers& numbers, const Restorer& restorer)
        : map_(map), restorer_(restorer), edges_(view.size())
    {
        BOOST_CONCEPT_ASSERT((boost::WritablePropertyMapConcept<Map, edge_type>));
        view.for_each_edge([&](const edge_type& e, vertex u, vertex v) {
            const auto weight = view.weight(e);
            const bool counts = u != v && numbers.classify(weight) != weight_kind::absent;
            edges_[u].push_back({e,
                                 {v, counts ? restorer.arc_length(u, v, numbers.convert(weight))
                                            : restorer.algebra().inf}});
        });
    }

    void write(vertex u, const value* row)
    {
        const auto& algebra = restorer_.algebra();
        for (const auto& e : edges_[u])
            put(map_, e.first,
                algebra.less(e.second.weight, algebra.inf) &&
                    restorer_.is_tie(e.second.weight, row[e.second.target]));
    }

private:
    Map map_;
    const Restorer& restorer_;
    std::vector<std::vector<std::pair<edge_type, arc<value>>>> edges_;
};

template <class View, class Restorer>
class essential_output<boost::param_not_found, View, Restorer> {
public:
    static constexpr bool concurrent = true;

    template <class... Args>
    explicit essential_output(const Args&... /*args*/)
    {
    }

    void write(vertex /*u*/, const typename Restorer::value* /*row*/) {}
};

}} // namespace boost_ext::detail

#endif
