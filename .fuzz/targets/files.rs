//! Any bytes give a refusal, or rows in the order of their lines, no more of them than bytes.
#![no_main]

use std::io::Cursor;

use kunz_io::input::Rows;
use libfuzzer_sys::{Corpus, fuzz_target};

mod size;

fuzz_target!(|bytes: &[u8]| -> Corpus {
    if size::may_be_slow(&String::from_utf8_lossy(bytes).replace(['\0', '\\'], "")) {
        return Corpus::Reject;
    }
    let Ok(rows) = Rows::new(Cursor::new(bytes.to_vec())) else { return Corpus::Keep };
    let mut line = 1;
    for (index, row) in rows.enumerate() {
        assert!(index <= bytes.len());
        if row.semigroup().is_ok() {
            assert!(row.line >= line);
            line = row.line;
        }
    }
    Corpus::Keep
});
