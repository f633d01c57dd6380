// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "options.hpp"
#include "output/output_file.hpp"

#include <stdexcept>
#include <sys/stat.h>
#include <unistd.h>

namespace apsp {
namespace {

bool is_regular_file(const string& path)
{
    struct stat facts {};
    return path != "-" && stat(path.c_str(), &facts) == 0 && S_ISREG(facts.st_mode);
}

/// Whether two paths are given and name one file.
bool clash(const string& a, const string& b)
{
    if (a.empty() || b.empty() || a == "/dev/null")
        return false;
    if (a == "-" || b == "-")
        return a == b;
    return is_same_file(a, b) || link_target(a) == link_target(b);
}

bool overwrites(const string& result, const string& input)
{
    return input == "-" ? is_regular_file(result) && is_open_as(result, STDIN_FILENO)
                        : result != "-" && clash(input, result);
}

} // namespace

void check_files(options& o)
{
    const string lists[] = {o.sources_file, o.targets_file, o.terminals_file, o.pairs_file};
    if (std::count(std::begin(lists), std::end(lists), "-") > 1 ||
        any_of(lists, [&](const string& list) { return clash(o.input, list); }))
        throw std::invalid_argument(
            "the graph and the lists of vertices cannot come from the same place");
    string* const results[] = {&o.matrix_file, &o.backbone_file, &o.betweenness_file,
                               &o.nearest_file, &o.closeness_file};
    for (string* const result : results) {
        if (overwrites(*result, o.input) ||
            any_of(lists, [&](const string& list) { return overwrites(*result, list); }))
            throw std::invalid_argument("a result would overwrite the input file");
        if (*result != "/dev/null" && is_open_as(*result, STDOUT_FILENO))
            *result = "-";
        if (*result == "-" && o.wants_pairs())
            throw std::invalid_argument("--pairs prints its result, so the others need files");
        if (o.input.empty() && is_regular_file(*result))
            throw std::invalid_argument(
                "no input file, so a generated graph's result would overwrite '" + *result + "'");
    }
    for (const string* const a : results)
        for (const string* const b : results)
            if (a != b && clash(*a, *b))
                throw std::invalid_argument("two results cannot go to the same place");
}

} // namespace apsp
