use crate::word::cpu::PORTABLE_ONLY;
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
