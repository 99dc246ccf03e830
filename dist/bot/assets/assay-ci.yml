name: Assay for CI

# Explains a failed run from its logs, and runs none of the repository's code.
on:
  workflow_run:
    # The names of your CI workflows.
    workflows: [CI]
    types: [completed]

permissions: {}

jobs:
  assay:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    concurrency:
      group: assay-ci-${{ github.event.workflow_run.head_sha }}
    permissions:
      actions: write
      checks: write
      contents: read
      issues: write
      pull-requests: write
    steps:
      - uses: YOUR_ORG/assay@main
