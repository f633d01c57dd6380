// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_ALL_PAIRS_ROWS_BORROWED_ROWS_HPP
#define BOOST_EXT_GRAPH_DETAIL_ALL_PAIRS_ROWS_BORROWED_ROWS_HPP

#include <boost_ext/graph/detail/graph/compact_graph.hpp>
#include <boost_ext/graph/detail/graph/request.hpp>
#include <boost_ext/graph/detail/support/buffer.hpp>

#include <algorithm>
#include <new>
#include <type_traits>
#include <utility>

namespace boost_ext { namespace detail {

/// Whether a `Length` may be read and written where a `Distance` lives: it is that type, or its
/// unsigned counterpart.
template <class Length, class Distance>
constexpr bool shares_cells =
    std::is_same<Length, Distance>::value ||
    std::is_same<typename std::conditional_t<
                     std::is_unsigned<Length>::value && !std::is_same<Length, bool>::value,
                     std::make_signed<Length>, std::remove_cv<Length>>::type,
                 Distance>::value;

/// Makes `lent_rows` for lengths out of the rows of the user's matrix, if the lengths fit there.
///
/// A cell may be used only as the type of the object that lives in it. So where narrow lengths
/// borrow the cells of wider distances, lending creates lengths in their memory, and taking a row
/// back creates distances again. No instruction is needed for either. Rows that are still lent when
/// an exception ends the call are taken back as zeros.
template <class Length, class Distance>
class borrowed_rows {
    static constexpr bool changes_type = std::is_integral<Length>::value &&
                                         std::is_integral<Distance>::value &&
                                         sizeof(Length) < sizeof(Distance);

public:
    /// Borrows `count` rows, and whatever they held is lost.
    borrowed_rows(Distance* const* storage, std::size_t count, vertex width)
        : storage_(storage), width_(width),
          rows_(width != 0 && (changes_type || shares_cells<Length, Distance>) ? count : 0)
    {
        for (std::size_t i = 0; i < rows_.size(); ++i) {
            void* const cells = storage[i];
            rows_[i] = changes_type ? ::new (cells) Length[width] : static_cast<Length*>(cells);
        }
    }

    borrowed_rows(const borrowed_rows&) = delete;
    borrowed_rows& operator=(const borrowed_rows&) = delete;

    ~borrowed_rows()
    {
        for (vertex position = 0; changes_type && position < rows_.size(); ++position)
            if (rows_[position])
                std::fill_n(create_distances(position), width_, Distance());
    }

    Length* const* rows() const { return rows_.empty() ? nullptr : rows_.data(); }

    /// Makes the row in this position ready for distances. Returns where its `lengths` are, which
    /// may have had to move to `space`.
    const Length* take_back(vertex position, const Length* lengths, buffer<Length>& space) const
    {
        if (!changes_type || rows_.empty())
            return lengths;
        if (lengths == std::exchange(rows_[position], nullptr))
            lengths = std::copy_n(lengths, width_, space.at_least(width_)) - width_;
        create_distances(position);
        return lengths;
    }

private:
    Distance* create_distances(vertex position) const
    {
        return ::new (static_cast<void*>(storage_[position])) Distance[width_];
    }

    Distance* const* storage_;
    vertex width_;
    /// Those that have been taken back are null, if they changed their type.
    buffer<Length*> rows_;
};

}} // namespace boost_ext::detail

#endif
