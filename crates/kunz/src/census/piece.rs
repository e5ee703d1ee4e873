//! How a census is cut into pieces.
//!
//! Let x be the least element that the multiplicity m does not divide. With 2^p pieces, a semigroup's
//! piece is the p bits that say which of x + 1, …, x + p are elements, XOR a hash of (F, m, x). So a
//! piece has one branch of the tree for each (F, m, x), which evens out the sizes, and is found with
//! no planning. Stored results rest on this rule: to change it, raise the format version.

use std::iter;
use std::sync::Arc;

use super::job::Job;
use crate::family::region::Interval;
use crate::family::selection::{Selection, Treeless};
use crate::family::tree::{AnyWalk, General, Node, Plan, Walk, Word};
use crate::word::by_width;
use crate::{Family, Result};

/// What is done with each walk of a piece. It has to finish the walk, or fail.
type Visit<'a> = dyn FnMut(&mut dyn AnyWalk) -> Result<()> + 'a;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Piece {
    pub job: Arc<Job>,
    /// The genus, or in a job without genera the Frobenius number.
    pub unit: i64,
    /// The p above.
    pub bits: u64,
    pub index: u64,
}

impl Piece {
    /// The piece as folders and shards number them, if there is one. The job has been checked.
    pub fn stored(job: Arc<Job>, unit: i64, index: u64) -> Option<Self> {
        let bits = job.units().contains(&unit).then(|| job.pattern_bits(unit))?;
        (index >> bits == 0).then_some(Self { job, unit, bits, index })
    }

    /// The family of the whole unit.
    pub fn family(&self) -> Family {
        self.job.query.family.clone().with_range(self.job.unit_axis(), Interval::point(self.unit))
    }

    /// Visits the walks of the piece's semigroups in a selection, in the order of a list.
    pub fn walk(&self, selection: Selection, visit: &mut Visit) -> Result<()> {
        let selection = Arc::new(selection);
        for f in selection.frobenius_numbers() {
            let greatest = selection.genus.unwrap_or(f) + 1;
            for m in selection.multiplicity.map_or(2..=greatest, |m| m..=m).rev() {
                let Some(plan) = selection.plan(f, Some(m)) else { continue };
                by_width!(
                    f,
                    B => self.walk_branches::<Word<B>>(&plan, visit),
                    _ => self.walk_branches::<General>(&plan, visit),
                )?;
            }
            visit(&mut Treeless { has_naturals: false })?;
        }
        // The unit of N has one piece.
        visit(&mut Treeless { has_naturals: selection.has_naturals() })
    }

    fn walk_branches<N: Node>(&self, plan: &Plan, visit: &mut Visit) -> Result<()> {
        let mut walk = Walk::<N>::idle(plan);
        for (x, start) in branches::<N>(plan) {
            if let Some(root) = self.root(start, plan.floor, x) {
                walk.restart(root, x + self.bits);
            }
            // Even with nothing to walk, since the visitor keeps the time.
            visit(&mut walk)?;
        }
        Ok(())
    }

    /// The least semigroup of this piece's part of a branch, if there is one.
    fn root<N: Node>(&self, mut root: N, m: u64, x: u64) -> Option<N> {
        let pattern = (self.index ^ hash(root.frobenius(), m, x)) << 1;
        for offset in 1..=self.bits {
            match (pattern >> offset & 1 == 1, root.contains(x + offset)) {
                (true, false) => root = root.adjoin(x + offset)?,
                (false, true) => return None,
                _ => {}
            }
        }
        Some(root)
    }
}

/// Each x that may occur in the plan of one multiplicity, falling, and the least semigroup with it.
fn branches<N: Node>(plan: &Plan) -> impl Iterator<Item = (u64, N)> {
    let &Plan { frobenius: f, floor: m, genus, .. } = plan;
    let least = N::new(&plan.base, f);
    let alone = (f + if (f + 1).is_multiple_of(m) { 2 } else { 1 }, least.clone());
    let (mut x, alone) = match genus.map(|genus| least.genus().checked_sub(genus)) {
        None => (f, Some(alone)),
        Some(None) => (0, None),
        Some(Some(0)) => (0, Some(alone)),
        Some(Some(missing)) => (least.nth_open(missing) + 1, None),
    };
    let with_generator = iter::from_fn(move || {
        // If x adds too much then so does x - m, so m failures in a row are the end.
        let mut tries = (m + 1..x).rev().take(m as usize).filter(|x| x % m != 0);
        let has_room = |start: &N| genus.is_none_or(|genus| start.genus() >= genus);
        let branch = tries.find_map(|x| Some((x, least.adjoin(x).filter(has_room)?)))?;
        x = branch.0;
        Some(branch)
    });
    alone.into_iter().chain(with_generator)
}

/// Multiplicative hashing, twice over.
fn hash(f: u64, m: u64, x: u64) -> u64 {
    let mix = |key: u64| (key ^ key >> 32).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    mix(mix(f << 40 | m << 20 | x)) >> 48
}
