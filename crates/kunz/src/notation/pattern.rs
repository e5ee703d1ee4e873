//! Fixed phrases and signs, in all their spellings.
//!
//! A pattern is words with a space between them, and matches with any blanks in the text. `#` is a
//! number, `SUBSCRIPT` is one in lowered digits, and `x` is any letter. A word of [`SYMBOLS`] is
//! the longest of its spellings, which are patterns too. Any other word is itself, and if it is in
//! small letters, also in capitals.

use super::INTERSECTION_SIGNS;
use super::token::after_blanks;
use crate::limits;

#[rustfmt::skip]
const SYMBOLS: &[(&str, &[&str])] = &[
    ("∩", INTERSECTION_SIGNS),
    ("∪", &["∪", "⋃", "⊔", "U", "union", r"\cup", r"\bigcup", r"\sqcup", r"\uplus"]),
    ("∖", &["∖", "⧵", "-", r"\", r"\\", r"\setminus", r"\smallsetminus", r"\backslash"]),
    ("∈", &["∈", "in", r"\in"]),
    ("≥", &["≥", "⩾", "≧", ">=", r"\ge", r"\geq", r"\geqq", r"\geqslant"]),
    ("≤", &["≤", "⩽", "≦", "<=", r"\le", r"\leq", r"\leqq", r"\leqslant"]),
    ("∅", &["∅", r"\emptyset", r"\varnothing"]),
    ("{", &["{", r"\{", r"\lbrace"]),
    ("}", &["}", r"\}", r"\rbrace"]),
    ("⟦", &["⟦", "[", "[[", r"[\![", r"\lbrack", r"\llbracket"]),
    ("⟧", &["⟧", "]", "]]", r"]\!]", r"\rbrack", r"\rrbracket"]),
    ("SUCH_THAT", &[":", "|", "∣", ";", ",", "/", r"\mid", r"\colon", r"\vert", r"\middle |"]),
    ("INFINITY", &["∞", r"\infty", "inf", "infty", "infinity", "oo"]),
    ("ONWARDS", &["INFINITY", "+ INFINITY", "→", "->", r"\to", r"\rightarrow"]),
    ("OPEN_START", &["(", "⟧"]),
    ("OPEN_END", &[")", "⟦"]),
    ("FONT", &[r"\mathbb", r"\mathbf", r"\mathds", r"\mathbbm", r"\Bbb", r"\bf"]),
    ("LETTER_N", &["ℕ", "N", "NN", r"\N", r"\NN", "FONT N", "FONT { N }", "{ FONT N }"]),
    ("LETTER_Z", &["ℤ", "Z", "ZZ", r"\Z", r"\ZZ", "FONT Z", "FONT { Z }", "{ FONT Z }"]),
    ("NATURALS", &[
        "LETTER_N", "LETTER_N _ 0", "LETTER_N _ { 0 }", "LETTER_N ₀",
        "LETTER_Z _ { ≥ 0 }", "LETTER_Z ^ { ≥ 0 }", "LETTER_Z ≥ 0",
    ]),
    ("INTEGERS", &["NATURALS", "LETTER_Z"]),
    ("LETTER_N_OR_Z", &["LETTER_N", "LETTER_Z"]),
    // The start of a set that is given by a condition.
    ("THOSE", &["x ∈ INTEGERS SUCH_THAT", "x SUCH_THAT"]),
    ("NUMPY", &["np .", "numpy ."]),
    ("NUMPY_TYPE", &[
        "int8", "int16", "int32", "int64", "uint8", "uint16", "uint32", "uint64", "float32", "float64",
    ]),
    ("NUMBER_TYPE", &["NUMPY NUMPY_TYPE", "Integer", "ZZ"]),
    ("ARRAY", &["array", "NUMPY array"]),
    ("PROMPT", &[
        "gap >", "brk >", "julia >", "sage :", ">>>", "In [ # ] :", "i # :",
    ]),
];

/// The text after the pattern, if it starts with it. The pattern's numbers are added to `numbers`.
pub(super) fn after<'t>(pattern: &str, text: &'t str, numbers: &mut Vec<u64>) -> Option<&'t str> {
    pattern.split(' ').try_fold(text, |rest, word| after_word(word, rest, numbers))
}

fn after_word<'t>(word: &str, text: &'t str, numbers: &mut Vec<u64>) -> Option<&'t str> {
    match word {
        "#" => after_number('0', text, numbers),
        "SUBSCRIPT" => after_number('₀', text, numbers),
        "x" => {
            let rest = after_blanks(text).strip_prefix(char::is_alphabetic)?;
            (!rest.starts_with(char::is_alphabetic)).then_some(rest)
        }
        _ => {
            let Some((_, spellings)) = SYMBOLS.iter().find(|symbol| symbol.0 == word) else {
                return after_literal(word, text);
            };
            let after_spelling = |&spelling: &&str| match spelling == word {
                true => after_literal(word, text),
                false => after(spelling, text, &mut Vec::new()),
            };
            spellings.iter().filter_map(after_spelling).min_by_key(|rest| rest.len())
        }
    }
}

fn after_number<'t>(zero: char, text: &'t str, numbers: &mut Vec<u64>) -> Option<&'t str> {
    let digit = |c: char| u64::from(c).checked_sub(zero.into()).filter(|&digit| digit < 10);
    let text = after_blanks(text);
    let rest = text.trim_start_matches(|c| digit(c).is_some());
    let mut digits = text[..text.len() - rest.len()].chars().filter_map(digit);
    let first = digits.next()?;
    let number = digits.try_fold(first, |n, digit| n.checked_mul(10)?.checked_add(digit));
    numbers.push(number.filter(|&number| number <= limits::NUMBER)?);
    Some(rest)
}

fn after_literal<'t>(word: &str, text: &'t str) -> Option<&'t str> {
    let is_any_case = word.len() > 1 && word.bytes().all(|byte| byte.is_ascii_lowercase());
    let runs_on = |rest: &str, is_part: fn(char) -> bool| {
        word.ends_with(is_part) && rest.starts_with(is_part)
    };
    // A backslash and a space are a blank in LaTeX, and elsewhere a difference of sets.
    [after_blanks(text), text.trim_start()].into_iter().find_map(|text| {
        let (start, rest) = text.split_at_checked(word.len())?;
        let is_word = start == word || (is_any_case && start.eq_ignore_ascii_case(word));
        let is_whole = !runs_on(rest, char::is_alphabetic) && !runs_on(rest, char::is_numeric);
        (is_word && is_whole).then_some(rest)
    })
}
