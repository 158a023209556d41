- id: precedent
  name: Precedent review
  description: Reviews the staged changes, and stops the commit on an error or an incomplete review.
  entry: dist/cli.js review --staged
  args: [--fail-on, error]
  # The bundle needs no install, only Node 20 or later on PATH.
  language: script
  pass_filenames: false
  # No `stages`: pre-commit before 3.2 refuses the name "pre-commit", and later ones deprecate "commit".
