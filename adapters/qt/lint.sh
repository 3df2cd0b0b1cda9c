#!/usr/bin/env bash
# Checks the Qt adapter and the Python templates. Run it from the repository root.
set -euo pipefail
shopt -s nullglob

tools=(ruff==0.17.8 mypy==2.5.0)
requirements=adapters/qt/requirements.txt
settings=adapters/qt/pyproject.toml

cache=${SCROLLPROOF_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/scrollproof}
venv=$cache/qt-lint-$({ echo "${tools[@]}"; cat "$requirements"; } | cksum | cut -d' ' -f1)
if [[ ! -e $venv/.ready ]]; then
  python3 -m venv --clear "$venv"
  # PySide6 brings the types that mypy checks against.
  "$venv/bin/python" -m pip install --quiet --disable-pip-version-check --no-compile \
    "${tools[@]}" --requirement "$requirements"
  touch "$venv/.ready"
fi

check() {
  "$venv/bin/ruff" check --no-cache --config "$settings" --config "src = ['adapters/qt']" "$@"
  "$venv/bin/ruff" format --no-cache --config "$settings" --check "$@"
  "$venv/bin/mypy" --strict --python-version 3.10 --cache-dir "$venv/mypy-cache" "$@"
}

check adapters/qt/*.py
check cli/templates/python/*.py
