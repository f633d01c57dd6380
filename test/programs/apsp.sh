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

expect 1 'No such file' missing.gr
expect 1 "no vertex is named 'z'" negative.txt --from a --to z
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
