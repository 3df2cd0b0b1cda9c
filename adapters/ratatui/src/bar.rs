//! Draws one `Scrollbar` and reads its parts back from the cells.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::symbols::scrollbar::DOUBLE_VERTICAL;
use ratatui::widgets::{Scrollbar, ScrollbarOrientation, ScrollbarState, StatefulWidget};

use crate::refusal::{Refusal, in_library};

/// The default symbols of both orientations have this thumb.
const THUMB: &str = DOUBLE_VERTICAL.thumb;
const BLANK: &str = " ";

pub struct Parts {
    pub track: Rect,
    pub thumb: Option<Rect>,
}

/// `None` if ratatui draws nothing.
pub fn draw(
    orientation: ScrollbarOrientation,
    area: Rect,
    state: &mut ScrollbarState,
) -> Result<Option<Parts>, Refusal> {
    let mut buffer = Buffer::empty(area);
    in_library(|| Scrollbar::new(orientation).render(area, &mut buffer, state))?;
    // The end cells are the arrows' whatever they show: a thumb drawn there has left its track.
    let drawn = cells_where(&buffer, |symbol| symbol != BLANK);
    let between_arrows = drawn.get(1..drawn.len().saturating_sub(1));
    let thumb = span(&cells_where(&buffer, |symbol| symbol == THUMB));
    Ok(between_arrows
        .and_then(span)
        .map(|track| Parts { track, thumb }))
}

fn cells_where(buffer: &Buffer, wanted: impl Fn(&str) -> bool) -> Vec<Rect> {
    (0..buffer.content.len())
        .filter(|&index| wanted(buffer.content[index].symbol()))
        .map(|index| buffer.pos_of(index))
        .map(|(x, y)| Rect::new(x, y, 1, 1))
        .collect()
}

fn span(cells: &[Rect]) -> Option<Rect> {
    Some(cells.first()?.union(*cells.last()?))
}
