//! Decomposing the semigroups of one piece.

use super::piece::{Job, Piece};
use super::tally::Tally;
use crate::component::rules::Rules;
use crate::decompose::small::Solver;
use crate::family::tree::{General, Word};
use crate::lengths::{lengths_by_definition, word_lengths};
use crate::word::Bits;
use crate::{Control, NumericalSemigroup, Result, Stop};

pub(super) fn tally(piece: &Piece, control: &Control) -> Result<Tally> {
    // The searches on single semigroups get one thread each, and report no progress of their own.
    let control = &control.clone().with_threads(1).with_progress(|_| {});
    let mut tally = Ok(Tally::empty(&piece.job, piece.genus));
    let range = piece.frobenius_range()?;
    let within = |low: u64, high: u64| (low.max(*range.start())..=high.min(*range.end())).rev();
    for f in within(128, u64::MAX) {
        piece.walk(f, control, |t: &General| {
            examine(&mut tally, piece, control, || t.semigroup())
        })?;
    }
    examine_words::<u128>(&mut tally, piece, control, within(64, 127))?;
    examine_words::<u64>(&mut tally, piece, control, within(1, 63))?;
    if piece.has_naturals() {
        examine(&mut tally, piece, control, || NumericalSemigroup::from_gap_bits(0_u64));
    }
    tally
}

fn examine_words<B: Bits>(
    tally: &mut Result<Tally>,
    piece: &Piece,
    control: &Control,
    fs: impl Iterator<Item = u64>,
) -> Result<()> {
    let mut counts = WordCounts::<B>::new(&piece.job);
    for f in fs {
        piece.walk(
            f,
            control,
            #[inline(always)]
            |node: &Word<B>| {
                let gaps = node.gaps();
                if counts.add(gaps).is_none() {
                    examine(tally, piece, control, move || NumericalSemigroup::from_gap_bits(gaps));
                }
            },
        )?;
    }
    counts.add_to(tally.as_mut().map_err(|error| error.clone())?);
    Ok(())
}

/// The general way, for what is past a word or out of the ordinary.
#[cold]
fn examine(
    tally: &mut Result<Tally>,
    piece: &Piece,
    control: &Control,
    build: impl FnOnce() -> NumericalSemigroup,
) {
    if let Ok(sum) = tally
        && let Err(error) = add(sum, &build(), &piece.job, control)
    {
        *tally = Err(error);
    }
}

fn add(tally: &mut Tally, s: &NumericalSemigroup, job: &Job, control: &Control) -> Result<()> {
    let finished = |stopped: Option<Stop>| stopped.map_or(Ok(()), Err);
    let is_interval = |sizes: &[usize]| sizes.windows(2).all(|pair| pair[0] + 1 == pair[1]);
    let minimum = if job.lengths {
        let lengths = s.lengths(job.kind(), control)?;
        finished(lengths.stopped())?;
        let mut sizes = lengths.sizes().to_vec();
        if !is_interval(&sizes) {
            // This would refute a conjecture, so the definitions have the last word.
            sizes = lengths_by_definition(s, job.kind(), control)?;
        }
        if !is_interval(&sizes) {
            tally.add_not_interval(s.clone());
        }
        let minimum = sizes[0];
        tally.add_lengths(sizes, 1);
        minimum
    } else {
        let decomposition = s.decompose(job.kind(), control)?;
        finished(decomposition.stopped())?;
        assert!(decomposition.is_optimal(), "a search that was not stopped proves its minimum");
        decomposition.size()
    };
    tally.add_minimum(minimum, 1);
    tally.offer_largest(minimum, s);
    Ok(())
}

/// The counts for semigroups within a word, which have fewer than 128 targets.
struct WordCounts<B> {
    solver: Solver<B>,
    minimum: [u64; 128],
    /// The first semigroup with the greatest minimum so far.
    largest: (u32, B),
    /// By least and greatest length; empty if lengths are not wanted.
    intervals: Vec<[u64; 128]>,
    classes: Vec<(u32, B)>,
    traces: Vec<B>,
}

impl<B: Bits> WordCounts<B> {
    fn new(job: &Job) -> Self {
        Self {
            solver: Solver::new(Rules::new(1, job.kind())),
            minimum: [0; 128],
            largest: (0, B::EMPTY),
            intervals: vec![[0; 128]; if job.lengths { 128 } else { 0 }],
            classes: Vec::new(),
            traces: Vec::new(),
        }
    }

    /// Counts a semigroup, unless its search is long or its lengths are no interval.
    #[inline(always)]
    fn add(&mut self, gaps: B) -> Option<()> {
        let size = self.solver.minimum(gaps)?;
        if !self.intervals.is_empty() {
            self.classes.clear();
            self.classes.extend(self.solver.classes());
            let lengths =
                word_lengths(!gaps, self.solver.targets(), &self.classes, &mut self.traces);
            let greatest = lengths.greatest();
            if lengths != B::above(size - 1) & !B::above(greatest) {
                return None;
            }
            self.intervals[size as usize][greatest as usize] += 1;
        }
        self.minimum[size as usize] += 1;
        if size > self.largest.0 {
            self.largest = (size, gaps);
        }
        Some(())
    }

    fn add_to(&self, tally: &mut Tally) {
        let occurs = |&(_, &count): &(usize, &u64)| count > 0;
        for (size, &count) in self.minimum.iter().enumerate().filter(occurs) {
            tally.add_minimum(size, count);
            let row = self.intervals.get(size).into_iter().flatten();
            for (greatest, &count) in row.enumerate().filter(occurs) {
                tally.add_lengths((size..=greatest).collect(), count);
            }
        }
        if let (size @ 1.., gaps) = self.largest {
            tally.offer_largest(size as usize, &NumericalSemigroup::from_gap_bits(gaps));
        }
    }
}
