//! The words of the notation. Every spelling of a bracket, an arrow or dots becomes one token.

use winnow::ascii::alpha1;
use winnow::combinator::{alt, delimited, empty, not, opt, repeat, terminated};
use winnow::error::EmptyError;
use winnow::prelude::*;
use winnow::token::{any, one_of, take_till, take_while};

use super::fault::Span;
use super::number::{Flaw, Number, number};
use super::pattern;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Bracket {
    Angle,
    Square,
    Curly,
    Round,
}

impl Bracket {
    pub fn pair(self) -> (char, char) {
        match self {
            Self::Angle => ('<', '>'),
            Self::Square => ('[', ']'),
            Self::Curly => ('{', '}'),
            Self::Round => ('(', ')'),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Token {
    Number(Result<Number, Flaw>),
    Comma,
    Semicolon,
    Open(Bracket),
    Close(Bracket),
    /// `..`
    Range,
    /// `...`, `…`, `\ldots`
    Ellipsis,
    Arrow,
    EmptySet,
    Minus,
    Point,
    Colon,
    /// `=` or `:=`
    Equals,
    Word,
    Quoted,
    /// White space, and LaTeX that only lays things out.
    Blank,
    Other,
    End,
}

/// A cursor over the tokens of a text, which skips blanks.
#[derive(Clone)]
pub(super) struct Tokens<'a> {
    pub text: &'a str,
    pub token: Token,
    pub span: Span,
    /// The span of the token before.
    pub previous: Span,
}

impl<'a> Tokens<'a> {
    pub fn new(text: &'a str) -> Self {
        let span = Span::default();
        let mut tokens = Self { text, token: Token::Blank, span, previous: span };
        tokens.advance();
        tokens
    }

    pub fn advance(&mut self) {
        self.previous = self.span;
        let mut rest = &self.text[self.span.end..];
        loop {
            let start = self.text.len() - rest.len();
            self.token = token(&mut rest).unwrap_or(Token::End);
            if self.token != Token::Blank {
                self.span = Span { start, end: self.text.len() - rest.len() };
                return;
            }
        }
    }

    /// Moves past the current token if it is `token`.
    pub fn take(&mut self, token: Token) -> bool {
        let found = self.token == token;
        if found {
            self.advance();
        }
        found
    }

    /// Moves past the first of the [patterns](pattern) that is here, and gives its index and numbers.
    pub fn take_pattern(&mut self, patterns: &[&str]) -> Option<(usize, Vec<u64>)> {
        patterns.iter().enumerate().find_map(|(index, wanted)| {
            let mut numbers = Vec::new();
            let rest = pattern::after(wanted, &self.text[self.previous.end..], &mut numbers)?;
            self.span.end = self.text.len() - rest.len();
            self.span.start = self.span.start.min(self.span.end);
            self.advance();
            Some((index, numbers))
        })
    }

    pub fn has_pattern(&self, patterns: &[&str]) -> bool {
        self.clone().take_pattern(patterns).is_some()
    }

    pub fn peek(&self) -> Token {
        let mut ahead = self.clone();
        ahead.advance();
        ahead.token
    }

    pub fn spelling(&self) -> &'a str {
        &self.text[self.span.start..self.span.end]
    }

    /// The blanks before the current token.
    pub fn gap(&self) -> &'a str {
        &self.text[self.previous.end..self.span.start]
    }
}

pub(super) fn after_blanks(mut text: &str) -> &str {
    loop {
        let mut rest = text;
        if text.starts_with(char::is_alphanumeric) || token(&mut rest) != Ok(Token::Blank) {
            return text;
        }
        text = rest;
    }
}

/// Fails only at the end of the text.
fn token(input: &mut &str) -> Result<Token, EmptyError> {
    if input.starts_with(|c: char| c.is_ascii_digit()) {
        return number.map(Token::Number).parse_next(input);
    }
    Ok(match any.parse_next(input)? {
        ',' => Token::Comma,
        ';' => Token::Semicolon,
        '<' => Token::Open(Bracket::Angle),
        '>' => Token::Close(Bracket::Angle),
        '[' => Token::Open(Bracket::Square),
        ']' => Token::Close(Bracket::Square),
        '{' => Token::Open(Bracket::Curly),
        '}' => Token::Close(Bracket::Curly),
        '(' => Token::Open(Bracket::Round),
        ')' => Token::Close(Bracket::Round),
        '→' => Token::Arrow,
        '∅' => Token::EmptySet,
        '…' => Token::Ellipsis,
        '$' | '~' => Token::Blank,
        '=' => alt(('>'.value(Token::Arrow), opt('=').value(Token::Equals))).parse_next(input)?,
        ':' => alt(('='.value(Token::Equals), empty.value(Token::Colon))).parse_next(input)?,
        '-' => {
            // Text copied from a PDF has a long arrow as a dash and a short one.
            let arrow = (take_while(0..3, '-'), one_of(['>', '→']));
            alt((arrow.value(Token::Arrow), empty.value(Token::Minus))).parse_next(input)?
        }
        dot @ ('.' | '·') => match (dot, repeat(0.., (opt(' '), dot)).parse_next(input)?) {
            (_, 2_usize..) => Token::Ellipsis,
            ('.', 1) => Token::Range,
            ('.', 0) => Token::Point,
            _ => Token::Other,
        },
        mark @ ('"' | '\'') => {
            let rest = terminated(take_till(0..=40, [mark, '=']), mark);
            // GAP displays a semigroup's elements with a last entry "->".
            let quoted = rest.map(|text| if text == "->" { Token::Arrow } else { Token::Quoted });
            alt((quoted, empty.value(Token::Other))).parse_next(input)?
        }
        '\\' => latex(input)?,
        c if c.is_whitespace() => Token::Blank,
        c if c.is_alphabetic() => {
            let part = || take_while(1.., |c: char| c.is_alphanumeric() || c == '_');
            let hyphenated = delimited('-', not(one_of('0'..='9')), part());
            repeat::<_, _, (), _, _>(0.., alt((part().void(), hyphenated))).parse_next(input)?;
            Token::Word
        }
        _ => Token::Other,
    })
}

/// What follows a backslash.
fn latex(input: &mut &str) -> Result<Token, EmptyError> {
    let symbol = alt((
        '{'.value(Token::Open(Bracket::Curly)),
        '}'.value(Token::Close(Bracket::Curly)),
        one_of([',', ';', ':', '!', ' ', '(', ')', '[', ']', '\\']).value(Token::Blank),
    ));
    let command = alpha1.map(|name| match name {
        "langle" => Token::Open(Bracket::Angle),
        "rangle" => Token::Close(Bracket::Angle),
        "lbrace" => Token::Open(Bracket::Curly),
        "rbrace" => Token::Close(Bracket::Curly),
        "lbrack" => Token::Open(Bracket::Square),
        "rbrack" => Token::Close(Bracket::Square),
        "to" | "rightarrow" | "longrightarrow" | "Rightarrow" | "mapsto" => Token::Arrow,
        "dots" | "ldots" | "cdots" | "dotsc" | "dotsb" | "dotso" | "hdots" => Token::Ellipsis,
        "emptyset" | "varnothing" => Token::EmptySet,
        "coloneqq" | "coloneq" => Token::Equals,
        "left" | "right" | "quad" | "qquad" | "allowbreak" | "displaystyle" => Token::Blank,
        _ if ["big", "bigg"].iter().any(|size| is_size(name, size)) => Token::Blank,
        _ => Token::Word,
    });
    // An empty group only ends a command's name, as in `\ldots{}`.
    alt((symbol, terminated(command, opt("{}")), empty.value(Token::Other))).parse_next(input)
}

fn is_size(command: &str, size: &str) -> bool {
    command.trim_end_matches(['l', 'r']).eq_ignore_ascii_case(size)
}
