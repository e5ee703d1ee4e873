//! The tokens of an expression.

use crate::notation::fault::{Fault, Span};

/// The most tokens in an expression.
const MOST_TOKENS: usize = 5_000;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Operator {
    Or,
    And,
    Equal,
    Unequal,
    Less,
    AtMost,
    Greater,
    AtLeast,
    Plus,
    Minus,
    Times,
    Quotient,
    Remainder,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Token<'a> {
    Number(i64),
    Name(&'a str),
    Operator(Operator),
    Not,
    Open,
    Close,
    End,
}

/// A sign stands before those that it starts with. The first spelling of a token is its own.
const SPELLINGS: &[(&str, Token)] = {
    use self::{Operator::*, Token::*};
    &[
        ("or", Operator(Or)),
        ("and", Operator(And)),
        ("not", Not),
        ("==", Operator(Equal)),
        ("!=", Operator(Unequal)),
        ("<>", Operator(Unequal)),
        ("<=", Operator(AtMost)),
        (">=", Operator(AtLeast)),
        ("=", Operator(Equal)),
        ("<", Operator(Less)),
        (">", Operator(Greater)),
        ("+", Operator(Plus)),
        ("-", Operator(Minus)),
        ("*", Operator(Times)),
        ("//", Operator(Quotient)),
        ("%", Operator(Remainder)),
        ("(", Open),
        (")", Close),
    ]
};

/// Signs of other languages, and what to do about each.
const FOREIGN: &[(&[&str], &str)] = &[
    (&["**", "^"], "write a power as a product"),
    (&["=<", "≤"], "write <="),
    (&["=>", "≥"], "write >="),
    (&["≠"], "write !="),
    (&["−", "–"], "write -"),
    (&["×", "·"], "write *"),
    (&["&&", "&"], "write and"),
    (&[","], "join conditions with the word and, or the word or"),
    (&["||", "|"], "write or"),
    (&["!", "~"], "write not"),
    (&["/"], "write // to divide and round down, or multiply both sides"),
    (&["."], "numbers are whole, and a range is written as in 2 <= type <= 4"),
    (&["[", "]", "{", "}"], "brackets are round"),
];

/// The tokens with their places. The last is [`Token::End`].
pub(super) fn tokens(text: &str) -> Result<Vec<(Token<'_>, Span)>, Fault> {
    let (mut tokens, mut rest) = (Vec::new(), text.trim_start());
    while !rest.is_empty() {
        let start = text.len() - rest.len();
        let (token, length) = first_token(rest, |length| Span { start, end: start + length })?;
        tokens.push((token, Span { start, end: start + length }));
        if tokens.len() > MOST_TOKENS {
            let cause =
                format!("the expression is past the limit of {MOST_TOKENS} words and signs");
            return Err(Fault::new(cause).past_limit());
        }
        rest = rest[length..].trim_start();
    }
    tokens.push((Token::End, Span { start: text.len(), end: text.len() }));
    Ok(tokens)
}

/// The token that `text` starts with, and its length.
fn first_token(text: &str, place: impl Fn(usize) -> Span) -> Result<(Token<'_>, usize), Fault> {
    let run = |belongs: fn(char) -> bool| &text[..text.find(|c| !belongs(c)).unwrap_or(text.len())];
    let (digits, word) = (run(|c| c.is_ascii_digit()), run(|c| c.is_alphanumeric() || c == '_'));
    if !digits.is_empty() {
        let too_large = |_| {
            Fault::at(place(digits.len()), "the number is past the limit of 2^63 - 1").past_limit()
        };
        return Ok((Token::Number(digits.parse().map_err(too_large)?), digits.len()));
    }
    if !word.is_empty() {
        let keyword = SPELLINGS.iter().find(|(spelling, _)| *spelling == word);
        let token = match word {
            "True" | "true" => Token::Number(1),
            "False" | "false" => Token::Number(0),
            _ => keyword.map_or(Token::Name(word), |&(_, token)| token),
        };
        return Ok((token, word.len()));
    }
    let known = SPELLINGS.iter().find(|(sign, _)| text.starts_with(sign));
    let foreign = FOREIGN.iter().find_map(|(signs, advice)| {
        Some((signs.iter().find(|&sign| text.starts_with(sign))?, advice))
    });
    match (known, foreign) {
        (Some(&(sign, token)), _) if foreign.is_none_or(|(other, _)| other.len() < sign.len()) => {
            Ok((token, sign.len()))
        }
        (_, Some((sign, advice))) => {
            Err(Fault::at(place(sign.len()), format!("an expression has no {sign}"))
                .advise(*advice))
        }
        _ => {
            let length = text.chars().next().map_or(0, char::len_utf8);
            Err(Fault::at(place(length), "this character has no meaning in an expression"))
        }
    }
}

/// The one way to write these tokens, so that spacing and spelling do not make a question another.
pub(super) fn spelled(tokens: &[(Token, Span)]) -> String {
    let (mut text, mut wants_space, mut after_operand) = (String::new(), false, false);
    for &(token, _) in tokens {
        let spelling = match token {
            Token::End => break,
            Token::Number(number) => &number.to_string(),
            Token::Name(name) => name,
            Token::Operator(_) | Token::Not | Token::Open | Token::Close => {
                SPELLINGS.iter().find(|(_, spelled)| *spelled == token).map_or("", |found| found.0)
            }
        };
        text += if wants_space && token != Token::Close { " " } else { "" };
        text += spelling;
        let is_sign = matches!(token, Token::Operator(_)) && !after_operand;
        wants_space = !is_sign && token != Token::Open;
        after_operand = matches!(token, Token::Number(_) | Token::Name(_) | Token::Close);
    }
    text
}
