#!/usr/bin/env bash
# The examples build and run outside the checkout, against a prefix that was moved after installing.
# Usage: installed.sh find_package|pkg_config CMAKE BUILD_DIR EXAMPLES_DIR LIBDIR VERSION
set -euo pipefail
way=$1 cmake=$2 build=$3 examples=$4 libdir=$5 version=$6

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
"$cmake" --install "$build" --prefix "$scratch/first"
mv first prefix
cp -r "$examples" source

with_find_package() {
    "$cmake" -S source -B build -DCMAKE_PREFIX_PATH="$scratch/prefix"
    "$cmake" --build build
    build/minimal
    build/scan_loop
}

with_pkg_config() {
    local flags
    export PKG_CONFIG_LIBDIR=$scratch/prefix/$libdir/pkgconfig
    pkg-config --exact-version="$version" fasttiling
    read -ra flags <<<"$(pkg-config --cflags --libs fasttiling)"
    "${CC:-cc}" -std=c99 source/minimal.c "${flags[@]}" -o minimal
    LD_LIBRARY_PATH=$(pkg-config --variable=libdir fasttiling) ./minimal
}

"with_$way"
