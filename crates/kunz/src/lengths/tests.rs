//! The three ways to the set of lengths, against each other.

use super::greatest::search;
use super::word::largest_spread;
use super::{lengths_by_definition, word_lengths};
use crate::word::{Bits, bits, by_width};
use crate::{Control, Family, Kind, NumericalSemigroup};

const KINDS: [Kind; 2] = [Kind::MIrreducible, Kind::Classical];

fn in_words(s: &NumericalSemigroup, kind: Kind) -> Vec<usize> {
    fn sizes<B: Bits>(s: &NumericalSemigroup, kind: Kind) -> Option<Vec<usize>> {
        let elements = !s.gap_bits::<B>()?;
        let set =
            |numbers: &[u64]| numbers.iter().fold(B::EMPTY, |set, &x| set | B::only(x as u32));
        let least = s.decompose(kind, &Control::new()).unwrap();
        let classes: Vec<_> = least
            .components()
            .map(|c| (c.semigroup().frobenius() as u32, set(c.covers())))
            .collect();
        let sizes = word_lengths(elements, set(&s.targets(kind)), &classes, &mut Vec::new());
        Some(sizes.members().map(|size| size as usize).collect())
    }
    by_width!(s.conductor().saturating_sub(1), B => sizes::<B>(s, kind), _ => None).unwrap()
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
    for f in [[40, 62, 63, 64, 65, 126, 127].repeat(30), [128, 255, 256, 511].repeat(3)].concat() {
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
        let narrow = u64::try_from(bits).map(|bits| largest_spread(bits).into());
        for spread in narrow.into_iter().chain([largest_spread(bits)]) {
            assert_eq!((spread.count_ones() as usize, spread & !bits), (most, 0), "{all:?}");
            assert!(all.iter().all(|h| spread >> h & 1 == 0 || bits >> h & spread == 0));
        }

        let none = bits::empty(all.len());
        let mut clashes = vec![none.clone(); all.len()];
        for (row, h) in clashes.iter_mut().zip(&all) {
            *row =
                bits::collect(all.len(), (0..all.len()).filter(|&p| all.contains(&(h + all[p]))));
        }
        for steps in [1, 3, u64::MAX] {
            let spread = search(&clashes, none.clone(), steps, &Control::new());
            let found = bits::count(&spread.members);
            assert!(
                bits::members(&spread.members)
                    .all(|h| bits::count_common(&clashes[h], &spread.members) == 0)
            );
            assert!(most <= spread.bound && (steps < u64::MAX || found == spread.bound), "{all:?}");
            unsettled += usize::from(steps == 3 && found < most);
        }
    }
    assert!(unsettled > 10);
}
