//! Lists of numbers for a reader. Every rule for ranges and for leaving numbers out is here.
//!
//! Dots stand only for consecutive numbers, and any other shortening says how much is left out. So
//! a label reads back as the list that it shows, or not at all.

use std::borrow::Cow;
use std::iter;

use crate::semigroup::Run;
use crate::{Kind, NumericalSemigroup};

/// A list longer than this is not searched for ranges before it is cut.
const MOST_SCANNED: u64 = 20_000_000;

/// A range by its ends, or a single number twice.
type Piece = (i64, i64);

/// How a list is written.
#[derive(Clone, Copy)]
pub struct Style<'a> {
    /// Stands between pieces.
    pub separator: &'a str,
    /// Stands between the ends of a range.
    pub range: &'a str,
    /// Whether a range shows its second number too, as `5,6,…,9` must to give its step.
    pub shows_step: bool,
    /// A list of at most this many numbers has no ranges.
    pub most_plain: u64,
    /// The fewest consecutive numbers that make a range.
    pub shortest_range: i64,
    /// A list of more pieces is cut down to its head and its end.
    pub most_pieces: usize,
    /// How many pieces are in the head.
    pub head: usize,
    /// Stand before and after the count of what is left out, between the head and the end.
    pub cut: [&'a str; 2],
}

/// Every number.
pub const WHOLE: Style = Style {
    separator: ",",
    range: "..",
    shows_step: false,
    most_plain: u64::MAX,
    shortest_range: 3,
    most_pieces: usize::MAX,
    head: usize::MAX,
    cut: ["(", " more)"],
};
/// The command's text.
pub const TEXT: Style = Style { most_plain: 40, most_pieces: 40, head: 10, ..WHOLE };
/// The lengths that were found.
pub const LENGTHS: Style = Style { most_plain: 0, shortest_range: 41, ..WHOLE };
/// The lengths that a search left open.
pub const UNDECIDED: Style = Style { shortest_range: 6, ..LENGTHS };
/// What Python's prompt shows unasked.
pub const PROMPT: Style = Style { head: 20, ..TEXT };
/// What a notebook shows unasked.
pub const NOTEBOOK: Style = Style {
    range: r",\ldots,",
    shows_step: true,
    shortest_range: 5,
    cut: [r"\text{(", " more)}"],
    ..PROMPT
};
/// Pictures, which cut a list by the room that they have.
pub(crate) const PICTURE: Style =
    Style { range: ",…,", shows_step: true, shortest_range: 5, ..LENGTHS };

impl Style<'_> {
    /// `<5,7,9>`.
    pub fn semigroup(&self, s: &NumericalSemigroup) -> String {
        self.numbers("<", &s.generators().into(), ">")
    }

    /// `{5,7,9}`.
    pub fn set(&self, numbers: &[u64]) -> String {
        self.numbers("{", &numbers.into(), "}")
    }

    /// The numbers between `open` and `close`.
    pub fn numbers(&self, open: &str, numbers: &Numbers, close: &str) -> String {
        let count = numbers.count();
        let is_scanned = count <= MOST_SCANNED || self.most_pieces == usize::MAX;
        let scanned = numbers.iter().take(if is_scanned { usize::MAX } else { self.head });
        let mut rest = self.pieces(scanned, count);
        let pieces: Vec<_> = rest.by_ref().take(self.most_pieces).collect();
        let is_cut = !is_scanned || rest.next().is_some();
        let Some(last) = numbers.last().filter(|_| is_cut) else {
            return [open, &self.join(&pieces), close].concat();
        };
        let head = &pieces[..self.head.min(pieces.len())];
        let shown: u64 = head.iter().map(|(first, last)| first.abs_diff(*last) + 1).sum();
        format!("{open}{}{}{last}{close}", self.join(head), self.omission(count - shown - 1))
    }

    /// What stands between the head and the end.
    fn omission(&self, count: u64) -> String {
        let Self { separator, cut: [before, after], .. } = self;
        format!("{separator}{before}{count}{after}{separator}")
    }

    /// Pieces that are given by their ends.
    pub(crate) fn runs(&self, runs: &[Run]) -> String {
        self.join(
            &runs.iter().map(|&(first, last)| (first as i64, last as i64)).collect::<Vec<_>>(),
        )
    }

    /// A list of anything. `item` is asked only for those that are shown.
    pub fn items<E>(
        &self,
        count: usize,
        item: impl Fn(usize) -> Result<String, E>,
    ) -> Result<String, E> {
        let shown = if count > self.most_pieces { self.head } else { count };
        let head = (0..shown).map(&item).collect::<Result<Vec<_>, E>>()?.join(self.separator);
        if shown == count {
            return Ok(head);
        }
        Ok(head + &self.omission((count - shown - 1) as u64) + &item(count - 1)?)
    }

    /// The pieces of a list, each with how many numbers it stands for.
    pub(crate) fn split(self, numbers: &[u64]) -> impl Iterator<Item = (String, usize)> {
        let pieces = self.pieces(numbers.iter().map(|&n| n as i64), numbers.len() as u64);
        pieces.map(move |piece| (self.join(&[piece]), (piece.1 - piece.0 + 1) as usize))
    }

    fn pieces(self, numbers: impl Iterator<Item = i64>, count: u64) -> impl Iterator<Item = Piece> {
        let mut numbers = numbers.peekable();
        let runs = iter::from_fn(move || {
            let first = numbers.next()?;
            let mut last = first;
            while count > self.most_plain && numbers.next_if_eq(&(last + 1)).is_some() {
                last += 1;
            }
            Some((first, last))
        });
        runs.flat_map(move |(first, last)| {
            let extra = if last - first + 1 >= self.shortest_range { last - first } else { 0 };
            (first..=last - extra).map(move |n| (n, n + extra))
        })
    }

    fn join(&self, pieces: &[Piece]) -> String {
        let separators = iter::once("").chain(iter::repeat(self.separator));
        let (mut text, mut digits) = (String::new(), itoa::Buffer::new());
        for (before, &(first, last)) in separators.zip(pieces) {
            text.extend([before, digits.format(first)]);
            if first != last {
                if self.shows_step {
                    text.extend([self.separator, digits.format(first + 1)]);
                }
                text.extend([self.range, digits.format(last)]);
            }
        }
        text
    }
}

/// The first items of a list in a sentence, as in `5, 7 and 3 more`.
pub(crate) fn first<T: ToString>(items: &[T], most: usize, separator: &str) -> String {
    let shown: Vec<String> = items.iter().take(most).map(T::to_string).collect();
    match items.len() - shown.len() {
        0 => shown.join(separator),
        more => format!("{} and {more} more", shown.join(separator)),
    }
}

/// Python's arguments for these generators, with ranges where the command's text has them.
pub fn python_arguments(generators: &[u64]) -> String {
    let style = Style { shortest_range: 5, ..TEXT };
    let numbers = generators.iter().map(|&n| n as i64);
    let pieces: Vec<_> = style.pieces(numbers, generators.len() as u64).collect();
    let star = if pieces.len() > 1 { "*" } else { "" };
    let argument = |&(first, last): &Piece| match first == last {
        true => first.to_string(),
        false => format!("{star}range({first}, {})", last + 1),
    };
    pieces.iter().map(argument).collect::<Vec<_>>().join(", ")
}

/// `irreducible`, or `5-irreducible` at multiplicity 5.
pub fn irreducible(s: &NumericalSemigroup, kind: Kind) -> String {
    match kind {
        Kind::MIrreducible => format!("{}-irreducible", s.multiplicity()),
        Kind::Classical => "irreducible".to_owned(),
    }
}

/// A list of numbers. Gaps and elements can be too many to hold.
#[allow(missing_docs)]
pub enum Numbers<'a> {
    Held(Cow<'a, [u64]>),
    Signed(&'a [i64]),
    Gaps(&'a NumericalSemigroup),
    SmallElements(&'a NumericalSemigroup),
}

impl<'a, T: Into<Cow<'a, [u64]>>> From<T> for Numbers<'a> {
    fn from(numbers: T) -> Self {
        Self::Held(numbers.into())
    }
}

#[allow(missing_docs)]
impl Numbers<'_> {
    pub fn iter(&self) -> Box<dyn Iterator<Item = i64> + '_> {
        match self {
            Self::Held(numbers) => Box::new(numbers.iter().map(|&n| n as i64)),
            Self::Signed(numbers) => Box::new(numbers.iter().copied()),
            Self::Gaps(s) => Box::new(s.gaps().map(|n| n as i64)),
            Self::SmallElements(s) => Box::new(s.small_elements().map(|n| n as i64)),
        }
    }

    pub fn count(&self) -> u64 {
        match self {
            Self::Held(numbers) => numbers.len() as u64,
            Self::Signed(numbers) => numbers.len() as u64,
            Self::Gaps(s) => s.genus(),
            Self::SmallElements(s) => s.conductor() + 1 - s.genus(),
        }
    }

    pub fn last(&self) -> Option<i64> {
        match self {
            Self::Held(numbers) => numbers.last().map(|&n| n as i64),
            Self::Signed(numbers) => numbers.last().copied(),
            Self::Gaps(s) => Some(s.frobenius()).filter(|&f| f > 0),
            Self::SmallElements(s) => Some(s.frobenius() + 1),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn long_rows_become_ranges_and_then_lose_their_middle() {
        let short = |numbers: Vec<u64>| TEXT.set(&numbers);
        assert_eq!(short(vec![1, 2, 3, 4]), "{1,2,3,4}");
        assert_eq!(short([1, 2, 4, 5, 6].into_iter().chain(8..=90).collect()), "{1,2,4..6,8..90}");
        assert_eq!(
            short((0..=100).step_by(2).collect()),
            "{0,2,4,6,8,10,12,14,16,18,(40 more),100}"
        );
    }
}
