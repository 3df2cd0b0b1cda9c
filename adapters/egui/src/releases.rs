//! The calls that differ between releases of egui. `build.rs` sets the `since_…` flags.

use egui::scroll_area::State;
use egui::{Context, Event, FullOutput, Modifiers, RawInput, Rect, Ui, Vec2};

/// Runs one frame.
pub fn run(context: &Context, input: RawInput, mut show: impl FnMut(&mut Ui)) -> FullOutput {
    #[cfg(since_0_34)]
    let mut output = context.run_ui(input, &mut show);
    #[cfg(not(since_0_34))]
    let mut output = context.run(input, |context| {
        egui::CentralPanel::default().show(context, &mut show);
    });
    // Nothing is rendered, so no texture is needed.
    output.textures_delta.clear();
    output
}

/// A `Ui` at `room` that takes no space from its parent.
pub fn child(parent: &mut Ui, room: Rect, name: &str) -> Ui {
    #[cfg(since_0_29)]
    return parent.new_child(egui::UiBuilder::new().max_rect(room).id_salt(name));
    #[cfg(all(since_0_28, not(since_0_29)))]
    return parent.child_ui_with_id_source(room, *parent.layout(), name, None);
    #[cfg(not(since_0_28))]
    return parent.child_ui_with_id_source(room, *parent.layout(), name);
}

pub fn offset(state: &State) -> Vec2 {
    #[cfg(since_0_37)]
    return state.unclamped_offset();
    #[cfg(not(since_0_37))]
    return state.offset;
}

#[cfg(since_0_28)]
pub fn wheel(lines: f32, modifiers: Modifiers) -> Event {
    Event::MouseWheel {
        unit: egui::MouseWheelUnit::Line,
        delta: Vec2::new(0.0, lines),
        #[cfg(since_0_34)]
        phase: egui::TouchPhase::Move,
        #[cfg(since_0_37)]
        source: egui::MouseWheelSource::Wheel,
        modifiers,
    }
}

/// Here it was the window's part to make points of lines, and to heed Shift.
#[cfg(not(since_0_28))]
pub fn wheel(lines: f32, modifiers: Modifiers) -> Event {
    const POINTS_A_LINE: f32 = 50.0;
    let axis = if modifiers.shift { Vec2::X } else { Vec2::Y };
    Event::Scroll(axis * lines * POINTS_A_LINE)
}
