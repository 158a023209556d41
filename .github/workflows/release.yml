name: Release

on: workflow_dispatch

permissions:
  contents: read

concurrency: release

jobs:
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
      - name: Tag the version in package.json, and move its major tag
        env:
          GH_TOKEN: ${{ github.token }}
        run: |
          tag="v$(node --print 'require("./package.json").version')"
          tarball="$(npm pack --silent)"
          # A version's tag is never moved: this fails when it exists.
          git tag "$tag"
          git push origin "refs/tags/$tag"
          gh release create "$tag" "$tarball" --verify-tag --generate-notes
          git push --force origin "HEAD:refs/tags/${tag%%.*}"
