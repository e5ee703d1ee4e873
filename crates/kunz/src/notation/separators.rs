//! Lists whose separators may part thousands, as in `1,234, 1,567`, or cells, as in `5 7 9;13;8`.

use super::advice::spelt;
use super::fault::{Fault, Result};
use super::list::{Dots, Entry, List, Separator};
use super::token::Bracket;
use crate::{NumericalSemigroup, limits};

/// Numbers with a larger least one are not tried as generators, as that takes as long as to read them.
const MOST_TRIED: u64 = 10_000;

pub(super) fn check(list: &List) -> Result<()> {
    check_thousands(list)?;
    match spaced_cells(list)[..] {
        [] => Ok(()),
        [cell] if !has_invariant_beside(list, cell) => Ok(()),
        _ => {
            let cause =
                "spaces are mixed with semicolons or tabs, so some numbers may be invariants";
            Err(Fault::at(list.span, cause).advise("give the generators alone, with commas"))
        }
    }
}

/// What is left to say of a list that passed [`check`].
pub(super) fn note(list: &List) -> Option<String> {
    let note = "spaces are mixed with semicolons or tabs, and all the numbers are read as one list";
    (!spaced_cells(list).is_empty()).then(|| note.to_owned())
}

/// The cells that hold several numbers, if the list has several cells and no angle brackets.
fn spaced_cells(list: &List) -> Vec<&[Entry]> {
    let is_spaced = |entry: &Entry| matches!(entry.separator, Separator::Space | Separator::Spaces);
    let cells = list.entries.chunk_by(|_, next| next.separator != Separator::Cell);
    let cells = cells.filter(|cell| cell.len() < list.entries.len() && cell.iter().any(is_spaced));
    cells.filter(|_| list.bracket != Some(Bracket::Angle)).collect()
}

/// Whether a number outside the cell may be an invariant of the semigroup that the cell generates.
fn has_invariant_beside(list: &List, cell: &[Entry]) -> bool {
    let numbers = || cell.iter().map(|entry| entry.last);
    if cell.iter().any(|entry| entry.dots.is_some()) || numbers().all(|x| x > MOST_TRIED) {
        return true;
    }
    NumericalSemigroup::from_generators(numbers()).is_ok_and(|s| {
        let sizes = [s.embedding_dimension(), s.semigroup_type()].map(|size| size as u64);
        let values = [s.frobenius() as u64, s.conductor(), s.genus(), sizes[0], sizes[1]];
        let is_outside = |entry: &&Entry| !cell.as_ptr_range().contains(&std::ptr::from_ref(entry));
        list.entries.iter().filter(is_outside).any(|entry| values.contains(&entry.last))
    })
}

fn check_thousands(list: &List) -> Result<()> {
    for (separator, name) in [(Separator::BareComma, "comma"), (Separator::Space, "space")] {
        let Some(index) = first_group(&list.entries, separator) else { continue };
        let (joined, is_padded) = (joined(list, separator), list.entries[index].first.padded);
        let is_too_large = joined.iter().any(|run| run.0.max(run.1) > limits::NUMBER);
        if is_too_large && !is_padded {
            continue;
        }
        // Written as a range, dots would lose the step that leads into them.
        let has_ellipsis = list.entries.iter().any(|entry| entry.dots == Some(Dots::Ellipsis));
        let joined = spelt(list, joined).filter(|_| !is_too_large && !has_ellipsis);
        let advice = match (joined, spelt(list, list.runs()).filter(|_| !is_padded)) {
            (Some(joined), Some(apart)) => format!("write {joined} or {apart}"),
            (Some(joined), None) => format!("write {joined} if it separates thousands"),
            (None, _) => "write nothing inside a number, and one comma between numbers".to_owned(),
        };
        let place = list.entries[index - 1].span.to(list.entries[index].span);
        let cause = format!("the {name} here may separate thousands, or two numbers");
        return Err(Fault::at(place, cause).advise(advice));
    }
    // If all are like 5.000, they are no thousands: those would have gcd 1000.
    let is_dotted = |entry: &&Entry| entry.first.dotted;
    if let Some(entry) = list.entries.iter().find(is_dotted)
        && list.entries.iter().any(|entry| !entry.first.dotted && entry.last > 0)
    {
        let x = entry.first.value;
        return Err(Fault::at(entry.span, "the point here may separate thousands, or decimals")
            .advise(format!("write {x}000 or {x}")));
    }
    Ok(())
}

fn may_be_group(pair: &[Entry], separator: Separator) -> bool {
    pair[1].separator == separator && pair[1].first.digits == 3 && pair[0].first.digits <= 3
}

/// The first entry that looks like the thousands of the one before. It does if it has a leading
/// zero, or if `separator` is used only in that way while another one parts the numbers.
fn first_group(entries: &[Entry], separator: Separator) -> Option<usize> {
    let pairs = || entries.windows(2);
    let first = pairs().position(|pair| may_be_group(pair, separator))?;
    let all_padded_alike = entries.iter().all(|entry| entry.first.digits == 3);
    let is_padded = |pair: &[Entry]| may_be_group(pair, separator) && pair[1].first.padded;
    if let Some(index) = pairs().position(is_padded) {
        return (!(all_padded_alike && entries[0].first.padded)).then_some(index + 1);
    }
    let is_consistent =
        |pair: &[Entry]| pair[1].separator != separator || may_be_group(pair, separator);
    let is_mixed = pairs().any(|pair| pair[1].separator != separator);
    (is_mixed && pairs().all(is_consistent)).then_some(first + 1)
}

/// The list with each group joined to the number before it.
fn joined(list: &List, separator: Separator) -> Vec<(u64, u64)> {
    let mut runs: Vec<(u64, u64)> = list.runs().take(1).collect();
    for pair in list.entries.windows(2) {
        let (first, last) = (pair[1].first.value, pair[1].last);
        match runs.last_mut() {
            Some(run) if may_be_group(pair, separator) => {
                let number = run.1.saturating_mul(1000).saturating_add(first);
                let start = if run.0 == run.1 { number } else { run.0 };
                *run = (start, if pair[1].dots.is_some() { last } else { number });
            }
            _ => runs.push((first, last)),
        }
    }
    runs
}
