//! A label reads back as its own semigroup, or says how much it leaves out and is refused.

use kunz::internal::label::{self, NOTEBOOK, PROMPT, TEXT};
use kunz::{Control, Kind, NumericalSemigroup, draw};

use crate::read;
use crate::support::generated;

/// Generators in runs and in steps, which are what dots can confuse.
fn semigroups(count: usize, largest: u64) -> impl Iterator<Item = NumericalSemigroup> {
    let mut rng = fastrand::Rng::with_seed(5);
    (0..count).map(move |_| {
        let m = rng.u64(5..largest);
        let (mut generators, mut next) = (vec![m, 2 * m - 1], m);
        while next < 2 * m {
            let (step, length) = (rng.choice([1, 1, 2, 3]).unwrap(), rng.u64(1..=m / 4));
            generators.extend((0..length).map(|k| next + k * step));
            next += length * step + rng.u64(0..3);
        }
        generated(&generators)
    })
}

/// Checks a label by what a reader sees in it, and says whether it is cut.
fn check(label: &str, s: &NumericalSemigroup) -> bool {
    let plain = label.replace(r"\ldots", "…").replace("..", ",~,").replace(" and ", ",");
    let parts: Vec<&str> = plain.split(',').collect();
    let number =
        |part: &str| part.trim_matches(|c: char| !c.is_ascii_digit()).parse::<u64>().unwrap();
    let mut shown: Vec<Option<u64>> = Vec::new();
    for (index, &part) in parts.iter().enumerate() {
        if part == "…" || part == "~" {
            let (before, after) = (number(parts[index - 1]), number(parts[index + 1]));
            // A reader continues the step that leads into dots.
            assert!(part == "~" || number(parts[index - 2]) + 1 == before, "{label}");
            shown.extend((before + 1..after).map(Some));
        } else if part.contains("more") {
            shown.extend((0..number(part)).map(|_| None));
        } else {
            shown.push(Some(number(part)));
        }
    }
    assert_eq!(shown.len(), s.generators().len(), "{label}");
    assert!(shown.iter().zip(s.generators()).all(|(x, g)| x.is_none_or(|x| x == *g)), "{label}");
    let is_cut = shown.contains(&None);
    match label.parse::<NumericalSemigroup>() {
        Ok(found) => assert!(found == *s && !is_cut, "{label}"),
        Err(error) => assert!(is_cut && error.to_string().contains("shortened"), "{error}"),
    }
    is_cut
}

#[test]
fn text_and_notebook_labels_name_no_other_semigroup() {
    let mut cut = 0;
    for s in semigroups(300, 300) {
        let notebook = NOTEBOOK.numbers(r"\langle ", &s.generators().into(), r"\rangle");
        for label in [TEXT.semigroup(&s), PROMPT.semigroup(&s), notebook] {
            cut += usize::from(check(&label, &s));
        }
        let arguments = label::python_arguments(s.generators());
        assert_eq!(read(&format!("NumericalSemigroup({arguments})")), s);
    }
    assert!((100..800).contains(&cut), "{cut}");
}

#[test]
fn picture_labels_name_no_other_semigroup() {
    let mut cut = 0;
    for s in semigroups(40, 100) {
        let svg = draw::poset(&s).unwrap().svg();
        let document = roxmltree::Document::parse(&svg).unwrap();
        let title = document.descendants().find(|node| node.has_tag_name("title")).unwrap();
        let title = title.text().unwrap();
        let label = &title[title.find('⟨').unwrap()..title.find('⟩').unwrap() + '⟩'.len_utf8()];
        cut += usize::from(check(label, &s));
    }
    assert!((1..40).contains(&cut), "{cut}");
    let s = read("{0,9,17,18,24,->}");
    let svg = draw::decomposition(&s, Kind::MIrreducible, &Control::new()).unwrap().svg();
    assert!(svg.contains("24,25,28,29,…,32"));
}

#[test]
fn a_list_of_gaps_that_is_too_long_to_scan_is_counted() {
    let s = read("101,1000000000000");
    let gaps = TEXT.numbers("{", &label::Numbers::Gaps(&s), "}");
    assert_eq!(gaps, format!("{{1..10,({} more),{}}}", s.genus() - 11, s.frobenius()));
}
