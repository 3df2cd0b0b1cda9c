#!/usr/bin/env bash
# Prints what each given version of egui does, from 0.26 to 0.33: bash run.sh 0.27.2 0.28.1
set -euo pipefail

cache=${SCROLLPROOF_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/scrollproof}
here=$(dirname "$0")
copy=$(mktemp -d)
trap 'rm -rf "$copy"' EXIT
cp -r "$here/src" "$copy"

for version in "$@"; do
  echo "== egui $version"
  sed -E "s/\"=[0-9.]+\"/\"=$version\"/" "$here/Cargo.toml" >"$copy/Cargo.toml"
  cargo run --quiet --manifest-path "$copy/Cargo.toml" --target-dir "$cache/egui-target"
done
