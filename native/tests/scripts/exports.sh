#!/usr/bin/env bash
# A library exports the header's functions and nothing else, or a program imports them all.
# Usage: exports.sh NM BINARY HEADER exports|imports, or exports.sh OBJDUMP DLL HEADER dll_exports
set -euo pipefail
tool=$1 binary=$2 header=$3 side=$4

# Symbols of type A are the names of symbol versions.
exports() { "$tool" --dynamic --defined-only "$binary" | awk '$2 != "A" { sub(/@.*/, "", $3); print $3 }'; }
imports() { "$tool" --dynamic --undefined-only "$binary" | grep -oP ' \Kft_\w+'; }
dll_exports() { "$tool" --private-headers "$binary" | sed -n '/Name Pointer. Table/,/^$/s/^\t\[.*\] //p'; }

declared=$(grep -oP '^(?!static|typedef)\w[\w ]*[ *]\Kft_\w+(?=\()' "$header" | sort)
found=$("$side" | sort)
diff --unified --label declared --label "$side" <(echo "$declared") <(echo "$found")
