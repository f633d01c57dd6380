#!/usr/bin/env bash
# Checks the manual against the examples. usage: docs.sh SOURCE_DIRECTORY EXAMPLE_BUILD_DIRECTORY
#   <!-- output: COMMAND --> before a code block: the block is what COMMAND prints.
#   <!-- source: FILE --> before a code block: the block stands in FILE, indentation aside.
set -euo pipefail
cd "$1"
PATH=$2:$2/apsp:$PATH

checked=0
while IFS=: read -r page line marker; do
    [[ $marker =~ ^'<!-- '(output|source)': '(.*)' -->'$ ]]
    shown=$(tail -n +$((line + 2)) "$page" | sed -n '/^```/,$!p')
    if [[ ${BASH_REMATCH[1]} == output ]]; then
        # shellcheck disable=SC2086 # The command is split into its words on purpose.
        diff <(echo "$shown") <(${BASH_REMATCH[2]} 2>/dev/null)
    else
        [[ $(tr -d ' \n' <"${BASH_REMATCH[2]}") == *"$(tr -d ' \n' <<<"$shown")"* ]]
    fi || {
        echo "$page:$line does not match $marker"
        exit 1
    }
    checked=$((checked + 1))
done < <(grep -nE '^<!-- (output|source):' README.md doc/*.md)
echo "$checked blocks match"
((checked > 0))
