//! Each width of word against the others, and against the tables and the Apéry sets.

use crate::word::width::LEAST_WIDTH;
use crate::{Control, Family, Kind, NumericalSemigroup, Property};

/// The first semigroups and the count, which must be the same in each representation that fits.
fn agreed(family: &Family, f: u64) -> u128 {
    let control = Control::new().with_threads(1);
    // 1024 bits are a table from multiplicity 32 on, and the last is always an Apéry set.
    let widths = [64, 128, 256, 512, 1024, 1 << 20];
    let mut answers = widths.into_iter().filter(|&bits| f < bits).map(|bits| {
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
fn oversemigroups_of_large_multiplicity_are_the_same_in_a_table() {
    let mut rng = fastrand::Rng::with_seed(5);
    for f in [63, 64, 65, 127, 128, 129, 191, 200] {
        let m = rng.u64(32..40.max(f / 3));
        let generators = (m..f).filter(|_| rng.u8(..8) == 0).chain([m]).chain(f + 1..=f + m);
        let sparse = NumericalSemigroup::from_generators(generators).unwrap();
        let f = sparse.conductor() - 1;
        for kind in [Kind::MIrreducible, Kind::Classical] {
            let over = sparse.oversemigroups(kind).0;
            for missing in 0..3 {
                let near = over.clone().genus(sparse.genus() - missing);
                assert!(agreed(&near, f) > 0);
                agreed(&near.only(Property::AlmostSymmetric), f);
            }
        }
    }
    for generators in
        [[32, 33, 34, 35, 36, 37, 38, 39, 40, 41], [33, 35, 36, 39, 40, 43, 46, 47, 50, 51]]
    {
        let s = NumericalSemigroup::from_generators(generators).unwrap();
        assert!(agreed(&s.oversemigroups(Kind::MIrreducible).minimal().0, s.conductor() - 1) > 0);
    }
    for &property in Property::ALL {
        agreed(&Family::new().frobenius(31).only(property), 31);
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
