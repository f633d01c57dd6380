// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef APSP_TEXT_SOURCE_HPP
#define APSP_TEXT_SOURCE_HPP

#include "graph_file.hpp"
#include "unpacker.hpp"

#include <iconv.h>

namespace apsp {

/// A file as UTF-8 text, unpacked and decoded a piece at a time.
class text_source {
public:
    text_source(const string& path, const read_options& options)
        : options_(options), bytes_(path, options.memory)
    {
        const auto converter = iconv_open("UTF-8", options.encoding.c_str());
        if (reinterpret_cast<std::intptr_t>(converter) == -1)
            reject(0, "the encoding ", in_quotes(options.encoding),
                   " is not known; 'iconv -l' lists those for --encoding");
        converter_.reset(converter, iconv_close);
        undecoded_ = string(bytes_.next());
        if (undecoded_.find("\0ustar", 0, 6) == 256 || undecoded_.rfind("PK\x03\x04", 0) == 0)
            reject(0, "this is a zip or tar archive, or a spreadsheet; unpack it, or save a CSV");
        next_piece(4 << 20);
        size_t marks = 0;
        while (head().substr(marks).starts_with("\xEF\xBB\xBF"))
            marks += 3;
        text_.erase(0, marks);
        piece_size_ -= marks;
    }

    /// The first lines, as evidence. They stay valid until `lines()` has passed them.
    text_view head() const { return {text_.data(), piece_size_}; }
    bool head_is_all() const { return is_last_; }

    /// Every line from the first. Call this or `more()`, but not both.
    line_reader lines()
    {
        return line_reader({}, [this] { return more(); });
    }

    /// The next whole lines, starting with the head; nothing at the end. They last until the next
    /// call.
    text_view more() { return std::exchange(is_head_taken_, true) ? next_piece(1) : head(); }

    const unpacker& bytes() const { return bytes_; }

private:
    text_view next_piece(size_t least_size)
    {
        line_ += count_lines(head());
        text_.erase(0, std::exchange(piece_size_, 0));
        while (!is_last_ && piece_size_ < least_size) {
            const size_t before = text_.size();
            decode_block();
            text_view fresh = text_view(text_).substr(before);
            // A final CR may be half of a line's end.
            fresh.remove_suffix(fresh.ends_with('\r') ? 1 : 0);
            const size_t last = fresh.find_last_of("\r\n");
            if (is_last_ || last != text_view::npos)
                piece_size_ = is_last_ ? text_.size() : before + last + 1;
            if (text_.size() - piece_size_ > longest_line)
                refuse_long_line(line_ + count_lines(text_));
        }
        if (options_.progress)
            options_.progress(bytes_.packed_bytes(), bytes_.file_size);
        return head();
    }

    void decode_block()
    {
        const text_view block = bytes_.next();
        is_last_ = block.empty();
        undecoded_.append(block.begin(), block.end());
        char* in = &undecoded_[0];
        size_t in_left = undecoded_.size();
        size_t out_left = 4 * in_left + 16;
        const size_t before = text_.size();
        text_.resize(before + out_left);
        char* out = &text_[before];
        const bool is_text = iconv(converter_.get(), &in, &in_left, &out, &out_left) != SIZE_MAX ||
                             (errno != EILSEQ && !is_last_);
        // Some encodings hold a letter back, in case an accent follows.
        if (is_last_)
            iconv(converter_.get(), nullptr, nullptr, &out, &out_left);
        undecoded_.erase(0, undecoded_.size() - in_left);
        text_.resize(text_.size() - out_left);

        const auto control = std::find_if(text_.begin() + before, text_.end(), [](unsigned char c) {
            return c < ' ' && (c < '\t' || c > '\r');
        });
        // DOS ends a file with Ctrl-Z.
        if (control != text_.end() && *control == '\x1A' && control + 1 == text_.end() &&
            bytes_.next().empty())
            text_.pop_back();
        else if (!is_text || control != text_.end())
            reject(
                line_ + count_lines(string(text_.begin(), control)), "binary data, or no text in ",
                options_.encoding,
                "; see --encoding, such as Windows-1252 or UTF-16, or for a list --list-encoding");
    }

    const read_options& options_;
    unpacker bytes_;
    std::shared_ptr<std::remove_pointer_t<iconv_t>> converter_;
    string undecoded_;
    string text_; ///< The piece in hand, and the start of the line after it.
    size_t piece_size_ = 0;
    size_t line_ = 1; ///< The number of the piece's first line.
    bool is_last_ = false;
    bool is_head_taken_ = false;
};

} // namespace apsp

#endif
