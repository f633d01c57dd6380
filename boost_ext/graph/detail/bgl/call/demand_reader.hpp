// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_BGL_CALL_DEMAND_READER_HPP
#define BOOST_EXT_GRAPH_DETAIL_BGL_CALL_DEMAND_READER_HPP

#include <boost_ext/graph/detail/bgl/outputs/matrix_view.hpp>
#include <boost_ext/graph/detail/bgl/read/table_shape.hpp>
#include <boost_ext/graph/detail/weights/weight_kind.hpp>

#include <boost/mp11/utility.hpp>

#include <algorithm>
#include <memory>
#include <stdexcept>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost_ext { namespace detail {

/// Returns the key of an entry in a map of trips, or `count` if it is no position below that.
template <class Key>
std::size_t position_of(const Key& key, std::size_t count)
{
    // A negative key wraps round to a very high position.
    return (std::min)(static_cast<std::size_t>(key), count);
}

template <class Container>
using const_subscript = decltype(std::declval<const Container&>()[std::size_t()]);

/// Returns the container as const if it can then still be subscripted, since a sparse one may add
/// each cell that is subscripted otherwise.
template <class Container>
auto& for_reading(Container& container)
{
    using is_readable = boost::mp11::mp_valid<const_subscript, Container>;
    return static_cast<std::conditional_t<is_readable::value, const Container, Container>&>(
        container);
}

template <class Row>
using index_of_entry = decltype(std::declval<const Row&>().begin().index());

/// The rows of a demand that has one for each source.
template <class Demand, bool IsMap = is_map<std::remove_const_t<Demand>>::value>
class demand_rows {
    static_assert(boost::mp11::mp_valid<row_of, Demand, std::size_t>::value,
                  "a demand must support demand[i][j] with positions, or be a map; store an Eigen, "
                  "uBLAS or flat matrix row-major, and pass a std::vector of pointers to its rows");

public:
    demand_rows(Demand& demand, std::size_t height, std::size_t width) : demand_(demand)
    {
        detail::check_room(detail::for_reading(demand), 0, height, width);
    }

    template <class Use>
    void with_row(std::size_t position, Use use) const
    {
        auto&& row = detail::subscript(detail::for_reading(demand_), position);
        use(row);
    }

private:
    Demand& demand_;
};

/// The rows of a demand that is a map, and has only those that the user put in.
template <class Demand>
class demand_rows<Demand, true> {
public:
    demand_rows(Demand& demand, std::size_t height, std::size_t width) : rows_(height)
    {
        for (auto& entry : demand) {
            const std::size_t position = detail::position_of(entry.first, height);
            if (position == height)
                detail::fail<std::out_of_range>(
                    "the demand has a row with the key %zu, but there are %zu sources",
                    static_cast<std::size_t>(entry.first), height);
            if (rows_[position])
                detail::fail<std::invalid_argument>("the demand has two rows with the key %zu",
                                                    position);
            detail::check_row_room(entry.second, position, width);
            rows_[position] = std::addressof(entry.second);
        }
    }

    template <class Use>
    void with_row(std::size_t position, Use use) const
    {
        if (rows_[position])
            use(*rows_[position]);
    }

private:
    std::vector<decltype(std::addressof(std::declval<Demand&>().begin()->second))> rows_;
};

/// Reads the trips of the user's demand, and never writes to it. A row that is a map, or whose
/// iterators tell their `index()` as those of uBLAS do, is read by its entries. Any other is read
/// cell by cell. What a source sends to itself is no trip.
template <class Demand>
class demand_reader {
public:
    demand_reader(Demand& demand, const table_shape& shape)
        : rows_(demand, shape.rows.size(), shape.columns.size()), shape_(shape)
    {
    }

    /// Adds an arc to `trips` for each trip of the row in this position: its target and its amount.
    void operator()(vertex position, buffer<arc<double>>& trips) const
    {
        const vertex_list targets = shape_.columns;
        const vertex own = shape_.rows[position];
        // Writes a trip at `next`, and returns where the one after it goes.
        const auto write = [&](arc<double>* next, vertex column, const auto& cell) {
            const auto amount = static_cast<double>(cell);
            if (BOOST_UNLIKELY(detail::classify_builtin(amount) != weight_kind::ordinary))
                fail_amount(amount, position, column);
            const vertex target = targets[column];
            next->target = target;
            next->weight = amount;
            return next + ((amount != 0) & (target != own));
        };
        const auto end_at = [&](const arc<double>* last) {
            trips.resize(static_cast<std::size_t>(last - trips.data()));
        };
        const auto take = [&](vertex column, const auto& cell) {
            end_at(write(trips.end_with_room(1), column, cell));
        };
        const auto by_keys = [&](const auto& row) {
            for (const auto& entry : row) {
                const std::size_t column = detail::position_of(entry.first, targets.size());
                if (column == targets.size())
                    detail::fail<std::out_of_range>(
                        "demand[%zu] has an entry with the key %zu, but there are %zu targets",
                        position, static_cast<std::size_t>(entry.first), column);
                take(static_cast<vertex>(column), entry.second);
            }
        };
        const auto by_indices = [&](const auto& row) {
            for (auto entry = row.begin(); entry != row.end(); ++entry)
                if (entry.index() < targets.size())
                    take(static_cast<vertex>(entry.index()), *entry);
        };
        const auto by_cells = [&](auto& row) {
            auto& cells = detail::for_reading(row);
            arc<double>* next = trips.end_with_room(targets.size());
            for (vertex j = 0; j < targets.size(); ++j)
                next = write(next, j, detail::subscript(cells, std::size_t{j}));
            end_at(next);
        };
        rows_.with_row(position, [&](auto& row) {
            using type = std::decay_t<decltype(row)>;
            const auto by_positions = [&](auto& cells) {
                detail::static_if<boost::mp11::mp_valid<index_of_entry, type>::value>(
                    by_indices, by_cells, cells);
            };
            detail::static_if<is_map<type>::value>(by_keys, by_positions, row);
        });
    }

private:
    BOOST_NORETURN static void fail_amount(double amount, vertex position, vertex column)
    {
        detail::fail<std::invalid_argument>(
            detail::is_nan(amount) ? "demand[%zu][%zu] is NaN"
            : amount < 0           ? "demand[%zu][%zu] is negative"
                                   : "demand[%zu][%zu] is infinite, or the maximum of a double",
            position, column);
    }

    demand_rows<Demand> rows_;
    const table_shape& shape_;
};

}} // namespace boost_ext::detail

#endif
