// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_EXT_TEST_READERS_READING_HPP
#define BOOST_EXT_TEST_READERS_READING_HPP

#include <apsp/input/graph_file.hpp>
#include <support/checks.hpp>
#include <support/scratch_file.hpp>

#include <boost/iostreams/device/back_inserter.hpp>
#include <boost/iostreams/filter/gzip.hpp>
#include <boost/iostreams/filtering_stream.hpp>

#include <sstream>
#include <string>
#include <utility>
#include <vector>

namespace reading {

/// Files, each with its edges or with a part of the error that it must give.
using cases = std::vector<std::pair<std::string, std::string>>;

inline apsp::graph_file parse_graph(const std::string& bytes,
                                    const apsp::read_options& options = {})
{
    return apsp::read_graph(support::scratch_file(bytes).path(), options);
}

inline std::string edges_of(const std::string& bytes, const apsp::read_options& options = {})
{
    const apsp::graph_file g = parse_graph(bytes, options);
    std::ostringstream text;
    for (const apsp::file_edge& e : g.edges)
        text << g.name(e.from) << (g.undirected ? '-' : '>') << g.name(e.to) << ':' << e.weight
             << ' ';
    return text.str();
}

inline void check_edges(const cases& files, const apsp::read_options& options = {})
{
    for (const auto& file : files) {
        BOOST_TEST_INFO_SCOPE(file.first.substr(0, 200));
        BOOST_CHECK_NO_THROW(BOOST_TEST(edges_of(file.first, options) == file.second));
    }
}

inline void check_refusals(const cases& files, const apsp::read_options& options = {})
{
    for (const auto& file : files) {
        BOOST_TEST_INFO_SCOPE(file.first.substr(0, 200) + " must give " + file.second);
        BOOST_CHECK_EXCEPTION(edges_of(file.first, options), apsp::input_error,
                              support::says(file.second));
    }
}

template <class Value, class Given>
apsp::read_options with(Value apsp::read_options::*option, const Given& value,
                        apsp::read_options options = {})
{
    options.*option = value;
    return options;
}

inline std::string repeated(const std::string& text, std::size_t count)
{
    std::string result;
    while (count-- > 0)
        result += text;
    return result;
}

template <class Compressor = boost::iostreams::gzip_compressor>
std::string packed(const std::string& text)
{
    std::string bytes;
    boost::iostreams::filtering_ostream out;
    out.push(Compressor());
    out.push(boost::iostreams::back_inserter(bytes));
    out << text;
    out.reset();
    return bytes;
}

inline std::string utf16(const std::u16string& text, bool big_endian)
{
    std::string bytes;
    for (const char16_t unit : text)
        for (const int shift : {big_endian ? 8 : 0, big_endian ? 0 : 8})
            bytes += static_cast<char>(unit >> shift);
    return bytes;
}

} // namespace reading

#endif
