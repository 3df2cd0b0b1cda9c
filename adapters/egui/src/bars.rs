//! Finds the bars among the shapes of a frame, since a `ScrollArea` does not say where they are.

use egui::epaint::ClippedShape;
use egui::{Color32, Pos2, Rect, Shape, Ui};

#[derive(Clone, Copy)]
pub struct Bar {
    pub track: Rect,
    pub thumb: Rect,
}

/// Paints a marker. One after a view's content and one after the view enclose its bars.
pub fn mark(ui: &Ui, view: usize) {
    let marker = Shape::circle_filled(marker_at(view), 0.0, Color32::TRANSPARENT);
    ui.painter().add(marker);
}

fn marker_at(view: usize) -> Pos2 {
    Pos2::new(view as f32, 0.0)
}

/// The horizontal bar and the vertical one. Each is painted as a track and then a thumb.
pub fn painted(shapes: &[ClippedShape], view: usize, viewport: Rect) -> [Option<Bar>; 2] {
    let is_marker = |each: &ClippedShape| match &each.shape {
        Shape::Circle(circle) => circle.center == marker_at(view),
        _ => false,
    };
    let enclosed = shapes.split(is_marker).nth(1).unwrap_or_default();
    let rectangles: Vec<Rect> = enclosed
        .iter()
        .filter_map(|each| match &each.shape {
            Shape::Rect(shape) => Some(shape.rect),
            _ => None,
        })
        .collect();
    let bar = |track, thumb| Some(Bar { track, thumb });
    match rectangles[..] {
        [a, b, c, d] => [bar(a, b), bar(c, d)],
        [track, thumb] if is_horizontal(track, viewport) => [bar(track, thumb), None],
        [track, thumb] => [None, bar(track, thumb)],
        _ => [None, None],
    }
}

fn is_horizontal(track: Rect, viewport: Rect) -> bool {
    let apart = (track.min - viewport.min).abs() + (track.max - viewport.max).abs();
    apart.x < apart.y
}
