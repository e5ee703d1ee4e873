//! The text in pictures: Unicode, with mathematics between dollar signs, as in `$T₁ = ⟨3,5⟩$`.
//!
//! It is made of our own words and of numbers, never of a user's text.

use super::scene::FONT;
use crate::notation::label;
use crate::{Decomposition, NumericalSemigroup};

const SUBSCRIPT_ZERO: u32 = '₀' as u32;

/// The digit that a subscript character stands for.
pub(super) fn subscript_digit(c: char) -> Option<char> {
    char::from_digit((c as u32).checked_sub(SUBSCRIPT_ZERO)?, 10)
}

/// A letter with a subscript, such as T₁₂.
pub(super) fn indexed(letter: char, index: usize) -> String {
    let lowered = |digit: u8| char::from_u32(SUBSCRIPT_ZERO + u32::from(digit - b'0'));
    std::iter::once(letter).chain(index.to_string().bytes().filter_map(lowered)).collect()
}

/// A stretch of text that is set in one way.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Style {
    Words,
    Symbols,
    Variable,
    Subscript,
}

/// The text in stretches, without its dollar signs, and with plain digits in subscripts.
pub(super) fn stretches(text: &str) -> Vec<(Style, String)> {
    let mut stretches: Vec<(Style, String)> = Vec::new();
    for (position, part) in text.split('$').enumerate() {
        for c in part.chars() {
            let (style, c) = match subscript_digit(c) {
                _ if position % 2 == 0 => (Style::Words, c),
                Some(digit) => (Style::Subscript, digit),
                None if c.is_alphabetic() => (Style::Variable, c),
                None => (Style::Symbols, c),
            };
            match stretches.last_mut() {
                Some((last, stretch)) if *last == style => stretch.push(c),
                _ => stretches.push((style, c.into())),
            }
        }
    }
    stretches
}

pub(super) fn plain(text: &str) -> String {
    text.replace('$', "")
}

/// The width at a font size. The reader's font is not known, so this goes by the widest of the
/// usual serif fonts, DejaVu Serif.
pub(super) fn width(text: &str, size: f64) -> f64 {
    let em = |c: char| match c {
        '$' => 0.0,
        ',' | '.' | ':' | ';' | ' ' | '-' | 'i' | 'j' | 'l' => 0.34,
        '⟨' | '⟩' | '(' | ')' | 'f' | 't' => 0.41,
        '₀'..='₉' | 'r' | 's' => 0.5,
        'a' | 'c' | 'e' | 'o' | 'v' | 'x' | 'y' | 'z' => 0.6,
        'm' | '…' | '⋯' => 1.0,
        'w' | 'A'..='Z' | '=' | '−' | '∩' | '∪' | '≤' => 0.86,
        _ => 0.64,
    };
    size * text.chars().map(em).sum::<f64>()
}

/// The sentence in lines of at most `room` points, broken at spaces outside mathematics.
pub(super) fn wrapped(sentence: &str, room: f64) -> Vec<String> {
    let mut in_mathematics = false;
    let words = sentence.split(|c| {
        in_mathematics ^= c == '$';
        c == ' ' && !in_mathematics
    });
    fill_lines(words, " ", room)
}

/// The pieces in order, with `glue` between those of a line, in lines of at most `room` points.
pub(super) fn fill_lines(
    pieces: impl Iterator<Item = impl AsRef<str>>,
    glue: &str,
    room: f64,
) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for piece in pieces {
        let longer = lines.last().map(|line| format!("{line}{glue}{}", piece.as_ref()));
        match (lines.last_mut(), longer) {
            (Some(line), Some(longer)) if width(&longer, FONT) <= room => *line = longer,
            _ => lines.push(piece.as_ref().into()),
        }
    }
    lines
}

/// `$name = ⟨…⟩$`, with as many generators as fit in about `room` characters.
pub(super) fn equation(name: &str, s: &NumericalSemigroup, room: usize) -> String {
    let pieces: Vec<(String, usize)> = label::PICTURE.split(s.generators()).take(room).collect();
    let fitting = |room: usize| {
        let mut used = 0;
        let fits = |(piece, _): &&(String, usize)| {
            used += piece.chars().count() + 1;
            used <= room
        };
        pieces.iter().take_while(fits).count().max(1)
    };
    let count = match fitting(room) {
        all if all == pieces.len() => all,
        _ => fitting(room.saturating_sub(" and 99 more".len())),
    };
    let shown: Vec<&str> = pieces[..count].iter().map(|(piece, _)| piece.as_str()).collect();
    match s.embedding_dimension() - pieces[..count].iter().map(|piece| piece.1).sum::<usize>() {
        0 => format!("${name} = ⟨{}⟩$", shown.join(",")),
        more => format!("${name} = ⟨{}$ and {more} more$⟩$", shown.join(",")),
    }
}

/// What the decomposition is, which says minimum only if that is proved.
pub(super) fn claim(decomposition: &Decomposition) -> String {
    let adjective = label::irreducible(decomposition.semigroup(), decomposition.kind());
    if decomposition.is_optimal() {
        format!("a minimum decomposition into {adjective} semigroups")
    } else {
        format!(
            "a decomposition into {adjective} semigroups, not proved minimum (at least {} are needed)",
            decomposition.lower_bound()
        )
    }
}
