//! Any bytes are rejected, or prove bounds between which the solver finds the minimum.
#![no_main]

use kunz::{Control, Kind, NumericalSemigroup};
use libfuzzer_sys::{Corpus, fuzz_target};

mod size;

fuzz_target!(|bytes: &[u8]| -> Corpus {
    // The weights of a proof may have any size.
    if String::from_utf8_lossy(bytes).split("\"proof\"").next().is_some_and(size::may_be_slow) {
        return Corpus::Reject;
    }
    if let Ok(verdict) = kunz_check::verify(bytes) {
        let s = NumericalSemigroup::from_generators(verdict.generators().iter().copied()).unwrap();
        let kind = if verdict.kind() == "classical" { Kind::Classical } else { Kind::MIrreducible };
        let minimum = s.decompose(kind, &Control::new().with_threads(1)).unwrap().size();
        assert!((verdict.lower_bound()..=verdict.size()).contains(&minimum), "{verdict}");
    }
    Corpus::Keep
});
