//! Any text gets a short message, or a semigroup that reads back from what kunz prints.
#![no_main]

use kunz::NumericalSemigroup;
use libfuzzer_sys::{Corpus, fuzz_target};

mod size;

fuzz_target!(|text: &str| -> Corpus {
    if size::may_be_slow(text) {
        return Corpus::Reject;
    }
    match text.parse::<NumericalSemigroup>() {
        Ok(s) => assert_eq!(s.to_string().parse().as_ref(), Ok(&s)),
        Err(error) => {
            let message = error.to_string();
            assert!(message.len() < 5000 && message.lines().count() <= 3, "{message}");
            assert!(!message.contains(|c: char| c.is_control() && c != '\n'), "{message:?}");
        }
    }
    Corpus::Keep
});
