// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "reading.hpp"

BOOST_AUTO_TEST_SUITE(other_formats)

using namespace reading;

std::string graphml(const std::string& direction, const std::string& body)
{
    return "<?xml version='1.0'?>\n<graphml xmlns='http://graphml.graphdrawing.org/xmlns'>\n"
           "<key id='w' for='edge' attr.name='weight' "
           "attr.type='double'><default>9</default></key>\n"
           "<key id='n' for='node' attr.name='name' attr.type='string'/>\n"
           "<graph edgedefault='" +
           direction + "'>" + body + "</graph></graphml>\n";
}

std::string repeated(const std::string& text, std::size_t count)
{
    std::string result;
    while (count-- > 0)
        result += text;
    return result;
}

BOOST_AUTO_TEST_CASE(graphml_and_graphviz)
{
    const std::string nodes = "<node id='z'/><node id='a&amp;b'/>";
    check_edges({
        {graphml("undirected", nodes + "<edge source='z' target='a&amp;b'><data "
                                       "key='w'>2.5</data></edge><edge source='z' target='z'/>"),
         "z-a&b:2.5 z-z:9 "},
        {graphml("directed", "<node id='n0'><data key='n'>Elm</data></node><node id='n1'><data "
                             "key='n'>Oak</data></node><edge source='n1' target='n0'/>"),
         "Oak>Elm:9 "},
        {"/* a\nnote */\ndigraph {\n  a -> b -> c [penwidth=3]; // far\n}\n", "a>b:1 b>c:1 "},
        {"strict graph g\n{ edge [weight=2]; a -- b; b -- c [weight=-1.5, label=7] }",
         "a-b:2 b-c:-1.5 "},
        {"digraph backbone {\n  \"C\\\\\" -> \"say \\\"x\\\"\\n\" [label=\"1e-05\"];\n}\n",
         "C\\>say \"x\"\n:1e-05 "},
    });
    check_refusals({
        {graphml("directed", nodes + "<edge source='z' target='y'/>"), "does not declare"},
        {graphml("directed", nodes + "<edge source='z' target='z' directed='false'/>"),
         "mixes directed and undirected"},
        {graphml("directed", "<node id='g'><graph edgedefault='directed'/></node>"),
         "nested graphs"},
        {graphml("directed", "<node id=z>"), "broken XML"},
        {graphml("directed", repeated("<a b='/>'>", 100000)), "nested too deeply"},
        {"digraph {" + repeated("{", 100000), "nested too deeply"},
        {"digraph { a -> }", "broken Graphviz"},
        {"digraph { a -> b [weight=2]; b -> c }", "from 'b' to 'c': the weight is missing"},
    });
}

BOOST_AUTO_TEST_CASE(formats_that_are_not_read_are_named)
{
    check_refusals({
        {"% a note\n*Vertices 2\n1 \"a\"\n2 \"b\"\n*Edges 1\n1 2\n", "Pajek"},
        {"graph [\n  node [ id 1 ]\n]\n", "GML"},
        {"Creator \"x\"\ngraph\n[\n]\n", "GML"},
        {"3 2\n2\n1 3\n2\n", "METIS"},
        {"3 3 1\n2 5 3 6\n1 5 3 7\n1 6 2 7\n", "METIS"},
        {"<NUMBER OF ZONES> 1\n<END OF METADATA>\n", "TNTP"},
        {"NAME: x\nTYPE: ATSP\nDIMENSION: 2\n", "TSPLIB"},
        {"<?xml version='1.0'?>\n<gexf>\n</gexf>\n", "GEXF"},
        {"{\"nodes\": [], \"links\": []}", "JSON"},
        {"PK\x03\x04 and so on", "zip"},
        {packed(std::string("edges.txt").append(248, '\0').append("ustar").append(762, '\0')),
         "tar"},
        {"1: 2 3\n2: 1 3\n", "adjacency list"},
        {"(1, 2)\n(2, 3)\n", "brackets"},
    });
}

BOOST_AUTO_TEST_SUITE_END()
