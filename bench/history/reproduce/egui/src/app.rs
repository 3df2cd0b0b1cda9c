//! An application with no window, at 60 frames a second.

use egui::epaint::{ClippedShape, RectShape};
use egui::scroll_area::ScrollAreaOutput;
use egui::{
    CentralPanel, Context, Event, Frame, Modifiers, PointerButton, Pos2, RawInput, Rect,
    ScrollArea, Shape, Ui, Vec2, pos2, vec2,
};

pub struct App<F> {
    context: Context,
    frames: u32,
    show: F,
    pub shapes: Vec<ClippedShape>,
}

impl<T, F: FnMut(&mut Ui) -> T> App<F> {
    pub fn new(show: F) -> Self {
        let mut app = Self {
            context: Context::default(),
            frames: 0,
            show,
            shapes: Vec::new(),
        };
        app.rest();
        app
    }

    pub fn frame(&mut self, events: &[Event]) -> T {
        self.frames += 1;
        let input = RawInput {
            screen_rect: Some(Rect::from_min_size(Pos2::ZERO, vec2(600.0, 600.0))),
            time: Some(f64::from(self.frames) / 60.0),
            events: events.to_vec(),
            ..RawInput::default()
        };
        let mut shown = None;
        let output = self.context.run(input, |context| {
            let panel = CentralPanel::default().frame(Frame::default());
            shown = Some(panel.show(context, &mut self.show).inner);
        });
        self.shapes = output.shapes;
        shown.expect("a frame runs its closure")
    }

    /// Half a second with no input.
    pub fn rest(&mut self) -> T {
        for _ in 0..29 {
            self.frame(&[]);
        }
        self.frame(&[])
    }

    /// Half a second with no frames, as when nothing asks a window for one.
    pub fn sleep(&mut self) {
        self.frames += 30;
    }

    pub fn move_to(&mut self, x: f32, y: f32) -> T {
        self.frame(&[Event::PointerMoved(pos2(x, y))])
    }

    pub fn press(&mut self, x: f32, y: f32) -> T {
        self.move_to(x, y);
        self.frame(&[button(x, y, true)])
    }

    /// Presses, and moves 60 up in a tenth of a second.
    pub fn drag_up(&mut self, x: f32, y: f32) -> T {
        self.press(x, y);
        for step in 1..6_u8 {
            self.move_to(x, y - 10.0 * f32::from(step));
        }
        self.move_to(x, y - 60.0)
    }

    /// The last rectangle that was painted.
    pub fn thumb(&self) -> &RectShape {
        let mut painted = self.shapes.iter().rev();
        let last = painted.find_map(|each| match &each.shape {
            Shape::Rect(rectangle) => Some(rectangle),
            _ => None,
        });
        last.expect("a bar was painted")
    }
}

pub fn button(x: f32, y: f32, pressed: bool) -> Event {
    Event::PointerButton {
        pos: pos2(x, y),
        button: PointerButton::Primary,
        pressed,
        modifiers: Modifiers::NONE,
    }
}

/// A vertical area of 200 by 150.
pub fn area() -> ScrollArea {
    let area = ScrollArea::vertical().auto_shrink([false; 2]);
    area.max_width(200.0).max_height(150.0)
}

pub fn filled(area: ScrollArea, ui: &mut Ui, content: Vec2) -> ScrollAreaOutput<Rect> {
    area.show(ui, |ui| ui.allocate_space(content).1)
}
