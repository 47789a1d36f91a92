# Adds the sample library to the branch `published`, and deploys that branch to Pages. docs/ci.md has the set-up.
name: Publish

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read

# Around the tests too, so that an older commit cannot overtake a newer one.
concurrency:
  group: publish
  cancel-in-progress: false

defaults:
  run:
    shell: bash

jobs:
  test:
    uses: ./.github/workflows/test.yml

  publish:
    needs: test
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
      - name: Build appfeed
        run: bin/appfeed --version
      - uses: actions/configure-pages@v6
        id: pages
      - name: Publish
        env:
          APPFEED_GIT_TOKEN: ${{ github.token }}
          APPFEED_SIGNING_KEY: ${{ secrets.APPFEED_SIGNING_KEY }}
          BASE_URL: ${{ steps.pages.outputs.base_url }}
        run: |
          bin/appfeed publish --branch published --push --base-url "$BASE_URL"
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
