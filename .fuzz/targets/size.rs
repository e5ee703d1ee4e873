//! Keeps the fuzzers on the readers, and off the arithmetic of large multiplicities.

/// Whether the text has a number of four to eight digits. Longer ones are past the limit on the
/// multiplicity, and cost nothing.
pub fn may_be_slow(text: &str) -> bool {
    let mut numbers = text.split(|c: char| !c.is_numeric());
    numbers.any(|digits| (4..=8).contains(&digits.trim_start_matches('0').chars().count()))
}
