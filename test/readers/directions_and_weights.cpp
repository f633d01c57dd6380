// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "reading.hpp"

BOOST_AUTO_TEST_SUITE(directions_and_weights)

using namespace reading;
using apsp::answer;
using options = apsp::read_options;

BOOST_AUTO_TEST_CASE(a_flag_gives_each_edge_its_direction_and_is_never_the_weight)
{
    for (const char* const file : {
             "from,to,oneway\na,b,no\nb,c,yes\n",
             "from,to,oneway\na,b,0\nc,b,-1\n",
             "from,to,directed\na,b,FALSE\nb,c,TRUE\n",
             "from,to,bidirectional\na,b,1\nb,c,0\n",
             "from,to,oneway\na,b,F\nb,c,T\n",
             "from,to,oneway\na,b,\nb,c,Y\n",
             "from,to,dir_flag\na,b,0.0\nc,b,-1.0\n",
             "from,to,direction\na,b,0\nc,b,-1\n",
             "from,to,dir\na,b,0\nb,c,1\n",
             "from,to,oneway\na,b,B\nc,b,TF\nc,a,N\n",
             "a b {'oneway': False}\nb c {'oneway': True}\n",
             "digraph { a -> b [oneway=0]; b -> c [oneway=1] }",
         })
        check_edges({{file, "a>b:1 b>c:1 b>a:1 "}});
    check_edges({{"from,to,oneway\na,b,B\nb,c,N\nc,d,Y\n", "a>b:1 b>c:1 c>d:1 b>a:1 c>b:1 "},
                 {"from,to,direction\na,b,0\nb,c,1\n", "a>b:1 b>c:1 "},
                 {"graph { a -- b [oneway=true] }", "a-b:1 "},
                 {"a b {'width': 3}\n", "a>b:3 "}});
    check_refusals({{"from,to,oneway\na,b,yes\nb,c,often\n", "line 3: the oneway 'often'"}});
}

BOOST_AUTO_TEST_CASE(streets_that_are_listed_both_ways_keep_both_weights)
{
    check_edges(
        {{"u,v,oneway,length\na,b,False,2\nb,a,False,7\nb,c,True,1\n", "a>b:2 b>a:7 b>c:1 "},
         {"u,v,oneway,length\na,b,False,2\nb,a,False,7\nb,c,False,1\n",
          "a>b:2 b>a:7 b>c:1 c>b:1 "}});
}

BOOST_AUTO_TEST_CASE(a_reverse_cost_opens_the_way_back_and_a_negative_one_closes_a_way)
{
    const std::string file =
        "source,target,cost,reverse_cost,km\na,b,4,5,9\nb,c,-1,6,8\nc,d,2,-1,7\n";
    check_edges({{file, "a>b:4 b>a:5 c>b:6 c>d:2 "}});
    check_edges({{file, "a>b:9 b>a:9 c>b:8 c>d:7 "}}, with(&options::weight_column, "km"));
    for (const std::string closed : {"inf", "NULL", "1000000", "9999"})
        check_edges({{"from,to,km,cost,reverse_cost\na,b,1,5," + closed, "a>b:1 "}},
                    with(&options::no_edge, 9999.0, with(&options::weight_column, "km")));
    check_edges({{"from,to,length,grade,grade_reverse\na,b,1,-2,2\n", "a>b:1 "}});
}

BOOST_AUTO_TEST_CASE(what_is_ignored_is_named)
{
    using names = std::vector<std::string>;
    BOOST_TEST(parse_graph("id,from,to,weight,lanes\n7,a,b,1,2\n").ignored ==
               (names{"'id' (column 1)", "'lanes' (column 5)"}));
    BOOST_TEST(parse_graph("graph { a [shape=box]; a -- b [weight=2, color=red] }").ignored ==
               (names{"'color'", "'shape' of vertices"}));
    BOOST_TEST(parse_graph("graph { a -- b [oneway=1] }").ignored == names{"'oneway'"});
}

BOOST_AUTO_TEST_CASE(options_name_the_weight_of_no_edge_and_of_an_edge_without_one)
{
    check_edges({{",a,b,c\na,0,3,-1\nb,-1,0,2\nc,4,-1.0,0\n", "a>b:3 b>c:2 c>a:4 "},
                 {"a b 3\nb a -1\n", "a>b:3 b>a:inf "},
                 {"p sp 2 1\na 1 2 -1\n", "1>2:inf "}},
                with(&options::no_edge, -1.0));
    for (const char* const file : {"from,to,weight\na,b,3\nb,c,\n",
                                   "digraph { a -> b [weight=3] b -> c }", "a,b,3\nb,c,NULL\n"}) {
        check_refusals({{file, "--default-weight"}});
        check_edges({{file, "a>b:3 b>c:2 "}},
                    with(&options::default_weight, apsp::number{2, 2, true}));
    }
}

BOOST_AUTO_TEST_CASE(a_key_of_a_dictionary_can_be_chosen)
{
    check_edges({{"a b {'km': 2, 'min': 3}\n", "a>b:3 "}}, with(&options::weight_column, "min"));
}

BOOST_AUTO_TEST_CASE(the_only_weight_may_come_late)
{
    const options fill = with(&options::default_weight, apsp::number{2, 2, true});
    check_edges({{"1 2\n2 3\n3 4 5\n", "1>2:2 2>3:2 3>4:5 "}}, fill);
    check_edges(
        {{repeated("a b {}\n", 2000) + "b c {'weight': 5}\n", repeated("a>b:2 ", 2000) + "b>c:5 "}},
        with(&options::weight_column, "weight", fill));
}

BOOST_AUTO_TEST_CASE(an_undirected_edge_that_is_listed_both_ways_is_one_edge)
{
    const options undirected = with(&options::directed, answer::no);
    check_edges({{"a b 1\nb a 1\nb c 2\nc b 3\na a 1\n", "a-b:1 b-c:2 c-b:3 a-a:1 "},
                 {"a b 1\nb a 1\nb a 1\n", "a-b:1 b-a:1 "},
                 {"a b 1\na b 1\nb a 1\nb a 1\n", "a-b:1 a-b:1 "},
                 {",a,b,c\na,0,1,2\nb,1,0,\nc,2,,0\n", "a-b:1 a-c:2 "},
                 {"p sp 2 2\na 1 2 5\na 2 1 5\n", "1-2:5 "}},
                undirected);
    const std::string gephi = "Source,Target,Type\na,b,Undirected\nb,a,Undirected\n";
    check_edges({{gephi, "a-b:1 "},
                 {gephi + "b,c,Directed\n", "a>b:1 b>a:1 b>c:1 "},
                 {"graph { a -- b -- a }", "a-b:1 "},
                 {"a b 1\nb a 1\n", "a>b:1 b>a:1 "}});
    // These two weights are one double.
    const apsp::graph_file g =
        parse_graph("x y 1\ny x 1\na b 9007199254740993\nb a 9007199254740992\n", undirected);
    BOOST_REQUIRE(g.edges.size() == 3U);
    BOOST_TEST(g.weight(1).whole == 9007199254740993);
    BOOST_TEST(g.weight(2).whole == 9007199254740992);
}

BOOST_AUTO_TEST_CASE(other_repeated_edges_stay_or_merge_or_are_a_question)
{
    const std::string file = "a b 3\nb a 1\na b 2\nc c 1\nc c 1\n";
    const options asking = with(&options::merge_repeats, answer::detect);
    const options merging = with(&options::merge_repeats, answer::yes);
    check_edges({{file, "a>b:3 b>a:1 a>b:2 c>c:1 c>c:1 "}});
    check_edges({{file, "b>a:1 a>b:2 c>c:1 c>c:1 "}}, merging);
    check_edges({{file, "b-a:1 c-c:1 c-c:1 "}}, with(&options::directed, answer::no, merging));
    check_refusals(
        {{file, "--repeated-edges=merge"}, {"graph { a -- b; a -- b }", "--repeated-edges"}},
        asking);
    check_edges(
        {{"a b 1\nb a 1\na b inf\n", "a>b:1 b>a:1 a>b:inf "}, {"graph { a -- b -- a }", "a-b:1 "}},
        asking);
}

BOOST_AUTO_TEST_CASE(an_option_is_honoured_or_refused)
{
    const std::string dimacs = "p sp 2 1\na 1 2 5\n";
    const std::string market = "%%MatrixMarket matrix coordinate real general\n2 2 1\n1 2 5\n";
    const std::string matrix = ",a,b\na,0,1\nb,2,0\n";
    for (const auto& given : std::vector<std::pair<options, std::vector<std::string>>>{
             {with(&options::separator, ' '), {dimacs, market, "digraph { a }"}},
             {with(&options::header, answer::yes), {dimacs, market, "<graphml/>"}},
             {with(&options::comments, answer::no), {dimacs, matrix}},
             {with(&options::zero_edges, answer::no), {dimacs, market, "a,b,0\n"}},
             {with(&options::from_column, "2"), {dimacs, market, "digraph { a }"}},
             {with(&options::weight_column, "none"), {dimacs, market}},
             {with(&options::default_weight, apsp::number()), {dimacs, market, matrix}}})
        for (const std::string& file : given.second)
            check_refusals({{file, "does not apply"}}, given.first);
}

BOOST_AUTO_TEST_SUITE_END()
