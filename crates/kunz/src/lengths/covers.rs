//! The families of traces that cover the targets irredundantly, each once.
//!
//! The search chooses a trace, or *row*, for the largest uncovered target, its *pivot*. It decides
//! one target at a time, so the traces are never tabulated. If several rows of a cover hold a pivot,
//! the one chosen for it is the one that this search meets first.

use super::coverage::Coverage;
use super::targets::TargetSet;
use super::trace_test::TraceTest;
use crate::Stop;
use crate::word::bits;

pub(super) enum Step {
    Cover,
    Paused,
    Finished,
}

struct Row {
    pivot: usize,
    /// The targets that no earlier row holds.
    uncovered: TargetSet,
    trace: TargetSet,
}

pub(super) struct Covers {
    pub test: TraceTest,
    /// The first cover. Each decision agrees with it first, so that it needs no search.
    seed: Vec<TargetSet>,
    /// For each target, a row of the seed that holds it.
    guides: Vec<usize>,
    /// Whether the seed is known to be minimum, and only covers of its size are wanted.
    minimum: bool,
    rows: Vec<Row>,
    coverage: Coverage,
    /// The order in which the last row decides the targets, and how many it has decided.
    order: Vec<usize>,
    decided: usize,
    /// The targets decided to be outside the last row.
    contained: TargetSet,
    started: bool,
    backtracking: bool,
}

impl Covers {
    /// `seed` must be an irredundant cover of at least one target.
    pub fn new(test: TraceTest, seed: Vec<TargetSet>, minimum: bool) -> Self {
        let count = test.targets.len();
        let mut guides = vec![0; count];
        for (row, trace) in seed.iter().enumerate() {
            bits::members(trace).for_each(|h| guides[h] = row);
        }
        let (mut rows, mut coverage) = (Vec::new(), Coverage::new(count));
        let mut uncovered = bits::full(count);
        while let Some(pivot) = bits::greatest(&uncovered) {
            let trace = &seed[guides[pivot]];
            for h in bits::members(trace) {
                coverage.claim(rows.len(), h);
            }
            rows.push(Row { pivot, uncovered: uncovered.clone(), trace: trace.clone() });
            bits::subtract(&mut uncovered, trace);
        }
        let mut covers = Self {
            contained: test.targets.none(),
            test,
            seed,
            guides,
            minimum,
            rows,
            coverage,
            order: Vec::new(),
            decided: 0,
            started: false,
            backtracking: true,
        };
        covers.resume_last_row();
        covers
    }

    /// The cover just found.
    pub fn traces(&self) -> impl Iterator<Item = &TargetSet> {
        self.rows.iter().map(|row| &row.trace)
    }

    /// Searches on until there is a cover or `steps` are used up. It cannot go on after an error.
    pub fn advance(&mut self, steps: &mut u64) -> Result<Step, Stop> {
        if !std::mem::replace(&mut self.started, true) {
            return Ok(Step::Cover);
        }
        while let Some(row) = self.rows.last() {
            if *steps == 0 {
                return Ok(Step::Paused);
            }
            *steps -= 1;
            let guide = &self.seed[self.guides[row.pivot]];
            if self.backtracking {
                let h = self.order[self.decided - 1];
                let (was_missed, was_guided) =
                    (bits::has(&row.trace, h), bits::has(&row.trace, h) == bits::has(guide, h));
                self.undo();
                if self.decided == 0 {
                    self.rows.pop();
                    self.resume_last_row();
                } else if was_guided {
                    self.backtracking = !self.decide(!was_missed)?;
                }
            } else if let Some(&h) = self.order.get(self.decided) {
                self.backtracking = !self.decide(bits::has(guide, h))?;
            } else if !self.is_in_order() {
                self.backtracking = true;
            } else if !self.open_row() {
                self.backtracking = true;
                return Ok(Step::Cover);
            }
        }
        Ok(Step::Finished)
    }

    fn last_row(&mut self) -> &mut Row {
        self.rows.last_mut().expect("the search has a row")
    }

    /// Starts a row, unless every target is covered.
    fn open_row(&mut self) -> bool {
        let uncovered = self.left_over();
        let Some(pivot) = bits::greatest(&uncovered) else { return false };
        self.rows.push(Row { pivot, uncovered, trace: self.test.targets.none() });
        self.set_order();
        self.contained.fill(0);
        self.decided = 0;
        true
    }

    /// Makes the last row, which is complete, the one being decided.
    fn resume_last_row(&mut self) {
        if let Some(row) = self.rows.last() {
            self.contained = bits::full(self.guides.len());
            bits::subtract(&mut self.contained, &row.trace);
            self.set_order();
            self.decided = self.order.len();
        }
    }

    /// The uncovered targets come first, as they say soonest whether the row can be of use.
    fn set_order(&mut self) {
        let uncovered = &self.rows[self.rows.len() - 1].uncovered;
        self.order.clear();
        self.order.extend(bits::descending(uncovered));
        self.order.extend((0..self.guides.len()).rev().filter(|&h| !bits::has(uncovered, h)));
    }

    /// The targets that are known to be left for later rows.
    fn left_over(&self) -> TargetSet {
        let mut left = self.rows[self.rows.len() - 1].uncovered.clone();
        bits::intersect(&mut left, &self.contained);
        left
    }

    /// Decides the next target, and says whether the search can go on from there.
    fn decide(&mut self, missed: bool) -> Result<bool, Stop> {
        let (h, slot) = (self.order[self.decided], self.rows.len() - 1);
        self.decided += 1;
        if missed {
            bits::insert(&mut self.last_row().trace, h);
            if self.coverage.claim(slot, h).is_some() {
                return Ok(false);
            }
        } else {
            bits::insert(&mut self.contained, h);
            if self.minimum && !self.coverage.covers(h) {
                let (left, later_rows) = (self.left_over(), self.seed.len() - self.rows.len());
                if !self.test.may_split(&left, later_rows)? {
                    return Ok(false);
                }
            }
        }
        self.test.passes(&self.rows[slot].trace, &self.contained)
    }

    fn undo(&mut self) {
        self.decided -= 1;
        let (h, slot) = (self.order[self.decided], self.rows.len() - 1);
        if bits::has(&self.contained, h) {
            bits::remove(&mut self.contained, h);
        } else {
            bits::remove(&mut self.last_row().trace, h);
            self.coverage.release(slot, h);
        }
    }

    /// Whether the last row comes after each earlier row whose pivot it holds, in that row's order.
    fn is_in_order(&self) -> bool {
        let (last, earlier) = self.rows.split_last().expect("the search has a row");
        earlier.iter().filter(|row| bits::has(&last.trace, row.pivot)).all(|row| {
            let guide = &self.seed[self.guides[row.pivot]];
            // They differ at the last row's pivot, if not before.
            let first = bits::descending(&row.uncovered)
                .find(|&h| bits::has(&row.trace, h) != bits::has(&last.trace, h));
            first.is_some_and(|h| bits::has(&row.trace, h) == bits::has(guide, h))
        })
    }
}
