//! The least set cover in step 3 of Algorithm 5, for which the paper gives no method.

use std::cmp::Reverse;
use std::collections::HashSet;

use fixedbitset::FixedBitSet;

use super::budget::Budget;
use crate::{ErrorKind, Result, Stop};

pub(super) struct Cover {
    /// Indices of sets that cover everything; at least one.
    pub(super) chosen: Vec<usize>,
    pub(super) lower_bound: usize,
    pub(super) stopped: Option<Stop>,
}

/// The fewest of `sets` that cover `0..size`, which all together do. It tries one set, then two,
/// and so on up to the size of a greedy cover, which is the answer if it is stopped on the way.
pub(super) fn least_cover(sets: &[FixedBitSet], size: usize, budget: &mut Budget) -> Result<Cover> {
    let useful = maximal_sets(sets, budget)?;
    let holders: Vec<Vec<usize>> = (0..size)
        .map(|item| useful.iter().copied().filter(|&index| sets[index].contains(item)).collect())
        .collect();
    let everything: FixedBitSet = (0..size).collect();
    let mut search = Search { sets, holders, budget };
    let mut cover = Cover { chosen: search.greedy(&everything), lower_bound: 1, stopped: None };
    while cover.lower_bound < cover.chosen.len() && cover.stopped.is_none() {
        match search.within(&everything, cover.lower_bound) {
            Ok(Some(chosen)) => cover.chosen = chosen,
            Ok(None) => cover.lower_bound += 1,
            Err(error) => match error.kind() {
                ErrorKind::Stopped(stop) => cover.stopped = Some(stop),
                _ => return Err(error),
            },
        }
    }
    Ok(cover)
}

/// The indices of the sets that lie in no other, with the first of each group of equal ones.
fn maximal_sets(sets: &[FixedBitSet], budget: &mut Budget) -> Result<Vec<usize>> {
    let mut seen = HashSet::new();
    let mut distinct: Vec<usize> = (0..sets.len()).filter(|&i| seen.insert(&sets[i])).collect();
    distinct.sort_by_key(|&index| Reverse(sets[index].count_ones(..)));
    let mut maximal: Vec<usize> = Vec::new();
    for index in distinct {
        budget.spend(8 * maximal.len())?;
        if !maximal.iter().any(|&larger| sets[index].is_subset(&sets[larger])) {
            maximal.push(index);
        }
    }
    Ok(maximal)
}

struct Search<'a, 'b> {
    sets: &'a [FixedBitSet],
    /// For each item, the sets that hold it.
    holders: Vec<Vec<usize>>,
    budget: &'a mut Budget<'b>,
}

impl Search<'_, '_> {
    fn rarest(&self, open: &FixedBitSet) -> Option<usize> {
        open.ones().min_by_key(|&item| self.holders[item].len())
    }

    fn greedy(&self, everything: &FixedBitSet) -> Vec<usize> {
        let (mut open, mut chosen) = (everything.clone(), Vec::new());
        while let Some(item) = self.rarest(&open) {
            let gain = |&&index: &&usize| Reverse(self.sets[index].intersection_count(&open));
            let best = *self.holders[item].iter().min_by_key(gain).expect("the sets cover");
            open.difference_with(&self.sets[best]);
            chosen.push(best);
        }
        // With no targets, S is the one set, and its own decomposition.
        if chosen.is_empty() { vec![0] } else { chosen }
    }

    /// At most `count` sets that cover `open`, if there are such.
    fn within(&mut self, open: &FixedBitSet, count: usize) -> Result<Option<Vec<usize>>> {
        let Some(item) = self.rarest(open) else { return Ok(Some(Vec::new())) };
        if count == 0 {
            return Ok(None);
        }
        for position in 0..self.holders[item].len() {
            self.budget.spend(64 + open.len())?;
            let index = self.holders[item][position];
            let mut rest = open.clone();
            rest.difference_with(&self.sets[index]);
            if let Some(mut chosen) = self.within(&rest, count - 1)? {
                chosen.push(index);
                return Ok(Some(chosen));
            }
        }
        Ok(None)
    }
}

#[cfg(test)]
mod tests {
    use std::time::Duration;

    use super::*;
    use crate::Control;

    fn covered(sets: &[FixedBitSet], chosen: impl Iterator<Item = usize>) -> usize {
        chosen.flat_map(|index| sets[index].ones()).collect::<HashSet<_>>().len()
    }

    #[test]
    fn no_choice_of_sets_is_smaller() {
        let mut rng = fastrand::Rng::with_seed(5);
        for _ in 0..200 {
            let sets: Vec<FixedBitSet> =
                (0..9).map(|i| [i, rng.usize(..9), rng.usize(..9)].into_iter().collect()).collect();
            let covers = |&bits: &u32| covered(&sets, (0..9).filter(|i| bits >> i & 1 == 1)) == 9;
            let least = (0..512).filter(covers).map(u32::count_ones).min().unwrap() as usize;
            let cover = least_cover(&sets, 9, &mut Budget::new(&Control::new())).unwrap();
            assert_eq!((cover.chosen.len(), cover.lower_bound), (least, least));
            assert_eq!(covered(&sets, cover.chosen.into_iter()), 9);
        }
    }

    #[test]
    fn a_stopped_search_keeps_its_cover_and_its_bound() {
        // The edges of a cycle of 81 vertices: 41 are needed.
        let sets: Vec<FixedBitSet> =
            (0..81).map(|i| [i, (i + 1) % 81].into_iter().collect()).collect();
        let control = Control::new().with_time_limit(Duration::ZERO);
        let cover = least_cover(&sets, 81, &mut Budget::new(&control)).unwrap();
        assert_eq!(cover.stopped, Some(Stop::TimeLimit));
        assert!((2..41).contains(&cover.lower_bound));
        assert_eq!(covered(&sets, cover.chosen.into_iter()), 81);
    }
}
