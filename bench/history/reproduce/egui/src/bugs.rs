//! A function for each pair.

use std::cell::Cell;

use egui::scroll_area::ScrollBarVisibility;
use egui::{Align, Event, Id, Rect, ScrollArea, Sense, Ui, Vec2, pos2, vec2};

use crate::app::{App, area, button, filled};

type Show = fn() -> String;

pub const ALL: [(&str, Show); 13] = [
    ("egui-reveal-leaks", reveal_leaks),
    ("egui-disabled-area-scrolls", disabled_area_scrolls),
    ("egui-scroll-by-needs-pointer", scroll_by_needs_pointer),
    ("egui-drag-beside-area", drag_beside_area),
    ("egui-press-on-clipped-widget", press_on_clipped_widget),
    ("egui-floating-bar-is-hard-to-grab", hard_to_grab),
    ("egui-content-spills-for-a-frame", content_spills),
    ("egui-fling-after-rest", fling_after_rest),
    ("egui-thumb-leaves-track", thumb_leaves_track),
    ("egui-no-fling-by-touch", no_fling_by_touch),
    ("egui-press-on-full-thumb-panics", press_on_full_thumb),
    ("egui-bars-show-in-foreign-drag", bars_in_foreign_drag),
    ("egui-content-off-the-pixel-grid", off_the_pixel_grid),
];

const TALL: Vec2 = vec2(100.0, 2000.0);

fn tall(ui: &mut Ui) -> f32 {
    filled(area(), ui, TALL).state.offset.y
}

fn reveal_leaks() -> String {
    let mut app = App::new(|ui: &mut Ui| {
        area().show(ui, |ui| {
            let far = Rect::from_min_size(pos2(500.0, 0.0), vec2(10.0, 10.0));
            ui.scroll_to_rect(far, Some(Align::Min));
        });
        let other = |ui: &mut Ui| filled(ScrollArea::horizontal(), ui, vec2(2000.0, 50.0));
        ui.push_id("other", other).inner.state.offset.x
    });
    format!("the other area is at {}", app.rest())
}

fn disabled_area_scrolls() -> String {
    let mut app = App::new(|ui: &mut Ui| {
        ui.input_mut(|input| input.smooth_scroll_delta = vec2(0.0, -10.0));
        ui.add_enabled_ui(false, tall).inner
    });
    app.move_to(50.0, 50.0);
    format!("the offset is {}", app.rest())
}

fn scroll_by_needs_pointer() -> String {
    let delta = Cell::new(Vec2::ZERO);
    let mut app = App::new(|ui: &mut Ui| {
        let output = area().show(ui, |ui| {
            ui.allocate_space(TALL);
            ui.scroll_with_delta(delta.take());
        });
        output.state.offset.y
    });
    delta.set(vec2(0.0, -100.0));
    format!("asked for 100, the offset is {}", app.rest())
}

fn drag_beside_area() -> String {
    let mut app = App::new(|ui: &mut Ui| {
        let shrinking = ScrollArea::vertical().max_height(150.0);
        filled(shrinking, ui, TALL).state.offset.y
    });
    let offset = app.drag_up(400.0, 120.0);
    format!("a drag 300 to its right gives the offset {offset}")
}

fn press_on_clipped_widget() -> String {
    let mut app = App::new(|ui: &mut Ui| {
        let output = area().show(ui, |ui| {
            ui.allocate_space(vec2(100.0, 152.0));
            ui.allocate_response(vec2(100.0, 40.0), Sense::click())
        });
        output.inner.is_pointer_button_down_on()
    });
    app.press(50.0, 156.0);
    format!("the hidden widget is pressed: {}", app.frame(&[]))
}

fn hard_to_grab() -> String {
    let mut app = App::new(tall);
    app.move_to(191.0, 5.0);
    app.rest();
    let width = app.thumb().rect.width();
    format!("with the pointer 9 from the edge the thumb is {width} wide")
}

fn content_spills() -> String {
    let height = Cell::new(100.0);
    let mut app = App::new(|ui: &mut Ui| {
        let output = area().show(ui, |ui| {
            ui.allocate_space(vec2(100.0, height.get()));
            ui.clip_rect().bottom()
        });
        output.inner
    });
    height.set(500.0);
    format!("an area 150 high clips at {}", app.frame(&[]))
}

fn fling_after_rest() -> String {
    let mut app = App::new(tall);
    let held = app.drag_up(50.0, 120.0);
    app.sleep();
    app.frame(&[button(50.0, 60.0, false)]);
    format!("after the release it goes on by {}", app.rest() - held)
}

fn thumb_leaves_track() -> String {
    let app = App::new(|ui: &mut Ui| filled(area(), ui, vec2(100.0, 100_000.0)));
    format!("in a track from 0 it starts at {}", app.thumb().rect.top())
}

fn no_fling_by_touch() -> String {
    let mut app = App::new(tall);
    app.drag_up(50.0, 120.0);
    let lifted = app.frame(&[button(50.0, 60.0, false), Event::PointerGone]);
    format!("after the lift it goes on by {}", app.rest() - lifted)
}

fn press_on_full_thumb() -> String {
    let mut app = App::new(|ui: &mut Ui| {
        let always = area().scroll_bar_visibility(ScrollBarVisibility::AlwaysVisible);
        filled(always, ui, vec2(100.0, 100.0)).state.offset.y
    });
    app.press(199.0, 50.0);
    format!("the offset is {}", app.rest())
}

fn bars_in_foreign_drag() -> String {
    let mut app = App::new(|ui: &mut Ui| {
        let handle = Rect::from_min_size(pos2(300.0, 0.0), vec2(100.0, 100.0));
        ui.interact(handle, Id::new("handle"), Sense::drag());
        tall(ui)
    });
    app.press(350.0, 50.0);
    app.move_to(50.0, 50.0);
    app.rest();
    format!("the thumb's opacity is {}", app.thumb().fill.a())
}

fn off_the_pixel_grid() -> String {
    let mut app = App::new(|ui: &mut Ui| filled(area().vertical_scroll_offset(10.4), ui, TALL));
    format!("the content starts at {}", app.rest().inner.top())
}
