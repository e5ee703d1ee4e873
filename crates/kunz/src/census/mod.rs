//! The census: every semigroup of a family, decomposed or counted by its invariants.

mod examine;
mod folder;
mod job;
mod piece;
mod record;
mod stored;
mod tally;
#[cfg(test)]
mod tests;

use std::collections::BTreeMap;
use std::ops::RangeInclusive;
use std::path::PathBuf;
use std::sync::{Arc, Mutex};

use folder::Folder;
use job::Job;
use piece::Piece;
pub use tally::Tally;

use crate::parallel::{lock, try_for_each};
use crate::query::Invariant;
use crate::{Control, Error, Family, Kind, Progress, Query, Result};

/// The most pieces that are listed at once.
const PENDING_LIMIT: u64 = 1 << 20;

/// Decomposes every semigroup of each genus in a range, or of any [`Query`], and tabulates the
/// results. With [`Self::by`], it counts them by their invariants instead.
///
/// The work is cut into pieces that depend only on the family. They can be
/// shared out by [`Self::shard`], or one at a time by [`Self::pending`].
///
/// ```
/// use kunz::{Census, Control, Kind};
///
/// let tallies = Census::new(6..=6).kind(Kind::Classical).run(&Control::new())?;
/// assert_eq!(tallies[0].count(), 23);
/// assert_eq!(*tallies[0].minimum(), [(1, 9), (2, 13), (3, 1)].into());
/// # Ok::<(), kunz::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Census {
    job: Job,
    shard: (u64, u64),
    out: Option<PathBuf>,
}

impl Census {
    /// The census of minimum m-irreducible decompositions, for each of these genera.
    pub fn new(genera: RangeInclusive<u64>) -> Self {
        Self::of(Family::new().genera(genera))
    }

    /// The census of a family or a query, with the decompositions that the query refers to. It has
    /// a tally for each genus, or if it has no genera for each Frobenius number.
    pub fn of(query: impl Into<Query>) -> Self {
        let job = Job { query: query.into(), lengths: false, by: None };
        Self { job, shard: (1, 1), out: None }
    }

    /// Makes it a census for [`Self::table`], by these invariants. It decomposes nothing unless
    /// one of them asks for that.
    ///
    /// ```
    /// use kunz::{Census, Control};
    ///
    /// let table = Census::new(10..=10).by(["type", "minimum"]).table(&Control::new())?;
    /// assert_eq!(table[&vec![2, 2]], 25);
    /// # Ok::<(), kunz::Error>(())
    /// ```
    #[must_use]
    pub fn by(mut self, invariants: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        // A name that is no invariant stays as it is, and is an error of the run.
        let spelled = |name: &str| Invariant::column(name).map_or(name, |it| it.name).to_owned();
        self.job.by = Some(invariants.into_iter().map(|name| spelled(name.as_ref())).collect());
        self
    }

    /// Chooses the kind of decomposition.
    #[must_use]
    pub fn kind(mut self, kind: Kind) -> Self {
        self.job.query.kind = kind;
        self
    }

    /// Tabulates the sets of lengths too.
    #[must_use]
    pub fn lengths(mut self) -> Self {
        self.job.lengths = true;
        self
    }

    /// Takes only the semigroups of this multiplicity.
    #[must_use]
    pub fn multiplicity(mut self, multiplicity: u64) -> Self {
        self.job.query.family = self.job.query.family.multiplicity(multiplicity);
        self
    }

    /// Does only share `index`, from 1, of `shares`. The tallies are then those of that share.
    ///
    /// ```
    /// # use kunz::{Census, Control};
    /// let share = |index| Census::new(12..=12).shard(index, 2).run(&Control::new());
    /// assert_eq!(share(1)?[0].count() + share(2)?[0].count(), 592);
    /// # Ok::<(), kunz::Error>(())
    /// ```
    #[must_use]
    pub fn shard(mut self, index: u64, shares: u64) -> Self {
        self.shard = (index, shares);
        self
    }

    /// Records each finished piece in this folder, and does not redo those that are there.
    #[must_use]
    pub fn out(mut self, folder: impl Into<PathBuf>) -> Self {
        self.out = Some(folder.into());
        self
    }

    /// One tally for each genus, ascending.
    pub fn run(&self, control: &Control) -> Result<Vec<Tally>> {
        self.iter(control).collect()
    }

    /// As [`Self::run`], but each genus is done when its tally is asked for.
    pub fn iter(&self, control: &Control) -> Tallies {
        Tallies { census: self.clone(), control: control.clone(), run: None, ended: false }
    }

    /// For each combination of values that the invariants of [`Self::by`] take, how many
    /// semigroups have it. True is 1, and false is 0.
    pub fn table(&self, control: &Control) -> Result<BTreeMap<Vec<i64>, u128>> {
        if self.job.by.is_none() {
            return Err(Error::invalid("a table needs the invariants to count by"));
        }
        let run = self.open()?;
        let mut table = Tally::empty(&self.job, 0);
        run.tally(self.job.units(), control, &mut table)?;
        Ok(table.rows)
    }

    /// The pieces that the folder lacks, each as a line of JSON for [`Self::run_piece`].
    ///
    /// ```
    /// use kunz::{Census, Control};
    ///
    /// let folder = tempfile::tempdir().unwrap();
    /// let census = Census::new(12..=12).out(folder.path());
    /// for piece in census.pending()? {
    ///     let result = Census::run_piece(&piece, &Control::new())?; // on any machine
    ///     census.record(&result)?;
    /// }
    /// assert!(census.pending()?.is_empty());
    /// assert_eq!(census.run(&Control::new())?[0].count(), 592); // only adds up
    /// # Ok::<(), kunz::Error>(())
    /// ```
    pub fn pending(&self) -> Result<Vec<String>> {
        let run = self.open()?;
        let pieces = self.job.units().map(|unit| 1 << self.job.pattern_bits(unit)).sum::<u64>();
        if pieces > PENDING_LIMIT {
            return Err(Error::limit(format!(
                "the census has {pieces} pieces, past the limit of {PENDING_LIMIT} in a list; \
                 take a shorter range at a time"
            )));
        }
        let mut pending = Vec::new();
        for piece in self.job.units().flat_map(|unit| run.pieces(unit, u64::MAX)) {
            if run.folder.as_ref().map_or(Ok(None), |folder| folder.load(&piece))?.is_none() {
                pending.push(record::order(&piece));
            }
        }
        Ok(pending)
    }

    /// Does one piece from [`Self::pending`] on the calling thread, without touching a file. The
    /// result is a line of JSON for [`Self::record`].
    pub fn run_piece(piece: &str, control: &Control) -> Result<String> {
        let piece = record::read_order(piece)?;
        Ok(record::result(&piece, &examine::tally(&piece, control)?))
    }

    /// Checks a result of [`Self::run_piece`], and saves it in the folder. Twice does no harm.
    pub fn record(&self, result: &str) -> Result<()> {
        let Some(path) = &self.out else {
            return Err(Error::invalid("this census has no folder to record a piece in"));
        };
        let (piece, tally) = record::read_result(result.as_bytes())
            .map_err(|fault| Error::invalid(format!("the result of a piece {fault}")))?;
        if *piece.job != self.job {
            return Err(Error::invalid(format!(
                "the piece is from the census of {}, not of {}",
                piece.job, self.job
            )));
        }
        Folder::reopen(path, &piece.job)?.save(&piece, &tally)
    }

    fn open(&self) -> Result<Run> {
        self.job.check()?;
        let (index, shares) = self.shard;
        if !(1..=shares).contains(&index) {
            return Err(Error::invalid(format!(
                "there is no shard {index}/{shares}: in I/N, I runs from 1 to N"
            )));
        }
        let job = Arc::new(self.job.clone());
        let folder = self.out.as_ref().map(|path| Folder::open(path, &job)).transpose()?;
        Ok(Run { units: job.units(), job, shard: self.shard, folder })
    }
}

/// A census that has been checked, with its folder open.
#[derive(Debug)]
struct Run {
    job: Arc<Job>,
    shard: (u64, u64),
    folder: Option<Folder>,
    /// Those that have not been tallied yet.
    units: RangeInclusive<i64>,
}

impl Run {
    /// The pieces of this shard, in a cut into no more than 2 to the `most_bits`.
    fn pieces(&self, unit: i64, most_bits: u64) -> impl Iterator<Item = Piece> + use<> {
        let (job, (share, shares)) = (self.job.clone(), self.shard);
        let bits = job.pattern_bits(unit).min(most_bits);
        let indices = (0..1 << bits).filter(move |index| index % shares == share - 1);
        indices.map(move |index| Piece { job: job.clone(), unit, bits, index })
    }

    /// Adds the pieces of these units to `sum`.
    fn tally(&self, units: RangeInclusive<i64>, control: &Control, sum: &mut Tally) -> Result<()> {
        // Each piece visits every branch, which costs much if a question makes short work of the
        // semigroups. So where no folder or shard sees them, there are just enough for the threads.
        let is_seen = self.folder.is_some() || self.shard.1 > 1 || self.job.is_plain();
        let most_bits = if is_seen { u64::MAX } else { 4 + u64::from(control.threads().ilog2()) };
        let count = |unit| {
            let all = 1_u64 << self.job.pattern_bits(unit).min(most_bits);
            all.saturating_sub(self.shard.0 - 1).div_ceil(self.shard.1)
        };
        let (total, progress) = (units.clone().map(count).sum::<u64>(), Mutex::new((0, sum)));
        let report = |done| {
            control.report(Progress::Count { done, total: Some(total), unit: "pieces" });
        };
        report(0);
        let pieces = units.flat_map(|unit| self.pieces(unit, most_bits));
        try_for_each(control.threads().min(total as usize), pieces, |piece| {
            let part = load_or_do(&piece, self.folder.as_ref(), control)?;
            let (done, sum) = &mut *lock(&progress);
            sum.merge(part)?;
            *done += 1;
            report(*done);
            Ok(())
        })
    }
}

fn load_or_do(piece: &Piece, folder: Option<&Folder>, control: &Control) -> Result<Tally> {
    control.check()?;
    let Some(folder) = folder else { return examine::tally(piece, control) };
    if let Some(tally) = folder.load(piece)? {
        return Ok(tally);
    }
    let tally = examine::tally(piece, control)?;
    folder.save(piece, &tally)?;
    Ok(tally)
}

/// The tallies of a [`Census`], one for each genus. An error is the last item.
///
/// ```
/// let mut tallies = kunz::Census::new(4..=50).iter(&kunz::Control::new());
/// assert_eq!(tallies.next().unwrap()?.count(), 7);
/// # Ok::<(), kunz::Error>(())
/// ```
#[derive(Debug)]
pub struct Tallies {
    census: Census,
    control: Control,
    /// Opened for the first tally.
    run: Option<Result<Run>>,
    ended: bool,
}

impl Iterator for Tallies {
    type Item = Result<Tally>;

    fn next(&mut self) -> Option<Self::Item> {
        let open = || match self.census.job.by {
            Some(_) => Err(Error::invalid("a census by invariants has a table, and no tallies")),
            None => self.census.open(),
        };
        let tally = match self.run.get_or_insert_with(open) {
            _ if self.ended => return None,
            Ok(run) => {
                let unit = run.units.next()?;
                let mut tally = Tally::empty(&run.job, unit);
                run.tally(unit..=unit, &self.control, &mut tally).map(|()| tally)
            }
            Err(error) => Err(error.clone()),
        };
        self.ended = tally.is_err();
        Some(tally)
    }
}

impl std::iter::FusedIterator for Tallies {}
