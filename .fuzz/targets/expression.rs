//! Any text gets a short message, or splits a family in two, however the walk is pruned.
#![no_main]

use kunz::{Control, Family, Query};
use libfuzzer_sys::fuzz_target;

fuzz_target!(|text: &str| {
    let control = Control::new().with_threads(1);
    let query = |text: &str| Query::from(Family::new().genera(0..=4)).filter(text);
    match query(text).and_then(|query| Ok((query.count(&control)?, query))) {
        Ok((kept, kept_query)) => {
            assert_eq!(kept_query.iter(&control).map(Result::unwrap).count() as u128, kept);
            // The negation can be past a limit on length or depth.
            if let Ok(others) = query(&format!("not ({text})")) {
                assert_eq!(others.count(&control), Ok(15 - kept));
            }
        }
        Err(error) => {
            let message = error.to_string();
            assert!(message.len() < 5000 && message.lines().count() <= 3, "{message}");
            assert!(!message.contains(|c: char| c.is_control() && c != '\n'), "{message:?}");
        }
    }
});
