// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "reading.hpp"

#include <support/families.hpp>

#include <algorithm>
#include <cstdlib>
#include <fstream>
#include <set>

BOOST_AUTO_TEST_SUITE(graphviz)

using namespace reading;

BOOST_AUTO_TEST_CASE(names_numbers_and_comments)
{
    check_edges({
        {"/* a\nnote */\ndigraph {\n  a -> b -> c [penwidth=3]; // far\n}\n", "a>b:1 b>c:1 "},
        {"/* x */ strict\n// y\ndigraph\n\"a basin\"\n{\na -> b\n}", "a>b:1 "},
        {"digraph{Köln:n->Bonn[weight=2.5e-05]}", "Köln>Bonn:2.5e-05 "},
        {"DiGraph{a[label=<<b>\"</b>>];a->\"b\" + \"c\"[constraint=0]{rank=same;a}}", "a>bc:1 "},
        {"digraph backbone {\n  \"C\\\\\" -> \"say \\\"x\\\"\\n\" [label=\"1e-05\"];\n}\n",
         "C\\>say \"x\"\n:1e-05 "},
        {"digraph{" + repeated("a->b/**/", 100000) + "}", repeated("a>b:1 ", 100000)},
    });
}

BOOST_AUTO_TEST_CASE(subgraphs_strictness_and_directions)
{
    check_edges({
        {"digraph{a->{b c}[weight=3] b,c->d[weight=1]}", "a>b:3 a>c:3 b>d:1 c>d:1 "},
        {"digraph{a->subgraph s{b->c}}", "b>c:1 a>b:1 a>c:1 "},
        {"graph{edge[weight=2] {edge[weight=3] a--b} b--c}", "a-b:3 b-c:2 "},
        {"strict graph{a--b[weight=1] b--a[weight=5] a--a[weight=-1]}", "a-b:5 a-a:-1 "},
        {"digraph{a->b[dir=both] b->c[dir=back]}", "a>b:1 c>b:1 b>a:1 "},
        {"graph{a--b[dir=forward]}", "a>b:1 "},
        {"digraph{\"\"->a[label=0] a->b[label=1]}", "\"\">a:0 a>b:1 "},
    });
}

BOOST_AUTO_TEST_CASE(errors_name_the_line_and_limits_are_kept)
{
    std::string crowd = "{";
    for (int v = 0; v < 2000; ++v)
        crowd += std::to_string(v) + ' ';
    std::string more_names;
    for (int v = 0; v < 20000; ++v)
        more_names += std::to_string(v) + ' ';
    std::string many_defaults;
    for (int i = 0; i < 400; ++i)
        many_defaults += 'x' + std::to_string(i) + "=y ";
    check_refusals({
        {"digraph {\na -> }", "line 2: broken Graphviz: expected a name"},
        {"graph {\na -> b }", "line 2: broken Graphviz: expected '--'"},
        {"digraph {\na -> \"b\n\n}", "line 2: broken Graphviz: a string"},
        {"digraph { a -> b [weight=2]\nb -> c }", "line 2: the weight is missing"},
        {"digraph{a[label=<b>\"</b>];" + repeated("subgraph{", 200000), "line 1: "},
        {"digraph {" + repeated("subgraph{", 200000), "nested more than"},
        {"digraph {" + crowd + "} -> " + crowd + "}}",
         "line 1: subgraphs, defaults or entities imply"},
        {"digraph {" + repeated("{", 150) + more_names + repeated("}", 151), "imply over"},
        {"strict digraph { edge [" + many_defaults + "]" + repeated(" a -> b", 20000) + "}",
         "imply over"},
    });
}

/// Writes random programs that use each rule of the grammar.
class dot_writer {
public:
    std::string graph()
    {
        const bool is_directed = make_.below(2) == 0;
        arrow_ = is_directed ? " -> " : "--";
        const std::string kind = any({"", "strict "}) + (is_directed ? "digraph" : "graph");
        return kind + " {\nedge [weight=1] z" + arrow_ + "y\n" + statements(0) + "}\n";
    }

private:
    std::string any(const std::vector<std::string>& words)
    {
        return words[make_.below(words.size())];
    }

    std::string weight()
    {
        return " [" + any({"", "color=red, ", "label=<<i>x</i>>]["}) +
               "weight=" + any({"2", "\"3\"", "4.5", "-0.5"}) + "]";
    }

    std::string end(int depth)
    {
        if (depth < 3 && make_.below(4) == 0) {
            const std::string start = any({"{", "subgraph {", "subgraph s {", "SubGraph t{"});
            return start + statements(depth + 1) + "}";
        }
        return any({"a", "b", "\"a\"", "c:n", "d:p:se", "é", "17", "<b>", "a, e", "\"f\"+\"g\""});
    }

    std::string statements(int depth)
    {
        std::string text;
        for (std::size_t count = make_.below(5); count > 0; --count) {
            if (make_.below(4) == 0) {
                text +=
                    any({"edge" + weight(), "node [weight=8]", "rank=same", "graph [weight=9]"});
            } else {
                text += end(depth);
                for (std::size_t arrows = make_.below(3); arrows > 0; --arrows)
                    text += arrow_ + end(depth);
                text += make_.below(2) == 0 ? weight() : "";
            }
            text += any({";", "\n", " /* -> */ ", " // x\n"});
        }
        return text;
    }

    support::families make_{1};
    std::string arrow_;
};

/// The words of `edges_of`, in an order that depends neither on that of the edges nor on which end
/// of an undirected one comes first. With `pairs_up`, an edge that is listed both ways is one.
std::multiset<std::string> edge_set(const std::string& edges, bool pairs_up)
{
    std::multiset<std::string> rising, falling, set;
    std::istringstream words(edges);
    for (std::string word; words >> word;) {
        const std::size_t mark = word.find_first_of("->");
        const std::size_t colon = word.find(':');
        const std::string from = word.substr(0, mark);
        const std::string to = word.substr(mark + 1, colon - mark - 1);
        if (word[mark] == '-' && to < from)
            (pairs_up ? falling : rising)
                .insert(std::string(to).append("-").append(from).append(word, colon));
        else
            rising.insert(word);
    }
    std::set_union(rising.begin(), rising.end(), falling.begin(), falling.end(),
                   std::inserter(set, set.end()));
    return set;
}

boost::test_tools::assertion_result has_gvpr(boost::unit_test::test_unit_id /*test*/)
{
    return std::getenv("BOOST_EXT_GRAPH_GVPR") != nullptr;
}

BOOST_AUTO_TEST_CASE(random_programs_give_the_edges_that_graphviz_finds,
                     *boost::unit_test::precondition(has_gvpr))
{
    std::vector<std::string> programs(1000);
    dot_writer writer;
    std::ofstream all("random_programs.dot");
    for (std::string& program : programs)
        all << (program = writer.graph());
    all.close();
    const std::string command = std::getenv("BOOST_EXT_GRAPH_GVPR") + std::string(R"( '
        E { printf("%s%s%s:%s ", tail.name, isDirect($G) ? ">" : "-", head.name, weight) }
        END_G { printf("\n") }' random_programs.dot > random_programs.txt)");
    BOOST_REQUIRE(std::system(command.c_str()) == 0);
    std::ifstream expected("random_programs.txt");
    for (const std::string& program : programs) {
        std::string edges;
        std::getline(expected, edges);
        BOOST_TEST(edge_set(edges_of(program), false) == edge_set(edges, true), program << edges);
    }
}

BOOST_AUTO_TEST_SUITE_END()
