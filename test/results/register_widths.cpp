// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include <boost_ext/graph/detail/simd/attach_loop.hpp>
#include <boost_ext/graph/detail/simd/costed_loops.hpp>
#include <boost_ext/graph/detail/simd/kernels.hpp>

#include <boost/mp11/integral.hpp>
#include <boost/mpl/list.hpp>
#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <limits>
#include <random>
#include <tuple>
#include <vector>

// The loops of every width, compiled for the baseline, so that a machine without AVX-512 still
// tests the logic of that path.
BOOST_AUTO_TEST_SUITE(register_widths)

using namespace boost_ext::detail;

template <class Value, std::size_t Bytes>
auto exercise(unsigned seed)
{
    using loops = vector_loops<Value, Bytes, std::is_integral<Value>::value>;
    constexpr std::size_t width = lanes<Value>;
    constexpr Value inf = std::numeric_limits<Value>::max();
    std::mt19937 engine(seed);
    std::vector<Value> strips(6 * width);
    for (Value& length : strips)
        length = engine() % 4 == 0 ? inf : static_cast<Value>(engine() % 9);
    const arc<Value> arcs[] = {{1, 0}, {2, 3}, {3, inf - 1}};
    const vertex names[] = {5, 4, 3, 2, 1, 0};
    std::vector<lane_vertex<Value>> parents(strips.size(), ~lane_vertex<Value>{0});
    parents[width + seed % width] = 0;

    const term<Value> terms[] = {{&strips[2 * width], 1}, {&strips[3 * width], 4}};
    loops::merge_rows(&strips[0], nullptr, {terms, terms + 2}, 1,
                      2 * width - seed % (2 * width - 1));
    const bool changed = loops::pull(&strips[0], &strips[0], strips.data(), {arcs, arcs + 3});
    const bool changed_again = loops::pull(&strips[0], &strips[0], strips.data(), {arcs, arcs + 3});
    const bool open = attach_loop<Value, std::is_integral<Value>::value>::template run<Bytes>(
        {strips.data(), parents.data(), names, inf, 1, {}, 0}, 0, {arcs, arcs + 3});
    return std::make_tuple(strips, parents, changed, changed_again, open);
}

using lane_types = boost::mpl::list<std::uint32_t, std::uint64_t, float, double>;

BOOST_AUTO_TEST_CASE_TEMPLATE(the_widest_loops_agree_with_the_scalar_ones, Value, lane_types)
{
    for (unsigned seed = 0; seed < 50; ++seed)
        BOOST_CHECK((exercise<Value, 64>(seed) == exercise<Value, 0>(seed)));
}

using cost_counts = boost::mpl::list<boost::mp11::mp_size_t<1>, boost::mp11::mp_size_t<2>,
                                     boost::mp11::mp_size_t<3>, boost::mp11::mp_size_t<4>>;

BOOST_AUTO_TEST_CASE_TEMPLATE(any_number_of_costs_is_unzipped_rightly, Count, cost_counts)
{
    using algebra = costed_algebra<Count::value>;
    using cell = typename algebra::value_type;
    std::mt19937 engine(1);
    const auto random_cell = [&] {
        cell c{static_cast<std::int64_t>(engine() % 2), {}};
        for (double& cost : c.costs)
            cost = static_cast<double>(engine() % 2) / 2;
        return c;
    };
    const auto is_same = [](const cell& a, const cell& b) {
        return a.length == b.length && std::equal(a.costs, a.costs + Count::value, b.costs);
    };
    for (int round = 0; round < 100; ++round) {
        std::vector<cell> strips(3 * lanes<cell>);
        std::generate(strips.begin(), strips.end(), random_cell);
        const arc<cell> arcs[] = {{1, random_cell()}, {2, random_cell()}};
        const auto pulled = [&](const auto& ops) {
            std::vector<cell> result(lanes<cell>);
            ops.pull(result.data(), strips.data(), strips.data(), {arcs, arcs + 2});
            return result;
        };
        const auto widest =
            round % 2 == 0 ? boost_ext::instruction_set::avx512 : narrowest_instruction_set;
        const auto expected = pulled(kernels<algebra, false>(algebra(), widest));
        const auto found = pulled(kernels<algebra>(algebra(), widest));
        BOOST_CHECK(std::equal(found.begin(), found.end(), expected.begin(), is_same));
    }
}

BOOST_AUTO_TEST_SUITE_END()
