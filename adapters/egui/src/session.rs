//! Turns requests into changes of views and into input.

use egui::scroll_area::ScrollBarVisibility;
use egui::{Align, PointerButton, Pos2, Rect, Style, TouchPhase, Vec2, pos2, vec2};
use serde_json::{Value, json};

use crate::refusal::Refusal::{self, Fault, Unsupported};
use crate::view::{Content, View};
use crate::window::Window;

#[derive(Default)]
pub struct Session {
    window: Window,
}

impl Session {
    pub fn answer(&mut self, request: &Value) -> Result<Value, Refusal> {
        let window = &mut self.window;
        match text(&request["op"])? {
            "hello" => return Ok(handshake()),
            "get" if request["property"] == "state" => {
                let index = self.index_of(&request["target"])?;
                return Ok(self.window.views[index].state());
            }
            "reset" => *window = Window::default(),
            "new" if request["kind"] == "view" => self.create(request)?,
            "call" => self.call(request)?,
            "move" => window.move_pointer(point(request)?)?,
            op @ ("press" | "release") => window.button(button(request)?, op == "press")?,
            "wheel" => window.wheel(number(&request["notches"])?, request["shift"] == true)?,
            "touch" => window.touch(phase(request)?, point(request)?)?,
            "tick" => window.tick(number(&request["frames"])? as u64)?,
            op => return Err(Unsupported(format!("it does not take this \"{op}\""))),
        }
        Ok(Value::Null)
    }

    fn create(&mut self, request: &Value) -> Result<(), Refusal> {
        let parent = request.get("in").map(|name| self.index_of(name));
        let (name, args) = (text(&request["as"])?, &request["args"]);
        let view = View::new(name, parent.transpose()?, pair(args, 0)?, pair(args, 2)?);
        self.window.views.push(view);
        self.window.settle(Vec::new())
    }

    fn call(&mut self, request: &Value) -> Result<(), Refusal> {
        let index = self.index_of(&request["target"])?;
        let (view, args) = (&mut self.window.views[index], &request["args"]);
        match text(&request["method"])? {
            "setSize" => view.size = pair(args, 0)?,
            "setContentSize" => view.content = Content::Size(pair(args, 0)?),
            "setContentAspect" => view.content = Content::Aspect(number(&args[0])?),
            "scrollTo" => view.scroll_to = Some(pair(args, 0)?),
            "scrollBy" => view.scroll_by = Some(pair(args, 0)?),
            "setEnabled" => view.is_enabled = args[0] == true,
            "setBarPolicy" => view.bar_visibility = bar_visibility(args)?,
            "translate" => view.place += pair(args, 0)?,
            "setVisible" => view.is_visible = args[0] == true,
            "reveal" => {
                let part = Rect::from_min_size(pair(args, 0)?.to_pos2(), pair(args, 2)?);
                view.reveal = Some((part, align(&args[4])?));
            }
            method => return Err(Unsupported(format!("a view has no method \"{method}\""))),
        }
        self.window.settle(Vec::new())
    }

    fn index_of(&self, name: &Value) -> Result<usize, Refusal> {
        let mut views = self.window.views.iter();
        views
            .rposition(|view| *name == view.name)
            .ok_or_else(|| Fault(format!("there is no view {name}")))
    }
}

fn handshake() -> Value {
    json!({
        "protocol": 1,
        "name": "egui",
        "version": env!("EGUI_VERSION"),
        "kinds": ["view"],
        "capabilities": [
            "vertical", "horizontal", "clamping", "proportional", "auto-hide", "pointer", "wheel",
            "wheel-fractions", "content", "presses", "hover", "nesting", "reflow",
            "fractional-sizes", "bar-policy", "moving", "hiding", "reveal", "reveal-aligned",
            "touch", "fling", "scroll-by", "disabling",
        ],
        "metrics": {
            "unit": "pixel",
            "tolerance": 1,
            "minThumb": Style::default().spacing.scroll.handle_min_length,
            "maxContent": 1 << f32::MANTISSA_DIGITS,
        },
    })
}

fn bar_visibility(args: &Value) -> Result<ScrollBarVisibility, Refusal> {
    if args[0] != args[1] {
        return Err(Unsupported("egui has one policy for both bars".into()));
    }
    match text(&args[0])? {
        "never" => Ok(ScrollBarVisibility::AlwaysHidden),
        "always" => Ok(ScrollBarVisibility::AlwaysVisible),
        "asNeeded" => Ok(ScrollBarVisibility::VisibleWhenNeeded),
        other => Err(Fault(format!("there is no policy \"{other}\""))),
    }
}

fn align(name: &Value) -> Result<Option<Align>, Refusal> {
    match text(name)? {
        "nearest" => Ok(None),
        "start" => Ok(Some(Align::Min)),
        "center" => Ok(Some(Align::Center)),
        "end" => Ok(Some(Align::Max)),
        other => Err(Fault(format!("there is no alignment \"{other}\""))),
    }
}

fn button(request: &Value) -> Result<PointerButton, Refusal> {
    match text(&request["button"])? {
        "left" => Ok(PointerButton::Primary),
        "middle" => Ok(PointerButton::Middle),
        "right" => Ok(PointerButton::Secondary),
        other => Err(Fault(format!("there is no button \"{other}\""))),
    }
}

fn phase(request: &Value) -> Result<TouchPhase, Refusal> {
    match text(&request["phase"])? {
        "down" => Ok(TouchPhase::Start),
        "move" => Ok(TouchPhase::Move),
        "up" => Ok(TouchPhase::End),
        other => Err(Fault(format!("there is no phase \"{other}\""))),
    }
}

fn point(request: &Value) -> Result<Pos2, Refusal> {
    Ok(pos2(number(&request["x"])?, number(&request["y"])?))
}

fn pair(args: &Value, first: usize) -> Result<Vec2, Refusal> {
    Ok(vec2(number(&args[first])?, number(&args[first + 1])?))
}

fn number(value: &Value) -> Result<f32, Refusal> {
    let number = value.as_f64().map(|number| number as f32);
    number.ok_or_else(|| Fault(format!("{value} is not a number")))
}

fn text(value: &Value) -> Result<&str, Refusal> {
    let text = value.as_str();
    text.ok_or_else(|| Fault(format!("{value} is not a string")))
}
