name: Assay QA
description: Reviews the tests in a pull request, explains failed CI, and proves that tests can fail.
branding:
  icon: check-circle
  color: green

inputs:
  github-token:
    description: The token that reads the repository and posts the results.
    default: ${{ github.token }}
  anthropic-api-key:
    description: Adds Claude's review. Everything else works without it.
  command:
    description: >-
      A command to run in this job, with its flags, such as `prove` or `review --all`. Unset, the event decides: a pull
      request is reviewed, and a `/qa` comment is answered. `dashboard` updates the dashboard issue. `monitor-checks`
      checks a deployed product, and `monitor` keeps the issues for what that found.
  fail-on:
    description: The verdict that fails the step and the check, `block`, `warn` or `never`. Unset, the config decides.
  request:
    description: For the read-only job of the Assay workflow, the `request` that the workflow was started with.
  heartbeat-url:
    description: For `monitor`, a URL to ping each time that every check ran to its end.

outputs:
  verdict:
    description: "`pass`, `warn`, `block` or `incomplete`. Empty when the event led to no report."
  report:
    description: The path of the report, as JSON.
  screenshots:
    description: The folder of the screenshots and the site map that `explore` made. Empty when there are none.
  cost-usd:
    description: What the calls to the model cost, in US dollars.

runs:
  using: node24
  main: dist/action.js
