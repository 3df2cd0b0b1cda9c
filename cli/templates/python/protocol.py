"""Speaks scrollproof's protocol for adapter.py. There is nothing to edit here."""

from __future__ import annotations

import json
import math
import os
import sys
import sysconfig
import traceback
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

UNSUPPORTED = object()
"""The answer to a request that your library has no way to carry out."""

_HERE = Path(__file__).resolve()
_STANDARD_LIBRARY = Path(sysconfig.get_path("stdlib")).resolve()

# Replies keep the real standard output. All other output, a C library's too, goes to the log.
_replies = os.fdopen(os.dup(1), "w", encoding="utf-8")
os.dup2(2, 1)
sys.stdout = sys.stderr
# A library in the project's folder can be imported without being installed.
sys.path.append(os.getcwd())


@dataclass(frozen=True)
class Request:
    """Any request but the handshake. Its other keys are read as in request["kind"]."""

    action: str
    """The method of a call, or else the op."""
    args: list[Any]
    x: float
    """With y, where the pointer is; for a touch, the finger."""
    y: float
    fields: dict[str, Any]

    def __getitem__(self, key: str) -> Any:
        return self.fields[key]

    def __str__(self) -> str:
        rest = {key: value for key, value in self.fields.items() if key not in ("id", "op")}
        return f"{self.action} {json.dumps(self.fields.get('args', rest))}"


def serve(info: Mapping[str, object], perform: Callable[[Request], object]) -> None:
    """Answers requests until the input ends. `perform` gives a value, None or UNSUPPORTED."""
    pointer = (0, 0)
    for line in sys.stdin.buffer:
        fields = json.loads(line)
        op = fields["op"]
        x, y = fields.get("x", pointer[0]), fields.get("y", pointer[1])
        if op in ("move", "reset"):
            pointer = (x, y) if op == "move" else (0, 0)
        request = Request(fields.get("method", op), fields.get("args", []), x, y, fields)
        try:
            value = {"protocol": 1, **info} if op == "hello" else perform(request)
            reply = _encode(request, value)
        except Exception as error:
            traceback.print_exc()
            reply = json.dumps({"id": fields["id"], **_blame(error, request)})
        print(reply, file=_replies, flush=True)


def _encode(request: Request, value: object) -> str:
    if value is UNSUPPORTED:
        return json.dumps({"id": request["id"], "unsupported": f"no {request.action}"})
    reply = {"id": request["id"]} if value is None else {"id": request["id"], "value": value}
    try:
        return json.dumps(reply, allow_nan=False)
    except ValueError:
        return json.dumps(_spell_out(reply))


def _spell_out(value: object) -> object:
    """JSON has no NaN and no infinities; the protocol has them as strings."""
    if isinstance(value, dict):
        return {key: _spell_out(member) for key, member in value.items()}
    if isinstance(value, list | tuple):
        return [_spell_out(member) for member in value]
    return json.dumps(value) if isinstance(value, float) and not math.isfinite(value) else value


def _blame(error: Exception, request: Request) -> dict[str, str]:
    """The deepest frame outside the standard library tells whose fault it is."""
    frames = traceback.extract_tb(error.__traceback__)
    frame = next((each for each in reversed(frames) if not _is_standard(each.filename)), frames[0])
    file = Path(frame.filename).resolve()
    message = f"{error} (in {frame.name} at {file.name}:{frame.lineno}, on {request})"
    if file == _HERE or (file.parent == _HERE.parent and file.name.startswith("adapter")):
        return {"error": f"{type(error).__name__}: {message}"}
    return {"threw": type(error).__name__, "message": message}


def _is_standard(filename: str) -> bool:
    if filename.startswith("<"):
        return True
    file = Path(filename).resolve()
    is_installed = "site-packages" in file.parts or "dist-packages" in file.parts
    return file.is_relative_to(_STANDARD_LIBRARY) and not is_installed
