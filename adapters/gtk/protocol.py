"""The transport: one JSON request a line, one reply a line."""

import json
import sys
import traceback
from collections.abc import Callable
from typing import Any

Request = dict[str, Any]
Answer = Callable[[Request], object]


class UnsupportedError(Exception):
    """GTK cannot be asked this."""


def whole(value: object) -> int:
    """A number that GTK's int cannot hold is refused, never rounded or clamped."""
    if not isinstance(value, int | float):
        raise TypeError(f"{value!r} is not a number")
    if value != int(value) or not -(2**31) <= value < 2**31:
        raise UnsupportedError(f"GTK's int cannot hold {value}")
    return int(value)


def serve(answer: Answer) -> None:
    # PyGObject only reports an exception in an event handler, and goes on as if nothing happened.
    swallowed: list[BaseException] = []
    sys.excepthook = lambda _kind, error, _trace: swallowed.append(error)
    try:
        for line in sys.stdin.buffer:
            print(json.dumps(_reply(line, answer, swallowed)), flush=True)
    finally:
        sys.excepthook = sys.__excepthook__


def _reply(line: bytes, answer: Answer, swallowed: list[BaseException]) -> dict[str, object]:
    request_id = None
    try:
        request = json.loads(line)
        request_id = request["id"]
        value = answer(request)
        if swallowed:
            raise swallowed[0]
    except UnsupportedError as refusal:
        return {"id": request_id, "unsupported": str(refusal)}
    except Exception as error:
        # GTK throws nothing, so every exception is the adapter's and none becomes "threw".
        swallowed.clear()
        traceback.print_exc()
        return {"id": request_id, "error": f"{type(error).__name__}: {error}"}
    return {"id": request_id, "value": value}
