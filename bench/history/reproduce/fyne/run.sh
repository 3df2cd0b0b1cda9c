#!/usr/bin/env bash
# Prints what each given version of Fyne does: bash run.sh v2.0.3 v2.0.4
set -euo pipefail

here=$(cd "$(dirname "$0")" && pwd)
copy=$(mktemp -d)
trap 'rm -rf "$copy"' EXIT
cd "$copy"

for version in "$@"; do
  echo "== Fyne $version"
  # With the adapter's pins of what Fyne needs, both use one build of it.
  cp "$here/main.go" "$here"/../../../../adapters/fyne/go.{mod,sum} .
  go mod edit -require="fyne.io/fyne/v2@$version"
  go run -mod=mod .
done
