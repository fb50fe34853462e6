name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-24.04
    timeout-minutes: 45
    env:
      CHROMIUM: /usr/bin/google-chrome
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          # The last one builds. The tests start Neo4j 2026 on the other.
          java-version: |
            21
            17
          cache: maven
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - run: .ci/run --strict
