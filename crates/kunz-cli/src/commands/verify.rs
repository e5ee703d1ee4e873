//! `kunz verify`.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use kunz::NumericalSemigroup;
use kunz_check::Verdict;

use crate::arguments::Verify;
use crate::process::{Failure, Outcome, Status};
use kunz_io::output::table::paragraph;
use kunz_io::output::text::{PROVED, UNPROVED};
use kunz_io::output::{Extent, Origin, Out, Record, Value};

const KEYS: &[&str] = &["semigroup", "kind", "size", "lower_bound", "optimal"];

pub(super) fn run(arguments: &Verify) -> Outcome {
    let printer = arguments.output.printer(Extent::One, KEYS, &[])?;
    let path = arguments.file.as_path();
    let cannot_read = |error| Failure::refused(format!("cannot read {}: {error}", path.display()));
    let mut source = Source { reader: open(path).map_err(cannot_read)?, fault: None };
    let checked = kunz_check::verify(&mut source);
    if let Some(fault) = source.fault {
        return Err(cannot_read(fault));
    }
    let verdict = checked.map_err(|rejection| Failure {
        status: Status::Rejected,
        message: format!("the certificate is rejected: {rejection}"),
    })?;
    let semigroup = NumericalSemigroup::from_generators(verdict.generators().iter().copied())?;
    crate::process::console::with_out(1, |out| {
        printer.only(out, &Verified { kind: verdict.kind().to_string(), semigroup, verdict })
    });
    Ok(())
}

fn open(path: &Path) -> io::Result<Box<dyn Read>> {
    Ok(if path == Path::new("-") { Box::new(io::stdin()) } else { Box::new(File::open(path)?) })
}

/// Remembers a fault in reading, which says nothing about the certificate.
struct Source {
    reader: Box<dyn Read>,
    fault: Option<io::Error>,
}

impl Read for Source {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.reader.read(buffer).map_err(|error| {
            let kind = error.kind();
            if kind != io::ErrorKind::Interrupted {
                self.fault = Some(error);
            }
            kind.into()
        })
    }
}

struct Verified {
    verdict: Verdict,
    semigroup: NumericalSemigroup,
    kind: String,
}

impl Record for Verified {
    fn get(&self, key: &str) -> Value<'_> {
        match key {
            "semigroup" => Value::Semigroup(&self.semigroup),
            "kind" => Value::Text(&self.kind),
            "size" => Value::number(self.verdict.size()),
            "lower_bound" => Value::number(self.verdict.lower_bound()),
            "optimal" => Value::Flag(self.verdict.is_optimal()),
            _ => unreachable!("{key} is not a key of a verdict"),
        }
    }

    fn text(&self, out: &mut Out, _: Option<Origin>) {
        let style = if self.verdict.is_optimal() { PROVED } else { UNPROVED };
        paragraph(out, style, &self.verdict.to_string());
    }
}
