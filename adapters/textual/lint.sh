#!/usr/bin/env bash
# Checks the Textual adapter and its reproductions. Run it from the repository root.
set -euo pipefail

tools=(ruff==0.17.8 mypy==2.5.0)
requirements=adapters/textual/requirements.txt
settings=adapters/qt/pyproject.toml

cache=${SCROLLPROOF_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/scrollproof}
venv=$cache/textual-lint-$({ echo "${tools[@]}"; cat "$requirements"; } | cksum | cut -d' ' -f1)
if [[ ! -e $venv/.ready ]]; then
  python3 -m venv --clear "$venv"
  "$venv/bin/python" -m pip install --quiet --disable-pip-version-check --no-compile \
    "${tools[@]}" --requirement "$requirements"
  touch "$venv/.ready"
fi

for folder in adapters/textual bench/history/reproduce/textual; do
  "$venv/bin/ruff" check --no-cache --config "$settings" --config "src = ['$folder']" "$folder"
  "$venv/bin/ruff" format --no-cache --config "$settings" --check "$folder"
  "$venv/bin/mypy" --strict --python-version 3.10 --cache-dir "$venv/mypy-cache" "$folder"/*.py
done
