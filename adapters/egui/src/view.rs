//! One `ScrollArea`: what the application asks of it in each frame, and what came of that.

use egui::scroll_area::ScrollBarVisibility;
use egui::{Align, Id, Pos2, Rect, ScrollArea, Sense, Ui, Vec2, vec2};
use serde_json::{Value, json};

use crate::bars::{self, Bar};
use crate::releases;

const VIEW_AT: Vec2 = vec2(20.0, 20.0);
const NESTED_AT: Vec2 = vec2(10.0, 10.0);
const ROW_HEIGHT: f32 = 20.0;

#[derive(Clone, Copy)]
pub enum Content {
    Size(Vec2),
    Aspect(f32),
}

pub struct View {
    pub name: String,
    pub parent: Option<usize>,
    pub place: Vec2,
    pub size: Vec2,
    pub content: Content,
    pub bar_visibility: ScrollBarVisibility,
    pub is_visible: bool,
    pub is_enabled: bool,
    /// Handed to egui in the next frame only, as are the two after it.
    pub scroll_to: Option<Vec2>,
    pub scroll_by: Option<Vec2>,
    pub reveal: Option<(Rect, Option<Align>)>,
    pub seen: Seen,
}

pub struct Seen {
    pub offset: Vec2,
    content: Rect,
    content_size: Vec2,
    hovered_row: Option<usize>,
    pub viewport: Rect,
    pub bars: [Option<Bar>; 2],
    pub pressed_at: Option<Vec2>,
}

impl View {
    pub fn new(name: &str, parent: Option<usize>, size: Vec2, content: Vec2) -> Self {
        Self {
            name: name.to_owned(),
            parent,
            place: if parent.is_some() { NESTED_AT } else { VIEW_AT },
            size,
            content: Content::Size(content),
            bar_visibility: ScrollBarVisibility::VisibleWhenNeeded,
            is_visible: true,
            is_enabled: true,
            scroll_to: None,
            scroll_by: None,
            reveal: None,
            seen: Seen {
                offset: Vec2::ZERO,
                content: Rect::ZERO,
                content_size: Vec2::ZERO,
                hovered_row: None,
                viewport: Rect::ZERO,
                bars: [None; 2],
                pressed_at: None,
            },
        }
    }

    pub fn state(&self) -> Value {
        let seen = &self.seen;
        let pair = |each: Vec2| json!([number(each.x), number(each.y)]);
        let bar = |each: Bar| json!({ "track": area(each.track), "thumb": area(each.thumb) });
        json!({
            "offset": pair(seen.offset),
            "maxOffset": pair((seen.content_size - seen.viewport.size()).max(Vec2::ZERO)),
            "viewport": area(seen.viewport),
            "horizontal": seen.bars[0].map(bar),
            "vertical": seen.bars[1].map(bar),
            "contentOrigin": pair(seen.content.min.to_vec2()),
            "pressedAt": seen.pressed_at.map(pair),
            "hoveredRow": seen.hovered_row,
        })
    }
}

/// Shows the views that lie in `parent`, whose corner is at `corner`.
pub fn show_all(views: &mut [View], parent: Option<usize>, ui: &mut Ui, corner: Pos2) {
    for index in 0..views.len() {
        let view = &views[index];
        if view.parent == parent && view.is_visible {
            let room = Rect::from_min_size(corner + view.place, view.size);
            let mut own_ui = releases::child(ui, room, &view.name);
            own_ui.add_enabled_ui(view.is_enabled, |ui| show(views, index, ui));
        }
    }
}

fn show(views: &mut [View], index: usize, ui: &mut Ui) {
    // By default the area would choose its own size.
    let mut area = ScrollArea::both()
        .auto_shrink([false; 2])
        .min_scrolled_width(0.0)
        .min_scrolled_height(0.0)
        .scroll_bar_visibility(views[index].bar_visibility);
    if let Some(offset) = views[index].scroll_to.take() {
        area = area.scroll_offset(offset);
    }
    let output = area.show(ui, |ui| {
        let corner = show_content(&mut views[index], ui);
        show_all(views, Some(index), ui, corner);
        bars::mark(ui, index);
    });
    bars::mark(ui, index);
    let seen = &mut views[index].seen;
    seen.offset = releases::offset(&output.state);
    seen.content_size = output.content_size;
    seen.viewport = output.inner_rect;
}

fn show_content(view: &mut View, ui: &mut Ui) -> Pos2 {
    let size = match view.content {
        Content::Size(size) => size,
        Content::Aspect(ratio) => ui.available_width() * vec2(1.0, ratio),
    };
    let (content, response) = ui.allocate_exact_size(size, Sense::click());
    view.seen.content = content;
    view.seen.hovered_row = hovered_row(ui, content, response.id);
    if response.is_pointer_button_down_on() && ui.input(|input| input.pointer.any_pressed()) {
        view.seen.pressed_at = response.interact_pointer_pos().map(|at| at - content.min);
    }
    if let Some(distance) = view.scroll_by.take() {
        // egui takes the way that the content goes.
        ui.scroll_with_delta(-distance);
    }
    if let Some((part, align)) = view.reveal.take() {
        ui.scroll_to_rect(part.translate(content.min.to_vec2()), align);
    }
    content.min
}

/// Only the rows in and next to the clip are widgets, as in `show_rows`, which keeps a frame quick.
fn hovered_row(ui: &Ui, content: Rect, id: Id) -> Option<usize> {
    let near = ui.clip_rect().expand(2.0 * ROW_HEIGHT);
    let mut hovered = None;
    for row in 0..100 {
        let corner = content.min + vec2(0.0, row as f32 * ROW_HEIGHT);
        let bounds = Rect::from_min_size(corner, vec2(content.width(), ROW_HEIGHT));
        let bounds = bounds.intersect(content);
        if bounds.is_positive()
            && near.intersects(bounds)
            && ui.interact(bounds, id.with(row), Sense::hover()).hovered()
        {
            hovered = Some(row);
        }
    }
    hovered
}

fn area(rectangle: Rect) -> Value {
    let Rect { min, max } = rectangle;
    json!([min.x, min.y, max.x - min.x, max.y - min.y].map(number))
}

fn number(value: f32) -> Value {
    match value {
        f32::INFINITY => json!("Infinity"),
        f32::NEG_INFINITY => json!("-Infinity"),
        _ if value.is_nan() => json!("NaN"),
        _ => json!(f64::from(value)),
    }
}
