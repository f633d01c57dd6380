// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "reading.hpp"

BOOST_AUTO_TEST_SUITE(doubtful_shapes)

using namespace reading;
using apsp::answer;
using options = apsp::read_options;

std::string warnings_of(const std::string& file, const options& chosen = {})
{
    std::string all;
    for (const std::string& warning : apsp::parse_graph(file, chosen).warnings)
        all += warning;
    return all;
}

BOOST_AUTO_TEST_CASE(a_line_of_three_counts)
{
    const std::string file = "4 3 2\n1 2 8\n2 3 9\n3 4 7\n";
    check_refusals({{file, "the counts of vertices and edges"}});
    check_edges({{file, "1>2:8 2>3:9 3>4:7 "}}, with(&options::header, answer::yes));
}

BOOST_AUTO_TEST_CASE(ends_that_words_mark)
{
    for (const char* const top :
         {"line,source_stop_id,target_stop_id,km", "route,FromStop,ToStop,km",
          "trip,id_origin,id_destination,km", "mode,o_zone,d_zone,km"})
        check_edges({{top + std::string("\n1,40,50,2\n1,50,60,3\n"), "40>50:2 50>60:3 "}},
                    with(&options::weight_column, "km"));
    check_edges({
        {"from_land,from_city,to_land,to_city,weight\nN,40,S,50,7\n", "40>50:7 "},
        {"id,src_ip,dst_ip,src_port,dst_port,weight\n9,a,b,1,2,7\n", "a>b:7 "},
        {"year,month,origin_port,dest_port,weight\n1999,1,40,50,7\n", "40>50:7 "},
        {"line,source_stop_id,target_stop_id,weight\nR1,40,A1,7\n", "40>A1:7 "},
        {"here,there,source_type,target_type,weight\na,b,x,x,7\nb,c,x,x,1\n", "a>b:7 b>c:1 "},
        {"line,to_stop,from_stop,weight\n1,50,40,2\n", "40>50:2 "},
        {"from_stop,to_stop,from_line,to_line,weight\n40,50,1,2,7\n", "40>50:7 "},
        {"here,there,start_time,end_time,weight\n40,50,1,2,7\n", "40>50:7 "},
    });
    for (const char* const top :
         {"from_state,from_county,to_state,to_county", "start_km,end_km,node_a,node_b"})
        check_refusals({{top + std::string(",weight\n1,2,3,4,5\n"), "--from-column"}});
}

BOOST_AUTO_TEST_CASE(numbers_in_several_spellings)
{
    check_edges({
        {"from,to\n0.0,1\n1.0,2\n", "0>1:1 1>2:1 "},
        {"from,to\n1.0,2.0\n", "1.0>2.0:1 "},
        {"from,to\n1.0,1\n1.10,1.1\n", "1.0>1:1 1.10>1.1:1 "},
        {"from,to\n1.000,1\n", "1.000>1:1 "},
        {"a\tb\t1.700\nb\tc\t2.600\n", "a>b:1.7 b>c:2.6 "},
        {"a\tb\t1.700\nb\tc\t2600\n", "a>b:1.7 b>c:2600 "},
        {"a,b,1.125\nb,c,3\n", "a>b:1.125 b>c:3 "},
    });
    const std::string thousands = "a\tb\t850\nb\tc\t1.700\n";
    check_refusals({{thousands, "line 2: the weight '1.700' can be read in two ways"}});
    check_edges({{thousands, "a>b:850 b>c:1700 "}}, with(&options::decimal_mark, ','));
}

BOOST_AUTO_TEST_CASE(what_stands_around_the_edges)
{
    for (const char* const file : {
             "40,50,2,High St\n50,60,3,the ring\n",
             "40,50,High St,2\n50,60,the ring,3\n",
             "from,to,km\n-,-,km\n40,50,2\n50,60,3\nTotal,,5\n",
             "```csv\nfrom,to,km\n40,50,2\n50,60,3\n```\n",
             "c=====\na 40 50 2\na 50 60 3\n",
             "/* one */ /* two\n */ digraph { 40 -> 50 [weight=2]; 50 -> 60 [weight=3] }\n",
         })
        check_edges({{file, "40>50:2 50>60:3 "}});
    check_edges({{"c-----\np sp 2 1\na 1 2 5\n", "1>2:5 "},
                 {"a,b,1,\nb,c,2,\nc,d,3,slow\n", "a>b:1 b>c:2 c>d:3 "}});
    BOOST_TEST(warnings_of("from,to,km\na,b,1\n,,1\n") == "line 3 is skipped: it names no vertex");
    check_refusals({
        {"Ash;Elm\nElm;Fir;Ash\nFir;Elm\n", "adjacency lists are not read"},
        {"1 2\n2 1 3 4\n3 2 4\n4 2 3\n", "adjacency lists are not read"},
        {"%%MatrixMarket matrix coordinate real general\n% 1999 12\n2 3 1\n1 3 5\n", "square"},
        {"a 1 2 5\np sp 2 1\n", "line 2: a second 'p' line, or one below an arc"},
    });
}

BOOST_AUTO_TEST_CASE(matrices_with_gaps_and_flaws)
{
    const std::string triangle = "0,,,\n5,0,,\n,6,0,\n,,7,0\n";
    check_edges({{triangle, "2>1:5 3>2:6 4>3:7 "},
                 {"Tolls,,in cents,\n,a,b,c\na,0,1,\nb,,0,2\nc,3,,0\n", "a>b:1 b>c:2 c>a:3 "}});
    BOOST_TEST(warnings_of(triangle).find("--undirected") != std::string::npos);
    BOOST_TEST(warnings_of(triangle, with(&options::directed, answer::no)) == "");
    BOOST_TEST(warnings_of(",a,b,c\na,0,1,\nb,,0,2\nc,3,,0\n") == "");

    for (const char* const file :
         {"4\n0 X 6 X\nX 0 X X\nX 2 0 X\nX X X 0\n", "4\nX X 6 X\nX X X X\nX 2 X X\nX X X X\n"}) {
        check_refusals({{file, "line 2: the weight 'X' is not a number"}});
        check_edges({{file, "1>3:6 3>2:2 "}}, with(&options::no_edge_word, "X"));
    }
    check_edges({{"a b X\nb c 2\n", "a>b:inf b>c:2 "}}, with(&options::no_edge_word, "X"));
    check_edges(
        {{"0 X 2\n1 0 X\nX X 0\n", "1>3:2 2>1:1 "}},
        with(&options::no_edge_word, "X", with(&options::format, apsp::file_format::matrix)));
    check_edges({{"from,to,cost,reverse_cost\na,b,1,X\n", "a>b:1 "},
                 {"car 1 2\na 2 3\n", "car>1:2 a>2:3 "}},
                with(&options::no_edge_word, "X"));
    BOOST_TEST(warnings_of("0,31,10,20\n31,0,4,9\n10,4,0,2\n20,9,2,0\n").find("--header") !=
               std::string::npos);
    check_refusals({{"0 1 2 3\n4 0 5 6\n7 8 0\n9 8 7 0\n", "line 3: 3 fields where the matrix"}});

    for (const char* const file :
         {"0,70,85,90\n70,0,4,\n85,,0,2\n90,,,0\n", "0,5,6,7\n5,0,4,9\n6,4,0,2\n7,9,2,0\n"})
        check_refusals({{file, "may be names or weights"}});
    // Points on a line have distances that rise like names.
    BOOST_TEST(apsp::parse_graph("0,1,2,3\n1,0,1,2\n2,1,0,1\n3,2,1,0\n").vertex_count == 4U);
}

BOOST_AUTO_TEST_CASE(backslashes_in_graphviz_stay_in_a_name)
{
    check_edges({{R"(digraph { s -> "a\\b"; "a\b" -> "C:\new" })", R"(s>a\\b:1 a\b>C:\new:1 )"},
                 {R"(digraph { a -> b [label="5\n"] })", "a>b:5 "}});
}

BOOST_AUTO_TEST_SUITE_END()
