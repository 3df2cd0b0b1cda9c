#!/usr/bin/env bash
# Checks the ratatui adapter. Run it from the repository root.
set -euo pipefail

cache=${SCROLLPROOF_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/scrollproof}
manifest=adapters/ratatui/Cargo.toml

cargo fmt --version >/dev/null 2>&1 || rustup component add rustfmt
cargo clippy --version >/dev/null 2>&1 || rustup component add clippy

cargo fmt --manifest-path "$manifest" --check
cargo clippy --quiet --locked --manifest-path "$manifest" --target-dir "$cache/ratatui-lint" -- -D warnings
echo 'ratatui adapter: rustfmt and clippy are content'
