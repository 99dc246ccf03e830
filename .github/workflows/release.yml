name: Release

# Pushing the tag v1.2.3 makes a GitHub release that holds the package, and moves the tag v1 for the Action's users.
on:
  push:
    tags: ["v[0-9]+.[0-9]+.[0-9]+"]

permissions: {}

concurrency:
  group: release

jobs:
  test:
    uses: ./.github/workflows/ci.yml
    permissions:
      contents: read

  # It installs nothing, so no dependency's code runs beside the token that writes.
  release:
    needs: test
    runs-on: ubuntu-latest
    timeout-minutes: 10
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      - name: Check that the tag, the package and the bundle have one version
        run: |
          test "v$(node --print 'require("./package.json").version')" = "$GITHUB_REF_NAME"
          test "v$(node dist/cli.js --version)" = "$GITHUB_REF_NAME"
      - run: npm pack --ignore-scripts
      - run: gh release create "$GITHUB_REF_NAME" assay-bot-*.tgz --verify-tag --generate-notes
        env:
          GH_TOKEN: ${{ github.token }}
      - name: Move the major version's tag to its highest release
        run: |
          major=${GITHUB_REF_NAME%%.*}
          highest=$(git tag --list "$major.*" --sort=version:refname | grep -v -- - | tail -n 1)
          git tag --force "$major" "$highest^{commit}"
          git push --force origin "refs/tags/$major"
