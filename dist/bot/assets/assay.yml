name: Assay
run-name: ${{ inputs.title }}

on:
  pull_request:
    types: [opened, synchronize, reopened, ready_for_review]
  # For `reproduce: auto`, add `issues: { types: [labeled] }`.
  issue_comment:
    types: [created]
  pull_request_review_comment:
    types: [created]
  # Assay starts the workflow this way when a command has to run the repository's code.
  workflow_dispatch:
    inputs:
      title: { description: Set by Assay, required: true }
      commit: { description: Set by Assay, required: true }
      request: { description: Set by Assay, required: true }

permissions: {}

jobs:
  # Runs the repository's code, so its token can only read.
  run:
    if: github.event_name == 'workflow_dispatch'
    runs-on: ubuntu-latest
    timeout-minutes: 45
    permissions:
      actions: read
      checks: read
      contents: read
      deployments: read
      issues: read
      pull-requests: read
    steps:
      - uses: actions/checkout@v7
        with:
          ref: ${{ inputs.commit }}
          persist-credentials: false
      - name: Install the sandbox for code that the model writes
        run: |
          sudo apt-get install -y bubblewrap
          sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
      # Set up the toolchain and install the dependencies here, as your CI does.
      - id: assay
        uses: YOUR_ORG/assay@main
        with:
          request: ${{ inputs.request }}
          anthropic-api-key: ${{ secrets.ANTHROPIC_API_KEY }}
      - if: always() && steps.assay.outputs.report
        uses: actions/upload-artifact@v4
        with:
          name: assay-report
          path: ${{ steps.assay.outputs.report }}
          overwrite: true
      - if: always() && steps.assay.outputs.screenshots
        uses: actions/upload-artifact@v4
        with:
          name: assay-screenshots
          path: ${{ steps.assay.outputs.screenshots }}
          overwrite: true

  # Reviews, answers and publishes, and never runs the repository's code.
  assay:
    needs: run
    if: always() && (!github.event.comment || contains(github.event.comment.body, '/qa'))
    runs-on: ubuntu-latest
    timeout-minutes: 15
    concurrency:
      group: assay-${{ github.event_name == 'pull_request' && github.ref || github.run_id }}
    permissions:
      actions: write
      checks: write
      contents: write
      issues: write
      pull-requests: write
    steps:
      - uses: YOUR_ORG/assay@main
        with:
          anthropic-api-key: ${{ secrets.ANTHROPIC_API_KEY }}
