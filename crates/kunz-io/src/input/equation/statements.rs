//! Cutting an equation into statements, sides and terms, and dropping what only lays it out.

use kunz::internal::INTERSECTION_SIGNS;

use crate::input::Error;
use crate::input::cells::{is_closing, is_opening};

/// The terms between intersection signs.
pub(super) type Side = Vec<String>;

/// The sides between equals signs.
pub(super) type Statement = Vec<Side>;

/// Longer text is no name.
const LONGEST_NAME: usize = 40;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Mark {
    Equals,
    Cap,
    /// A comma, semicolon or full stop, which may belong to a list or end a statement.
    Punctuation,
    /// A word that joins statements.
    Conjunction,
    LineBreak,
    /// Space, which the notation sees too, as it may separate numbers.
    Blank,
    /// Layout and comments, which the notation does not see.
    Layout,
    Open,
    Close,
    Other,
}

/// The first mark of a text that is not empty, and its length.
fn mark(text: &str) -> (Mark, usize) {
    let first = text.chars().next().expect("the text is not empty");
    let letters = |from: usize| {
        text[from..].find(|c: char| !c.is_ascii_alphabetic()).map_or(text.len(), |n| from + n)
    };
    let (mark, length) = match (first, text.as_bytes().get(1)) {
        ('\\', Some(next)) if next.is_ascii_alphabetic() => command(text, letters(1)),
        ('\\', Some(b'\\')) => (Mark::LineBreak, 2 + line_break_options(&text[2..])),
        ('\\', Some(b'{')) => (Mark::Open, 2),
        ('\\', Some(b'}')) => (Mark::Close, 2),
        ('\\', Some(b'(' | b')' | b'[' | b']')) | ('{', Some(b'}')) => (Mark::Layout, 2),
        ('\\', Some(b',' | b';' | b':' | b'!' | b' ')) => (Mark::Blank, 2),
        ('-' | '=', Some(b'>')) => (Mark::Other, 2),
        (':' | '=', Some(b'=')) => (Mark::Equals, 2),
        ('=' | '＝' | '≔', _) => (Mark::Equals, first.len_utf8()),
        ('%' | '#', _) => (Mark::Layout, text.find(['\n', '\r']).unwrap_or(text.len())),
        ('&' | '$', _) => (Mark::Layout, 1),
        ('\n' | '\r', _) => (Mark::LineBreak, 1),
        (',' | ';' | '.', _) => (Mark::Punctuation, 1),
        ('~' | '\u{200b}' | '\u{feff}', _) => (Mark::Blank, first.len_utf8()),
        _ if first.is_whitespace() => (Mark::Blank, first.len_utf8()),
        _ if is_opening(first) || first == '＜' => (Mark::Open, first.len_utf8()),
        _ if is_closing(first) || first == '＞' => (Mark::Close, first.len_utf8()),
        _ if first.is_ascii_alphabetic() => match &text[..letters(0)] {
            word if is_conjunction(word) => (Mark::Conjunction, word.len()),
            word => (Mark::Other, word.len()),
        },
        _ => (Mark::Other, first.len_utf8()),
    };
    (if INTERSECTION_SIGNS.contains(&&text[..length]) { Mark::Cap } else { mark }, length)
}

fn is_conjunction(word: &str) -> bool {
    matches!(word, "where" | "with" | "and")
}

/// What the group that the text starts with holds, if it is short and plain.
fn group(text: &str, open: char, close: char) -> Option<&str> {
    let inside = text.strip_prefix(open)?;
    let end = inside.char_indices().take(100).find(|&(_, c)| c == close)?.0;
    Some(&inside[..end])
}

/// The length of the `[2pt]` after a `\\`.
fn line_break_options(text: &str) -> usize {
    let is_length = |inside: &&str| inside.ends_with(|c: char| c.is_ascii_alphabetic());
    group(text, '[', ']').filter(is_length).map_or(0, |inside| inside.len() + 2)
}

/// The LaTeX command that takes the first `end` bytes, with any arguments that are layout too.
fn command(text: &str, end: usize) -> (Mark, usize) {
    let argument = |from: usize| group(&text[from..], '{', '}');
    let after_argument = |from| argument(from).map_or(from, |inside| from + inside.len() + 2);
    match &text[1..end] {
        "langle" | "lbrace" | "lbrack" => (Mark::Open, end),
        "rangle" | "rbrace" | "rbrack" => (Mark::Close, end),
        "coloneqq" | "coloneq" => (Mark::Equals, end),
        "begin" if matches!(argument(end), Some("array" | "alignat" | "alignat*")) => {
            (Mark::Layout, after_argument(after_argument(end)))
        }
        "begin" | "end" | "label" | "tag" | "hspace" | "phantom" | "hphantom" => {
            (Mark::Layout, after_argument(end))
        }
        "text" | "textrm" | "mbox" if argument(end).is_some_and(is_connective) => {
            (Mark::Conjunction, after_argument(end))
        }
        "quad" | "qquad" => (Mark::Blank, end),
        "nonumber" | "notag" | "par" | "qedhere" | "allowbreak" | "displaystyle" | "left"
        | "right" => (Mark::Layout, end),
        name if matches!(name.trim_end_matches(['l', 'r']), "big" | "Big" | "bigg" | "Bigg") => {
            (Mark::Layout, end)
        }
        _ => (Mark::Other, end),
    }
}

fn is_connective(text: &str) -> bool {
    is_conjunction(text.trim_matches([' ', ',']))
}

/// The marks of a text, each with the text from there on and its own length.
fn marks(mut text: &str) -> impl Iterator<Item = (Mark, &str, usize)> {
    std::iter::from_fn(move || {
        let (mark, length) = mark(Some(text).filter(|text| !text.is_empty())?);
        let from_here = text;
        text = &text[length..];
        Some((mark, from_here, length))
    })
}

/// The marks that are more than space and layout.
fn solid_marks(text: &str) -> impl Iterator<Item = (Mark, &str, usize)> {
    marks(text).filter(|(mark, ..)| !matches!(mark, Mark::Blank | Mark::Layout | Mark::LineBreak))
}

fn starts_with_number(text: &str) -> bool {
    solid_marks(text).next().is_some_and(|(_, text, _)| text.starts_with(char::is_numeric))
}

/// Whether the line has nothing but layout and comments.
pub(super) fn is_layout(line: &str) -> bool {
    solid_marks(line).next().is_none()
}

/// Whether the line starts no equation, but belongs to the text before it.
pub(super) fn goes_on_from(before: &str, line: &str) -> bool {
    let is_rest_of_list = before.trim_end().ends_with(',')
        && starts_with_number(line)
        && marks(line).all(|(mark, ..)| mark != Mark::Equals);
    is_rest_of_list
        || matches!(solid_marks(line).next(), Some((Mark::Equals | Mark::Cap | Mark::Close, ..)))
}

/// Whether no equation can end as the line does. `open` counts brackets from line to line.
pub(super) fn goes_on(line: &str, open: &mut isize) -> bool {
    let count = |(mark, ..): &(Mark, &str, usize)| {
        *open += isize::from(*mark == Mark::Open) - isize::from(*mark == Mark::Close);
    };
    match solid_marks(line).inspect(count).last() {
        Some((Mark::Equals | Mark::Cap | Mark::Open, ..)) => true,
        Some((_, text, _)) => *open > 0 && text.starts_with(','),
        None => false,
    }
}

/// Whether the term is a name such as `S`, `T_{1}` or `\Gamma'`, or dots that stand for names.
pub(super) fn is_name(term: &str) -> bool {
    let is_part = |c: char| c.is_alphanumeric() || "_^'′*{}\\ ".contains(c);
    let is_plain =
        || marks(term).all(|(mark, text, _)| mark != Mark::Open || text.starts_with('{'));
    term.len() <= LONGEST_NAME
        && (matches!(term, "..." | "…" | "⋯")
            || term.starts_with(|c: char| c.is_alphabetic() || c == '\\')
                && term.chars().all(is_part)
                && is_plain())
}

/// The length of an equation's number such as `(3.1)`, or of the remark that `decompose` prints.
fn remark(text: &str) -> Option<usize> {
    let inside = group(text, '(', ')')?;
    let is_number = inside.chars().all(|c| c.is_ascii_digit() || c == '.');
    (is_number || inside.starts_with("size ")).then_some(inside.len() + 2)
}

#[derive(Default)]
struct Cutter {
    statements: Vec<Statement>,
    term: String,
    /// The length of the term without the blanks at its end.
    solid: usize,
    is_closed: bool,
    /// The brackets that are open in the term.
    depth: usize,
    /// The round brackets that are open around terms.
    groups: usize,
    /// The sign that the next term follows; none if it starts a statement.
    sign: Option<Mark>,
    /// Whether a line has ended since that sign, which the next line may repeat.
    may_repeat: bool,
}

impl Cutter {
    fn is_complete(&self) -> bool {
        self.depth == 0 && (self.is_closed || is_name(&self.term[..self.solid]))
    }

    fn is_bare_list(&self) -> bool {
        let term = &self.term[..self.solid];
        self.depth == 0 && term.ends_with(char::is_numeric) && term.contains(',')
    }

    /// Whether a term in brackets, or a sentence, has just ended.
    fn may_take_remark(&self) -> bool {
        let is_between = self.solid == 0 && self.sign.is_none() && !self.statements.is_empty();
        is_between || (self.is_closed && self.depth == 0)
    }

    fn push(&mut self, text: &str, mark: Mark) {
        self.term += text;
        self.depth += usize::from(mark == Mark::Open);
        self.depth = self.depth.saturating_sub(usize::from(mark == Mark::Close));
        (self.solid, self.is_closed) = (self.term.len(), mark == Mark::Close);
    }

    fn end_term(&mut self) {
        if self.solid == 0 {
            return;
        }
        let term = self.term[..self.solid].to_owned();
        match (self.sign.take(), self.statements.last_mut()) {
            (Some(Mark::Cap), Some(sides)) => sides.last_mut().expect("it has a side").push(term),
            (Some(_), Some(sides)) => sides.push(vec![term]),
            _ => self.statements.push(vec![vec![term]]),
        }
        (self.term, self.solid, self.depth, self.is_closed) = Default::default();
    }

    fn take_sign(&mut self, sign: Mark) -> Result<(), Error> {
        self.end_term();
        let is_repeated = std::mem::take(&mut self.may_repeat) && self.sign == Some(sign);
        if !is_repeated && (self.sign.is_some() || self.statements.is_empty()) {
            return Err(Error::new(format!("a semigroup is missing before {}", spelling(sign))));
        }
        self.sign = Some(sign);
        Ok(())
    }

    fn break_line(&mut self) {
        self.term.truncate(self.solid);
        if self.depth == 0 && !self.term.ends_with(',') {
            self.end_term();
            self.may_repeat = true;
        } else if !self.term.ends_with(',') {
            self.term.push(' ');
        }
    }
}

fn spelling(sign: Mark) -> char {
    if sign == Mark::Cap { '∩' } else { '=' }
}

pub(super) fn statements(mut text: &str) -> Result<Vec<Statement>, Error> {
    let mut cutter = Cutter::default();
    while !text.is_empty() {
        let (mark, mut length) = mark(text);
        let (spelt, rest) = text.split_at(length);
        match mark {
            Mark::Layout if spelt == "&" && cutter.is_bare_list() && starts_with_number(rest) => {
                return Err(Error::new("& stands between two lists; write ∩ for an intersection"));
            }
            // Dropping it must not join two numbers into one.
            Mark::Layout if cutter.term.ends_with(char::is_numeric) && starts_with_number(rest) => {
                cutter.term.push(' ');
            }
            Mark::Layout => {}
            Mark::Blank if cutter.solid == 0 => {}
            Mark::Blank => cutter.term += spelt,
            Mark::LineBreak => cutter.break_line(),
            // As in `(T = <3,4>)`, which the notation reads.
            Mark::Equals if cutter.groups > 0 && cutter.solid > 0 && cutter.depth == 0 => {
                cutter.push("=", Mark::Other);
            }
            Mark::Cap if rest.starts_with(['_', '^']) || rest.starts_with(r"\limits") => {
                return Err(Error::new("an intersection over an index must be written out"));
            }
            Mark::Equals | Mark::Cap => cutter.take_sign(mark)?,
            Mark::Conjunction => cutter.end_term(),
            Mark::Punctuation if cutter.solid == 0 && cutter.sign.is_none() => {}
            Mark::Punctuation if cutter.is_complete() && !starts_with_number(rest) => {
                cutter.end_term();
            }
            Mark::Open if cutter.may_take_remark() && remark(text).is_some() => {
                length = remark(text).unwrap_or(length);
            }
            Mark::Open if spelt == "(" && cutter.solid == 0 && !starts_with_number(rest) => {
                cutter.groups += 1;
            }
            Mark::Close if spelt == ")" && cutter.depth == 0 && cutter.groups > 0 => {
                cutter.groups -= 1;
            }
            Mark::Punctuation | Mark::Open | Mark::Close | Mark::Other => cutter.push(spelt, mark),
        }
        text = &text[length..];
    }
    cutter.end_term();
    match cutter.sign {
        Some(sign) => Err(Error::new(format!("a semigroup is missing after {}", spelling(sign)))),
        None if cutter.groups > 0 => Err(Error::new("a ( is not closed")),
        None => Ok(cutter.statements),
    }
}
