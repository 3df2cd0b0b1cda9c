#!/usr/bin/env bash
# Checks the Fyne adapter, and the format of Fyne's reproductions. Run it from the repository root.
set -euo pipefail

unformatted=$(gofmt -l adapters/fyne bench/history/reproduce/fyne)
if [[ -n $unformatted ]]; then
  echo "gofmt would change: $unformatted" >&2
  exit 1
fi
cd adapters/fyne
go vet .
go vet ../../bench/history/reproduce/fyne/main.go
echo 'Fyne adapter: gofmt and go vet are content'
