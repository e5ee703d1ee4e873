//! Numbers, also as spreadsheets and numerical libraries print them.

use winnow::ascii::{digit1, multispace1};
use winnow::combinator::{alt, eof, opt, peek, preceded};
use winnow::error::EmptyError;
use winnow::prelude::*;
use winnow::token::one_of;

use super::fault::{Fault, Span, excerpt};
use crate::limits;

/// An integer, with what its spelling says about thousands separators.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Number {
    pub value: u64,
    /// The digits before any point, counted up to 255.
    pub digits: u8,
    /// Written with a leading zero, as in `001`.
    pub padded: bool,
    /// Written like `12.000`.
    pub dotted: bool,
}

/// Why something that starts like a number cannot be used.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Flaw {
    Fraction,
    /// An exponent hides digits, which a spreadsheet may have rounded away.
    Rounded,
    TooLarge,
}

impl Flaw {
    pub fn fault(self, place: Span, spelling: &str) -> Fault {
        let shown = excerpt(spelling);
        match self {
            Self::Fraction => {
                let thousands = spelling.split('.').skip(1).all(|group| group.len() == 3);
                let advice = if thousands && spelling.len() < 20 && !spelling.contains(['e', 'E']) {
                    format!("if the point separates thousands, write {}", shown.replace('.', ""))
                } else {
                    "write whole numbers with commas between them, as in 5,7,9".to_owned()
                };
                Fault::at(place, format!("{shown} is not an integer")).advise(advice)
            }
            Self::Rounded => Fault::at(place, format!("{shown} may be a rounded number"))
                .advise("write all of its digits"),
            Self::TooLarge => {
                Fault::at(place, format!("the number {shown} is past the limit of 2^63 - 1"))
                    .past_limit()
            }
        }
    }
}

pub(super) fn number(input: &mut &str) -> Result<Result<Number, Flaw>, EmptyError> {
    let whole = digit1.parse_next(input)?;
    let (mut fraction, mut exponent) = ("", None);
    if input.starts_with(['.', 'e', 'E']) {
        // A bare point, as in `5.`, must end an entry: `1. 5,7` is a numbered line.
        // NumPy prints `[5. 7. 9.]`.
        let next_float = (multispace1, digit1, '.', one_of([' ', '\n', ']'])).void();
        let entry_end = peek(alt((one_of([',', ']', ')']).void(), eof.void(), next_float)));
        let decimals = preceded('.', alt((digit1, entry_end.value(""))));
        fraction = opt(decimals).parse_next(input)?.unwrap_or("");
        let power = (opt(one_of(['+', '-'])), digit1).take();
        exponent = opt(preceded(one_of(['e', 'E']), power)).parse_next(input)?;
    }
    Ok(value(whole, fraction, exponent).map(|value| Number {
        value,
        digits: whole.len().min(255) as u8,
        padded: whole.len() > 1 && whole.starts_with('0'),
        dotted: whole.len() <= 3 && fraction.len() == 3 && exponent.is_none() && value > 0,
    }))
}

fn value(whole: &str, fraction: &str, exponent: Option<&str>) -> Result<u64, Flaw> {
    let shift = exponent.map_or(Ok(0), str::parse::<i32>).map_err(|_| Flaw::TooLarge)?;
    let shift = usize::try_from(shift).map_err(|_| Flaw::Fraction)?;
    let (shifted, rest) = fraction.split_at_checked(shift).ok_or(Flaw::Rounded)?;
    if rest.bytes().any(|digit| digit != b'0') {
        return Err(Flaw::Fraction);
    }
    let append = |value: u64, digit: u8| value.checked_mul(10)?.checked_add((digit - b'0').into());
    let value = whole.bytes().chain(shifted.bytes()).try_fold(0, append);
    value.filter(|&value| value <= limits::NUMBER).ok_or(Flaw::TooLarge)
}
