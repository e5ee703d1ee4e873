//! Every spelling that a message proposes reads back, and means what the message says.

use std::collections::BTreeSet;

use kunz::internal::notation;
use kunz::{ErrorKind, NumericalSemigroup};

use crate::support::sieve;

/// The advice in the refusal of a text, or the note on it.
fn advice(text: &str) -> String {
    let message = match notation::read(text) {
        Ok(reading) => reading.note.unwrap_or_default(),
        Err(refusal) => refusal.error.to_string().lines().next().unwrap().to_owned(),
    };
    message.split_once("; ").map_or("", |(_, advice)| advice).to_owned()
}

/// The words that spell a list of numbers, each with the words around it.
fn proposals(advice: &str) -> Vec<(&str, &str)> {
    let clauses = advice.split("; ").flat_map(|part| part.split(" or "));
    let is_list = |word: &&str| {
        word.contains(char::is_numeric) && (word.contains([',', ':', '<']) || word.contains(".."))
    };
    let words = |clause| str::split(clause, ' ').map(|word| word.trim_end_matches(','));
    clauses
        .flat_map(|clause| words(clause).filter(is_list).map(move |word| (word, clause)))
        .collect()
}

/// Checks that the proposal has one reading. A list can still fail to be a semigroup.
fn read_back(proposal: &str, text: &str) -> Option<NumericalSemigroup> {
    match proposal.parse::<NumericalSemigroup>() {
        Ok(semigroup) => Some(semigroup),
        Err(error) if error.kind() == ErrorKind::Invalid => None,
        Err(error) if error.to_string().starts_with("the multiplicity") => None,
        Err(error) => panic!("for {text}, {proposal} is proposed: {error}"),
    }
}

#[test]
fn a_proposed_form_is_the_one_that_is_named() {
    let mut rng = fastrand::Rng::with_seed(5);
    let mut seen = BTreeSet::new();
    for _ in 0..2500 {
        let mut list: Vec<u64> = (0..rng.usize(1..5)).map(|_| rng.u64(0..12)).collect();
        if rng.bool() {
            list.sort_unstable();
        }
        let numbers = list.iter().map(u64::to_string).collect::<Vec<_>>().join(",");
        let frames = ["@", "(@)", "{@,->}", "apery:@", "coords:@", "elements:@"];
        let text = rng.choice(frames).unwrap().replace('@', &numbers);
        let advice = advice(&text);
        let (top, length) = (*list.iter().max().unwrap(), 200);
        let n = list.len() as u64;
        let above = |least: Vec<u64>, n: u64| -> Vec<bool> {
            (0..length).map(|x| least.iter().any(|&w| w <= x && w % n == x % n)).collect()
        };
        for (proposal, clause) in proposals(&advice) {
            let semigroup = read_back(proposal, &text);
            let says = |words| clause.contains(words);
            let (meaning, expected) = if says("as in") || says("all of N") {
                continue;
            } else if says("dividing by") {
                let divisor = (1..=top).rfind(|d| list.iter().all(|x| x % d == 0)).unwrap();
                assert!(says(&format!("by {divisor} ")));
                ("divided", sieve(&list.iter().map(|x| x / divisor).collect::<Vec<_>>(), 200))
            } else if says("these generate") {
                ("closure", sieve(&[list.clone(), (top..length).collect()].concat(), 200))
            } else if says("elements") {
                ("elements", (0..length).map(|x| x == 0 || x > top || list.contains(&x)).collect())
            } else if says("gaps") {
                ("gaps", (0..length).map(|x| !list.contains(&x)).collect())
            } else if says("Apéry") || says("apery:") {
                ("apery", above(list.clone(), n))
            } else if says("coords:") {
                ("coords", above([vec![0], list.clone()].concat(), n + 1))
            } else if says("kunz:") {
                let least = list.iter().zip(1..).map(|(k, i)| k * (n + 1) + i);
                ("kunz", above(least.chain([0]).collect(), n + 1))
            } else {
                let positive: Vec<u64> = list.iter().copied().filter(|&x| x > 0).collect();
                let has = sieve(&positive, 200);
                // The generators are proposed as they stand, even with a common divisor.
                assert_eq!(semigroup.is_some(), has[198] && has[199], "{text}: {advice}");
                if semigroup.is_none() {
                    continue;
                }
                ("generators", has)
            };
            let semigroup = semigroup.unwrap_or_else(|| panic!("{text}: {advice}"));
            let found: Vec<bool> = (0..length).map(|x| semigroup.contains(x)).collect();
            assert!(found == expected, "{text}: {proposal} in {advice}");
            seen.insert(meaning);
        }
    }
    assert_eq!(seen.len(), 8, "{seen:?}");
}

#[test]
fn proposals_for_separators_and_dots_read_back() {
    let numbers = ["0", "2", "3", "5", "9", "15", "101", "103", "001", "000", "1.000", "7.5"];
    let separators = [",", ",", ", ", " ", " ", ";", "..", ",...,", "-", ":", "->"];
    let (mut rng, mut count) = (fastrand::Rng::with_seed(5), 0);
    for round in 0..2500 {
        // Every tenth list is longer than a message spells out.
        let (length, kinds) =
            if round % 10 == 0 { (rng.usize(7..40), 5) } else { (rng.usize(1..4), 11) };
        let mut text = rng.choice(numbers).unwrap().to_owned();
        for _ in 0..length {
            let number =
                if kinds == 5 { numbers[rng.usize(6..8)] } else { rng.choice(numbers).unwrap() };
            text.extend([separators[rng.usize(..kinds)], number]);
        }
        let text = rng.choice(["@", "<@>", "[@]"]).unwrap().replace('@', &text);
        for (proposal, _) in proposals(&advice(&text)) {
            // Some replace a part of a list, and so may hold 0, or be the end of one.
            let is_whole = proposal.starts_with(|c: char| !c.is_numeric());
            let whole = if is_whole { proposal.to_owned() } else { format!("<2,{proposal}>") };
            count += usize::from(read_back(&whole, &text).is_some());
        }
    }
    assert!(count > 400, "{count}");
}

#[test]
fn proposals_for_separators_and_dots_mean_what_is_said() {
    for (text, expected) in [
        ("1,234, 1,567", &["1234,1567", "1,234,1,567"][..]),
        ("101 103, 107 109", &["101103,107109", "101,103,107,109"]),
        ("1,000..1,005", &["1000..1005"]),
        ("1,001, 1,003, ..., 1,011", &[]),
        ("1 001 002 003 004 005 006 007, 5", &[]),
        ("7,9,...,13", &["7,9..13", "7,9,11,13"]),
        ("0,7,9,...,13", &[]),
        ("19-10", &[]),
    ] {
        let advice = advice(text);
        assert!(!advice.is_empty(), "{text}");
        assert!(proposals(&advice).iter().map(|found| &found.0).eq(expected), "{text}: {advice}");
    }
}
