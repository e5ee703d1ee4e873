//! Noticing a column of row numbers among cells that each hold one generator.

use super::Error;

/// The numbers of a row that has nothing else, if they are enough for a row number and a semigroup.
pub(super) fn bare_numbers(row: &str) -> Option<Vec<u64>> {
    let row = row.split('#').next()?;
    let cells = row.split(|c: char| c.is_whitespace() || ",;|\"".contains(c));
    let number = |cell: &str| cell.strip_suffix(".0").unwrap_or(cell).parse().ok();
    let numbers: Vec<u64> =
        cells.filter(|cell| !cell.is_empty()).map(number).collect::<Option<_>>()?;
    (numbers.len() > 2).then_some(numbers)
}

/// How many rows after this first one are worth waiting for.
pub(super) fn more_rows_needed(row: &str) -> usize {
    if bare_numbers(row).is_some_and(|row| row[0] <= 1 || row[row.len() - 1] <= 1) { 2 } else { 0 }
}

/// Refuses these first rows if their first or last numbers seem to count them. Where they may
/// as well be a family such as ⟨n, n + 1, n + 2⟩, the result is a warning.
pub(super) fn check(rows: &[Vec<u64>]) -> Result<Option<String>, Error> {
    let firsts: Vec<u64> = rows.iter().map(|row| row[0]).collect();
    let lasts: Vec<u64> = rows.iter().map(|row| row[row.len() - 1]).collect();
    // From elsewhere than 1, a count shows by being out of order with the generators.
    let is_excerpt =
        rows.len() > 1 && goes_by_ones(&firsts) && rows.iter().any(|row| row[0] > row[1]);
    let (place, column) = if is_excerpt || counts_from_the_start(&firsts) {
        ("first", firsts)
    } else if counts_from_the_start(&lasts) {
        ("last", lasts)
    } else {
        return Ok((rows.len() > 2 && goes_by_ones(&firsts)).then(|| {
            format!(
                "the first column counts up from {} and is read as generators; if it holds row \
                 numbers, delete it or add a header such as row,generators",
                firsts[0]
            )
        }));
    };
    let shown: Vec<String> = column.iter().take(3).map(u64::to_string).collect();
    Err(Error::new(format!(
        "the {place} column ({}) may be row numbers or generators; if row numbers, delete it or \
         add a header such as row,generators, and if generators, put each row in < and >",
        shown.join(", ")
    )))
}

fn goes_by_ones(column: &[u64]) -> bool {
    column.windows(2).all(|pair| pair[0].checked_add(1) == Some(pair[1]))
}

/// Whether the column counts from 0 or 1, also if rows were since deleted, sorted or grouped.
fn counts_from_the_start(column: &[u64]) -> bool {
    let mut sorted = column.to_vec();
    sorted.sort_unstable();
    match column {
        [] | [0] => false,
        [0, 1, ..] | [1, 2, 3, ..] => true,
        [1, ..] if column.is_sorted_by(|a, b| a < b) => true,
        _ => column.len() > 1 && sorted[0] <= 1 && goes_by_ones(&sorted),
    }
}
