// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "graph_file.hpp"
#include "text_source.hpp"

#include <boost/algorithm/string/replace.hpp>

#include <unordered_map>

namespace apsp {

std::vector<std::uint32_t> read_vertices(const std::string& path, const graph_file& graph)
try {
    std::unordered_map<std::string, std::uint32_t> numbers;
    for (std::uint32_t v = 0; v < graph.vertex_count; ++v)
        numbers.emplace(graph.name(v), v);
    const read_options options;
    text_source text(open_file(path), options);
    std::vector<std::uint32_t> chosen;
    for (line_reader lines = text.lines(); lines.next();) {
        const text_view line = trimmed(lines.line());
        auto found = numbers.find(std::string(line));
        // As a spreadsheet saves it, a name may be in quotes.
        if (found == numbers.end() && line.size() > 2 && line.starts_with('"') &&
            line.ends_with('"'))
            found = numbers.find(boost::replace_all_copy(
                std::string(line.substr(1, line.size() - 2)), "\"\"", "\""));
        if (found != numbers.end())
            chosen.push_back(found->second);
        else if (!is_comment(line))
            throw input_error(lines.number(), "no vertex is named " + in_quotes(line) +
                                                  "; list one name to a line, without a header");
    }
    if (chosen.empty())
        throw input_error("no vertex is listed");
    return chosen;
} catch (const input_error& error) {
    throw input_error((path == "-" ? "standard input" : path) + ": " + error.what());
}

} // namespace apsp
