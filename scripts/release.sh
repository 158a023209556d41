#!/usr/bin/env bash
# Releases HEAD under the version in package.json. After a failure, run it again on the same commit.
set -euo pipefail

fail() {
  echo "$1" >&2
  exit 1
}

version=$(node --print 'require("./package.json").version')
built=$(node dist/cli.js --version)
[ "$built" = "$version" ] ||
  fail "package.json says $version, but dist/ says $built. Set src/common/version.ts too, and run \"npm run bundle\"."

tag="v$version"
refs=("HEAD:refs/tags/$tag")
flags=(--verify-tag --generate-notes)
case "$version" in
  *-*) flags+=(--prerelease) ;;
  *) refs+=("+HEAD:refs/tags/${tag%%.*}") ;;
esac

tarball=$(npm pack --silent)
tagged=$(git ls-remote origin "refs/tags/$tag" | cut -f1)
# Only a new version pushes, or repeating an old release would move the major tag back.
if [ -z "$tagged" ]; then
  git push --atomic origin "${refs[@]}"
elif [ "$tagged" != "$(git rev-parse HEAD)" ]; then
  fail "$tag already names another commit, and a version's tag never moves. Raise the version."
fi
gh release create "$tag" "$tarball" "${flags[@]}"
