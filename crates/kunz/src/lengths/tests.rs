//! The three ways to the set of lengths, against each other.

use super::greatest::search;
use super::targets::TargetSet;
use super::word::{narrow, wide};
use super::{lengths_by_definition, word_lengths};
use crate::{Control, Family, Kind, NumericalSemigroup};

const KINDS: [Kind; 2] = [Kind::MIrreducible, Kind::Classical];

fn in_words(s: &NumericalSemigroup, kind: Kind) -> Vec<usize> {
    let bits = |numbers: &[u64]| numbers.iter().map(|x| 1 << x).sum::<u128>();
    let least = s.decompose(kind, &Control::new()).unwrap();
    let classes = least.components().map(|c| (c.semigroup().frobenius() as u32, bits(c.covers())));
    let elements = !bits(&s.gaps().collect::<Vec<_>>());
    let sizes = word_lengths(elements, bits(&s.targets(kind)), &classes.collect::<Vec<_>>());
    (0..128).filter(|size| sizes >> size & 1 == 1).collect()
}

#[test]
fn words_agree_with_the_definition() {
    let control = Control::new();
    for s in (0..=10).flat_map(|genus| Family::new().genus(genus).iter(&control).flatten()) {
        for kind in KINDS {
            let expected = lengths_by_definition(&s, kind, &control).unwrap();
            assert_eq!(in_words(&s, kind), expected, "{s} {kind}");
        }
    }
}

#[test]
fn words_agree_with_the_general_method_up_to_their_last_bit() {
    let mut rng = fastrand::Rng::with_seed(2);
    for f in [40, 62, 63, 64, 65, 126, 127].repeat(30) {
        let mut s = NumericalSemigroup::from_generators(f + 1..2 * f + 2).unwrap();
        for _ in 0..rng.usize(8..30) {
            let generators = s.generators().iter().copied().chain([rng.u64(f / 5..f)]);
            let larger = NumericalSemigroup::from_generators(generators).unwrap();
            s = if larger.contains(f) { s } else { larger };
        }
        for kind in KINDS {
            let expected = s.lengths(kind, &Control::new()).unwrap();
            assert_eq!(in_words(&s, kind), expected.sizes(), "{s} {kind}");
        }
    }
}

#[test]
fn the_greatest_length_where_the_search_has_to_branch() {
    let (kind, control) = (Kind::Classical, Control::new());
    // In the first, taking targets from the largest down gives a spread of 5, and there is one of 6.
    for generators in [&[12, 22, 25, 26, 27, 28, 29, 30, 43, 45][..], &[11, 16, 19, 25, 28, 34, 42]]
    {
        let s = NumericalSemigroup::from_generators(generators.iter().copied()).unwrap();
        let expected = lengths_by_definition(&s, kind, &control).unwrap();
        let lengths = s.lengths(kind, &control).unwrap();
        assert!(lengths.examples().map(|example| example.len()).eq(expected.clone()), "{s}");
        assert_eq!(in_words(&s, kind), expected, "{s}");
    }
}

/// The most of `open` with no sum of two in `all`, by trying each in and out.
fn most_by_trial(all: &[usize], open: &[usize]) -> usize {
    let Some((&h, rest)) = open.split_first() else { return 0 };
    let apart: Vec<usize> = rest.iter().copied().filter(|p| !all.contains(&(h + p))).collect();
    let without = if apart.len() < rest.len() { most_by_trial(all, rest) } else { 0 };
    without.max(1 + most_by_trial(all, &apart))
}

/// The targets of a semigroup seldom make the searches branch, so these are any sets with no doubles.
#[test]
fn largest_spreads_of_sets_with_many_clashes() {
    let (mut rng, mut unsettled) = (fastrand::Rng::with_seed(3), 0);
    for top in [40, 63, 127].repeat(60) {
        let mut all: Vec<usize> = Vec::new();
        // Only the lower band has clashes, so that few can be taken without thought.
        for h in (top / 3 + 1..=top / 2).chain(2 * top / 3..=top).rev() {
            all.extend((!all.contains(&(2 * h)) && (2 * h <= top || rng.u8(..5) < 2)).then_some(h));
        }
        all.reverse();
        let most = most_by_trial(&all, &all);

        let bits: u128 = all.iter().map(|h| 1 << h).sum();
        let narrow = u64::try_from(bits).map(|bits| narrow::largest_spread(bits).into());
        for spread in narrow.into_iter().chain([wide::largest_spread(bits)]) {
            assert_eq!((spread.count_ones() as usize, spread & !bits), (most, 0), "{all:?}");
            assert!(all.iter().all(|h| spread >> h & 1 == 0 || bits >> h & spread == 0));
        }

        let none = TargetSet::with_capacity(all.len());
        let mut clashes = vec![none.clone(); all.len()];
        for (row, h) in clashes.iter_mut().zip(&all) {
            row.extend((0..all.len()).filter(|&p| all.contains(&(h + all[p]))));
        }
        for steps in [1, 3, u64::MAX] {
            let spread = search(&clashes, none.clone(), steps, &Control::new());
            let found = spread.members.count_ones(..);
            assert!(spread.members.ones().all(|h| clashes[h].is_disjoint(&spread.members)));
            assert!(most <= spread.bound && (steps < u64::MAX || found == spread.bound), "{all:?}");
            unsettled += usize::from(steps == 3 && found < most);
        }
    }
    assert!(unsettled > 10);
}
