use crate::word::cpu::PORTABLE_ONLY;
use crate::word::width::LEAST_WIDTH;
use crate::{Census, Control, Family, Kind};

#[test]
fn the_portable_code_gives_the_same_answers() {
    let control = Control::new().with_threads(1);
    let answers = |portable| {
        PORTABLE_ONLY.set(portable);
        [(14, 8), (40, 4)].map(|(genus, m)| {
            let family = Family::new().genus(genus).multiplicity(m);
            let census = Census::new(genus..=genus).multiplicity(m).kind(Kind::Classical);
            let list: Vec<_> = family.iter(&control).collect();
            assert!(list.len() > 100);
            (list, family.count(&control), census.run(&control))
        })
    };
    assert_eq!(answers(true), answers(false));
}

#[test]
fn every_width_and_the_general_code_give_the_same_census() {
    let control = Control::new().with_threads(1);
    let ends = [(127, 5), (128, 5), (255, 4), (256, 3), (511, 3)];
    let thin = ends.map(|(f, m)| (f, Family::new().frobenius(f).multiplicity(m)));
    for (f, family) in thin.into_iter().chain([(19, Family::new().genus(10))]) {
        for kind in [Kind::MIrreducible, Kind::Classical] {
            let census = Census::of(family.clone()).kind(kind);
            let by = ["embedding_dimension", "type", "minimum", "greatest_length"];
            let widths = [64, 128, 256, 512, 1024].into_iter().filter(|&bits| f < bits);
            let mut answers = widths.map(|bits| {
                LEAST_WIDTH.set(bits as u64);
                let table = census.clone().by(by).table(&control).unwrap();
                (table, census.clone().lengths().run(&control).unwrap())
            });
            let narrowest = answers.next().unwrap();
            assert!(narrowest.0.len() > 1);
            answers.for_each(|wider| assert_eq!(wider, narrowest, "{family:?} {kind}"));
        }
    }
}
