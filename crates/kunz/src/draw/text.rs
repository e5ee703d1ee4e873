//! The text in pictures: Unicode, with mathematics between dollar signs, as in `$T₁ = ⟨3,5⟩$`.
//!
//! It is made of our own words and of numbers, never of a user's text.

use super::scene::{FONT, SMALLEST_FONT};
use crate::NumericalSemigroup;
use crate::notation::label;

/// How much wider than [`width`] the widest usual serif font, DejaVu Serif, sets a text.
pub(super) const WIDEST_FONT: f64 = 1.14;

const SUBSCRIPT_ZERO: u32 = '₀' as u32;

/// The digit that a subscript character stands for.
fn subscript_digit(c: char) -> Option<char> {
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

/// The width at a font size. The reader's font is not known, so this goes by Computer Modern at 7
/// points, which is wider than the other fonts of papers.
pub(super) fn width(text: &str, size: f64) -> f64 {
    let em = |c: char| match c {
        '$' => 0.0,
        ',' | '.' | ':' | ';' | 'i' | 'j' | 'l' => 0.3,
        ' ' | '-' | 'f' => 0.34,
        '⟨' | '⟩' | '(' | ')' | 'r' | 's' | 't' => 0.42,
        'a' | 'c' | 'e' | 'o' | 'z' => 0.51,
        '₀'..='₉' => 0.6 * SMALLEST_FONT / size,
        'w' | 'A'..='Z' | '∩' | '∈' | '∉' => 0.72,
        'm' | '=' | '+' | '−' | '⊇' => 0.84,
        '…' | '⋯' => 1.35,
        _ => 0.56,
    };
    size * text.chars().map(em).sum::<f64>()
}

pub(super) fn widest<'a>(texts: impl IntoIterator<Item = &'a String>, size: f64) -> f64 {
    texts.into_iter().map(|text| width(text, size)).fold(0.0, f64::max)
}

/// The text in lines of at most `room` points. It breaks at spaces between words, and after
/// commas in mathematics, but starts no line with dots.
pub(super) fn wrapped(text: &str, size: f64, room: f64) -> Vec<String> {
    let mut pieces = vec![String::new()];
    let mut in_mathematics = false;
    for (index, c) in text.char_indices() {
        in_mathematics ^= c == '$';
        let piece = pieces.last_mut().expect("there is a first piece");
        piece.push(c);
        if c == ' ' && !in_mathematics && !text[index + 1..].starts_with("$…") {
            pieces.push(String::new());
        } else if c == ',' && in_mathematics && !text[index + 1..].starts_with(['…', '$']) {
            piece.push('$');
            pieces.push("$".into());
        }
    }
    let mut lines: Vec<String> = Vec::new();
    for piece in pieces {
        match lines.last_mut() {
            Some(line) if width(line, size) + width(piece.trim_end(), size) <= room => {
                *line += &piece;
            }
            _ => lines.push(piece),
        }
    }
    let lines = lines.iter().map(|line| line.replace("$$", "").trim_end().to_owned());
    lines.filter(|line| !line.is_empty()).collect()
}

/// The lines that `fill` makes in the least room that needs no more of them than `room` does, so
/// that the last is not left nearly empty.
pub(super) fn balanced<Line>(room: f64, fill: impl Fn(f64) -> Vec<Line>) -> Vec<Line> {
    let count = fill(room).len();
    let narrower = (0..40).map(|step| fill(room * (1.0 - f64::from(step) / 80.0)));
    narrower.take_while(|lines| lines.len() == count).last().unwrap_or_default()
}

/// A list of numbers in a few lines.
pub(super) struct List {
    pub(super) lines: Vec<String>,
    /// Whether it has every number, within its room.
    pub(super) is_whole: bool,
}

impl List {
    pub(super) fn if_whole(self) -> Option<Vec<String>> {
        self.is_whole.then_some(self.lines)
    }
}

/// The lines that a list may fill.
#[derive(Clone, Copy)]
pub(super) struct Room {
    pub(super) size: f64,
    pub(super) width: f64,
    pub(super) lines: usize,
}

impl Room {
    /// `before`, and then as many of the numbers as fit between the brackets.
    pub(super) fn list(self, before: &str, [open, close]: [&str; 2], numbers: &[u64]) -> List {
        let style = match open {
            "" => {
                label::Style { separator: ", ", range: ", …, ", most_plain: 8, ..label::PICTURE }
            }
            _ => label::PICTURE,
        };
        let too_many = 2 + (self.lines as f64 * self.width / width("1,", self.size)) as usize;
        let pieces = style.split(numbers).take(too_many + 1).count();
        let mut most = pieces.clamp(2, too_many);
        loop {
            let cut = label::Style { most_pieces: most, head: most - 1, ..style };
            let label = marked(&cut.numbers(open, &numbers.into(), close));
            let lines = wrapped(&format!("{before}{label}"), self.size, self.width);
            let fits = lines.len() <= self.lines;
            if fits || most == 2 {
                return List { lines, is_whole: fits && pieces <= most };
            }
            most = (most * 15 / 16).max(2);
        }
    }

    /// `before`, and then the generators.
    pub(super) fn generators(self, before: &str, s: &NumericalSemigroup) -> List {
        self.list(before, ["⟨", "⟩"], s.generators())
    }

    /// `before`, and then the numbers with no brackets.
    pub(super) fn numbers(self, before: &str, numbers: &[u64]) -> List {
        self.list(before, ["", ""], numbers)
    }
}

/// The numbers for use in a sentence, in about `width` points.
pub(super) fn numbers(numbers: &[u64], width: f64) -> String {
    Room { size: FONT, width, lines: 1 }.numbers("", numbers).lines.join(" ")
}

/// `$S = ⟨…⟩$` for use in a sentence.
pub(super) fn equation(s: &NumericalSemigroup) -> String {
    let label = Room { size: FONT, width: 500.0, lines: 1 }.generators("$S = $", s);
    label.lines.join(" ")
}

/// A label with dollar signs round all but its words.
fn marked(label: &str) -> String {
    let is_word = |c: char| c.is_lowercase() || c == ' ';
    let (mut text, mut in_mathematics) = (String::new(), false);
    for c in label.chars() {
        if is_word(c) == in_mathematics {
            in_mathematics = !in_mathematics;
            text.push('$');
        }
        text.push(c);
    }
    if in_mathematics { text + "$" } else { text }
}

/// `1 element`, `2 elements`.
pub(super) fn counted(count: u64, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// `T₁ ∩ T₂ ∩ T₃`, with dots if there are more than `most`.
pub(super) fn intersection(size: usize, most: usize) -> String {
    if size <= most {
        (1..=size).map(|index| indexed('T', index)).collect::<Vec<_>>().join(" ∩ ")
    } else {
        format!("T₁ ∩ ⋯ ∩ {}", indexed('T', size))
    }
}
