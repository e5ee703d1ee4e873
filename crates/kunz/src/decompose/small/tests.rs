use super::minimum_classes;
use crate::component::completion::complete;
use crate::{Kind, NumericalSemigroup};

/// The fewest classes, over every partition of the targets, by the class test on Apéry sets.
fn by_partitions(s: &NumericalSemigroup, kind: Kind) -> usize {
    let targets = s.targets(kind);
    let mut fewest = vec![0];
    for set in 1..1_usize << targets.len() {
        let members = || (0..targets.len()).filter(|i| set >> i & 1 == 1).map(|i| targets[i]);
        let parts = || {
            std::iter::successors(Some(set), |part| part.checked_sub(1).map(|less| less & set))
                .skip(1)
                .take_while(|&part| part > 0)
        };
        let passes = parts().all(|part| fewest[part] == 1)
            && s.pseudo_frobenius()
                .iter()
                .any(|&f| complete(s, kind, f as u64, members()).is_some());
        let split = parts().map(|part| fewest[part] + fewest[set ^ part]);
        fewest.push(if passes { 1 } else { split.min().unwrap() });
    }
    fewest[fewest.len() - 1]
}

#[test]
fn classes_pass_the_test_and_are_fewest_in_both_word_sizes() {
    let mut rng = fastrand::Rng::with_seed(1);
    let mut compared = [0; 2];
    for round in 0..3000 {
        let (m, conductor) = (rng.u64(3..30), [63, 64, 65, 80, 81, 127, 128, 129][round % 8]);
        let generators: Vec<_> = (0..rng.u64(..=m / 2)).map(|_| rng.u64(m..conductor)).collect();
        let generators = generators.into_iter().chain([m]).chain(conductor..conductor + m);
        let s = NumericalSemigroup::from_generators(generators).unwrap();
        for kind in [Kind::MIrreducible, Kind::Classical] {
            let targets = s.targets(kind);
            let Some(classes) = minimum_classes(&s, kind) else {
                assert!(s.frobenius() > 127 || !(1..=12).contains(&targets.len()), "{s}");
                continue;
            };
            let mut assigned: Vec<u64> = classes.iter().flat_map(|c| c.1.clone()).collect();
            assigned.sort_unstable();
            assert_eq!(assigned, targets, "{s}");
            for (f, missed) in &classes {
                assert!(complete(&s, kind, *f, missed.iter().copied()).is_some(), "{s}");
            }
            if targets.len() <= 9 {
                assert_eq!(classes.len(), by_partitions(&s, kind), "{s}, {kind}");
                compared[usize::from(s.frobenius() > 63)] += 1;
            }
        }
    }
    assert!(compared.iter().all(|&count| count > 500), "{compared:?}");
}
