// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef APSP_NUMBERS_HPP
#define APSP_NUMBERS_HPP

#include "graph_file.hpp"

#include <double-conversion/double-conversion.h>

#include <cerrno>
#include <cstdlib>

namespace apsp {

inline bool take(text_view& text, std::initializer_list<text_view> choices)
{
    const auto* const found = std::find_if(choices.begin(), choices.end(),
                                           [&](text_view c) { return text.starts_with(c); });
    if (found != choices.end())
        text.remove_prefix(found->size());
    return found != choices.end();
}

inline string take_sign(text_view& text)
{
    if (take(text, {"-", "\xE2\x88\x92"}))
        return "-";
    take(text, {"+"});
    return "";
}

inline string take_digits(text_view& text)
{
    const auto* const end =
        std::find_if(text.begin(), text.end(), [](char c) { return c < '0' || c > '9'; });
    string digits(text.begin(), end);
    text.remove_prefix(digits.size());
    return digits;
}

/// The number as C writes it.
inline optional<string> normalised(text_view text, char decimal_mark)
{
    const string sign = take_sign(text);
    if (text.size() <= 8 && (lowercase(text) == "inf" || lowercase(text) == "infinity"))
        return sign + "inf";
    string whole = take_digits(text);
    const bool may_group = !whole.empty() && whole.size() <= 3 && whole[0] != '0';
    while (may_group && take(text, {decimal_mark == '.' ? "," : ".", " ", "'", "\xC2\xA0",
                                    "\xE2\x80\xAF", "\xE2\x80\x99"})) {
        const string group = take_digits(text);
        if (group.size() != 3)
            return boost::none;
        whole += group;
    }
    string fraction = take(text, {text_view(&decimal_mark, 1)}) ? take_digits(text) : "";
    if (whole.empty() && fraction.empty())
        return boost::none;
    fraction.erase(fraction.find_last_not_of('0') + 1);
    string result = sign + "0" + whole + (fraction.empty() ? "" : "." + fraction);
    if (take(text, {"e", "E"})) {
        result += "e" + take_sign(text);
        const string exponent = take_digits(text);
        if (exponent.empty())
            return boost::none;
        result += exponent;
    }
    return boost::make_optional(text.empty(), result);
}

/// Whether this is a number with the given decimal mark; the other mark may group thousands.
inline bool is_number_with(text_view text, char decimal_mark)
{
    return normalised(text, decimal_mark).has_value();
}

inline bool is_number(text_view text)
{
    return is_number_with(text, '.') || is_number_with(text, ',');
}

/// Blank, or one of the usual words for a missing value.
inline bool is_missing(text_view cell)
{
    cell = trimmed(cell);
    return cell.empty() ||
           (cell.size() <= 4 && !is_digits(cell.substr(0, 1)) &&
            (cell == "None" || is_one_of(lowercase(cell), {"na", "nan", "null", "-"})));
}

inline number from_real(double real)
{
    const bool is_whole = std::abs(real) < exact_limit && std::floor(real) == real;
    return {real, is_whole ? static_cast<std::int64_t>(real) : 0, is_whole};
}

/// The digits of a whole number that is written in any way, such as "1.5e+01"; else nothing.
inline string plain_spelling(text_view text)
{
    const optional<string> plain = normalised(text, '.');
    const number value = from_real(plain ? std::strtod(plain->c_str(), nullptr) : HUGE_VAL);
    return value.is_whole ? std::to_string(value.whole) : "";
}

/// That for a name such as "2.0" or "2e+00", which a program gave to a number. Any other stays.
inline string plain_name(text_view name)
{
    // "1.000" may be a thousand, and "1E5" a code.
    const bool is_respelled = name.find_first_of("+-", 1) != text_view::npos ||
                              (name.find('.') != text_view::npos && !is_number_with(name, ','));
    const string plain = is_respelled ? plain_spelling(name) : "";
    return plain.empty() ? string(name) : plain;
}

/// Positive infinity is allowed, and means that there is no edge.
inline number parse_weight(text_view text, char decimal_mark, size_t line)
{
    // Most weights are written as in C. For any other text this gives NaN.
    static const double_conversion::StringToDoubleConverter converter(0, NAN, NAN, nullptr,
                                                                      nullptr);
    int used = 0;
    const double usual =
        converter.StringToDouble(text.data(), static_cast<int>(text.size()), &used);
    if (std::abs(usual) < exact_limit &&
        (decimal_mark == '.' || text.find('.') == text_view::npos) &&
        (usual != 0 || text.find_first_of("123456789") == text_view::npos))
        return from_real(usual == 0 ? 0 : usual);
    const optional<string> plain = normalised(text, decimal_mark);
    const string mark(1, decimal_mark);
    if (!plain)
        reject(line, "the weight ", in_quotes(text), " is not a number",
               is_number(text)    ? " with the decimal mark '" + mark + "'; see --decimal"
               : is_missing(text) ? "; see --default-weight"
                                  : "; if it means no edge, see --no-edge");
    errno = 0;
    number result = from_real(std::strtod(plain->c_str(), nullptr));
    bool out_of_range =
        (errno == ERANGE && (result.real == 0 || std::isinf(result.real))) || *plain == "-inf";
    if (plain->find_first_of(".e") == string::npos && !std::isinf(result.real)) {
        result = {result.real, std::strtoll(plain->c_str(), nullptr, 10), true};
        out_of_range = out_of_range || errno == ERANGE;
    }
    if (out_of_range)
        reject(line, "the weight ", in_quotes(text), " is out of range");
    return result;
}

/// A weight in a format that has no thousands marks and whose decimal mark is the point.
inline number parse_plain_weight(text_view text, const read_options& options, size_t line)
{
    if (!text.empty() && text == options.no_edge_word)
        return no_edge_weight;
    if (options.decimal_mark == 0 && text.find(',') != text_view::npos)
        reject(line, "the weight ", in_quotes(text),
               " has a comma; pass --decimal=comma or --decimal=point");
    return parse_weight(text, options.decimal_mark == 0 ? '.' : options.decimal_mark, line);
}

inline uint64_t parse_count(text_view text, size_t line)
{
    if (!is_digits(text))
        reject(line, in_quotes(text), " is not a whole number");
    // Too many digits give the maximum, which every caller refuses.
    return std::strtoull(string(text).c_str(), nullptr, 10);
}

/// Reads a vertex number from 1 to `count`, and returns its index.
inline uint32_t parse_vertex(text_view text, size_t count, size_t line)
{
    const uint64_t v = parse_count(text, line);
    if (v < 1 || v > count)
        reject(line, "vertex ", in_quotes(text), " is not between 1 and ", count);
    return static_cast<uint32_t>(v - 1);
}

/// Reads a table's weights. The first that can be read in only one way decides the decimal mark for
/// all, so those before it may have to wait.
class weight_reader {
public:
    weight_reader(graph_file& graph, char decimal_mark, char separator)
        : graph_(graph), mark_(decimal_mark), separator_(separator)
    {
    }

    /// For the graph's next edge. A weight that waits is given as NaN, and corrected in the graph.
    number operator()(text_view text, size_t line)
    {
        text = trimmed(text);
        // Waiting weights take memory, so the first 100,000 must decide.
        if (waiting_.size() == 100000)
            finish();
        if (mark_ == 0 && is_digits(text) && text != "0")
            most_bare_digits_ = std::max(most_bare_digits_, text.size());
        if (mark_ == 0 && any_of(text, [](char c) { return c == '.' || c == ','; })) {
            const bool has_point = is_number_with(text, '.');
            if (has_point != is_number_with(text, ',')) {
                settle(has_point ? '.' : ',');
            } else if (has_point) {
                waiting_.push_back({graph_.edges.size(), string(text), line});
                return {NAN};
            }
        }
        return parse_weight(text, mark_ == 0 ? '.' : mark_, line);
    }

    void finish()
    {
        // "1.375" is plain enough, except between semicolons. But it may be a thousand beside
        // "850". So may "1.700" beside "5", which whoever pads with zeros would have written as
        // "5.000".
        const bool may_group =
            separator_ != ',' && most_bare_digits_ != 0 && most_bare_digits_ <= 3;
        for (const waiting_weight& weight : waiting_)
            if (separator_ == ';' || weight.text.find(',') != string::npos ||
                (may_group && (most_bare_digits_ == 3 || weight.text.back() == '0')))
                reject(weight.line, "the weight ", in_quotes(weight.text),
                       " can be read in two ways; pass --decimal=point or --decimal=comma");
        settle('.');
    }

private:
    struct waiting_weight {
        size_t edge;
        string text;
        size_t line;
    };

    void settle(char mark)
    {
        mark_ = mark;
        for (const waiting_weight& weight : std::exchange(waiting_, {}))
            graph_.set_weight(weight.edge, parse_weight(weight.text, mark, weight.line));
    }

    graph_file& graph_;
    char mark_;
    char separator_;
    size_t most_bare_digits_ = 0; ///< In a weight that has nothing but digits, and is not 0.
    vector<waiting_weight> waiting_;
};

} // namespace apsp

#endif
