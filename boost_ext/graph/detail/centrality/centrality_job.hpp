// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_CENTRALITY_CENTRALITY_JOB_HPP
#define BOOST_EXT_GRAPH_DETAIL_CENTRALITY_CENTRALITY_JOB_HPP

#include <boost_ext/graph/detail/centrality/centrality_request.hpp>
#include <boost_ext/graph/detail/centrality/length_limit.hpp>
#include <boost_ext/graph/detail/support/context.hpp>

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
    /// of their sizes.
    vertex first;
    /// The row from which its trips are to be read, or `no_vertex` if they are at hand.
    vertex row;
    span<arc<double>> trips; ///< The target and the amount of each.
    double size = 1;         ///< Without trips, how many of the user's sources it stands for.
};

/// The base of what sends departures on one thread. Its member `send` takes a block of them.
struct worker_base {
    buffer<departure> left;     ///< Those that its method could not finish.
    std::size_t left_trips = 0; ///< How many trips it holds for those.
    char gap[cache_line] = {};  ///< Keeps the threads out of each other's cache lines.
};

/// The ties of a graph that is made from another, whose own `ties` may be null.
class derived_ties {
public:
    derived_ties(const compact_graph<double>& g, const tie_graph<double>* ties)
        : ties_(ties ? new tie_graph<double>{g, ties->epsilon, ties->heaviest, ties->one} : nullptr)
    {
    }

    const tie_graph<double>* get() const { return ties_.get(); }

private:
    boost::scoped_ptr<const tie_graph<double>> ties_;
};

/// What a job has in common with those that are made from it.
struct job_terms {
    measure kind;
    bool wants_arcs;
    bool is_symmetric;
    bool has_equal_lengths = false; ///< It has arcs, and all have one length.
    length_limit limit{};
    limit_reach reach{};
    /// The user's sources are its targets, and its sources the user's targets.
    bool is_reversed = false;
    /// The graph is undirected and all pairs count, so a pair may be served from one end.
    bool is_all_pairs = false;

    bool has_trips() const { return kind == measure::loads; }
};

/// Some flows or summaries to be found in a graph, and their totals so far.
struct centrality_job : job_terms {
    compact_graph<double>& graph;
    const tie_graph<double>* ties; ///< Null if the lengths are exact.
    std::vector<char> is_target = detail::filled<char>(graph.size());
    /// Without trips, how many of the user's targets each vertex stands for.
    buffer<double> sizes{has_trips() ? 0 : graph.size(), 0};
    /// Adds the trips of a row, which can be done just once, and only on the calling thread.
    function_ref<void(vertex row, buffer<arc<double>>& trips)> read_trips{};
    buffer<departure> departures{};
    centrality_totals totals = zeros();

    centrality_job(const job_terms& terms, compact_graph<double>& g,
                   const tie_graph<double>* its_ties)
        : job_terms(terms), graph(g), ties(its_ties)
    {
    }

    centrality_totals zeros() const
    {
        return {{wants_arcs ? graph.arcs.size() : 0, 0},
                {kind == measure::betweenness ? graph.size() : 0, 0},
                buffer<distance_summary>(kind == measure::summaries ? graph.size() : 0)};
    }

    /// This many trips may be held at once, since they take about as much memory as the rest of the
    /// job.
    std::size_t few_trips() const { return 8 * (graph.size() + graph.arcs.size()); }

    /// Makes it ready for another batch of departures.
    void start_anew()
    {
        departures.resize(0);
        done_ = 0;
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

    /// How many departures make a block for a method that takes them one by one. A few sources may
    /// each reach far, so they must not share one thread.
    std::size_t width_for_searches() const
    {
        return (std::min<std::size_t>)(1 + departures.size() / 256, 64);
    }

    /// Runs `with_workers`, adds the workers' `totals`, and takes back the departures that they
    /// have left.
    template <class Worker, class... Args>
    void send_with(std::size_t width, const context& run, const Args&... args)
    {
        for (const auto& worker : with_workers<Worker>(width, run, args...)) {
            if (!worker)
                continue;
            totals.add(worker->totals);
            for (const departure& d : worker->left)
                departures.append() = d;
        }
    }

    /// Has the threads send the departures in blocks of `width`. Each makes a `Worker` from the
    /// `args` when it first needs one. Returns those, of which some may be null.
    ///
    /// If the workers come to hold too many trips that they could not send, it stops. The
    /// departures that it has not begun then stay in the job, for the next method.
    template <class Worker, class... Args>
    buffer<boost::scoped_ptr<Worker>> with_workers(std::size_t width, const context& run,
                                                   const Args&... args)
    {
        buffer<boost::scoped_ptr<Worker>> workers(run.threads.size());
        const buffer<const worker_base*> made(workers.size(), nullptr);
        in_blocks(width, made, run, [&](span<const departure> block, unsigned thread) {
            if (!workers[thread]) {
                workers[thread].reset(new Worker(args...));
                made[thread] = workers[thread].get();
            }
            workers[thread]->send(block);
        });
        return workers;
    }

private:
    /// So as not to hold all trips at once, this reads them for a *wave* of blocks at a time.
    void in_blocks(std::size_t width, const buffer<const worker_base*>& workers, const context& run,
                   function_ref<void(span<const departure>, unsigned)> send)
    {
        const std::size_t wave_size = !has_trips() ? SIZE_MAX
                                      : workers.size() == 1
                                          ? width
                                          : (std::max<std::size_t>)(width, 32) * workers.size();
        const double done_before = done_;
        double own_count = 0;
        buffer<departure> wave;
        buffer<arc<double>> trips;
        std::size_t next = 0;
        for (std::size_t held = 0; next < departures.size() && held <= few_trips();) {
            const auto before = static_cast<double>(next);
            next = read_wave(next, wave_size, wave, trips);
            detail::for_each_range(
                run.threads, wave.size(), width,
                [&](std::size_t first, std::size_t last, unsigned thread) {
                    send({wave.data() + first, wave.data() + last}, thread);
                    if (thread != 0)
                        return;
                    // The share of the departures that this thread has left stands for that of all.
                    own_count += static_cast<double>(last - first);
                    const double share =
                        (before + static_cast<double>(last)) /
                        static_cast<double>(departures.size()) *
                        (1 - static_cast<double>(workers[0]->left.size()) / own_count);
                    run.progress.advance(
                        done_ = (std::max)(done_, done_before + (1 - done_before) * share), 1);
                });
            held = 0;
            for (const worker_base* worker : workers)
                held += worker ? worker->left_trips : 0;
        }
        departures.resize(static_cast<std::size_t>(
            std::rotate(departures.begin(), departures.begin() + next, departures.end()) -
            departures.begin()));
    }

    /// Fills a `wave` with up to `size` departures from `next` on, and returns where it has
    /// stopped.
    std::size_t read_wave(std::size_t next, std::size_t size, buffer<departure>& wave,
                          buffer<arc<double>>& trips) const
    {
        buffer<std::size_t> ends;
        wave.resize(0);
        wave.reserve((std::min)(size, departures.size() - next));
        trips.resize(0);
        for (; next < departures.size() && wave.size() < size; ++next) {
            const std::size_t read = trips.size();
            const bool is_first = !trips.data();
            if (departures[next].row != no_vertex)
                read_trips(departures[next].row, trips);
            if (has_trips() && departures[next].trips.size() + trips.size() == read)
                continue;
            wave.append() = departures[next];
            if (has_trips())
                ends.append() = trips.size();
            // Rows are mostly alike, and growing by steps would touch twice the memory.
            if (is_first)
                trips.reserve(2 * trips.size() * (std::min)(size, departures.size() - next));
        }
        for (std::size_t i = 0; i < ends.size(); ++i)
            if (std::exchange(wave[i].row, no_vertex) != no_vertex)
                wave[i].trips = {trips.data() + (i == 0 ? 0 : ends[i - 1]), trips.data() + ends[i]};
        return next;
    }

    double done_ = 0; ///< The share of the work that has been reported.
};
}} // namespace boost_ext::detail

#endif
