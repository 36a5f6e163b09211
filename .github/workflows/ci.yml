name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

env:
  DOTNET_CLI_TELEMETRY_OPTOUT: 1
  DOTNET_NOLOGO: 1

jobs:
  linux:
    runs-on: ubuntu-24.04
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          global-json-file: global.json
      - run: .ci/run
      - uses: actions/upload-artifact@v4
        with:
          name: plan-hashes
          path: artifacts/cmake/plan_hashes.txt
          if-no-files-found: error

  windows:
    needs: linux
    runs-on: windows-2022
    timeout-minutes: 45
    # Unlike PowerShell, bash ends a step at the first command that fails.
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          global-json-file: global.json
      - uses: actions/download-artifact@v4
        with:
          name: plan-hashes
          path: artifacts/linux

      - name: The C library, with Microsoft's tools
        run: dotnet publish src/FastTiling.Native -c Release -r win-x64 -o artifacts/native

      - name: The C tests, and Linux's plans
        run: |
          cmake -S native -B artifacts/cmake -DFASTTILING_REFERENCE_HASHES="$(pwd -W)/artifacts/linux/plan_hashes.txt"
          cmake --build artifacts/cmake --config Release --parallel
          ctest --test-dir artifacts/cmake -C Release --output-on-failure --no-tests=error

      - name: The examples, against the installed package
        run: |
          cmake --install artifacts/cmake --config Release --prefix artifacts/prefix
          cmake -S native/examples -B artifacts/examples -DCMAKE_PREFIX_PATH="$(pwd -W)/artifacts/prefix"
          cmake --build artifacts/examples --config Release
          artifacts/examples/Release/minimal.exe
          artifacts/examples/Release/scan_loop.exe

      - name: The .NET tests
        run: dotnet test -c Release
        env:
          FASTTILING_LIBRARY: ${{ github.workspace }}\artifacts\native\fasttiling.dll

      - name: The native command
        run: |
          dotnet publish src/FastTiling.Cli -c Release -r win-x64 -o artifacts/cli
          artifacts/cli/fasttiling.exe cover samples/smear.png --tile 41 -o artifacts/plan.json --plot artifacts/plan.png
          artifacts/cli/fasttiling.exe verify samples/smear.png artifacts/plan.json
