"""The transport: one JSON request a line, one reply a line."""

import json
import os
import sys
import traceback
from collections.abc import Callable
from pathlib import Path
from typing import Any

Request = dict[str, Any]
Answer = Callable[[Request], object]


class UnsupportedError(Exception):
    """Textual cannot be asked this."""


def whole(value: object) -> int:
    """A part of a cell is refused, never rounded."""
    if not isinstance(value, int | float):
        raise TypeError(f"{value!r} is not a number")
    if value != int(value):
        raise UnsupportedError(f"a terminal has no {value} cells")
    return int(value)


def serve(answer: Answer) -> None:
    # Whatever the library prints goes to standard error, and not among the replies.
    replies = os.fdopen(os.dup(1), "w")
    os.dup2(2, 1)
    for line in sys.stdin.buffer:
        print(json.dumps(_reply(line, answer)), file=replies, flush=True)


def _reply(line: bytes, answer: Answer) -> dict[str, object]:
    request_id = None
    try:
        request = json.loads(line)
        request_id = request["id"]
        return {"id": request_id, "value": answer(request)}
    except UnsupportedError as refusal:
        return {"id": request_id, "unsupported": str(refusal)}
    except Exception as error:
        traceback.print_exc(file=sys.__stderr__)
        if _came_from_textual(error):
            return {"id": request_id, "threw": type(error).__name__, "message": str(error)}
        return {"id": request_id, "error": f"{type(error).__name__}: {error}"}


def _came_from_textual(error: Exception) -> bool:
    """Whether Textual, and not the adapter, is the last of the two in the traceback."""
    for frame in reversed(traceback.extract_tb(error.__traceback__)):
        file = Path(frame.filename)
        if file.parent == Path(__file__).parent:
            return False
        if "site-packages" in file.parts:
            return True
    return False
