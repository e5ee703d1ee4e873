//! Jobs, pieces and results as checksummed lines of JSON. `docs/census.md` specifies them.

use std::collections::BTreeMap;
use std::sync::Arc;

use serde::de::{DeserializeOwned, IgnoredAny};
use serde::{Deserialize, Serialize};

use super::job::Job;
use super::piece::Piece;
use super::stored::StoredJob;
use super::tally::Tally;
use crate::{Error, NumericalSemigroup, Result};

const NEWEST_FORMAT: u64 = 2;

/// Why a record cannot be used.
#[derive(Clone, Copy, Debug, thiserror::Error)]
pub(super) enum Fault {
    #[error("is damaged")]
    Damaged,
    #[error("is in format {0}, and this version of kunz reads only up to format {NEWEST_FORMAT}")]
    OtherFormat(u64),
    #[error("is in format {0}, but has a job that this version of kunz does not know")]
    OtherJob(u64),
}

#[derive(Serialize)]
struct Line<T> {
    format: u64,
    job: StoredJob,
    #[serde(flatten)]
    content: T,
}

#[derive(Serialize, Deserialize)]
struct Place {
    #[serde(skip_serializing_if = "Option::is_none")]
    genus: Option<i64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    frobenius: Option<i64>,
    piece: u64,
}

#[derive(Serialize, Deserialize)]
struct Finished {
    #[serde(flatten)]
    place: Place,
    #[serde(flatten)]
    found: Findings,
}

#[derive(Serialize, Deserialize)]
#[serde(untagged)]
enum Findings {
    Sizes {
        minimum: Vec<(usize, u64)>,
        largest: Option<Vec<u64>>,
        lengths: Option<Vec<(Vec<usize>, u64)>>,
        not_intervals: Vec<Vec<u64>>,
    },
    /// The counts are in decimal, as they can be past 64 bits.
    Table { rows: Vec<(Vec<i64>, String)> },
}

impl Place {
    fn of(piece: &Piece) -> Self {
        let genus = piece.job.has_genera().then_some(piece.unit);
        Self { genus, frobenius: genus.xor(Some(piece.unit)), piece: piece.index }
    }

    fn piece(&self, job: Job) -> Result<Piece, Fault> {
        let unit = if job.has_genera() { self.genus } else { self.frobenius };
        unit.and_then(|unit| Piece::stored(Arc::new(job), unit, self.piece)).ok_or(Fault::Damaged)
    }
}

/// What a line starts with; its checksum is that of the rest, without the line end.
fn head(rest: &str) -> String {
    format!("{{\"crc32\":\"{:08x}\",", crc32fast::hash(rest.as_bytes()))
}

fn seal(job: &Job, content: impl Serialize) -> String {
    let job = StoredJob::of(job);
    let json = serde_json::to_string(&Line { format: job.format(), job, content });
    let rest = &json.expect("records hold only numbers, text and lists")[1..];
    head(rest) + rest + "\n"
}

/// The job, which has been checked, and the rest.
fn unseal<T: DeserializeOwned>(line: &[u8]) -> Result<(Job, T), Fault> {
    let line = str::from_utf8(line).map_err(|_| Fault::Damaged)?.trim_end();
    let (start, rest) = line.split_at_checked(head("").len()).ok_or(Fault::Damaged)?;
    if start != head(rest) {
        return Err(Fault::Damaged);
    }
    let record: serde_json::Value = serde_json::from_str(line).map_err(|_| Fault::Damaged)?;
    let format = record["format"].as_u64().ok_or(Fault::Damaged)?;
    if !(1..=NEWEST_FORMAT).contains(&format) {
        return Err(Fault::OtherFormat(format));
    }
    // The checksum holds, so such a job is someone's work: a later version may have more invariants.
    let job = StoredJob::deserialize(&record["job"]).ok().and_then(StoredJob::job);
    let job = job.ok_or(Fault::OtherJob(format))?;
    Ok((job, serde_json::from_value(record).map_err(|_| Fault::Damaged)?))
}

pub(super) fn manifest(job: &Job) -> String {
    seal(job, ())
}

/// The job of any record.
pub(super) fn read_job(line: &[u8]) -> Result<Job, Fault> {
    unseal(line).map(|(job, IgnoredAny)| job)
}

/// A piece that is still to be done.
pub(super) fn order(piece: &Piece) -> String {
    seal(&piece.job, Place::of(piece))
}

pub(super) fn read_order(line: &str) -> Result<Piece> {
    unseal(line.as_bytes())
        .and_then(|(job, place): (_, Place)| place.piece(job))
        .map_err(|fault| Error::invalid(format!("the description of a piece {fault}")))
}

pub(super) fn result(piece: &Piece, tally: &Tally) -> String {
    let generators = |s: &NumericalSemigroup| s.generators().to_vec();
    let found = if piece.job.by.is_some() {
        let rows = tally.rows.iter().map(|(row, count)| (row.clone(), count.to_string()));
        Findings::Table { rows: rows.collect() }
    } else {
        Findings::Sizes {
            minimum: tally.minimum.clone().into_iter().collect(),
            largest: tally.largest().map(generators),
            lengths: tally.lengths.clone().map(Vec::from_iter),
            not_intervals: tally.not_intervals.iter().map(generators).collect(),
        }
    };
    seal(&piece.job, Finished { place: Place::of(piece), found })
}

pub(super) fn read_result(line: &[u8]) -> Result<(Piece, Tally), Fault> {
    let (job, Finished { place, found }) = unseal(line)?;
    let piece = place.piece(job)?;
    let tally = consistent_tally(&piece, found).ok_or(Fault::Damaged)?;
    Ok((piece, tally))
}

fn consistent_tally(piece: &Piece, found: Findings) -> Option<Tally> {
    let (job, mut tally) = (&piece.job, Tally::empty(&piece.job, piece.unit));
    let (minimum, largest, lengths, not_intervals) = match found {
        Findings::Sizes { minimum, largest, lengths, not_intervals } => {
            (minimum, largest, lengths, not_intervals)
        }
        Findings::Table { rows } => {
            let columns = job.by.as_ref()?.len();
            for (row, count) in rows {
                (row.len() == columns).then(|| tally.add_row(row, count.parse().ok()?).ok())??;
            }
            return Some(tally);
        }
    };
    let unit =
        |s: &NumericalSemigroup| if job.has_genera() { s.genus() as i64 } else { s.frobenius() };
    let semigroup = |generators: Vec<u64>| {
        NumericalSemigroup::from_generators(generators).ok().filter(|s| unit(s) == piece.unit)
    };
    tally.minimum = minimum.into_iter().collect();
    tally.lengths = lengths.map(BTreeMap::from_iter);
    tally.not_intervals = not_intervals.into_iter().map(semigroup).collect::<Option<_>>()?;
    if let Some(size @ 1..) = tally.minimum.keys().last().copied() {
        tally.largest = Some((size, semigroup(largest?)?));
    }
    let count: u128 = tally.minimum.values().map(|&count| u128::from(count)).sum();
    let by_lengths = tally.lengths().map(|sets| sets.values().map(|&n| u128::from(n)).sum());
    // The sum of all the pieces has to fit in 64 bits.
    let is_sound = job.by.is_none()
        && count <= (u64::MAX >> piece.bits).into()
        && by_lengths == job.lengths.then_some(count);
    is_sound.then_some(tally)
}
