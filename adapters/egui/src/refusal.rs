//! The replies that carry no value.

use std::panic::{AssertUnwindSafe, catch_unwind};

pub enum Refusal {
    /// The library panicked.
    Panicked(String),
    /// The library cannot be asked this.
    Unsupported(String),
    /// The adapter or the request is wrong.
    Fault(String),
}

/// Put only calls of egui in here, so that no panic of the adapter is charged to it.
pub fn in_library<T>(call: impl FnOnce() -> T) -> Result<T, Refusal> {
    catch_unwind(AssertUnwindSafe(call)).map_err(|payload| {
        let text = payload.downcast_ref::<String>().map(String::as_str);
        let text = text.or_else(|| payload.downcast_ref::<&str>().copied());
        Refusal::Panicked(text.unwrap_or("no message").to_owned())
    })
}
