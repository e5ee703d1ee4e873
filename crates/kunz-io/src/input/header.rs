//! What the headings of a table say about its columns.

use std::borrow::Cow;

use super::cells::{self, DELIMITERS, is_data, is_single};
use super::key::{Key, QUALIFIERS, STEMS, folded, has_stem, is_digits, is_heading};
use super::table::{Column, Table};
use super::{beside, plain};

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
        Some(table)
    };
    let fits_most_rows = |table: &Table| {
        2 * rows.clone().filter(|row| fits(table, row)).count() >= rows.clone().count()
    };
    let mut table = match commented(line) {
        Some(text) => known(text).filter(|table| table.is_spread || fits_most_rows(table)),
        None if in_header.peek().is_some() => in_header.find_map(with_delimiter),
        None => known(line).or_else(|| {
            let delimiter = DELIMITERS.into_iter().find(in_rows).unwrap_or(',');
            Some(Table { delimiter, ..with_delimiter(',')? })
        }),
    }?;
    if has_unheaded_labels(line, &table, rows) {
        table.columns.insert(0, Column::Other);
    }
    Some(Table { header: Some(line.to_owned()), ..table })
}

/// Whether the row has its semigroup where the table says. If that is a list which runs over
/// several cells, the other cells must show it, as words or as its invariants.
fn fits(table: &Table, row: &str) -> bool {
    let cells = cells::split(row, table.delimiter).unwrap_or_default();
    let first = table.columns.iter().position(|&column| column == Column::Numbers).unwrap_or(0);
    let end = first + 1 + cells.len().saturating_sub(table.columns.len());
    let Some(list) = cells.get(first..end) else { return false };
    if let [list] = list {
        return !is_single(list) || table.key > Key::Semigroup;
    }
    let s = list.join(",").parse().ok();
    cells[..first].iter().chain(&cells[end..]).all(|cell| match is_data(cell) {
        true => {
            table.key > Key::Semigroup || s.as_ref().is_some_and(|s| beside::is_invariant(s, cell))
        }
        false => !cell.contains(['=', ':']),
    })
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
        let is_one = delimiter == ' ' && is_heading(&folded(text));
        let are_headings = names.len() > 1 && names.iter().all(|name| is_heading(name));
        (are_headings && !is_one && !is_phrase(&names, delimiter)).then_some((delimiter, names))
    })
}

/// Whether these headings are words of a title: `Kunz coordinates`, `Wilf semigroups`, or
/// `symmetric, irreducible`.
fn is_phrase(names: &[String], delimiter: char) -> bool {
    let is_key = |name: &String| delimiter == ' ' && Key::named(name).is_some();
    let qualifiers = names.iter().take_while(|name| QUALIFIERS.contains(&name.as_str())).count();
    names.iter().filter(|name| is_key(name)).count() > 1
        || names.last().is_some_and(|name| is_key(name) && name == "semigroups")
        || (names.len() <= qualifiers + 1 && names[qualifiers..].iter().all(is_key))
}

/// Whether the cell is numbers, and not a heading such as `1/e` or `2F`.
fn is_numbers(cell: &str) -> bool {
    is_data(cell) && !cell.contains(|c: char| c.is_alphabetic() || c == '%')
}

/// Whether the heading is empty, or pandas's for one that was.
fn is_unnamed(name: &str) -> bool {
    name.is_empty() || has_stem(name, "unnamed")
}

/// Whether each row starts with a label that has no heading, as pandas and R write them. The label
/// counts the rows, or stands left of the header, or is all that is quoted.
fn has_unheaded_labels<'a>(
    header: &str,
    table: &Table,
    rows: impl Iterator<Item = &'a str> + Clone,
) -> bool {
    let label = |row| {
        let cells: Vec<Cow<str>> = cells::split(row, table.delimiter).ok()?;
        cells.first().filter(|_| cells.len() == table.columns.len() + 1)?.parse::<u64>().ok()
    };
    let Some(labels) = rows.clone().map(label).collect::<Option<Vec<_>>>() else { return false };
    let indent = |line: &str| line.len() - line.trim_start().len();
    let is_set_off = |row: &str| {
        (table.delimiter == ' ' && indent(row) < indent(header))
            || (table.is_spread && row.starts_with('"') && row.matches('"').count() == 2)
    };
    let counts = |start| labels.iter().zip(start..).all(|(&label, number)| label == number);
    !labels.is_empty()
        && (rows.clone().all(is_set_off) || (table.delimiter == ' ' && (counts(0) || counts(1))))
}

/// The table with these folded headings, if some give a semigroup.
pub(super) fn of_names(names: &[String], is_count: bool) -> Option<Table> {
    let role = |name: &String| match name.as_str() {
        "name" | "names" => Column::Name,
        "error" => Column::Error,
        "m" | "mult" | "multiplicity" | "multiplicitym" => Column::Multiplicity,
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
