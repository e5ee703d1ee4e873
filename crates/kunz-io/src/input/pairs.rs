//! Lists that pair each semigroup with its gaps, small elements or pseudo-Frobenius numbers, as the
//! data files of numericalsgps do. The second of such a pair is no semigroup.

use std::collections::VecDeque;

use kunz::NumericalSemigroup;

use super::{Error, Row, beside};

/// The most rows from which it is judged whether a file has such pairs.
const SAMPLE_ROWS: usize = 200;

/// Where a row stands in a list of lists.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Member {
    /// How many lists and records are around it.
    pub depth: usize,
    pub index: usize,
}

/// What the file's lists have turned out to be.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Lists {
    #[default]
    Unknown,
    Pairs,
    Semigroups,
}

#[derive(Default)]
pub(super) struct Pairs {
    lists: Lists,
    /// The first row of the current list, and its semigroup once that is needed.
    first: Option<(Row, Option<NumericalSemigroup>)>,
    /// Rows that were read ahead, each with its [`Self::describes_first`].
    ahead: VecDeque<(Row, Option<bool>)>,
}

impl Pairs {
    /// The next of these rows that is meant as a semigroup.
    pub fn next(&mut self, mut rows: impl FnMut() -> Option<Row>) -> Option<Row> {
        loop {
            let (mut row, describes) = self.ahead.pop_front().or_else(|| self.test(rows()?))?;
            match (self.lists, describes) {
                (_, None) | (Lists::Semigroups, Some(false)) => {}
                (Lists::Unknown, Some(false)) => self.lists = Lists::Semigroups,
                (Lists::Unknown, Some(true)) => {
                    self.ahead.push_back((row, describes));
                    self.lists = self.judge(&mut rows);
                    continue;
                }
                (Lists::Pairs, Some(true)) => continue,
                (Lists::Pairs, Some(false)) => {
                    row.content = Err(Error::new(
                        "the lists above pair a semigroup with its gaps, elements or \
                         pseudo-Frobenius numbers, but this is none of those of the list before it",
                    ));
                }
                (Lists::Semigroups, Some(true)) => {
                    let note = "this list is read as a semigroup, though it may be the gaps or the \
                                pseudo-Frobenius numbers of the one before it";
                    row.note = Some(note.to_owned());
                }
            }
            return Some(row);
        }
    }

    /// Reads on from a first pair, until a list is none.
    fn judge(&mut self, rows: &mut impl FnMut() -> Option<Row>) -> Lists {
        while self.ahead.len() < SAMPLE_ROWS
            && let Some((row, describes)) = rows().and_then(|row| self.test(row))
        {
            self.ahead.push_back((row, describes));
            if describes == Some(false) {
                return Lists::Semigroups;
            }
        }
        // One list of two lists is most likely two semigroups.
        let is_alone =
            self.ahead.len() == 1 && self.ahead[0].0.member.is_some_and(|m| m.depth == 1);
        if is_alone { Lists::Semigroups } else { Lists::Pairs }
    }

    fn test(&mut self, row: Row) -> Option<(Row, Option<bool>)> {
        let describes = self.describes_first(&row);
        Some((row, describes))
    }

    /// For a row that follows the first of its list: whether it is an invariant of that one.
    fn describes_first(&mut self, row: &Row) -> Option<bool> {
        let member = row.member.filter(|_| self.lists != Lists::Semigroups)?;
        if member.index == 0 {
            self.first = Some((row.clone(), None));
            return None;
        }
        let is_beside = |first: &Row| first.member.is_some_and(|first| first.depth == member.depth);
        let (first, semigroup) = self.first.as_mut().filter(|(first, _)| is_beside(first))?;
        if semigroup.is_none() {
            *semigroup = first.semigroup().ok();
        }
        let (_, text) = row.content.as_ref().ok()?;
        Some(semigroup.as_ref().is_some_and(|s| beside::is_list_of(s, text)))
    }
}
