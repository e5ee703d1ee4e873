//! Invariants that stand beside a semigroup with nothing to say so. The numbers decide.

use std::borrow::Cow;

use kunz::NumericalSemigroup;
use kunz::internal::notation::{self, Reading};

use super::Error;
use super::cells::{self, DELIMITERS, is_closing, is_single};

/// Rows with a larger least number are not tried, as that takes as long as to read them.
const MOST_TRIED: u64 = 10_000;

/// Whether the text lists the gaps, the small elements, the pseudo-Frobenius numbers, the special
/// gaps or the Apéry set of `s`.
pub(super) fn is_list_of(s: &NumericalSemigroup, text: &str) -> bool {
    if text.trim_matches(['[', ']', ' ']) == "-1" {
        return s.frobenius() == -1;
    }
    let Some(numbers) = notation::numbers(text) else { return false };
    // No list that is tried is longer than this, though a range may be.
    let most = (s.conductor() + 1).min(text.len() as u64 + s.multiplicity() + 1_000_000);
    let mut numbers: Vec<u64> = numbers.take(most as usize + 1).collect();
    numbers.sort_unstable();
    let is = |list: &mut dyn Iterator<Item = u64>| list.eq(numbers.iter().copied());
    let m = s.multiplicity();
    let is_apery = || {
        numbers.len() as u64 == m
            && numbers.is_sorted_by(|a, b| a < b)
            && numbers.iter().all(|&w| s.apery()[(w % m) as usize] == w)
    };
    // Past the first three, each is a list of gaps.
    is(&mut s.gaps())
        || is(&mut s.small_elements())
        || is_apery()
        || (numbers.last().map(|&last| last as i64) == Some(s.frobenius())
            && (is(&mut s.pseudo_frobenius().iter().map(|&x| x as u64))
                || is(&mut s.special_gaps().into_iter())))
}

/// Whether the cell is an invariant of `s`.
pub(super) fn is_invariant(s: &NumericalSemigroup, cell: &str) -> bool {
    let values = [s.genus(), s.conductor(), s.multiplicity(), s.embedding_dimension() as u64];
    match cell.trim_matches('$').trim_end_matches(".0").parse::<i64>() {
        Ok(x) => {
            x == s.frobenius() || values.contains(&(x as u64)) || x == s.semigroup_type() as i64
        }
        Err(_) => is_list_of(s, cell) || matches!(&*cell.to_lowercase(), "true" | "false"),
    }
}

/// The semigroup in a line of cells that is not one as a whole, such as `"[5, 7, 9]",13,8`.
pub(super) fn semigroup_among_cells(line: &str) -> Option<Reading> {
    DELIMITERS.into_iter().filter(|&delimiter| line.contains(delimiter)).find_map(|delimiter| {
        let mut cells = cells::split(line, delimiter).ok()?;
        cells.retain(|cell| !cell.is_empty());
        let is_value =
            |cell: &str| is_single(cell.trim_matches('$')) || !cell.contains(char::is_numeric);
        let list = cells.remove(cells.iter().position(|cell| !is_value(cell))?);
        let reading = notation::read(&list).ok()?;
        // In the columns of a printed table, angle brackets settle which cell is the semigroup.
        let is_settled = cells::has_angle(&list) && "\t|&".contains(delimiter);
        let fits = |cell: &Cow<str>| {
            (is_settled && is_value(cell)) || is_invariant(&reading.semigroup, cell)
        };
        // In `3 5;7` the 7 may as well be a generator.
        let is_closed =
            list.trim_end_matches('$').ends_with(is_closing) || is_settled || line.contains('"');
        (cells.len() >= if is_closed { 1 } else { 2 } && cells.iter().all(fits)).then_some(reading)
    })
}

/// Checks a line such as `5 7 9,13,8` or `5,7,9 13 8`, which reads as generators, and gives the
/// note on it.
pub(super) fn check_mixed_separators(line: &str) -> Result<Option<String>, Error> {
    // Between aligned columns there are several spaces, and inside a list at most one.
    if line.contains(", ") && line.contains("  ") && !line.contains(",  ") {
        let line = line.replace(", ", ",");
        return check_mixed_separators(&line.split_whitespace().collect::<Vec<_>>().join(" "));
    }
    let (Some(comma), Some(space)) = (line.find(','), line.find(' ')) else { return Ok(None) };
    let (inner, outer) = if space < comma { (' ', ',') } else { (',', ' ') };
    let (first, rest) = (&line[..comma.max(space)], &line[comma.max(space) + 1..]);
    // In `3 5, 7` and `3, 5, 7` no separator is a cell's.
    let is_prose = first.ends_with(inner) || (rest.starts_with(' ') && !rest.contains(','));
    let is_list = || first.chars().all(|c| c.is_ascii_digit() || c == inner);
    if is_prose || !is_list() || !rest.split(outer).all(is_single) {
        return Ok(None);
    }
    let fits = |s: NumericalSemigroup| rest.split(outer).all(|cell| is_invariant(&s, cell.trim()));
    if first.parse().is_ok_and(fits) {
        return Err(Error::new(
            "the last numbers may be generators, or invariants of those before them; \
             put the generators in < and >, or add a header such as generators,frobenius",
        ));
    }
    Ok(Some("spaces and commas are mixed, and every number is read as a generator".to_owned()))
}

/// Refuses these first rows if the two or three numbers at one end of each hold the Frobenius number
/// and the genus of the others. For one row, or one such number, the result is a warning.
pub(super) fn check_columns(rows: &[Vec<u64>]) -> Result<Option<String>, Error> {
    for (count, end) in [2, 3, 1].into_iter().flat_map(|n| [(n, "last"), (n, "first")]) {
        let fits = |row: &Vec<u64>| {
            let (left, right) = row.split_at(if end == "last" { row.len() - count } else { count });
            let (generators, values) = if end == "last" { (left, right) } else { (right, left) };
            generators.iter().any(|g| (2..=MOST_TRIED).contains(g))
                && NumericalSemigroup::from_generators(generators.iter().copied()).is_ok_and(|s| {
                    let [frobenius, conductor, genus] =
                        [s.frobenius() as u64, s.conductor(), s.genus()]
                            .map(|x| values.contains(&x));
                    let is_found = if count == 1 {
                        frobenius || genus
                    } else {
                        (frobenius || conductor) && genus
                    };
                    s.genus() > 1 && is_found
                })
        };
        if rows.is_empty() || (rows.len() == 1 && count != 2) || !rows.iter().all(fits) {
            continue;
        }
        let doubt = match count {
            1 => format!(
                "the {end} number of each row may be the Frobenius number or the genus of the others"
            ),
            _ => format!(
                "the {end} {count} numbers of each row may hold the Frobenius number and the genus of the others"
            ),
        };
        let advice =
            "add a header such as g1,g2,g3,frobenius,genus, or put the generators in < and >";
        return match count > 1 && rows.len() > 1 {
            true => Err(Error::new(format!("{doubt}; {advice}"))),
            false => Ok(Some(format!("{doubt}, but all are read as generators; {advice}"))),
        };
    }
    Ok(None)
}
