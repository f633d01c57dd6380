// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "reading.hpp"

BOOST_AUTO_TEST_SUITE(layouts)

using namespace reading;
using apsp::answer;
using options = apsp::read_options;

BOOST_AUTO_TEST_CASE(a_declared_direction_is_honoured)
{
    const std::string gephi = "Source,Target,Type,Id,Weight\nx,y,Undirected,0,2\n";
    check_edges({
        {gephi + "y,z,undirected,1,3\n", "x-y:2 y-z:3 "},
        {gephi + "y,z,Directed,1,3\n", "x>y:2 y>z:3 y>x:2 "},
        {"% sym unweighted\n% 2 3 3\n7 8\n8 9\n", "7-8:1 8-9:1 "},
        {"% asym posweighted\n7 8 2\n", "7>8:2 "},
        {"% bip unweighted\n1 1\n2 1\n", "L1-R1:1 L2-R1:1 "},
        {"# Undirected graph: a.txt\n# Nodes: 2 Edges: 1\n# FromNodeId\tToNodeId\n4\t5\n",
         "4-5:1 "},
        {"# Not an undirected graph\n4 5\n", "4>5:1 "},
    });
    check_edges({{gephi, "x>y:2 "}, {"% sym unweighted\n7 8\n", "7>8:1 "}},
                with(&options::directed, answer::yes));
    check_refusals({{gephi + "y,z,road,1,3\n", "line 3: the type 'road' is no direction"},
                    {"Source,Target,Type\nx,y,Undirected.\n", "line 2: the type"}});
}

BOOST_AUTO_TEST_CASE(exports_of_other_programs)
{
    for (const char* const file : {
             ",u,v,length\n0,40,50,2\n1,50,60,3\n",
             "Ends,,Values\nfrom,to,km\n40,50,2\n50,60,3\n",
             ",0,1,2\n0,40,50,2\n1,50,60,3\n",
             ",,km\n40,50,2\n50,60,3\n",
             "\"\",\"V1\",\"V2\",\"V3\"\n\"1\",40,50,2\n\"2\",50,60,3\n",
             "\"a\" \"b\" \"weight\"\n\"1\" 40 50 2\n\"2\" 50 60 3\n",
             "osmid,name,length,u,v,key\n901,High St,2,40,50,0\n902,,3,50,60,0\n",
             "link_id,a_node,b_node,minutes\n17,40,50,2\n4,50,60,3\n",

             "u,v,start,end,weight\n40,50,1990,1995,2\n50,60,1991,1999,3\n",
             "firm1,firm2,start,end,weight\n40,50,1990,1995,2\n50,60,1991,1999,3\n",
             "from,to,date,way_id,km\n40,50,2020-01-31,77,2\n50,60,2020-02-01,78,3\n",
             "from,to,cost,time\n40,50,2,1400000000\n50,60,3,1400000500\n",
             "40 50 {'colour': 'red, dark', 'weight': 2}\n50 60 {'weight': np.float64(3.0)}\n",
             "40,50,{'length': 2, 'lanes': [1, 2]}\n50,60,{'length': 3}\n",
             "3 2\n40 50 2\n50 60 3\n",
             "3\n2\n40 50 2\n50 60 3\n",
         })
        check_edges({{file, "40>50:2 50>60:3 "}});
    for (const char* const top : {"u,v\n", "\"V1\",\"V2\"\n", "protein1,protein2\n"})
        check_edges({{top + std::string("Elm,Fir\nFir,Oak\n"), "Elm>Fir:1 Fir>Oak:1 "}});
    check_edges({{"0 1 {}\n1 2 {}\n", "0>1:1 1>2:1 "}, {"from,to,line\na,b,red\n", "a>b:1 "}});
}

BOOST_AUTO_TEST_CASE(edges_that_only_look_like_something_else)
{
    check_edges({
        {"u v\nv w\n", "u>v:1 v>w:1 "},
        {"v1,v2\nv2,v4\n", "v1>v2:1 v2>v4:1 "},
        {"0,1\n1,2\n", "0>1:1 1>2:1 "},
        {"u,v,w\n0,1,2\n1,0,3\n2,1,0\n", "0>1:2 1>0:3 2>1:0 "},
        {"from,to,km,road\n1,2,3.5,5th Ave\n", "1>2:3.5 "},
        {"1 0\n0 1\n", "1>0:1 0>1:1 "},
        {"1 2 5\n2 3 7\n3 1 1\n", "1>2:5 2>3:7 3>1:1 "},
        {"a b 1000000000\n", "a>b:1e+09 "},
        {"a hub 1\nb hub 2\n", "a>hub:1 b>hub:2 "},
        {"graph tree {'weight': 2}\n", "graph>tree:2 "},
        {"g11,g12\ng12,g7\n", "g11>g12:1 g12>g7:1 "},
        {"from,to,w\n%a,b,1\n% a,b,9\n//h/p,b,2\n", "%a>b:1 //h/p>b:2 "},
        {"from,to\n\"a \",b\n b , c\n", "a >b:1 b>c:1 "},
    });
}

BOOST_AUTO_TEST_CASE(each_question_names_an_option_that_settles_it)
{
    struct question {
        const char* file;
        const char* option;
        options answered;
        const char* edges;
    };
    const options ends = with(&options::from_column, "1", with(&options::to_column, "3"));
    const options unweighted = with(&options::weight_column, "none");
    const options header = with(&options::header, answer::yes);
    for (const question& q : std::vector<question>{
             {"from,to,stars,time\n1,2,4,1400000000\n", "--weight-column",
              with(&options::weight_column, "3"), "1>2:4 "},
             {"from,to,time\na,b,2010\n", "--weight-column", with(&options::weight_column, "time"),
              "a>b:2010 "},
             {"v1,v2\nv3,v4\n", "--header", with(&options::header, answer::no), "v1>v2:1 v3>v4:1 "},
             {"Origen,Destino\nAsh,Elm\nElm,Fir\n", "--header=yes", header, "Ash>Elm:1 Elm>Fir:1 "},
             {"Destino,Origen\nAsh,Elm\n", "--header",
              with(&options::from_column, "Origen", with(&options::to_column, "Destino")),
              "Elm>Ash:1 "},
             {"Nach;Von;Minuten\nb;a;2\n", "--from-column", with(&options::from_column, "Von"),
              "a>b:2 "},
             {"id,parent,km\n2,1,50\n", "--from-column", with(&options::directed, answer::no),
              "2-1:50 "},
             {"40,50,2,High St\n", "--from-column", with(&options::weight_column, "3"), "40>50:2 "},
             {"red,1,2\nred,2,3\n", "--from-column",
              with(&options::from_column, "2", with(&options::to_column, "3", unweighted)),
              "1>2:1 2>3:1 "},
             {"#a b 1\nb c 2\n", "--comments", with(&options::comments, answer::no),
              "#a>b:1 b>c:2 "},
             {"0,1,2\n1,0,5\n", "--header=no", with(&options::header, answer::no), "0>1:2 1>0:5 "},
             {"from,to,year\na,b,1999\n", "--weight-column", unweighted, "a>b:1 "},
             {"1 2 1082040961\n", "--weight-column", unweighted, "1>2:1 "},
             {"a,b,20201231\n", "--weight-column", unweighted, "a>b:1 "},
             {"1 2 5 1100000000\n2 3 6 1100000050\n", "--weight-column",
              with(&options::weight_column, "3"), "1>2:5 2>3:6 "},
             {"0,1,2\n10,20,5\n", "--header", header, "10>20:5 "},
             {"3 2\n1 2\n2 3\n", "--header", header, "1>2:1 2>3:1 "},
             {"3 2\n1 2\n2 3\n", "--header", with(&options::header, answer::no),
              "3>2:1 1>2:1 2>3:1 "},
             {"3 3 2\n1 2 5\n2 3 7\n", "--header", header, "1>2:5 2>3:7 "},
             {"3 9\n1 2 5\n2 3 7\n", "--header", header, "1>2:5 2>3:7 "},
             {"1 -> 2\n", "--to-column", ends, "1>2:1 "},
             {"1 pp 2\n2 pp 3\n", "--to-column", ends, "1>2:1 2>3:1 "},
             {"who,does,whom,cost\nx,likes,y,1\ny,pays,z,1\n", "--from-column", ends,
              "x>y:1 y>z:1 "},
             {"nr,p,q,cost\n1,7,8,2\n2,8,9,3\n", "--from-column",
              with(&options::from_column, "Q", with(&options::to_column, "2")), "8>7:2 9>8:3 "},
             {"a,b,1\n#c,b,2\n", "--comments", with(&options::comments, answer::no),
              "a>b:1 #c>b:2 "},
             {"a,b,1\n#c,b,2\n", "--comments", with(&options::comments, answer::yes), "a>b:1 "},
             {"0,4,9\n4,0,2\n8,2,0\n", "--format",
              with(&options::format, apsp::file_format::edge_list), "0>4:9 4>0:2 8>2:0 "},
             {"0,5\n7,0\n", "--format", with(&options::format, apsp::file_format::matrix),
              "1>2:5 2>1:7 "},
             {",a,b\na,0,0\nb,3,0\n", "--zero-edges", with(&options::zero_edges, answer::yes),
              "b>a:3 a>b:0 "},
             {",a,b\na,0,0\nb,3,0\n", "--zero-edges",
              with(&options::zero_edges, answer::no, with(&options::directed, answer::yes)),
              "b>a:3 "},
         }) {
        check_refusals({{q.file, q.option}});
        check_edges({{q.file, q.edges}}, q.answered);
    }
    check_refusals({{"0,7,8,2\n1,8,9,3\n", "--from-column"}}, with(&options::weight_column, "4"));
    check_refusals(
        {{"nr,p,q\n1,7,8\n", "--from-column"}, {"line,here,there\n1,a,b\n", "--from-column"}},
        with(&options::directed, answer::no));
    check_refusals({{"a,b,1\n", "no column is named '9'"}}, with(&options::from_column, "9"));
}

BOOST_AUTO_TEST_CASE(square_matrices)
{
    for (const char* const file : {
             ",a,b,c\na,0,4,\nb,,0,2\nc,,,0\n",
             "town;a;b;c\na;-;4;inf\nb;NA;-;2,0\nc;NA;NA;-\n",
             "\"a\" \"b\" \"c\"\n\"a\" 0 4 Inf\n\"b\" Inf 0 2\n\"c\" Inf Inf 0\n",
             "a,0,4,\nb,,0,2\nc,,,0\n",
         })
        check_edges({{file, "a>b:4 b>c:2 "}}, with(&options::directed, answer::yes));
    check_edges({
        {",X1,X2,X3,X4\np,0,4,NA,NA\nq,,0,,\nr,,,0,\ns,2,,,0\n", "p>q:4 s>p:2 "},
        {",A,B,C\na,0,1,\nb,,0,2\nc,3,,0\n", "a>b:1 b>c:2 c>a:3 "},
        {",a,b\nb,7,0\na,0,5\n", "b>a:7 a>b:5 "},
        {"0 1 0 0\n0 0 0 0\n0 0 0 1\n1 0 0 0\n", "1>2:1 3>4:1 4>1:1 "},
        {"p,q,r,s\n0,1,0,0\n0,0,0,0\n0,0,0,1\n1,0,0,0\n", "p>q:1 r>s:1 s>p:1 "},
        {",\"'=a\",\"b\"\n\"'=a\",0,0\n\"b\",1,0\n", "b>=a:1 =a>b:0 "},
    });
    check_refusals({
        {",a,b,c\na,0,1,2\nb,1,0,far\nc,2,1,0\n", "line 3: the weight 'far'"},
        {",a,b,c\na,0,1,2\nb,1,0,1\nc,2,1,0\nsum,3,2,3\n", "line 5: the matrix has more rows"},
    });
    check_refusals({{"0,1,2,3\n1,0,2\n2,2,0,1\n3,1,1,0\n", "no square matrix"}},
                   with(&options::format, apsp::file_format::matrix));
}

BOOST_AUTO_TEST_CASE(numbers_as_names)
{
    check_edges({
        {"source,target,0\na,b,3\nb,c,4\n", "a>b:3 b>c:4 "},
        {",,0\na,b,3\nb,c,4\nc,a,5\n", "a>b:3 b>c:4 c>a:5 "},
        {"0.0e+00 1.0e+00 2.5e+00\n1.0e+00 1.2e+01 3.5e+00\n", "0>1:2.5 1>12:3.5 "},
        {"1.0e+00 x 2\n", "1.0e+00>x:2 "},
    });
    check_refusals({{"Red,North,A,B,1\nRed,North,B,C,2\n",
                     "--from-column and --to-column, and the weights with --weight-column"}});
}

BOOST_AUTO_TEST_CASE(corners_and_diagonals_of_matrices)
{
    const std::string zero_corner = "0,1,2,3,4\n1,0,7,,\n2,,0,6,\n3,,,0,\n4,8,,,0\n";
    const std::string far_diagonal = "inf 3 inf\ninf inf 2\n7 inf inf\n";
    check_refusals({{zero_corner, "--header=yes"},
                    {far_diagonal, "--format=matrix"},
                    {"0.0,10.0,20.0,30.0\n10.0,0,1,2\n20.0,1,0,1\n30.0,2,1,0\n", "--header=yes"},
                    {",a,b,c,d\na,0,3,0,0\nb,3,0,2,0\nc,0,2,0,5\nd,0,,5,0\n", "--zero-edges"}});
    check_edges({{"0,a,b,c\na,0,1,\nb,,0,2\nc,3,,0\n", "a>b:1 b>c:2 c>a:3 "}});
    check_edges({{zero_corner, "1>2:7 2>3:6 4>1:8 "}}, with(&options::header, answer::yes));
    check_edges({{far_diagonal, "1>2:3 2>3:2 3>1:7 "}},
                with(&options::format, apsp::file_format::matrix));
    check_edges(
        {
            {"a b c d\na 0 3 - -\nb - 0 2 -\nc - - 0 -\nd - - - 0\n", "a>b:3 b>c:2 "},
            {",0,1,2\n0,False,True,False\n1,False,False,True\n2,False,False,False\n",
             "0>1:1 1>2:1 "},
        },
        with(&options::directed, answer::yes));
}

BOOST_AUTO_TEST_CASE(the_summary_says_what_was_read)
{
    const apsp::graph_file g = parse_graph(packed("km;To;From;Type\n2;a;b;Undirected\n"));
    BOOST_TEST(g.format == "edge list separated by semicolons, header on line 1, gzip");
    BOOST_TEST(g.columns ==
               "source 'From' (column 3), target 'To' (column 2), weight 'km' (column 1)");
    BOOST_TEST(g.direction_reason == "'Type' (column 4) says so");
}

BOOST_AUTO_TEST_SUITE_END()
