- id: assay
  name: Assay reviews the staged tests
  entry: dist/cli.js review --staged --no-model
  language: script
  pass_filenames: false
  always_run: true
  stages: [pre-commit]
