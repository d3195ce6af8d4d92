#!/usr/bin/env bash
# Installs the committed code from a packed tarball and from a git URL, locally and globally, and scans every language.
# It needs the npm registry, which is why it is not among the tests.
set -euo pipefail
repository=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

git clone --quiet "$repository" "$scratch/clone"
cd "$scratch/clone"
npm ci --no-audit --no-fund
npx dyetrace scan examples/shop --fail-on none --quiet >/dev/null
npm pack --silent --pack-destination "$scratch"

for source in "$scratch"/dyetrace-*.tgz "git+file://$scratch/clone"; do
  cd "$(mktemp -d "$scratch/project-XXXX")"
  echo '{}' >package.json
  npm install --no-audit --no-fund "$source"
  cp -r "$scratch/clone/test/fixtures/install" samples
  npx dyetrace test samples
  echo 'import { scan } from "dyetrace"; export const files: number = (await scan()).summary.files;' >typed.mts
  "$scratch/clone/node_modules/.bin/tsc" --noEmit --strict --module nodenext typed.mts
done

# The README installs the tarball so, and pre-commit the git URL. Without --install-links, npm links to a deleted clone.
for source in "$scratch"/dyetrace-*.tgz "git+file://$scratch/clone"; do
  prefix=$(mktemp -d "$scratch/global-XXXX")
  npm_config_prefix=$prefix npm install --global --install-links --no-audit --no-fund "$source"
  "$prefix/bin/dyetrace" test samples
done
