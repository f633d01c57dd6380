// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef APSP_XML_HPP
#define APSP_XML_HPP

#include "text_source.hpp"

#include <expat.h>

#include <exception>
#include <map>

namespace apsp {

using xml_attributes = std::map<string, string>;

/// Streams a document through Expat to the `open`, `characters` and `close` of a listener, which
/// may throw. It opens no other file, and refuses declarations that could make a small file slow.
template <class Listener>
class xml_reader {
public:
    xml_reader(text_source& text, Listener& listener) : listener_(listener)
    {
        XML_Parser parser = parser_.get();
        // The file's declaration, and any blank lines above it, give way to ours.
        text_view piece = text.more();
        const text_view top =
            piece.substr(0, trimmed(piece).starts_with("<?xml") ? piece.find("?>") + 2 : 0);
        piece.remove_prefix(top.size());
        skipped_lines_ = count_lines(top);
        XML_SetUserData(parser, this);
        XML_SetElementHandler(parser, relay, relay);
        XML_SetCharacterDataHandler(parser, relay);
        XML_SetEntityDeclHandler(parser, relay);
        XML_SetAttlistDeclHandler(parser, relay);
        // Unless a document stands alone, Expat silently drops undeclared entities from attributes.
        const auto parse = [&](text_view part) {
            return XML_Parse(parser, part.data(), static_cast<int>(part.size()), part.empty()) ==
                   XML_STATUS_OK;
        };
        for (parse("<?xml version='1.0' standalone='yes'?>"); parse(piece); piece = text.more())
            if (piece.empty())
                return;
        if (error_)
            std::rethrow_exception(error_);
        reject(line(), "broken XML: ", XML_ErrorString(XML_GetErrorCode(parser)));
    }

private:
    /// An exception must not pass through Expat's C, so it is kept until the parser has returned.
    template <class... Parts>
    static void relay(void* data, Parts... parts) noexcept
    {
        xml_reader& self = *static_cast<xml_reader*>(data);
        try {
            if (!self.error_)
                self.on(parts...);
        } catch (...) {
            self.error_ = std::current_exception();
            XML_StopParser(self.parser_.get(), XML_FALSE);
        }
    }

    // Expat's five events differ in their arguments, so `relay` finds the right one of these.
    using chars = const char*;

    void on(chars element, chars* pairs)
    {
        xml_attributes attributes;
        for (; *pairs; pairs += 2)
            attributes.emplace(pairs[0], pairs[1]);
        listener_.open(element, attributes, line());
    }

    void on(chars /*element*/) { listener_.close(); }
    void on(chars text, int size) { listener_.characters({text, static_cast<size_t>(size)}); }

    void on(chars entity, int, chars value, int size, chars, chars, chars, chars)
    {
        if (!value || size > 200 || std::count(value, value + size, '&') != 0)
            reject(line(), "the entity ", in_quotes(entity),
                   " is not read: it must be up to 200 bytes of its own, without other entities");
    }

    /// Expat goes through an element's declared attributes at each of its tags.
    void on(chars, chars attribute, chars, chars value, int)
    {
        if (++declared_ > 100 ||
            (value && (++defaults_ > 10 || joined(attribute, value).size() > 200)))
            reject(line(), "ATTLIST may declare 100 attributes, and give 10 of them a default of "
                           "up to 200 bytes with its name");
    }

    size_t line() const { return skipped_lines_ + XML_GetCurrentLineNumber(parser_.get()); }

    // The text is UTF-8 by now, whatever it declares.
    std::shared_ptr<XML_ParserStruct> parser_{XML_ParserCreate("UTF-8"), XML_ParserFree};
    Listener& listener_;
    size_t skipped_lines_ = 0;
    std::exception_ptr error_;
    int declared_ = 0;
    int defaults_ = 0;
};

} // namespace apsp

#endif
