name: Assay monitor

# Runs the config's `monitor.checks` against the deployed product.
on:
  schedule:
    - cron: "23 * * * *"
  workflow_dispatch:

permissions: {}

concurrency: assay-monitor

jobs:
  # May run the repository's tests, so its token can only read.
  check:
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
          command: monitor-checks
        env:
          ASSAY_API_TOKEN: ${{ secrets.ASSAY_API_TOKEN }}
          ASSAY_API_KEY: ${{ secrets.ASSAY_API_KEY }}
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

  # Keeps the issues, and never runs the repository's code. It also says so when the job above broke or timed out.
  monitor:
    needs: check
    if: ${{ !cancelled() && (github.event_name == 'schedule' || github.ref_name == github.event.repository.default_branch) }}
    runs-on: ubuntu-latest
    timeout-minutes: 15
    permissions:
      actions: read
      contents: read
      issues: write
    steps:
      - uses: YOUR_ORG/assay@main
        with:
          command: monitor
          heartbeat-url: ${{ secrets.ASSAY_HEARTBEAT_URL }}
