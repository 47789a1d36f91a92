# Validates and reviews each pull request, and publishes the default branch. README.md has the set-up.
name: Library

on:
  pull_request:
  push:
    branches-ignore: [published]
  workflow_dispatch:

env:
  # Where appfeed comes from, unless a variable or a secret named APPFEED_SOURCE says otherwise.
  DEFAULT_APPFEED_SOURCE: "@source@"

permissions:
  contents: read

# One publication at a time.
concurrency:
  group: library-${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

defaults:
  run:
    shell: bash

jobs:
  # appfeed only reads the pull request, and runs nothing of it. On a fork's, the token cannot write.
  review:
    if: github.event_name == 'pull_request'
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
          cache: maven
      - uses: actions/cache@v5
        with:
          path: ~/.cache/appfeed/charts
          key: charts-${{ hashFiles('**/Chart.yaml', '**/Chart.lock', '**/requirements.*') }}
          restore-keys: charts-
      - name: Install appfeed
        env:
          APPFEED_SOURCE: ${{ secrets.APPFEED_SOURCE || vars.APPFEED_SOURCE || env.DEFAULT_APPFEED_SOURCE }}
        run: |
          @install@
          echo "$tool/bin" >> "$GITHUB_PATH"
          # setup-java expects a folder to cache, even if nothing was built.
          mkdir -p ~/.m2/repository
      # HEAD is a trial merge, whose first parent is the base.
      - name: Validate
        run: appfeed validate --fetch --since HEAD^1 --format github
      - name: Review
        if: ${{ !cancelled() }}
        env:
          GITHUB_TOKEN: ${{ github.token }}
        run: |
          appfeed diff --fetch --format html > "$RUNNER_TEMP/review.html" || true
          appfeed diff --fetch --comment
      - uses: actions/upload-artifact@v7
        if: ${{ !cancelled() }}
        with:
          name: review
          path: ${{ runner.temp }}/review.html

  # Pages replaces the whole site, so the branch keeps the old versions.
  publish:
    if: github.ref == format('refs/heads/{0}', github.event.repository.default_branch)
    runs-on: ubuntu-latest
    # Holds the signing key, and admits only the default branch.
    environment: publish
    permissions:
      contents: write
      pages: read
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
          path: ~/.cache/appfeed/charts
          key: charts-${{ hashFiles('**/Chart.yaml', '**/Chart.lock', '**/requirements.*') }}
          restore-keys: charts-
      - name: Install appfeed
        env:
          APPFEED_SOURCE: ${{ secrets.APPFEED_SOURCE || vars.APPFEED_SOURCE || env.DEFAULT_APPFEED_SOURCE }}
        run: |
          @install@
          echo "$tool/bin" >> "$GITHUB_PATH"
          # setup-java expects a folder to cache, even if nothing was built.
          mkdir -p ~/.m2/repository
      - uses: actions/configure-pages@v6
        id: pages
      - name: Publish
        env:
          APPFEED_GIT_TOKEN: ${{ github.token }}
          APPFEED_SIGNING_KEY: ${{ secrets.APPFEED_SIGNING_KEY }}
          BASE_URL: ${{ steps.pages.outputs.base_url }}
        run: |
          appfeed publish --fetch --branch published --push --base-url "$BASE_URL"
          mkdir "$RUNNER_TEMP/public"
          git archive refs/heads/published | tar -x -C "$RUNNER_TEMP/public"
      - uses: actions/upload-pages-artifact@v5
        with:
          path: ${{ runner.temp }}/public

  pages:
    needs: publish
    runs-on: ubuntu-latest
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    permissions:
      pages: write
      id-token: write
    steps:
      - uses: actions/deploy-pages@v5
        id: deployment
