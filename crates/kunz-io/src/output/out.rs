//! The buffer that results are written into.

use std::fmt;
use std::io::Write;

use anstyle::Style;

/// Past this size, a buffer in the middle of a record offers its bytes to its drain.
const SPILL_BYTES: usize = 64 << 10;

/// The three digits of each number below 1000, the first in the lowest byte.
static DIGITS: [u32; 1000] = {
    let mut table = [0; 1000];
    let mut n = 0;
    while n < 1000 {
        table[n as usize] = 0x30_30_30 + n / 100 + ((n / 10 % 10) << 8) + ((n % 10) << 16);
        n += 1;
    }
    table
};

/// Is offered the bytes written so far, and may take them.
pub type Drain<'a> = &'a (dyn Fn(&mut Vec<u8>) + Sync);

/// What text for a reader has to fit.
#[derive(Clone, Copy)]
pub struct Terminal {
    pub colour: bool,
    pub width: usize,
}

pub struct Out<'a> {
    bytes: &'a mut Vec<u8>,
    drain: Drain<'a>,
    /// How many threads may build what is written.
    pub threads: usize,
    /// Without one, text is plain and its lines have any length.
    pub terminal: Option<Terminal>,
}

impl<'a> Out<'a> {
    pub fn new(bytes: &'a mut Vec<u8>, drain: Drain<'a>) -> Self {
        Self { bytes, drain, threads: 1, terminal: None }
    }

    /// Keeps everything in `bytes`.
    pub fn keeping(bytes: &'a mut Vec<u8>) -> Self {
        Self::new(bytes, &|_| ())
    }

    /// What `write` writes.
    pub fn string(write: impl FnOnce(&mut Out)) -> String {
        let mut bytes = Vec::new();
        write(&mut Out::keeping(&mut bytes));
        String::from_utf8(bytes).expect("results are text")
    }

    /// Lets what has been written go on its way.
    pub fn release(&mut self) {
        (self.drain)(self.bytes);
    }

    /// Forgets what has not been released.
    pub fn discard(&mut self) {
        self.bytes.clear();
    }

    /// Keeps the buffer small in the middle of a long record.
    #[inline]
    pub fn spill(&mut self) {
        if self.bytes.len() > SPILL_BYTES {
            self.release();
        }
    }

    #[inline]
    pub fn text(&mut self, text: &str) -> &mut Self {
        self.raw(text.as_bytes())
    }

    #[inline]
    pub fn raw(&mut self, bytes: &[u8]) -> &mut Self {
        self.bytes.extend_from_slice(bytes);
        self
    }

    pub fn character(&mut self, character: char) -> &mut Self {
        self.text(character.encode_utf8(&mut [0; 4]))
    }

    #[inline]
    pub fn natural(&mut self, n: u64) -> &mut Self {
        if n < 1000 { self.leading(n as usize) } else { self.large(n) }
    }

    /// Kept apart, so that the usual case is small enough to be inlined.
    #[inline(never)]
    fn large(&mut self, n: u64) -> &mut Self {
        match n as usize {
            _ if n >= 1_000_000_000 => self.text(itoa::Buffer::new().format(n)),
            n @ ..1_000_000 => self.leading(n / 1000).three_digits(n % 1000),
            n => self.leading(n / 1_000_000).three_digits(n / 1000 % 1000).three_digits(n % 1000),
        }
    }

    /// Writes a number below 1000.
    #[inline]
    fn leading(&mut self, n: usize) -> &mut Self {
        // A copy of fixed size is one instruction; one of the true size is a call.
        let zeros = usize::from(n < 10) + usize::from(n < 100);
        let end = self.bytes.len() + 3 - zeros;
        self.bytes.extend_from_slice(&(DIGITS[n] >> (8 * zeros)).to_le_bytes());
        self.bytes.truncate(end);
        self
    }

    #[inline]
    fn three_digits(&mut self, n: usize) -> &mut Self {
        self.raw(&DIGITS[n].to_le_bytes()[..3])
    }

    #[inline]
    pub fn integer(&mut self, n: i64) -> &mut Self {
        if n < 0 {
            self.text("-");
        }
        self.natural(n.unsigned_abs())
    }

    /// Writes each item, with `separator` between them.
    #[inline]
    pub fn joined<T>(
        &mut self,
        items: impl IntoIterator<Item = T>,
        separator: &str,
        mut write: impl FnMut(&mut Self, T),
    ) -> &mut Self {
        for (index, item) in items.into_iter().enumerate() {
            if index > 0 {
                self.text(separator).spill();
            }
            write(self, item);
        }
        self
    }

    /// Writes `5,7,9`.
    pub fn naturals(&mut self, numbers: &[u64]) -> &mut Self {
        self.joined(numbers, ",", |out, &n| _ = out.natural(n))
    }

    pub fn styled(&mut self, style: Style, text: &str) -> &mut Self {
        if self.terminal.is_some_and(|terminal| terminal.colour) {
            write!(self, "{style}{text}{style:#}")
        } else {
            self.text(text)
        }
    }

    /// For `write!`.
    pub fn write_fmt(&mut self, arguments: fmt::Arguments) -> &mut Self {
        self.bytes.write_fmt(arguments).expect("writing to memory succeeds");
        self
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_are_written_as_the_standard_library_writes_them() {
        let near_powers = (3..19).flat_map(|k| [-1, 0, 1, 23].map(|step| 10i64.pow(k) + step));
        for n in (-1100..1100).chain(near_powers).chain([123_456_789, i64::MIN, i64::MAX]) {
            let mut bytes = b"x".to_vec();
            Out::keeping(&mut bytes).integer(n);
            assert_eq!(bytes, format!("x{n}").as_bytes());
        }
    }
}
