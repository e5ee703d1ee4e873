//! The characters of JSON or GAP text, across lines, and the extent of its values.
//!
//! A JSON library cannot do this job: the text may be GAP's, may be larger than memory, and has to
//! be read on after a broken record.

use super::Error;
use super::source::{Piece, ROW_BYTES, Source, too_long};

/// How much of a line is in view at least.
const LOOKAHEAD: usize = 32;

pub(super) struct Scanner {
    /// The current piece, with a line feed if it ends a line that GAP did not continue.
    piece: Piece,
    at: usize,
    /// Whether the text ends at a line that is not indented, as a broken line of JSON Lines does.
    pub ends_with_line: bool,
}

impl Scanner {
    pub fn new(piece: Piece, at: usize) -> Self {
        Self { piece: with_line_end(piece), at, ends_with_line: false }
    }

    pub fn line(&self) -> u64 {
        self.piece.line
    }

    /// What is in view of the current line.
    pub fn rest(&self) -> &str {
        &self.piece.text[self.at..]
    }

    pub fn advance(&mut self, bytes: usize) {
        self.at += bytes;
    }

    /// Puts the rest of the line back, for another reader.
    pub fn release(&mut self, source: &mut Source) {
        let text = self.rest().trim_end_matches('\n');
        if !text.is_empty() || !self.piece.ends_line {
            source.unread(Piece { text: text.to_owned(), ..self.piece });
        }
    }

    pub fn peek(&mut self, source: &mut Source) -> Option<char> {
        while self.rest().is_empty() || (self.rest().len() < LOOKAHEAD && !self.piece.ends_line) {
            let Some(mut next) = source.piece() else { break };
            let continues = |c: char| c.is_whitespace() || "]}),\"".contains(c);
            let is_new_line = self.piece.text.ends_with('\n');
            if self.ends_with_line && is_new_line && next.text.starts_with(|c| !continues(c)) {
                source.unread(next);
                break;
            }
            next.text.insert_str(0, self.rest());
            (self.piece, self.at) = (with_line_end(next), 0);
        }
        self.rest().chars().next()
    }

    /// Skips white space and comments, and gives the character after them.
    pub fn skip_blanks(&mut self, source: &mut Source) -> Option<char> {
        loop {
            match self.peek(source)? {
                c if c.is_whitespace() => self.advance(c.len_utf8()),
                _ if self.skip_comment(source) => {}
                c => return Some(c),
            }
        }
    }

    fn skip_comment(&mut self, source: &mut Source) -> bool {
        let end = match self.rest().as_bytes() {
            [b'#', ..] | [b'/', b'/', ..] => "\n",
            [b'/', b'*', ..] => "*/",
            _ => return false,
        };
        while let Some(c) = self.peek(source) {
            if self.rest().starts_with(end) {
                self.advance(end.trim().len());
                break;
            }
            self.advance(c.len_utf8());
        }
        true
    }

    /// Takes a value, within `depth` brackets that are already taken. It ends with its last
    /// bracket, or outside brackets at a comma, a line end or one of `stops`. Its text is appended
    /// to `text` if that is given.
    pub fn value(
        &mut self,
        source: &mut Source,
        mut depth: usize,
        stops: &[char],
        mut text: Option<&mut String>,
    ) -> Result<(), Error> {
        let (mut quote, mut previous, mut is_too_long) = (None, ' ', false);
        loop {
            let Some(mut c) = self.peek(source) else {
                return if depth == 0 && quote.is_none() { Ok(()) } else { Err(unfinished()) };
            };
            let mut is_last = false;
            match (quote, c) {
                (Some(_), '\n') => return Err(Error::new("a quotation mark is not closed")),
                (Some(_), _) if previous == '\\' => {}
                (Some(mark), _) => quote = quote.filter(|_| c != mark),
                (None, '"' | '\'') => quote = Some(c),
                (None, '#' | '/') if self.skip_comment(source) => continue,
                (None, '<') if self.rest().starts_with("<=") => {}
                (None, '[' | '{' | '(' | '<' | '⟨') => depth += 1,
                (None, '>') if previous == '-' => {}
                (None, ']' | '}' | ')' | '>' | '⟩') if depth > 0 => {
                    depth -= 1;
                    is_last = depth == 0 && !goes_on(&self.rest()[c.len_utf8()..]);
                }
                (None, ']' | '}' | ')' | ',' | '\n') if depth == 0 => break,
                (None, _) if depth == 0 && stops.contains(&c) => break,
                _ => {}
            }
            self.advance(c.len_utf8());
            if let Some(text) = &mut text {
                is_too_long |= text.len() >= ROW_BYTES;
                // Even spacing keeps a wrapped list from looking like thousands.
                let is_spacing = quote.is_none() && c.is_whitespace() && text.ends_with([',', ' ']);
                if !is_too_long && !is_spacing {
                    text.push(if quote.is_none() && c.is_whitespace() { ' ' } else { c });
                }
            }
            if is_last {
                break;
            }
            if previous == '\\' {
                c = ' ';
            }
            previous = c;
        }
        if is_too_long { Err(too_long()) } else { Ok(()) }
    }
}

/// Whether a subscript or a sign such as ∩ follows a closing bracket.
fn goes_on(rest: &str) -> bool {
    let is_sign = |c| matches!(c, '_' | '₀'..='₉' | '∩' | '⋂' | '∪' | '⋃' | 'U' | '\\');
    rest.trim_start_matches(' ').starts_with(is_sign)
}

pub(super) fn unfinished() -> Error {
    Error::new("a bracket is not closed: the text ends too soon")
}

fn with_line_end(mut piece: Piece) -> Piece {
    if piece.ends_line && piece.text.ends_with('\\') {
        piece.text.pop();
    } else if piece.ends_line {
        piece.text.push('\n');
    }
    piece
}

/// The contents of a JSON or GAP string, if the text is one.
pub(super) fn string(text: &str) -> Option<String> {
    let inside =
        ['"', '\''].into_iter().find_map(|mark| text.strip_prefix(mark)?.strip_suffix(mark))?;
    if !inside.contains('\\') {
        return Some(inside.to_owned());
    }
    serde_json::from_str(text).ok().or_else(|| Some(gap_string(inside.as_bytes())))
}

fn gap_string(mut rest: &[u8]) -> String {
    let mut bytes = Vec::new();
    loop {
        let (byte, length) = match *rest {
            [] => return String::from_utf8_lossy(&bytes).into_owned(),
            [b'\\', a @ b'0'..=b'3', b @ b'0'..=b'7', c @ b'0'..=b'7', ..] => {
                ((a & 7) << 6 | (b & 7) << 3 | c & 7, 4)
            }
            [b'\\', b'n', ..] => (b'\n', 2),
            [b'\\', b'r', ..] => (b'\r', 2),
            [b'\\', b't', ..] => (b'\t', 2),
            [b'\\', byte, ..] => (byte, 2),
            [byte, ..] => (byte, 1),
        };
        bytes.push(byte);
        rest = &rest[length..];
    }
}
