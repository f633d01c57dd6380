// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef APSP_QUOTING_HPP
#define APSP_QUOTING_HPP

#include "../input/text.hpp"

#include <double-conversion/double-conversion.h>

namespace apsp {

/// In quotes, and behind an apostrophe if a spreadsheet would take it for a formula.
inline string csv_text(const string& name)
{
    // A name that looks guarded already is guarded again, so that it reads back.
    const size_t formula = name.find_first_of("=+-@\t\r");
    string text = formula != string::npos && formula == name.find_first_not_of('\'') ? "\"'" : "\"";
    for (const char c : name)
        text.append(c == '"' ? 2 : 1, c);
    return text + '"';
}

inline string graphviz_text(const string& name)
{
    string text = "\"";
    for (const char c : name) {
        if (c == '"' || c == '\\' || c == '\n')
            text += '\\';
        text += c == '\n' ? 'n' : c;
    }
    return text + '"';
}

inline string number_text(std::int64_t value)
{
    return std::to_string(value);
}

/// The fewest digits that read back as the same number.
inline string number_text(double value)
{
    // These settings give the form of C's %g.
    using converter = double_conversion::DoubleToStringConverter;
    static const converter shortest(converter::EMIT_POSITIVE_EXPONENT_SIGN, "inf", "nan", 'e', -4,
                                    15, 0, 0, 2);
    char text[32];
    double_conversion::StringBuilder builder(text, sizeof text);
    shortest.ToShortest(value, &builder);
    return builder.Finalize();
}

} // namespace apsp

#endif
