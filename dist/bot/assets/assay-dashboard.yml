name: Assay dashboard

on:
  schedule:
    - cron: "17 5 * * *"
  workflow_dispatch:

permissions: {}

concurrency: assay-dashboard

jobs:
  # Runs the tests to measure coverage and flakiness, so its token can only read.
  audit:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      # Set up the toolchain and install the dependencies here, as your CI does.
      - id: assay
        uses: YOUR_ORG/assay@main
        with:
          command: audit --run
          fail-on: never
      - if: always() && steps.assay.outputs.report
        uses: actions/upload-artifact@v4
        with:
          name: assay-report
          path: ${{ steps.assay.outputs.report }}
          overwrite: true

  # Rewrites the issue, and never runs the repository's code.
  dashboard:
    needs: audit
    if: ${{ !cancelled() && (github.event_name == 'schedule' || github.ref_name == github.event.repository.default_branch) }}
    runs-on: ubuntu-latest
    timeout-minutes: 15
    permissions:
      actions: read
      contents: read
      issues: write
      pull-requests: read
    steps:
      - uses: YOUR_ORG/assay@main
        with:
          command: dashboard
