"""Shows a bug of pairs/textual.yaml in the installed Textual alone. Usage: main.py ID..."""

import asyncio
import sys

from textual import containers, events
from textual.widget import Widget

from rig import block, box, key, mouse, rest, showing, view


async def hidden_bar_shows() -> bool:
    async with showing(area := view(block(40, 100), css="overflow-x: hidden;")):
        return area.show_horizontal_scrollbar


async def bar_leaves_moved_view() -> bool:
    async with showing(area := view(block(30, 100), css="offset: 5 4;")):
        return area.vertical_scrollbar.region.y != area.region.y


async def dock_hides_end() -> bool:
    async with showing(area := view(block(30, 3, "dock: bottom;"), block(30, 100))):
        return area.max_scroll_y < 83


async def nested_child_stays_hidden() -> bool:
    target = block(10, 2)
    async with showing(area := view(block(30, 50), box("height: 5;", target))):
        target.scroll_visible(animate=False)
        await rest()
        return area.scroll_y == 0


async def child_lands_under_dock() -> bool:
    dock, target = block(30, 3, "dock: bottom;"), block(10, 2)
    async with showing(area := view(dock, block(30, 50), target, block(30, 50))):
        target.scroll_visible(animate=False)
        await rest()
        # In these versions `target.region` lags behind the scroll.
        return target.virtual_region.bottom - area.scroll_y > dock.region.y


async def keys_are_dead() -> bool:
    async with showing(area := containers.ScrollableContainer(block(30, 100))) as app:
        area.focus()
        await rest()
        await key(app, "down")
        return area.scroll_y == 0


async def bar_press_reaches_owner() -> bool:
    presses = []

    class Owner(containers.ScrollableContainer):
        def on_mouse_down(self, event: events.MouseDown) -> None:
            presses.append(event)

    async with showing(Owner(block(30, 100))) as app:
        await mouse(app, events.MouseDown, 79, 30)
        return bool(presses)


async def thin_bar_hides_content() -> bool:
    content = block(100, 100)
    async with showing(view(content, css="scrollbar-size: 0 0;")) as app:
        return app.get_widget_at(5, 5)[0] is not content


async def animation_undoes_scroll() -> bool:
    async with showing(area := view(block(30, 100))):
        area.scroll_to(y=80, duration=1.5)
        await rest()
        area.scroll_to(y=5, animate=False)
        for _ in range(4):
            await rest()
        return area.scroll_y != 5


async def hidden_bar_keeps_mouse() -> bool:
    async with showing(area := view(block(30, 100))) as app:
        await mouse(app, events.MouseDown, 39, 1)
        area.display = False
        await rest()
        await mouse(app, events.MouseUp, 39, 1)
        return app.mouse_captured is not None


async def disabled_child_stops_wheel() -> bool:
    content = block(30, 100)
    content.disabled = True
    async with showing(area := view(content)) as app:
        await mouse(app, events.MouseScrollDown, 5, 5)
        return area.scroll_y == 0


async def bordered_child_off_centre() -> bool:
    # An even border would cancel out.
    target = block(10, 6, "border-top: solid red;")
    async with showing(area := view(block(30, 50), target, block(30, 50))):
        area.scroll_to_center(target, animate=False)
        await rest()
        return target.region.y != 7


async def margin_misleads_reveal() -> bool:
    target = block(10, 2)
    holder = box("height: auto; margin-top: 8; border: solid red;", block(10, 50), target)
    async with showing(area := view(holder, block(30, 50))):
        target.scroll_visible(animate=False)
        await rest()
        return not area.region.contains_region(target.region)


async def page_skips_row() -> bool:
    async with showing(area := view(block(100, 100))):
        area.scroll_page_down(animate=False)
        await rest()
        return area.scroll_y > 19


async def wheel_stops_following() -> bool:
    content: Widget = block(30, 100)
    async with showing(area := view(content)) as app:
        area.anchor()
        await rest()
        await mouse(app, events.MouseScrollDown, 5, 5)
        content.styles.height = 120
        await rest()
        return area.scroll_y < area.max_scroll_y


if __name__ == "__main__":
    for pair in sys.argv[1:]:
        is_there = asyncio.run(globals()[pair.removeprefix("textual-").replace("-", "_")]())
        print("BUG" if is_there else "ok ", pair)
