//! `kunz verify`.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use kunz_io::record::verdict::{Verified, keys, rejected};

use crate::arguments::Verify;
use crate::process::{Failure, Outcome, Status, console};

pub(super) fn run(arguments: &Verify) -> Outcome {
    // A slip in the fields is reported before the long check.
    arguments.output.printer(keys(true))?;
    let path = arguments.file.as_path();
    let cannot_read = |error| Failure::refused(format!("cannot read {}: {error}", path.display()));
    let mut source = Source { reader: open(path).map_err(cannot_read)?, fault: None };
    let checked = kunz_check::verify(&mut source);
    if let Some(fault) = source.fault {
        return Err(cannot_read(fault));
    }
    let verdict = checked
        .map_err(|rejection| Failure { status: Status::Rejected, message: rejected(&rejection) })?;
    let printer = arguments.output.printer(keys(verdict.property().is_some()))?;
    let verified = Verified::new(verdict)?;
    console::with_out(1, |out| printer.only(out, &verified));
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
