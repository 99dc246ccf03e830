# The GitHub App's manifest. GitHub reads it once, at registration; later changes are made in the App's settings.
# `assay serve` registers from this file, and sets `url` and the webhook address to those of your server.
name: Assay
description: Reviews the tests in a pull request, explains failed CI, and proves that tests can fail.
url: https://example.com
public: false

default_events:
  - pull_request
  - pull_request_review_comment
  - issues
  - issue_comment
  - check_run
  - workflow_run

default_permissions:
  # Read logs and artifacts, rerun failed jobs, start the repository's Assay workflow.
  actions: write
  checks: write
  # Fetch the code, resolve review threads, push `qa/` branches.
  contents: write
  # GitHub sends the comments on a pull request only to an App with this permission.
  issues: write
  metadata: read
  pull_requests: write
