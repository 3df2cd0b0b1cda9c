//! Turns requests into calls on views.

use std::collections::HashMap;

use serde_json::{Value, json};

use crate::refusal::Refusal::{self, Fault, Unsupported};
use crate::view::View;

#[derive(Default)]
pub struct Session {
    views: HashMap<String, View>,
}

impl Session {
    pub fn answer(&mut self, request: &Value) -> Result<Value, Refusal> {
        match text(request, "op")? {
            "hello" => return Ok(handshake()),
            "get" => return self.get(request),
            "reset" => self.views.clear(),
            "new" => self.create(request)?,
            "call" => self.call(request)?,
            // ratatui has no clock. An application draws again, and that is all that time does.
            "tick" => self.views.values_mut().try_for_each(View::draw)?,
            op => return Err(Unsupported(format!("a Scrollbar takes no \"{op}\""))),
        }
        Ok(Value::Null)
    }

    fn create(&mut self, request: &Value) -> Result<(), Refusal> {
        if text(request, "kind")? != "view" || request.get("in").is_some() {
            return Err(Unsupported("it offers only a view on its own".into()));
        }
        let mut view = View::default();
        view.set_size(argument(request, 0)?, argument(request, 1)?);
        view.set_content_size(argument(request, 2)?, argument(request, 3)?);
        view.draw()?;
        self.views.insert(text(request, "as")?.to_owned(), view);
        Ok(())
    }

    fn call(&mut self, request: &Value) -> Result<(), Refusal> {
        let view = self.target(request)?;
        match text(request, "method")? {
            "setSize" => view.set_size(argument(request, 0)?, argument(request, 1)?),
            "setContentSize" => view.set_content_size(argument(request, 0)?, argument(request, 1)?),
            "scrollTo" => view.scroll_to(argument(request, 0)?, argument(request, 1)?),
            "scrollToEnd" => view.scroll_to_end(request["args"][0].as_str().unwrap_or_default())?,
            "translate" => view.translate(argument(request, 0)?, argument(request, 1)?)?,
            method => return Err(Unsupported(format!("a view has no method \"{method}\""))),
        }
        view.draw()
    }

    fn get(&mut self, request: &Value) -> Result<Value, Refusal> {
        match text(request, "property")? {
            "state" => self.target(request)?.state(),
            other => Err(Unsupported(format!("a view has no property \"{other}\""))),
        }
    }

    fn target(&mut self, request: &Value) -> Result<&mut View, Refusal> {
        let name = text(request, "target")?;
        self.views
            .get_mut(name)
            .ok_or_else(|| Fault(format!("there is no view \"{name}\"")))
    }
}

fn handshake() -> Value {
    json!({
        "protocol": 1,
        "name": "ratatui",
        "version": pinned_version(),
        "kinds": ["view"],
        "capabilities": [
            "vertical", "horizontal", "proportional", "overscroll", "scroll-to-end", "moving",
        ],
        "metrics": { "unit": "cell", "tolerance": 0, "minThumb": 1 },
    })
}

/// ratatui does not say its version, so it is read from the lock file that this was built with.
fn pinned_version() -> Option<&'static str> {
    include_str!("../Cargo.lock")
        .lines()
        .skip_while(|&line| line != "name = \"ratatui\"")
        .nth(1)?
        .split('"')
        .nth(1)
}

fn text<'a>(request: &'a Value, key: &str) -> Result<&'a str, Refusal> {
    request[key]
        .as_str()
        .ok_or_else(|| Fault(format!("the request has no \"{key}\"")))
}

/// A number that ratatui's type cannot hold is refused, never rounded or clamped.
fn argument<T: TryFrom<i64>>(request: &Value, index: usize) -> Result<T, Refusal> {
    let value = &request["args"][index];
    if !value.is_number() {
        return Err(Fault(format!("argument {index} is not a number")));
    }
    let held = value.as_i64().and_then(|whole| T::try_from(whole).ok());
    held.ok_or_else(|| {
        let name = std::any::type_name::<T>();
        Unsupported(format!("ratatui's {name} cannot hold {value}"))
    })
}
