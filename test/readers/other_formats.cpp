// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "reading.hpp"

BOOST_AUTO_TEST_SUITE(other_formats)

using namespace reading;

BOOST_AUTO_TEST_CASE(formats_that_are_not_read_are_named)
{
    check_refusals({
        {"% a note\n*Vertices 2\n1 \"a\"\n2 \"b\"\n*Edges 1\n1 2\n", "Pajek"},
        {"graph [\n  node [ id 1 ]\n]\n", "GML"},
        {"Creator \"x\"\ngraph\n[\n]\n", "GML"},
        {"3 2\n2\n1 3\n2\n", "METIS"},
        {"3 2 1\n2 5\n1 5 3 7\n2 7\n", "METIS"},
        {"3 3 1\n2 5 3 6\n1 5 3 7\n1 6 2 7\n", "Adjacency lists are not read"},
        {"<NUMBER OF ZONES> 1\n<END OF METADATA>\n", "TNTP"},
        {"NAME: x\nTYPE: ATSP\nDIMENSION: 2\n", "TSPLIB"},
        {"<?xml version='1.0'?>\n<gexf>\n</gexf>\n", "GEXF"},
        {"{\"nodes\": [], \"links\": []}", "JSON"},
        {"PK\x03\x04 and so on", "zip"},
        {packed(std::string("edges.txt").append(248, '\0').append("ustar").append(762, '\0')),
         "tar"},
        {std::string("\x93NUMPY\x01\0v\0{'descr': '<f8'}", 26), "binary"},
        {std::string("PAR1\x15\x04\0\0", 8), "binary"},
        {"1: 2 3\n2: 1 3\n", "adjacency list"},
        {"(1, 2)\n(2, 3)\n", "brackets"},
    });
}

BOOST_AUTO_TEST_SUITE_END()
