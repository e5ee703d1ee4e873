//! Someone's decomposition, as `kunz check` judges it.

use kunz::internal::Wanted;
use kunz::internal::label::TEXT;
use kunz::{Bounds, NumericalSemigroup};
use kunz_io::input::Equation;
use kunz_io::record::check::{Checked, keys};
use kunz_io::record::decomposition::Question;
use serde_json::{Value, json};

use crate::copies::{self, Call};
use crate::{Refusal, Result, certificate, host, semigroup};

pub fn answer(text: &str, asked: Wanted) -> Result {
    let equation = Equation::read(text).map_err(|error| Refusal::of("s", error))?;
    let wanted = equation.wanted_under(asked)?;
    let Equation { semigroup: s, components, notes, .. } = &equation;
    semigroup::describe(s, notes);

    let mut checked = Checked::new(s, components, wanted);
    send(&equation, &checked);
    if checked.check.is_valid() {
        checked.search(&host::begin_stoppable("Searching").with_progress(host::report));
        host::begin("Writing the answer");
        send(&equation, &checked);
        if let Some(minimum) = checked.bounds.as_ref().and_then(Bounds::minimum) {
            verify(&equation, wanted, minimum)?;
        }
    }

    let mut call = Call::new("check");
    for term in [s].into_iter().chain(components) {
        call.word(&copies::notation(term));
    }
    call.argument("components".to_owned()).wanting(wanted).send(|arguments| {
        let lines = components.iter().map(|t| format!("    {},\n", copies::in_python(t)));
        let (s, lines) = (copies::in_python(s), lines.collect::<String>());
        format!("S = {s}\ncomponents = [\n{lines}]\nprint(S.check({arguments}))")
    });
    copies::send_record(|| keys(false, wanted), &checked);
    Ok(())
}

/// Certifies the given components and the least size: the search's certificate, with them in place
/// of its own.
fn verify(equation: &Equation, wanted: Wanted, minimum: usize) -> Result {
    let (s, given) = (&equation.semigroup, &equation.components);
    let outcome = wanted.decompose(s, &host::begin_stoppable("Making a certificate"))?;
    if outcome.stopped().is_some() {
        return Ok(());
    }
    host::begin("Checking the certificate");
    let described = |t: &NumericalSemigroup| {
        json!({
            "generators": t.generators(),
            "multiplicity": t.multiplicity(),
            "frobenius": t.frobenius(),
            "genus": t.genus(),
        })
    };
    let mut claim: Value = outcome.certificate()?.parse().expect("a certificate is JSON");
    claim["components"] = given.iter().map(described).collect();
    certificate::send(claim.to_string(), Question { s, wanted }, (given.len(), minimum))
}

fn send(equation: &Equation, checked: &Checked) {
    let bounds = checked.bounds.as_ref();
    let fields = json!({
        "summary": checked.summary(),
        "valid": checked.check.is_valid(),
        "given": equation.components.iter().map(|t| TEXT.semigroup(t)).collect::<Vec<_>>(),
        "findings": checked.findings(),
        "lowerBound": bounds.map(Bounds::lower_bound),
        "smaller": bounds.and_then(Bounds::smaller).map(|d| semigroup::rows(d).0),
    });
    host::send("check", fields);
}
