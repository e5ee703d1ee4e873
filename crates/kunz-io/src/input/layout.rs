//! Finding the columns of a table from the first lines of a file.

use std::borrow::Cow;

use kunz::NumericalSemigroup;

use super::cells::{self, DELIMITERS, is_data, is_opening, is_single};
use super::key::{Key, folded};
use super::row::quote;
use super::source::{Piece, Source};
use super::table::{Column, Table};
use super::{Error, header, nested, numbering, plain};

/// The most lines with content that are looked at.
const SAMPLE_LINES: usize = 50;

/// The most lines of any kind that are held while looking.
const HELD_LINES: usize = 1000;

/// The table that the file holds, if it has columns, and any warning about them. The header and
/// titles above it are consumed.
pub(super) fn detect(source: &mut Source) -> Result<(Option<Table>, Option<String>), Error> {
    let held = first_lines(source);
    let sample: Vec<&Piece> = held.iter().filter(|piece| has_content(&piece.text)).collect();
    let (table, header_line) = match find_header(&sample) {
        Some((table, line)) => (Some(table), line),
        None => {
            check_no_other_header(&sample)?;
            (from_labels(&sample), 0)
        }
    };
    let rows = sample.iter().filter(|piece| piece.line > header_line);
    let warning = numbering::check(rows.filter_map(|piece| match &table {
        Some(table) => spread_generators(table, &piece.text),
        None => Some(piece.text.clone()),
    }))?;
    for piece in held.into_iter().rev().filter(|piece| piece.line > header_line) {
        source.unread(piece);
    }
    Ok((table, warning))
}

/// The start of the file. It waits for more of a pipe only while what has come settles nothing.
fn first_lines(source: &mut Source) -> Vec<Piece> {
    let mut held = Vec::new();
    let (mut count, mut needed) = (0, None);
    while count < SAMPLE_LINES
        && held.len() < HELD_LINES
        && (needed.is_none_or(|needed| count < needed) || source.has_arrived())
        && let Some(piece) = source.piece()
    {
        if !piece.ends_line || nested::start(&piece.text).is_some() {
            source.unread(piece);
            break;
        }
        if has_content(&piece.text) {
            count += 1;
            if needed.is_none() && !may_be_title(&piece.text) {
                needed = Some(count + numbering::more_rows_needed(&piece.text));
            }
        }
        if count > 0 {
            held.push(piece);
        }
    }
    held
}

fn has_content(line: &str) -> bool {
    // A column of row numbers may be headed #.
    let is_header = || line.strip_prefix('#').is_some_and(|rest| rest.starts_with(DELIMITERS));
    !plain::is_empty(line) && (!plain::is_comment(line) || is_header())
}

fn is_semigroup(line: &str) -> bool {
    plain::notation(line).1.parse::<NumericalSemigroup>().is_ok()
}

/// Whether the line is words or a date, or a header such as `0,1,2`.
fn may_be_title(line: &str) -> bool {
    let is_list = |part: &str| {
        part.split(|c: char| !c.is_ascii_digit()).filter(|digits| !digits.is_empty()).count() > 1
    };
    let mut parts = line.split(|c: char| !c.is_ascii_digit() && !" \t,;.\"".contains(c));
    line.starts_with(",0,1") || (!parts.any(is_list) && !is_semigroup(line))
}

/// The header's table and line. A title such as "Semigroups" looks like a header too, so the last
/// one above the data counts. No semigroup is ever dropped as a title.
fn find_header(sample: &[&Piece]) -> Option<(Table, u64)> {
    let mut found: Option<(Table, u64)> = None;
    let mut checked = 0;
    for (index, piece) in sample.iter().enumerate() {
        let rows = sample[index + 1..].iter().map(|row| row.text.as_str());
        if let Some(table) = header::table(&piece.text, rows) {
            let has_numbers = |title: &&Piece| match &found {
                Some((table, _)) => numbers(table, &title.text).is_some_and(|text| is_data(&text)),
                None => false,
            };
            if sample[checked..index]
                .iter()
                .any(|title| has_numbers(title) || is_semigroup(&title.text))
            {
                break;
            }
            (found, checked) = (Some((table, piece.line)), index + 1);
        }
    }
    found
}

fn numbers(table: &Table, line: &str) -> Option<String> {
    table.numbers(&cells::split(line, table.delimiter).ok()?).ok()
}

/// The row's generators, unless they are all in one cell, where no row number can hide.
fn spread_generators(table: &Table, line: &str) -> Option<String> {
    let cells = cells::split(line, table.delimiter).ok()?;
    let text = table.numbers(&cells).ok()?;
    (table.key <= Key::Semigroup && cells.iter().all(|cell| cell.trim() != text)).then_some(text)
}

/// Refuses a table of other things, such as `frobenius,genus`, whose rows look like generators.
fn check_no_other_header(sample: &[&Piece]) -> Result<(), Error> {
    let words = sample.iter().take_while(|piece| !piece.text.contains(char::is_numeric)).count();
    let ([.., header], rows @ [_, ..]) = sample.split_at(words) else { return Ok(()) };
    let is_header = DELIMITERS.into_iter().any(|delimiter| {
        let width = |piece: &Piece| cells::split(&piece.text, delimiter).unwrap_or_default().len();
        width(header) > 1 && rows.iter().all(|row| width(row) == width(header))
    });
    if is_header {
        return Err(Error::new(format!(
            "the header {} on line {} names no column of semigroups; call one generators, or \
             call several g1, g2, g3",
            quote(&header.text),
            header.line
        )));
    }
    Ok(())
}

/// The table without a header whose every row has a name or its number, and then the semigroup.
fn from_labels(sample: &[&Piece]) -> Option<Table> {
    DELIMITERS.into_iter().find_map(|delimiter| {
        let rows = sample.iter().map(|piece| cells::split(&piece.text, delimiter).ok());
        let rows: Vec<_> = rows.collect::<Option<_>>()?;
        let is_alone = rows.len() == 1;
        let first = rows.first()?.first()?.parse::<u32>().map(u64::from);
        let is_numbered = |(row, number): (&Vec<Cow<str>>, u64)| {
            is_label_and_list(row)
                && row[0].parse() == Ok(number)
                && (!is_alone || row[1].starts_with(is_opening))
        };
        let label = if rows.iter().all(|row| is_named(row, is_alone)) {
            Column::Name
        } else if first.is_ok_and(|first| rows.iter().zip(first..).all(is_numbered)) {
            Column::Other
        } else {
            return None;
        };
        let columns = vec![label, Column::Numbers];
        Some(Table { delimiter, key: Key::Semigroup, columns, header: None })
    })
}

fn is_label_and_list(row: &[Cow<str>]) -> bool {
    matches!(row, [_, list] if is_data(list) && !is_single(list))
}

/// Whether the first cell is a name, and not the start of some notation.
fn is_named(row: &[Cow<str>], is_alone: bool) -> bool {
    let [name, second, ..] = row else { return false };
    let key = name.split(' ').next().and_then(|word| Key::named(&folded(word)));
    // In a lone `x,7,9` the x may be a slip, and in `S 5,7,9` the 5 is no part of the name.
    let is_doubtful = is_alone || name.rsplit(' ').next().is_some_and(is_data);
    name.starts_with(char::is_alphabetic)
        && !name.contains(|c| is_opening(c) || ":=\\".contains(c))
        && key.is_none_or(|key| key == Key::Semigroup)
        && is_data(second)
        && (is_label_and_list(row) || !is_doubtful)
}
