"""Pass each request to your library, and read values back. Keep scroll logic out of this file."""

import protocol  # First, so that it catches what your library prints when it is imported.

# isort: split
from toy_view import BAR_WIDTH, MIN_THUMB, ToyView

# Declare only what your library does. What needs more is reported as unsupported.
INFO = {
    "name": "my-toolkit",
    "version": "0.0.0",
    "kinds": ["view"],
    "capabilities": ["vertical", "clamping", "proportional", "pointer", "wheel", "wheel-fractions"],
    "metrics": {"unit": "pixel", "tolerance": 1, "minThumb": MIN_THUMB},
}


class Adapter:
    def perform(self, request: protocol.Request) -> object:
        action, args = request.action, request.args
        if action == "reset":
            self.view = ToyView()
        elif action == "new":
            self.view.resize(args[0], args[1], args[3])
        elif action == "setSize":
            self.view.resize(args[0], args[1], self.view.content_height)
        elif action == "setContentSize":
            self.view.resize(self.view.width, self.view.height, args[1])
        elif action == "scrollTo":
            self.view.scroll_to(args[1])
        elif action == "move":
            self.view.mouse_move(request.y)
        elif action == "press":
            self.view.mouse_down(request["button"], request.x, request.y)
        elif action == "release":
            self.view.mouse_up(request["button"])
        elif action == "wheel":
            self.view.wheel(request.x, request.y, request["notches"])
        elif action != "tick":  # On "tick", advance your clock by 50 ms times request["frames"].
            return state(self.view) if action == "get" else protocol.UNSUPPORTED
        return None


def state(view: ToyView) -> object:
    """Rectangles are [x, y, width, height]. The track has no arrows."""
    x = max(0, view.width - BAR_WIDTH)
    track = [x, 0, view.width - x, view.height]
    thumb = [x, view.thumb_top, view.width - x, view.thumb_length]
    return {
        "offset": [0, view.offset],
        "maxOffset": [0, view.max_offset],
        "viewport": [0, 0, x, view.height],
        "horizontal": None,
        "vertical": {"track": track, "thumb": thumb},
    }


if __name__ == "__main__":
    protocol.serve(INFO, Adapter().perform)
