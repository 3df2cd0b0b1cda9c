#!/usr/bin/env bash
# Checks the bubbles adapter, and the layout of its reproductions.
set -euo pipefail
cd "$(dirname "$0")"

unformatted=$(gofmt -l . _v1 ../../bench/history/reproduce/bubbles)
[[ -z $unformatted ]] || { echo "gofmt would change: $unformatted"; exit 1; }
go vet .
echo 'bubbles adapter: gofmt and go vet are content'
