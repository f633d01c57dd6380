// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "xml.hpp"

#include <expat.h>

#include <algorithm>
#include <cstring>
#include <exception>
#include <memory>
#include <new>

namespace apsp {
namespace {

struct xml_session {
    XML_Parser parser;
    xml_listener& listener;
    std::size_t skipped_lines;
    std::exception_ptr error{};
    int attributes = 0;
    int defaults = 0;

    std::size_t line() const { return skipped_lines + XML_GetCurrentLineNumber(parser); }

    /// An exception must not pass through Expat's C, so it is kept until the parser has returned.
    template <class Step>
    static void run(void* data, Step step) noexcept
    {
        xml_session& session = *static_cast<xml_session*>(data);
        try {
            if (!session.error)
                step(session);
        } catch (...) {
            session.error = std::current_exception();
            XML_StopParser(session.parser, XML_FALSE);
        }
    }
};

void on_open(void* data, const char* name, const char** pairs)
{
    xml_session::run(data, [&](xml_session& session) {
        xml_attributes attributes;
        for (; *pairs; pairs += 2)
            attributes.emplace(pairs[0], pairs[1]);
        session.listener.open(name, attributes, session.line());
    });
}

void on_close(void* data, const char* /*name*/)
{
    xml_session::run(data, [](xml_session& session) { session.listener.close(); });
}

void on_characters(void* data, const char* text, int size)
{
    xml_session::run(data, [&](xml_session& session) {
        session.listener.characters({text, static_cast<std::size_t>(size)});
    });
}

void on_entity(void* data, const char* name, int /*is_parameter*/, const char* value, int size,
               const char* /*base*/, const char* /*system*/, const char* /*public_id*/,
               const char* /*notation*/)
{
    xml_session::run(data, [&](xml_session& session) {
        if (!value || size > 200 || std::count(value, value + size, '&') != 0)
            throw input_error(
                session.line(),
                "the entity " + in_quotes(name) +
                    " is not read: it must be up to 200 bytes of its own, without other entities");
    });
}

/// Expat goes through an element's declared attributes at each of its tags.
void on_declared_attribute(void* data, const char* /*element*/, const char* name,
                           const char* /*type*/, const char* value, int /*is_required*/)
{
    xml_session::run(data, [&](xml_session& session) {
        if (++session.attributes > 100 ||
            (value && (++session.defaults > 10 || std::strlen(name) + std::strlen(value) > 200)))
            throw input_error(session.line(), "ATTLIST may declare 100 attributes, and give 10 of "
                                              "them a default of up to 200 bytes with its name");
    });
}

} // namespace

void read_xml(text_source& text, xml_listener& listener)
{
    // The text is UTF-8 by now, whatever it declares.
    const std::unique_ptr<XML_ParserStruct, void (*)(XML_Parser)> parser(XML_ParserCreate("UTF-8"),
                                                                         XML_ParserFree);
    if (!parser)
        throw std::bad_alloc();
    // The file's declaration, and any blank lines above it, give way to ours.
    text_view piece = text.more();
    const bool declares = trimmed(piece).starts_with("<?xml");
    const text_view top = piece.substr(0, declares ? piece.find("?>") + 2 : 0);
    piece.remove_prefix(top.size());
    xml_session session{parser.get(), listener, count_lines(top)};
    XML_SetUserData(parser.get(), &session);
    XML_SetElementHandler(parser.get(), on_open, on_close);
    XML_SetCharacterDataHandler(parser.get(), on_characters);
    XML_SetEntityDeclHandler(parser.get(), on_entity);
    XML_SetAttlistDeclHandler(parser.get(), on_declared_attribute);
    // Unless a document stands alone, Expat silently drops undeclared entities from attributes.
    const text_view declaration = "<?xml version='1.0' standalone='yes'?>";
    XML_Parse(parser.get(), declaration.data(), static_cast<int>(declaration.size()), 0);
    while (XML_Parse(parser.get(), piece.data(), static_cast<int>(piece.size()), piece.empty()) ==
           XML_STATUS_OK) {
        if (piece.empty())
            return;
        piece = text.more();
    }
    if (session.error)
        std::rethrow_exception(session.error);
    throw input_error(session.line(), std::string("broken XML: ") +
                                          XML_ErrorString(XML_GetErrorCode(parser.get())));
}

} // namespace apsp
