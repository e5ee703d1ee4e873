//! `kunz decompose`.

use std::borrow::Cow;

use kunz::{Control, paper};
use kunz_io::output::Format;
use kunz_io::record::decomposition::{Answer, Question, SEARCH_KEYS, keys};

use super::check_writable;
use super::question::ask;
use super::reserve::Reserve;
use crate::arguments::{Decompose, Method};
use crate::process::{Failure, Outcome, Status, console, watch};

pub(super) fn run(arguments: &Decompose, threads: usize) -> Outcome {
    let wanted = arguments.into.wanted(&arguments.problem.kind)?;
    if wanted.property().is_some() && arguments.method == Method::Paper {
        return Err(Failure::refused(
            "--into does not go with --method paper, whose algorithms take any component",
        ));
    } else if wanted.property().is_some() && arguments.certificate_format == 1 {
        return Err(Failure::refused(
            "--into does not go with --certificate-format 1, which cannot name a property",
        ));
    }
    let keys = keys(arguments.problem.input.file.is_some(), arguments.explain, wanted);
    let printer = arguments.problem.output.printer(keys)?;
    if printer.wants("outline") && arguments.method == Method::Paper {
        return Err(Failure::refused(
            "the field outline does not go with --method paper, whose components it does not \
             determine; ask for components",
        ));
    }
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
    let certifies = certificate.is_some();
    // The default text shows only what it has time for.
    let prints_components =
        printer.wants("components") && !printer.is_default(Format::Text) && !prints_certificate;
    let certificate = certificate.filter(|_| !prints_certificate);
    certificate.map(check_writable).transpose()?;
    let must_search = explain
        || arguments.stats
        || certificate.is_some()
        || SEARCH_KEYS.iter().any(|key| printer.wants(key));

    ask(&arguments.problem.input, printer, threads, arguments.time_limit, |s, reply| {
        let question = Question { s, wanted };
        if !must_search {
            reply.record(&question);
            return Ok(());
        }
        reply.owe_answer(s);
        // A clone for each row of a file would have the threads contend for its counters.
        let control = match arguments.certificate_format {
            1 => Cow::Owned(reply.control.clone().with_certificate_format(1)),
            _ => Cow::Borrowed(reply.control),
        };
        let reserve = arguments
            .time_limit
            .and_then(|limit| Reserve::new(s, reply, limit, prints_components, certifies));
        let control = reserve
            .iter()
            .fold(control, |control, reserve| Cow::Owned(reserve.apply(control.into_owned())));
        let (outcome, explanation) = search(question, arguments.method, explain, &control)?;
        if let (Some(reserve), Some(found)) = (reserve, outcome.decomposition()) {
            reserve.warn_if_short(found.size());
        }
        if arguments.stats {
            let table = outcome.decomposition().and_then(|found| found.statistics());
            let table =
                table.map_or("none of the search's strategies ran".into(), |t| t.to_string());
            let about = reply.origin.map_or(String::new(), |row| format!("{}: ", row.label()));
            console::note(&format!("{about}where the time went\n{table}"));
        }
        let began = reply.began;
        let writing = &|| watch::writing_control(began, arguments.time_limit);
        let answer = Answer { question, outcome, explanation, writing };
        let saved = certificate.map(|path| answer.outcome.save_certificate(path));
        if let Some(stop) = answer.outcome.stopped() {
            Status::from(stop).raise();
            if prints_certificate || !reply.printer.is_default(Format::Text) {
                reply.note(&answer.summary());
            }
        }
        if prints_certificate {
            reply.out.text(&answer.outcome.certificate()?).text("\n");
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
    question: Question,
    method: Method,
    explain: bool,
    control: &Control,
) -> Outcome<(kunz::Outcome, Option<String>)> {
    let Question { s, wanted } = question;
    let found = kunz::Outcome::Decomposition;
    let (explanation, outcome) = match method {
        Method::Paper if explain => {
            let steps = paper::steps(s, wanted.kind(), control)?;
            (Some(steps.to_string()), found(steps.decomposition))
        }
        Method::Paper => (None, found(paper::decompose(s, wanted.kind(), control)?)),
        Method::Fast => {
            let outcome = wanted.decompose(s, control)?;
            let explanation = explain.then(|| outcome.explanation()).transpose()?;
            (explanation.map(|explanation| explanation.to_string()), outcome)
        }
    };
    Ok((outcome, explanation))
}
