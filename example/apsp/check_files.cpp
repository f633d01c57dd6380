// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "options.hpp"
#include "output/output_file.hpp"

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
    const char* const same_source = "the graph and the lists cannot come from the same place";
    refuse_if(std::count(std::begin(lists), std::end(lists), "-") > 1, same_source);
    for (const string& list : lists)
        refuse_if(clash(o.input, list), same_source);
    vector<string> earlier;
    for (string* const result : {&o.matrix_file, &o.backbone_file, &o.betweenness_file,
                                 &o.nearest_file, &o.closeness_file}) {
        const auto is_lost = [&](const string& input) { return overwrites(*result, input); };
        refuse_if(is_lost(o.input) || any_of(lists, is_lost), "a result would overwrite the input");
        if (*result != "/dev/null" && is_open_as(*result, STDOUT_FILENO))
            *result = "-";
        refuse_if(*result == "-" && o.wants_pairs(),
                  "--pairs prints its result, so the others need files");
        refuse_if(o.input.empty() && is_regular_file(*result),
                  "no input file, so a generated graph's result would overwrite '", *result, "'");
        for (const string& other : earlier)
            refuse_if(clash(other, *result), "two results cannot go to the same place");
        earlier.push_back(*result);
    }
}

} // namespace apsp
