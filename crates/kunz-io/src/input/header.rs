//! What the headings of a table say about its columns.

use std::borrow::Cow;

use super::cells::{self, DELIMITERS, is_single};
use super::key::{Key, STEMS, folded, has_stem, is_digits, is_heading};
use super::plain;
use super::table::{Column, Table};

/// The table that this line is the header of, given the rows under it.
pub(super) fn table<'a>(line: &str, rows: impl Iterator<Item = &'a str> + Clone) -> Option<Table> {
    let first_row = rows.clone().next();
    let with_delimiter = |delimiter: char| {
        let cells = cells::split(line, delimiter).ok().filter(|_| !line.contains(":="))?;
        let names: Vec<String> = cells.iter().map(|cell| folded(cell)).collect();
        // pandas heads columns 0,1,2; with its 0, that is no semigroup.
        let is_count = first_row.is_some_and(|row| cells.len() > 1 || row.starts_with(['"', '[']))
            && names.iter().any(|name| name == "0")
            && cells.iter().zip(&names).all(|(cell, name)| {
                is_digits(cell) || is_unnamed(name) || (name.len() > 1 && is_heading(name))
            });
        let is_headings = is_count
            || !cells.iter().any(|cell| is_numbers(cell))
            || names.iter().filter(|name| name.len() > 1 && is_heading(name)).count() > 1;
        of_names(&names, is_count).filter(|_| is_headings).map(|table| Table { delimiter, ..table })
    };
    // A header of one word leaves the delimiter to the rows.
    let parts_numbers = |row: &str, delimiter| {
        let cells = cells::split(row, delimiter).unwrap_or_default();
        cells.len() > 1 && cells.iter().all(|cell| is_single(cell))
    };
    let in_rows = |delimiter: &char| rows.clone().any(|row| parts_numbers(row, *delimiter));
    let mut in_header = DELIMITERS.into_iter().filter(|&mark| line.contains(mark)).peekable();
    let known = |text: &str| {
        let (delimiter, names) = known_headings(text).filter(|_| first_row.is_some())?;
        let mut table = Table { delimiter, ..of_names(&names, false)? };
        if table.is_spread {
            table.delimiter =
                DELIMITERS.into_iter().chain([' ']).find(in_rows).unwrap_or(delimiter);
        }
        // pandas and R print no heading over the numbers of the rows.
        if table.delimiter == ' ' && has_unheaded_count(names.len(), rows.clone()) {
            table.columns.insert(0, Column::Other);
        }
        Some(table)
    };
    let table = match commented(line) {
        Some(text) => known(text),
        None if in_header.peek().is_some() => in_header.find_map(with_delimiter),
        None => known(line).or_else(|| {
            let delimiter = DELIMITERS.into_iter().find(in_rows).unwrap_or(',');
            Some(Table { delimiter, ..with_delimiter(',')? })
        }),
    };
    table.map(|table| Table { header: Some(line.to_owned()), ..table })
}

/// The text of a comment in which every cell is a heading.
pub(super) fn commented(line: &str) -> Option<&str> {
    plain::comment(line).filter(|text| known_headings(text).is_some())
}

/// Whether a comment has headings such as `g1,g2` and other single words, and so may be a header.
pub(super) fn is_partly_known(line: &str) -> bool {
    let text = plain::comment(line).filter(|_| commented(line).is_none()).unwrap_or_default();
    let cells = || text.split(DELIMITERS).map(str::trim);
    let is_numbered = |cell: &&str| STEMS.iter().any(|stem| has_stem(&folded(cell), stem));
    cells().filter(is_numbered).count() > 1 && cells().all(|cell| !cell.contains([' ', '.', '…']))
}

/// The delimiter and the folded names, if the text is several known headings and nothing else.
pub(super) fn known_headings(text: &str) -> Option<(char, Vec<String>)> {
    DELIMITERS.into_iter().chain([' ']).find_map(|delimiter| {
        let cells = cells::split(text, delimiter).ok()?;
        let names: Vec<String> = cells.iter().map(|cell| folded(cell)).collect();
        // `Kunz coordinates` and `semigroup generators` are one heading each.
        let is_phrase =
            delimiter == ' ' && names.iter().filter(|name| Key::named(name).is_some()).count() > 1;
        let is_one = delimiter == ' ' && is_heading(&folded(text));
        (names.len() > 1 && !is_phrase && !is_one && names.iter().all(|name| is_heading(name)))
            .then_some((delimiter, names))
    })
}

/// Whether the cell is numbers, and not a heading such as `1/e` or `2F`.
fn is_numbers(cell: &str) -> bool {
    cells::is_data(cell) && !cell.contains(|c: char| c.is_alphabetic() || c == '%')
}

/// Whether the heading is empty, or pandas's for one that was.
fn is_unnamed(name: &str) -> bool {
    name.is_empty() || has_stem(name, "unnamed")
}

fn has_unheaded_count<'a>(headings: usize, rows: impl Iterator<Item = &'a str>) -> bool {
    let first_cell = |row| {
        let cells: Vec<Cow<str>> = cells::split(row, ' ').ok()?;
        cells.first().filter(|_| cells.len() == headings + 1)?.parse::<u64>().ok()
    };
    let firsts: Vec<_> = rows.map(first_cell).collect();
    (0..=1).any(|start| firsts.iter().zip(start..).all(|(first, number)| *first == Some(number)))
}

/// The table with these folded headings, if some give a semigroup.
pub(super) fn of_names(names: &[String], is_count: bool) -> Option<Table> {
    let role = |name: &String| match name.as_str() {
        "name" | "names" => Column::Name,
        "error" => Column::Error,
        "m" | "ms" | "mult" | "multiplicity" => Column::Multiplicity,
        _ => Column::Other,
    };
    let mut columns: Vec<Column> = names.iter().map(role).collect();
    let fewest = if columns.contains(&Column::Multiplicity) { 1 } else { 2 };
    let best = names.iter().filter_map(|name| Some((Key::named(name)?, name))).min();
    let numbered = numbered_columns(names, is_count, if best.is_some() { 2 } else { fewest });
    let (key, chosen, is_spread): (_, Vec<usize>, _) = match (best, numbered) {
        (Some((key @ Key::Generators, name)), _) | (Some((key, name)), None) => {
            (key, (0..names.len()).filter(|&index| names[index] == *name).collect(), false)
        }
        (_, numbered) => (Key::Generators, numbered?, true),
    };
    if let Some(e) = names.iter().position(|name| name == "e").filter(|_| is_spread) {
        if names[chosen[chosen.len() - 1]] == "d" {
            columns[e] = Column::FifthOrDimension;
        } else if e + 1 == chosen[0] {
            columns[e] = Column::MultiplicityOrDimension;
        }
    }
    for index in chosen {
        // A heading spans the unnamed columns after it.
        let unnamed = names[index + 1..].iter().take_while(|name| name.is_empty()).count();
        columns[index..=index + unnamed].fill(Column::Numbers);
    }
    Some(Table { is_spread, ..Table::new(',', key, columns) })
}

/// The columns of a header such as `g1,g2,g3` or `a,b,c`, which have one generator each.
fn numbered_columns(names: &[String], is_count: bool, fewest: usize) -> Option<Vec<usize>> {
    let position = |name: &str| names.iter().position(|other| other == name);
    let those = |is_one: &dyn Fn(&str) -> bool| -> Vec<usize> {
        (0..names.len()).filter(|&index| is_one(&names[index])).collect()
    };
    let by_stem = STEMS.iter().map(|stem| those(&|name| has_stem(name, stem)));
    // After a,b,c,d,e, the letter f may be a sixth generator or the Frobenius number.
    let by_letter = ["abcd", "xyz"].map(|letters| {
        let found: Vec<_> = (0..letters.len()).map_while(|k| position(&letters[k..=k])).collect();
        let is_cut_short = found.len() == 4 && position("e").and(position("f")).is_some();
        if is_cut_short || found.len() < 2 { Vec::new() } else { found }
    });
    let counted = those(&is_digits);
    let counts = is_count && counted.iter().zip(0..).all(|(&at, k)| names[at].parse() == Ok(k));
    let by_count = Some(counted).filter(|columns| counts && !columns.is_empty());
    by_stem.chain(by_letter).find(|columns| columns.len() >= fewest).or(by_count)
}
