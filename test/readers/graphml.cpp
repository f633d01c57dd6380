// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "reading.hpp"

BOOST_AUTO_TEST_SUITE(graphml)

using namespace reading;

const char* const weight_key =
    "<key id='w' for='edge' attr.name='weight'><default>9</default></key>";

/// The vertices a, b and c, with `body` on line 4.
std::string file(const std::string& direction, const std::string& body,
                 const std::string& keys = weight_key)
{
    return "<graphml xmlns='http://graphml.graphdrawing.org/xmlns'>\n" + keys + "\n<graph" +
           (direction.empty() ? "" : " edgedefault='" + direction + "'") +
           "><node id='a'/><node id='b'/><node id='c'/>\n" + body + "</graph></graphml>\n";
}

std::string edge(const std::string& ends, const std::string& more = "",
                 const std::string& weight = "")
{
    return "<edge source='" + ends.substr(0, 1) + "' target='" + ends.substr(1) + "' " + more +
           ">" + (weight.empty() ? "" : "<data key='w'>" + weight + "</data>") + "</edge>";
}

BOOST_AUTO_TEST_CASE(keys_and_their_defaults)
{
    check_edges({
        {file("undirected", edge("ab", "", " 2.5 ") + edge("bb")), "a-b:2.5 b-b:9 "},
        {file("directed", edge("ab", "", "<![CDATA[1]]>&#50;<!-- c -->3")), "a>b:123 "},
        {file("directed", edge("ab"),
              "<key id='w' for='all' attr.name='weight'><default>7</default></key>"),
         "a>b:7 "},
        {file("directed", edge("ab"),
              "<key id='w' for='node' attr.name='weight'><default>7</default></key>"),
         "a>b:1 "},
        {file("directed", edge("ab", "", "5"), "<key id='w'/>"), "a>b:5 "},
        {file("directed", edge("ab", "weight='4'"), ""), "a>b:4 "},
    });
}

BOOST_AUTO_TEST_CASE(each_edge_has_its_own_direction)
{
    check_edges({
        {file("undirected", edge("ab", "directed='1'")), "a>b:9 "},
        {file("directed", edge("ab") + edge("bc", "directed='false'")), "a>b:9 b>c:9 c>b:9 "},
        {file("", edge("ab", "directed='false'")), "a-b:9 "},
        {file("directed", edge("ab") +
                              "<node id='g'><graph edgedefault='undirected'><node id='x'/>" +
                              edge("xc") + "</graph></node>"),
         "a>b:9 x>c:9 c>x:9 "},
    });
    check_refusals({{file("", edge("ab")), "--directed or --undirected"}});
    check_edges({{file("", edge("ab")), "a-b:9 "}},
                with(&apsp::read_options::directed, apsp::answer::no));
}

BOOST_AUTO_TEST_CASE(names_and_namespaces)
{
    check_edges({
        {file("directed", edge("ax&amp;y") + "<node id='x&amp;y'/>"), "a>x&y:9 "},
        {"<g:graphml xmlns:g='http://graphml.graphdrawing.org/xmlns' xmlns:y='urn:y'><g:graph "
         "edgedefault='directed'><g:node id='a'/><g:edge source='a' "
         "target='a'/><y:edge/></g:graph></g:graphml>",
         "a>a:1 "},
        {"<graphml><key id='n' for='node' attr.name='name'/><graph edgedefault='directed'><node "
         "id='n0'><data key='n'>Elm</data></node><node id='n1'><data "
         "key='n'>Oak</data></node><edge "
         "source='n1' target='n0'/></graph></graphml>",
         "Oak>Elm:1 "},
        {"<!DOCTYPE graphml [<!ENTITY far '80'>]>" + file("directed", edge("ab", "", "&far;")),
         "a>b:80 "},
    });
}

BOOST_AUTO_TEST_CASE(errors_name_the_line_and_limits_are_kept)
{
    check_refusals({
        {file("directed", edge("ay")), "line 4: an edge names the node 'y'"},
        {file("directed", edge("ab", "", "far")), "line 4: the weight 'far'"},
        {file("directed", "<node id=z>"), "line 4: broken XML"},
        {file("directed", "<hyperedge/>"), "line 4: a hyperedge"},
        {file("directed", repeated("<a b='/>'>", 100000)), "line 4: the XML is nested more than"},
        {"<!DOCTYPE graphml [<!ENTITY a 'x'><!ENTITY b '&a;&a;'>]>" + file("directed", ""),
         "the entity 'b'"},
        {"<!DOCTYPE graphml [<!ENTITY a SYSTEM 'other.xml'>]>" + file("directed", ""),
         "the entity 'a'"},
    });
    check_refusals({{file("directed", repeated(edge("ab", "", "1"), 20000)), "too large"}},
                   with(&apsp::read_options::memory, std::size_t{1} << 20));
}

BOOST_AUTO_TEST_CASE(no_two_nodes_become_one)
{
    const std::string dtd = "<?xml version='1.0'?>\n<!DOCTYPE graphml SYSTEM 'graphml.dtd'>";
    check_edges({{dtd + file("directed", edge("ab")), "a>b:9 "}});
    check_refusals({
        {dtd + file("directed", "<node id='M&uuml;hle'/>"), "line 5: broken XML: undefined entity"},
        {dtd + file("directed", edge("ab", "", "&far;")), "line 5: broken XML: undefined entity"},
        {file("directed", "<node id='b'/>"), "line 4: two nodes have the id 'b'"},
    });
}

BOOST_AUTO_TEST_CASE(the_option_names_the_encoding_and_the_declaration_does_not)
{
    const auto in_latin = [](const std::string& name) {
        return "<?xml version='1.0' encoding='ISO-8859-1'?>" +
               file("directed", "<node id='" + name + "'/>" + edge("a" + name));
    };
    check_edges({{in_latin("Köln"), "a>Köln:9 "}});
    check_refusals({{in_latin("K\xF6ln"), "--encoding"}});
    check_edges({{in_latin("K\xF6ln"), "a>Köln:9 "}},
                with(&apsp::read_options::encoding, "latin1"));
}

BOOST_AUTO_TEST_CASE(declared_attributes_have_a_limit)
{
    const auto with_list = [](int count, const std::string& value) {
        std::string list = "<!DOCTYPE graphml [<!ATTLIST edge weight CDATA '4'";
        for (int i = 1; i < count; ++i)
            list += " a" + std::to_string(i) + " CDATA " + value;
        return list + ">]>" + file("directed", edge("ab"), "");
    };
    check_edges({{with_list(100, "#IMPLIED"), "a>b:4 "}, {with_list(10, "'x'"), "a>b:4 "}});
    check_refusals({{with_list(101, "#IMPLIED"), "ATTLIST"},
                    {with_list(11, "'x'"), "ATTLIST"},
                    {with_list(2, "'x' " + std::string(300, 'n') + " CDATA 'x'"), "ATTLIST"}});
}

BOOST_AUTO_TEST_CASE(strings_and_drawings_leave_the_weight_in_doubt)
{
    const auto with_key = [](const std::string& rest) {
        return file("directed", edge("ab", "", "66"), "<key id='w' " + rest + "/>");
    };
    check_edges({{with_key("attr.name='length' attr.type='string'"), "a>b:66 "}});
    const std::string drawing = with_key("yfiles.type='edgegraphics'");
    check_refusals(
        {{with_key("attr.name='ref' attr.type='string'"), "--weight-column"}, {drawing, "yEd"}});
    check_edges({{drawing, "a-b:1 "}}, with(&apsp::read_options::weight_column, "none",
                                            with(&apsp::read_options::directed, apsp::answer::no)));
}

BOOST_AUTO_TEST_SUITE_END()
