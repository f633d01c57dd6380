// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_CENTRALITY_FLOW_JOB_HPP
#define BOOST_EXT_GRAPH_DETAIL_CENTRALITY_FLOW_JOB_HPP

#include <boost_ext/graph/detail/centrality/flow_request.hpp>
#include <boost_ext/graph/detail/support/context.hpp>
#include <boost_ext/graph/detail/weights/tie_rule.hpp>

#include <boost/scoped_ptr.hpp>

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost_ext { namespace detail {

/// A source, and what it has still to send.
struct departure {
    vertex start;
    vertex home; ///< It sends nothing here: to itself, or to the terminal whose start it is.
    /// If the job has no trips, it sends to every vertex from this slot on, as much as the product
    /// of their `sizes`.
    vertex first;
    vertex
        row; ///< The row from which its trips are to be read, or `no_vertex` if they are at hand.
    span<arc<double>> trips; ///< The target and the amount of each.
};

/// The ties of a graph that is made from another, whose own `ties` may be null.
class flow_ties {
public:
    flow_ties(const compact_graph<double>& g, const tie_graph<double>* ties)
        : ties_(ties ? new tie_graph<double>{g, ties->epsilon, ties->heaviest, ties->one} : nullptr)
    {
    }

    const tie_graph<double>* get() const { return ties_.get(); }

private:
    boost::scoped_ptr<const tie_graph<double>> ties_;
};

/// Some flows to be found in a graph, and their totals so far.
struct flow_job {
    const compact_graph<double>& graph;
    bool is_symmetric;
    const tie_graph<double>* ties; ///< Null if the lengths are exact.
    bool has_trips;
    bool wants_arcs;
    /// The graph is undirected and each vertex departs once, so a pair may be served from one end.
    bool is_all_pairs = false;
    std::vector<char> is_target{}; ///< For each vertex, whether a trip may end there.
    /// Adds the trips of a row, which can be done just once, and only on the calling thread.
    function_ref<void(vertex row, buffer<arc<double>>& trips)> read_trips{};
    buffer<departure> departures{};
    /// Without trips, how many of the user's vertices each vertex stands for.
    buffer<double> sizes{has_trips ? 0 : graph.size(), 1};
    flow_totals totals = zeros();

    flow_totals zeros() const
    {
        return {{wants_arcs ? graph.arcs.size() : 0, 0}, {sizes.size(), 0}};
    }

    /// Adds a departure, unless no arc leaves its start.
    void add(const departure& d)
    {
        if (graph.out(d.start).size() != 0)
            return void(departures.append() = d);
        buffer<arc<double>> unread;
        if (d.row != no_vertex)
            read_trips(d.row, unread);
        for (const span<arc<double>> trips : {d.trips, {unread.begin(), unread.end()}})
            for (const arc<double>& trip : trips)
                totals.stranded += trip.weight;
    }

    /// Has the threads call `send(block, worker)` for the departures, in blocks of `width`. So as
    /// not to hold all trips at once, it reads them for a *wave* of blocks at a time.
    template <class Send>
    void in_blocks(std::size_t width, const context& run, Send send)
    {
        const std::size_t wave_size = !has_trips ? SIZE_MAX
                                      : run.threads.size() == 1
                                          ? width
                                          : (std::max<std::size_t>)(width, 32) * run.threads.size();
        buffer<departure> wave;
        buffer<arc<double>> trips;
        buffer<std::size_t> ends;
        bool has_room = false;
        for (std::size_t next = 0; next < departures.size();) {
            const auto before = static_cast<double>(next);
            for (; next < departures.size() && wave.size() < wave_size; ++next) {
                const std::size_t read = trips.size();
                if (departures[next].row != no_vertex)
                    read_trips(departures[next].row, trips);
                const std::size_t own = departures[next].trips.size() + trips.size() - read;
                if (has_trips && own == 0)
                    continue;
                wave.append() = departures[next];
                ends.append() = trips.size();
                // Rows are mostly alike, and growing by steps would touch twice the memory.
                if (!trips.empty() && !std::exchange(has_room, true))
                    trips.reserve(2 * own * (std::min)(wave_size, departures.size() - next));
            }
            for (std::size_t i = 0; i < wave.size(); ++i)
                if (std::exchange(wave[i].row, no_vertex) != no_vertex)
                    wave[i].trips = {trips.data() + (i == 0 ? 0 : ends[i - 1]),
                                     trips.data() + ends[i]};
            detail::for_each_range(
                run.threads, wave.size(), width,
                [&](std::size_t first, std::size_t last, unsigned worker) {
                    send(span<const departure>{wave.data() + first, wave.data() + last}, worker);
                    if (worker == 0)
                        run.progress.advance(before + static_cast<double>(last),
                                             static_cast<double>(departures.size()));
                });
            wave.resize(0);
            trips.resize(0);
            ends.resize(0);
        }
    }
};

}} // namespace boost_ext::detail

#endif
