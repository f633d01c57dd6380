// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_BGL_OUTPUTS_ROW_EXTENTS_HPP
#define BOOST_EXT_GRAPH_DETAIL_BGL_OUTPUTS_ROW_EXTENTS_HPP

#include <boost_ext/graph/detail/bgl/outputs/matrix_traits.hpp>
#include <boost_ext/graph/detail/graph/request.hpp>
#include <boost_ext/graph/detail/support/buffer.hpp>

#include <cstdint>
#include <cstdlib>
#include <type_traits>

namespace boost_ext { namespace detail {

/// Whether the rows of a matrix are pointers, which may lead into the same memory. Arrays and
/// containers own their rows.
template <class Matrix>
constexpr bool has_pointer_rows = std::is_pointer<typename contiguous_element<Matrix>::type>::value;

/// Collects the address ranges of the rows of a call's matrices, to find out whether any overlap. A
/// user who wants only some rows may point all the others at one scratch row. Rows can then be
/// neither read back nor written by several threads.
class row_extents {
public:
    /// Adds these rows, each of `width` cells. It ignores a matrix that is not plain storage, since
    /// that is never read back or written by several threads anyway.
    template <class Matrix>
    void add(Matrix& matrix, const vertex_list& rows, vertex width)
    {
        has_pointers_ = has_pointers_ || has_pointer_rows<Matrix>;
        // `char` only keeps `sizeof` valid where the loop does not run.
        using cell =
            std::conditional_t<is_concurrent_matrix<Matrix>::value, contiguous_cell<Matrix>, char>;
        for (vertex i = rows.first;
             is_concurrent_matrix<Matrix>::value && width != 0 && i < rows.last; ++i) {
            const auto first = reinterpret_cast<std::uintptr_t>(detail::row_storage(matrix, i));
            extents_.append() = {first, first + width * sizeof(cell)};
        }
    }

    /// Whether any two rows share memory. Once they are sorted, it is enough to compare neighbours.
    bool overlap()
    {
        if (!has_pointers_ || extents_.empty())
            return false;
        // `std::sort` would add more to every call's compile time than it could save here.
        std::qsort(extents_.data(), extents_.size(), sizeof(extent),
                   [](const void* a, const void* b) {
                       const std::uintptr_t first = static_cast<const extent*>(a)->first;
                       const std::uintptr_t second = static_cast<const extent*>(b)->first;
                       return first < second ? -1 : first > second ? 1 : 0;
                   });
        for (std::size_t i = 1; i < extents_.size(); ++i)
            if (extents_[i - 1].last > extents_[i].first)
                return true;
        return false;
    }

private:
    struct extent {
        std::uintptr_t first;
        std::uintptr_t last;
    };

    buffer<extent> extents_;
    bool has_pointers_ = false;
};

}} // namespace boost_ext::detail

#endif
