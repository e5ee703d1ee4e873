//! A certificate from a file, as `kunz verify` judges it.

use kunz_io::record::verdict::{Verified, rejected};
use serde_json::json;

use crate::{Result, copies, host};

pub fn answer(certificate: &[u8]) -> Result {
    host::begin("Checking the certificate");
    let verdict = kunz_check::verify(certificate).map_err(|rejection| rejected(&rejection))?;
    let Verified { verdict, semigroup } = Verified::new(verdict)?;
    let has_components = verdict.size() > 0;
    let fields = json!({
        "summary": verdict.to_string(),
        "size": has_components.then_some(verdict.size()),
        "lowerBound": has_components.then_some(verdict.lower_bound()),
        "question": {
            "s": copies::notation(&semigroup),
            "kind": verdict.kind().split('/').next(),
            "into": verdict.property().unwrap_or_default(),
        },
    });
    host::send("verdict", fields);
    Ok(())
}
