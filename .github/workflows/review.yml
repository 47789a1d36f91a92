# Shows what a pull request changes in the sample library. docs/ci.md has the set-up.
name: Review

on:
  pull_request:

permissions:
  contents: read

concurrency:
  group: review-${{ github.ref }}
  cancel-in-progress: true

defaults:
  run:
    shell: bash

jobs:
  review:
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
      # HEAD is a trial merge, whose first parent is the base.
      - name: Validate
        run: bin/appfeed validate --since HEAD^1 --format github
      - name: Review
        if: ${{ !cancelled() }}
        run: |
          bin/appfeed diff --format html > "$RUNNER_TEMP/review.html" || true
          bin/appfeed diff
      - uses: actions/upload-artifact@v7
        if: ${{ !cancelled() }}
        with:
          name: review
          path: ${{ runner.temp }}/review.html

  # This job's token can write, so it runs nothing of the pull request's: appfeed is built from the default branch,
  # and without the cache, which a pull request can write to.
  comment:
    runs-on: ubuntu-latest
    permissions:
      contents: read
      pull-requests: write
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
          persist-credentials: false
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 17
      - name: Build appfeed from the default branch
        env:
          DEFAULT_BRANCH: ${{ github.event.repository.default_branch }}
        run: |
          mkdir "$RUNNER_TEMP/trusted"
          git archive "refs/remotes/origin/$DEFAULT_BRANCH" | tar -x -C "$RUNNER_TEMP/trusted"
          "$RUNNER_TEMP/trusted/bin/appfeed" --version
      - name: Comment
        # The job above gives the verdict.
        continue-on-error: true
        env:
          GITHUB_TOKEN: ${{ github.token }}
        run: |
          "$RUNNER_TEMP/trusted/bin/appfeed" diff --comment
