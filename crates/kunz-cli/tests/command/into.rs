//! `--into`, on `decompose` and through `verify`. `snapshots/into.md` has each format.

use serde_json::{Value, json};

use crate::support::{check_components, kunz, kunz_with, records};

#[test]
fn the_cases_hold_as_rows_of_a_file() {
    let cases = records(include_str!("../../../kunz/tests/cases/into.jsonl"));
    let choice = |case: &Value| {
        let kind = if case["classical"] == true { "--classical" } else { "" };
        format!("{kind} --into {}", case["into"].as_str().unwrap())
    };
    let choices: std::collections::BTreeSet<String> = cases.iter().map(choice).collect();
    assert_eq!(choices.len(), 6);
    for flags in choices {
        let cases: Vec<_> = cases.iter().filter(|case| choice(case) == flags).collect();
        let rows: String = cases.iter().map(|case| format!("{}\n", case["generators"])).collect();
        let answers = kunz_with(&format!("decompose --file - --format json {flags}"), &rows).json();
        assert_eq!(answers.len(), cases.len());
        for (answer, case) in answers.iter().zip(cases) {
            for key in ["into", "size", "obstruction"] {
                assert_eq!(answer.get(key), case.get(key), "{case}");
            }
            assert_eq!((&answer["lower_bound"], &answer["optimal"]), (&case["size"], &json!(true)));
            let (s, components) = (&answer["semigroup"], &answer["components"]);
            assert_eq!(*components == json!([]), case["size"].is_null());
            if !case["size"].is_null() && s["frobenius"].as_i64().unwrap() < 200 {
                check_components(s, components, case["classical"] == true);
            }
        }
    }
}

#[test]
fn both_outcomes_read_back() {
    for format in ["json", "csv", "gap"] {
        let arguments = format!("decompose --file - --into symmetric --format {format}");
        let printed = kunz_with(&arguments, "5,11,14\n3,5,7\n").ok();
        let read = kunz_with("info --file - --fields generators", &printed).ok();
        assert_eq!(read, "5,11,14\n3,5,7\n", "{printed}");
    }
}

#[test]
fn format_1_is_kept_to() {
    let arguments = "decompose 9,17,24..32 --classical --certificate-format 1 --certificate -";
    assert_eq!(kunz(arguments).json()[0]["format"], 1);
}
