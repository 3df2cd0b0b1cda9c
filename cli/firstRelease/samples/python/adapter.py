"""A scrollproof adapter: it passes requests to your library and reads values back.

Keep scroll logic out of it, or the verdict will be about this file.
Standard output is for replies only; log to standard error.
"""

from __future__ import annotations

import json
import sys
import traceback
from typing import Any

from toy_view import BAR_WIDTH, MIN_THUMB, ToyView

# Declare only what your library does. What needs more is reported as unsupported.
INFO = {
    "protocol": 1,
    "name": "my-toolkit",
    "version": "0.0.0",
    "kinds": ["view"],
    "capabilities": [
        "vertical",
        "clamping",
        "proportional",
        "pointer",
        "wheel",
        "wheel-fractions",
    ],
    "metrics": {"unit": "pixel", "tolerance": 1, "minThumb": MIN_THUMB},
}


class Adapter:
    def __init__(self) -> None:
        self.view = ToyView()
        self.pointer = (0.0, 0.0)

    def state(self) -> dict[str, Any]:
        """Rectangles are [x, y, width, height]. The track has no arrows."""
        view = self.view
        bar_width = min(BAR_WIDTH, view.width)
        bar_x = view.width - bar_width
        return {
            "offset": [0, view.offset],
            "maxOffset": [0, view.max_offset],
            "viewport": [0, 0, bar_x, view.height],
            "horizontal": None,
            "vertical": {
                "track": [bar_x, 0, bar_width, view.height],
                "thumb": [bar_x, view.thumb_top, bar_width, view.thumb_length],
            },
        }

    def perform(self, request: dict[str, Any]) -> dict[str, Any]:
        action = request.get("method", request["op"])
        args = request.get("args", [])
        view = self.view
        if action == "hello":
            return {"value": INFO}
        if action == "get":
            return {"value": self.state()}
        if action == "reset":
            self.view = ToyView()
        elif action == "new":
            view.resize(args[0], args[1], args[3])
        elif action == "setSize":
            view.resize(args[0], args[1], view.content_height)
        elif action == "setContentSize":
            view.resize(view.width, view.height, args[1])
        elif action == "scrollTo":
            view.scroll_to(args[1])
        elif action == "move":
            self.pointer = (request["x"], request["y"])
            view.mouse_move(request["y"])
        elif action == "press" and request["button"] == "left":
            view.mouse_down(*self.pointer)
        elif action == "release" and request["button"] == "left":
            view.mouse_up()
        elif action == "wheel":
            view.wheel(*self.pointer, request["notches"])
        elif action == "tick":
            pass  # Advance your library's clock by 50 ms for each of request["frames"].
        else:
            return {"unsupported": f"no {action}"}
        return {}


def main() -> None:
    adapter = Adapter()
    for line in sys.stdin:
        request = json.loads(line)
        try:
            reply = adapter.perform(request)
        except Exception as error:
            # "threw" is charged to the library; "error" is the adapter's own fault.
            traceback.print_exc()
            if traceback.extract_tb(error.__traceback__)[-1].filename == __file__:
                reply = {"error": repr(error)}
            else:
                reply = {"threw": type(error).__name__, "message": str(error)}
        print(json.dumps({"id": request["id"], **reply}), flush=True)


if __name__ == "__main__":
    main()
