//! `--where`, `--by` and ranges.

use serde_json::{Value, json};

use crate::support::{Ran, command, kunz, records};

fn with_arguments<'a>(arguments: impl IntoIterator<Item = &'a str>) -> Ran {
    command("").args(arguments).output().unwrap().into()
}

#[test]
fn the_cases_hold() {
    for case in records(include_str!("../../../kunz/tests/cases/queries.jsonl")) {
        let arguments = case["arguments"].as_array().unwrap().iter().map(|a| a.as_str().unwrap());
        let found = with_arguments(arguments.chain(["--format", "json"])).json();
        let expected = case.get("table").cloned().unwrap_or(json!([case["count"]]));
        assert_eq!(Value::from(found), expected, "{case}");
    }
}

#[test]
fn the_further_fields_agree_with_the_other_commands() {
    let fields = "generators,depth,special_gap_count,m_minimum,classical_minimum";
    let list =
        format!("list --genus 0..6 --classical --into symmetric --format json --fields {fields}");
    for mut found in kunz(&format!("{list},minimum,greatest_length")).json() {
        let s = found["generators"].to_string();
        let answer = |words: &str| kunz(&format!("{words} {s} --format json")).json().remove(0);
        let mut take = |key| found.as_object_mut().unwrap().remove(key).unwrap();
        let into = answer("decompose --classical --into symmetric")["size"].as_u64().unwrap_or(0);
        assert_eq!(take("minimum"), into);
        let lengths = answer("lengths --classical");
        assert_eq!(Some(&take("greatest_length")), lengths["lengths"].as_array().unwrap().last());
        assert_eq!(found["classical_minimum"], lengths["lengths"][0]);
        assert_eq!(found["m_minimum"], answer("decompose")["size"]);
        assert_eq!(found, answer(&format!("info --fields {fields}")));
    }
}

#[test]
fn a_field_whose_search_is_stopped_is_not_printed() {
    for words in ["info", "oversemigroups --limit 1"] {
        let hard = "301,2409..2708 --fields classical_minimum --time-limit 0.2";
        let ran = kunz(&format!("{words} {hard}"));
        assert_eq!((ran.code, ran.stdout.as_str()), (3, ""), "{}", ran.stderr);
    }
}

#[test]
fn a_list_says_that_into_alone_sifts_nothing() {
    let ran = kunz("list --genus 5 --classical --into symmetric --count");
    assert_eq!((ran.code, ran.stdout.as_str()), (0, "12\n"));
    assert!(ran.stderr.contains("minimum > 0"));
    assert_eq!(
        kunz("list --genus 5 --classical --into symmetric --where minimum>0 --count").ok(),
        "6\n"
    );
}
