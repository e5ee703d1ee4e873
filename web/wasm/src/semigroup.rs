//! One semigroup: its invariants, a minimum decomposition, its picture and the lengths.

use kunz::draw::Picture;
use kunz::internal::label::{self, TEXT};
use kunz::internal::{Wanted, notation};
use kunz::{Component, Control, Decomposition, Kind, NumericalSemigroup, Outcome, Outline};
use kunz_io::output::{Examples, shown_components};
use kunz_io::record::decomposition::{Answer, Question, keys};
use kunz_io::record::info::Info;
use kunz_io::record::lengths;
use serde_json::{Value, json};

use crate::copies::{self, Call};
use crate::{Refusal, Result, certificate, host};

/// The most components in a table.
const MOST_ROWS: usize = 2_000;

/// The most components in all the examples of lengths.
const MOST_IN_EXAMPLES: usize = 200;

pub fn answer(text: &str, wanted: Wanted) -> Result {
    let reading = notation::read(text).map_err(|refusal| {
        let units = |bytes: usize| text[..bytes].encode_utf16().count();
        let place = refusal.place.map(|place| [place.start, place.end].map(units));
        Refusal { place, ..Refusal::of("s", refusal.error) }
    })?;
    let s = &reading.semigroup;
    describe(s, reading.note.as_slice());

    let control = host::begin_stoppable("Searching").with_progress(host::report);
    let outcome = wanted.decompose(s, &control)?;
    host::begin("Building the components");
    let question = Question { s, wanted };
    let answer = Answer { question, outcome, explanation: None, writing: &Control::new };
    let is_built = send_decomposition(&answer)?;
    Call::new("decompose")
        .word(&copies::notation(s))
        .wanting(wanted)
        .send(|arguments| format!("S = {}\nprint(S.decompose({arguments}))", copies::in_python(s)));
    let bounds = answer.outcome.decomposition().map_or((0, 0), |d| (d.size(), d.lower_bound()));
    host::begin("Checking the certificate");
    certificate::send(answer.outcome.certificate()?, question, bounds)?;

    host::begin("Writing the answer");
    send_picture(&answer.outcome);
    if is_built {
        copies::send_record(|| keys(false, false, wanted), &answer);
    }
    // The least length is the minimum, so its search would be stopped again.
    if control.stopped().is_none() {
        send_lengths(s, wanted.kind())?;
    }
    Ok(())
}

/// Sends the invariants, and what else the text may have meant.
pub fn describe(s: &NumericalSemigroup, notes: &[String]) {
    let (label, invariants) = (TEXT.semigroup(s), Info::new(s).rows());
    host::send("semigroup", json!({"label": label, "notes": notes, "invariants": invariants}));
}

/// The table of components, and whether they were small enough to build.
pub fn rows(d: &Decomposition) -> (Vec<Value>, bool) {
    let built = |c: &Component| {
        let t = c.semigroup();
        json!({
            "label": TEXT.semigroup(t),
            "frobenius": t.frobenius().to_string(),
            "class": c.class().name(),
            "misses": TEXT.set(c.covers()),
        })
    };
    let outlined = |t: Outline| {
        json!({
            "label": null,
            "frobenius": t.frobenius().to_string(),
            "class": t.class().name(),
            "misses": TEXT.set(t.covers()),
        })
    };
    match shown_components(d, 1, &Control::new(), built) {
        Some(rows) => (rows.into_iter().take(MOST_ROWS).collect(), true),
        None => (d.outline().take(MOST_ROWS).map(outlined).collect(), false),
    }
}

/// Says whether the components were small enough to build.
fn send_decomposition(answer: &Answer) -> Result<bool> {
    let Question { s, wanted } = answer.question;
    let found = answer.outcome.decomposition();
    let (components, is_built) = found.map_or((Vec::new(), true), rows);
    let fields = json!({
        "summary": answer.summary(),
        "size": found.map(Decomposition::size),
        "lowerBound": found.map(Decomposition::lower_bound),
        "targets": TEXT.set(&s.targets(wanted.kind())),
        "components": components,
        "explanation": answer.outcome.explanation()?.to_string(),
    });
    host::send("decomposition", fields);
    Ok(is_built)
}

fn send_picture(outcome: &Outcome) {
    let fields = match Picture::of_outcome(outcome) {
        Ok(picture) => json!({
            "note": picture.omissions(),
            "drawn": {
                "svg": picture.svg(),
                "tikz": picture.tikz(),
                "bare": picture.clone().without_caption().svg(),
            },
        }),
        Err(error) => json!({"note": error.to_string(), "drawn": null}),
    };
    host::send("picture", fields);
}

fn send_lengths(s: &NumericalSemigroup, kind: Kind) -> Result {
    let found = s.lengths(kind, &host::begin_stoppable("Finding the lengths"))?;
    let all = Examples::new(&found, Control::new());
    let are_few = !all.are_optional() && found.sizes().iter().sum::<usize>() <= MOST_IN_EXAMPLES;
    let labels = |example: Vec<Component>| -> Vec<_> {
        example.iter().map(|c| TEXT.semigroup(c.semigroup())).collect()
    };
    let sizes: Vec<_> = found.sizes().iter().map(|&size| size as u64).collect();
    let fields = json!({
        "adjective": label::irreducible(s, kind),
        "lengths": TEXT.set(&sizes),
        "undecided": found.stopped().map(|stop| lengths::undecided(&found, stop)),
        "examples": if are_few { all.iter().map(labels).collect() } else { Vec::new() },
    });
    host::send("lengths", fields);
    Ok(())
}
