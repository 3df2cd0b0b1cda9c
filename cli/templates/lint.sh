#!/usr/bin/env bash
# Lints the Go, Rust and Java starters. adapters/qt/lint.sh does the Python one, and oxlint the rest.
set -euo pipefail
cd "$(dirname "$0")"

# A copy, so that no lock file or build is left among the templates.
copy=$(mktemp -d)
trap 'rm -rf "$copy"' EXIT
cp -r go rust java ../../adapters/java/checkstyle.xml "$copy"
cache=${SCROLLPROOF_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/scrollproof}

gofmt -d go | (! grep .)
go vet -C "$copy/go" .

cargo fmt --version >/dev/null 2>&1 || rustup component add rustfmt
cargo clippy --version >/dev/null 2>&1 || rustup component add clippy
cargo fmt --manifest-path "$copy/rust/Cargo.toml" --check
cargo clippy --quiet --all-targets --manifest-path "$copy/rust/Cargo.toml" \
  --target-dir "$cache/ratatui-lint" -- -D warnings

# The Java adapter's rules, but for the length of a file: the plumbing is one file, with its JSON.
sed -i 's/"max" value="200"/"max" value="320"/' "$copy/checkstyle.xml"
cp ../../adapters/java/pom.xml "$copy"
mv "$copy/java" "$copy/src"
MAVEN_OPTS=-XX:TieredStopAtLevel=1 mvn --batch-mode --quiet -f "$copy/pom.xml" checkstyle:check
javac --release 8 -Xlint:all,-options -Werror -d "$copy/classes" java/{Adapter,Protocol,ToyView}.java
echo 'starters: go vet, clippy and checkstyle are content'
