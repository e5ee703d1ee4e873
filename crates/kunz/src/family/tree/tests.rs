//! Each width of word against the others, and against the Apéry sets.

use crate::word::width::LEAST_WIDTH;
use crate::{Control, Family, Kind, NumericalSemigroup, Property};

/// The first semigroups and the count, which must be the same in each representation that fits.
fn agreed(family: &Family, f: u64) -> u128 {
    let control = Control::new().with_threads(1);
    let mut answers = [64, 128, 256, 512, 1024].into_iter().filter(|&bits| f < bits).map(|bits| {
        LEAST_WIDTH.set(bits);
        let first: Vec<_> = family.iter(&control).take(100).map(Result::unwrap).collect();
        let generators: Vec<_> = first.iter().map(|s| s.generators().to_vec()).collect();
        (first, generators, family.count(&control).unwrap())
    });
    let narrowest = answers.next().unwrap();
    answers.for_each(|wider| assert_eq!(wider, narrowest, "{family:?}"));
    narrowest.2
}

#[test]
fn families_are_the_same_at_the_end_of_each_word() {
    for f in [23, 63, 64, 127, 128, 255, 256, 511] {
        let family = Family::new().frobenius(f as i64);
        let thin =
            family.clone().multiplicity(if f % 3 == 0 { 4 + u64::from(f % 4 == 0) } else { 3 });
        assert!(agreed(&thin, f) > 0);
        for &property in Property::ALL {
            agreed(&thin.clone().only(property), f);
        }
        for missing in 0..3 {
            let dense = family.clone().genus(f - missing);
            assert!(agreed(&dense, f) > 0);
            if f < 200 {
                agreed(&dense.only(Property::AlmostSymmetric), f);
            }
        }
        assert!(agreed(&family.multiplicity(f / 2 + 3).genus(f - 3), f) > 0);
    }
}

#[test]
fn small_families_are_the_same_in_every_width() {
    for f in 1..=18 {
        for &property in Property::ALL {
            agreed(&Family::new().frobenius(f as i64).only(property), f);
        }
    }
}

#[test]
fn minimal_oversemigroups_are_the_same_at_the_end_of_each_word() {
    for f in [127, 129, 254, 257, 511] {
        let s = NumericalSemigroup::from_generators([5].into_iter().chain(f + 1..f + 6)).unwrap();
        for kind in [Kind::MIrreducible, Kind::Classical] {
            let minimal = s.oversemigroups(kind).minimal().0;
            assert!(agreed(&minimal, f) > 1);
        }
    }
}
