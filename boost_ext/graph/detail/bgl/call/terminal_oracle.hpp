// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_GRAPH_DETAIL_BGL_CALL_TERMINAL_ORACLE_HPP
#define BOOST_EXT_GRAPH_DETAIL_BGL_CALL_TERMINAL_ORACLE_HPP

#include <boost_ext/graph/detail/graph/terminal_set.hpp>
#include <boost_ext/graph/detail/oracle/oracle_answers.hpp>

#include <memory>
#include <utility>
#include <vector>

namespace boost_ext { namespace detail {

/// Answers for the user's vertices from an oracle whose graph has the starts of the terminals too.
template <class Distance>
class terminal_oracle final : public oracle_answers<Distance> {
    using inner = oracle_answers<Distance>;

public:
    terminal_oracle(std::unique_ptr<const inner> answers, terminal_set terminals)
        : answers_(std::move(answers)), terminals_(std::move(terminals))
    {
    }

    Distance distance(vertex u, vertex v) const override
    {
        return u == v ? Distance() : answers_->distance(terminals_.start(u), v);
    }

    std::vector<std::size_t> path(vertex u, vertex v) const override
    {
        std::vector<std::size_t> vertices = answers_->path(u == v ? u : terminals_.start(u), v);
        if (!vertices.empty())
            vertices.front() = u;
        return vertices;
    }

    void table(const vertex_list& sources, const vertex_list& targets,
               typename inner::row_writer write) const override
    {
        const buffer<Distance> row(targets.size());
        const auto write_row = [&](vertex i, const Distance* cells) {
            for (vertex j = 0; j < targets.size(); ++j)
                row[j] = targets[j] == sources[i] ? Distance() : cells[j];
            write(i, row.data());
        };
        std::vector<vertex> starts;
        answers_->table(terminals_.starts(sources, starts), targets, write_row);
    }

private:
    std::unique_ptr<const inner> answers_;
    terminal_set terminals_;
};

}} // namespace boost_ext::detail

#endif
