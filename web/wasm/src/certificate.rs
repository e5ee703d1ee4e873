//! Certificates, from a file or of an answer, as `kunz verify` judges them.

use kunz_io::record::decomposition::Question;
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

/// Has the checker read the certificate, which must prove just the size and the lower bound that
/// the page shows.
pub fn send(certificate: String, question: Question, bounds: (usize, usize)) -> Result {
    let proved = kunz_check::verify(certificate.as_bytes()).map_err(|why| rejected(&why))?;
    let Question { s, wanted } = question;
    assert!(
        proved.generators() == s.generators()
            && proved.kind().starts_with(wanted.kind().name())
            && proved.property() == wanted.property().map(|property| property.name())
            && (proved.size(), proved.lower_bound()) == bounds,
        "the certificate proves another claim: {proved}"
    );
    host::send("verified", json!({"certificate": certificate + "\n"}));
    Ok(())
}
