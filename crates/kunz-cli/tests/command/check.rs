//! `kunz check`. `snapshots/check.md` has each format.

use serde_json::json;

use crate::support::{HARD, kunz, kunz_with, records};

#[test]
fn what_decompose_prints_is_minimum() {
    let family = kunz("list --genus 7").ok();
    for kind in ["", "--classical"] {
        for format in ["json", "csv", "gap", "text"] {
            let printed =
                kunz_with(&format!("decompose --file - --format {format} {kind}"), &family);
            // A record states its kind.
            let kind = if format == "text" { kind } else { "" };
            let checks = kunz_with(&format!("check --file - --format json {kind}"), &printed.ok());
            let checks = checks.json();
            assert_eq!(checks.len(), 39, "{format}");
            for check in checks {
                assert_eq!((&check["optimal"], &check["minimum"]), (&json!(true), &check["size"]));
            }
        }
    }
}

#[test]
fn a_record_states_its_property() {
    let question = "decompose 9,13,16,19,20,21,23,24 --classical --into symmetric --format";
    for format in ["json", "csv", "gap"] {
        let printed = kunz(&format!("{question} {format}")).ok();
        let check = |text: &str| kunz_with("check --file - --fields valid,minimum", text);
        assert_eq!(check(&printed).ok().lines().last(), Some("true\t4"), "{format}");
        assert_eq!(check(&printed.replacen("symmetric", "pseudo-symmetric", 1)).code, 1);
    }
}

#[test]
fn components_may_be_one_argument() {
    assert_eq!(kunz("check 3,7,8 <3,4>∩<3,5,7> --classical --fields size").ok(), "2\n");
}

#[test]
fn an_open_minimum_has_exit_code_3() {
    let printed = kunz(&format!("decompose {HARD} --time-limit 0.1 --format json")).stdout;
    let ran = kunz_with("check --file - --time-limit 0 --format json", &printed);
    let check = &records(&ran.stdout)[0];
    assert_eq!((ran.code, &check["valid"], &check["minimum"]), (3, &json!(true), &json!(null)));
    assert!(check["optimal"] != true && ran.stderr.contains("time limit"), "{}", ran.stderr);
    assert_eq!(kunz_with("check --file - --fields valid", &printed).ok(), "true\n");
}
