// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "reading.hpp"

BOOST_AUTO_TEST_SUITE(files_as_people_save_them)

using namespace reading;

BOOST_AUTO_TEST_CASE(one_edge_list_in_many_forms)
{
    const std::string clean = "from,to,weight\nKöln,Bern,1.5\nBern,Oslo,1200\n";
    const std::vector<std::string> forms{
        clean,
        packed(clean),
        "\xEF\xBB\xBF" + clean,
        "Rail links, 2020\n\n# a comment\n" + clean + ",,\n",
        "Köln,Bern,1.5\rBern,Oslo,1.2e3\r\x1A",
        "sep=;\nFROM;TO;Minuten\nKöln;Bern;1,5\nBern;Oslo;1.200,00\n",
        "\"Köln\", \"Bern\" ,\"1.5\"\n\"Bern\",\"Oslo\",\"1,200\"\n",
        "Weight (km),id,TARGET,Source\n1.5,1,Bern,Köln\n1200,2,Oslo,Bern\n",
        ",from,to,note,minutes\n0,Köln,Bern,slow,1.5\n1,Bern,Oslo,,1200\n",
        "% spaces\n# to from weight\n  Bern   Köln 1.5\nOslo\tBern 1200 # far\n",
        "Köln Bern 1,5\nBern Oslo 1200,0\n",
    };
    for (const std::string& form : forms)
        BOOST_TEST(edges_of(form) == "Köln>Bern:1.5 Bern>Oslo:1200 ", form);
}

BOOST_AUTO_TEST_CASE(text_is_utf8_unless_an_option_names_its_encoding)
{
    struct sample {
        const char* encoding;
        std::string bytes;
        const char* edges;
    };
    for (const sample& file : std::vector<sample>{
             {"UTF-16", utf16(u"\uFEFFfrom\tto\r\nKöln\tBern\r\n", false), "Köln>Bern:1 "},
             {"UTF-16BE", utf16(u"Koln,Bern", true), "Koln>Bern:1 "},
             {"UTF-16LE", packed(utf16(u"\uFEFFKöln,Bern", false)), "Köln>Bern:1 "},
             {"Windows-1252", "K\xF6ln,Bern\n", "Köln>Bern:1 "},
             {"Windows-1251", "\xCE\xEC\xF1\xEA,b\n", "Омск>b:1 "},
             {"Windows-1258", "\xF6,a", "ö>a:1 "},
             {"Shift_JIS", "\x93\x8C\x8B\x9E,b\n", "東京>b:1 "}}) {
        check_refusals({{file.bytes, "line 1: binary data, or no text in UTF-8; see --encoding"}});
        check_edges({{file.bytes, file.edges}}, with(&apsp::read_options::encoding, file.encoding));
    }
    check_refusals({{"a,b\nb,\xC3", "line 2: binary data, or no text"},
                    {"a,b\n\x1A\nb,c", "line 2: binary data, or no text"}});
    check_refusals({{"a,b\n", "the encoding 'runes' is not known"}},
                   with(&apsp::read_options::encoding, "runes"));
}

BOOST_AUTO_TEST_CASE(names_and_missing_weights)
{
    BOOST_TEST(edges_of("0 1\n1 007\n") == "0>1:1 1>007:1 ");
    BOOST_TEST(edges_of("id,source,target\n7,New York,\"a,\"\"b\"\"\"\n") == "New York>a,\"b\":1 ");
    BOOST_TEST(edges_of("c,a,1\np,b,2\n") == "c>a:1 p>b:2 ");
    BOOST_TEST(parse_graph("a b 9007199254740993").weight(0).whole == 9007199254740993);
}

BOOST_AUTO_TEST_CASE(names_that_look_alike_are_a_question)
{
    for (const std::string twin : {"CAFé", "Café.", "Cafe\xCC\x81", "Ｃafé"}) {
        check_refusals({{"Café,x\nx," + twin, "--exact-names"}});
        check_edges({{"Café,x\nx," + twin, "Café>x:1 x>" + twin + ":1 "}},
                    with(&apsp::read_options::exact_names, true));
    }
    check_edges({{"Café,Cafè\n", "Café>Cafè:1 "}, {"digraph { a -> A }", "a>A:1 "}});
}

BOOST_AUTO_TEST_CASE(dimacs_and_matrix_market)
{
    const std::string banner = "%%MatrixMarket matrix ";
    BOOST_TEST(edges_of("c roads\np sp 3 2\n\na 1 2 -4\na 3 1 0\n") == "1>2:-4 3>1:0 ");
    BOOST_TEST(edges_of(banner + "coordinate real general\n% note\n2 2 2\n1 2 1e-3\n2 1 0\n") ==
               "1>2:0.001 2>1:0 ");
    BOOST_TEST(edges_of(banner + "coordinate pattern symmetric\n3 3 1\n3 1\n") == "3-1:1 ");
    BOOST_TEST(edges_of(banner + "array integer general\n2 2\n0\n5\n7\n0\n") == "2>1:5 1>2:7 ");
    BOOST_TEST(edges_of(banner + "array real symmetric\n3 3\n0\n1\n0\n0\n3\n0\n") ==
               "2-1:1 3-2:3 ");
    check_edges({
        {banner + "coordinate real general\n2 2 2\n1 2 0.25D+01\n2 1 5d-1\n", "1>2:2.5 2>1:0.5 "},
        {banner + "coordinate unsigned-integer general\n2 2 1\n1 2 7\n", "1>2:7 "},
        {banner + "coordinate pattern symmetric\n% 2 3 3\n2 1\n3 2\n", "2-1:1 3-2:1 "},
    });
}

BOOST_AUTO_TEST_CASE(broken_and_ambiguous_files_name_the_line_and_the_cause)
{
    const std::string banner = "%%MatrixMarket matrix ";
    const cases files{
        {"", "no edges found"},
        {"a,b,1\nb,c,fast\n", "line 2: the weight 'fast' is not a number"},
        {"a,b,n/a\nb,c,1\n", "line 1: the weight 'n/a'"},
        {"a,b,1\nb,c,1\nc,d\n", "line 3: the weight is missing"},
        {"a,b,1\nb,c,1\nc,d,1,5\n", "line 3: 4 fields"},
        {"a,b,1e999\n", "out of range"},
        {"a;b;1.250\n", "line 1: the weight '1.250' can be read in two ways"},
        {"a,b,1\n\"b,c,1\n", "line 2: a quote is never closed"},
        {"a,b,1\n#b,c,1\n", "line 2: this may be a comment or an edge"},
        {"start,end\nend,x\n", "line 1: this line may be an edge or a header"},
        {"from,to,cost,time\na,b,1,2\n", "--weight-column"},
        {"ö,b,1\n\xF6,c,1\n", "line 2: binary data, or no text in UTF-8"},
        {packed("a,b,1\n").substr(0, 20), "packed data is damaged"},
        {"p sp 2 2\na 1 2 1\n", "line 1: the header promises 2 arcs, but the file has 1"},
        {"p sp 2 1\na 1 3 1\n", "line 2: vertex '3' is not between 1 and 2"},
        {"p sp 99999999999999999999999 1\n", "line 1: the header promises a graph too large"},
        {"p sp 5 4000000000\n", "too large"},
        {banner + "array real general\n100000 100000\n",
         "line 2: the header promises a graph too large"},
        {banner + "coordinate real general\n2 3 0\n",
         "line 2: the matrix of a graph must be square"},
        {banner + "coordinate complex general\n", "line 1: 'complex'"},
    };
    check_refusals(files, with(&apsp::read_options::memory, std::size_t{1} << 30));
}

BOOST_AUTO_TEST_CASE(options_settle_what_is_ambiguous)
{
    apsp::read_options options;
    options.decimal_mark = ',';
    options.header = apsp::answer::no;
    BOOST_TEST(edges_of("start;end;1.250\n", options) == "start>end:1250 ");
    options = {};
    options.weight_column = "Time";
    BOOST_TEST(edges_of("from,to,cost,time\na,b,1,2\n", options) == "a>b:2 ");
    options.weight_column = "none";
    BOOST_TEST(edges_of("from,to,airline\na,b,XY\n", options) == "a>b:1 ");
}

BOOST_AUTO_TEST_SUITE_END()
