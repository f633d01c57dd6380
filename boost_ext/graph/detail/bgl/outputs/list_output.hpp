// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_BGL_OUTPUTS_LIST_OUTPUT_HPP
#define BOOST_EXT_GRAPH_DETAIL_BGL_OUTPUTS_LIST_OUTPUT_HPP

#include <boost_ext/graph/detail/nearest/list_shape.hpp>
#include <boost_ext/graph/detail/support/compile_time.hpp>
#include <boost_ext/graph/detail/support/subscript.hpp>

#include <boost/mp11/utility.hpp>

#include <algorithm>
#include <utility>
#include <vector>

namespace boost_ext { namespace detail {

template <class List>
using reserve_call = decltype(std::declval<List&>().reserve(std::size_t()));

template <class List>
void reserve_if_able(List& list, std::size_t size)
{
    detail::static_if<boost::mp11::mp_valid<reserve_call, List>::value>(
        [&](auto& able) { able.reserve(size); }, [](auto& /*unable*/) {}, list);
}

/// Copies sorted lists into the user's containers, turning numbers into descriptors and lengths
/// into distances.
template <class Lists, class Restorer, class Call>
class list_output {
    using value = typename Restorer::value;

public:
    /// No list gets more than `most_entries`.
    list_output(Lists& output, const Call& call, const list_shape& shape, const Restorer& restorer,
                std::size_t most_entries)
        : output_(output), call_(call), shape_(shape), restorer_(restorer),
          most_entries_(most_entries)
    {
        descriptors_.reserve(shape.old_numbers.size());
        for (vertex v = 0; v < shape.old_numbers.size(); ++v)
            descriptors_.push_back(call.vertices[owner(v)].descriptor);
    }

    /// Writes the list of `v` wherever the user wants it, and returns how many entries that took.
    /// It omits `v` itself, and the end of a terminal's round trip.
    std::size_t write(vertex v, span<const arc<value>> entries) const
    {
        const vertex own = owner(v);
        const bool is_terminal = call_.terminals.contains(own);
        std::size_t count = 0;
        shape_.for_each_position(v, [&](std::size_t position) {
            if (!call_.vertices[own].present)
                return;
            auto&& list = detail::subscript(output_, position);
            list.clear();
            detail::reserve_if_able(list, (std::min)(entries.size(), most_entries_));
            typename Restorer::distance distance{};
            count = 0;
            for (const arc<value>* a = entries.first; a != entries.last && count != most_entries_;
                 ++a) {
                if (a->target == v || (is_terminal && this->owner(a->target) == own))
                    continue;
                ++count;
                const std::pair<vertex, vertex> path = this->ends(v, a->target);
                if (restorer_.restore(path.first, path.second, a->weight, distance))
                    list.emplace_back(descriptors_[a->target], distance);
            }
        });
        return count;
    }

    /// Throws for an entry that is missing from the list of `v`, since its length has overflowed.
    void report_overflow(vertex v, vertex lost) const
    {
        restorer_.report_overflow(ends(v, lost).first, ends(v, lost).second);
    }

private:
    vertex owner(vertex v) const { return call_.terminals.owner(shape_.old_numbers[v]); }

    /// Where the path of an entry in the list of `v` begins and ends, in the numbers of the call.
    std::pair<vertex, vertex> ends(vertex v, vertex entry) const
    {
        return {shape_.old_numbers[shape_.is_incoming ? entry : v],
                shape_.old_numbers[shape_.is_incoming ? v : entry]};
    }

    Lists& output_;
    const Call& call_;
    const list_shape& shape_;
    const Restorer& restorer_;
    std::size_t most_entries_;
    std::vector<typename Call::view_type::vertex_type> descriptors_; ///< By searched vertex.
};

}} // namespace boost_ext::detail

#endif
