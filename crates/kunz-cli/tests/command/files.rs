//! `--file`.

use std::io::{BufRead, BufReader, Write};

use serde_json::json;

use crate::support::*;

#[test]
fn answers_come_in_input_order_however_long_each_takes() {
    let mut rng = fastrand::Rng::with_seed(5);
    // Quick rows, bad ones, and slow ones with more output than a worker may hold.
    let row = |_| match rng.u32(..10_000) {
        0..3 => 1100,
        3..100 => 0,
        _ => rng.u64(2..6),
    };
    let rows: Vec<u64> = (0..30_000).map(row).collect();
    assert!(rows.contains(&1100));
    let input: String = rows.iter().map(|m| format!("{m},{}\n", (m + 1) * m.min(&1))).collect();
    let run = |threads| {
        let fields = "--format json --fields line,genus,gaps";
        kunz_with(&format!("info --file - {fields} --threads {threads}"), &input)
    };
    let (one, many) = (run(1), run(5));
    assert!(one.stdout == many.stdout && one.stderr == many.stderr);
    assert_eq!((one.code, many.code, many.stdout.lines().count()), (1, 1, rows.len()));
    for ((line, m), answer) in (1..).zip(rows).zip(many.stdout.lines()) {
        let expected = match m {
            0 => format!("{{\"line\":{line},\"error\":"),
            _ => format!("{{\"line\":{line},\"genus\":{},", m * (m - 1) / 2),
        };
        assert!(answer.starts_with(&expected), "{expected}");
    }
}

#[test]
fn a_row_is_answered_before_the_next_arrives() {
    let mut child = command("info --file - --fields frobenius").spawn().unwrap();
    let mut stdin = child.stdin.take().unwrap();
    let mut answers = BufReader::new(child.stdout.take().unwrap()).lines();
    for m in 2..30 {
        stdin.write_all(format!("<{m},{}>\n", m + 1).as_bytes()).unwrap();
        assert_eq!(answers.next().unwrap().unwrap(), (m * m - m - 1).to_string());
    }
    drop(stdin);
    assert!(child.wait().unwrap().success());
}

#[test]
fn the_time_limit_is_for_each_row_and_a_bad_row_outranks_it() {
    let decompose = "decompose --classical --file - --time-limit 0.3 --format json --threads 1";
    let hard = HARD.split(' ').next().unwrap();
    let ran = kunz_with(decompose, &format!("{hard}\n26..51\n"));
    let answers = records(&ran.stdout);
    assert_eq!((ran.code, &answers[0]["optimal"]), (3, &json!(false)));
    assert_eq!((&answers[1]["size"], &answers[1]["optimal"]), (&json!(5), &json!(true)));
    check_components(&answers[0]["semigroup"], &answers[0]["components"], true);
    assert_eq!(kunz_with(decompose, &format!("{hard}\n4,6\n")).code, 1);
}

#[test]
fn an_unproved_row_gets_a_note_that_names_it() {
    let rows = format!("2,3\n{}\n", HARD.split(' ').next().unwrap());
    for (command, bounds) in [
        ("decompose --fields size", "The minimum is at least "),
        ("lengths --fields lengths", "lengths undecided: {"),
    ] {
        let ran = kunz_with(&format!("{command} --classical --file - --time-limit 0.1"), &rows);
        assert_eq!((ran.code, ran.stdout.lines().count(), ran.stderr.lines().count()), (3, 2, 1));
        assert!(ran.stderr.starts_with("note: line 2: ") && ran.stderr.contains(bounds));
    }
}

#[test]
fn a_list_that_may_be_gaps_gets_a_note() {
    for (command, place) in [
        ("info {1,2,4} --fields genus", "note: the list"),
        ("intersect 1,2,4 2,3", "note: the list"),
        ("check 1 1,2,4", "note: component 1: "),
        ("info --file - --fields genus", "note: line 2: "),
        ("intersect --file -", "note: line 2: "),
    ] {
        let ran = kunz_with(command, "5,7,9\n1,2,4\n");
        assert_eq!((ran.code, ran.stderr.lines().count()), (0, 1), "{command}");
        assert!(ran.stderr.starts_with(place) && ran.stderr.contains("gaps:1,2,4"), "{command}");
    }
}
