//! Runs word-sized code with the processor's bit instructions, if it has them.

/// Evaluates an expression that is compiled a second time for newer x86-64 processors. Only what is
/// inlined gains, so the functions that it calls are marked `#[inline(always)]`.
macro_rules! tuned {
    ($work:expr) => {
        $crate::word::cpu::dispatch(
            #[inline(always)]
            || $work,
        )
    };
}
pub(crate) use tuned;

#[inline(always)]
pub(crate) fn dispatch<T>(work: impl FnOnce() -> T) -> T {
    #[cfg(target_arch = "x86_64")]
    {
        static AVAILABLE: std::sync::LazyLock<bool> = std::sync::LazyLock::new(|| {
            is_x86_feature_detected!("popcnt")
                && is_x86_feature_detected!("lzcnt")
                && is_x86_feature_detected!("bmi1")
                && is_x86_feature_detected!("bmi2")
                && is_x86_feature_detected!("avx2")
        });
        #[target_feature(enable = "popcnt,lzcnt,bmi1,bmi2,avx2")]
        fn run<T>(work: impl FnOnce() -> T) -> T {
            work()
        }
        #[cfg(test)]
        if PORTABLE_ONLY.get() {
            return portable(work);
        }
        if *AVAILABLE {
            // SAFETY: the processor has every feature that `run` enables.
            #[allow(unsafe_code)]
            return unsafe { run(work) };
        }
    }
    portable(work)
}

#[inline(never)]
fn portable<T>(work: impl FnOnce() -> T) -> T {
    work()
}

#[cfg(test)]
thread_local! {
    pub(crate) static PORTABLE_ONLY: std::cell::Cell<bool> = const { std::cell::Cell::new(false) };
}
