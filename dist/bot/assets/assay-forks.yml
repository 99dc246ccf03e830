name: Assay for forks

# A fork's own run has a read-only token. This one can comment, and reads the fork's files without running them.
on:
  workflow_run:
    workflows: [Assay]
    types: [completed]

permissions: {}

jobs:
  assay:
    if: >-
      github.event.workflow_run.event == 'pull_request' &&
      github.event.workflow_run.head_repository.full_name != github.repository
    runs-on: ubuntu-latest
    timeout-minutes: 15
    concurrency:
      group: assay-fork-${{ github.event.workflow_run.head_sha }}
    permissions:
      actions: read
      checks: write
      contents: read
      issues: read
      pull-requests: write
    steps:
      - uses: YOUR_ORG/assay@main
