"""What the reproductions share. It works on every version that they name."""

import asyncio
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from typing import Any

from textual import events
from textual.app import App, ComposeResult
from textual.widget import Widget

FRAMES_SECONDS = 0.6


def box(css: str, *children: Widget) -> Widget:
    widget = Widget(*children)
    widget.set_styles(css)
    return widget


def block(width: int, height: int, css: str = "") -> Widget:
    return box(f"width: {width}; height: {height}; {css}")


def view(*children: Widget, css: str = "") -> Widget:
    """40 wide and 20 high."""
    return box(f"width: 40; height: 20; layout: vertical; overflow: auto auto; {css}", *children)


async def rest() -> None:
    for _ in range(20):
        await asyncio.sleep(FRAMES_SECONDS / 20)


@asynccontextmanager
async def showing(widget: Widget) -> AsyncIterator[App[None]]:
    class Showing(App[None]):
        def compose(self) -> ComposeResult:
            yield widget

    app = Showing()
    async with app.run_test(size=(80, 40)):
        await rest()
        yield app


async def mouse(app: App[None], kind: type[events.MouseEvent], x: int, y: int) -> None:
    options: dict[str, Any] = {"x": x, "y": y, "screen_x": x, "screen_y": y, "button": 1}
    options |= {"delta_x": 0, "delta_y": 0, "shift": False, "meta": False, "ctrl": False}
    if hasattr(kind, "widget") or "widget" in getattr(kind, "__slots__", ()):
        options["widget"] = None
    app.post_message(kind(**options))
    await rest()


async def key(app: App[None], name: str) -> None:
    app.post_message(events.Key(name, None))
    # Keys scroll with an animation.
    for _ in range(3):
        await rest()
