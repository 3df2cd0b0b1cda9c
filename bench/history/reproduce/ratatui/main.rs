//! Shows each bug of `pairs/ratatui.yaml` in ratatui alone. Use it as the `main.rs` of a crate that
//! depends on the version in question; from 0.30 on, pin `ratatui-widgets` too.

use std::panic::catch_unwind;

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::widgets::{Scrollbar, ScrollbarOrientation, ScrollbarState, StatefulWidget};

const THUMB: char = '█';

fn plain() -> Scrollbar<'static> {
    Scrollbar::new(ScrollbarOrientation::VerticalRight)
}

fn draw(bar: Scrollbar, area: Rect, content: usize, position: usize) -> String {
    let mut buffer = Buffer::empty(Rect::new(0, 0, 1, area.height));
    let mut state = ScrollbarState::new(content).position(position);
    bar.render(area, &mut buffer, &mut state);
    buffer.content.iter().map(|cell| cell.symbol()).collect()
}

fn high(height: u16) -> Rect {
    Rect::new(0, 0, 1, height)
}

fn report(id: &str, is_there: bool) {
    println!("{} {id}", if is_there { "BUG" } else { "ok " });
}

fn main() {
    let trackless = draw(plain().track_symbol(None), high(12), 20, 19);
    let at = trackless.chars().position(|cell| cell == THUMB);
    report("ratatui-trackless-thumb-stays", at == Some(1));

    let long = draw(plain(), high(10), 1000, 0);
    report("ratatui-thumb-vanishes", !long.contains(THUMB));

    let thin = catch_unwind(|| draw(plain(), Rect::new(0, 0, 0, 10), 20, 0));
    report("ratatui-empty-area-panics", thin.is_err());

    let length = |at| draw(plain(), high(12), 20, at).matches(THUMB).count();
    report("ratatui-thumb-changes-length", length(4) != length(5));

    let last = draw(plain(), high(24), 9, 8);
    report("ratatui-thumb-covers-arrow", last.ends_with(THUMB));
}
