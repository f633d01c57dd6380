#!/usr/bin/env bash
# Checks the manual against the examples. usage: docs.sh SOURCE_DIRECTORY EXAMPLE_BUILD_DIRECTORY
#   <!-- output: COMMAND --> before a code block: the block is what COMMAND prints.
#   <!-- output if built: PROGRAM -->: the same, for a program that needs a further library.
#   <!-- lines: COMMAND --> before a code block: the block is a part of what COMMAND prints.
#   <!-- source: FILE --> before a code block: the block stands in FILE, indentation aside.
# It also checks that each link leads to a file, and to a heading in it.
set -euo pipefail
cd "$1"
PATH=$2:$2/apsp:$PATH

checked=0
while IFS=: read -r page line marker; do
    [[ $marker =~ ^'<!-- '(output|'output if built'|lines|source)': '(.*)' -->'$ ]]
    shown=$(tail -n +$((line + 2)) "$page" | sed -n '/^```/,$!p')
    if [[ ${BASH_REMATCH[1]} == *built && ! -e $2/${BASH_REMATCH[2]} ]]; then
        echo "${BASH_REMATCH[2]} is not built, so its output is not checked"
        continue
    elif [[ ${BASH_REMATCH[1]} == output* ]]; then
        # shellcheck disable=SC2086 # The command is split into its words on purpose.
        diff <(echo "$shown") <(${BASH_REMATCH[2]} 2>/dev/null)
    elif [[ ${BASH_REMATCH[1]} == lines ]]; then
        [[ $'\n'$(${BASH_REMATCH[2]})$'\n' == *$'\n'"$shown"$'\n'* ]]
    else
        [[ $(tr -d ' \n' <"${BASH_REMATCH[2]}") == *"$(tr -d ' \n' <<<"$shown")"* ]]
    fi || {
        echo "$page:$line does not match $marker"
        exit 1
    }
    checked=$((checked + 1))
done < <(grep -nE '^<!-- (output|output if built|lines|source):' README.md doc/*.md)

# The names by which links reach the headings of a page.
anchors() {
    sed -n 's/^#\+ //p' "$1" | LC_ALL=C.UTF-8 sed 's/[^[:alnum:] _-]//g; s/ /-/g; s/.*/\L&/'
}

while IFS=: read -r page link; do
    file=${link%%#*}
    file=$(dirname "$page")/${file:-$(basename "$page")}
    [[ -e $file && ($link != *'#'* || $'\n'$(anchors "$file")$'\n' == *$'\n'"${link#*#}"$'\n'*) ]] || {
        echo "$page has a broken link to $link"
        exit 1
    }
done < <(grep -oP '\[[^][]*[^][ &]\]\(\K(?!https:)[^() ]+(?=\))' README.md doc/*.md)
echo "$checked blocks match"
((checked > 0))
