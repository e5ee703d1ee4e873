//! The boundary with the worker, `web/src/worker.ts`.
#![allow(unsafe_code, reason = "every call across the boundary is unsafe")]

use kunz::{Control, Progress};
use serde_json::{Value, json};

#[link(wasm_import_module = "worker")]
unsafe extern "C" {
    fn read_request(into: *mut u8);
    fn send_part(json: *const u8, length: usize);
    safe fn should_stop() -> bool;
}

/// Answers the worker's request, which has this many bytes.
#[unsafe(no_mangle)]
extern "C" fn answer(length: usize) {
    std::panic::set_hook(Box::new(|panic| send("panic", json!({"message": panic.to_string()}))));
    let mut request = vec![0; length];
    // SAFETY: the worker writes the `length` bytes that it announced.
    unsafe { read_request(request.as_mut_ptr()) };
    crate::answer(&request);
}

/// Sends one part of the answer.
pub fn send(part: &str, mut fields: Value) {
    fields["part"] = part.into();
    let json = fields.to_string();
    drop(fields);
    // SAFETY: the worker only reads these bytes, and only during the call.
    unsafe { send_part(json.as_ptr(), json.len()) };
}

/// Announces work that only the end of the worker can stop.
pub fn begin(doing: &str) {
    send("stage", json!({"doing": doing, "stoppable": false}));
}

/// Announces work that Stop ends with the best so far, and gives the control for it.
pub fn begin_stoppable(doing: &str) -> Control {
    send("stage", json!({"doing": doing, "stoppable": true}));
    Control::new().with_threads(1).with_poll(|| should_stop())
}

pub fn report(progress: Progress) {
    if let Progress::Bounds { lower, upper } = progress {
        send("bounds", json!({"lower": lower, "upper": upper}));
    } else if let Progress::Count { done, total, unit } = progress {
        let (done, total) = (done.to_string(), total.map(|total| total.to_string()));
        send("count", json!({"done": done, "total": total, "unit": unit}));
    }
}
