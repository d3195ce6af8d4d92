#!/usr/bin/env bash
# Installs the committed code from a packed tarball and from a git URL, and scans every language with each.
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
