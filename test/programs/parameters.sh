#!/usr/bin/env bash
# Checks the table in doc/parameters.md against the compiler.
# usage: parameters.sh SOURCE_DIRECTORY COMPILER [FLAG...]
set -euo pipefail
cd "$1"
compiler=("${@:2}")

declare -A arguments=(
    [source_vertices]=chosen [target_vertices]=chosen [terminal_vertices]=chosen
    [source_range]='0, 0' [predecessor_matrix]=P [path_sums]='get(&link::weight, g), S'
    [essential_edge_map]='get(&link::is_essential, g)'
    [negative_cycle]='boost::make_function_output_iterator(any_edge())'
    [nearest_count]=3 [distance_limit]=1.5 [list_direction]=path_direction::incoming
    [sssp_algorithm]='sssp::dijkstra()' [core_memory]=0 [thread_count]=2 [statistics]=account
    [weight_map]='get(&link::weight, g)' [vertex_index_map]='get(boost::vertex_index, g)'
    [distance_compare]='own_less()' [distance_combine]='own_plus()' [distance_inf]=1e9
    [distance_zero]=0.0 [visitor]='default_hidden_edge_visitor()'
)

compile() {
    "${compiler[@]}" -std=c++14 -fsyntax-only -w -DBOOST_EXT_GRAPH_COMPILED -I. -x c++ - <<END
#include <boost_ext/graph/sssp/dijkstra.hpp>
#include <test/misuse/parameters.hpp>
using namespace boost_ext;
using boost::weight_map; using boost::vertex_index_map; using boost::distance_compare;
using boost::distance_combine; using boost::distance_inf; using boost::distance_zero;
void every_call::make_calls() { $1 }
END
}

fail() {
    echo "$1"
    exit 1
}

table=$(grep '^| ' doc/parameters.md | sed 's/^| //; s/ *| */|/g; s/\]([^)]*)//g; s/[[`]//g')
IFS='|' read -ra calls <<<"${table// /_}"
rows=$(tail -n +3 <<<"$table")

while read -r name; do
    grep -q "^$name|" <<<"$rows" || fail "The table has no row for $name."
done < <(tr -d ' \n' <boost_ext/graph/named_parameters.hpp |
    grep -oP 'BOOST_EXT_GRAPH_PARAMETER\(\K\w+(?=,")')

all_taken=
for ((column = 1; column < ${#calls[@]}; ++column)); do
    call=${calls[column]} chain='' mistakes='' refused=()
    while IFS='|' read -ra cells; do
        given="${cells[0]}(${arguments[${cells[0]}]})"
        case ${cells[column]} in
        yes*) chain+=.$given ;;
        no*) mistakes+="$call($given);" refused+=("${cells[0]}") ;;
        *) fail "The cell of ${cells[0]} and $call says neither yes nor no." ;;
        esac
    done <<<"$rows"
    all_taken+="$call(${chain#.});"

    # Each mistake must have an error of its own, though some messages name several parameters.
    errors=$(compile "$mistakes" 2>&1 | grep -E 'error: static.assert.* use ' || true)
    for name in "${refused[@]}"; do
        grep -qE "(parameter|no|no [^;]*) ${name}[ ,;]" <<<"$errors" ||
            fail "No error tells a user of $call what to use for $name: $errors"
    done
    (($(wc -l <<<"$errors") == ${#refused[@]})) ||
        fail "$call should have ${#refused[@]} errors, but has these: $errors"
done
compile "$all_taken"
echo "$((${#calls[@]} - 1)) calls take just what the table says"
