// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_ALL_PAIRS_ROWS_GROUP_ROWS_HPP
#define BOOST_EXT_GRAPH_DETAIL_ALL_PAIRS_ROWS_GROUP_ROWS_HPP

#include <boost_ext/graph/detail/hierarchy/solved_graph.hpp>

#include <algorithm>
#include <vector>

namespace boost_ext { namespace detail {

/// The sources or the targets of a request that lie in one group.
struct list_in_group {
    std::vector<vertex> positions; ///< In the request, in rising order.
    std::vector<vertex> vertices;  ///< By their numbers in the group.

    vertex size() const { return static_cast<vertex>(positions.size()); }
};

/// A request to a split graph, shared out among its groups.
template <class Algebra>
class group_requests {
    using value = typename Algebra::value_type;

public:
    const buffer<list_in_group> sources; ///< For each group.
    const buffer<list_in_group> targets; ///< Likewise.

    group_requests(const solved_graph<Algebra>& solved, const request<value>& wanted)
        : sources(share_out(solved, wanted.sources)), targets(share_out(solved, wanted.targets)),
          solved_(solved), wanted_(wanted), rows_(wanted.keeps_rows() ? solved.graph.size() : 0)
    {
    }

    bool has_cells(vertex group) const
    {
        return sources[group].size() != 0 && targets[group].size() != 0;
    }

    /// The request to one group, which is valid until the next is made. Only solving it needs
    /// `core_bytes`. For a matrix, a group of k vertices borrows the first k cells of its vertices'
    /// rows, so it needs no matrix of its own.
    request<value> of(vertex group, std::size_t core_bytes = 0) const
    {
        const list_in_group& from = sources[group];
        const list_in_group& to = targets[group];
        for (vertex i = 0; wanted_.keeps_rows() && i < from.size(); ++i)
            rows_[i] = wanted_.lent.rows[from.positions[i]];
        return {{wanted_.is_matrix() ? nullptr : from.vertices.data(), 0, from.size()},
                {wanted_.targets.chosen ? to.vertices.data() : nullptr, 0, to.size()},
                core_bytes,
                wanted_.order,
                {wanted_.keeps_rows() ? rows_.data() : nullptr, false},
                wanted_.wants_strips,
                wanted_.wants_trees,
                wanted_.budget};
    }

    /// Calls `step(group, context)` for each group that has sources, and reports progress.
    void for_each(const context& run, function_ref<void(vertex, const context&)> step) const
    {
        const double all = wanted_.sources.size();
        double done = 0;
        for (vertex group = 0; group < sources.size(); done += sources[group++].size()) {
            if (sources[group].size() == 0)
                continue;
            hidden_edge_statistics statistics;
            inner_monitor progress(run.progress, done / all, (done + sources[group].size()) / all);
            step(group, run.for_part(progress, statistics));
        }
    }

private:
    static buffer<list_in_group> share_out(const solved_graph<Algebra>& solved,
                                           const vertex_list& all)
    {
        buffer<list_in_group> lists(solved.groups.size());
        for (vertex position = all.first; position < all.last; ++position) {
            list_in_group& list = lists[solved.group_of[all[position]]];
            list.positions.push_back(position);
            list.vertices.push_back(solved.number_in_group[all[position]]);
        }
        return lists;
    }

    const solved_graph<Algebra>& solved_;
    const request<value>& wanted_;
    buffer<value*> rows_;
};

/// Queries each group of a split graph for its rows, and spreads their cells to the columns of the
/// entire request. All other cells are inf.
template <class Algebra>
class group_rows {
    using value = typename Algebra::value_type;

public:
    /// Gets the rows of one group.
    using part_query = void(const solved_graph<Algebra>&, const request<value>&, row_sink<value>,
                            const context&);

    group_rows(const solved_graph<Algebra>& solved, const request<value>& wanted, part_query* query,
               row_sink<value> sink, const context& run)
        : solved_(solved), wanted_(wanted), requests_(solved, wanted), query_(query), sink_(sink),
          run_(run), spaces_(run.threads.size()), waiting_(solved.groups.size()),
          next_(wanted.sources.first)
    {
    }

    void run()
    {
        if (wanted_.order == row_order::any)
            return requests_.for_each(
                run_, [&](vertex group, const context& own) { query_group(group, own); });

        // The group with the most work sets the pace, and the rows of the others are slipped in.
        const auto work = [&](vertex group) {
            return solved_.groups[group].share * requests_.sources[group].size();
        };
        vertex leader = 0;
        for (vertex group = 0; group < solved_.groups.size(); ++group)
            leader = work(group) > work(leader) ? group : leader;
        hidden_edge_statistics statistics;
        query_group(leader, run_.for_part(silent_, statistics));
        catch_up(wanted_.sources.last);
    }

private:
    struct workspace {
        buffer<value> cells;
        const list_in_group* filled = nullptr; ///< The cells that may differ from inf.
    };

    /// The rows of one group that were found before their turn.
    struct waiting_rows {
        buffer<value> cells;
        vertex first = 0; ///< They are those of its sources from this one on.
        vertex last = 0;
        vertex next = 0;
    };

    void query_group(vertex group, const context& own)
    {
        const auto take = [&](vertex i, const value* row, unsigned space) {
            const vertex position = requests_.sources[group].positions[i];
            if (wanted_.order == row_order::rising)
                catch_up(position);
            deliver(position, group, row, space);
        };
        own.progress.begin(hidden_edge_stage::write, 1);
        if (requests_.has_cells(group))
            return query_(*solved_.groups[group].solved, requests_.of(group), row_sink<value>(take),
                          own);
        for (vertex i = 0; i < requests_.sources[group].size(); ++i)
            take(i, nullptr, 0);
    }

    /// Delivers the rows before this position that are still due.
    void catch_up(vertex position)
    {
        while (next_ < position) {
            const vertex group = solved_.group_of[wanted_.sources[next_]];
            waiting_rows& rows = waiting_[group];
            if (rows.next == rows.last && requests_.has_cells(group))
                refill(group, rows);
            const std::size_t width = requests_.targets[group].size();
            deliver(next_, group, rows.cells.data() + (rows.next++ - rows.first) * width, 0);
        }
    }

    /// Finds the next rows of a group: a block for each thread, or more if its share of
    /// `core_memory` would hold them, since each request costs its own workspaces.
    void refill(vertex group, waiting_rows& rows)
    {
        constexpr double enough_rows = 512;
        request<value> some = requests_.of(group);
        const std::size_t width = some.targets.size();
        const double fitting = static_cast<double>(wanted_.core_bytes) *
                               solved_.groups[group].share /
                               static_cast<double>(sizeof(value) * width);
        const std::size_t blocks =
            (std::max<std::size_t>)(static_cast<vertex>((std::min)(fitting, enough_rows)) /
                                        lanes<value>,
                                    run_.threads.size());
        rows.first = some.sources.first = rows.next;
        rows.last = some.sources.last = static_cast<vertex>(
            (std::min<std::size_t>)(some.sources.last, rows.first + blocks * lanes<value>));
        some.order = row_order::any;

        value* const cells = rows.cells.at_least(some.sources.size() * width);
        const auto keep = [&](vertex i, const value* row, unsigned /*space*/) {
            std::copy_n(row, width, cells + (i - rows.first) * width);
        };
        hidden_edge_statistics statistics;
        query_(*solved_.groups[group].solved, some, row_sink<value>(keep),
               run_.for_part(silent_, statistics));
    }

    void deliver(vertex position, vertex group, const value* row, unsigned space)
    {
        workspace& w = spaces_[space];
        const vertex width = wanted_.targets.size();
        value* const cells = w.cells.at_least(width);
        // Rows of one group overwrite the same cells, so only another group needs them cleared.
        const list_in_group& columns = requests_.targets[group];
        if (!w.filled || (w.filled != &columns && w.filled->size() > width / 8))
            detail::fill_row(cells, width, solved_.ops.inf);
        else if (w.filled != &columns)
            for (const vertex j : w.filled->positions)
                cells[j] = solved_.ops.inf;
        w.filled = &columns;

        for (std::size_t j = 0, size = columns.size(); j < size; ++j)
            cells[columns.positions[j]] = row[j];
        sink_(position, cells, space);

        if (wanted_.order == row_order::rising) {
            next_ = position + 1;
            if ((wanted_.sources.last - next_) % lanes<value> == 0)
                run_.progress.advance(next_ - wanted_.sources.first, wanted_.sources.size());
        }
    }

    const solved_graph<Algebra>& solved_;
    const request<value>& wanted_;
    const group_requests<Algebra> requests_;
    part_query* query_;
    row_sink<value> sink_;
    const context& run_;
    buffer<workspace> spaces_;

    // These serve rows that must come in rising order.
    monitor silent_;
    buffer<waiting_rows> waiting_; ///< For each group.
    vertex next_;                  ///< The position that is due.
};

}} // namespace boost_ext::detail

#endif
