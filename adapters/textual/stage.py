"""A headless app that runs between the requests, and keeps what goes wrong in it."""

import asyncio
import contextvars
from collections.abc import Callable

from textual import events
from textual._compositor import Compositor
from textual.app import App
from textual.geometry import Size

from clock import Clock

FIRST_SIZE = Size(80, 40)


def _skip_picture(compositor: Compositor, *_args: object, **_options: object) -> None:
    compositor._dirty_regions.clear()


# Joining the widgets' cells into a picture that nobody sees would take most of the time.
setattr(
    Compositor, "render_update" if hasattr(Compositor, "render_update") else "render", _skip_picture
)


class _App(App[None]):
    CSS = "Screen { overflow: hidden hidden; }"

    def __init__(self) -> None:
        super().__init__()
        self.errors: list[Exception] = []

    def _handle_exception(self, error: Exception) -> None:
        self.errors.append(error)


class Stage:
    def __init__(self, clock: Clock) -> None:
        self._clock = clock
        self._context = contextvars.copy_context()
        self._size = FIRST_SIZE
        self.app = _App()
        self.is_broken = False
        self._task = clock.loop.create_task(self._run_app())
        self._settle()

    def do(self, action: Callable[[], object]) -> None:
        """Runs the action inside the app, and then all that follows from it."""
        self._start(action, self._settle)

    def begin(self, action: Callable[[], object]) -> None:
        """Lets only one frame follow, in which an animation sets out."""
        self._start(action, lambda: self.tick(1))

    def _start(self, action: Callable[[], object], go_on: Callable[[], None]) -> None:
        def guarded() -> None:
            try:
                action()
            except Exception as error:
                refused.append(error)

        refused: list[Exception] = []
        self._clock.loop.call_soon(guarded, context=self._context)
        go_on()
        if refused:
            raise refused[0]

    def look(self, read: Callable[[], object]) -> object:
        return self._context.run(read)

    def tick(self, frames: int) -> None:
        self._clock.tick(frames)
        self._raise_error()

    def hold(self, width: int, height: int) -> None:
        """Gives the terminal at least this size."""
        self._resize(Size(max(width, self._size.width), max(height, self._size.height)))

    def shrink(self) -> None:
        self._resize(FIRST_SIZE)

    def close(self) -> None:
        for task in asyncio.all_tasks(self._clock.loop):
            task.cancel()
        self._clock.settle(lambda: False)

    def _resize(self, size: Size) -> None:
        if size != self._size:
            self._size = size
            # The headless driver answers with this whenever the app asks for its size.
            setattr(self.app._driver, "_size", tuple(size))  # noqa: B010
            self.do(lambda: self.app.post_message(events.Resize(size, size)))

    async def _run_app(self) -> None:
        async with self.app.run_test(size=self._size):
            self._context = contextvars.copy_context()
            await asyncio.Event().wait()

    def _settle(self) -> None:
        self._clock.settle(lambda: bool(self.app.animator._animations))
        self._raise_error()

    def _raise_error(self) -> None:
        if self.app.errors:
            self.is_broken = True
            error = self.app.errors[0]
            self.app.errors.clear()
            raise error
