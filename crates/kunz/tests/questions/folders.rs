//! The pieces and folders of a census with a question.

use std::collections::BTreeMap;
use std::ffi::OsString;
use std::fs;
use std::path::Path;

use kunz::{Census, Control, ErrorKind, Family, Kind, Property, Query};
use tempfile::tempdir;

use crate::filtered;

fn contents(folder: &Path) -> BTreeMap<OsString, String> {
    let entries = fs::read_dir(folder).unwrap().map(Result::unwrap);
    let text = |path| fs::read_to_string(path).unwrap().trim_end().to_owned();
    entries.map(|entry| (entry.file_name(), text(entry.path()))).collect()
}

#[test]
fn the_stored_pieces_of_any_family_hold_each_semigroup_once() {
    let control = Control::new();
    let all = Family::new();
    let mut families =
        vec![all.clone().frobenius_numbers(24..=25), all.clone().genus(18).multiplicities(4..=9)];
    families.push(all.clone().genus(17).frobenius_numbers(24..=29));
    families.extend(Property::ALL.iter().map(|&p| all.clone().frobenius_numbers(32..=33).only(p)));
    families.extend(Property::ALL.iter().map(|&p| all.clone().genus(21).only(p)));
    for family in families {
        let mut expected = [BTreeMap::new(), BTreeMap::new()];
        for s in family.iter(&control).map(Result::unwrap) {
            *expected[0].entry(vec![s.multiplicity() as i64, s.genus() as i64]).or_insert(0) += 1;
            *expected[1].entry(vec![s.embedding_dimension() as i64]).or_insert(0) += 1;
        }
        for (by, expected) in ["multiplicity,genus", "embedding_dimension"].iter().zip(expected) {
            let mut sum = BTreeMap::new();
            for share in 1..=3 {
                let census = Census::of(family.clone()).by(by.split(',')).shard(share, 3);
                for (row, count) in census.table(&control).unwrap() {
                    *sum.entry(row).or_insert(0) += count;
                }
            }
            assert_eq!(sum, expected, "{family:?}");
        }
    }
}

fn table_sample() -> Census {
    let family = Family::new().frobenius_numbers(12..=13).multiplicities(3..=9);
    Census::of(filtered(family, "type>1 and depth<>2")).by(["almost_symmetric", "minimum"])
}

fn tally_sample() -> Census {
    let query = Query::from(Family::new().genus(9).only(Property::AlmostSymmetric));
    Census::of(query.kind(Kind::Classical).components(Property::Symmetric))
}

#[test]
fn folders_in_format_2_are_read_and_written() {
    let control = Control::new();
    for (name, census) in [("table", table_sample()), ("tallies", tally_sample())] {
        let answer = |census: Census| (census.table(&control), census.run(&control));
        let sample =
            Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/cases/census-format-2").join(name);
        let (stored, fresh) = (tempdir().unwrap(), tempdir().unwrap());
        for (name, line) in contents(&sample) {
            fs::write(stored.path().join(name), line).unwrap();
        }
        assert_eq!(census.clone().out(stored.path()).pending(), Ok(vec![]));
        assert_eq!(answer(census.clone().out(stored.path())), answer(census.clone()));

        let travelling = census.out(fresh.path());
        for piece in travelling.pending().unwrap() {
            travelling.record(&Census::run_piece(&piece, &control).unwrap()).unwrap();
        }
        assert!(contents(fresh.path()) == contents(&sample), "the pieces have changed");
    }
}

#[test]
fn a_folder_knows_its_question_however_it_is_spelled() {
    let (folder, control) = (tempdir().unwrap(), Control::new());
    let family = Family::new().genus(9);
    let census = |text, by| Census::of(filtered(family.clone(), text)).by([by]).out(folder.path());
    let table = census("type == 2 or -depth != -3", "m_symmetric").table(&control).unwrap();
    let before = contents(folder.path());
    assert_eq!(census(" type=2 or - depth<>-3", "m-symmetric").table(&control), Ok(table));
    for other in [
        census("type == 3 or -depth != -3", "m_symmetric"),
        census("type == 2 or -depth != -3", "symmetric"),
        census("type == 2 or -depth != -3", "m_symmetric").kind(Kind::Classical),
        Census::new(9..=9).out(folder.path()),
    ] {
        let error = other.pending().unwrap_err();
        let words = "genus 9, where type == 2 or -depth != -3, by m_symmetric (m-irreducible), not";
        assert!(error.kind() == ErrorKind::Storage && error.to_string().contains(words), "{error}");
    }
    assert!(contents(folder.path()) == before);
}

#[test]
fn a_query_that_asks_nothing_more_stays_in_format_1() {
    let plain = Query::from(Family::new().genus(12).multiplicities(5..=5)).kind(Kind::Classical);
    let pieces = Census::of(plain).pending().unwrap();
    assert!(pieces.iter().all(|piece| piece.contains(r#""format":1,"job":{"first_genus":12,"#)));
}

#[test]
fn impossible_tables_are_refused_before_a_folder_is_made() {
    let (folder, control) = (tempdir().unwrap(), Control::new());
    let over = crate::generated(&[3, 5]).oversemigroups(Kind::Classical);
    let plain = || Census::new(5..=5);
    for (census, words) in [
        (plain().by(["tpye"]), "did you mean type?"),
        (plain().by(["gaps"]), "is a list"),
        (plain().by(["type", "type"]), "twice"),
        (plain().by([""; 0]), "at least one"),
        (plain().by(["type"]).lengths(), "no sets of lengths"),
        (plain(), "needs the invariants"),
        (Census::of(over).by(["type"]), "not of oversemigroups"),
        (Census::of(Family::new()).by(["type"]), "needs a genus"),
        (Census::of(Family::new().frobenius(20_001)).by(["type"]), "past the limit"),
    ] {
        let error = census.out(folder.path()).table(&control).unwrap_err().to_string();
        assert!(error.contains(words), "{error}");
    }
    assert!(plain().by(["type"]).run(&control).is_err());
    assert!(tally_sample().lengths().run(&control).is_err());
    assert!(contents(folder.path()).is_empty());
}
