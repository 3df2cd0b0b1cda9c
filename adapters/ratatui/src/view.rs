//! Two scroll bars beside a viewport, set up as the documentation of `ScrollbarState` says.

use ratatui::layout::Rect;
use ratatui::widgets::ScrollbarOrientation::{HorizontalBottom, VerticalRight};
use ratatui::widgets::ScrollbarState;
use serde_json::{Value, json};

use crate::bar::{self, Parts};
use crate::refusal::{Refusal, in_library};

/// Not at 0, and different for each axis, so that mixed-up coordinates show.
const LEFT: u16 = 2;
const TOP: u16 = 1;

pub struct View {
    viewport: Rect,
    horizontal: ScrollbarState,
    vertical: ScrollbarState,
    /// The horizontal bar and the vertical one, as they were last drawn.
    drawn: [Option<Parts>; 2],
}

impl Default for View {
    fn default() -> Self {
        Self {
            viewport: Rect::new(LEFT, TOP, 0, 0),
            horizontal: ScrollbarState::default(),
            vertical: ScrollbarState::default(),
            drawn: [None, None],
        }
    }
}

impl View {
    pub fn set_size(&mut self, width: u16, height: u16) {
        // Not `Rect::new`, which in some versions shrinks an area of over 65,535 cells.
        (self.viewport.width, self.viewport.height) = (width, height);
        self.horizontal = self.horizontal.viewport_content_length(width.into());
        self.vertical = self.vertical.viewport_content_length(height.into());
    }

    pub fn set_content_size(&mut self, width: usize, height: usize) {
        self.horizontal = self.horizontal.content_length(width);
        self.vertical = self.vertical.content_length(height);
    }

    pub fn scroll_to(&mut self, x: usize, y: usize) {
        self.horizontal = self.horizontal.position(x);
        self.vertical = self.vertical.position(y);
    }

    pub fn scroll_to_end(&mut self, axis: &str) -> Result<(), Refusal> {
        let state = match axis {
            "horizontal" => &mut self.horizontal,
            "vertical" => &mut self.vertical,
            _ => return Err(Refusal::Fault(format!("there is no axis \"{axis}\""))),
        };
        in_library(|| state.last())
    }

    /// Not `Rect::offset`, which would stop at the edge of the terminal without a word.
    pub fn translate(&mut self, dx: i16, dy: i16) -> Result<(), Refusal> {
        let moved = |at: u16, by: i16| {
            at.checked_add_signed(by)
                .ok_or_else(|| Refusal::Unsupported("a Rect cannot lie off the terminal".into()))
        };
        let Rect { x, y, .. } = self.viewport;
        (self.viewport.x, self.viewport.y) = (moved(x, dx)?, moved(y, dy)?);
        Ok(())
    }

    /// Call it after each change, so that a panic belongs to the request that caused it.
    pub fn draw(&mut self) -> Result<(), Refusal> {
        let viewport = self.viewport;
        // A layout that has no cell for the viewport has none for the bar either.
        let (high, wide) = (viewport.height.min(1), viewport.width.min(1));
        let below = Rect::new(viewport.x, viewport.bottom(), viewport.width, high);
        let beside = Rect::new(viewport.right(), viewport.y, wide, viewport.height);
        self.drawn = [
            bar::draw(HorizontalBottom, below, &mut self.horizontal)?,
            bar::draw(VerticalRight, beside, &mut self.vertical)?,
        ];
        Ok(())
    }

    pub fn state(&self) -> Result<Value, Refusal> {
        let [horizontal, vertical] = &self.drawn;
        Ok(json!({
            "offset": [position(self.horizontal)?, position(self.vertical)?],
            "maxOffset": [last_position(self.horizontal)?, last_position(self.vertical)?],
            "viewport": rectangle(self.viewport),
            "horizontal": horizontal.as_ref().map(bar_state),
            "vertical": vertical.as_ref().map(bar_state),
        }))
    }
}

/// The state has no getter for this, so a copy of it is sent to the end.
fn last_position(mut copy: ScrollbarState) -> Result<usize, Refusal> {
    in_library(|| copy.last())?;
    position(copy)
}

/// Before 0.30 there is no getter, but every version prints the field.
fn position(state: ScrollbarState) -> Result<usize, Refusal> {
    let printed = format!("{state:?}");
    let mut words = printed.split([' ', ',']);
    let number = words.find(|&word| word == "position:").and(words.next());
    number
        .and_then(|digits| digits.parse().ok())
        .ok_or_else(|| Refusal::Fault(format!("there is no position in {printed}")))
}

fn bar_state(parts: &Parts) -> Value {
    json!({ "track": rectangle(parts.track), "thumb": parts.thumb.map(rectangle) })
}

fn rectangle(area: Rect) -> [u16; 4] {
    [area.x, area.y, area.width, area.height]
}
