//! The one place where a Frobenius number chooses the width of its words.

/// The bits of the narrowest set that could hold the gaps of a semigroup with Frobenius number `f`.
#[inline(always)]
pub(crate) fn width(f: u64) -> u64 {
    #[cfg(test)]
    let f = f.max(LEAST_WIDTH.get() - 1);
    (f | 63).saturating_add(1).checked_next_power_of_two().unwrap_or(u64::MAX)
}

/// `by_width!(f, B => words, _ => general)` evaluates `words` with `B` as the narrowest [`Bits`] that
/// holds the number `f`, or `general` if none does. Each use compiles `words` four times.
///
/// [`Bits`]: super::Bits
macro_rules! by_width {
    ($f:expr, $B:ident => $words:expr, _ => $general:expr $(,)?) => {
        match $crate::word::width::width($f) {
            64 => {
                type $B = u64;
                $words
            }
            128 => {
                type $B = u128;
                $words
            }
            256 => {
                type $B = $crate::word::Wide<4>;
                $words
            }
            512 => {
                type $B = $crate::word::Widest;
                $words
            }
            _ => $general,
        }
    };
}
pub(crate) use by_width;

#[cfg(test)]
thread_local! {
    /// Sends small cases through wider words, or above 512 through the general code.
    pub(crate) static LEAST_WIDTH: std::cell::Cell<u64> = const { std::cell::Cell::new(64) };
}
