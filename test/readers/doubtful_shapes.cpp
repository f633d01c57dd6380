// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "reading.hpp"

BOOST_AUTO_TEST_SUITE(doubtful_shapes)

using namespace reading;
using apsp::answer;
using options = apsp::read_options;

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
        {"line,node0,node1,length\n7,1,2,4\n", "1>2:4 "},
        {"km,Station2,Station1\n4,b,a\n", "a>b:4 "},
        {"to_stop,from_stop,km\nb,a,4\n", "a>b:4 "},
        {"NODE_B,NODE_A,Weight\n2,1,4\n", "1>2:4 "},
        {"node2_id,node1_id\n2,1\n", "1>2:1 "},
        {"end,start,km\n2,1,4\n", "1>2:4 "},
        {"line,gene1,gene0\nred,Elm,Ash\nred,Fir,Elm\n", "Ash>Elm:1 Elm>Fir:1 "},
        {"start_km,end_km,node_a,node_b,weight\n1,2,3,4,5\n", "3>4:5 "},
        {"year,month,origin_port,dest_port,weight\n1999,1,40,50,7\n", "40>50:7 "},
        {"line,source_stop_id,target_stop_id,weight\nR1,40,A1,7\n", "40>A1:7 "},

        {"line,to_stop,from_stop,weight\n1,50,40,2\n", "40>50:2 "},
        {"from_stop,to_stop,from_line,to_line,weight\n40,50,1,2,7\n", "40>50:7 "},

    });
    for (const char* const top :
         {"from_state,from_county,to_state,to_county", "here,there,start_time,end_time",
          "here,there,source_type,target_type", "node0,node1,node2,line"})
        check_refusals({{top + std::string(",weight\n1,2,3,4,5\n"), "--from-column"}});
}

BOOST_AUTO_TEST_CASE(headers_behind_marks_below_titles_and_with_numbers)
{
    for (const char* const file :
         {"# weight node1 node2\n7 1 2\n9 2 3\n", "# node2 node1 weight\n2 1 7\n3 2 9\n",
          "# time i j\n7 1 2\n9 2 3\n", "#km,node0,node1\n7,1,2\n9,2,3\n",
          "node1,node2,0\n1,2,7\n2,3,9\n", "level_0,level_1,0\n1,2,7\n2,3,9\n",
          "u,v,0\n1,2,7\n2,3,9\n", "Roads,Kent,2020\nfrom,to,km\n1,2,7\n2,3,9\n",
          "Roads of Kent\n\nnode1 node2 km\n1 2 7\n2 3 9\n", "# a and b\n1 2 7\n2 3 9\n",
          "destination,start,km\n2,1,7\n3,2,9\n", "start_id,end_node,km\n1,2,7\n2,3,9\n",
          "Destination airport,Source airport,km\n2,1,7\n3,2,9\n",
          "|from|to|km|\n|---|---|--:|\n|1|2|7|\n|2|3|9|\n"})
        check_edges({{file, "1>2:7 2>3:9 "}});
    check_edges({{"#node1\tnode2\tx\ty\nA\tB\t1\t2\n", "A>B:2 "}},
                with(&options::from_column, "node1", with(&options::weight_column, "y")));
    check_edges({{"from,to,is_bidirectional\na,b,1\n", "a-b:1 "},
                 {"Room1,Room2,5\nHall,Lab,3\n", "Room1>Room2:5 Hall>Lab:3 "}});
    check_refusals({{"Von,Nach,2020\nA,B,4\nB,C,5\n", "--header"},
                    {"0\t1\t2\nA\tB\t4\nB\tC\t5\n", "--header"},
                    {"Roads of Kent, 2020\n1,2\n2,3\n", "--header"},
                    {"Von;Nach;Linie\nAsh;Elm;rot\n", "--header"},
                    {",A,B,C\nX,1,4,9\nY,4,2,5\n", "--from-column"},
                    {"head,relation,tail\nAsh,likes,Elm\n", "--from-column"},
                    {"line,station1,station2\n1,11,163\n1,163,212\n", "--weight-column"},
                    {"from,to,km,value\na,b,1,2\n", "--weight-column"},
                    {"1,2;\n2,3;\n1,3;\n", "may be one vertex"}});
}

BOOST_AUTO_TEST_CASE(numbers_in_several_spellings)
{
    check_edges({
        {"from,to\n0.0,1\n1.0,2\n", "0>1:1 1>2:1 "},
        {"from,to\n1.0,2.0\n", "1.0>2.0:1 "},
        {"from,to\n1.0,2\n1.10,1.1\n", "1.0>2:1 1.10>1.1:1 "},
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
             "#a comment here\n40 50 2\n#1 2 3\n50 60 3\n",
             "from,to,km\n-,-,km\n40,50,2\n50,60,3\nTotal,,5\n",
             "```csv\nfrom,to,km\n40,50,2\n50,60,3\n```\n",
             "c=====\na 40 50 2\na 50 60 3\n",
             "/* one */ /* two\n */ digraph { 40 -> 50 [weight=2]; 50 -> 60 [weight=3] }\n",
         })
        check_edges({{file, "40>50:2 50>60:3 "}});
    check_edges(
        {{"c-----\np sp 2 1\na 1 2 5\n", "1>2:5 "}, {"Roads, all\nfrom,to\na,b\n", "a>b:1 "}});
    check_edges({{"a,b,1,\nb,c,2,\nc,d,3,slow\n", "a>b:1 b>c:2 c>d:3 "}});
    BOOST_TEST(parse_graph("from,to,km\na,b,1\n,,1\n").ignored.at(0) ==
               "1 rows that name no vertex");
    check_refusals({
        {"from,to,km\na,b,1\n,,1\nb,c,2\n", "line 3: the edge's ends are missing"},
        {"Ash;Elm\nElm;Fir;Ash\nFir;Elm\n", "adjacency lists are not read"},
        {"1 2\n2 1 3 4\n3 2 4\n4 2 3\n", "adjacency lists are not read"},
        {"%%MatrixMarket matrix coordinate real general\n% 1999 12\n2 3 1\n1 3 5\n", "square"},
        {"a 1 2 5\np sp 2 1\n", "line 2: a second 'p' line, or one below an arc"},
    });
}

BOOST_AUTO_TEST_CASE(matrices_with_gaps_and_flaws)
{
    const std::string triangle = "0,,,\n5,0,,\n,6,0,\n,,7,0\n";
    check_refusals({{triangle, "pass --undirected if they go both ways, or else --directed"}});
    check_edges({{triangle, "2>1:5 3>2:6 4>3:7 "}}, with(&options::directed, answer::yes));
    check_edges({{triangle, "2-1:5 3-2:6 4-3:7 "}}, with(&options::directed, answer::no));
    check_edges({{"Tolls,,in cents,\n,a,b,c\na,0,1,\nb,,0,2\nc,3,,0\n", "a>b:1 b>c:2 c>a:3 "}});

    for (const char* const file :
         {"4\n0 X 6 X\nX 0 X X\nX 2 0 X\nX X X 0\n", "4\nX X 6 X\nX X X X\nX 2 X X\nX X X X\n"}) {
        check_refusals(
            {{file, file[2] == '0' ? "line 2: the weight 'X' is not a number" : "--format"}});
        check_edges({{file, "1>3:6 3>2:2 "}}, with(&options::no_edge_word, "X"));
    }
    check_edges({{"a b X\nb c 2\n", "a>b:inf b>c:2 "}}, with(&options::no_edge_word, "X"));
    check_edges(
        {{"0 X 2\n1 0 X\nX X 0\n", "1>3:2 2>1:1 "}},
        with(&options::no_edge_word, "X", with(&options::format, apsp::file_format::matrix)));
    check_edges({{"from,to,cost,reverse_cost\na,b,1,X\n", "a>b:1 "},
                 {"car b 2\na b 3\n", "car>b:2 a>b:3 "}},
                with(&options::no_edge_word, "X"));
    check_refusals({{"0 1 2 3\n4 0 5 6\n7 8 0\n9 8 7 0\n", "line 3: 3 fields where the matrix"}});

    for (const char* const file :
         {"0,70,85,90\n70,0,4,\n85,,0,2\n90,,,0\n", "0,5,6,7\n5,0,4,9\n6,4,0,2\n7,9,2,0\n",
          "0,31,10,20\n31,0,4,9\n10,4,0,2\n20,9,2,0\n", "0,1,2,3\n1,0,1,2\n2,1,0,1\n3,2,1,0\n"})
        check_refusals({{file, "may be names or weights"}});
    BOOST_TEST(parse_graph("0,5,2,3\n5,0,4,2\n2,4,0,1\n3,2,1,0\n").vertex_count == 4U);
}

BOOST_AUTO_TEST_CASE(a_separator_inside_quotes_or_in_one_column_splits_nothing)
{
    for (const char* const file :
         {"from,to,km,lines\na,b,4,\"red;blue\"\nb,c,5,\"red;blue\"\n",
          "from,to,km,lines\na,b,4,red;blue;grey;pink;teal\nb,c,5,red;blue;grey;pink;teal\n",
          "lines,from,to,km\nred|blue,a,b,4\nblue|red,b,c,5\n",
          "from,to,km,geom\na,b,4,\"SRID=1;LINE(1 1,2 2)\"\nb,c,5,\"SRID=1;LINE(2 2,3 1)\"\n",
          "from;to;km;geom\na;b;4;LINE(1 1,2 2,3 3,4 4,5 5)\nb;c;5;LINE(1 1,2 2,3 3,4 4,5 5)\n",
          "from to km lines\na b 4 red;blue\nb c 5 red;blue\n", "a, b, 4\nb, c, 5\n",
          "a\tb\t4,0\nb\tc\t5,0\n"})
        check_edges({{file, "a>b:4 b>c:5 "}});
    check_edges({{"a,b,4,\"x;y\"\nc,d,5,\"x;y\"\n", "a>b:4 c>d:5 "},
                 {"a,b,4,x;y\nc,d,5,x;y\n", "a>b:4 c>d:5 "}},
                with(&options::weight_column, "3"));
    check_edges({{"Ash, J;Elm, K\nElm, K;Fir, L\n", "Ash, J>Elm, K:1 Elm, K>Fir, L:1 "},
                 {"a,\"b;x\"\n\"b;x\",c\n", "a>b;x:1 b;x>c:1 "}});
    check_refusals({{"a;b,c\n", "--separator"}});
    check_edges({{"a;b,c\n", "a;b>c:1 "}}, with(&options::separator, ','));
    check_edges({{"a:b:2\n", "a>b:2 "}}, with(&options::separator, ':'));
}

BOOST_AUTO_TEST_CASE(backslashes_in_graphviz_stay_in_a_name)
{
    check_edges({{R"(digraph { s -> "a\\b"; "a\b" -> "C:\new" })", R"(s>a\\b:1 a\b>C:\new:1 )"},
                 {R"(digraph { a -> b [label="5\n"] })", "a>b:5 "}});
}

BOOST_AUTO_TEST_SUITE_END()
