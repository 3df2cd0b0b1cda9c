//! Pass each request to your library, and read values back. Keep scroll logic out of this file.

mod protocol;
mod toy_view;

use protocol::{Request, Unsupported};
use serde_json::{json, Value};
use toy_view::{ToyView, BAR_WIDTH, MIN_THUMB};

fn main() {
    // Declare only what your library does. What needs more is reported as unsupported.
    let info = json!({
        "name": "my-toolkit",
        "version": "0.0.0",
        "kinds": ["view"],
        "capabilities": ["vertical", "clamping", "proportional", "pointer", "wheel", "wheel-fractions"],
        "metrics": { "unit": "pixel", "tolerance": 1, "minThumb": MIN_THUMB },
    });
    let mut view = ToyView::default();
    protocol::serve(info, |request| perform(&mut view, request));
}

fn perform(view: &mut ToyView, r: &Request) -> Result<Value, Unsupported> {
    match r.action() {
        "reset" => *view = ToyView::default(),
        "new" => view.resize(r.arg(0), r.arg(1), r.arg(3)),
        "get" => return Ok(state(view)),
        "setSize" => view.resize(r.arg(0), r.arg(1), view.content_height),
        "setContentSize" => view.resize(view.width, view.height, r.arg(1)),
        "scrollTo" => view.scroll_to(r.arg(1)),
        "move" => view.mouse_move(r.y),
        "press" if r["button"] == "left" => view.mouse_down(r.x, r.y),
        "release" if r["button"] == "left" => view.mouse_up(),
        "press" | "release" => {}
        "wheel" => view.wheel(r.x, r.y, r.number("notches")),
        "tick" => {} // Advance your library's clock by 50 ms for each of r.number("frames").
        _ => return Err(Unsupported),
    }
    Ok(Value::Null)
}

/// Rectangles are [x, y, width, height]. The track has no arrows.
fn state(view: &ToyView) -> Value {
    let bar_width = BAR_WIDTH.min(view.width);
    let bar_x = view.width - bar_width;
    json!({
        "offset": [0, view.offset],
        "maxOffset": [0, view.max_offset()],
        "viewport": [0, 0, bar_x, view.height],
        "horizontal": null,
        "vertical": {
            "track": [bar_x, 0, bar_width, view.height],
            "thumb": [bar_x, view.thumb_top(), bar_width, view.thumb_length()],
        },
    })
}
