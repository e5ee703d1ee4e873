//! Runs word-sized code with the processor's bit instructions, if it has them.

/// Calls `work`, compiled a second time for newer x86-64 processors. Only what is inlined gains, so
/// `work` and what it calls are marked `#[inline(always)]`.
#[inline(always)]
pub(crate) fn tuned<T>(work: impl FnOnce() -> T) -> T {
    #[cfg(target_arch = "x86_64")]
    if x86::is_available() {
        // SAFETY: the processor has every feature that `x86::run` enables.
        #[allow(unsafe_code)]
        return unsafe { x86::run(work) };
    }
    portable(work)
}

#[inline(never)]
fn portable<T>(work: impl FnOnce() -> T) -> T {
    work()
}

#[cfg(target_arch = "x86_64")]
mod x86 {
    use std::sync::LazyLock;

    static AVAILABLE: LazyLock<bool> = LazyLock::new(|| {
        is_x86_feature_detected!("popcnt")
            && is_x86_feature_detected!("lzcnt")
            && is_x86_feature_detected!("bmi1")
            && is_x86_feature_detected!("bmi2")
            && is_x86_feature_detected!("avx2")
    });

    #[inline(always)]
    pub(super) fn is_available() -> bool {
        #[cfg(test)]
        if super::PORTABLE_ONLY.get() {
            return false;
        }
        *AVAILABLE
    }

    #[target_feature(enable = "popcnt,lzcnt,bmi1,bmi2,avx2")]
    pub(super) fn run<T>(work: impl FnOnce() -> T) -> T {
        work()
    }
}

#[cfg(test)]
thread_local! {
    pub(crate) static PORTABLE_ONLY: std::cell::Cell<bool> = const { std::cell::Cell::new(false) };
}
