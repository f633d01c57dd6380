// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_BGL_CALL_ORACLE_ORIGIN_HPP
#define BOOST_EXT_GRAPH_DETAIL_BGL_CALL_ORACLE_ORIGIN_HPP

#include <boost_ext/graph/detail/bgl/read/graph_view.hpp>
#include <boost_ext/graph/detail/weights/weight_kind.hpp>

#include <map>
#include <utility>

namespace boost_ext { namespace detail {

/// What an oracle remembers of the maps that it was made with, so that the path helpers cannot go
/// by the graph's own maps in their place.
class oracle_origin {
public:
    /// Whether it was given a `vertex_index_map` that differs from the graph's own index.
    bool has_own_indices = false;
    /// Whether it was given a `distance_combine`, which may mark some edges as missing.
    bool has_own_combine = false;

    oracle_origin() = default;

    template <class Call>
    explicit oracle_origin(const Call& call)
    {
        using graph = typename Call::view_type::graph_type;
        using params = typename Call::params_type;
        const auto skip = [](const auto& /*call*/) {};
        detail::static_if<boost::mp11::mp_and<has_parameter<boost::vertex_index_t, params>,
                                              has_vertex_index<graph>>::value>(
            [&](const auto& given) { this->compare_indices(given); }, skip, call);
        has_own_combine = has_parameter<boost::distance_combine_t, params>::value;
        detail::static_if<boost::is_incidence_graph<graph>::value>(
            [&](const auto& given) { this->choose_edges(given); }, skip, call);
    }

    /// How many of the out-edges of `u` lead to `v` and come before the one that paths take.
    std::size_t rank_of_taken(std::size_t u, std::size_t v) const
    {
        const auto found = ranks_.find({u, v});
        return found != ranks_.end() ? found->second : 0;
    }

private:
    template <class Call>
    void compare_indices(const Call& call)
    {
        auto own = get(boost::vertex_index, call.view.graph());
        for (std::size_t v = 0; v < call.vertices.size(); ++v)
            if (call.vertices[v].present && detail::index_in(own, call.vertices[v].descriptor) != v)
                has_own_indices = true;
    }

    template <class Call>
    void choose_edges(const Call& call)
    {
        // Only the weights of parallel edges are fetched again.
        const auto is_lighter = [&](const auto& e, const auto& other, vertex, vertex) {
            const auto weight = call.view.weight(e);
            const auto rival = call.view.weight(other);
            return call.numbers.classify(weight) != weight_kind::absent &&
                   (weight < rival || call.numbers.classify(rival) == weight_kind::absent);
        };
        call.view.for_each_best_edge(call.vertices, is_lighter,
                                     [&](vertex u, vertex v, const auto&, std::size_t rank) {
                                         if (rank != 0)
                                             ranks_[{u, v}] = rank;
                                     });
    }

    std::map<std::pair<std::size_t, std::size_t>, std::size_t> ranks_; ///< Only those above 0.
};

}} // namespace boost_ext::detail

#endif
