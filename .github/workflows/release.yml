name: Release

on: workflow_dispatch

permissions:
  contents: read

concurrency: release

jobs:
  # Among other things, this stops a release whose dist/ is stale.
  check:
    if: github.ref == 'refs/heads/main'
    uses: ./.github/workflows/ci.yml

  release:
    needs: check
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v6
      - run: scripts/release.sh
        env:
          GH_TOKEN: ${{ github.token }}
