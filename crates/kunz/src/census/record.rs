//! Jobs, pieces and results as checksummed lines of JSON. `docs/census.md` specifies them.

use std::collections::BTreeMap;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use super::piece::{Job, Piece};
use super::tally::Tally;
use crate::{Error, NumericalSemigroup, Result};

const FORMAT: u64 = 1;

/// Why a record cannot be used.
#[derive(Clone, Copy, Debug, thiserror::Error)]
pub(super) enum Fault {
    #[error("is damaged")]
    Damaged,
    #[error("is in format {0}, and this version of kunz reads only format {FORMAT}")]
    OtherFormat(u64),
}

#[derive(Serialize, Deserialize)]
struct Versioned<T> {
    format: u64,
    #[serde(flatten)]
    content: T,
}

#[derive(Serialize, Deserialize)]
struct Manifest {
    job: Job,
}

#[derive(Serialize, Deserialize)]
struct Finished {
    #[serde(flatten)]
    piece: Piece,
    minimum: Vec<(usize, u64)>,
    largest: Option<Vec<u64>>,
    lengths: Option<Vec<(Vec<usize>, u64)>>,
    not_intervals: Vec<Vec<u64>>,
}

/// What a line starts with; its checksum is that of the rest, without the line end.
fn head(rest: &str) -> String {
    format!("{{\"crc32\":\"{:08x}\",", crc32fast::hash(rest.as_bytes()))
}

fn seal(content: impl Serialize) -> String {
    let json = serde_json::to_string(&Versioned { format: FORMAT, content });
    let rest = &json.expect("records hold only numbers and lists")[1..];
    head(rest) + rest + "\n"
}

fn unseal<T: DeserializeOwned>(line: &[u8]) -> Result<T, Fault> {
    let line = str::from_utf8(line).map_err(|_| Fault::Damaged)?.trim_end();
    let (start, rest) = line.split_at_checked(head("").len()).ok_or(Fault::Damaged)?;
    if start != head(rest) {
        return Err(Fault::Damaged);
    }
    let record: Versioned<serde_json::Value> =
        serde_json::from_str(line).map_err(|_| Fault::Damaged)?;
    if record.format != FORMAT {
        return Err(Fault::OtherFormat(record.format));
    }
    serde_json::from_value(record.content).map_err(|_| Fault::Damaged)
}

pub(super) fn manifest(job: Job) -> String {
    seal(Manifest { job })
}

/// The job of any record.
pub(super) fn read_job(line: &[u8]) -> Result<Job, Fault> {
    unseal(line).map(|Manifest { job }| job)
}

/// A piece that is still to be done.
pub(super) fn order(piece: &Piece) -> String {
    seal(piece)
}

pub(super) fn read_order(line: &str) -> Result<Piece> {
    unseal(line.as_bytes())
        .and_then(|piece: Piece| piece.exists().then_some(piece).ok_or(Fault::Damaged))
        .map_err(|fault| Error::invalid(format!("the description of a piece {fault}")))
}

pub(super) fn result(piece: &Piece, tally: &Tally) -> String {
    let generators = |s: &NumericalSemigroup| s.generators().to_vec();
    seal(Finished {
        piece: *piece,
        minimum: tally.minimum.clone().into_iter().collect(),
        largest: tally.largest().map(generators),
        lengths: tally.lengths.clone().map(Vec::from_iter),
        not_intervals: tally.not_intervals.iter().map(generators).collect(),
    })
}

pub(super) fn read_result(line: &[u8]) -> Result<(Piece, Tally), Fault> {
    let finished: Finished = unseal(line)?;
    let piece = finished.piece;
    Ok((piece, consistent_tally(finished).ok_or(Fault::Damaged)?))
}

fn consistent_tally(finished: Finished) -> Option<Tally> {
    let Finished { piece, minimum, largest, lengths, not_intervals } = finished;
    let semigroup = |generators: Vec<u64>| {
        NumericalSemigroup::from_generators(generators).ok().filter(|s| s.genus() == piece.genus)
    };
    let mut tally = Tally::empty(&piece.job, piece.genus);
    tally.minimum = minimum.into_iter().collect();
    tally.lengths = lengths.map(BTreeMap::from_iter);
    tally.not_intervals = not_intervals.into_iter().map(semigroup).collect::<Option<_>>()?;
    if let Some((&size, _)) = tally.minimum.last_key_value() {
        tally.largest = Some((size, semigroup(largest?)?));
    }
    let count: u128 = tally.minimum.values().map(|&count| u128::from(count)).sum();
    let by_lengths = tally.lengths().map(|sets| sets.values().map(|&n| u128::from(n)).sum());
    // The sum of all the pieces has to fit in 64 bits.
    let is_sound = piece.exists()
        && count <= (u64::MAX / piece.job.pieces(piece.genus)).into()
        && by_lengths == piece.job.lengths.then_some(count);
    is_sound.then_some(tally)
}
