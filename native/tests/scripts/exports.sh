#!/usr/bin/env bash
# The library exports the header's functions and nothing else. Usage: exports.sh NM LIBRARY HEADER
set -euo pipefail
nm=$1 library=$2 header=$3

declared=$(grep -oP '^(?!static|typedef)\w[\w ]*[ *]\Kft_\w+(?=\()' "$header" | sort)
# Symbols of type A are the names of symbol versions.
exported=$("$nm" --dynamic --defined-only "$library" | awk '$2 != "A" { sub(/@.*/, "", $3); print $3 }' | sort)
diff --unified --label declared --label exported <(echo "$declared") <(echo "$exported")
