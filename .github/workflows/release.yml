# Builds the NuGet packages, the native executables and the wheels for a tag such as v0.2.0, and drafts a release with them.
name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  packages:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          global-json-file: global.json
      - name: Check that the tag names the version
        run: test "$GITHUB_REF_NAME" = "v$(dotnet msbuild src/ColorGen.Tool -getProperty:Version)"
      - run: dotnet pack ColorGen.sln -c Release -o artifacts/release
      - uses: actions/upload-artifact@v4
        with:
          name: packages
          path: artifacts/release

  executables:
    strategy:
      matrix:
        # An executable needs a C library as new as the one that it was built with, so Linux is not the latest.
        include:
          - { os: ubuntu-22.04, name: linux-x64 }
          - { os: ubuntu-22.04-arm, name: linux-arm64 }
          - { os: macos-latest, name: macos-arm64 }
          - { os: windows-latest, name: windows-x64 }
    runs-on: ${{ matrix.os }}
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          global-json-file: global.json
      - uses: actions/setup-python@v5
        with:
          python-version: "3.12"
      - run: dotnet publish src/ColorGen.Tool -p:Native=true -o artifacts/native
      - run: artifacts/native/colorgen matrix gggg
      - run: python -m pip wheel --no-deps --wheel-dir artifacts/release .
      - run: tar -czf "artifacts/release/colorgen-$GITHUB_REF_NAME-${{ matrix.name }}.tar.gz" -C artifacts/native .
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.name }}
          path: artifacts/release

  draft:
    needs: [packages, executables]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v4
      - uses: actions/download-artifact@v4
        with:
          path: artifacts/release
          merge-multiple: true
      - run: gh release create "$GITHUB_REF_NAME" --draft --notes-file CHANGELOG.md artifacts/release/*
        env:
          GH_TOKEN: ${{ github.token }}
