//! The message for a token that the grammar has no place for.

use super::fault::{Fault, excerpt};
use super::token::{Token, Tokens};

/// Says what is wrong with the current token.
pub(super) fn unexpected(tokens: &Tokens) -> Fault {
    let here = tokens.span;
    let before = &tokens.text[tokens.previous.start..tokens.previous.end];
    let follows_number = before.starts_with(|c: char| c.is_ascii_digit());
    let mut next = tokens.clone();
    next.advance();
    let shown = excerpt(tokens.spelling());
    match (tokens.token, next.token) {
        _ if shown == "more" || tokens.has_pattern(&["( # more", r"\text { ( # more"]) => {
            Fault::at(here, "this list was shortened for display, so numbers are missing")
                .advise("copy all of it, as --fields and the other formats print it")
        }
        (Token::Colon, Token::Number(_)) if follows_number => {
            let place = tokens.previous.to(next.span);
            Fault::at(
                place,
                "a range with a colon holds its end in some languages, and not in others",
            )
            .advise(format!("if it does, {}", range_advice(before, next.spelling())))
        }
        (Token::Minus, Token::Number(_))
            if follows_number && tokens.gap().is_empty() == next.gap().is_empty() =>
        {
            let (first, last) = (excerpt(before), excerpt(next.spelling()));
            Fault::at(tokens.previous.to(next.span), format!("{first}-{last} is not a number"))
                .advise(range_advice(&first, &last))
        }
        (Token::Minus, Token::Number(_)) => {
            let number = excerpt(next.spelling());
            Fault::at(here.to(next.span), format!("-{number} is negative")).advise(format!(
                "a semigroup has only numbers from 0 up, so write {number} if that was meant"
            ))
        }
        (Token::Comma, _) => Fault::at(here, "a number is missing before this comma")
            .advise("put it in, or drop the comma"),
        (Token::Close(bracket), _) => {
            let (opening, closing) = bracket.pair();
            Fault::at(here, format!("the bracket {closing} is not opened"))
                .advise(format!("start the list with {opening}"))
        }
        (Token::Open(_) | Token::Number(_), _) => Fault::at(here, "a second list starts here")
            .advise("give one semigroup, as one list such as <5,7,9>"),
        (Token::Range | Token::Ellipsis, _) => {
            Fault::at(here, "no number comes before the dots").advise("write a range as in 10..19")
        }
        (Token::End, _) => {
            Fault::at(here, "the text ends too soon").advise("write the generators as in 5,7,9")
        }
        (Token::Word, _) if shown == "Numerical" => {
            Fault::at(here, "this is how GAP shows a semigroup, without its generators")
                .advise("copy the result of MinimalGenerators instead")
        }
        _ => {
            // Show the whole of something like `7x` or `10^3`.
            let start =
                if follows_number && tokens.gap().is_empty() { tokens.previous } else { here };
            let joined =
                matches!(next.token, Token::Number(_) | Token::Word) && next.gap().is_empty();
            let place = start.to(if joined { next.span } else { here });
            let shown = excerpt(&tokens.text[place.start..place.end]);
            Fault::at(place, format!("`{shown}` is not a number"))
                .advise("write whole numbers, as in 5,7,9 or {0,5,7,9,10,12,14,->} or gaps:1..4,6")
        }
    }
}

pub(super) fn range_advice(first: &str, last: &str) -> String {
    match (first.parse::<i64>(), last.parse::<i64>()) {
        (Ok(first), Ok(last)) if first < last => format!("write a range as {first}..{last}"),
        _ => "write whole numbers with commas between them".to_owned(),
    }
}
