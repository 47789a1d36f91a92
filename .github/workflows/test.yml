# Lints and tests appfeed: for each pull request, and before each publication and release.
name: Test

on:
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
          persist-credentials: false
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - uses: actions/cache@v5
        with:
          path: ~/.cache/appfeed-tools
          key: tools-${{ runner.os }}-${{ hashFiles('.ci/install-tools') }}
      - run: .ci/run
