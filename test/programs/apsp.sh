#!/usr/bin/env bash
# Tests the apsp program as its user meets it. usage: apsp.sh PROGRAM
set -euo pipefail
apsp=$1
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

# expect STATUS TEXT ARGUMENT...: the program exits with STATUS and prints the line or phrase TEXT.
expect() {
    local status=0
    "$apsp" "${@:3}" >printed 2>&1 || status=$?
    if [[ $status != "$1" || $(<printed) != *"$2"* ]]; then
        echo "FAILED: apsp ${*:3}: expected status $1 and '$2', got status $status and:"
        cat printed
        exit 1
    fi
}

printf 'from,to,km\n=A1,"B ""x""",1.5\n"B ""x""",C\\,2\n=A1,C\\,9\n' >names.csv
printf 'a b 4\nb c -1\na c 7\nc a 2\n' >negative.txt
printf 'a b 1\nb c -3\nc b 2\n' >cycle.txt

expect 0 '--backbone' --help
expect 0 '1 edges lie on no shortest path' names.csv
expect 0 '3 vertices' < <(gzip -c names.csv)
expect 0 "\"'=A1\",0,1.5,3.5" names.csv --matrix -
expect 0 '"B ""x""",,0,2' names.csv --matrix -
expect 0 '"C\",3.5,2,0' names.csv --matrix - --undirected
expect 0 '"B \"x\"" -> "C\\" [label="2"];' names.csv --backbone -
expect 0 '"B ""x""",1,"C\",2' names.csv --nearest 1
expect 0 $'a to c: 3\n  a -> b  4\n  b -> c  -1' negative.txt --from a --to c
expect 0 'to =A1: none' names.csv --from "C\\" --to '=A1'
expect 0 'same distances' names.csv --compare --sssp dag
for psi in automatic dijkstra fibonacci bellman-ford; do
    expect 0 '"b",1,0,-1' negative.txt --matrix - --sssp $psi --threads 2 --compare
done

printf 'a b 1\nb d 1\na c 1\nc d 1\nd e 2\n' >square.txt
echo b >b.txt
expect 0 $'vertex,betweenness\n"a",0\n"b",1\n"d",3\n"c",1\n"e",0' square.txt --betweenness -
expect 0 $'"a",0.5\n"b",1\n"d",3.5' square.txt --betweenness - --undirected
expect 0 $'"b",0\n"d",3\n"c",2' square.txt --betweenness - --terminals b.txt
expect 0 $'"b",0\n"d",1\n"c",0' square.txt --betweenness - --sources b.txt
expect 0 '"a",0,4,7' negative.txt --matrix - --terminals b.txt
expect 0 'a to c: 7' negative.txt --from a --to c --terminals b.txt
expect 0 '"a","c",7' negative.txt --pairs - --terminals b.txt <<<'a c'
expect 0 'digraph backbone' square.txt --backbone -
expect 0 $'"w",0\n"x",1\n"y",0' - --betweenness - --undirected <<<$'w x 2\nx y 0'
expect 0 '"a",0,1' - --matrix - --terminals b.txt --sssp dag <<<$'a b 1\nb a 1'
expect 1 'need weights that are not negative' negative.txt --betweenness -
expect 2 'exclude each other' square.txt --terminals b.txt --compare
expect 2 'overwrite the input' square.txt --terminals b.txt --betweenness b.txt
expect 2 'same place' square.txt --betweenness - --matrix -

# Each vertex's results take sources, targets and a limit.
printf 'e\nd\ne\n' >ends.txt
expect 0 $'closeness,reached,sum,mean,maximum,inverse_sum\n"a",0.125,4,8,2,4,2.75\n"b",0.25,2,4,2,3,' square.txt --closeness -
expect 0 $'"a",0.25,3,4,1.3333333333333333,2,2.5\n"b",1,1,1,1,1,1\n' square.txt --closeness - --within 2.5
[[ $("$apsp" square.txt --closeness - --sources b.txt --targets ends.txt 2>/dev/null) == *$'sum\n"b",0.25,2,4,2,3,1.3333333333333333' ]]
expect 0 $'"a",0,0,0,0,0,0\n"b",1,1,1' - --closeness - --terminals b.txt --within 2 --targets ends.txt <<<$'a b 1\nb d 1\nd e 5'
expect 0 $'"b",0.5\n"d",0\n"c",0.5' square.txt --betweenness - --within 2
expect 0 $'"b",0.5\n"d",3\n"c",0.5' square.txt --betweenness - --targets - <<<e
[[ $("$apsp" square.txt --nearest 1 --targets ends.txt --within 1 2>/dev/null) == *$'distance\n"b",1,"d",1\n"c",1,"d",1' ]]
[[ $("$apsp" square.txt --nearest 9 --sources b.txt --sssp dijkstra 2>/dev/null) == *$'distance\n"b",1,"d",1\n"b",2,"e",3' ]]
expect 0 '"b",,0,1,,3' square.txt --nearest 1 --nearest-file near.txt --sources b.txt --matrix -
expect 0 'method    propagation' square.txt --from a --to e --sssp dijkstra
expect 1 'need weights that are not negative' negative.txt --closeness -
expect 2 '--within needs' square.txt --within 3
expect 2 'exclude each other' square.txt --within 3 --closeness - --matrix out.csv
expect 2 'exclude each other' square.txt --closeness - --sssp dag
expect 2 'must not be negative' square.txt --closeness - --within -1
expect 2 'overwrite the input' square.txt --closeness square.txt
expect 2 '--header needs an input file' --compare --header yes

# Edges that are listed twice.
printf ',a,b,c\na,0,1,2\nb,1,0,1\nc,2,1,0\n' >symmetric.csv
expect 0 '"b",0.5' symmetric.csv --undirected --betweenness -
printf 'a b 1\n' | cat square.txt - >repeated.txt
expect 1 '--repeated-edges' repeated.txt --betweenness -
expect 0 '"b",1' repeated.txt --betweenness - --repeated-edges merge
expect 0 '"b",1.333' repeated.txt --betweenness - --repeated-edges keep

# The content of a file decides its format, and options its encoding and its separator.
cp square.txt square.gr
cp square.txt square.mtx
echo 'graph { a -- b }' >drawn.gr
expect 0 'edge list' square.gr
expect 0 'edge list' square.mtx
expect 0 'Graphviz' drawn.gr
printf 'K\xF6ln:b:2\n' >latin.txt
expect 1 '--encoding' latin.txt
expect 0 '"Köln",0,2' latin.txt --encoding latin1 --separator : --sources <(printf 'K\xF6ln')
expect 0 '"Köln",0,2' latin.txt --encoding latin1 --separator : --list-encoding UTF-8 --sources - <<<Köln
expect 1 '--list-encoding' square.txt --sources latin.txt
expect 0 'a b to c: 2' - --separator tab --from 'a b' --to c <<<$'a b\tc\t2'
expect 2 'one character' square.txt --separator '::'

expect 1 'missing.gr: cannot open it: No such file' missing.gr
expect 1 '.: cannot read it: Is a directory' .
expect 1 "no vertex is named 'z'" negative.txt --from a --to z
expect 1 "did you mean 'Oslo'?" - --from oslo --to Voss <<<'Oslo Voss 3'
expect 0 "ignored   'note' (column 4)" - <<<$'from,to,weight,note\na,b,1,x'
expect 3 '--no-edge' cycle.txt
expect 0 'b to c: none' cycle.txt --no-edge -3 --from b --to c
expect 0 'a to c: 2.5' - --default-weight 0.5 --from a --to c <<<'digraph { a -> b [weight=2]; b -> c }'
expect 0 'a to b: none' - --no-edge X --from a --to b <<<$'a b X\nb a 2'
expect 2 'takes a number' cycle.txt --default-weight none
expect 1 'without cycles' negative.txt --sssp dag
expect 1 'not negative' negative.txt --nearest 1
expect 1 'cannot write' names.csv --matrix nowhere/out.csv
expect 1 'does not fit' - <<<$'a b 9000000000000000000\nb c 9000000000000000000'
expect 2 'go together' names.csv --from a
expect 2 'takes one of' names.csv --sssp magic
expect 2 'overwrite the input' names.csv --matrix ./names.csv

# A file appears whole or not at all.
expect 0 'method' negative.txt --matrix out.csv
whole=$(<out.csv)
[[ $whole == *'"c",2,6,0' ]]
expect 3 'b -> c  -3' cycle.txt --matrix out.csv --backbone new.dot
[[ $(<out.csv) == "$whole" && ! -e new.dot && -z $(find . -name '*.partial') ]]

# The summary says what was read.
expect 0 "source 'from' (column 1), target 'to' (column 2), weight 'km' (column 3)" names.csv
expect 0 'direction undirected: --undirected' names.csv --undirected
expect 0 'direction directed: --directed' - --directed <<<$'% sym unweighted\n1 2'
expect 0 'to a: 1' - --from b --to a --from-column 2 --to-column 1 --weight-column none <<<'a b 5'
expect 2 'exclude each other' names.csv --directed --undirected
expect 0 'x as published, same distances' --compare
expect 0 'same distances' names.csv --compare --sssp dag --decimal=point

# Results read back.
printf "from,to,km\n'=q,a,0\na,'=q,2\n" >zero.csv
for input in names.csv negative.txt zero.csv; do
    "$apsp" $input --matrix first.csv --backbone first.dot >/dev/null
    "$apsp" first.csv --matrix - 2>/dev/null | cmp - first.csv
    diff <("$apsp" first.dot --backbone - 2>/dev/null | sort) <(sort first.dot)
done

# A table between chosen vertices.
printf 'c\r\n\r\n"a"\r\n' >sources.txt
expect 0 $',"b"\n"c",6\n"a",4\n' negative.txt --sources sources.txt --targets - <<<b
expect 0 '"a",0,4,3' negative.txt --sources sources.txt --sssp dijkstra
expect 1 "line 2: no vertex is named 'z'" negative.txt --targets - <<<$'a\nz'
expect 3 'b -> c  -3' cycle.txt --sources sources.txt
expect 2 'overwrite the input' negative.txt --sources sources.txt --matrix sources.txt

# A list of pairs.
printf 'origin;destination\r\na;c\r\n# a comment\r\n"c";b\r\nb;b\r\n' >pairs.csv
[[ $("$apsp" negative.txt --pairs pairs.csv 2>/dev/null) == $'from,to,distance\n"a","c",3\n"c","b",6\n"b","b",0' ]]
[[ $("$apsp" negative.txt --pairs - <<<$',to,km,from\n0,c,9,a' 2>&1) == *$'\n"a","c",3' ]]
expect 1 "line 1: no vertex is named 'A' (did you mean 'a'?); a header needs" negative.txt --pairs - <<<$'A,C\na,b'
[[ $("$apsp" - --pairs <(echo '2 1') <<<'1 2 0.5' 2>/dev/null) == *'"2","1",' ]]
expect 1 "line 2: no vertex is named 'z'" negative.txt --pairs - <<<$'a b\nb z'
expect 1 "line 1: no vertex is named '8'" negative.txt --pairs - <<<$'8 9\na b'
expect 1 'several columns hold vertices' negative.txt --pairs - <<<'a,b,c'
expect 1 'line 2: 3 fields' negative.txt --pairs - <<<$'a,b\na,b,c'
expect 3 'b -> c  -3' cycle.txt --pairs pairs.csv
expect 2 'the others need files' negative.txt --pairs pairs.csv --nearest 1
expect 2 'overwrite the input' negative.txt --pairs pairs.csv --matrix pairs.csv
expect 2 'same place' --pairs - <negative.txt

# Lists are tables, with titles, headers and further columns.
printf '10,20,5\n20,30,7\n30,40,2\n' >zones.csv
for list in 'o_zone,d_zone,trips\n10,30,20' 'Trips in May,\n,\norigin,destination\n10,30' \
    'trips;to_zone;from_zone\n-;-;-\n20;30;10\nTotal;;' 'trip A\t10\t30\t1.5' '10.0 30.0' ',0,1\n10,10,30'; do
    # shellcheck disable=SC2059 # The list has escapes.
    [[ $(printf "$list" | "$apsp" zones.csv --pairs - 2>/dev/null) == $'from,to,distance\n"10","30",12' ]] ||
        { echo "FAILED: --pairs with $list" && exit 1; }
done
expect 1 "line 1: no vertex is named '99'" zones.csv --pairs - <<<'10,99,21'
expect 1 'several columns hold vertices' zones.csv --pairs - <<<'10,99,20'
for list in 'id,demand\n20,10' 'Depots\n\nzone\n20' 'index,site\n10,20' '20,' 'name;zone_id\nNorth;20'; do
    # shellcheck disable=SC2059 # The list has escapes.
    expect 0 $'"40"\n"20",,0,7,9' zones.csv --sources <(printf "$list")
done
expect 1 "line 2: no vertex is named '99'" zones.csv --sources - <<<$'node,demand\n99,10'
expect 1 'several columns hold vertices' zones.csv --pairs - <<<$'home,work,n\n99,10,30'
expect 1 "line 1: no vertex is named 'z'" negative.txt --pairs - <<<$'a,z,3\na,b,4'
expect 1 "line 1: no vertex is named 'z'" negative.txt --sources - <<<$'z,1.5\na,2'
expect 0 '"a",0,4,3' negative.txt --sources - <<<$'My list\ndepot\na'
expect 1 "no vertex is named '2O'" zones.csv --sources - <<<$'2O\n30'
expect 0 '"a","c",3' negative.txt --pairs - <<<$'from_land,from_city,to_land,to_city\nN,a,N,b\nN,a,N,c,note'
expect 0 '"b",1,0,-1' negative.txt --sources - <<<$'name,note\na\nb,big'
expect 2 'needs a value' cycle.txt --no-edge --undirected
expect 1 'several columns hold vertices' zones.csv --sources - <<<'99,10'
expect 1 'several columns hold vertices' zones.csv --sources - <<<'10 20 30'
expect 1 'several columns hold vertices' zones.csv --sources - <<<$'id,name,zone\n10,Ash,30'
expect 0 '"10","30",12' zones.csv --pairs - <<<$'dest,start\n30,10'
expect 1 "head the right ones 'from' and 'to'" zones.csv --pairs - <<<$'dest,home\n30,10'
expect 1 "line 1: no vertex is named 'z'" negative.txt --sources - <<<$'z\na'
expect 0 $'"New York",0,1\n"#b, c",,0' - --comments no --sources <(printf 'New York\n#b, c\n') <<<'New York;#b, c;1'

# Output loses nothing.
echo before >log
"$apsp" negative.txt --matrix /dev/stdout >>log 2>/dev/null
"$apsp" negative.txt --matrix /dev/fd/3 3>>log >/dev/null
[[ $(<log) == before$'\n'"$whole"$'\n'"$whole" ]]
[[ $("$apsp" negative.txt --matrix /dev/stdout 2>/dev/null) == "$whole" ]]
expect 2 "would overwrite 'out.csv'" --matrix out.csv --compare
# shellcheck disable=SC2094 # That is the mistake under test.
expect 2 'overwrite the input' --matrix out.csv <out.csv
expect 2 'needs the name of a file' negative.txt --matrix --undirected
expect 2 'needs --nearest' negative.txt --nearest-file near.csv
[[ $(<out.csv) == "$whole" && ! -e ./--undirected ]]
ln -s later.csv link.csv
expect 2 'same place' negative.txt --matrix link.csv --backbone later.csv
expect 0 'method' negative.txt --matrix link.csv
[[ -L link.csv && $(<later.csv) == "$whole" ]]
expect 1 '20000 by 20000 cells will take about 1.0 GB' --matrix /dev/full <<<'p sp 20000 0'
