#!/usr/bin/env bash
# Checks the GTK adapter. Run it from the repository root.
set -euo pipefail

tools=(ruff==0.17.8 mypy==2.5.0)
settings=adapters/gtk/pyproject.toml

cache=${SCROLLPROOF_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/scrollproof}
venv=$cache/gtk-lint-$(echo "${tools[@]}" | cksum | cut -d' ' -f1)
if [[ ! -e $venv/.ready ]]; then
  python3 -m venv --clear "$venv"
  "$venv/bin/python" -m pip install --quiet --disable-pip-version-check --no-compile "${tools[@]}"
  touch "$venv/.ready"
fi

"$venv/bin/ruff" check --no-cache adapters/gtk
"$venv/bin/ruff" format --no-cache --check adapters/gtk/*.py
"$venv/bin/mypy" --config-file "$settings" --cache-dir "$venv/mypy-cache" adapters/gtk/*.py
cc -fsyntax-only -Wall -Wextra -Werror adapters/gtk/clock.c
