// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_TEST_SUPPORT_VERIFY_HPP
#define BOOST_EXT_TEST_SUPPORT_VERIFY_HPP

#include "reference.hpp"
#include "solve.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <stdexcept>
#include <string>

namespace support {

/// Checks every output of a call against the reference.
template <class Weight, class Distance = Weight>
class verifier {
    using number = exact<Distance>;
    using limits = std::numeric_limits<Distance>;

public:
    explicit verifier(const edge_list<Weight>& list) : verifier(list, plain_reference<Weight>(list))
    {
    }

    /// For weights that only approximate those of `truth`.
    verifier(const edge_list<Weight>& list, plain_reference<Weight> truth)
        : list_(list), truth_(std::move(truth)),
          lightest_(square(list.size, std::numeric_limits<Weight>::max()))
    {
        for (const auto& e : list.edges)
            lightest_[e.from][e.to] = std::min(lightest_[e.from][e.to], e.weight);
        for (const auto& row : truth_.distance) {
            for (const auto& d : row) {
                overflows_ = overflows_ || d >= limits::max() || d < limits::lowest();
                deepest_ = std::max<number>(deepest_, -d);
            }
        }
    }

    /// What is wrong; empty if nothing is.
    std::string fault(const route& way) const
    {
        std::string found = fault(way, outputs::all);
        for (const outputs fewer : {outputs::distances, outputs::paths})
            if (found.empty() && way.psi == psi_kind::none)
                found = fault(way, fewer);
        return found;
    }

private:
    enum class outputs { distances, paths, all };

    std::string fault(const route& way, outputs wanted) const
    {
#ifdef BOOST_NO_EXCEPTIONS
        return output_fault(way, wanted);
#else
        try {
            return output_fault(way, wanted);
        } catch (const std::overflow_error& error) {
            return overflows_ && !truth_.negative_cycle ? "" : error.what();
        }
#endif
    }

    std::string output_fault(const route& way, outputs wanted) const
    {
        const bool every_output = wanted == outputs::all;
        const outcome<Distance> out =
            every_output ? solve<Weight, Distance>(list_, way)
                         : solve_distances<Weight, Distance>(list_, way, wanted == outputs::paths);
        if (out.succeeded == truth_.negative_cycle)
            return "the wrong return value";
        if (!out.succeeded)
            return every_output ? cycle_fault(out) : "";
        if (overflows_)
            return "no overflow_error";
        return distance_fault(out) + (wanted != outputs::distances ? path_fault(out) : "") +
               (every_output ? essential_fault(out) : "");
    }

    /// The bound of doc/contract.md.
    bool is_close(number a, number b) const
    {
        const number error =
            static_cast<number>(4 * list_.size) * limits::epsilon() * ((b < 0 ? -b : b) + deepest_);
        return a - b <= error && b - a <= error;
    }

    std::string cycle_fault(const outcome<Distance>& out) const
    {
        number sum = 0;
        for (std::size_t i = 0; i < out.cycle.size(); ++i) {
            const auto& e = list_.edges[out.cycle[i]];
            if (e.to != list_.edges[out.cycle[(i + 1) % out.cycle.size()]].from)
                return "the cycle is broken";
            sum += e.weight;
        }
        return sum >= 0                                                ? "the cycle is not negative"
               : out.D == square(list_.size, Distance(untouched_cell)) ? ""
                                                                       : "D was touched";
    }

    std::string distance_fault(const outcome<Distance>& out) const
    {
        for (std::size_t u = 0; u < list_.size; ++u)
            for (std::size_t v = 0; v < list_.size; ++v)
                if (truth_.reachable[u][v] ? !is_close(out.D[u][v], truth_.distance[u][v])
                                           : out.D[u][v] != limits::max())
                    return "a wrong distance from " + std::to_string(u) + " to " +
                           std::to_string(v) + "; ";
        return "";
    }

    bool leads_home(const std::vector<std::size_t>& before, std::size_t u, std::size_t v) const
    {
        number length = 0;
        std::size_t steps = 0;
        for (std::size_t at = v; at != u; at = before[at]) {
            if (++steps == list_.size || before[at] >= list_.size || before[at] == at ||
                !is_edge(lightest_[before[at]][at]))
                return false;
            length += lightest_[before[at]][at];
        }
        // A path may lose a little more than a distance at each step.
        return is_close(truth_.distance[u][v] +
                            (length - truth_.distance[u][v]) / (limits::is_integer ? 1 : 128),
                        truth_.distance[u][v]);
    }

    std::string path_fault(const outcome<Distance>& out) const
    {
        for (std::size_t u = 0; u < list_.size; ++u)
            for (std::size_t v = 0; v < list_.size; ++v)
                if (truth_.reachable[u][v] && u != v ? !leads_home(out.P[u], u, v)
                                                     : out.P[u][v] != v)
                    return "a wrong path from " + std::to_string(u) + " to " + std::to_string(v) +
                           "; ";
        return "";
    }

    std::string essential_fault(const outcome<Distance>& out) const
    {
        edge_list<Weight> backbone{list_.size, {}};
        for (std::size_t i = 0; i < list_.edges.size(); ++i) {
            const auto& e = list_.edges[i];
            const bool tight = e.from != e.to && is_edge(e.weight) &&
                               is_close(e.weight, truth_.distance[e.from][e.to]);
            if (out.essential[i] == 2 || (out.essential[i] ? !tight : tight && limits::is_integer))
                return "edge " + std::to_string(i) + " is marked wrongly";
            if (out.essential[i])
                backbone.edges.push_back(e);
        }
        if (limits::is_integer)
            return "";
        const outcome<Distance> again = solve<Weight, Distance>(backbone);
        // The library is not its own judge: the reference must find the same distances too.
        // Each weight is raised a little, so that cycles that cancel in decimal are not negative.
        const plain_reference<long double> plain(
            reweighted<long double>(backbone, [](const auto& e) {
                const auto weight = static_cast<long double>(e.weight);
                return weight + std::numeric_limits<Weight>::epsilon() * std::abs(weight);
            }));
        bool is_same = plain.reachable == truth_.reachable;
        for (std::size_t u = 0; u < list_.size; ++u)
            for (std::size_t v = 0; v < list_.size; ++v)
                is_same = is_same && is_close(static_cast<number>(plain.distance[u][v]),
                                              truth_.distance[u][v]);
        return is_same && again.succeeded && distance_fault(again).empty()
                   ? ""
                   : "the essential edges give other distances";
    }

    edge_list<Weight> list_;
    plain_reference<Weight> truth_;
    matrix<Weight> lightest_;
    bool overflows_ = false;
    number deepest_ = 0;
};

} // namespace support

#endif
