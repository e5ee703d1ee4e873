//! `kunz decompose`.

use anstyle::Style;
use kunz::{Control, Decomposition, Kind, NumericalSemigroup, Stop, paper};

use super::check_writable;
use super::question::{ask, origin_keys};
use crate::arguments::{Decompose, Method};
use crate::process::{Failure, Outcome, Status, console, watch};
use kunz_io::output::Format;
use kunz_io::output::table::{Column, paragraph, table};
use kunz_io::output::text::{self, PROVED, STRONG, Short, UNPROVED, counted};
use kunz_io::output::{Components, Extent, Origin, Out, Record, Value, latex, map_components};

const KEYS: &[&str] = &["semigroup", "kind", "targets"];

/// The keys that take a search.
const SEARCH_KEYS: &[&str] = &["size", "lower_bound", "optimal", "components"];

pub(super) fn run(arguments: &Decompose, threads: usize) -> Outcome {
    let mut usual = [KEYS, SEARCH_KEYS].concat();
    let mut further = vec![origin_keys(&arguments.input)];
    if arguments.explain {
        usual.push("explanation")
    } else {
        further.push(&["explanation"])
    }
    let printer = arguments.output.printer(Extent::One, &usual, &further)?;
    let explain = printer.wants("explanation");
    let certificate = arguments.certificate.as_deref();
    let prints_certificate = certificate.is_some_and(|path| path.as_os_str() == "-");
    if prints_certificate
        && (explain || !(printer.is_default(Format::Text) || printer.is_default(Format::Json)))
    {
        return Err(Failure::refused(
            "--certificate - prints the certificate, as JSON, in place of the result; \
             to have --explain, --fields or another --format too, give it a file",
        ));
    }
    let certificate = certificate.filter(|_| !prints_certificate);
    certificate.map(check_writable).transpose()?;
    let must_search =
        explain || certificate.is_some() || SEARCH_KEYS.iter().any(|key| printer.wants(key));
    let kind = arguments.kind.kind();

    ask(&arguments.input, printer, threads, arguments.time_limit, |s, reply| {
        if !must_search {
            reply.record(&Question { s, kind });
            return Ok(());
        }
        let search = |control: &Control| search(s, kind, arguments.method, explain, control);
        let answer = match reply.origin {
            Some(_) => search(reply.control)?,
            None => watch::keeping_the_best(reply.control, search)?,
        };
        let saved = certificate.map(|path| answer.decomposition.save_certificate(path));
        if let Some(stop) = answer.decomposition.stopped() {
            Status::from(stop).raise();
            if prints_certificate || !reply.printer.is_default(Format::Text) {
                reply.note(&verdict(&answer.decomposition));
            }
        }
        if prints_certificate {
            reply.out.text(&answer.decomposition.certificate()?).text("\n");
            return Ok(());
        }
        reply.record(&answer);
        if let Some(Err(error)) = saved {
            // The answer is worth having even so.
            console::report(&error.into());
        }
        Ok(())
    })
}

fn search(
    s: &NumericalSemigroup,
    kind: Kind,
    method: Method,
    explain: bool,
    control: &Control,
) -> Outcome<Answer> {
    let (explanation, decomposition) = match method {
        Method::Paper if explain => {
            let steps = paper::steps(s, kind, control)?;
            (Some(steps.to_string()), steps.decomposition)
        }
        Method::Paper => (None, paper::decompose(s, kind, control)?),
        Method::Fast => {
            let decomposition = s.decompose(kind, control)?;
            let explanation = explain.then(|| decomposition.explanation()).transpose()?;
            (explanation.map(|explanation| explanation.to_string()), decomposition)
        }
    };
    Ok(Answer { decomposition, explanation })
}

/// What is known without a search.
struct Question<'a> {
    s: &'a NumericalSemigroup,
    kind: Kind,
}

impl Record for Question<'_> {
    fn get(&self, key: &str) -> Value<'_> {
        match key {
            "semigroup" => Value::Semigroup(self.s),
            "kind" => Value::Text(self.kind.name()),
            "targets" => Value::numbers(self.s.targets(self.kind)),
            _ => unreachable!("{key} takes a search"),
        }
    }

    fn text(&self, _: &mut Out, _: Option<Origin>) {
        unreachable!("the text for a reader takes a search")
    }
}

struct Answer {
    decomposition: Decomposition,
    explanation: Option<String>,
}

impl Record for Answer {
    fn get(&self, key: &str) -> Value<'_> {
        let d = &self.decomposition;
        match key {
            "semigroup" => Value::Semigroup(d.semigroup()),
            "kind" => Value::Text(d.kind().name()),
            "targets" => Value::numbers(d.targets()),
            "size" => Value::number(d.size()),
            "lower_bound" => Value::number(d.lower_bound()),
            "optimal" => Value::Flag(d.is_optimal()),
            "components" => Value::Components(Components::Planned(d)),
            "explanation" => Value::Text(self.explanation.as_deref().unwrap_or("").trim_end()),
            _ => unreachable!("{key} is not a key of a decomposition"),
        }
    }

    fn text(&self, out: &mut Out, origin: Option<Origin>) {
        if origin.is_some() && self.explanation.is_none() {
            equation(out, &self.decomposition);
            return text::end_line(out, origin);
        }
        text::heading(out, origin);
        report(out, &self.decomposition);
        if let Some(explanation) = &self.explanation {
            paragraph(out.text("\n"), Style::new(), explanation);
        }
        if origin.is_some() {
            out.text("\n");
        }
    }

    fn latex(&self, out: &mut Out, _: &[&'static str]) {
        let d = &self.decomposition;
        let irreducible = latex::irreducible(d.kind(), d.semigroup());
        latex::passage(out, &self.get("components"), |out| {
            latex::equation(out, d.semigroup(), Components::Planned(d));
            if d.is_optimal() {
                write!(out, "\nis a minimum decomposition into {irreducible} semigroups.");
            } else {
                write!(
                    out,
                    "\nis a decomposition into {irreducible} semigroups, not proved minimum: "
                );
                write!(
                    out,
                    "it has ${}$, and at least ${}$ are needed.",
                    d.size(),
                    d.lower_bound()
                );
            }
        });
        for line in self.explanation.iter().flat_map(|explanation| explanation.lines()) {
            latex::string(out.text("\n\n"), line);
        }
    }
}

fn verdict(d: &Decomposition) -> String {
    let irreducible = text::irreducible(d.kind(), d.semigroup());
    let (size, bound) = (d.size(), d.lower_bound());
    let cause = match d.stopped() {
        _ if size == 1 => return format!("Size 1, proved minimum: S is {irreducible}."),
        None => return format!("Size {size}, proved minimum, with {irreducible} components."),
        Some(Stop::TimeLimit) => "the time limit was reached",
        Some(_) => "the search was interrupted",
    };
    format!(
        "Size {size}, with {irreducible} components. Not proved minimum: {cause}.\n\
         The minimum is at least {bound}."
    )
}

/// The answer on one line, for a row of a file.
fn equation(out: &mut Out, d: &Decomposition) {
    text::short_semigroup(out, d.semigroup());
    out.text(" = ");
    out.components(Components::Planned(d), " ∩ ", |out, c| {
        text::short_semigroup(out, c.semigroup())
    });
    out.text("  (size ").natural(d.size() as u64);
    if d.is_optimal() {
        out.text(", minimum)");
    } else {
        write!(out, ", not proved minimum; at least {})", d.lower_bound());
    }
}

fn report(out: &mut Out, d: &Decomposition) {
    let s = d.semigroup();
    let mut is_cut = false;
    paragraph(out, STRONG, &format!("S = {}", Short::semigroup(s).noting(&mut is_cut)));
    let facts = format!(
        "Multiplicity {}, Frobenius number {}, genus {}; {}: {}",
        s.multiplicity(),
        s.frobenius(),
        s.genus(),
        counted(d.targets().len() as u64, "target"),
        Short::set(d.targets()).noting(&mut is_cut)
    );
    paragraph(out, Style::new(), &facts);
    paragraph(out.text("\n"), if d.is_optimal() { PROVED } else { UNPROVED }, &verdict(d));

    let mut rows = Vec::new();
    let describe = |index: usize, component: kunz::Component| {
        let mut is_cut = false;
        let row = [
            format!("T{}", index + 1),
            Short::semigroup(component.semigroup()).noting(&mut is_cut),
            component.semigroup().frobenius().to_string(),
            component.class().to_string(),
            Short::set(component.covers()).noting(&mut is_cut),
        ];
        (row, is_cut)
    };
    map_components(d, out.threads, describe, |(row, row_is_cut)| {
        rows.push(row);
        is_cut |= row_is_cut;
    });
    let columns = [Column::Left, Column::Wrapped, Column::Right, Column::Left, Column::Wrapped];
    table(out.text("\n"), columns, Some(["", "Generators", "Frobenius", "Class", "Misses"]), &rows);
    if is_cut {
        paragraph(out.text("\n"), Style::new(), text::SHORTENED);
    }
}
