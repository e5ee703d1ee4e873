//! Going through the semigroups of one piece: to decompose them, or to count them for a table.

use super::piece::Piece;
use super::tally::Tally;
use crate::decompose::small::Solver;
use crate::family::member::Found;
use crate::family::tree::AnyWalk;
use crate::lengths::{is_spread_quick, lengths_by_definition, word_lengths};
use crate::query::{Question, Sieve, for_one_of_many, minimum};
use crate::word::cpu::tuned;
use crate::word::{Bits, by_width};
use crate::{Control, Result};

/// The effort of a batch, after which there is a look at the clock.
const BATCH: u64 = 1 << 8;

/// The effort between two looks at the clock, where nothing is listed.
const TURN: u64 = 1 << 14;

pub(super) fn tally(piece: &Piece, control: &Control) -> Result<Tally> {
    let (job, control) = (&*piece.job, &for_one_of_many(control));
    let (question, family) = (job.question()?, piece.family());
    let mut tally = Tally::empty(job, piece.unit);
    let Some(region) = family.region()? else { return Ok(tally) };
    let mut sieve = Sieve::new(&question, region, control);
    let mut sizes = Sizes::new(tally.clone(), &question, control);
    let mut examine = |batch: &mut Vec<Found>| -> Result<()> {
        control.check()?;
        if job.by.is_some() {
            sieve.count(batch)?;
        } else {
            if job.query.condition.is_some() {
                sieve.retain(batch)?;
            }
            sizes.add(batch)?;
        }
        batch.clear();
        Ok(())
    };

    let (mut batch, mut spent) = (Vec::new(), 0);
    for part in question.parts(&family, job.by.is_none())? {
        control.check()?;
        let Some(part) = part else { continue };
        // If all fall in one row, they are counted without being listed.
        let row = job.by.as_ref().and_then(|_| question.row(&part.region));
        let (effort, mut count) = (if row.is_some() { TURN } else { BATCH }, 0_u128);
        piece.walk(part.selection, &mut |walk: &mut dyn AnyWalk| {
            loop {
                if row.is_some() {
                    let counted = walk.count(effort);
                    (count, spent) = (count.saturating_add(counted.0), spent + counted.1);
                } else {
                    spent += walk.list(effort, &mut batch);
                }
                if spent >= effort {
                    examine(&mut batch)?;
                    spent = 0;
                }
                if walk.is_done() {
                    return Ok(());
                }
            }
        })?;
        row.map_or(Ok(()), |row| tally.add_row(row, count))?;
    }
    examine(&mut batch)?;
    if job.by.is_some() {
        sieve.into_rows().into_iter().try_for_each(|(row, n)| tally.add_row(row, n.into()))?;
    }
    tally.merge(sizes.into_tally())?;
    Ok(tally)
}

/// The minimum sizes, and perhaps the lengths, of semigroups that come in the order of a list.
struct Sizes<'a> {
    question: &'a Question,
    control: &'a Control,
    /// Those that took the general way.
    tally: Tally,
    /// The others, by their minimum.
    minimum: [u64; MOST_TARGETS],
    /// By least and greatest length; empty if lengths are not wanted.
    intervals: Vec<[u64; MOST_TARGETS]>,
    /// The first with the greatest minimum so far.
    largest: (usize, Option<Found>),
}

/// A semigroup with this many targets takes the general way.
const MOST_TARGETS: usize = 128;

impl<'a> Sizes<'a> {
    fn new(tally: Tally, question: &'a Question, control: &'a Control) -> Self {
        let rows = if tally.lengths.is_some() { MOST_TARGETS } else { 0 };
        let minimum = [0; MOST_TARGETS];
        Self {
            question,
            control,
            tally,
            minimum,
            intervals: vec![minimum; rows],
            largest: (0, None),
        }
    }

    fn add(&mut self, mut batch: &[Found]) -> Result<()> {
        while let [first, ..] = batch {
            let added = by_width!(
                first.greatest_bit(),
                B => self.add_words::<B>(batch)?,
                _ => self.add_built(first).map(|()| 1)?,
            );
            batch = &batch[added..];
        }
        Ok(())
    }

    /// Adds the semigroups as far as they fit in these words, and says how many those are.
    fn add_words<B: Bits>(&mut self, batch: &[Found]) -> Result<usize> {
        let (mut solver, mut classes, mut traces) =
            (Solver::new(self.question.rules), vec![], vec![]);
        tuned!({
            for (index, found) in batch.iter().enumerate() {
                let Some(gaps) = found.gaps::<B>() else { return Ok(index) };
                let size = solver.minimum(gaps);
                let is_narrow = B::BITS as usize <= MOST_TARGETS;
                let is_few = is_narrow || (solver.targets().size() as usize) < MOST_TARGETS;
                let Some(size) = size.filter(|_| is_few) else {
                    self.add_built(found)?;
                    continue;
                };
                if !self.intervals.is_empty() {
                    if !is_spread_quick(solver.targets()) {
                        self.add_built(found)?;
                        continue;
                    }
                    classes.clear();
                    classes.extend(solver.classes());
                    let lengths = word_lengths(!gaps, solver.targets(), &classes, &mut traces);
                    let greatest = lengths.greatest();
                    if lengths != B::above(size - 1) & !B::above(greatest) {
                        self.add_built(found)?;
                        continue;
                    }
                    self.intervals[size as usize][greatest as usize] += 1;
                }
                self.minimum[size as usize] += 1;
                if size as usize > self.largest.0 {
                    self.largest = (size as usize, Some(found.clone()));
                }
            }
            Ok(batch.len())
        })
    }

    /// The general way, for what is past a word, has a long search, or is out of the ordinary.
    #[cold]
    fn add_built(&mut self, found: &Found) -> Result<()> {
        let (s, kind) = (&found.semigroup(), self.question.wanted.kind());
        let is_interval = |sizes: &[usize]| sizes.windows(2).all(|pair| pair[0] + 1 == pair[1]);
        self.control.check()?;
        let size = minimum(s, self.question.wanted, self.control)? as usize;
        if !self.intervals.is_empty() {
            let mut sizes: Vec<_> = (size..=s.greatest_length(kind, self.control)?).collect();
            // The two ends are lengths. Those between them have to be found.
            if sizes.len() > 2 {
                let lengths = s.lengths(kind, self.control)?;
                lengths.stopped().map_or(Ok(()), Err)?;
                sizes = lengths.sizes().to_vec();
            }
            if !is_interval(&sizes) {
                // This would refute a conjecture, so the definitions have the last word.
                sizes = lengths_by_definition(s, kind, self.control)?;
            }
            if !is_interval(&sizes) {
                self.tally.add_not_interval(s.clone());
            }
            self.tally.add_lengths(sizes, 1);
        }
        self.tally.add_minimum(size, 1);
        if size > self.largest.0 {
            self.largest = (size, Some(found.clone()));
        }
        Ok(())
    }

    fn into_tally(mut self) -> Tally {
        let occurs = |&(_, &count): &(usize, &u64)| count > 0;
        for (size, &count) in self.minimum.iter().enumerate().filter(occurs) {
            self.tally.add_minimum(size, count);
            let row = self.intervals.get(size).into_iter().flatten();
            for (greatest, &count) in row.enumerate().filter(occurs) {
                self.tally.add_lengths((size..=greatest).collect(), count);
            }
        }
        if let (size, Some(found)) = self.largest {
            self.tally.offer_largest(size, &found.semigroup());
        }
        self.tally
    }
}
