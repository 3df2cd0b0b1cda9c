#!/usr/bin/env bash
# Checks the egui adapter, and the format of egui's reproductions. Run it from the repository root.
set -euo pipefail

cache=${SCROLLPROOF_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/scrollproof}
manifest=adapters/egui/Cargo.toml

cargo fmt --version >/dev/null 2>&1 || rustup component add rustfmt
cargo clippy --version >/dev/null 2>&1 || rustup component add clippy

cargo fmt --manifest-path "$manifest" --check
cargo fmt --manifest-path bench/history/reproduce/egui/Cargo.toml --check
# Clippy as part of a build, where the subject is built too, so that egui is compiled only once.
RUSTC_WORKSPACE_WRAPPER=clippy-driver CLIPPY_ARGS=-Dwarnings \
  cargo build --quiet --locked --manifest-path "$manifest" --target-dir "$cache/egui-target"
echo 'egui adapter: rustfmt and clippy are content'
