// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_WRITE_SUMS_OUTPUT_HPP
#define BOOST_EXT_GRAPH_DETAIL_WRITE_SUMS_OUTPUT_HPP

#include <boost_ext/graph/detail/base/compile_time.hpp>
#include <boost_ext/graph/detail/graphs/arc_costs.hpp>
#include <boost_ext/graph/detail/graphs/parallel_arcs.hpp>
#include <boost_ext/graph/detail/numbers/special_values.hpp>
#include <boost_ext/graph/detail/numbers/weight_kind.hpp>
#include <boost_ext/graph/detail/numbers/wide_integer.hpp>
#include <boost_ext/graph/detail/read/table_shape.hpp>
#include <boost_ext/graph/detail/write/matrix_view.hpp>

#include <boost/concept/assert.hpp>
#include <boost/graph/graph_concepts.hpp>
#include <boost/property_map/property_map.hpp>

#include <functional>
#include <limits>
#include <stdexcept>
#include <type_traits>
#include <vector>

namespace boost_ext { namespace detail {

/// The matrix of a `path_sums_param`, or `not_given`.
template <class Param>
struct sums_matrix {
    using type = not_given;
};

template <class Map, class Matrix>
struct sums_matrix<path_sums_param<Map, Matrix>> {
    using type = Matrix;
};

/// Serves `path_sums`: reads the user's costs, and writes their sums. `Param` is a
/// `path_sums_param`.
template <class Param, class View>
class sums_output {
    using matrix_type = std::remove_pointer_t<decltype(Param::sums)>;
    using map_type = decltype(Param::map);
    using cost = std::decay_t<typename boost::property_traits<map_type>::value_type>;
    using cell = cell_number<typename matrix_view<matrix_type, View>::subscripted, cost>;

    static_assert(std::is_arithmetic<cost>::value, "path_sums needs a map of numbers");
    static_assert(std::is_floating_point<cell>::value || std::is_integral<cost>::value,
                  "path_sums of floating-point numbers need a floating-point matrix");

public:
    /// This type is wide enough for any path, so only a sum that is written has to fit its cell.
    using sum = std::conditional_t<
        std::is_integral<cell>::value,
        std::conditional_t<sizeof(cost) <= 4 && sizeof(cell) <= 4, std::int64_t, wide_integer>,
        std::common_type_t<cost, cell, double>>;

    static constexpr bool may_overlap = has_pointer_rows<matrix_type>;
    static constexpr bool concurrent = is_concurrent_matrix<matrix_type>::value;

    sums_output(const Param& param, const View& view,
                const std::vector<typename View::vertex_entry>& table, const table_shape& shape)
        : map_(param.map), view_(view), table_(table), columns_(shape.columns),
          matrix_(*param.sums, view, table, shape.rows, shape.columns)
    {
        BOOST_CONCEPT_ASSERT((boost::IncidenceGraphConcept<typename View::graph_type>));
        BOOST_CONCEPT_ASSERT(
            (boost::ReadablePropertyMapConcept<map_type, typename View::edge_type>));
    }

    void add_rows_to(row_extents& extents) const { matrix_.add_rows_to(extents); }

    /// Returns where the row at `position` may be built, or null if it cannot be.
    sum* storage(vertex position) const
    {
        constexpr bool has_storage =
            concurrent && std::is_same<contiguous_cell<matrix_type>, sum>::value;
        return has_storage ? static_cast<sum*>(matrix_.storage(position)) : nullptr;
    }

    /// Reads the steps, as graphs/arc_costs.hpp describes them. The graph has about this many
    /// `arcs`.
    template <class Numbers, class Compare>
    const compact_graph<sum>* read_steps(const Numbers& numbers, Compare compare, std::size_t arcs)
    {
        struct step {
            typename View::weight_type weight;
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
        steps_.reserve(view_.size(), arcs + view_.size());
        arc_merger merger(view_.size());
        growing_array<arc<step>> edges;
        for (vertex u = 0; u < view_.size(); steps_.close_vertex(), ++u) {
            if (!table_[u].present)
                continue;
            edges.resize(0);
            for (auto e = out_edges(table_[u].descriptor, g); e.first != e.second; ++e.first) {
                const vertex v = view_.index(target(*e.first, g));
                const auto weight = view_.weight(*e.first);
                if (numbers.classify(weight) != weight_kind::absent)
                    edges.append() = {v, {weight, checked_cost(*e.first, u, v)}};
            }
            const span<arc<step>> all{edges.begin(), edges.end()};
            const arc<step>* const last = merger.merge(all, all.first, by_weight_and_cost{compare});
            for (const arc<step>* a = all.first; a != last; ++a)
                steps_.add_arc(a->target, sum(a->weight.value));
        }
        return &steps_;
    }

    template <class Row, class Numbers>
    void write(const Row& row, const Numbers& numbers) const
    {
        // Sums are built in place only if `costed_scale` has shown that none can overflow.
        if (row.sums == storage(row.position))
            return;
        matrix_.write_row(row.position, [&](auto write) {
            for (vertex j = 0, width = columns_.size(); j < width; ++j) {
                const bool has_path = !numbers.is_past_inf(row.distances[j]);
                if (has_path && !fits(row.sums[j]))
                    detail::fail<std::overflow_error>("the path sum from vertex %zu to vertex %zu "
                                                      "does not fit its cell; use a wider matrix",
                                                      view_.names()(row.source),
                                                      view_.names()(columns_[j]));
                write(j, has_path ? static_cast<cell>(row.sums[j])
                                  : (std::numeric_limits<cell>::max)());
            }
        });
    }

private:
    static bool fits(const sum& total)
    {
        return total < sum((std::numeric_limits<cell>::max)()) &&
               !(total < sum(std::numeric_limits<cell>::lowest()));
    }

    cost checked_cost(const typename View::edge_type& e, vertex u, vertex v)
    {
        const cost value = get(map_, e);
        if (detail::is_nan(value))
            detail::fail<std::invalid_argument>("the path_sums value of edge (%zu, %zu) is NaN",
                                                view_.names()(u), view_.names()(v));
        return value;
    }

    map_type map_;
    const View& view_;
    const std::vector<typename View::vertex_entry>& table_;
    vertex_list columns_;
    matrix_view<matrix_type, View> matrix_;
    compact_graph<sum> steps_;
};

/// The stand-in for a call without `path_sums`.
template <class View>
class sums_output<not_given, View> {
public:
    using sum = no_cost;

    static constexpr bool may_overlap = false;
    static constexpr bool concurrent = true;

    template <class... Args>
    explicit sums_output(const Args&... /*args*/)
    {
    }

    static void add_rows_to(row_extents& /*extents*/) {}
    static sum* storage(vertex /*position*/) { return nullptr; }

    template <class... Args>
    static const compact_graph<sum>* read_steps(const Args&... /*args*/)
    {
        return nullptr;
    }

    template <class... Args>
    void write(const Args&... /*args*/) const
    {
    }
};

}} // namespace boost_ext::detail

#endif
