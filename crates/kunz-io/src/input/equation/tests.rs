use std::io::Cursor;

use proptest::prelude::*;

use super::{Equation, EquationRows};

/// Such as `3,7,8 = 3,4 & 3,5,7`.
fn summary(equation: &Equation) -> String {
    let list = |s: &kunz::NumericalSemigroup| {
        s.generators().iter().map(u64::to_string).collect::<Vec<_>>().join(",")
    };
    let components: Vec<_> = equation.components.iter().map(list).collect();
    format!("{} = {}", list(&equation.semigroup), components.join(" & "))
}

/// The line, any name, and the summary or `bad`, of each row.
fn rows(file: &str) -> Vec<String> {
    let rows = EquationRows::new(Cursor::new(file.to_owned())).unwrap();
    rows.map(|row| {
        let read = row.equation().map_or("bad".to_owned(), |equation| summary(&equation));
        format!("{}{}: {read}", row.line, row.name.map_or(String::new(), |name| format!(" {name}")))
    })
    .collect()
}

const MEANT: &str = "3,7,8 = 3,4 & 3,5,7";

const ONE_ROW: &[&str] = &[
    "<3,7,8> = <3,4> ∩ <3,5,7>",
    "3,7,8=3,4∩3,5,7",
    "3 7 8 = 3&4 ⋂ 3 5 7",
    "3,7,8 = 3,4 ∩ 3,5,\n7",
    "⟨3, 4⟩ ∩ ⟨3, 5, 7⟩ = ⟨3, 7, 8⟩.",
    "S = ⟨3,7,8⟩ = {0,3,6,→} = {0,3,4,6,->} ∩ gaps:1,2,4,",
    "S := <3,7,8> = T₁ ∩ T₂ = <3,4> ∩ <3,5,7>   (2.1)",
    "(3) <3,7,8> = <3,4> ∩ <3,5,7>. (3)",
    r"\item $S = \langle 3,7,8\rangle = (S \cup \{4\}) \cap (S \cup \{5\})$. \qedhere",
    "S = S ∪ {4} ∩ S ∪ {5}, where S = {0,3,6,→}",
    "<3,7,8> = (T1 = <3,4>) ∩ (T2 = <3,5,7>)",
    "S = T_1 ∩ T_2, where S = <3,7,8>, T_{1} = <3,4> and T2 = <3,5,7>.",
    "A = <3,4>; B = <3,5,7>; A ∩ B = <3,7,8>",
    "G = {1,2,4,5} = <3,4> ∩ <3,5,7>",
    r"<3,4> ∩ <3,5,7> = \mathbb{N} \setminus S = \{1,2,4,5\}",
    "gaps = {1,2,4,5} = <3,4> ∩ <3,5,7>",
    "<3,7,8> = <3,4> ∩ <3,5,7>  (size 2, minimum)  # line 4",
    "NumericalSemigroup(3,7,8) = NumericalSemigroup([3,4]) ∩ NumericalSemigroup(3,5,7);",
    r"$\langle 3,7,8\rangle=\langle 3,4\rangle\cap\langle3,5,7\rangle$",
    r"\[ \Gamma = \left\langle 3,\,7,\,8\right\rangle = \bigl(\langle 3,4\rangle \cap \{0,3,5,\to\}\bigr). \]",
    r"\mathcal{S} = T \cap T' \quad\text{with}\quad \mathcal{S} = <3,7,8>,\ T = <3,4>,\ T' = <3,5,7>",
    "$\\langle 3,7,8\\rangle\n  = \\langle 3,4\\rangle\n  \\cap \\langle 3,5,\\allowbreak\n7\\rangle$",
    r"\begin{align*} S &= \langle 3,7,8\rangle \label{eq:1} \\[2pt] % a comment = <2,3>
      &= \langle 3,4\rangle \cap{} \nonumber \\
      &\qquad \cap \langle 3,5,7\rangle.
      \end{align*}",
    r"\begin{array}{rcl} <3,7,8> & = & <3,4> \\ & & \cap\; <3,5,7> \end{array}",
    r#"{"semigroup":{"generators":[3,7,8],"genus":4},"components":[{"generators":[3,4],"covers":[5]},{"gaps":[1,2,4]}]}"#,
    "{\n \"components\": [\n  [3,4],\n  \"<3,5,7>\"\n ],\n \"semigroup\": [3,7,8]\n}",
    "rec(semigroup := NumericalSemigroup(3,7,8), size := 2,\n  components := [NumericalSemigroup(3,4), [ 3, 5, 7 ]]);",
];

#[test]
fn every_way_to_write_it_is_read_alone_and_in_a_file() {
    for text in ONE_ROW {
        let equation = Equation::read(text).unwrap_or_else(|error| panic!("{text}: {error}"));
        assert_eq!(summary(&equation), MEANT, "{text}");
        assert!(Equation::is_meant(text), "{text}");
        let second = 1 + text.lines().count();
        let expected = [format!("1: {MEANT}"), format!("{second}: {MEANT}")];
        assert_eq!(rows(&format!("{text}\n{text}\n")), expected, "{text}");
    }
}

#[test]
fn one_component_and_the_naturals() {
    for (text, meant) in [
        ("<3,5> = <3,5>", "3,5 = 3,5"),
        ("<3,5> = G = {1,2,4,7}", "3,5 = 3,5"),
        ("S = <5,7,9> = <5,7,9,11> = T", "5,7,9 = 5,7,9,11"),
        (r"<2,3> = \mathbb{N} \cap <2,3> ∩ ℕ", "2,3 = 1 & 2,3 & 1"),
        (r#"{"semigroup":[3,5,7],"components":[]}"#, "3,5,7 = "),
    ] {
        assert_eq!(summary(&Equation::read(text).unwrap()), meant);
    }
}

#[test]
fn a_semigroup_is_no_equation() {
    for text in
        ["5,7,9", "S = <5,7,9>", "<3,5> ∩ <4,7>", "S = <3,5> ∩ <4,7>", "<2,3> = {0,2,->}", ""]
    {
        assert!(!Equation::is_meant(text), "{text}");
    }
    for text in ["<5,7,9> = <5,7,9,11>", "<3,7,8> = <4,6> ∩ <3,5,7>", "<3,7,8> = <3,4> ∩ T"] {
        assert!(Equation::is_meant(text), "{text}");
    }
}

#[test]
fn nothing_is_dropped_or_guessed() {
    for (text, cause) in [
        ("", "no equation was given"),
        ("S = <3,4> ∩ <3,5,7>", "no equation between"),
        ("S = <3,7,8>", "no equation between"),
        ("<3,7,8> = <3,4> ∩", "missing after ∩"),
        ("<3,7,8> = <3,4> ∩ ∩ <3,5,7>", "missing before ∩"),
        ("= <3,4> ∩ <3,5,7>", "missing before ="),
        ("<3,7,8> = <3,4>, <3,5,7>", "missing beside"),
        (r"<3,7,8> = <3,4> \\ <3,5,7>", "missing beside"),
        ("<3,7,8> = <3,4> <3,5,7>", "component 1"),
        ("<3,7,8> = <3,4> ∩ <3,5,7", "component 2"),
        ("<3,7,8> = <3,4> ∩ <4,6>", "component 2: the generators have gcd 2"),
        ("3,7,8 = 3,4 & 3,5,7", "write ∩"),
        ("<3,7,8> = <3,4> ∩ (T ∪ {5})", "component 2"),
        (r#"{"semigroup":[3,7,8],"components":[[3,4]],"into":"other"}"#, "not a property"),
        ("<3,7,8> = <3,4> ∩ T", "\"T\" is not written out"),
        ("<3,7,8> = <3,4> ∩ … ∩ <3,5,7>", "is not written out"),
        ("<3,7,8> = <3,7> = <3,4> ∩ <3,5,7>", "the semigroup: "),
        ("<3,7,8> = <3,4> ∩ <3,5,7> = <2,3> ∩ <2,5>", "one at a time"),
        ("<3,7,8> = A ∩ B, A = <3,4>, A = <3,5>, B = <3,5,7>", "defined twice"),
        ("<3,7,8> ≠ <3,4> ∩ <3,5,7>", "no equation between"),
        (r"<3,7,8> = \bigcap_{i=1}^2 T_i", "written out"),
        (r#"{"semigroup":[3,7,8]}"#, "no components"),
        (r#"{"semigroup":[3,7,8],"semigroup":[3,4],"components":[]}"#, "twice"),
        (r#"{"semigroup":[3,7,8],"components":[[3,4]]} x"#, "follows"),
        (r#"{"semigroup":[3,7,8],"components":[[3,4]],"kind":"other"}"#, "the kind"),
    ] {
        let error = Equation::read(text).expect_err(text).to_string();
        assert!(error.contains(cause), "{text}: {error}");
    }
}

#[test]
fn a_bad_row_leaves_the_others() {
    let record = r#"{"name":"a}","semigroup":[3,5],"components":[[3,5]]}"#;
    let file = format!(
        "# title\nExample 1: <3,5> = <3,5>\n5,7,9\n\n{{\"semigroup\":[3,\n[{record},{record}]\n"
    );
    let file = file.replace("\n[{", &format!("\n{record}\n[{{"));
    let good = |start: &str| format!("{start}: 3,5 = 3,5");
    let expected = [
        good("2 Example 1"),
        "3: bad".into(),
        "5: bad".into(),
        good("6 a}"),
        good("7 a}"),
        good("7 a}"),
    ];
    assert_eq!(rows(&file), expected);
}

#[test]
fn tables() {
    let csv =
        "name,semigroup,components\n\"'=a\nb\",\"[3,7,8]\",\"[[3,4],[3,5,7]]\"\nc,3,7,8,3,4\n";
    assert_eq!(rows(csv), [format!("2 =a\nb: {MEANT}"), "4: bad".into()]);
    assert_eq!(rows("semigroup\tcomponents\n<3,7,8>\t<3,4> ∩ <3,5,7>"), [format!("2: {MEANT}")]);
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: proptest::test_runner::RngSeed::Fixed(12), ..Default::default() })]

    #[test]
    fn damaged_text_is_read_or_refused(
        text in proptest::sample::select(ONE_ROW),
        places in any::<[proptest::sample::Index; 2]>(),
        filler in r#"[=∩,.\\{}()\[\]<>"&\n aé]{0,3}"#,
    ) {
        let characters: Vec<char> = text.chars().collect();
        let [from, to] = places.map(|place| place.index(characters.len()));
        let (head, tail) = (&characters[..from.min(to)], &characters[from.max(to)..]);
        let damaged = String::from_iter(head) + &filler + &String::from_iter(tail);
        let is_read = Equation::read(&damaged).is_ok_and(|equation| equation.components.len() > 1);
        prop_assert!(Equation::is_meant(&damaged) || !is_read);
        prop_assert!(!rows(&damaged).is_empty() || !is_read);
    }
}
