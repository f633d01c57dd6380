// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_ALL_PAIRS_PLANNER_HPP
#define BOOST_EXT_GRAPH_DETAIL_ALL_PAIRS_PLANNER_HPP

#include <boost_ext/graph/detail/all_pairs/all_methods.hpp>
#include <boost_ext/graph/detail/graph/components.hpp>
#include <boost_ext/graph/detail/hierarchy/contraction_costs.hpp>

#include <algorithm>
#include <array>
#include <cmath>

namespace boost_ext { namespace detail {

// The planner makes the choices that all jobs share, from `graph_facts` alone: whether to turn the
// graph round, to measure more facts or to split it into its components, how far to contract, and
// in which order to try the methods on the core that is then left. It also weighs rows against the
// other ways to sorted lists. Each choice compares estimates that stand beside the code that they
// price. This is the only file in which a test can overrule a choice.
//
// A method has a *likely* cost. One that can find out early whether it suits the graph also has a
// lower, *hopeful* one. Methods are tried in the order of their hopes, and each gets the likely
// cost of the best later one as its *budget*. If it sees that it would pass that, it gives up.

/// The likely or the hopeful cost of a method, as the facts say.
template <class Number>
double estimate(const graph_facts& facts)
{
    using named = numbered_method<Number>;
    return static_cast<core_solver>(Number::value) != facts.maker && named::serves(facts)
               ? named::cost(facts)
               : cost::prohibitive;
}

template <class... Numbers>
double least_cost_among(boost::mp11::mp_list<Numbers...> /*methods*/, const graph_facts& facts)
{
    return (std::min)({detail::estimate<Numbers>(facts)...});
}

/// The likely cost of the cheapest method.
inline double least_cost(const graph_facts& facts)
{
    return detail::least_cost_among(all_methods(), facts);
}

/// One step of the plan for a core.
struct attempt {
    core_solver name;
    std::size_t place; ///< That of the method in the list.
    double hope;
    double budget; ///< The likely cost of the cheapest later attempt.
};

/// The methods in the order in which to try them. A forced one comes first, with no reason to give
/// up.
template <class... Numbers>
std::array<attempt, sizeof...(Numbers)> plan_attempts(boost::mp11::mp_list<Numbers...> /*methods*/,
                                                      graph_facts facts, const context& run)
{
    const core_solver names[] = {static_cast<core_solver>(Numbers::value)...};
    const bool serves[] = {numbered_method<Numbers>::serves(facts)...};
    const double likely[] = {detail::estimate<Numbers>(facts)...};
    facts.is_hopeful = true;
    const double hopes[] = {detail::estimate<Numbers>(facts)...};
    std::array<attempt, sizeof...(Numbers)> attempts;
    for (std::size_t i = 0; i < attempts.size(); ++i) {
        attempts[i] = {names[i], i, hopes[i], (std::min)(facts.budget, +cost::prohibitive)};
        for (std::size_t j = i; j > 0 && attempts[j].hope < attempts[j - 1].hope; --j)
            std::swap(attempts[j], attempts[j - 1]);
    }
    for (std::size_t i = attempts.size() - 1; i > 0; --i)
        attempts[i - 1].budget = (std::min)(attempts[i].budget, likely[attempts[i].place]);
    for (std::size_t i = 0; i < attempts.size(); ++i)
        if (names[i] == run.forced.solver && serves[i])
            attempts[0] = {names[i], i, hopes[i], cost::prohibitive};
    return attempts;
}

inline bool is_left_to_planner(const context& run)
{
    return run.forced.solver == core_solver::none &&
           run.forced.contract == forced_choices::contraction::open;
}

inline instruction_set widest_instructions(const context& run)
{
    return run.forced.widest;
}

inline bool may_borrow_rows(const context& run)
{
    return run.forced.rows == forced_choices::row_method::open;
}

inline vertex phases_to_run(vertex size, const context& run)
{
    return run.forced.phases != 0 ? run.forced.phases : detail::usual_phases(size);
}

/// Whether there are enough fewer targets than sources to repay a search from the targets.
inline bool has_fewer_targets(double sources, double targets)
{
    // Reversing the graph costs about two searches, and turning the result an eighth of the others.
    return sources - targets > 2 + sources / 8;
}

/// Whether a table is found sooner from its targets, in the reversed graph. The entire table must
/// then be held until its last column is done.
template <class Cell>
bool is_sooner_backwards(const request<Cell>& wanted)
{
    const double height = wanted.sources.size();
    const double width = wanted.targets.size();
    return wanted.targets.chosen && detail::has_fewer_targets(height, width) &&
           height * width * sizeof(Cell) <= static_cast<double>(wanted.core_bytes);
}

/// Measuring takes about as long as a search, and the methods that it may lead to take several
/// more, unless the lengths are equal. They also need some microseconds to set up. If the facts so
/// far allow a method that is done sooner, they are enough.
inline bool is_worth_measuring(const graph_facts& facts, const context& run)
{
    constexpr double set_up = 10000;
    return !detail::is_left_to_planner(run) ||
           detail::least_cost(facts) >
               set_up + (facts.has_equal_lengths ? 2 : 6) * cost::search(facts.size, facts.arcs);
}

/// Whether to look for components. Splitting the graph and measuring again must be a small part of
/// the work, which it is not for a few plain searches.
inline bool is_worth_grouping(const graph_facts& facts, const context& run)
{
    return run.forced.splits ||
           (detail::is_left_to_planner(run) &&
            detail::least_cost(facts) > 24 * cost::copies(facts.size + facts.arcs));
}

/// Whether to solve each of these groups by itself. Every row must then be copied once more, so the
/// largest is left with the others if they are too small to mislead its plan.
inline bool is_worth_splitting(const graph_facts& facts, const component_groups& groups,
                               const context& run)
{
    constexpr double per_group = 2000; // Its allocations and its plan.
    const component_groups::extent largest = groups.extents[0];
    // The worst that the others can do is to become dense as they are contracted. That is little
    // while their pairs are fewer than the arcs, or than a quarter of the cells that would be
    // copied.
    const double cells = facts.wants_strips ? 0 : facts.sources * facts.targets;
    const double harmless_size = std::sqrt((std::max)(facts.arcs, cells / 4));
    const bool others_matter = facts.size - largest.size > harmless_size ||
                               facts.arcs - static_cast<double>(largest.arcs) > facts.arcs / 8;
    return run.forced.splits ||
           (others_matter &&
            static_cast<double>(groups.extents.size()) * per_group < detail::least_cost(facts) / 2);
}

/// Whether to start contraction, if the core must keep more than `smallest` vertices.
inline bool is_worth_contracting(const graph_facts& facts, core_cost solving, double smallest,
                                 const context& run)
{
    if (run.forced.contract != forced_choices::contraction::open)
        return run.forced.contract != forced_choices::contraction::none;
    // The estimate is hopeful, whereas that of plain searches is nearly always right.
    const double searching = 0.7 * method<core_solver::per_source>::cost(facts);
    return facts.size > smallest && detail::cost_with_contraction(facts, solving) <
                                        (std::min)({solving(facts), searching, facts.budget});
}

/// Whether to use what contraction has made, or to solve the graph as it was.
inline bool is_worth_keeping(const contraction_judge& judge, const context& run)
{
    return run.forced.contract != forced_choices::contraction::open || judge.has_gained();
}

/// Whether to go on with it.
inline bool is_worth_contracting_on(contraction_judge& judge, const contraction_state& state,
                                    double smallest, const context& run)
{
    if (run.forced.contract == forced_choices::contraction::half)
        return state.size > std::floor(judge.facts.size / 2);
    return run.forced.contract == forced_choices::contraction::all ||
           (state.size > smallest && judge.goes_on(state));
}

/// Whether flows or summaries are found by a search from each source, at the cost of `searching`,
/// and not `in_blocks`.
inline bool is_sooner_by_searches(double searching, double in_blocks, const context& run)
{
    return detail::is_left_to_planner(run) && !run.forced.splits
               ? searching <= in_blocks
               : run.forced.solver == core_solver::per_source &&
                     run.forced.contract == forced_choices::contraction::none;
}

/// The estimates for the sorted lists that are left when some have been searched.
struct list_costs {
    double spent;        ///< On those that are done.
    double searching;    ///< To go on like that.
    double without_rows; ///< To find them by phases, or along sorted arcs.
    double rows;         ///< The least that their rows may cost.
    double sorting;      ///< To make the lists from those.
};

struct list_plan {
    double budget_for_rows; ///< Rows are tried first if this is above zero.
    bool searches_on;       ///< Whether the searches go on otherwise.
};

inline list_plan plan_lists(const list_costs& costs, const context& run)
{
    if (run.forced.solver != core_solver::none)
        return {run.forced.solver == core_solver::per_source ? 0 : DBL_MAX, false};
    const double budget = (std::min)(costs.searching, costs.without_rows) - costs.sorting;
    // The first few searches say too little about the others, so they go on while they are cheap.
    if (32 * costs.spent < (std::min)(costs.without_rows, costs.rows + costs.sorting))
        return {0, true};
    return {costs.rows < budget ? budget : 0, costs.searching <= costs.without_rows};
}

}} // namespace boost_ext::detail

#endif
