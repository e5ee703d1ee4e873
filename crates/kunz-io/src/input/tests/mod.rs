//! Files as people save them. The row limit is shrunk here, so that the tests can pass it.

use std::io::{self, Cursor, Read};

use kunz::NumericalSemigroup;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::source::ROW_BYTES;
use super::{Row, Rows};

mod written;

fn rows(bytes: impl Into<Vec<u8>>) -> Rows {
    Rows::new(Cursor::new(bytes.into())).unwrap()
}

fn describe(row: Row) -> String {
    let name = row.name.as_ref().map_or(String::new(), |name| format!("{name}="));
    match row.semigroup() {
        Ok(semigroup) => format!("{name}{semigroup}"),
        Err(_) => format!("{name}bad@{}", row.line),
    }
}

fn summary(bytes: impl Into<Vec<u8>>) -> String {
    rows(bytes).map(describe).collect::<Vec<_>>().join(" ")
}

fn assert_all_read_as(expected: &str, files: &[&str]) {
    for file in files {
        assert_eq!(summary(*file), expected, "{file}");
        assert_eq!(summary(file.replace('\n', "\r\n")), expected, "{file} with CR LF");
        assert_eq!(
            summary(format!("\u{feff}{}", file.replace('\n', "\r"))),
            expected,
            "{file} with CR"
        );
    }
}

fn refusal(bytes: impl Into<Vec<u8>>) -> String {
    let bytes = bytes.into();
    let shown = String::from_utf8_lossy(&bytes).into_owned();
    Rows::new(Cursor::new(bytes)).err().unwrap_or_else(|| panic!("{shown} was read")).to_string()
}

#[test]
fn lines_and_tables_without_names() {
    assert_all_read_as(
        "<5,7,9> <3,4>",
        &[
            "5,7,9\n3,4",
            "# two\n\n<5,7,9>  # first\n% TeX\n  3 4  \n\n\u{1a}",
            "5,7,9\u{2028}3,4\u{85}",
            "```\ngaps:1..4,6,8,11,13\n{0,3,4,6,->}\n```\n",
            "sep=;\n5;7;9\n;;\n3;4;\n",
            "\t5\t7\t9\n\t3\t4\t\n",
            "\"5\",\"7\",\"9\"\n\"3\",\"4\",\"\"\n\"\",\"\",\"\"\n",
            "\"5,7,9\"\n\"3,4\"\n",
            "generators\n5,7,9\n3 4\n",
            "Semigroup\n\"<5,7,9>\"\ngaps:1,2,5\n",
            "generators\n5;7;9\n3;4;\n",
            "My list, 2024\n\nSemigroups\nid;GENERATORS ;genus\n1;5,7,9;8\n;;\n2;3,4;3\n",
            "sep=;\ngenerators;genus\n5,7,9;8\n3,4;3\n",
            "generators\tgenus\n<5,7,9>\t8\ngenerators\tgenus\n3,4\t3\n",
            "generators,genus\n[5,7,9],8\n \"3,4\" , 3\n",
            "#,generators,,\n1,5,7,9\n2,3,4,\n",
            ",0,1,2\n0,5.0,7.0,9.0\n1,3.0,4.0,\n",
            "\"\",\"V1\",\"V2\",\"V3\"\n\"1\",5,7,9\n\"2\",3,4,NA\n",
            "No.,Generator 1,Generator 2,Generator 3,F\n1,5,7,9,13\n2,3,4,,5\n",
            "a,b,c\n5,7,9\n3,4\n",
            "| F | generators |\n|---|:--|\n| 13 | 5, 7, 9 |\n| 5 | 3, 4 |\n",
            "gaps\n1,2,3,4,6,8,11,13\n1,2,5\n",
            "Kunz coordinates\n\"[3,1,3,1]\"\n\"[1,2]\"\n",
            "generators\n\"(0,5,7,9)\"\n\"3,\n4\"\n",
            "1\t5,7,9\n2\t3,4\n",
            "7,<5,7,9>\n8,<3,4>\n",
        ],
    );
}

#[test]
fn json_and_gap_without_names() {
    assert_all_read_as(
        "<5,7,9> <3,4>",
        &[
            "[[5,7,9],[3,4]]",
            "[5,7,9]\n[3,4]\n",
            "[\n  [\n    5,\n    7,\n    9\n  ],\n  [3, 4], // last\n]\n",
            r#"["5,7,9", "gaps:1,2,5"]"#,
            r#"[["5","7","9"], /* ] */ [3.0, 4]]"#,
            "{\"generators\":[5,7,9],\"note\":\"]} \\\" \\\\\"}\n{\"Semigroup\":\"<3,4>\"}\n",
            r#"{"generators":[5,7,9]}{"apery":[0,4,8],"name":null}"#,
            r#"{"title":"two","semigroups":[[5,7,9],{"generators":[3,4]}],"count":2}"#,
            r#"[{"components":[{"generators":[2,3]}],"semigroup":{"genus":8,"generators":[5,7,9]}},
                {"gaps":[1],"generators":"3 4"}]"#,
            "[{'generators': (5, 7, 9)}, (3, 4)]",
            "LoadPackage(\"numericalsgps\");\nL := [ [ 5, 7, \n      9 ], [ 3 .. 4 \n ] ];;\n",
            "return\n[ [ 5, 7, 0\\\n9 ], # first\n  [ 3, 4 ] ];",
            "gap> l := [NumericalSemigroup(5,7,9),\nNumericalSemigroup(\"gaps\",[1,2,5]),\n]\n",
            "[ ModularNumericalSemigroup( [ 8, 18 ] )\n  , NumericalSemigroup( [ 3, 4 ] )\n ]",
            "[ 5, 7, \n  9 ]\nNumericalSemigroup( [ 3, 4 \n ] );\n",
            "[\nrec(line := 3, semigroup := NumericalSemigroup(5,7,9), lengths := [[1, 2]]),\n\
             rec( generators := [ 3, \n  4 ], symmetric := true ),\n]\n",
        ],
    );
}

#[test]
fn names_are_carried() {
    assert_all_read_as(
        "S1=<5,7,9> T=<3,4>",
        &[
            "name,generators\nS1,\"5,7,9\"\nT,3 4\n",
            "Name,Generators\nS1,5,7,9\nT,<3,4>\n",
            "generators,name\n5,7,9,S1\n3 4,T\n",
            "name;g1;g2;g3\nS1;5;7;9\nT;3;4\n",
            "line,name,semigroup,error\n1,S1,\"[5,7,9]\",\n2,T,\"[3,4]\",\n",
            "S1,5,7,9\nT,3,4\n",
            "S1\t5,7,9\nT\t3,4\n",
            "S1 := NumericalSemigroup(5,7,9);\nT: <3,4>\n",
            "<5,7,9>  # line 1: S1\n<3,4>  # line 2: T\n",
            r#"[{"name":"S\u0031","generators":[5,7,9]},{"generators":[3,4],"name":"T"}]"#,
            r#"[rec(name := "S\061", generators := [5,7,9]), rec(name := "T", gaps := [1,2,5])]"#,
        ],
    );
    let file =
        "name,generators\n\"a \"\"b\"\",\nc\",2 3\n#1,2 3\n# note, 2 3\n\"'=1\",2 3\n's,2 3\n";
    assert_eq!(summary(file), "a \"b\",\nc=<2,3> #1=<2,3> =1=<2,3> 's=<2,3>");
}

#[test]
fn a_bad_row_has_its_line_and_spares_the_others() {
    assert_all_read_as(
        "<5,7,9> bad@3 <3,4>",
        &[
            "5,7,9\n\nx,7,9\n3,4\n",
            "5,7,9\n\n[5,7,\n3,4\n",
            "5,7,9\n\n#N/A,7,9\n3,4\n",
            "5,7,9\n\n4,5,#DIV/0!\n3,4\n",
            "no.,g1,g2,g3\na,5,7,9\nTotal,8,11,9\nb,3,4\n",
            "[\n[5,7,9],\n[null,7,9],\n[3,4]]",
            "5,7,9\n\n\"1,234\",\"1,567\"\n3,4\n",
            "generators\n5,7,9\n\"1,234\",567\n3,4\n",
            "generators,genus\n\"5,7,9\",8\n\"4,5,6\n\"3,4\",3\n",
            "generators,genus\n\"5,7,9\",8\n4,5,6\n\"3,4\",3\n",
            "generators,error\n\"5,7,9\",\n,gcd 2\n\"3,4\",\n",
            "{\"generators\":[5,7,9]}\n\n{\"generators\":[4,5\n{\"generators\":[3,4]}\n",
            "{\"generators\":[5,7,9]}\n\n{\"generators\":[4,5],\"na\n{\"generators\":[3,4]}\n",
            "{\"generators\":[5,7,9]}\n\n{\"line\":3,\"error\":\"gcd\"}\n[3,4]\n",
            "{\"generators\":[5,7,9]}\n\n{\"pseudo_frobenius\":[11,13]}\n[3,4]\n",
            "[5,7,9]\n\n{\"generators\":[4,5],\"generators\":[2,3]}\n[3,4]\n",
            "[\n[5,7,9],\n[],\n[3,4]]",
            "[\n[5,7,9],\n1,\n[3,4]]",
            "[\n[5,7,9],\n[0,5,7],\n[3,4]]",
        ],
    );
    assert_eq!(summary("[[5,7,9],\n[3,4"), "<5,7,9> bad@2 bad@1");
    assert_eq!(summary("S 5,7,9\nT 3,4,5\n"), "bad@1 bad@2");
    assert_eq!(summary("gaps := [[1,2],[1,3]];"), "<3,4,5> <2,5>");
}

#[test]
fn an_empty_list_has_no_rows() {
    assert_all_read_as(
        "",
        &["", "\n# none\n", "[\n]\n", "generators,genus\n", r#"{"semigroups":[]}"#],
    );
}

#[test]
fn row_numbers_are_never_generators() {
    for file in [
        "1,5,7,9\n2,3,4\n3,4,5\n",
        "0 5 7 9\n1 3 4\n",
        "1;5;7;9\n",
        "1 5,7,9\n4 3,4\n",
        "3,4,5\n1,5,7,9\n2,3,4\n",
        "17,5,7,9\n18,3,4\n",
        "5,7,9,1\n3,4,,2\n",
        "generators\n1,5,7,9\n2,3,4\n",
        "Column1,Column2,Column3\n1,5,7\n2,3,4\n",
    ] {
        assert!(refusal(file).contains("row numbers"), "{file}");
    }
    assert_eq!(summary("1\n2,3\n3,4,5\n4,5,6,7\n"), "<1> <2,3> <3,4,5> <4,5,6,7>");
    assert!(rows("2,5,7,9\n3,6,7\n4,7,9\n").warning.unwrap().contains("row numbers"));
    for file in ["<2,5,7>\n<3,7,8>\n<4,7,9>\n", "row,generators\n2,5,7\n3,6,7\n4,7,9\n"] {
        assert_eq!(rows(file).warning, None);
    }
    assert_eq!(summary("<1,5,7>\n<2,3,4>\n"), "<1> <2,3>");
    assert!(refusal("frobenius,genus\n13,8\n5,3\n").contains("no column of semigroups"));
}

#[test]
fn encodings_give_the_same_rows() {
    let file = |name: &str| format!("name,generators\r\n{name},\"5,7,9\"\r\n");
    for start in ["\u{feff}", ""] {
        let units: Vec<u16> = (start.to_owned() + &file("Apéry")).encode_utf16().collect();
        for to_bytes in [u16::to_le_bytes, u16::to_be_bytes] {
            let bytes: Vec<u8> = units.iter().copied().flat_map(to_bytes).collect();
            assert_eq!(summary(bytes), "Apéry=<5,7,9>");
        }
    }
    let stray = *b"\xc9t\xc3\xa9 \xc3\xa0 No\xc3\xabl: <5,7,9>";
    assert_eq!(summary(stray), "Été à Noël=<5,7,9>");
    for (encoding, name) in [
        (encoding_rs::WINDOWS_1252, "García-Sánchez"),
        (encoding_rs::WINDOWS_1251, "первая полугруппа"),
        (encoding_rs::SHIFT_JIS, "数値半群の表"),
    ] {
        assert_eq!(summary(encoding.encode(&file(name)).0), format!("{name}=<5,7,9>"));
    }
}

#[test]
fn what_is_not_text_is_refused_with_advice() {
    assert!(refusal(*b"PK\x03\x04\x14\0\0\0").contains("CSV"));
    assert!(refusal(*b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1").contains("CSV"));
    assert!(refusal([0; 100]).contains("not plain text"));
    let missing = super::open("no such file".as_ref()).err().unwrap();
    assert!(missing.to_string().contains("no such file"));
}

#[test]
fn limits_cost_one_row() {
    for (file, limit) in [
        (format!("{}7\n3,4\n", "5,".repeat(ROW_BYTES)), "MiB"),
        (format!("{}\n3,4\n", "é".repeat(ROW_BYTES)), "MiB"),
        (format!("[[{}7],\n[3,4]]", "5,".repeat(ROW_BYTES)), "MiB"),
        (format!("{}\n3,4\n", "[".repeat(200_000)), "nested"),
        (format!("{}\n3,4\n", "{\"semigroup\":".repeat(20_000)), "nested"),
    ] {
        let [bad, good] = &rows(file).collect::<Vec<_>>()[..] else { panic!("{limit}") };
        assert!(bad.semigroup().unwrap_err().to_string().contains(limit));
        assert_eq!((good.line, describe(good.clone()).as_str()), (2, "<3,4>"));
    }
}

#[test]
fn a_list_longer_than_the_row_limit_streams() {
    let count = ROW_BYTES / 8;
    let items: Vec<String> =
        (0..count).map(|k| format!(r#"{{"generators":[2,{}]}}"#, 2 * k + 3)).collect();
    let read = rows(format!("[{}]", items.join(","))).map(|row| row.semigroup().unwrap().genus());
    assert!(read.eq(1..=count as u64));
}

/// A pipe that has nothing more to give yet.
struct Stalled;

impl Read for Stalled {
    fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
        panic!("waited for more than the row");
    }
}

#[test]
fn a_row_is_given_as_soon_as_it_has_arrived() {
    for start in [
        "9,5,7\n",
        "gaps:1..4,6,8,11,13\r\n",
        "name,generators\n,5 7 9\n",
        "[[5,7,9],\n",
        "{\"generators\":[5,7,9]}\n",
    ] {
        let mut rows = Rows::new(Cursor::new(start).chain(Stalled)).unwrap();
        assert_eq!(describe(rows.next().unwrap()), "<5,7,9>");
    }
}

#[test]
fn a_failed_read_is_reported_and_half_a_line_is_not_read() {
    struct Failing;
    impl Read for Failing {
        fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
            Err(io::Error::other("disk"))
        }
    }
    let rows = Rows::new(Cursor::new("3,4\n5,7").chain(Failing)).unwrap();
    assert_eq!(rows.map(describe).collect::<Vec<_>>(), ["<3,4>", "bad@2"]);
}

fn named_generators() -> impl Strategy<Value = Vec<(String, Vec<u64>)>> {
    let generators = (2_u64..200, prop::collection::vec(2_u64..2000, 0..5))
        .prop_map(|(m, others)| [vec![m, m + 1], others].concat());
    prop::collection::vec(("[a-zé群][a-z0-9é群,;#\"'\\\\<\\[{)\t\n ]{0,8}[a-z]", generators), 0..6)
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 500,
        rng_seed: RngSeed::Fixed(5),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn what_the_csv_and_json_libraries_write_reads_back(
        table in named_generators(),
        delimiter in prop::sample::select(&b",;\t"[..]),
    ) {
        let expected: Vec<String> = table.iter().map(|(name, generators)| {
            format!("{name}={}", NumericalSemigroup::from_generators(generators.clone()).unwrap())
        }).collect();
        let mut csv = csv::WriterBuilder::new().delimiter(delimiter).from_writer(Vec::new());
        csv.write_record(["name", "generators"]).unwrap();
        for (name, generators) in &table {
            csv.write_record([name, &format!("{generators:?}")]).unwrap();
        }
        let records: Vec<_> = table.iter()
            .map(|(name, generators)| serde_json::json!({"name": name, "generators": generators}))
            .collect();
        let lines: String = records.iter().map(|record| format!("{record}\n")).collect();
        let pretty = serde_json::to_vec_pretty(&records).unwrap();
        for file in [csv.into_inner().unwrap(), lines.into_bytes(), pretty] {
            prop_assert_eq!(summary(file.clone()), expected.join(" "), "{}", String::from_utf8_lossy(&file));
        }
    }

    #[test]
    fn any_file_comes_to_an_end(
        parts in prop::collection::vec(prop::sample::select(&[
            "\n", "\r", ",", ";", "\t", " ", "\"", "'", "\\", "[", "]", "{", "}", "(", ")", "<", ">", ":",
            ":=", "#", "/*", "rec(", "generators", "name", "semigroup", "2", "3", "é", "\u{2028}",
        ][..]), 0..30),
    ) {
        if let Ok(rows) = Rows::new(Cursor::new(parts.concat())) {
            prop_assert!(rows.take(100).map(describe).count() <= parts.len() + 1);
        }
    }
}
