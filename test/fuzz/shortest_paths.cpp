// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

// libFuzzer: a graph, a weight type and a route from the input, checked against the oracle.

#include <support/verify.hpp>

#include <fuzzer/FuzzedDataProvider.h>

#include <cstdint>
#include <cstdlib>
#include <iostream>

namespace {

template <class Weight>
Weight next_weight(FuzzedDataProvider& input, std::true_type /*integral*/)
{
    using limits = std::numeric_limits<Weight>;
    const int code = input.ConsumeIntegral<std::uint8_t>();
    const Weight bases[] = {
        0, 0, 0, 0, limits::max() / 4, limits::max() / 2 - 7, limits::max() - 15, limits::lowest()};
    if (code < 240)
        return static_cast<Weight>(bases[code / 16 % 8] + code % 16);
    return static_cast<Weight>(code < 250 ? 239 - code : input.ConsumeIntegral<Weight>());
}

/// Negative weights are exact in binary and the others large or exact, so that the sign of a
/// cycle is never a matter of rounding.
template <class Weight>
Weight next_weight(FuzzedDataProvider& input, std::false_type /*integral*/)
{
    const int code = input.ConsumeIntegral<std::uint8_t>();
    const double choices[] = {0,      0.25,     1,    3,
                              1000.1, 1e12 / 7, -0.5, std::numeric_limits<double>::infinity()};
    return static_cast<Weight>(choices[code % 8] * (1 + (code >> 3) % 8));
}

template <class Weight>
std::string fault(FuzzedDataProvider& input, const support::route& way)
{
    support::edge_list<Weight> g{input.ConsumeIntegralInRange<std::size_t>(
                                     1, input.ConsumeIntegral<std::uint8_t>() < 248 ? 20 : 140),
                                 {}};
    // Routes of their own take equal weights and symmetric graphs, which chance seldom gives.
    const bool has_equal_weights = input.ConsumeIntegral<std::uint8_t>() % 4 == 0;
    const bool is_symmetric = input.ConsumeIntegral<std::uint8_t>() % 4 == 0;
    while (input.remaining_bytes() > 0) {
        const auto from = input.ConsumeIntegralInRange<std::size_t>(0, g.size - 1);
        const auto to = input.ConsumeIntegralInRange<std::size_t>(0, g.size - 1);
        const auto weight = next_weight<Weight>(input, std::is_integral<Weight>());
        g.edges.push_back(
            {from, to, has_equal_weights && !g.edges.empty() ? g.edges[0].weight : weight});
    }
    return support::verifier<Weight>(is_symmetric ? support::both_ways(g) : g).fault(way);
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
    static const std::vector<support::route> routes = support::all_routes();
    FuzzedDataProvider input(data, size);
    const support::route& way =
        routes[input.ConsumeIntegralInRange<std::size_t>(0, routes.size() - 1)];
    const std::string found =
        input.PickValueInArray({fault<int>, fault<std::int8_t>, fault<unsigned>,
                                fault<std::int64_t>, fault<double>})(input, way);
    if (!found.empty()) {
        std::cerr << found << " (" << way.name() << ")\n";
        std::abort();
    }
    return 0;
}
