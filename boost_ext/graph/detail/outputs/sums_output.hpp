// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_OUTPUTS_SUMS_OUTPUT_HPP
#define BOOST_EXT_GRAPH_DETAIL_OUTPUTS_SUMS_OUTPUT_HPP

#include <boost_ext/graph/detail/base/compile_time.hpp>
#include <boost_ext/graph/detail/graphs/arc_costs.hpp>
#include <boost_ext/graph/detail/graphs/parallel_arcs.hpp>
#include <boost_ext/graph/detail/numbers/strict_floats.hpp>
#include <boost_ext/graph/detail/numbers/weight_kind.hpp>
#include <boost_ext/graph/detail/numbers/wide_numbers.hpp>
#include <boost_ext/graph/detail/outputs/matrix_view.hpp>
#include <boost_ext/graph/detail/outputs/output.hpp>

#include <boost/concept/assert.hpp>
#include <boost/graph/graph_concepts.hpp>
#include <boost/property_map/property_map.hpp>

#include <functional>
#include <limits>
#include <stdexcept>
#include <type_traits>

namespace boost_ext { namespace detail {

/// Serves `path_sums`: reads the user's costs, and writes their sums.
template <class Call>
class sums_output : public output {
    using param_type = typename Call::template param<path_sums_t>;
    using view_type = typename Call::view_type;
    using matrix_type = std::remove_pointer_t<decltype(param_type::sums)>;
    using map_type = decltype(param_type::map);
    using cost = std::decay_t<typename boost::property_traits<map_type>::value_type>;
    using cell = cell_number<typename matrix_view<matrix_type, view_type>::subscripted, cost>;

    static_assert(std::is_arithmetic<cost>::value, "path_sums needs a map of numbers");
    static_assert(std::is_floating_point<cell>::value || std::is_integral<cost>::value,
                  "path_sums of floating-point numbers need a floating-point matrix");

public:
    /// This type is wide enough for any path, so only a sum that is written has to fit its cell.
    using sum = std::conditional_t<
        std::is_integral<cell>::value,
        std::conditional_t<sizeof(cost) <= 4 && sizeof(cell) <= 4, std::int64_t, wide_integer>,
        std::common_type_t<cost, cell, double>>;

    explicit sums_output(const Call& call)
        : call_(call), view_(call.view), map_(detail::parameter<path_sums_t>(call.params).map),
          matrix_(*detail::parameter<path_sums_t>(call.params).sums, call, call.shape.columns)
    {
        BOOST_CONCEPT_ASSERT((boost::IncidenceGraphConcept<typename view_type::graph_type>));
        BOOST_CONCEPT_ASSERT(
            (boost::ReadablePropertyMapConcept<map_type, typename view_type::edge_type>));
        read_steps(detail::parameter_or<boost::distance_compare_t>(call.params, std::less<>()));
        if (!call.terminals.empty())
            call.terminals.add_starts(steps_);
    }

    template <class Demands>
    void demand(Demands& demands, row_extents& rows) const
    {
        matrix_.demand(demands, rows);
        demands.steps = &steps_;
    }

    template <class Row>
    void write(const Row& row) const
    {
        const vertex_list columns = call_.shape.columns;
        const auto numbers = call_.numbers;
        matrix_.write_row(row.position, [&](auto write) {
            for (vertex j = 0; j < columns.size(); ++j) {
                const bool has_path = !numbers.is_past_inf(row.distances[j]);
                if (has_path && !fits(row.sums[j]))
                    detail::fail<std::overflow_error>("the path sum from vertex %zu to vertex %zu "
                                                      "does not fit its cell; use a wider matrix",
                                                      view_.names()(row.source),
                                                      view_.names()(columns[j]));
                write(j, has_path ? static_cast<cell>(row.sums[j])
                                  : (std::numeric_limits<cell>::max)());
            }
        });
    }

private:
    /// Reads the steps, as graphs/arc_costs.hpp describes them.
    template <class Compare>
    void read_steps(Compare compare)
    {
        struct step {
            typename view_type::weight_type weight;
            cost value;
        };
        struct by_weight_and_cost {
            Compare& compare;
            bool less(const step& a, const step& b) const
            {
                return compare(a.weight, b.weight) ||
                       (a.value < b.value && !compare(b.weight, a.weight));
            }
        };
        const auto& g = view_.graph();
        steps_.reserve(view_.size(), view_.edge_count() * (view_type::undirected ? 2 : 1));
        arc_merger merger(view_.size());
        growing_array<arc<step>> edges;
        for (vertex u = 0; u < view_.size(); steps_.close_vertex(), ++u) {
            if (!call_.vertices[u].present)
                continue;
            edges.resize(0);
            for (auto e = out_edges(call_.vertices[u].descriptor, g); e.first != e.second;
                 ++e.first) {
                const vertex v = view_.index(target(*e.first, g));
                const auto weight = view_.weight(*e.first);
                if (call_.numbers.classify(weight) != weight_kind::absent)
                    edges.append() = {v, {weight, checked_cost(*e.first, u, v)}};
            }
            const span<arc<step>> all{edges.begin(), edges.end()};
            const arc<step>* const last = merger.merge(all, all.first, by_weight_and_cost{compare});
            for (const arc<step>* a = all.first; a != last; ++a)
                steps_.add_arc(a->target, sum(a->weight.value));
        }
    }

    static bool fits(const sum& total)
    {
        return total < sum((std::numeric_limits<cell>::max)()) &&
               !(total < sum(std::numeric_limits<cell>::lowest()));
    }

    cost checked_cost(const typename view_type::edge_type& e, vertex u, vertex v)
    {
        const cost value = get(map_, e);
        if (detail::is_nan(value))
            detail::fail<std::invalid_argument>("the path_sums value of edge (%zu, %zu) is NaN",
                                                view_.names()(u), view_.names()(v));
        return value;
    }

    const Call& call_;
    const view_type& view_;
    map_type map_;
    matrix_view<matrix_type, view_type> matrix_;
    compact_graph<sum> steps_;
};

template <>
struct output_for<path_sums_t> : boost::mp11::mp_quote<sums_output> {
};

template <class Map, class Matrix>
struct matrix_for<path_sums_t, path_sums_param<Map, Matrix>> : boost::mp11::mp_identity<Matrix> {
};

}} // namespace boost_ext::detail

#endif
