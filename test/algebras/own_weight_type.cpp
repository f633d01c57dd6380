// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include <support/bgl_graph.hpp>
#include <support/checks.hpp>
#include <support/families.hpp>
#include <support/solve.hpp>

#include <boost/graph/johnson_all_pairs_shortest.hpp>

#include <tuple>

BOOST_AUTO_TEST_SUITE(own_weight_type)

using namespace support;

/// Argument-dependent lookup would find these from any unqualified call in the library. The step
/// `headers` of CI looks for such calls under every name.
template <class... Args>
void reversed(Args&&...) = delete;
template <class... Args>
void shorter(Args&&...) = delete;
template <class... Args>
void expand(Args&&...) = delete;
template <class... Args>
void filled(Args&&...) = delete;

/// As in circuit retiming: fewest registers first, then the longest delay.
struct timing {
    int registers;
    int delay;

    friend timing operator-(timing a, timing b)
    {
        return {a.registers - b.registers, a.delay - b.delay};
    }
    friend bool operator==(timing a, timing b)
    {
        return a.registers == b.registers && a.delay == b.delay;
    }
};

constexpr timing never{1 << 28, 0};

BOOST_AUTO_TEST_CASE(lexicographic_pairs_match_johnson)
{
    const auto compare = [](timing a, timing b) {
        return std::tie(a.registers, a.delay) < std::tie(b.registers, b.delay);
    };
    const auto combine = [](timing a, timing b) {
        return a == never || b == never ? never
                                        : timing{a.registers + b.registers, a.delay + b.delay};
    };
    const auto finish = [&](const auto& params) {
        return params.distance_compare(compare)
            .distance_combine(combine)
            .distance_inf(never)
            .distance_zero(timing{0, 0});
    };
    for (std::uint32_t seed = 0; seed < 12; ++seed) {
        families make(seed, 9);
        // Every cycle has an edge that goes back, and so a register.
        const auto list = reweighted<timing>(
            seed == 0 ? make.grid(11) : make.random(3 + 2 * seed, 2), [&](const auto& e) {
                return timing{e.from >= e.to ? 1 : static_cast<int>(make.below(2)), -e.weight};
            });
        auto g = to_bgl(list);
        auto expected = square<timing>(list.size);
        BOOST_REQUIRE(johnson_all_pairs_shortest_paths(g, expected, get(boost::vertex_index, g),
                                                       get(boost::edge_weight, g), compare, combine,
                                                       never, timing{0, 0}));
        on_each_route([&](const route& way) {
            BOOST_CHECK(solve(list, way, timing{}, finish).D == expected);
        });
    }
}

BOOST_AUTO_TEST_CASE(long_double_keeps_its_digits)
{
    const long double tiny = std::numeric_limits<long double>::epsilon();
    auto D = square<long double>(3);
    BOOST_REQUIRE(hidden_edge_all_pairs_shortest_paths(
        to_bgl<long double>({3, {{0, 1, 1}, {1, 2, tiny}, {2, 0, -1}}}), D));
    BOOST_TEST(D[0][2] == 1 + tiny);
}

BOOST_AUTO_TEST_SUITE_END()
