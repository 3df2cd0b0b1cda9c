//! Speaks scrollproof's protocol for adapter.rs. There is nothing to edit here.
#![allow(dead_code)] // An adapter need not use all of it.

use serde_json::{json, Value};
use std::backtrace::Backtrace;
use std::fs::File;
use std::io::{self, Write};
use std::ops::Index;
use std::panic::{self, AssertUnwindSafe, Location};
use std::path::Path;
use std::sync::Mutex;

/// The answer to a request that your library has no way to carry out.
pub struct Unsupported;

/// Any request but the handshake. Its keys are read as in `request["kind"]`.
pub struct Request {
    /// With `y`, where the pointer is; for a touch, the finger.
    pub x: f64,
    pub y: f64,
    fields: Value,
}

impl Request {
    /// The method of a call, or else the op.
    pub fn action(&self) -> &str {
        self["method"]
            .as_str()
            .or(self["op"].as_str())
            .unwrap_or_default()
    }

    /// An argument that is a number. Any other is in `request["args"]`.
    pub fn arg(&self, index: usize) -> f64 {
        self["args"][index].as_f64().expect("no such number")
    }

    pub fn number(&self, key: &str) -> f64 {
        self[key].as_f64().expect("no such number")
    }

    fn describe(&self) -> String {
        let mut rest = self.fields.clone();
        if let Some(keys) = rest.as_object_mut() {
            keys.retain(|key, _| key != "id" && key != "op");
        }
        format!("{} {}", self.action(), rest.get("args").unwrap_or(&rest))
    }
}

impl Index<&str> for Request {
    type Output = Value;

    fn index(&self, key: &str) -> &Value {
        &self.fields[key]
    }
}

/// A number that may be NaN or infinite, of which `json!` would make null.
pub fn any_number(number: f64) -> Value {
    if number.is_finite() {
        return json!(number);
    }
    json!(number.to_string().replace("inf", "Infinity"))
}

/// Answers requests until the input ends. `perform` gives `Value::Null` where there is no result.
pub fn serve(mut info: Value, mut perform: impl FnMut(&Request) -> Result<Value, Unsupported>) {
    let mut replies = take_stdout().expect("cannot take over standard output");
    info["protocol"] = json!(1);
    watch_panics();
    let mut pointer = (0.0, 0.0);
    for line in io::stdin().lines() {
        let line = line.expect("cannot read a request");
        let fields: Value = serde_json::from_str(&line).expect("a request is not JSON");
        let x = fields["x"].as_f64().unwrap_or(pointer.0);
        let y = fields["y"].as_f64().unwrap_or(pointer.1);
        match fields["op"].as_str() {
            Some("move") => pointer = (x, y),
            Some("reset") => pointer = (0.0, 0.0),
            _ => {}
        }
        let request = Request { x, y, fields };
        let mut reply = if request["op"] == "hello" {
            json!({ "value": info })
        } else {
            match panic::catch_unwind(AssertUnwindSafe(|| perform(&request))) {
                Ok(Ok(Value::Null)) => json!({}),
                Ok(Ok(value)) => json!({ "value": value }),
                Ok(Err(Unsupported)) => {
                    json!({ "unsupported": format!("no {}", request.action()) })
                }
                Err(cause) => {
                    let text = cause.downcast_ref::<String>().map(String::as_str);
                    blame(text.or(cause.downcast_ref::<&str>().copied()), &request)
                }
            }
        };
        reply["id"] = request["id"].clone();
        replies
            .write_all(format!("{reply}\n").as_bytes())
            .expect("cannot reply");
    }
}

/// Replies keep the real standard output. All other output goes to the log.
#[cfg(unix)]
fn take_stdout() -> io::Result<File> {
    use std::os::fd::AsFd;
    extern "C" {
        fn dup2(from: i32, to: i32) -> i32;
    }
    let original = io::stdout().as_fd().try_clone_to_owned()?;
    // SAFETY: both descriptors are open, and stay so.
    match unsafe { dup2(2, 1) } {
        -1 => Err(io::Error::last_os_error()),
        _ => Ok(original.into()),
    }
}

#[cfg(windows)]
fn take_stdout() -> io::Result<File> {
    use std::os::windows::io::{AsHandle, AsRawHandle, RawHandle};
    const STD_OUTPUT_HANDLE: u32 = -11i32 as u32;
    extern "system" {
        fn SetStdHandle(which: u32, handle: RawHandle) -> i32;
    }
    let original = io::stdout().as_handle().try_clone_to_owned()?;
    // SAFETY: the handle is open, and stays so.
    match unsafe { SetStdHandle(STD_OUTPUT_HANDLE, io::stderr().as_raw_handle()) } {
        0 => Err(io::Error::last_os_error()),
        _ => Ok(original.into()),
    }
}

struct Frame {
    place: String,
    has_line: bool,
    is_ours: bool,
}

static LAST_PANIC: Mutex<Option<Frame>> = Mutex::new(None);

/// The stack is gone by the time that a panic is caught, so it is read in the hook.
fn watch_panics() {
    let log = panic::take_hook();
    panic::set_hook(Box::new(move |panic| {
        let frame = match deepest_frame() {
            Some(frame) if frame.has_line => Some(frame),
            vague => panic.location().and_then(frame_at).or(vague),
        };
        if let Ok(mut last) = LAST_PANIC.lock() {
            *last = frame;
        }
        log(panic);
    }));
}

/// The deepest frame outside the standard library tells whose fault it is.
fn blame(cause: Option<&str>, request: &Request) -> Value {
    let frame = LAST_PANIC.lock().ok().and_then(|mut last| last.take());
    let place = frame
        .as_ref()
        .map_or("with no stack to say whose", |frame| &frame.place);
    let message = format!(
        "{} ({place}, on {})",
        cause.unwrap_or("?"),
        request.describe()
    );
    match frame {
        Some(Frame { is_ours: false, .. }) => json!({ "threw": "panic", "message": message }),
        _ => json!({ "error": format!("panic: {message}") }),
    }
}

/// Most panics say where they are, also in a build with no debug information.
fn frame_at(location: &Location) -> Option<Frame> {
    let file = Path::new(location.file());
    (!is_standard(location.file())).then(|| Frame {
        place: format!("at {}:{}", name_of(file), location.line()),
        has_line: true,
        is_ours: is_ours(file, Path::new(file!())),
    })
}

/// A backtrace can only be read as text: "3: symbol", and then perhaps "at file:line:column".
fn deepest_frame() -> Option<Frame> {
    let trace = Backtrace::force_capture().to_string();
    let mut lines = trace.lines().map(str::trim).peekable();
    let mut is_past_hook = false;
    while let Some(line) = lines.next() {
        let symbol = line.split_once(": ").map_or(line, |(_, symbol)| symbol);
        let source = lines
            .next_if(|next| next.starts_with("at "))
            .map(|at| &at[3..]);
        let owner = symbol.trim_start_matches(['<', '&']).split("::").next()?;
        if !is_past_hook {
            is_past_hook = symbol.contains("__rust_end_short_backtrace");
        } else if let Some(source) = source.filter(|source| !is_standard(source)) {
            let (file, line) = source.rsplit_once(':')?.0.rsplit_once(':')?;
            let here = Path::new(env!("CARGO_MANIFEST_DIR")).join("src/protocol.rs");
            let [file, here] =
                [Path::new(file), &here].map(|path| path.canonicalize().unwrap_or(path.into()));
            return Some(Frame {
                place: format!("in {symbol} at {}:{line}", name_of(&file)),
                has_line: true,
                is_ours: is_ours(&file, &here),
            });
        } else if source.is_none()
            && symbol.contains("::")
            && !["core", "std", "alloc", "__rustc"].contains(&owner)
        {
            return Some(Frame {
                place: format!("in {symbol}"),
                has_line: false,
                is_ours: owner == env!("CARGO_CRATE_NAME"),
            });
        }
    }
    None
}

fn is_standard(file: &str) -> bool {
    let file = file.replace('\\', "/");
    [
        "/rustc/",
        "/rust/deps/",
        "library/core/",
        "library/std/",
        "library/alloc/",
    ]
    .iter()
    .any(|root| file.starts_with(root))
        || file.contains("/rustlib/src/")
}

fn is_ours(file: &Path, here: &Path) -> bool {
    file == here || (file.parent() == here.parent() && name_of(file).starts_with("adapter"))
}

fn name_of(file: &Path) -> String {
    file.file_name()
        .unwrap_or_default()
        .to_string_lossy()
        .into()
}
