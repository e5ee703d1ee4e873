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
fn an_open_minimum_has_exit_code_3() {
    let printed = kunz(&format!("decompose {HARD} --time-limit 0.1 --format json")).stdout;
    let ran = kunz_with("check --file - --time-limit 0 --format json", &printed);
    let check = &records(&ran.stdout)[0];
    assert_eq!((ran.code, &check["valid"], &check["minimum"]), (3, &json!(true), &json!(null)));
    assert!(check["optimal"] != true && ran.stderr.contains("time limit"), "{}", ran.stderr);
    assert_eq!(kunz_with("check --file - --fields valid", &printed).ok(), "true\n");
}
