//! The census: every semigroup of a genus, decomposed.

mod examine;
mod folder;
mod piece;
mod record;
mod tally;
#[cfg(test)]
mod tests;

use std::ops::RangeInclusive;
use std::path::PathBuf;
use std::sync::Mutex;

use folder::Folder;
use piece::{Job, Piece};
pub use tally::Tally;

use crate::parallel::{lock, try_for_each};
use crate::{Control, Error, Kind, Progress, Result};

/// The most pieces that are listed at once.
const PENDING_LIMIT: u64 = 1 << 20;

/// Decomposes every semigroup of each genus in a range, and tabulates the results.
///
/// The work is cut into pieces that depend only on the genus and the multiplicity. They can be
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
        let (first_genus, last_genus) = genera.into_inner();
        let job =
            Job { first_genus, last_genus, classical: false, lengths: false, multiplicity: None };
        Self { job, shard: (1, 1), out: None }
    }

    /// Chooses the kind of decomposition.
    #[must_use]
    pub fn kind(mut self, kind: Kind) -> Self {
        self.job.classical = kind == Kind::Classical;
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
        self.job.multiplicity = Some(multiplicity);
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
        let genera = self.job.genera();
        Tallies {
            census: self.clone(),
            control: control.clone(),
            genera,
            folder: None,
            ended: false,
        }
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
        let folder = self.open()?;
        let pieces = self.job.genera().map(|genus| self.job.pieces(genus)).sum::<u64>();
        if pieces > PENDING_LIMIT {
            return Err(Error::limit(format!(
                "the census has {pieces} pieces, past the limit of {PENDING_LIMIT} in a list; \
                 take fewer genera at a time"
            )));
        }
        let mut pending = Vec::new();
        for piece in self.job.genera().flat_map(|genus| self.pieces(genus)) {
            if folder.as_ref().map_or(Ok(None), |folder| folder.load(&piece))?.is_none() {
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
        if piece.job != self.job {
            return Err(Error::invalid(format!(
                "the piece is from the census of {}, not of {}",
                piece.job, self.job
            )));
        }
        Folder::reopen(path, self.job)?.save(&piece, &tally)
    }

    fn open(&self) -> Result<Option<Folder>> {
        self.job.check()?;
        let (index, shares) = self.shard;
        if !(1..=shares).contains(&index) {
            return Err(Error::invalid(format!(
                "there is no shard {index}/{shares}: in I/N, I runs from 1 to N"
            )));
        }
        self.out.as_ref().map(|path| Folder::open(path, self.job)).transpose()
    }

    /// The pieces of this shard.
    fn pieces(&self, genus: u64) -> impl Iterator<Item = Piece> + use<> {
        let (job, (index, shares)) = (self.job, self.shard);
        let indices = (0..job.pieces(genus)).filter(move |piece| piece % shares == index - 1);
        indices.map(move |index| Piece { job, genus, index })
    }

    fn tally(&self, genus: u64, folder: Option<&Folder>, control: &Control) -> Result<Tally> {
        let total = self.pieces(genus).count();
        let progress = Mutex::new((0, Tally::empty(&self.job, genus)));
        let report = |done| {
            control.report(Progress::Count { done, total: Some(total as u64), unit: "pieces" });
        };
        report(0);
        try_for_each(control.threads().min(total), self.pieces(genus), |piece| {
            load_or_do(&piece, folder, control).map(|part| {
                let (done, sum) = &mut *lock(&progress);
                sum.merge(part);
                *done += 1;
                report(*done);
            })
        })?;
        Ok(lock(&progress).1.clone())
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
    genera: RangeInclusive<u64>,
    /// Opened for the first tally.
    folder: Option<Result<Option<Folder>>>,
    ended: bool,
}

impl Iterator for Tallies {
    type Item = Result<Tally>;

    fn next(&mut self) -> Option<Self::Item> {
        let tally = match self.folder.get_or_insert_with(|| self.census.open()) {
            _ if self.ended => return None,
            Ok(folder) => self.census.tally(self.genera.next()?, folder.as_ref(), &self.control),
            Err(error) => Err(error.clone()),
        };
        self.ended = tally.is_err();
        Some(tally)
    }
}

impl std::iter::FusedIterator for Tallies {}
