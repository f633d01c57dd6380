// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "reading.hpp"

#include <boost/iostreams/filter/bzip2.hpp>
#include <boost/iostreams/filter/lzma.hpp>
#include <boost/iostreams/filter/zstd.hpp>

#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <random>

BOOST_AUTO_TEST_SUITE(long_and_packed_files)

using namespace reading;
namespace io = boost::iostreams;

BOOST_AUTO_TEST_CASE(packed_data_is_read_whole_or_refused)
{
    for (const auto pack : {packed<io::gzip_compressor>, packed<io::bzip2_compressor>,
                            packed<io::lzma_compressor>, packed<io::zstd_compressor>}) {
        const std::string one = pack("a b 1\nb c 2\n");
        check_edges({{one, "a>b:1 b>c:2 "}, {one + pack("c d 3\n"), "a>b:1 b>c:2 c>d:3 "}});
        check_refusals({{one + "and then text", "damaged or cut short"},
                        {one + std::string(70000, '\0') + "x", "damaged or cut short"},
                        {packed(one), "packed twice"}});
        for (std::size_t size = 14; size < one.size(); ++size)
            check_refusals({{one.substr(0, size), "damaged or cut short"}});
    }
    for (const std::size_t zeros : {4, 70000})
        check_edges({{packed("a b 1\n") + std::string(zeros, '\0'), "a>b:1 "}});
}

BOOST_AUTO_TEST_CASE(a_flipped_bit_in_packed_data_never_changes_the_graph)
{
    std::string text;
    for (int i = 0; i < 20; ++i)
        text += std::to_string(i * i) + ' ' + std::to_string(i * 7) + ' ' +
                std::to_string(i * 131) + '\n';
    const std::string expected = edges_of(text + text);
    // Boost's compressor gives zstd no checksum.
    for (const auto pack :
         {packed<io::gzip_compressor>, packed<io::bzip2_compressor>, packed<io::lzma_compressor>}) {
        const std::string sound = pack(text) + pack(text);
        std::size_t refusals = 0;
        for (std::size_t i = 0; i < sound.size(); ++i) {
            std::string damaged = sound;
            damaged[i] = static_cast<char>(damaged[i] ^ 4);
            try {
                const std::string found = edges_of(damaged);
                BOOST_TEST(found == expected);
            } catch (const apsp::input_error&) {
                ++refusals;
            }
        }
        BOOST_TEST(refusals > sound.size() / 2);
    }
}

BOOST_AUTO_TEST_CASE(zstd_with_frames_to_skip_or_a_long_window)
{
    const std::string frame = packed<io::zstd_compressor>("a b 1\n");
    const std::string skipped("\x5E\x2A\x4D\x18\x02\x00\x00\x00??", 10);
    check_edges({{skipped + frame + skipped + frame + skipped, "a>b:1 a>b:1 "}});
    // This frame asks for a window of 1 GiB, and holds one block of plain bytes.
    check_refusals({{std::string("\x28\xB5\x2F\xFD\x00\xA0\x31\x00\x00", 9) + "a b 1\n",
                     "must be unpacked first"}});
}

/// Edges i -> i + 1 of weight 7, with long names so that few rows pass the first piece of text.
std::string long_path(std::size_t edges, const char* line_end)
{
    const std::string stem(500, 'x');
    std::string text;
    for (std::size_t i = 0; i < edges; ++i)
        text.append("\"")
            .append(stem)
            .append(line_end)
            .append(std::to_string(i))
            .append("\";\"")
            .append(stem)
            .append(line_end)
            .append(std::to_string(i + 1))
            .append("\";7")
            .append(line_end);
    return text;
}

BOOST_AUTO_TEST_CASE(rows_and_line_numbers_survive_the_cuts_between_pieces)
{
    constexpr std::size_t edges = 5000;
    const std::string start = "from;to;weight\r\na;b;1.250\r\nb;c;1,5\r\n";
    const std::string text = start + long_path(edges, "\r\n");
    const apsp::graph_file g = parse_graph(text + "c;d;0,5\r\n");
    BOOST_TEST(g.vertex_count == edges + 5);
    BOOST_TEST(g.edges.size() == edges + 3);
    BOOST_TEST(g.edges.front().weight == 1250);
    const std::string last_line = "line " + std::to_string(3 * edges + 4);
    check_refusals({
        {text + "c;d;far\r\n", last_line + ": the weight 'far'"},
        {text + "\xF6;d;1\r\n", last_line + ": binary data, or no text"},
    });
}

BOOST_AUTO_TEST_CASE(what_memory_cannot_hold_is_refused_early)
{
    check_refusals({{"a b 1\n" + std::string(17 << 20, 'x'),
                     "line 2: the line is longer than the limit of 16 MiB"}});

    const std::string member = packed("a b 1\n#" + std::string(1 << 20, ' ') + "\n");
    std::string bomb;
    for (int i = 0; i < 2000; ++i)
        bomb += member;
    apsp::read_options options = with(&apsp::read_options::memory, std::size_t{1} << 30);
    std::uint64_t read = 0;
    options.progress = [&](std::uint64_t done, std::uint64_t /*all*/) { read = done; };
    check_refusals({{bomb, "inflates to about 2."}}, options);
    BOOST_TEST(read < bomb.size() / 50);

    check_refusals({{long_path(100, "\n"), "too large for this machine's memory"}},
                   with(&apsp::read_options::memory, std::size_t{5000}));
}

BOOST_AUTO_TEST_CASE(weights_are_rounded_as_the_standard_library_does)
{
    std::mt19937_64 engine(1);
    std::string text = "from,to,weight\n";
    std::vector<double> expected;
    for (int i = 0; i < 3000; ++i) {
        char digits[40];
        std::snprintf(digits, sizeof digits, "%.*g", 1 + i % 17,
                      std::ldexp(static_cast<double>(engine() >> 11), -20 - i % 50) * (i % 3 - 1));
        text.append("a,b,").append(digits).append("\n");
        expected.push_back(std::strtod(digits, nullptr));
    }
    std::vector<double> found;
    for (const apsp::file_edge& e : parse_graph(text).edges)
        found.push_back(e.weight);
    BOOST_TEST(found == expected, boost::test_tools::per_element());
}

BOOST_AUTO_TEST_SUITE_END()
