// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "graph_file.hpp"

#include "encoding.hpp"
#include "formats.hpp"

#include <cerrno>
#include <cstdio>
#include <cstring>
#include <memory>
#include <utility>

namespace apsp {
namespace {

file_format detect_format(const std::string& text)
{
    for (line_reader lines(text); lines.next();) {
        const std::vector<text_view> words = split_words(lines.line());
        const std::string first = lowercase(words[0]);
        if (first == "%%matrixmarket" || first == "%matrixmarket")
            return file_format::matrix_market;
        if (first == "p" && words.size() > 3)
            return file_format::dimacs;
        // No edge list has an "a" before three numbers on its first line.
        if (first == "a" && words.size() == 4 && is_number(words[1]) && is_number(words[2]) &&
            is_number(words[3]))
            return file_format::dimacs;
        if (first != "c" && !is_comment(lines.line()))
            break;
    }
    return file_format::edge_list;
}

std::string read_bytes(std::FILE* file, std::size_t most)
{
    std::string bytes;
    std::vector<char> chunk(1 << 16);
    while (const std::size_t count = std::fread(chunk.data(), 1, chunk.size(), file)) {
        bytes.append(chunk.data(), count);
        if (bytes.size() > most)
            throw input_error("the input is too large for this machine's memory");
    }
    if (std::ferror(file) != 0)
        throw input_error(std::strerror(errno));
    return bytes;
}

} // namespace

graph_file parse_graph(std::string bytes, const read_options& options)
{
    const std::string text = to_utf8(gunzip(std::move(bytes), options.memory / 8));
    switch (options.format == file_format::detect ? detect_format(text) : options.format) {
    case file_format::dimacs:
        return parse_dimacs(text, options);
    case file_format::matrix_market:
        return parse_matrix_market(text, options);
    default:
        return parse_edge_list(text, options);
    }
}

graph_file read_graph(const std::string& path, read_options options)
try {
    if (path == "-")
        return parse_graph(read_bytes(stdin, options.memory / 8), options);
    const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(std::fopen(path.c_str(), "rb"),
                                                               std::fclose);
    if (!file)
        throw input_error(std::strerror(errno));
    const text_view name = text_view(path).ends_with(".gz")
                               ? text_view(path).substr(0, path.size() - 3)
                               : text_view(path);
    if (options.format == file_format::detect && name.ends_with(".gr"))
        options.format = file_format::dimacs;
    if (options.format == file_format::detect && name.ends_with(".mtx"))
        options.format = file_format::matrix_market;
    return parse_graph(read_bytes(file.get(), options.memory / 8), options);
} catch (const input_error& error) {
    throw input_error((path == "-" ? "standard input" : path) + ": " + error.what());
}

} // namespace apsp
