//! A list of numbers and ranges, with its brackets and perhaps a closing arrow.

use super::fault::{Fault, Result, Span};
use super::number::Number;
use super::token::{Bracket, Token, Tokens};
use super::unexpected::{range_advice, unexpected};
use crate::semigroup::Run;

/// The most brackets around one list.
const NESTING: usize = 8;

/// The most entries in one list; a range is one entry.
const ENTRIES: usize = 20_000_000;

/// Functions that only hold a list, in Python, Sage, Macaulay2, GAP and R.
const WRAPPERS: &[&str] = &[
    "ARRAY (",
    "list (",
    "tuple (",
    "set (",
    "frozenset (",
    "vector (",
    "Index (",
    "toList (",
    "c (",
];

/// Numbers as NumPy and Sage print them, and Python's ranges.
const WRAPPED_ENTRIES: &[&str] =
    &["NUMBER_TYPE ( # )", "NUMBER_TYPE ( # .0 )", "range ( # , # )", "* range ( # , # )"];

/// What stands between an entry and the one before.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Separator {
    /// A comma with no space after it.
    BareComma,
    /// One space.
    Space,
    /// Several spaces.
    Spaces,
    /// A semicolon or a tab, as between the cells of a table.
    Cell,
    Other,
}

/// A number, or the numbers from `first` to `last`.
#[derive(Clone, Copy, Debug)]
pub(super) struct Entry {
    pub first: Number,
    pub last: u64,
    pub dots: Option<Dots>,
    pub separator: Separator,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Dots {
    Range,
    Ellipsis,
    /// A range whose step is known to be 1.
    Exact,
}

#[derive(Debug, Default)]
pub(super) struct List {
    pub entries: Vec<Entry>,
    /// The innermost bracket, or an angle bracket at any depth.
    pub bracket: Option<Bracket>,
    /// A closing [`Token::Arrow`] or [`Token::Ellipsis`].
    pub tail: Option<(Token, Span)>,
    pub span: Span,
}

/// Whether the word here starts a list.
pub(super) fn is_wrapper(tokens: &Tokens) -> bool {
    matches!(tokens.peek(), Token::Open(Bracket::Round) | Token::Point)
        && (tokens.has_pattern(WRAPPERS) || tokens.has_pattern(WRAPPED_ENTRIES))
}

pub(super) fn list(tokens: &mut Tokens) -> Result<List> {
    let mut list = List { span: tokens.span, ..List::default() };
    let is_array = tokens.token == Token::Word && tokens.has_pattern(&["ARRAY ("]);
    let mut open = Vec::new();
    loop {
        let place = tokens.span;
        if let Token::Open(bracket) = tokens.token {
            open.push((bracket, place));
            if list.bracket != Some(Bracket::Angle) {
                list.bracket = Some(bracket);
            }
            tokens.advance();
        } else if tokens.token == Token::Word && tokens.take_pattern(WRAPPERS).is_some() {
            open.push((Bracket::Round, place));
        } else {
            break;
        }
        if open.len() > NESTING {
            let cause = format!("the brackets are nested past the limit of {NESTING}");
            return Err(Fault::at(place, cause).past_limit());
        }
    }
    if !tokens.take(Token::EmptySet) {
        entries(tokens, &mut list)?;
    }
    check_not_summarised(&list, is_array)?;
    while let Some((bracket, place)) = open.pop() {
        if tokens.token == Token::Comma && tokens.take_pattern(&[", dtype ="]).is_some() {
            tokens.advance();
        }
        close(tokens, bracket, place)?;
    }
    list.span.end = tokens.previous.end.max(list.span.start);
    Ok(list)
}

/// Of an array of more than 1000 numbers, NumPy prints the first three and the last three.
fn check_not_summarised(list: &List, is_array: bool) -> Result<()> {
    let [first, second, middle, _, last] = &list.entries[..] else { return Ok(()) };
    let is_printed = list.bracket == Some(Bracket::Square)
        && matches!(second.separator, Separator::Space | Separator::Spaces)
        && first.last.abs_diff(last.last) >= 1000;
    if middle.dots == Some(Dots::Ellipsis) && (is_array || is_printed) {
        return Err(Fault::at(middle.span, "NumPy's dots leave out numbers, which may be any")
            .advise("copy the result of tolist() instead"));
    }
    Ok(())
}

/// Takes the partner of the bracket at `place`.
pub(super) fn close(tokens: &mut Tokens, bracket: Bracket, place: Span) -> Result<()> {
    let (opening, closing) = bracket.pair();
    let fault = match tokens.token {
        Token::Close(found) if found == bracket => {
            tokens.advance();
            return Ok(());
        }
        Token::Close(found) => {
            let cause = format!("the bracket {opening} is closed by {}", found.pair().1);
            Fault::at(tokens.span, cause)
        }
        Token::End | Token::Semicolon => {
            Fault::at(place, format!("the bracket {opening} is not closed"))
        }
        Token::Comma if matches!(tokens.peek(), Token::Open(_)) => {
            tokens.advance();
            return Err(unexpected(tokens));
        }
        _ => return Err(unexpected(tokens)),
    };
    Err(fault.advise(format!("end it with {closing}")))
}

fn entries(tokens: &mut Tokens, list: &mut List) -> Result<()> {
    let mut separator = Separator::Other;
    let mut punctuation = None;
    loop {
        let start = tokens.span;
        if matches!(tokens.token, Token::Word | Token::Other)
            && let Some((_, numbers)) = tokens.take_pattern(WRAPPED_ENTRIES)
        {
            match numbers[..] {
                [first, end] if first < end => list.push_run((first, end - 1), tokens.previous)?,
                [number] => list.push_run((number, number), tokens.previous)?,
                _ => return Err(Fault::at(tokens.previous, "the range is empty")),
            }
            separator = separate(tokens, &mut punctuation)?;
            continue;
        }
        if !matches!(tokens.token, Token::Number(_)) {
            break;
        }
        let first = number(tokens)?;
        let mut entry = Entry { first, last: first.value, dots: None, separator, span: start };
        separator = separate(tokens, &mut punctuation)?;
        while let dots @ (Token::Range | Token::Ellipsis) = tokens.token {
            let (place, after_comma) = (tokens.span, tokens.previous != entry.span);
            tokens.advance();
            let before_comma = tokens.take(Token::Comma) || tokens.take(Token::Semicolon);
            if !matches!(tokens.token, Token::Number(_)) {
                list.tail = Some((Token::Ellipsis, place));
                break;
            }
            if entry.dots.is_some() {
                let cause = "one range runs into another";
                return Err(Fault::at(place, cause).advise("write each as in 10..19, with commas"));
            }
            entry.last = number(tokens)?.value;
            entry.span = start.to(tokens.previous);
            let is_range = dots == Token::Range && !after_comma && !before_comma;
            entry.dots = Some(if is_range { Dots::Range } else { Dots::Ellipsis });
            separator = separate(tokens, &mut punctuation)?;
        }
        list.push(entry)?;
    }
    if tokens.token == Token::Arrow {
        list.tail = Some((Token::Arrow, tokens.span));
        tokens.advance();
        tokens.take(Token::Comma);
        tokens.take(Token::Ellipsis);
        if let (Token::Number(_), Some(entry)) = (tokens.token, list.entries.last()) {
            let range = range_advice(&entry.last.to_string(), tokens.spelling());
            return Err(Fault::at(tokens.span, "a number follows the arrow")
                .advise(format!("put the arrow last, or {range}")));
        }
    }
    Ok(())
}

fn number(tokens: &mut Tokens) -> Result<Number> {
    let Token::Number(number) = tokens.token else { return Err(unexpected(tokens)) };
    let number = number.map_err(|flaw| flaw.fault(tokens.span, tokens.spelling()))?;
    tokens.advance();
    Ok(number)
}

/// Takes what follows a number. `punctuation` is the kind that the list has used so far: a mix may
/// mean decimal commas, two semigroups, or other cells of a table.
fn separate(tokens: &mut Tokens, punctuation: &mut Option<&'static str>) -> Result<Separator> {
    let (mut place, gap) = (tokens.span, tokens.gap());
    let mut separator = Separator::Other;
    let mut kind = None;
    if tokens.take(Token::Comma) {
        kind = Some("commas");
        if gap.is_empty() && tokens.gap().is_empty() {
            separator = Separator::BareComma;
        }
    } else if tokens.take(Token::Semicolon) {
        (kind, separator) = (Some("semicolons"), Separator::Cell);
    } else if gap.contains('\t') {
        (kind, separator) = (Some("tabs"), Separator::Cell);
        place = Span { start: tokens.previous.end, end: place.start };
    } else if matches!(gap, " " | "\\," | "\\;" | "\\ " | "~") {
        separator = Separator::Space;
    } else if gap.starts_with("  ") && gap.trim_matches(' ').is_empty() {
        separator = Separator::Spaces;
    }
    if let (Some(kind), Token::Number(_)) = (kind, tokens.token) {
        let earlier = *punctuation.get_or_insert(kind);
        if earlier != kind {
            return Err(Fault::at(place, format!("{earlier} and {kind} are mixed"))
                .advise("give one semigroup, as whole numbers with commas between them"));
        }
    }
    if tokens.token == Token::Word && tokens.spelling() == "and" {
        tokens.advance();
        separator = Separator::Other;
    }
    Ok(separator)
}

impl List {
    fn push(&mut self, entry: Entry) -> Result<()> {
        if self.entries.len() == ENTRIES {
            let cause = format!("the list is past the limit of {ENTRIES} entries");
            return Err(Fault::at(entry.span, cause)
                .advise("use ranges or generators")
                .past_limit());
        }
        self.entries.push(entry);
        Ok(())
    }

    /// Adds numbers whose spelling leaves no doubt.
    pub fn push_run(&mut self, (value, last): Run, span: Span) -> Result<()> {
        let first = Number { value, digits: u8::MAX, padded: false, dotted: false };
        let dots = (value < last).then_some(Dots::Exact);
        self.push(Entry { first, last, dots, separator: Separator::Other, span })
    }

    /// The ends of `[a,b]` or `(a,b)`, which may be an interval.
    pub fn as_interval(&self) -> Option<Run> {
        let [a, b] = &self.entries[..] else { return None };
        let is_bracketed = matches!(self.bracket, Some(Bracket::Square | Bracket::Round));
        (is_bracketed && a.dots.or(b.dots).is_none() && self.tail.is_none())
            .then_some((a.last, b.last))
    }

    pub fn runs(&self) -> impl Iterator<Item = (u64, u64)> + Clone + '_ {
        self.entries.iter().map(|entry| (entry.first.value, entry.last))
    }
}
