// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_HIERARCHY_WALK_HPP
#define BOOST_EXT_GRAPH_DETAIL_HIERARCHY_WALK_HPP

#include <boost_ext/graph/detail/hierarchy/block_ways.hpp>
#include <boost_ext/graph/detail/hierarchy/sweeps.hpp>

#include <algorithm>
#include <cfloat>
#include <type_traits>

namespace boost_ext { namespace detail {

/// For each part, the strips of all frames. A loop takes a copy, which it can keep in registers.
struct frame_strips {
    double* parts[walk_parts];

    double& cell(vertex frame, std::size_t lane) const
    {
        return parts[lane / lanes<double>]
                    [std::size_t{frame} * lanes<double> + lane % lanes<double>];
    }

    /// The packs of a frame are those of each part in turn.
    template <class Pack>
    BOOST_FORCEINLINE void load(Pack& p, vertex frame, std::size_t i) const
    {
        std::memcpy(&p, cells(frame, i * sizeof p / sizeof(double)), sizeof p);
    }

    template <class Pack>
    BOOST_FORCEINLINE void store(const Pack& p, vertex frame, std::size_t i) const
    {
        std::memcpy(cells(frame, i * sizeof p / sizeof(double)), &p, sizeof p);
    }

private:
    BOOST_FORCEINLINE double* cells(vertex frame, std::size_t lane) const
    {
        double* const strip = parts[lane / lanes<double>] + std::size_t{frame} * lanes<double>;
        return strip + lane % lanes<double>;
    }
};

template <std::size_t Bytes>
constexpr std::size_t packs_per_frame = walk_lanes / flow_packs<Bytes>::width;

/// The vector loop of the walk. It finds the distances of some steps, and shows them to a visitor,
/// which has these members:
///
///   distances           For each part, the strips of all frames.
///   leave_to<Bytes>(d)  Leaves the steps of depth `d` or more, the latest first.
///   wants_favourite     Whether it needs to know which arcs are tight.
///
/// If it does, it has this too:
///
///   enter<Bytes>(step, arcs, favourite, lead, farthest)
///                       Is called when the step's frame has its distances. The `favourite` is the
///                       arc that is best in the first lane. `lead` is the least by which it beats
///                       the others in any lane, and `farthest` is the longest way over it. Each of
///                       these two is a pack, in which a cell stands for several lanes.
///
/// And otherwise these:
///
///   frame_for(step)     The frame in which it wants the step's distances.
///   enter(step, frame)  Is called when they are there.
template <class Visitor>
struct walk_loop {
    using signature = void(Visitor&, span<const walk_step>, const walk_arc*, vertex);

    /// After the last step it leaves those of the `final_depth` or more.
    template <std::size_t Bytes>
    static BOOST_FORCEINLINE void run(Visitor& visitor, span<const walk_step> steps,
                                      const walk_arc* all_arcs, vertex final_depth)
    {
        for (const walk_step* step = steps.first;; ++step) {
            visitor.template leave_to<Bytes>(
                step == steps.last ? final_depth : (std::max)(step->depth, vertex{1}));
            if (step == steps.last)
                return;
            const span<const walk_arc> arcs{all_arcs + step->first_arc, all_arcs + step->last_arc};
            take<Bytes>(std::integral_constant<bool, Visitor::wants_favourite>(), visitor, *step,
                        arcs);
        }
    }

private:
    template <std::size_t Bytes>
    static BOOST_FORCEINLINE void take(std::false_type /*wants_favourite*/, Visitor& visitor,
                                       const walk_step& step, span<const walk_arc> arcs)
    {
        using pack = typename flow_packs<Bytes>::pack;
        constexpr std::size_t half = packs_per_frame<Bytes> / 2;
        const vertex copy = visitor.frame_for(step);
        pull<0, half, pack>(visitor.distances, step, arcs, copy);
        pull<half, half, pack>(visitor.distances, step, arcs, copy);
        visitor.enter(step, copy);
    }

    template <std::size_t First, std::size_t Count, class Pack>
    static BOOST_FORCEINLINE void pull(const frame_strips distances, const walk_step& step,
                                       span<const walk_arc> arcs, vertex copy)
    {
        Pack least[Count];
        BOOST_EXT_GRAPH_UNROLL
        for (std::size_t i = 0; i < Count; ++i)
            least[i] = Pack{} + DBL_MAX;
        for (const walk_arc& a : arcs)
            lower<First>(least, distances, a);
        const vertex own = step.frame;
        BOOST_EXT_GRAPH_UNROLL
        for (std::size_t i = 0; i < Count; ++i)
            distances.store(least[i], copy, First + i);
        if (step.descendants == 0)
            return;
        BOOST_EXT_GRAPH_UNROLL
        for (std::size_t i = 0; i < Count; ++i)
            distances.store(least[i], own, First + i);
    }

    template <std::size_t Bytes>
    static BOOST_FORCEINLINE void take(std::true_type /*wants_favourite*/, Visitor& visitor,
                                       const walk_step& step, span<const walk_arc> arcs)
    {
        using pack = typename flow_packs<Bytes>::pack;
        const walk_arc* favourite = arcs.first;
        double least = DBL_MAX;
        for (const walk_arc& a : arcs) {
            const double length = visitor.distances.cell(a.tail, 0) + a.length;
            favourite += (&a - favourite) & -std::ptrdiff_t{length < least};
            least = length < least ? length : least;
        }
        pack lead = pack{} + DBL_MAX;
        pack farthest = {};
        // Half of a frame is as much as fits the registers.
        constexpr std::size_t half = packs_per_frame<Bytes> / 2;
        pull<0, half>(visitor.distances, step.frame, arcs, favourite, lead, farthest);
        pull<half, half>(visitor.distances, step.frame, arcs, favourite, lead, farthest);
        visitor.template enter<Bytes>(step, arcs, favourite, lead, farthest);
    }

    /// Lowers some packs, from the `First` on, to the lengths of the ways over `a`.
    template <std::size_t First, std::size_t Count, class Pack>
    static BOOST_FORCEINLINE void lower(Pack (&least)[Count], const frame_strips& distances,
                                        const walk_arc a)
    {
        BOOST_EXT_GRAPH_UNROLL
        for (std::size_t i = 0; i < Count; ++i) {
            Pack length;
            distances.load(length, a.tail, First + i);
            length += a.length;
            least[i] = least[i] < length ? least[i] : length;
        }
    }

    template <std::size_t First, std::size_t Count, class Pack>
    static BOOST_FORCEINLINE void pull(const frame_strips distances, vertex frame,
                                       span<const walk_arc> arcs, const walk_arc* favourite,
                                       Pack& lead, Pack& farthest)
    {
        Pack others[Count];
        BOOST_EXT_GRAPH_UNROLL
        for (std::size_t i = 0; i < Count; ++i)
            others[i] = Pack{} + DBL_MAX;
        for (std::size_t j = 1; j < arcs.size(); ++j)
            lower<First>(others, distances, arcs.first[j - (arcs.first + j <= favourite ? 1 : 0)]);
        if (BOOST_LIKELY(arcs.size() != 0)) {
            const walk_arc a = *favourite;
            BOOST_EXT_GRAPH_UNROLL
            for (std::size_t i = 0; i < Count; ++i) {
                Pack length;
                distances.load(length, a.tail, First + i);
                length += a.length;
                const Pack ahead = others[i] - length;
                lead = lead < ahead ? lead : ahead;
                farthest = farthest > length ? farthest : length;
                others[i] = others[i] < length ? others[i] : length;
            }
        } else {
            lead = Pack{};
        }
        BOOST_EXT_GRAPH_UNROLL
        for (std::size_t i = 0; i < Count; ++i)
            distances.store(others[i], frame, First + i);
    }
};

/// The distances of one part of a block, with a strip for each frame.
struct walk_part : block<double> {
    vertex frames = 0;

    /// Returns whether that has taken new memory.
    bool make_room(vertex top, vertex needed)
    {
        if (needed <= frames)
            return false;
        // Later blocks may have a longer way up, and to grow would touch new memory.
        frames = top + 4 * (needed - top);
        strips = strip_array<double>(frames);
        reached = detail::filled<char>(top);
        return true;
    }

    /// Gives the top its distances, from those of the `entries`.
    void cross_top(span<const walk_step> entries,
                   const solved_graph<builtin_algebra<double>>& solved)
    {
        const auto top = static_cast<vertex>(reached.size());
        clear(top);
        for (const walk_step& entry : entries)
            std::copy_n(strips[entry.frame], lanes<double>, reach(entry.slot, DBL_MAX));
        detail::sweep_from_reached(*this, entries.size() != 0 ? entries.first->slot : 0, top,
                                   solved.hierarchy, *solved.core, solved.ops);
    }

    /// The walk reads all parts, also where a block is too small to fill them.
    void leave_unused() const
    {
        detail::fill_row(strips[0], reached.size() * lanes<double>, DBL_MAX);
    }
};

/// Walks down from the top. A path may turn down at any vertex on the way up, so such a vertex
/// gets one more arc, the *link*, from its frame there. The link has no length, and the number
/// `link`.
///
/// `run(steps, arcs, starting)` walks some steps, which are the sources of the lanes `starting`.
/// Before each run, `prepare(slot)` gets its first slot, and returns a later one at which it must
/// end. Subtrees that end before the slot `first` are skipped.
template <class Prepare, class Run>
void walk_down(const block_ways& ways, vertex first, std::uint32_t link, Prepare prepare, Run run)
{
    const way_up& up = ways.up;
    const way_down& down = ways.down;
    buffer<walk_arc> linked;
    std::size_t climbed = up.steps.size();
    for (const walk_step* step = down.steps.begin(); step != down.steps.end();) {
        if (step[step->descendants].slot < first) {
            step += step->descendants + 1;
            continue;
        }
        while (climbed != 0 && up.steps[climbed - 1].slot < step->slot)
            --climbed;
        const vertex next_link = climbed != 0 ? up.steps[climbed - 1].slot : no_vertex;
        const vertex end =
            (std::min)({prepare(step->slot), next_link, step->slot < first ? 0 : no_vertex});
        if (step->slot != next_link) {
            const walk_step* const last =
                std::partition_point(step + 1, static_cast<const walk_step*>(down.steps.end()),
                                     [&](const walk_step& s) { return s.slot < end; });
            run({std::exchange(step, last), last}, down.arcs.data(), 0);
            continue;
        }
        walk_step one = *step++;
        one.last_arc -= one.first_arc;
        std::copy_n(down.arcs.data() + std::exchange(one.first_arc, 0), one.last_arc,
                    linked.at_least(one.last_arc + std::size_t{1}));
        linked[one.last_arc++] = {up.steps[climbed - 1].frame, link, 0};
        run({&one, &one + 1}, linked.data(), up.starting[climbed - 1]);
    }
}

}} // namespace boost_ext::detail

#endif
