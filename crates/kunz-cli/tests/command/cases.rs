//! The library's cases, through the command.

use serde_json::{Value, json};

use crate::support::*;

const KINDS: [(&str, &str); 2] = [("fixed", ""), ("classical", "--classical")];

fn cases(name: &str) -> (String, Vec<Value>) {
    let path = format!("{}/../kunz/tests/cases/{name}.jsonl", env!("CARGO_MANIFEST_DIR"));
    let text = std::fs::read_to_string(path).unwrap();
    let cases = records(&text);
    (text, cases)
}

/// Each small case with the one record that the command prints for it.
fn answers(arguments: &str) -> Vec<(Value, Value)> {
    let (text, cases) = cases("small");
    let answers = kunz_with(&format!("{arguments} --file - --format json"), &text).json();
    assert_eq!(answers.len(), cases.len());
    cases.into_iter().zip(answers).collect()
}

#[test]
fn info_gives_the_invariants() {
    for (case, info) in answers("info --gaps") {
        for key in ["generators", "frobenius", "genus", "special_gaps"] {
            assert_eq!(info[key], case[key], "{key} of {case}");
        }
        assert_eq!(numbers(&info["gaps"]), gaps(&case));
        assert_eq!(info["irreducible"], case["classical"]["minimum"] == 1);
        assert_eq!(info["m_irreducible"], case["fixed"]["minimum"] == 1);
    }
}

#[test]
fn both_methods_find_the_minimum() {
    for (kind, flag) in KINDS {
        for method in ["fast", "paper"] {
            for (case, d) in answers(&format!("decompose {flag} --method {method}")) {
                let minimum = &case[kind]["minimum"];
                assert_eq!((&d["size"], &d["lower_bound"]), (minimum, minimum), "{case}");
                assert_eq!(d["components"].as_array().unwrap().len(), *minimum);
                assert_eq!(d["optimal"], true);
                check_components(&case, &d["components"], kind == "classical");
                for component in d["components"].as_array().unwrap() {
                    let mut missed = numbers(&d["targets"]);
                    missed.retain(|target| gaps(component).contains(target));
                    assert_eq!(numbers(&component["covers"]), missed);
                }
            }
        }
    }
}

#[test]
fn lengths_come_with_examples() {
    for (kind, flag) in KINDS {
        for (case, found) in answers(&format!("lengths {flag}")) {
            assert_eq!(found["lengths"], case[kind]["lengths"], "{case}");
            let examples = found["examples"].as_array().unwrap();
            let sizes: Value = examples.iter().map(|example| example["size"].clone()).collect();
            assert_eq!(sizes, found["lengths"]);
            for example in examples {
                check_components(&case, &example["components"], kind == "classical");
            }
        }
    }
}

#[test]
fn lists_have_as_many_records_as_their_counts_say() {
    let (text, _) = cases("small");
    for (kind, flag) in KINDS {
        let only = if kind == "fixed" { "m-irreducible" } else { "irreducible" };
        for (key, list) in [
            ("oversemigroups", format!("oversemigroups {flag}")),
            ("irreducible", format!("oversemigroups {flag} --only {only}")),
            ("minimal", format!("oversemigroups {flag} --minimal")),
            ("decompositions", format!("decompositions {flag} --minimum")),
        ] {
            let listed =
                kunz_with(&format!("{list} --file - --format json --limit 9"), &text).json();
            let limited = answers(&format!("{list} --count --limit 9"));
            for (index, (case, answer)) in answers(&format!("{list} --count")).iter().enumerate() {
                let mut count = &case[kind][key];
                if key == "decompositions" {
                    count = &count[case[kind]["minimum"].to_string()];
                }
                assert_eq!(&answer["count"], count, "{list}: {case}");
                let at_most_nine = count.as_u64().unwrap().min(9);
                assert_eq!(limited[index].1["count"], at_most_nine);
                let own = listed.iter().filter(|record| record["line"] == index + 1);
                assert_eq!(own.count() as u64, at_most_nine, "{list}: {case}");
            }
        }
    }
}

#[test]
fn families_have_the_published_sizes() {
    for case in cases("counts").1.iter().filter(|case| case["count"].as_u64().unwrap() < 3000) {
        let list = format!("list {}", case["list"].as_str().unwrap());
        assert_eq!(kunz(&list).ok().lines().count(), case["count"], "{list}");
        assert_eq!(kunz(&format!("{list} --count")).ok(), format!("{}\n", case["count"]));
    }
}

#[test]
fn the_census_has_the_known_tables() {
    let (minima, lengths) = (cases("census").1, cases("census_lengths").1);
    for (kind, flag) in KINDS {
        let rows = kunz(&format!("census --genus 5..11 --lengths --format json {flag}")).json();
        assert_eq!(rows.len(), 7);
        for row in &rows {
            let of_genus = |case: &&Value| case["genus"] == row["genus"];
            assert_eq!(row["count"], minima.iter().find(of_genus).unwrap()["count"]);
            assert_eq!(row["minimum"], minima.iter().find(of_genus).unwrap()[kind]);
            assert_eq!(row["not_intervals"], json!([]));
        }
        assert_eq!(
            (&rows[6]["genus"], &rows[6]["lengths"]),
            (&lengths[0]["genus"], &lengths[0][kind])
        );
    }
}

#[test]
fn shards_fill_a_folder_that_adds_up() {
    let folder = tempfile::tempdir().unwrap();
    let census = format!("census --genus 18 --format json --out {}", folder.path().display());
    let share = |index| kunz(&format!("{census} --shard {index}/3")).json()[0]["count"].as_u64();
    assert_eq!((1..=3).map(share).sum::<Option<u64>>(), Some(13467));
    assert_eq!(kunz(&census).ok(), kunz("census --genus 18 --format json").ok());
    assert_eq!(kunz(&format!("{census} --classical")).code, 2);
}

#[test]
fn large_components_are_the_same_on_any_number_of_threads() {
    let decompose = "decompose 10000,13573,18237,18951,19587 --format json --threads";
    for threads in [1, 3] {
        let d = &kunz(&format!("{decompose} {threads}")).json()[0];
        let size = d["components"].as_array().unwrap().len();
        assert!(d["size"] == size && size as u64 * 10_000 > 20_000, "threads must build them");
        let components = d["components"].as_array().unwrap();
        assert!(components.is_sorted_by_key(|c| -c["frobenius"].as_i64().unwrap()));
        let text = components.iter().map(|c| format!("{}\n", c["generators"])).collect::<String>();
        assert_eq!(
            kunz_with("intersect --file -", &text).ok(),
            "<10000,13573,18237,18951,19587>\n"
        );
    }
}
