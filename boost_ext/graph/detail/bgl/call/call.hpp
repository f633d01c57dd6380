// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_BGL_CALL_CALL_HPP
#define BOOST_EXT_GRAPH_DETAIL_BGL_CALL_CALL_HPP

#include <boost_ext/graph/detail/bgl/call/check_parameters.hpp>
#include <boost_ext/graph/detail/bgl/outputs/cycle_output.hpp>
#include <boost_ext/graph/detail/bgl/read/choose_numbers.hpp>
#include <boost_ext/graph/detail/bgl/read/graph_view.hpp>
#include <boost_ext/graph/detail/bgl/read/read_graph.hpp>
#include <boost_ext/graph/detail/bgl/read/table_shape.hpp>
#include <boost_ext/graph/detail/bgl/read/threads_and_visitor.hpp>
#include <boost_ext/graph/detail/paper/black_box.hpp>
#include <boost_ext/graph/detail/support/compiled.hpp>
#include <boost_ext/graph/detail/support/context.hpp>

#include <memory>
#include <vector>

namespace boost_ext { namespace detail {

/// What every entry point makes of its graph and parameters, and the one way in which it reads
/// them.
template <class View, class Distance, class Params>
class call {
public:
    template <class Tag>
    using param = parameter_type<Tag, Params>;
    using params_type = Params;
    using view_type = View;
    using numbers_type = decltype(detail::choose_numbers<typename View::weight_type, Distance>(
        std::declval<const Params&>()));

    /// Throws for any argument that is wrong in itself. Both must outlive this.
    call(const View& graph, const Params& given)
        : threads_(detail::requested_threads(detail::parameter<thread_count_t>(given))),
          monitor_(detail::parameter<boost::graph_visitor_t>(given), graph.graph()), view(graph),
          params(given),
          numbers(detail::choose_numbers<typename View::weight_type, Distance>(given)),
          vertices(graph.vertex_table()), shape(graph, vertices, given),
          terminals(detail::read_terminals(graph, vertices, given)),
          run(context{*threads_, monitor_, *detail::parameter_or<statistics_t>(given, &unwanted_),
                      detail::parameter_or<forced_choices_t>(given, forced_choices())})
    {
        detail::check_build_settings();
        run.statistics = {};
    }

    /// Reads the graph, and returns `answer(input)`. That must be false if it has found a negative
    /// cycle, which is then written.
    template <class Answer>
    bool read_and(Answer answer) const
    {
        auto input = detail::read_graph(view, vertices, numbers, terminals, run.progress);
        detail::check_suits(detail::parameter<sssp_algorithm_t>(params), input);
        if (answer(input)) {
            run.progress.finish();
            return true;
        }
        detail::with_parameter<negative_cycle_t>(params, [&](auto out) {
            detail::write_cycle_edges(input.negative_cycle, view, numbers, out);
        });
        return false;
    }

    /// Calls `use(j, descriptor)` for each column j that belongs to a vertex, and not to a gap
    /// between indices.
    template <class Use>
    void for_each_column(Use use) const
    {
        for (vertex j = 0; j < shape.columns.size(); ++j)
            if (vertices[shape.columns[j]].present)
                use(j, vertices[shape.columns[j]].descriptor);
    }

private:
    std::unique_ptr<executor> threads_;
    visitor_monitor<param<boost::graph_visitor_t>, typename View::graph_type> monitor_;
    hidden_edge_statistics unwanted_; ///< Is written to if the user asks for no statistics.

public:
    const View& view;
    const Params& params;
    const numbers_type numbers;
    const std::vector<typename View::vertex_entry> vertices; ///< By number.
    const table_shape shape; ///< The vertices that get rows and columns.
    const terminal_set terminals;
    const context run;
};

}} // namespace boost_ext::detail

#endif
