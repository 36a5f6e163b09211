#!/usr/bin/env bash
# The command succeeds and prints what the file holds. Usage: same_output.sh FILE COMMAND...
set -euo pipefail
expected=$1
shift

[[ -s $expected ]] || { echo "$expected is missing or empty." >&2; exit 1; }
"$@" | diff "$expected" -
