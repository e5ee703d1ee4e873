//! What the headings of a table say about its columns.

use super::cells::{self, DELIMITERS, is_data, is_single};
use super::key::{Key, folded};
use super::table::{Column, Table};

/// The table that this line is the header of, given the rows under it.
pub(super) fn table<'a>(line: &str, rows: impl Iterator<Item = &'a str> + Clone) -> Option<Table> {
    let has_rows = rows.clone().next().is_some();
    let with_delimiter = |delimiter: char| {
        let cells = cells::split(line, delimiter).ok()?;
        let names: Vec<String> = cells.iter().map(|cell| folded(cell)).collect();
        // pandas heads columns 0,1,2; with its 0, that is no semigroup.
        let is_count = has_rows && cells.iter().all(|cell| cell.chars().all(char::is_numeric));
        let (key, columns) = columns(&names, is_count)?;
        let is_headings = is_count || !cells.iter().any(|cell| is_data(cell));
        is_headings.then(|| Table { delimiter, key, columns, header: Some(line.to_owned()) })
    };
    let in_header = DELIMITERS.into_iter().filter(|&delimiter| line.contains(delimiter));
    // A header of one word leaves the delimiter to the rows.
    let parts_numbers = |row: &str, delimiter| {
        let cells = cells::split(row, delimiter).unwrap_or_default();
        cells.len() > 1 && cells.iter().all(|cell| is_single(cell))
    };
    let in_rows = DELIMITERS.into_iter().filter(|&d| rows.clone().any(|row| parts_numbers(row, d)));
    let mut candidates = in_header.peekable();
    match candidates.peek() {
        Some(_) => candidates.find_map(with_delimiter),
        None => with_delimiter(',')
            .and_then(|table| Some(Table { delimiter: in_rows.chain([',']).next()?, ..table })),
    }
}

/// What each column is, if some give a semigroup.
fn columns(names: &[String], is_count: bool) -> Option<(Key, Vec<Column>)> {
    let role = |name: &String| match name.as_str() {
        "name" | "names" => Column::Name,
        "error" => Column::Error,
        _ => Column::Other,
    };
    let mut columns: Vec<Column> = names.iter().map(role).collect();
    let best = names.iter().filter_map(|name| Some((Key::named(name)?, name))).min();
    let (key, chosen) = match (best, numbered_columns(names, is_count)) {
        (Some((key @ Key::Generators, name)), _) | (Some((key, name)), None) => {
            (key, (0..names.len()).filter(|&index| names[index] == *name).collect())
        }
        (_, numbered) => (Key::Generators, numbered?),
    };
    for index in chosen {
        // A heading spans the unnamed columns after it.
        let unnamed = names[index + 1..].iter().take_while(|name| name.is_empty()).count();
        columns[index..=index + unnamed].fill(Column::Numbers);
    }
    Some((key, columns))
}

/// The columns of a header such as `g1,g2,g3` or `a,b,c`, which have one generator each.
fn numbered_columns(names: &[String], is_count: bool) -> Option<Vec<usize>> {
    let position = |name: &str| names.iter().position(|other| other == name);
    let by_stem = ["g", "gen", "generator", "n", "a", "x", "v", "col", "column"].map(|stem| {
        let has_stem = |name: &str| name.strip_prefix(stem).is_some_and(is_single);
        (0..names.len()).filter(|&index| has_stem(&names[index])).collect::<Vec<_>>()
    });
    // After a,b,c,d, the letter e may be a fifth generator or the embedding dimension.
    let by_letter = ["abcd", "xyz"].map(|letters| {
        let found: Vec<_> = (0..letters.len()).map_while(|k| position(&letters[k..=k])).collect();
        let is_cut_short = found.len() == 4 && position("e").is_some();
        if is_cut_short { Vec::new() } else { found }
    });
    let counted = names.iter().skip_while(|name| name.is_empty());
    let by_count = (is_count && counted.zip(0..).all(|(name, k)| name.parse() == Ok(k)))
        .then(|| (0..names.len()).filter(|&index| !names[index].is_empty()).collect());
    by_stem.into_iter().chain(by_letter).chain(by_count).find(|columns| columns.len() > 1)
}
