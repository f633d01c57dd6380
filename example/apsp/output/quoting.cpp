// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "quoting.hpp"

#include <cstdio>
#include <cstdlib>

namespace apsp {

std::string csv_text(const std::string& name)
{
    // A name that looks guarded already is guarded again, so that it reads back.
    const std::size_t formula = name.find_first_of("=+-@\t\r");
    std::string text =
        formula != std::string::npos && formula == name.find_first_not_of('\'') ? "\"'" : "\"";
    for (const char c : name)
        text.append(c == '"' ? 2 : 1, c);
    return text + '"';
}

std::string graphviz_text(const std::string& name)
{
    std::string text = "\"";
    for (const char c : name) {
        if (c == '"' || c == '\\' || c == '\n')
            text += '\\';
        text += c == '\n' ? 'n' : c;
    }
    return text + '"';
}

std::string number_text(std::int64_t value)
{
    return std::to_string(value);
}

std::string number_text(double value)
{
    char text[32];
    for (int digits = 15; digits <= 17; ++digits) {
        std::snprintf(text, sizeof text, "%.*g", digits, value);
        if (std::strtod(text, nullptr) == value)
            break;
    }
    return text;
}

} // namespace apsp
