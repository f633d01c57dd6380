// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_BGL_OUTPUTS_SUMS_OUTPUT_HPP
#define BOOST_EXT_GRAPH_DETAIL_BGL_OUTPUTS_SUMS_OUTPUT_HPP

#include <boost_ext/graph/detail/bgl/outputs/matrix_view.hpp>
#include <boost_ext/graph/detail/bgl/outputs/output.hpp>
#include <boost_ext/graph/detail/bgl/read/concepts.hpp>
#include <boost_ext/graph/detail/graph/arc_costs.hpp>
#include <boost_ext/graph/detail/support/compile_time.hpp>
#include <boost_ext/graph/detail/weights/strict_floats.hpp>
#include <boost_ext/graph/detail/weights/tie_rule.hpp>
#include <boost_ext/graph/detail/weights/weight_kind.hpp>
#include <boost_ext/graph/detail/weights/wide_numbers.hpp>

#include <boost/concept/assert.hpp>
#include <boost/mp11/algorithm.hpp>
#include <boost/mp11/tuple.hpp>
#include <boost/property_map/property_map.hpp>

#include <functional>
#include <limits>
#include <stdexcept>
#include <tuple>
#include <type_traits>
#include <utility>

namespace boost_ext { namespace detail {

/// One `path_sums` of a call: reads the user's costs, and writes their sums.
template <class Call, class Param>
class summed_cost {
    using view_type = typename Call::view_type;
    using matrix_type = std::remove_pointer_t<decltype(Param::sums)>;
    using map_type = decltype(Param::map);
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

    /// It is the call's `path_sums` of this `number`, from 1.
    summed_cost(const Call& call, const Param& param, std::size_t number)
        : call_(call), map_(param.map), matrix_(*param.sums, call, call.shape.columns),
          number_(number)
    {
        BOOST_CONCEPT_ASSERT((ReadablePropertyMap<map_type, typename view_type::edge_type>));
    }

    sum read(const typename view_type::edge_type& e, vertex u, vertex v)
    {
        const cost value = get(map_, e);
        if (detail::is_nan(value))
            detail::fail<std::invalid_argument>(
                "the path_sums value of edge (%zu, %zu) is NaN, in cost number %zu",
                call_.view.names()(u), call_.view.names()(v), number_);
        return sum(value);
    }

    /// Converts this cost to the unit in which it is whole, if it is a decimal in all `steps`. Its
    /// sums are then exact, so that those which are equal leave their tie to the next cost.
    template <class Sum, class Place>
    void make_whole(compact_graph<Sum>& steps, Place place)
    {
        detail::static_if<std::is_floating_point<sum>::value>(
            [&](auto& scale) {
                using real = std::decay_t<decltype(scale)>;
                decimal_unit<real> unit(detail::epsilon_of<real, cost>());
                real greatest = 0;
                for (const arc<Sum>& step : steps.arcs) {
                    unit.note(parts_of<Sum>::get(step.weight, place));
                    greatest =
                        (std::max)(greatest, std::abs(parts_of<Sum>::get(step.weight, place)));
                }
                if (!unit.exists() || greatest > detail::whole_limit<real>() / unit.scale())
                    return;
                scale = unit.scale();
                for (arc<Sum>& step : steps.arcs) {
                    real& part = parts_of<Sum>::get(step.weight, place);
                    part = unit.convert(part);
                }
            },
            [](auto& /*scale*/) {}, scale_);
    }

    template <class Demands>
    void demand(Demands& demands, row_extents& rows) const
    {
        matrix_.demand(demands, rows);
    }

    /// `sum_at(j)` is the sum of this cost in column j.
    template <class Row, class SumAt>
    void write(const Row& row, SumAt sum_at) const
    {
        detail::static_if<std::is_floating_point<sum>::value>(
            [&](auto scale) {
                if (scale == 1)
                    return this->write_sums(row, sum_at);
                this->write_sums(row, [&](vertex j) { return sum_at(j) / scale; });
            },
            [&](auto /*scale*/) { this->write_sums(row, sum_at); }, scale_);
    }

private:
    template <class Row, class SumAt>
    void write_sums(const Row& row, SumAt sum_at) const
    {
        const vertex_list columns = call_.shape.columns;
        const auto numbers = call_.numbers;
        matrix_.write_row(row.position, [&](auto write) {
            for (vertex j = 0; j < columns.size(); ++j) {
                const bool has_path = !numbers.is_past_inf(row.distances[j]);
                if (has_path && !fits(sum_at(j)))
                    detail::fail<std::overflow_error>(
                        "the path sum from vertex %zu to vertex %zu does not fit its cell; use a "
                        "wider matrix for cost number %zu",
                        call_.view.names()(row.source), call_.view.names()(columns[j]), number_);
                write(j,
                      has_path ? static_cast<cell>(sum_at(j)) : (std::numeric_limits<cell>::max)());
            }
        });
    }

    static bool fits(const sum& total)
    {
        return total < sum((std::numeric_limits<cell>::max)()) &&
               !(total < sum(std::numeric_limits<cell>::lowest()));
    }

    const Call& call_;
    map_type map_;
    matrix_view<matrix_type, view_type> matrix_;
    std::size_t number_;
    sum scale_{1}; ///< What a cost of 1 has become in the steps.
};

template <class Call, class Params>
class sums_of;

/// Serves all `path_sums` of a call, whose parameters have these types, as the parts of one sum.
template <class Call, class... Params>
class sums_of<Call, std::tuple<Params...>> : public output {
    using view_type = typename Call::view_type;
    using parts = boost::mp11::mp_list<typename summed_cost<Call, Params>::sum...>;
    using places = boost::mp11::mp_iota_c<sizeof...(Params)>;

public:
    using sum = boost::mp11::mp_reverse_fold<boost::mp11::mp_take_c<parts, sizeof...(Params) - 1>,
                                             boost::mp11::mp_back<parts>, cost_pair>;

    static constexpr bool fills_gaps = true;

    explicit sums_of(const Call& call)
        : call_(call), costs_(make_costs(call, std::index_sequence_for<Params...>()))
    {
        BOOST_CONCEPT_ASSERT((IncidenceGraph<typename view_type::graph_type>));
        read_steps(detail::parameter_or<boost::distance_compare_t>(call.params, std::less<>()));
        boost::mp11::mp_for_each<boost::mp11::mp_iota_c<sizeof...(Params) - 1>>([&](auto place) {
            std::get<decltype(place)::value>(costs_).make_whole(steps_, place);
        });
        if (!call.terminals.empty())
            call.terminals.add_starts(steps_);
    }

    template <class Demands>
    void demand(Demands& demands, row_extents& rows) const
    {
        boost::mp11::tuple_for_each(costs_, [&](const auto& cost) { cost.demand(demands, rows); });
        demands.steps = &steps_;
    }

    template <class Row>
    void write(const Row& row) const
    {
        boost::mp11::mp_for_each<places>([&](auto place) {
            std::get<decltype(place)::value>(costs_).write(
                row, [&](vertex j) { return parts_of<sum>::get(row.sums[j], place); });
        });
    }

private:
    template <std::size_t... Places>
    static std::tuple<summed_cost<Call, Params>...>
    make_costs(const Call& call, std::index_sequence<Places...> /*places*/)
    {
        const auto given = detail::every_parameter<path_sums_t>(call.params);
        return std::make_tuple(
            summed_cost<Call, Params>(call, std::get<Places>(given), Places + 1)...);
    }

    sum read_costs(const typename view_type::edge_type& e, vertex u, vertex v)
    {
        sum all{};
        detail::for_each_part(all, [&](auto& part, auto place) {
            part = std::get<decltype(place)::value>(costs_).read(e, u, v);
        });
        return all;
    }

    /// Reads the steps, as graph/arc_costs.hpp describes them.
    template <class Compare>
    void read_steps(Compare compare)
    {
        const view_type& view = call_.view;
        const auto exists = [&](const auto& e) {
            return call_.numbers.classify(view.weight(e)) != weight_kind::absent;
        };
        const auto is_better = [&](const auto& e, const auto& other, vertex u, vertex v) {
            return exists(e) && (!exists(other) ||
                                 detail::is_better_edge(compare, view.weight(e), view.weight(other),
                                                        this->read_costs(e, u, v) <
                                                            this->read_costs(other, u, v)));
        };
        steps_.reserve(view.size(), view.edge_count() * (view_type::undirected ? 2 : 1));
        view.for_each_best_edge(call_.vertices, is_better,
                                [&](vertex u, vertex v, const auto& e, std::size_t) {
                                    steps_.ends.resize(u, steps_.arcs.size());
                                    if (exists(e))
                                        steps_.add_arc(v, this->read_costs(e, u, v));
                                });
        steps_.ends.resize(view.size(), steps_.arcs.size());
    }

    const Call& call_;
    std::tuple<summed_cost<Call, Params>...> costs_;
    compact_graph<sum> steps_;
};

template <class Call>
using sums_output = sums_of<Call, decltype(detail::every_parameter<path_sums_t>(
                                      std::declval<const typename Call::params_type&>()))>;

template <>
struct output_for<path_sums_t> : boost::mp11::mp_quote<sums_output> {
};

template <class Map, class Matrix>
struct matrix_for<path_sums_t, path_sums_param<Map, Matrix>> : boost::mp11::mp_identity<Matrix> {
};

}} // namespace boost_ext::detail

#endif
