//! The least set cover in step 3 of Algorithm 5, for which the paper gives no method.

use std::cmp::Reverse;
use std::collections::HashSet;

use super::budget::Budget;
use crate::word::bits;
use crate::{Result, Stop};

pub(super) struct Cover {
    /// Indices of sets that cover everything; at least one.
    pub(super) chosen: Vec<usize>,
    pub(super) lower_bound: usize,
    pub(super) stopped: Option<Stop>,
}

/// The fewest of `sets` that cover `0..size`, which all together do. It tries one set, then two,
/// and so on up to the size of a greedy cover, which is the answer if it is stopped on the way.
pub(super) fn least_cover(sets: &[Vec<u64>], size: usize, budget: &mut Budget) -> Result<Cover> {
    let useful = maximal_sets(sets, budget)?;
    let holders: Vec<Vec<usize>> = (0..size)
        .map(|item| useful.iter().copied().filter(|&index| bits::has(&sets[index], item)).collect())
        .collect();
    let everything = bits::full(size);
    let mut search = Search { sets, holders, budget };
    let mut cover = Cover { chosen: search.greedy(&everything), lower_bound: 1, stopped: None };
    while cover.lower_bound < cover.chosen.len() && cover.stopped.is_none() {
        match search.within(&everything, cover.lower_bound) {
            Ok(Some(chosen)) => cover.chosen = chosen,
            Ok(None) => cover.lower_bound += 1,
            Err(stop) => cover.stopped = Some(stop),
        }
    }
    Ok(cover)
}

/// The indices of the sets that lie in no other, with the first of each group of equal ones.
fn maximal_sets(sets: &[Vec<u64>], budget: &mut Budget) -> Result<Vec<usize>> {
    let mut seen = HashSet::new();
    let mut distinct: Vec<usize> = (0..sets.len()).filter(|&i| seen.insert(&sets[i])).collect();
    distinct.sort_by_key(|&index| Reverse(bits::count(&sets[index])));
    let mut maximal: Vec<usize> = Vec::new();
    for index in distinct {
        budget.spend(8 * maximal.len())?;
        let holds =
            |&larger: &usize| bits::greatest_difference(&sets[index], &sets[larger]).is_none();
        if !maximal.iter().any(holds) {
            maximal.push(index);
        }
    }
    Ok(maximal)
}

struct Search<'a, 'b> {
    sets: &'a [Vec<u64>],
    /// For each item, the sets that hold it.
    holders: Vec<Vec<usize>>,
    budget: &'a mut Budget<'b>,
}

impl Search<'_, '_> {
    fn rarest(&self, open: &[u64]) -> Option<usize> {
        bits::members(open).min_by_key(|&item| self.holders[item].len())
    }

    fn greedy(&self, everything: &[u64]) -> Vec<usize> {
        let (mut open, mut chosen) = (everything.to_vec(), Vec::new());
        while let Some(item) = self.rarest(&open) {
            let gain = |&&index: &&usize| Reverse(bits::count_common(&self.sets[index], &open));
            let best = *self.holders[item].iter().min_by_key(gain).expect("the sets cover");
            bits::subtract(&mut open, &self.sets[best]);
            chosen.push(best);
        }
        // With no targets, S is the one set, and its own decomposition.
        if chosen.is_empty() { vec![0] } else { chosen }
    }

    /// At most `count` sets that cover `open`, if there are such.
    fn within(&mut self, open: &[u64], count: usize) -> Result<Option<Vec<usize>>, Stop> {
        let Some(item) = self.rarest(open) else { return Ok(Some(Vec::new())) };
        if count == 0 {
            return Ok(None);
        }
        for position in 0..self.holders[item].len() {
            self.budget.spend(64 + self.holders.len())?;
            let index = self.holders[item][position];
            let mut rest = open.to_vec();
            bits::subtract(&mut rest, &self.sets[index]);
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

    fn covered(sets: &[Vec<u64>], chosen: impl Iterator<Item = usize>) -> usize {
        chosen.flat_map(|index| bits::members(&sets[index])).collect::<HashSet<_>>().len()
    }

    #[test]
    fn no_choice_of_sets_is_smaller() {
        let mut rng = fastrand::Rng::with_seed(5);
        for _ in 0..200 {
            let sets: Vec<_> =
                (0..9).map(|i| bits::collect(9, [i, rng.usize(..9), rng.usize(..9)])).collect();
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
        let sets: Vec<_> = (0..81).map(|i| bits::collect(81, [i, (i + 1) % 81])).collect();
        let control = Control::new().with_time_limit(Duration::ZERO);
        let cover = least_cover(&sets, 81, &mut Budget::new(&control)).unwrap();
        assert_eq!(cover.stopped, Some(Stop::TimeLimit));
        assert!((2..41).contains(&cover.lower_bound));
        assert_eq!(covered(&sets, cover.chosen.into_iter()), 81);
    }
}
