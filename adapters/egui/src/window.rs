//! Stands in for a window: it hands egui its input and its time, and runs its frames.

use egui::{
    Context, Event, Modifiers, PointerButton, Pos2, RawInput, Rect, TouchDeviceId, TouchId,
    TouchPhase, Vec2, ViewportId, pos2,
};

use crate::refusal::{Refusal, in_library};
use crate::view::{self, View};
use crate::{bars, releases};

/// The protocol's screen clips no view.
const SCREEN: Rect = Rect::from_min_max(pos2(-1e5, -1e5), pos2(1e5, 1e5));
const FRAME_SECONDS: f64 = 0.025;
const FRAMES_A_TICK: u64 = 2;
const MOST_FRAMES_TO_SETTLE: u32 = 200;
/// Longer than egui's memory of the pointer's speed, so that a mouse flings nothing.
const PAUSE_SECONDS: f64 = 0.125;
/// Only ticks give a finger its speed, but no two real frames have the same time.
const TOUCH_SECONDS: f64 = 0.001;

#[derive(Default)]
pub struct Window {
    pub views: Vec<View>,
    context: Context,
    seconds: f64,
    pointer: Pos2,
    wants_frame: bool,
}

impl Window {
    pub fn move_pointer(&mut self, to: Pos2) -> Result<(), Refusal> {
        self.pointer = to;
        self.settle(vec![Event::PointerMoved(to)])
    }

    pub fn button(&mut self, button: PointerButton, pressed: bool) -> Result<(), Refusal> {
        let event = self.button_event(self.pointer, button, pressed);
        self.settle(vec![event])
    }

    pub fn wheel(&mut self, notches: f32, shift: bool) -> Result<(), Refusal> {
        let modifiers = Modifiers {
            shift,
            ..Modifiers::NONE
        };
        self.settle(vec![releases::wheel(-notches, modifiers)])
    }

    /// egui expects the first finger to come as a pointer too.
    pub fn touch(&mut self, phase: TouchPhase, pos: Pos2) -> Result<(), Refusal> {
        let is_touched = phase != TouchPhase::End;
        let touch = Event::Touch {
            device_id: TouchDeviceId(0),
            id: TouchId(0),
            phase,
            pos,
            force: None,
        };
        let mut events = vec![touch, Event::PointerMoved(pos)];
        if phase != TouchPhase::Move {
            events.push(self.button_event(pos, PointerButton::Primary, is_touched));
        }
        if !is_touched {
            events.push(Event::PointerGone);
        }
        self.frame(TOUCH_SECONDS, events)?;
        // The content is placed before the offset is settled, so it shows a frame later.
        self.frame(TOUCH_SECONDS, Vec::new())
    }

    /// As in a window, frames stop when egui asks for no more.
    pub fn tick(&mut self, ticks: u64) -> Result<(), Refusal> {
        for _ in 0..ticks * FRAMES_A_TICK {
            if self.wants_frame {
                self.frame(FRAME_SECONDS, Vec::new())?;
            } else {
                self.seconds += FRAME_SECONDS;
            }
        }
        Ok(())
    }

    /// Runs a frame with `events`, and goes on while egui asks for frames or its offsets change.
    pub fn settle(&mut self, events: Vec<Event>) -> Result<(), Refusal> {
        self.frame(PAUSE_SECONDS, events)?;
        for _ in 0..MOST_FRAMES_TO_SETTLE {
            let before = self.offsets();
            self.frame(2.0 * FRAME_SECONDS, Vec::new())?;
            if !self.wants_frame && self.offsets() == before {
                break;
            }
        }
        Ok(())
    }

    fn offsets(&self) -> Vec<Vec2> {
        self.views.iter().map(|view| view.seen.offset).collect()
    }

    fn button_event(&mut self, pos: Pos2, button: PointerButton, pressed: bool) -> Event {
        if pressed {
            for view in &mut self.views {
                view.seen.pressed_at = None;
            }
        }
        Event::PointerButton {
            pos,
            button,
            pressed,
            modifiers: Modifiers::NONE,
        }
    }

    fn frame(&mut self, after_seconds: f64, events: Vec<Event>) -> Result<(), Refusal> {
        self.seconds += after_seconds;
        let input = RawInput {
            screen_rect: Some(SCREEN),
            time: Some(self.seconds),
            predicted_dt: FRAME_SECONDS as f32,
            events,
            ..RawInput::default()
        };
        let output = in_library(|| {
            releases::run(&self.context, input, |ui| {
                view::show_all(&mut self.views, None, ui, Pos2::ZERO);
            })
        })?;
        let root = output.viewport_output.get(&ViewportId::ROOT);
        self.wants_frame = root.is_some_and(|root| root.repaint_delay.as_secs() == 0);
        for (index, view) in self.views.iter_mut().enumerate() {
            view.seen.bars = bars::painted(&output.shapes, index, view.seen.viewport);
        }
        Ok(())
    }
}
