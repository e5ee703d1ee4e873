//! Ctrl-C, and SIGTERM, which a cluster's scheduler sends. Both ask the command to wind up.

use std::ffi::c_int;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::sync::{Arc, LazyLock};

use signal_hook::consts::{SIGINT, SIGTERM};
use signal_hook::flag;

/// Raised by the first signal.
pub(super) static RECEIVED: LazyLock<Arc<AtomicBool>> = LazyLock::new(Arc::default);

/// Raised by every signal, and lowered by [`came_again`].
static FRESH: LazyLock<Arc<AtomicBool>> = LazyLock::new(Arc::default);

/// The number of the latest signal.
static LATEST: LazyLock<Arc<AtomicUsize>> = LazyLock::new(Arc::default);

/// A signal that the parent set to be ignored stays so: a shell does that for background jobs.
pub(super) fn listen() {
    for signal in [SIGINT, SIGTERM].into_iter().filter(|&signal| !is_ignored(signal)) {
        // Without a handler, the signal still ends the process.
        _ = flag::register_usize(signal, LATEST.clone(), signal as usize)
            .and_then(|_| flag::register(signal, FRESH.clone()))
            .and_then(|_| flag::register(signal, RECEIVED.clone()));
    }
}

/// Whether there was a signal since the last call.
pub(super) fn came_again() -> bool {
    FRESH.swap(false, Ordering::Relaxed)
}

/// The code that a shell gives for the signal, if there was one.
pub(super) fn exit_code() -> Option<u8> {
    Some(LATEST.load(Ordering::SeqCst) as u8).filter(|&signal| signal > 0).map(|n| 128 + n)
}

#[cfg(unix)]
#[allow(unsafe_code)]
fn is_ignored(signal: c_int) -> bool {
    // SAFETY: all zeros is a valid `sigaction`, and without a new action the call only fills it in.
    unsafe {
        let mut action: libc::sigaction = std::mem::zeroed();
        libc::sigaction(signal, std::ptr::null(), &mut action) == 0
            && action.sa_sigaction == libc::SIG_IGN
    }
}

#[cfg(not(unix))]
fn is_ignored(_: c_int) -> bool {
    false
}
