//! Putting a question to one semigroup after another, in a few nanoseconds each.
//!
//! The verdict depends only on a few small numbers, so it is remembered in a decision tree. A node
//! names the measure to take next, and has a child for each value. The expression is evaluated only
//! where a semigroup comes to a child that none has reached before.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::estimate::Evaluation;
use super::invariants::Measure;
use super::question::{Question, Verdict};
use super::words::Words;
use crate::family::member::Found;
use crate::family::region::{Interval, Region};
use crate::word::cpu::tuned;
use crate::word::{Bits, by_width};
use crate::{Control, NumericalSemigroup, Result};

/// The decision tree is emptied when it has this many nodes, of 8 bytes each. Even in tests, that
/// holds the whole path of one semigroup in the widest words.
const MOST_NODES: usize = if cfg!(test) { 1 << 13 } else { 1 << 19 };

#[derive(Clone, Copy)]
enum Node {
    Unreached,
    Dropped,
    /// With its index among the leaves.
    Kept(u32),
    /// With the index of the child for the value 0.
    Take(Measure, u32),
}

/// The measures that have been taken of one semigroup.
#[derive(Default)]
struct Taken {
    /// A bit for each.
    which: u32,
    values: [i64; Measure::ALL.len()],
}

impl Taken {
    #[inline(always)]
    fn set(&mut self, measure: Measure, value: i64) {
        self.which |= 1 << measure as u32;
        self.values[measure as usize] = value;
    }
}

pub(crate) struct Sieve {
    question: Arc<Question>,
    /// It holds every semigroup that the sieve is given.
    region: Region,
    control: Control,
    /// The root is the first.
    nodes: Vec<Node>,
    /// The greatest value that a node has a child for.
    width: u32,
    /// The values of the columns at each leaf, and how many semigroups have come there.
    leaves: Vec<(Vec<i64>, u64)>,
    /// The same for those that are in no leaf.
    rows: BTreeMap<Vec<i64>, u64>,
    /// Whether each semigroup of the last batch is kept, as far as an error.
    kept: Vec<bool>,
    results: Vec<Evaluation>,
}

impl Sieve {
    pub fn new(question: &Arc<Question>, region: Region, control: &Control) -> Self {
        Self {
            question: question.clone(),
            region,
            control: super::for_one_of_many(control),
            nodes: vec![Node::Unreached],
            width: 0,
            leaves: Vec::new(),
            rows: BTreeMap::new(),
            kept: Vec::new(),
            results: Vec::new(),
        }
    }

    /// Counts the semigroups that are kept, for [`Self::into_rows`], and says how many those are.
    pub fn count(&mut self, batch: &[Found]) -> Result<usize> {
        self.kept.clear();
        while let rest @ [first, ..] = &batch[self.kept.len()..] {
            by_width!(
                first.greatest_bit(),
                B => self.sift_words::<B>(rest)?,
                _ => self.sift_built(&first.semigroup())?,
            );
        }
        Ok(self.kept.iter().filter(|&&is_kept| is_kept).count())
    }

    /// Leaves the semigroups that are kept; after an error, those before the one that failed.
    pub fn retain(&mut self, batch: &mut Vec<Found>) -> Result<()> {
        let outcome = self.count(batch).map(drop);
        let mut kept = self.kept.iter();
        batch.retain(|_| kept.next() == Some(&true));
        outcome
    }

    /// For the values of the columns, how many semigroups were kept with them.
    pub fn into_rows(mut self) -> BTreeMap<Vec<i64>, u64> {
        self.forget();
        self.rows
    }

    /// Goes through the batch as far as the semigroups fit in these words.
    fn sift_words<B: Bits>(&mut self, batch: &[Found]) -> Result<()> {
        if self.width < B::BITS {
            self.width = B::BITS;
            self.forget();
        }
        let (mut words, mut taken) = (Words::<B>::new(self.question.rules), Taken::default());
        tuned!({
            for found in batch {
                let Some(gaps) = found.gaps() else { break };
                (words.gaps, taken.which) = (gaps, 0);
                let mut at = 0;
                let is_kept = loop {
                    match self.nodes[at] {
                        Node::Take(measure, first) => {
                            let value = match measure.in_words(&mut words) {
                                Some(value) => value.into(),
                                None => self.measure(measure, &found.semigroup())?,
                            };
                            taken.set(measure, value);
                            at = first as usize + value as usize;
                        }
                        Node::Dropped => break false,
                        Node::Kept(leaf) => {
                            self.leaves[leaf as usize].1 += 1;
                            break true;
                        }
                        Node::Unreached => at = self.reach(at, &mut taken, found)?,
                    }
                };
                self.kept.push(is_kept);
            }
            Ok(())
        })
    }

    /// Works out a node, and says where to go on from.
    #[cold]
    fn reach(&mut self, at: usize, taken: &mut Taken, found: &Found) -> Result<usize> {
        if self.nodes.len() > MOST_NODES {
            self.forget();
            taken.which = 0;
            return Ok(0);
        }
        self.nodes[at] = match self.verdict(taken) {
            Verdict::Dropped => Node::Dropped,
            Verdict::Kept(row) => {
                self.leaves.push((row, 0));
                Node::Kept(self.leaves.len() as u32 - 1)
            }
            Verdict::Fails(failure) => {
                return Err(self.question.error(failure, &found.semigroup()));
            }
            Verdict::Needs(measure) => {
                let first = self.nodes.len();
                self.nodes.resize(first + self.width as usize + 1, Node::Unreached);
                Node::Take(measure, first as u32)
            }
        };
        Ok(at)
    }

    /// Values past a word are too large for the tree, and take longer than the evaluation anyway.
    fn sift_built(&mut self, s: &NumericalSemigroup) -> Result<()> {
        let mut taken = Taken::default();
        let is_kept = loop {
            match self.verdict(&taken) {
                Verdict::Needs(measure) => taken.set(measure, self.measure(measure, s)?),
                Verdict::Dropped => break false,
                Verdict::Kept(row) => {
                    *self.rows.entry(row).or_default() += 1;
                    break true;
                }
                Verdict::Fails(failure) => return Err(self.question.error(failure, s)),
            }
        };
        self.kept.push(is_kept);
        Ok(())
    }

    #[inline(never)]
    fn measure(&self, measure: Measure, s: &NumericalSemigroup) -> Result<i64> {
        self.control.check()?;
        measure.of(s, self.question.wanted, &self.control)
    }

    fn verdict(&mut self, taken: &Taken) -> Verdict {
        let bounds = |measure: Measure| match taken.which >> measure as u32 & 1 {
            0 => measure.bounds(&self.region),
            _ => Interval::point(taken.values[measure as usize]),
        };
        self.question.verdict(bounds, &mut self.results)
    }

    /// Empties the tree, and keeps its counts.
    fn forget(&mut self) {
        self.nodes.clear();
        self.nodes.push(Node::Unreached);
        for (row, count) in self.leaves.drain(..) {
            *self.rows.entry(row).or_default() += count;
        }
    }
}
