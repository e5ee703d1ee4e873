//! Files as other tools write them, and invariants that must not pass for semigroups.

use std::io::Cursor;

use serde_json::{Value, json};

use super::{Rows, assert_all_read_as, refusal, rows, summary};

fn notes(file: &str) -> Vec<String> {
    rows(file).filter_map(|row| row.read().ok()?.note).collect()
}

#[test]
fn every_written_file_holds() {
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/../kunz/tests/cases/written.jsonl");
    for case in std::fs::read_to_string(path).unwrap().lines() {
        let case: Value = serde_json::from_str(case).unwrap();
        let Some(file) = case["file"].as_str() else { continue };
        let rows: Vec<_> = rows(file).map(|row| row.semigroup()).collect();
        let read: Vec<_> = rows.iter().flatten().map(|s| s.generators()).collect();
        assert_eq!(json!(read), case["generators"], "{file}");
        assert!(read.len() == rows.len() || case["or_refused"] == true, "{file}");
    }
}

#[test]
fn headers() {
    assert_all_read_as(
        "<5,7,9> <3,4>",
        &[
            "m,n1,n2\n5,7,9\n3,4\n",
            "m,n1,n2\n5.0e0,7.0e0,９\n３,4\n",
            "m,a,b,F\n5,7,9,13\n3,4,,5\n",
            "m,g1,g2,g3\n5,5,7,9\n3,3,4\n",
            "g1,g2,g3,m\n5,7,9,100\n3,4,,100\n",
            "e,g1,g2,g3\n3,5,7,9\n2,3,4\n",
            "a,b,c,d,e\n5,7,9,10,12\n3,4,6,7,4\n",
            "multiplicity,generators\n5,\"5,7,9\"\n3,3 4\n",
            "# g1, g2, g3, F\n5,7,9,13\n3,4,,5\n",
            "# made today\n% genus;generators\n8;5,7,9\n3;3,4\n",
            "# F g1 g2 g3\n13 5 7 9\n5 3 4\n",
            "# F,g1,g2,g3\n13 5 7 9\n5 3 4\n",
            "# semigroup generators\n5 7 9\n3 4\n",
            "# pseudo-symmetric semigroups\n5 7 9\n3 4\n",
            "# Frobenius semigroups\n<5,7,9>\n3,4\n",
            "# a semigroup\n5 7 9\n3 4\n",
            "# symmetric, irreducible\n5,7,9\n3,4\n",
            "# name, generators\n5,7,9\n3,4\n",
            "# genus, generators\n<5,7,9>\n<3,4>\n",
            "# genus, generators\n8,5,7,9\n3,3,4\n",
            "# generators, F\n5,7,9  # 13\n3,4  # 5\n",
            "g1,g2,g3,ms\n5,7,9,3\n3,4,,0.4\n",
            "generators,ms\n\"5,7,9\",3\n\"3,4\",2\n",
            "ms,g1,g2,g3\n3,5,7,9\n2,3,4\n",
            "m(S),n1,n2\n5,7,9\n3,4\n",
            "Multiplicity (m),n1,n2\n5,7,9\n3,4\n",
            "   g1  g2   g3\n3   5   7  9.0\n8   3   4  NaN\n",
            "\"g1\",\"g2\",\"g3\"\n\"3\",5,7,9\n\"8\",3,4,NA\n",
            "gaps :=\n[ [ 1, 2, 3, 4, 6, 8, 11, 13 ],\n  [ 1, 2, 5 ] ];\n",
            "# generators, sorted by genus\n5,7,9\n3,4\n",
            "# semigroups\n[[5,7,9],[3,4]]\n",
            "# type\n5,7,9\n3,4\n",
            "# gaps\n# by genus\n1,2,3,4,6,8,11,13\n# generators\n3,4\n",
            "# Apéry set\n[[0,7,9,16,18],[0,4,8]]\n",
            "# gaps\n<5,7,9>\n1,2,5\n",
            "2F,generators,100%\n26,5 7 9,1\n10,3 4,1\n",
            "generators,genus,2024\n5 7 9,8,1\n3 4,3,1\n",
            "   g1  g2   g3\n0   5   7  9.0\n1   3   4  NaN\n",
            "  generators  frobenius\n0  [5, 7, 9]         13\n1     [3, 4]          5\n",
            ",Unnamed: 0,0,1,2\n0,0,5,7,9.0\n1,1,3,4,\n",
            ",0,1,2,genus\n0,5,7,9,8\n1,3,4,,3\n",
            "0\n\"[5, 7, 9]\"\n\"[3, 4]\"\n",
            ",generators\n0,[5 7 9]\n1,\"[np.int64(3), np.int64(4)]\"\n",
            "\\begin{tabular}{l|r}\n$S$ & $F$ \\\\ \\hline\n$\\langle 5,7,9\\rangle$ & 13 \\\\\n\
             $\\langle 3,4\\rangle$ & 5 \\\\\n\\hline\n\\end{tabular}\n",
        ],
    );
    for file in [
        "m,generators\n5,7,9\n",
        "m,n1,n2\nNaN,7,9\n",
        "m,n1,n2\n,7,9\n",
        "e,n1,n2\n5,7,9\n",
        "a,b,c,d,e\n5,7,9,11,6\n",
        "# PF\n11,13\n",
        "name;generators\n;5 7 9;13;8\n",
    ] {
        assert_eq!(summary(file), "bad@2", "{file}");
    }
    assert_eq!(summary("PF :=\n[11,13];\n"), "PF=bad@2");
    assert_eq!(summary("pseudo_frobenius\n11,13\n"), "bad@1 bad@2");
    for file in ["pf1,pf2\n11,13\n", "# F, g\n13,8\n", "F g\n13 8\n", "a,b,c,d,e,f\n5,6,7,8,9,4\n"]
    {
        assert!(refusal(file).contains("no column of semigroups"), "{file}");
    }
    assert!(notes("# g1,g2,weight\n5,7,9\n")[0].contains("header"));
    assert!(notes("# id, generators\n17,5,7,9\n")[0].contains("header"));
    assert_eq!(summary("# name, generators\nA = 5,7,9\n"), "A=<5,7,9>");
    assert_eq!(summary("# name, generators\nA,5,7,9\n"), "A=<5,7,9>");
    assert_eq!(summary("Symmetric semigroups\n4 5 6\n"), "bad@1 <4,5,6>");
    assert!(notes("# a1,a2,...,an\n5,7,9\n").is_empty());
    assert!(notes("# gaps\n1,2,4\n1,2\n")[0].contains("heading"));
    assert!(notes("3,4\n# g1,g2,F\n3,5,7\n")[0].contains("header"));
}

#[test]
fn invariants_beside_a_semigroup() {
    assert_all_read_as(
        "<5,7,9> <3,4>",
        &[
            "5 7 9\t13\t8\n3 4\t5\t3\n",
            "5,7,9;13;8\n3,4;5;3\n",
            "13;8;5,7,9\n5;3;3,4\n",
            "<5,7,9>,13,8,false\n<3,4>,5,3,true\n",
            "\"5,7,9\",\"11,13\"\n\"3,4\",\"1,2,5\"\n",
            "| <5,7,9> | 2 | 40 |\n| <3,4> | 1 | 3 |\n",
            "[ [ [ 5, 7, 9 ], [ 11, 13 ] ],\n  [ [ 3, 4 ], [ 5 ] ] ]",
            "[[5,7,9],[1,2,3,4,6,8,11,13]]\n[[3,4],[1,2,5]]\n",
            "[[[5,7,9],[11,13],[0,16,7,18,9]],[[3,4],[5],[0,4,8]]]",
        ],
    );
    assert_eq!(summary("[[[3,4],[1,2,5]]]"), "<3,4>");
    assert_eq!(summary("[[[1],[0]],[[4..7],[0,4]]]"), "<1> <4,5,6,7>");
    assert_eq!(summary("A\t<5,7,9>\t13\nB\t<3,4>\t5\n"), "A=<5,7,9> B=<3,4>");
    assert_eq!(summary("S,5,7,9\nPF,11,13\n"), "S=<5,7,9> PF=bad@2");
    assert_eq!(summary("S = <2,3>\nF = 1\ng = 1\n"), "S=<2,3> F=bad@2 g=bad@3");
    for file in ["5 7 9,13,8", "5,7,9 13 8", "5 7 9;2;17", "3 5;7", "<5,7>,9", "PF := [[11,13]];"] {
        assert_eq!(summary(file), "bad@1", "{file}");
    }
    assert_eq!(summary("A;5 7 9;13;8\nB;3 4;5;3\n"), "A=bad@1 B=bad@2");
    assert_eq!(summary("3 5, 7\n"), "<3,5,7>");
    assert!(notes("5 7 9,2,17\n")[0].contains("mixed"));
    assert!(refusal("5,7,9,13,8\n4,6,9,11,6\n").contains("Frobenius"));
    assert!(refusal("5,7,9,13,8,2\n3,5,7,4,3,2\n").contains("Frobenius"));
    assert_eq!(summary("5, 7, 9    13    8\n4, 6, 9    11    6\n"), "bad@1 bad@2");
    assert_eq!(summary("5\t7 9\n5, 7,  9\n"), "<5,7,9> <5,7,9>");
    assert!(notes("5;7 9\n")[0].contains("mixed"));
    assert!(refusal("13 8 5 7 9\n11 6 4 6 9\n").contains("Frobenius"));
    assert!(rows("5,7,9,13\n4,6,9,11\n").warning.unwrap().contains("Frobenius"));
}

#[test]
fn other_nested_lists_stay_semigroups() {
    for (file, expected) in [
        ("[[5,7,9],[11,13]]", "<5,7,9> <11,13>"),
        ("[[5,7,9],[11,13],[3,4]]", "<5,7,9> <11,13> <3,4>"),
        ("[[[5,7,9],[11,13]],[[2,3],[4,5]]]", "<5,7,9> <11,13> <2,3> <4,5>"),
    ] {
        assert_eq!((summary(file).as_str(), notes(file).len()), (expected, 1));
    }
    let late = format!("[{}\n[[2,3],[4,5]]]", "[[3,4],[5]],".repeat(200));
    assert!(summary(late).ends_with("<3,4> <3,4> <2,3> bad@2"));
    assert!(notes("5,7,9\n1,2,4\n")[0].contains("gaps:1,2,4"));
    assert!(notes("generators\n5,7,9\n1,2,4\n").is_empty());
}

#[test]
fn transcripts() {
    assert_all_read_as(
        "<5,7,9> <3,4>",
        &[
            "gap> LoadPackage(\"numericalsgps\");\ntrue\ngap> s := NumericalSemigroup(5,7,9);\n\
             <Numerical semigroup with 3 generators>\ngap> Gaps(s);\n[ 1, 2, 3, 4, 6,\n  8, 11, 13 ]\n\
             gap> Print(s);\nNumericalSemigroup( [ 5, 7, 9 ] )\ngap> t := NumericalSemigroup(3,4);;\n\
             gap> Type(t);\n1\ngap> \n",
            "sage: S = NumericalSemigroup([5,7,9])\nsage: S\nNumerical Semigroup generated by [5, 7, 9]\n\
             sage: S.pseudo_frobenius()\n[11, 13]\n\n3,4\n",
            ">>> import kunz\n>>> S = kunz.NumericalSemigroup(5, 7, 9)\n>>> S.special_gaps\n[11, 13]\n\
             >>> kunz.NumericalSemigroup(3, 4)\nNumericalSemigroup(3, 4)\n",
            "i1 : L = {5,7,9}\n\no1 = {5, 7, 9}\n\no1 : List\n\ni2 : apery L\n\no2 = {16, 7, 18, 9}\n\n\
             o2 : List\n\ni3 : {3,4}\n",
            "gap> List(all, MinimalGenerators);\n[ [ 5, 7, 9 ], [ 3, 4 ] ]\n",
            "gap> s := NumericalSemigroup(5,7,9);;\n3,4\n",
        ],
    );
    for command in ["PseudoFrobenius(t);", "[Genus(t), Type(t)];", "List(all, PseudoFrobenius);"] {
        assert_eq!(summary(format!("gap> {command}\n[ 11, 13 ]\n")), "bad@1");
    }
    assert_eq!(
        summary("gap> s := NumericalSemigroup(3,4);;\ngap> i := [2,3]+s;;\n"),
        "<3,4> bad@2"
    );
    assert_eq!(summary("3,4\nPseudoFrobenius(s);\n[ 11, 13 ]\n"), "<3,4> bad@2 bad@3");
    assert_eq!(summary("sage: NumericalSemigroup([5,7,9]).special_gaps()\n[11, 13]\n"), "bad@1");
}

#[test]
fn lists_that_other_tools_print() {
    assert_all_read_as(
        "<5,7,9> <3,4>",
        &[
            "1) 5,7,9\n2) 3 4\n",
            "1. 5,7,9\n2.\t3,4\n",
            "(i) <5,7,9>\n(ii) <3,4>\n",
            "- <5,7,9>\n* 3,4\n",
            "\\begin{itemize}\n\\item $\\langle 5,7,9\\rangle$\n\\item $\\langle 3,4\\rangle$\n\\end{itemize}\n",
            "o4 = {{5, 7, 9}, {3, 4}}\n",
            "{<5,7,9>, <3,4>}.\n",
            "[<5,7,9,11> ∩ <5,7,8,9>, <3,4>_6]",
            "array([[5, 7, 9],\n       [3, 4, 4]], dtype=int32)\n",
            "[[5 7 9]\n [3 4 4]]\n",
            "[5\n 7\n 9]\n[3 4]\n",
            "[array([5, 7, 9]), array([3, 4])]",
            "array([list([5, 7, 9]), list([3, 4])], dtype=object)",
            "[ <Modular numerical semigroup satisfying 8x mod 18 <= x >, [ 3, 4 ] ]",
            "[ [ 0 ], [ 5 ], [ 7 ], [ 9, 10 ], [ 12 ],\n  [ 14, \"->\" ] ]\n3,4\n",
            "paper_examples := [[5,7,9],[3,4]];",
            "G := [[5,7,9],[1,2,5]];",
        ],
    );
    assert_eq!(summary("gaps := [];\n"), "<1>");
}

#[test]
fn json_as_pandas_writes_it() {
    assert_all_read_as(
        "A=<5,7,9> B=<3,4>",
        &[
            r#"{"name":{"0":"A","1":"B"},"generators":{"0":[5,7,9],"1":[3,4]},"genus":{"0":8,"1":3}}"#,
            r#"{"semigroup":{"0":"<5,7,9>","1":"<3,4>"},"name":{"0":"A","1":"B"}}"#,
            r#"{"0":{"name":"A","generators":[5,7,9]},"1":{"name":"B","gaps":[1,2,5]}}"#,
            r#"{"0":{"name":"A","g1":5,"g2":7,"g3":9},"B":{"g1":3,"g2":4,"g3":null}}"#,
            r#"{"columns":["name","generators","F"],"index":[0,1],"data":[["A",[5,7,9],13],["B",[3,4],5]]}"#,
        ],
    );
    assert_all_read_as(
        "<5,7,9> <3,4>",
        &[
            r#"{"0":[5,7,9],"1":[3,4]}"#,
            r#"{"g1":{"0":5,"1":3},"g2":{"0":7,"1":4},"g3":{"0":9.0,"1":null}}"#,
            r#"[{"m":5,"n1":7,"n2":9,"F":13},{"0":3,"1":4,"2":null}]"#,
            r#"{"columns":["g1","g2","g3","F"],"data":[[5,7,9,13],[3,4,null,5]]}"#,
            r#"{"columns":[0,1,2],"index":[0,1],"data":[[5,7,9.0],[3,4,null]]}"#,
            r#"{"gaps":[[1,2,3,4,6,8,11,13],[1,2,5]],"generators":[[5,7,9],[3,4]]}"#,
            r#"{"generators":[[5,7,9],[3,4]],"gaps":[[1,2,3,4,6,8,11,13],[1,2,5]]}"#,
            r#"{"schema":{"fields":[]},"data":[{"index":0,"generators":[5,7,9]},{"generators":[3,4]}]}"#,
        ],
    );
    for file in [
        r#"{"0":{"0":5,"1":3},"1":{"0":7,"1":4}}"#,
        r#"{"columns":["F","genus"],"data":[[13,8]]}"#,
        r#"{"genus":3,"largest":{"generators":[3,4]}}"#,
        r#"{"g1":{"0":5},"g2":{"1":7}}"#,
    ] {
        assert_eq!(summary(file), "bad@1", "{file}");
    }
}

#[test]
fn any_mix_of_these_comes_to_an_end() {
    let pieces = "\n|\n|\n|,|,|;|\t| |\"|[|[|]|]|{|}|(|)|<|>|:|:=|=|&|\\\\|# |gap> |s|gaps|PF|m|g1|g2|e|0|1|2|3|5|\
        [3,4]|[5]|[0]|1. |{\"0\":|{\"generators\":|{\"columns\":[0,1],\"data\":[|array(|_|∩|∪|é|->|..";
    let pieces: Vec<&str> = pieces.split('|').collect();
    let mut rng = fastrand::Rng::with_seed(5);
    for _ in 0..3000 {
        let file: String = (0..rng.usize(..16)).map(|_| *rng.choice(&pieces).unwrap()).collect();
        let Ok(rows) = Rows::new(Cursor::new(file.clone())) else { continue };
        let read = rows.take(100).map(|row| row.semigroup().map(|_| row.line));
        let read: Vec<_> = read.collect();
        assert!(read.len() <= file.len() + 1 && read.iter().flatten().is_sorted(), "{file:?}");
    }
}
