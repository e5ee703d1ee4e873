//! Reading semigroups from text; and in `label`, writing them for a reader.
//!
//! `token` and `pattern` cut the text up; `syntax`, `call` and `list` find the lists of numbers and
//! what they are said to be; `reading` decides which semigroup a list means, or that it could mean
//! two; and `equation` puts those together.
#![allow(clippy::wildcard_enum_match_arm, reason = "a parser refuses every other token")]

mod advice;
mod call;
mod equation;
pub(crate) mod fault;
mod formula;
pub mod label;
mod list;
mod names;
mod number;
mod pattern;
mod reading;
mod separators;
mod syntax;
mod token;
mod unexpected;

use std::borrow::Cow;
use std::ops::Range;
use std::str::FromStr;

pub use names::{Form, Meaning, folded};
use token::{Token, Tokens};

use crate::{Error, NumericalSemigroup};

/// The spellings of the sign between the terms of an intersection.
pub const INTERSECTION_SIGNS: &[&str] = &["∩", "⋂", r"\cap", r"\bigcap"];

/// Reads a semigroup as people write it: generators, small elements, gaps, an Apéry set or
/// coordinates, in plain text, LaTeX or GAP.
///
/// Text that has two readings is refused. The first line of an error is complete by itself; where
/// the fault has a place, two more lines point at it.
///
/// ```
/// use kunz::NumericalSemigroup;
///
/// let s: NumericalSemigroup = "5,7,9".parse()?;
/// for text in [r"\langle 5,7,9\rangle", "{0,5,7,9,10,12,14,->}", "gaps:1..4,6,8,11,13"] {
///     assert_eq!(text.parse::<NumericalSemigroup>()?, s);
/// }
/// let error = "(16,7,18,9)".parse::<NumericalSemigroup>().unwrap_err();
/// assert!(error.to_string().contains("coords:16,7,18,9"));
/// # Ok::<(), kunz::Error>(())
/// ```
impl FromStr for NumericalSemigroup {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Ok(read(text)?.semigroup)
    }
}

/// The semigroup that a text gives.
#[derive(Clone, Debug)]
pub struct Reading {
    #[allow(missing_docs)]
    pub semigroup: NumericalSemigroup,
    /// What else may have been meant. The user should see it.
    pub note: Option<String>,
}

/// Why a text gives no semigroup.
#[derive(Clone, Debug)]
pub struct Refusal {
    #[allow(missing_docs)]
    pub error: Error,
    /// The bytes of the text, as it was given, that are at fault. They may be none, at its end.
    pub place: Option<Range<usize>>,
}

impl From<Refusal> for Error {
    fn from(refusal: Refusal) -> Self {
        refusal.error
    }
}

/// As `str::parse`, with the note or the place.
pub fn read(text: &str) -> Result<Reading, Refusal> {
    read_under(Meaning::Semigroup, text)
}

/// Reads a text that stands under a heading, which acts as a name before `=` does.
pub fn read_under(heading: Meaning, given: &str) -> Result<Reading, Refusal> {
    if heading == Meaning::Semigroup
        && let Some(semigroup) = plain_generators(given)
    {
        return Ok(Reading { semigroup, note: None });
    }
    let whole = plain(given);
    let text = unquoted(whole.trim());
    let equation = syntax::equation(&mut Tokens::new(text));
    equation.and_then(|equation| equation::solve(equation, text, heading)).map_err(|fault| {
        let before = text.as_ptr().addr() - whole.as_ptr().addr();
        let in_given = |offset: usize| {
            let mut kept = given.char_indices().filter(|&(_, c)| replacement(c).is_some());
            kept.nth(whole[..before + offset].chars().count()).map_or(given.len(), |(at, _)| at)
        };
        let place = fault.place().map(|place| in_given(place.start)..in_given(place.end));
        Refusal { error: fault.into_error(text), place }
    })
}

/// A short list such as `5,7,9` or `<5,7,9>`, if it is valid and needs no note. Most rows of a large
/// file are such, and the full reader is slow beside their decomposition.
fn plain_generators(text: &str) -> Option<NumericalSemigroup> {
    let list = text.strip_prefix('<').and_then(|rest| rest.strip_suffix('>')).unwrap_or(text);
    let mut generators = [0; 64];
    let mut count = 0;
    for digits in list.as_bytes().split(|&byte| byte == b',') {
        if digits.len() > 4 || matches!(digits, [] | [b'0', ..] | [b'1']) {
            return None;
        }
        let append =
            |x: u64, &digit: &u8| Some(10 * x + u64::from(char::from(digit).to_digit(10)?));
        *generators.get_mut(count)? = digits.iter().try_fold(0, append)?;
        count += 1;
    }
    NumericalSemigroup::from_generators(generators[..count].iter().copied()).ok()
}

/// The numbers of a text that is one finite list, with ranges as in GAP.
pub fn numbers(text: &str) -> Option<impl Iterator<Item = u64> + use<>> {
    let text = plain(text);
    let mut tokens = Tokens::new(&text);
    let list = list::list(&mut tokens).ok()?;
    let runs = reading::runs(&list, true).ok()?;
    (tokens.token == Token::End && list.tail.is_none()).then(|| reading::numbers(runs))
}

/// What follows the prompt of GAP, Sage, Python, Macaulay2 or Julia that a line starts with.
pub fn after_prompt(line: &str) -> Option<&str> {
    pattern::after("PROMPT", line, &mut Vec::new())
}

/// The text with typographic variants replaced, and characters without width dropped.
fn plain(text: &str) -> Cow<'_, str> {
    if text.is_ascii() { text.into() } else { text.chars().filter_map(replacement).collect() }
}

fn replacement(c: char) -> Option<char> {
    match c {
        '\u{ad}' | '\u{301}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' => None,
        '\u{2060}' | '\u{feff}' => None,
        '⟨' | '\u{2329}' | '\u{3008}' | '《' | '‹' | '❬' => Some('<'),
        '⟩' | '\u{232a}' | '\u{3009}' | '》' | '›' | '❭' => Some('>'),
        '⟶' | '⇒' | '➝' | '➔' | '↦' => Some('→'),
        '−' | '‐' | '‑' | '–' | '—' => Some('-'),
        '⋯' => Some('…'),
        '、' => Some(','),
        '“' | '”' => Some('"'),
        '‘' | '’' | '′' => Some('\''),
        '≔' => Some('='),
        // The full-width forms of ASCII.
        '！'..='～' => char::from_u32(c as u32 - 0xfee0),
        _ if c.is_whitespace() && !c.is_ascii() => Some(' '),
        _ => Some(c),
    }
}

/// Without the quotation marks that some shells leave on.
fn unquoted(text: &str) -> &str {
    let inside = |mark| text.strip_prefix(mark)?.strip_suffix(mark);
    ['"', '\'', '`'].into_iter().find_map(inside).unwrap_or(text)
}
