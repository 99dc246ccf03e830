name: Assay

on:
  pull_request:
    types: [opened, synchronize, reopened, ready_for_review]

permissions:
  checks: write
  contents: read
  pull-requests: write

concurrency:
  group: assay-${{ github.ref }}

jobs:
  review:
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      # The pull request's own build reviews it, so a change that breaks the Action shows here.
      - uses: ./
