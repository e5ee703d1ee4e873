//! Reading semigroups from text; and in `label`, writing them for a reader.
//!
//! `token` cuts the text up, `syntax` finds the list of numbers and what it is said to be, and
//! `reading` decides which semigroup that means, or that it could mean two.
#![allow(clippy::wildcard_enum_match_arm, reason = "a parser refuses every other token")]

mod fault;
pub mod label;
mod list;
mod modular;
mod number;
mod reading;
mod syntax;
mod thousands;
mod token;

use std::borrow::Cow;
use std::str::FromStr;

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
        let text = plain(text);
        let text = unquoted(text.trim());
        read(text).map_err(|fault| fault.into_error(text))
    }
}

/// Reads one description, or several joined by `=`, which must then agree.
fn read(text: &str) -> fault::Result<NumericalSemigroup> {
    let mut tokens = token::Tokens::new(text);
    let first = syntax::first_description(&mut tokens)?;
    let mut next = syntax::next_description(&mut tokens)?;
    let semigroup = reading::semigroup(&first)?;
    while let Some(description) = next {
        next = syntax::next_description(&mut tokens)?;
        if reading::semigroup(&description)? != semigroup {
            let cause = "the two sides of = are different semigroups";
            return Err(fault::Fault::at(description.list.span, cause).advise("give one of them"));
        }
    }
    Ok(semigroup)
}

/// The text with typographic variants replaced, and characters without width dropped.
fn plain(text: &str) -> Cow<'_, str> {
    if text.is_ascii() {
        return Cow::Borrowed(text);
    }
    let replacement = |c: char| match c {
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
    };
    text.chars().filter_map(replacement).collect()
}

/// Without the quotation marks that some shells leave on.
fn unquoted(text: &str) -> &str {
    let inside = |mark| text.strip_prefix(mark)?.strip_suffix(mark);
    ['"', '\'', '`'].into_iter().find_map(inside).unwrap_or(text)
}
