//! The formats: what is printed reads back, and names stay text.

use std::process::Command;

use serde_json::{Value, json};

use crate::support::*;

const READABLE: [&str; 4] = ["text", "json", "csv", "gap"];

const NAMES: [&str; 11] = [
    "plain",
    "=1+2",
    "@SUM(A1), \"quoted\"",
    "\"); Print(\"obeyed\"); (\"",
    "\\input{missing} $ % & # _ ^ ~ }",
    "[3pt] * <a|b>",
    "two\nlines\tand \u{1b}[31m",
    "Apéry–Gödel α Ω 数 ą",
    "ends in \\",
    "#1",
    "\"open",
];

fn named_rows() -> String {
    NAMES
        .iter()
        .map(|name| format!("{}\n", json!({"name": name, "generators": [5, 7, 9]})))
        .collect()
}

fn read_back(text: &str) -> Vec<Value> {
    kunz_with("info --file - --fields generators --format json", text).json()
}

fn column(records: &[Value], key: &str) -> Vec<Value> {
    records.iter().map(|record| record[key].clone()).collect()
}

#[test]
fn every_list_of_semigroups_reads_back() {
    let input = "name,generators\nfirst,\"5,7,9\"\n,\"4,5\"\n";
    for list in [
        "list --genus 0",
        "list --genus 1",
        "list --genus 6",
        "list --genus 3 --frobenius 100",
        "list --frobenius 1201 --multiplicity 3 --limit 5",
        "list --genus 150 --multiplicity 150 --limit 3",
        "oversemigroups 5,7,9 --classical",
        "oversemigroups 101,102 --only m-irreducible --limit 1",
        "oversemigroups --file -",
    ] {
        let expected =
            column(&kunz_with(&format!("{list} --format json"), input).json(), "generators");
        for format in READABLE {
            for fields in ["", "--fields generators", "--fields genus,generators,special_gaps"] {
                let arguments = format!("{list} --format {format} {fields}");
                let printed = kunz_with(&arguments, input).ok();
                assert_eq!(column(&read_back(&printed), "generators"), expected, "{arguments}");
            }
        }
    }
}

#[test]
fn an_intersection_reads_back() {
    for format in READABLE {
        let printed = kunz(&format!("intersect 2,5 3,4 --format {format}")).ok();
        assert_eq!(read_back(&printed), [json!({"generators": [4, 6, 7, 9]})]);
    }
}

#[test]
fn bare_components_read_back() {
    let printed = kunz("decompose 5,7,9 --fields components").ok();
    let expected = [json!([5, 7, 9, 11]), json!([5, 7, 8, 9])];
    assert_eq!(column(&read_back(&printed), "generators"), expected);
}

#[test]
fn columns_of_text_read_back_whatever_the_names() {
    for command in ["info", "oversemigroups --limit 1"] {
        let columns = format!("{command} --file - --fields generators,genus");
        let rows = read_back(&kunz_with(&columns, &named_rows()).ok());
        assert_eq!(column(&rows, "generators"), vec![json!([5, 7, 9]); NAMES.len()]);
    }
}

#[test]
fn answers_to_a_file_read_back_with_their_names() {
    for command in ["info", "decompose", "lengths", "oversemigroups --limit 1"] {
        for format in ["json", "csv", "gap"] {
            let printed =
                kunz_with(&format!("{command} --file - --format {format}"), &named_rows());
            let rows = read_back(&printed.ok());
            assert_eq!(column(&rows, "name"), NAMES, "{command} in {format}");
            assert!(rows.iter().all(|row| row["generators"] == json!([5, 7, 9])));
        }
    }
}

#[test]
fn names_are_no_formula_and_no_escape_sequence() {
    let printed = kunz_with("decompose --file - --format csv", &named_rows()).ok();
    let mut reader = csv::Reader::from_reader(printed.as_bytes());
    let names: Vec<_> = reader.records().map(|record| record.unwrap()[1].to_owned()).collect();
    assert_eq!(names[..3], ["plain", "'=1+2", "'@SUM(A1), \"quoted\""]);
    assert_eq!(names[3..], NAMES[3..]);

    for command in ["decompose", "oversemigroups --limit 1", "info --fields name"] {
        let printed = kunz_with(&format!("{command} --file -"), &named_rows()).ok();
        assert_eq!(printed.lines().count(), NAMES.len());
        assert!(printed.contains(r"two\nlines\tand \u{1b}[31m"), "{printed}");
    }
}

#[test]
fn csv_cells_hold_what_json_holds() {
    let info = "info 5,7,9 --gaps --contains 11 --format";
    let object = &kunz(&format!("{info} json")).json()[0];
    let printed = kunz(&format!("{info} csv")).ok();
    let mut reader = csv::Reader::from_reader(printed.as_bytes());
    let keys = reader.headers().unwrap().clone();
    assert_eq!(keys.len(), object.as_object().unwrap().len());
    for (key, cell) in keys.iter().zip(&reader.records().next().unwrap().unwrap()) {
        assert_eq!(serde_json::from_str::<Value>(cell).unwrap(), object[key], "{key}");
    }
}

#[test]
#[ignore = "needs pdflatex"]
fn latex_compiles_without_any_package() {
    let folder = tempfile::tempdir().unwrap();
    let certificate = folder.path().join("proof.json").display().to_string();
    let mut document = "\\documentclass{article}\n\\begin{document}\n".to_owned();
    for arguments in [
        "info 1 --gaps",
        "info 5,7,9 --gaps --contains 3",
        "info 3000..5999",
        "info 5,7,9 --fields genus",
        "info 5,7,9 --fields genus,apery",
        "info --file -",
        "info --file - --fields genus,generators",
        &format!("decompose 5,11,14 --explain --certificate {certificate}"),
        &format!("verify {certificate}"),
        "decompose 100..199 --classical --explain",
        "decompose 5,11,14 --method paper --explain",
        "decompose --file -",
        "decompose --file - --fields components,size",
        "lengths --file - --classical",
        "lengths 8..15 --classical --fields examples",
        "oversemigroups --file -",
        "oversemigroups --file - --count",
        "decompositions 8..15 --classical --limit 20",
        "intersect 2,5 3,4",
        "list --genus 14",
        "list --genus 14 --fields generators,type",
        "list --genus 2 --frobenius 9 --fields genus,type",
        "census --genus 0..9 --lengths",
        "census --genus 8..9 --fields genus,minimum,largest,lengths,not_intervals",
    ] {
        document += &kunz_with(&format!("{arguments} --format latex"), &named_rows()).ok();
        document += "\n\n";
    }
    typeset(&document);
}

#[test]
#[ignore = "needs pdflatex"]
fn long_latex_keeps_within_the_margins() {
    let mut document = "\\documentclass{article}\n\\begin{document}\n".to_owned();
    for arguments in [
        "decompose 26..51 --classical",
        "decompose 100..199 --classical",
        "decompose --file - --classical",
        "decompose --file - --classical --fields semigroup,size,components",
        "decompositions 12..23 --classical --limit 20",
        "lengths 26..51 --classical",
        "info 26..51 --gaps",
        "oversemigroups 60..119 --limit 3",
        "oversemigroups 60..119 --limit 3 --fields generators,genus",
    ] {
        document += "\\noindent\n";
        document += &kunz_with(&format!("{arguments} --format latex"), "26..51\n").ok();
        document += "\n\n";
    }
    let log = typeset(&document);
    assert!(!log.contains("Overfull \\hbox"), "{log}");
}

/// Ends the document, and gives what pdflatex says of it.
fn typeset(document: &str) -> String {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("all.tex"), format!("{document}\\end{{document}}\n"))
        .unwrap();
    let mut latex = Command::new("pdflatex");
    let ran = latex.args(["-halt-on-error", "all.tex"]).current_dir(&folder).output().unwrap();
    let log = String::from_utf8_lossy(&ran.stdout).into_owned();
    assert!(ran.status.success(), "{log}");
    log
}

#[test]
#[ignore = "needs GAP with numericalsgps, as `gap` or as the command in KUNZ_GAP"]
fn gap_text_evaluates_to_the_same_semigroups() {
    let bytes = |name: &&str| name.as_bytes().to_vec();
    let names = json!(NAMES.iter().map(bytes).collect::<Vec<_>>());
    let named = format!("List(x, r -> List(r.name, IntChar)) = {names}");
    let checks = [
        ("list --genus 7", "Set(x) = Set(NumericalSemigroupsWithGenus(7)) and Length(x) = 39"),
        ("list --genus 0", "List(x, Genus) = [0]"),
        ("list --genus 2 --frobenius 9", "x = []"),
        ("oversemigroups 5,7,9 --classical", "Set(x) = Set(OverSemigroups(s))"),
        ("oversemigroups --file - --limit 1", &format!("{named} and x[9].semigroup = s")),
        ("intersect 5,7,9,11 5,7,9,13", "x = s"),
        ("info 5,7,9 --gaps", "x.gaps = Gaps(s) and x.apery = AperyList(s) and x.type = 2"),
        ("info --file -", &named),
        ("decompose 5,7,9 --explain", "Intersection(x.components) = s and x.optimal"),
        ("decompose 300..599 --classical", "ForAll(x.components, IsIrreducible)"),
        ("decompositions 5,7,9 --classical", "Set(x, d -> Intersection(d.components)) = [s]"),
        ("lengths 8..15 --classical", "List(x.examples, Length) = x.lengths"),
        ("census --genus 9 --lengths", "Sum(x[1].lengths, p -> p[2]) = 118"),
    ];
    let mut script =
        "LoadPackage(\"numericalsgps\");; s := NumericalSemigroup(5,7,9);;\n".to_owned();
    for (arguments, check) in checks {
        let printed = kunz_with(&format!("{arguments} --format gap"), &named_rows()).ok();
        script += &format!("x := {printed};; Print({check}, \"\\n\");\n");
    }
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, script).unwrap();
    let gap = std::env::var("KUNZ_GAP").unwrap_or("gap".to_owned());
    let ran = Command::new(gap).arg("-q").arg(file.path()).output().unwrap();
    assert_eq!(String::from_utf8_lossy(&ran.stderr), "");
    assert_eq!(String::from_utf8_lossy(&ran.stdout), "true\n".repeat(checks.len()));
}
