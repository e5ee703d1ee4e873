//! `kunz decompose`.

use kunz::{Control, Kind, NumericalSemigroup, paper};
use kunz_io::output::Format;
use kunz_io::record::decomposition::{Answer, Question, SEARCH_KEYS, keys, summary};

use super::check_writable;
use super::question::ask;
use crate::arguments::{Decompose, Method};
use crate::process::{Failure, Outcome, Status, console, watch};

pub(super) fn run(arguments: &Decompose, threads: usize) -> Outcome {
    let keys = keys(arguments.problem.input.file.is_some(), arguments.explain);
    let printer = arguments.problem.output.printer(keys)?;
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
    let kind = arguments.problem.kind.kind();

    ask(&arguments.problem.input, printer, threads, arguments.time_limit, |s, reply| {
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
                reply.note(&summary(&answer.decomposition));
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
