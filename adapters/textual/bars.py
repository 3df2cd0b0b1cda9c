"""Reads a scroll bar's track and thumb from the cells that it draws."""

from rich.segment import Segment
from textual.geometry import Region
from textual.scrollbar import ScrollBar

# Where in its cell each block character changes colour, from the top or the left.
EDGES = {
    glyph: eighths / 8
    for glyphs in ("▇▆▅▄▃▂▁", "▏▎▍▌▋▊▉")
    for eighths, glyph in enumerate(glyphs, start=1)
}


def read_bar(bar: ScrollBar) -> dict[str, object] | None:
    track = bar.region
    if not track.area:
        return None
    span = _thumb_span(_cells(bar, track))
    if span is None:
        return {"track": track, "thumb": None}
    start, end = span
    if bar.vertical:
        return {"track": track, "thumb": (track.x, track.y + start, track.width, end - start)}
    return {"track": track, "thumb": (track.x + start, track.y, end - start, track.height)}


def _cells(bar: ScrollBar, track: Region) -> list[tuple[str, bool]]:
    """Along the bar, each cell's character, and whether a press there takes the thumb."""
    if bar.vertical:
        lines = bar.render_lines(Region(0, 0, track.width, track.height))
        firsts = [next(each for each in line if each.text) for line in lines]
        return [(segment.text[0], _grabs(segment)) for segment in firsts]
    [line] = bar.render_lines(Region(0, 0, track.width, 1))
    return [(glyph, _grabs(segment)) for segment in line for glyph in segment.text]


def _grabs(segment: Segment) -> bool:
    return segment.style is not None and segment.style.meta.get("@mouse.down") == "grab"


def _thumb_span(cells: list[tuple[str, bool]]) -> tuple[float, float] | None:
    places = [at for at, (_, grabs) in enumerate(cells) if grabs]
    if not places:
        return None
    first, last = places[0], places[-1]
    start = first + EDGES.get(cells[first][0], 0)
    return start, last + (EDGES.get(cells[last][0], 1) if last > first else 1)
