// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "text_source.hpp"

#include <algorithm>
#include <utility>

namespace apsp {
namespace {

constexpr std::size_t head_size = 4 << 20;

text_view start_of_text(byte_stream& bytes)
{
    const text_view start = bytes.peek(1024).substr(0, 1024);
    if (start.starts_with("PK\x03\x04"))
        throw input_error(
            "this is a zip archive or a spreadsheet; unpack it, or save the table as CSV");
    if (start.starts_with("\xD0\xCF\x11\xE0"))
        throw input_error("this is a spreadsheet; save the table as CSV");
    if (start.size() >= 512 && start.substr(257, 5) == "ustar" && start.find('\0') < 257)
        throw input_error(
            "this is a tar archive; unpack it, or pipe one file of it from 'tar -xO'");
    const std::pair<text_view, const char*> binaries[] = {
        {"\x93NUMPY", "NumPy"},      {"\x89HDF", "HDF5"},        {"MATLAB 5", "MATLAB"},
        {"MATLAB 7", "MATLAB"},      {"PAR1\x15", "Parquet"},    {{"ARROW1\0", 7}, "Arrow"},
        {"SQLite format", "SQLite"}, {{"X\n\0\0", 4}, "R"},      {"RDX3\n", "R"},
        {"\x80\x04\x95", "pickle"},  {"\x80\x05\x95", "pickle"}, {"%PDF-", "PDF"},
        {"\x89PNG", "PNG"}};
    for (const auto& binary : binaries)
        if (start.starts_with(binary.first))
            throw input_error(std::string("this is a binary ") + binary.second +
                              " file; save the graph as text, such as CSV");
    return start;
}

} // namespace

text_source::text_source(const raw_input& input, const read_options& options)
    : options_(options), raw_size_(input.size), raw_(input.read),
      plain_(unpack(raw_, options.memory, packing_)), decoder_(start_of_text(plain_))
{
    next_piece(head_size);
    std::size_t marks = 0;
    while (piece_.compare(marks, 3, "\xEF\xBB\xBF") == 0)
        marks += 3;
    piece_.erase(0, marks);
}

text_view text_source::next_piece(std::size_t size)
{
    text_view bytes;
    for (;; size = std::min(2 * size, longest_line)) {
        bytes = plain_.peek(size + 1);
        is_last_ = bytes.size() <= size;
        if (!is_last_)
            bytes = bytes.substr(0, decoder_.whole_lines(bytes.substr(0, size)));
        if (is_last_ || !bytes.empty())
            break;
        if (size == longest_line)
            refuse_long_line(line_);
    }
    decoder_.decode(bytes, line_, piece_);
    plain_.skip(bytes.size());
    // DOS ends a file with Ctrl-Z.
    if (is_last_ && text_view(piece_).ends_with('\x1A'))
        piece_.pop_back();
    const auto control = std::find_if(piece_.begin(), piece_.end(), [](unsigned char c) {
        return c < ' ' && (c < '\t' || c > '\r');
    });
    line_ += count_lines({piece_.data(), static_cast<std::size_t>(control - piece_.begin())});
    if (control != piece_.end())
        throw input_error(line_, "a control character; this is not a text file");
    check_inflation();
    if (options_.progress)
        options_.progress(raw_.position(), raw_size_);
    return piece_;
}

/// Judges by the rate so far, so that the refusal does not wait for the end.
void text_source::check_inflation() const
{
    constexpr double fair_sample = 16 << 20;
    const auto done = static_cast<double>(plain_.position());
    const double share =
        raw_size_ == 0 || done < fair_sample
            ? 1
            : static_cast<double>(raw_.position()) / static_cast<double>(raw_size_);
    if (!packing_.empty() && done / share > static_cast<double>(options_.memory))
        throw input_error("the " + packing_ + " data inflates to " +
                          (raw_size_ == 0 ? "over " : "about ") + size_text(done / share) +
                          ", which is too large for this machine's memory");
}

std::string text_source::description() const
{
    std::string text;
    for (const std::string& part : {packing_, decoder_.name()})
        text += part.empty() ? "" : ", " + part;
    return text;
}

} // namespace apsp
