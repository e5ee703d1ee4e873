//! The lines of a file, decoded, with any line ends. A long line comes in pieces.

use std::collections::VecDeque;
use std::io::{self, BufRead, BufReader, Read};

use super::encoding::Decoder;
use super::{Error, Row};

/// The most bytes in one row. Ten million generators of eight digits fit.
pub(super) const ROW_BYTES: usize = if cfg!(test) { 1 << 18 } else { 100 << 20 };

const PIECE_BYTES: usize = 1 << 16;

pub(super) fn too_long() -> Error {
    Error::new(format!("the row is past the limit of {} MiB", ROW_BYTES >> 20))
}

/// A line or part of one, without its line end.
#[derive(Clone, Debug)]
pub(super) struct Piece {
    pub line: u64,
    pub text: String,
    pub ends_line: bool,
}

pub(super) struct Source {
    reader: BufReader<Box<dyn Read + Send>>,
    decoder: Decoder,
    /// Pieces that were looked at and put back.
    pending: VecDeque<Piece>,
    line: u64,
    after_carriage_return: bool,
    /// A line whose remaining pieces are dropped.
    skipped_line: u64,
    ended: bool,
    failure: Option<io::Error>,
}

impl Source {
    pub fn new(reader: Box<dyn Read + Send>) -> Self {
        Self {
            reader: BufReader::with_capacity(PIECE_BYTES, reader),
            decoder: Decoder::default(),
            pending: VecDeque::new(),
            line: 1,
            after_carriage_return: false,
            skipped_line: 0,
            ended: false,
            failure: None,
        }
    }

    pub fn piece(&mut self) -> Option<Piece> {
        loop {
            let piece = self.pending.pop_front().or_else(|| self.read_piece())?;
            if piece.line != self.skipped_line {
                return Some(piece);
            }
        }
    }

    pub fn unread(&mut self, piece: Piece) {
        self.pending.push_front(piece);
    }

    /// Whether another line can be had without waiting.
    pub fn has_arrived(&self) -> bool {
        let buffer = self.reader.buffer();
        let buffer = if self.after_carriage_return { buffer.get(1..) } else { Some(buffer) };
        !self.pending.is_empty() || buffer.is_some_and(|bytes| !bytes.is_empty())
    }

    /// Extends a piece to the end of its line.
    pub fn complete(&mut self, piece: &mut Piece) -> Result<(), Error> {
        while !piece.ends_line {
            let Some(more) = self.piece() else {
                return self.failure.take().map_or(Ok(()), |error| Err(unreadable(&error)));
            };
            piece.text += &more.text;
            piece.ends_line = more.ends_line;
            if piece.text.len() > ROW_BYTES {
                self.skipped_line = piece.line;
                return Err(too_long());
            }
        }
        Ok(())
    }

    /// The error that ended the reading, as a last row.
    pub fn take_failure(&mut self) -> Option<Row> {
        self.failure.take().map(|error| Row::bad(self.line, unreadable(&error)))
    }

    fn read_piece(&mut self) -> Option<Piece> {
        let (bytes, ends_line) = self.read_bytes()?;
        let mut text = self.decoder.decode(bytes, self.reader.buffer());
        if !text.is_ascii() {
            // Files that were joined have a byte-order mark in the middle too.
            text.drain(..text.len() - text.trim_start_matches('\u{feff}').len());
            // Between quotation marks, Unicode's line ends may be part of a name.
            let is_line_end = |c| matches!(c, '\u{85}' | '\u{2028}' | '\u{2029}');
            if !text.contains('"')
                && let Some((lines, last)) = text.rsplit_once(is_line_end)
            {
                for line in lines.split(is_line_end) {
                    self.push(line.to_owned(), true);
                }
                text = last.to_owned();
            }
        }
        self.push(text, ends_line);
        self.pending.pop_front()
    }

    fn push(&mut self, text: String, ends_line: bool) {
        self.pending.push_back(Piece { line: self.line, text, ends_line });
        self.line += u64::from(ends_line);
    }

    /// The bytes of the next piece, and whether they end a line.
    fn read_bytes(&mut self) -> Option<(Vec<u8>, bool)> {
        let mut bytes = Vec::new();
        while !self.ended {
            let buffer = match self.reader.fill_buf() {
                Ok(buffer) => buffer,
                Err(error) if error.kind() == io::ErrorKind::Interrupted => continue,
                Err(error) => {
                    // Half a line could be read as another semigroup.
                    (self.ended, self.failure) = (true, Some(error));
                    return None;
                }
            };
            self.ended = buffer.is_empty();
            if std::mem::take(&mut self.after_carriage_return) && buffer.starts_with(b"\n") {
                self.reader.consume(1);
                continue;
            }
            // No encoding has a byte below the digits inside a character, so it is safe to cut there.
            let end = match bytes.len() / PIECE_BYTES {
                0 => buffer.iter().position(|byte| matches!(byte, b'\n' | b'\r')),
                1 => buffer.iter().position(|&byte| byte < b'0'),
                _ => Some(buffer.iter().take(3).take_while(|&byte| byte >> 6 == 2).count()),
            };
            let length = end.unwrap_or(buffer.len());
            let ends_line = matches!(buffer.get(length), Some(b'\n' | b'\r'));
            self.after_carriage_return = buffer.get(length) == Some(&b'\r');
            bytes.extend_from_slice(&buffer[..length]);
            self.reader.consume(length + usize::from(ends_line));
            if end.is_some() {
                return Some((bytes, ends_line));
            }
        }
        // Old Windows programs end a file with Ctrl-Z.
        bytes.pop_if(|byte| *byte == 0x1a);
        (!bytes.is_empty()).then_some((bytes, true))
    }
}

fn unreadable(error: &io::Error) -> Error {
    Error::new(format!("the rest of the file cannot be read: {error}"))
}
