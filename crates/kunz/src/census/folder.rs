//! The folder of a census: a manifest, and one file for each finished piece.
//!
//! A piece's file has the same name and bytes whoever writes it, and appears by a rename. So shards
//! need no locks, and their folders can be copied together.

use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::job::Job;
use super::piece::Piece;
use super::record::{self, Fault};
use super::tally::Tally;
use crate::{Error, ErrorKind, Result, atomic};

const MANIFEST: &str = "kunz-census.json";

#[derive(Debug)]
pub(super) struct Folder {
    path: PathBuf,
    job: Arc<Job>,
}

impl Folder {
    /// Creates the folder, or checks before writing anything that all of it is from this job.
    pub fn open(path: &Path, job: &Arc<Job>) -> Result<Self> {
        let folder = Self { path: path.to_owned(), job: job.clone() };
        if path.as_os_str().is_empty() {
            return Err(Error::invalid("the name of the census folder is empty"));
        }
        fs::create_dir_all(path).map_err(|error| failed("create the folder", path, &error))?;
        let has_manifest = folder.read(MANIFEST)?.is_some();
        let unlisted = |error| failed("read the folder", path, &error);
        for entry in fs::read_dir(path).map_err(unlisted)? {
            if let Some(name) = entry.map_err(unlisted)?.file_name().to_str()
                && (name.starts_with("genus-") || name.starts_with("frobenius-"))
                && name.ends_with(".json")
            {
                folder.read(name)?;
            }
        }
        if !has_manifest {
            folder.write(MANIFEST, &record::manifest(job))?;
        }
        Ok(folder)
    }

    /// As [`Self::open`], but a sound manifest is enough.
    pub fn reopen(path: &Path, job: &Arc<Job>) -> Result<Self> {
        let folder = Self { path: path.to_owned(), job: job.clone() };
        if folder.read(MANIFEST)?.is_some() { Ok(folder) } else { Self::open(path, job) }
    }

    /// The piece's tally, unless it is missing or damaged.
    pub fn load(&self, piece: &Piece) -> Result<Option<Tally>> {
        let stored = self.read(&file_name(piece))?.and_then(|line| record::read_result(&line).ok());
        Ok(stored.filter(|(stored, _)| stored == piece).map(|(_, tally)| tally))
    }

    pub fn save(&self, piece: &Piece, tally: &Tally) -> Result<()> {
        self.write(&file_name(piece), &record::result(piece, tally))
    }

    /// A record of this job, or `None` if the file is missing or damaged.
    fn read(&self, name: &str) -> Result<Option<Vec<u8>>> {
        let path = self.path.join(name);
        let line = match fs::read(&path) {
            Err(error) if error.kind() == io::ErrorKind::NotFound => return Ok(None),
            read => read.map_err(|error| failed("read", &path, &error))?,
        };
        let message = match record::read_job(&line) {
            Ok(job) if job == *self.job => return Ok(Some(line)),
            Err(Fault::Damaged) => return Ok(None),
            Ok(job) => format!(
                "the folder {} belongs to a different job: {name} is from the census of {job}, \
                 not of {}; use another folder",
                self.path.display(),
                self.job
            ),
            Err(fault) => format!("{} {fault}", path.display()),
        };
        Err(Error::new(ErrorKind::Storage, message))
    }

    fn write(&self, name: &str, line: &str) -> Result<()> {
        let path = self.path.join(name);
        atomic::write(&path, |file| file.write_all(line.as_bytes())).map_err(|error| {
            let advice = "the pieces already recorded are intact, and the same command resumes";
            Error::new(ErrorKind::Storage, format!("{}; {advice}", failed("write", &path, &error)))
        })
    }
}

fn file_name(piece: &Piece) -> String {
    let unit = if piece.job.has_genera() { "genus" } else { "frobenius" };
    format!("{unit}-{:02}-piece-{:05}.json", piece.unit, piece.index)
}

fn failed(action: &str, path: &Path, error: &io::Error) -> Error {
    Error::new(ErrorKind::Storage, format!("cannot {action} {}: {error}", path.display()))
}
