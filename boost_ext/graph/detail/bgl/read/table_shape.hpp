// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_BGL_READ_TABLE_SHAPE_HPP
#define BOOST_EXT_GRAPH_DETAIL_BGL_READ_TABLE_SHAPE_HPP

#include <boost_ext/graph/detail/bgl/read/parameter_lookup.hpp>
#include <boost_ext/graph/detail/graph/terminal_set.hpp>
#include <boost_ext/graph/detail/support/compile_time.hpp>
#include <boost_ext/graph/detail/support/errors.hpp>
#include <boost_ext/graph/named_parameters.hpp>

#include <map>
#include <stdexcept>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost_ext { namespace detail {

template <class Params>
constexpr bool has_chosen_vertices =
    has_any_parameter<Params, source_vertices_t, target_vertices_t>;

/// Returns how many `source_vertices` there are, or `size` if all vertices are sources.
template <class Params>
std::size_t source_count(const Params& params, std::size_t size)
{
    detail::with_parameter<source_vertices_t>(params,
                                              [&](const auto& chosen) { size = chosen->size(); });
    return size;
}

/// Returns the positions of the wanted rows as a half-open range, for a graph of `size` vertices.
/// Throws if `source_range` does not lie within the sources.
template <class Params>
std::pair<std::size_t, std::size_t> requested_sources(const Params& params, std::size_t size)
{
    const std::size_t count = detail::source_count(params, size);
    const auto range =
        detail::parameter_or<source_range_t>(params, std::pair<std::size_t, std::size_t>(0, count));
    if (range.first > range.second || range.second > count)
        detail::fail<std::out_of_range>(
            has_parameter<source_vertices_t, Params>::value
                ? "source_range(%zu, %zu) is not within the %zu source_vertices"
                : "source_range(%zu, %zu) is not within the graph's %zu vertices",
            range.first, range.second, count);
    return range;
}

/// Finds the number of a vertex that the user has chosen, and that may not belong to the graph.
///
/// The index map may use an integer as a subscript, or follow a pointer, so a bad descriptor of
/// those kinds must not reach it. They are looked up in the table of vertices instead. A descriptor
/// of class type may have no order to search by, so it does go through the index map.
template <class View>
class vertex_lookup {
    using descriptor = typename View::vertex_type;
    using table_type = std::vector<typename View::vertex_entry>;

public:
    vertex_lookup(const View& view, const table_type& table) : view_(view), table_(table) {}

    /// Returns the number of `given`, or `no_vertex` if it is not a vertex of the graph.
    template <class Given>
    vertex operator()(const Given& given)
    {
        const auto v = static_cast<descriptor>(given);
        // An integer that is too wide for a descriptor must not wrap around to a valid one.
        const bool survives_cast = detail::static_if<std::is_integral<Given>::value>(
            [&](const auto& cast) { return static_cast<Given>(cast) == given; },
            [](const auto& /*cast*/) { return true; }, v);
        if (!survives_cast)
            return no_vertex;
        return detail::static_if<std::is_scalar<descriptor>::value>(
            [&](auto& self) { return self.find_in_table(v); },
            [&](auto& self) { return self.find_by_index(v); }, *this);
    }

private:
    bool is_number_of(std::size_t number, const descriptor& v) const
    {
        return number < table_.size() && table_[number].present && table_[number].descriptor == v;
    }

    vertex find_by_index(const descriptor& v) const
    {
        const std::size_t number = view_.find(view_.user_index(v));
        return is_number_of(number, v) ? static_cast<vertex>(number) : no_vertex;
    }

    /// An integer descriptor is usually its own number, so that is tried before a search.
    vertex find_in_table(descriptor v)
    {
        const std::size_t guess = detail::static_if<std::is_integral<descriptor>::value>(
            [](auto integer) { return static_cast<std::size_t>(integer); },
            [](auto /*other*/) { return std::size_t{no_vertex}; }, v);
        return is_number_of(guess, v) ? static_cast<vertex>(guess) : search(v);
    }

    vertex search(descriptor v)
    {
        for (vertex i = 0, size = numbers_.empty() ? view_.size() : 0; i < size; ++i)
            if (table_[i].present)
                numbers_[table_[i].descriptor] = i;
        const auto found = numbers_.find(v);
        return found != numbers_.end() ? found->second : no_vertex;
    }

    const View& view_;
    const table_type& table_;
    std::map<descriptor, vertex> numbers_; ///< It is filled when it is first needed.
};

/// Stores the numbers of the `given` vertices in `numbers`, and returns a list that points
/// there. `complaint` is the message for an element that is not a vertex.
template <class Given, class Lookup>
vertex_list resolve_vertices(const std::vector<Given>& given, Lookup number_of,
                             std::vector<vertex>& numbers, const char* complaint)
{
    if (given.size() > max_vertices)
        detail::fail<std::length_error>("%zu vertices are chosen; the limit is %zu", given.size(),
                                        max_vertices);
    // A spare element keeps `data()` from being null for an empty choice. In a `vertex_list`,
    // null means that no vertices were chosen, so that positions are numbers.
    numbers = detail::filled<vertex>(given.size() + 1);
    for (std::size_t i = 0; i < given.size(); ++i) {
        numbers[i] = number_of(given[i]);
        if (numbers[i] == no_vertex)
            fail<std::out_of_range>(complaint, i);
    }
    return {numbers.data(), 0, static_cast<vertex>(given.size())};
}

/// Returns the `terminal_vertices` of a call.
template <class View, class Params>
terminal_set read_terminals(const View& view, const std::vector<typename View::vertex_entry>& table,
                            const Params& params)
{
    terminal_set terminals(view.names());
    detail::with_parameter<terminal_vertices_t>(params, [&](const auto& chosen) {
        std::vector<vertex> numbers;
        terminals.assign(detail::resolve_vertices(
                             *chosen, vertex_lookup<View>(view, table), numbers,
                             "element %zu of terminal_vertices is not a vertex of the graph"),
                         view.size());
    });
    return terminals;
}

/// The vertices that the rows and the columns of a call's result stand for, as `source_vertices`,
/// `target_vertices` and `source_range` choose them. The two lists point into this object, which
/// therefore cannot be copied.
class table_shape {
public:
    vertex_list rows;
    vertex_list columns;

    template <class View, class Params>
    table_shape(const View& view, const std::vector<typename View::vertex_entry>& table,
                const Params& params)
        : rows(detail::all_vertices(view.size())), columns(rows)
    {
        detail::with_parameter<source_vertices_t>(params, [&](const auto& chosen) {
            rows = detail::resolve_vertices(
                *chosen, vertex_lookup<View>(view, table), sources_,
                "element %zu of source_vertices is not a vertex of the graph");
        });
        detail::with_parameter<target_vertices_t>(params, [&](const auto& chosen) {
            columns = detail::resolve_vertices(
                *chosen, vertex_lookup<View>(view, table), targets_,
                "element %zu of target_vertices is not a vertex of the graph");
        });
        const auto range = detail::requested_sources(params, view.size());
        rows.first = static_cast<vertex>(range.first);
        rows.last = static_cast<vertex>(range.second);
    }

    table_shape(const table_shape&) = delete;
    table_shape& operator=(const table_shape&) = delete;

private:
    std::vector<vertex> sources_;
    std::vector<vertex> targets_;
};

}} // namespace boost_ext::detail

#endif
