//! The scrollproof adapter for egui's `ScrollArea`: one JSON request a line, one reply a line.

mod bars;
mod refusal;
mod releases;
mod session;
mod view;
mod window;

use std::io::{self, BufRead, Write};

use serde_json::{Value, json};

use refusal::Refusal;
use session::Session;

fn main() -> io::Result<()> {
    let mut session = Session::default();
    let mut output = io::stdout().lock();
    for line in io::stdin().lock().lines() {
        writeln!(output, "{}", reply_to(&line?, &mut session))?;
        output.flush()?;
    }
    Ok(())
}

fn reply_to(line: &str, session: &mut Session) -> Value {
    let request: Value = match serde_json::from_str(line) {
        Ok(request) => request,
        Err(error) => return json!({ "id": null, "error": format!("not JSON: {error}") }),
    };
    let id = &request["id"];
    match session.answer(&request) {
        Ok(value) => json!({ "id": id, "value": value }),
        Err(Refusal::Panicked(message)) => {
            json!({ "id": id, "threw": "panic", "message": message })
        }
        Err(Refusal::Unsupported(why)) => json!({ "id": id, "unsupported": why }),
        Err(Refusal::Fault(what)) => json!({ "id": id, "error": what }),
    }
}
