//! Finding the columns of a table from the first lines of a file.

use std::borrow::Cow;

use kunz::NumericalSemigroup;
use kunz::internal::notation::{self, Meaning};

use super::cells::{self, DELIMITERS, is_data, is_opening, is_single};
use super::key::{Key, folded};
use super::row::quote;
use super::source::{Piece, Source};
use super::table::{Column, Table};
use super::{Error, beside, context, header, nested, numbering, plain};

/// The most lines with content that are looked at.
const SAMPLE_LINES: usize = 50;

/// The most lines of any kind that are held while looking.
const HELD_LINES: usize = 1000;

/// The table that the file holds, if it has columns, and any warning about them. The header and
/// titles above it are consumed.
pub(super) fn detect(source: &mut Source) -> Result<(Option<Table>, Option<String>), Error> {
    let held = first_lines(source);
    let mut sample: Vec<&Piece> = held.iter().filter(|piece| has_content(&piece.text)).collect();
    if sample.first().is_some_and(|piece| notation::after_prompt(&piece.text).is_some()) {
        sample.clear();
    }
    let found =
        find_header(&sample).map_or_else(|| other_header(&sample), |found| Ok(Some(found)))?;
    let header_line = found.as_ref().map_or(0, |&(_, line)| line);
    sample.retain(|piece| piece.line > header_line && header::commented(&piece.text).is_none());
    let table = found.map(|(table, _)| table).or_else(|| from_labels(&sample));
    let rows = sample.iter().filter_map(|piece| match &table {
        Some(table) => numbering::bare_numbers(&spread_generators(table, &piece.text)?),
        None => numbering::bare_numbers(&piece.text),
    });
    let rows: Vec<Vec<u64>> = rows.collect();
    let says_otherwise = |piece: &Piece| context::heading(&piece.text) > Some(Meaning::Semigroup);
    let warning = match header_line {
        0 if held.iter().any(says_otherwise) => None,
        0 if rows.len() == sample.len()
            && sample.iter().all(|row| has_one_separator(&row.text)) =>
        {
            numbering::check(&rows)?.or(beside::check_columns(&rows)?)
        }
        _ => numbering::check(&rows)?,
    };
    for piece in held.into_iter().rev().filter(|piece| piece.line > header_line) {
        source.unread(piece);
    }
    Ok((table, warning))
}

/// Whether the same mark stands between all the numbers, so that none stands out as a list.
fn has_one_separator(line: &str) -> bool {
    let numbers = line.trim_matches(|c: char| !c.is_ascii_digit()).replace(".0", "");
    let marks = numbers.split(|c: char| c.is_ascii_digit()).filter(|mark| !mark.is_empty());
    let mut marks = marks.map(|mark| mark.trim_matches(' '));
    marks.next().is_none_or(|first| marks.all(|mark| mark == first))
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
        let text = &piece.text;
        if count > 0 || context::heading(text).is_some() || header::is_partly_known(text) {
            held.push(piece);
        }
    }
    held
}

fn has_content(line: &str) -> bool {
    // A column of row numbers may be headed #.
    let is_header = || line.strip_prefix('#').is_some_and(|rest| rest.starts_with(DELIMITERS));
    !plain::is_empty(line)
        && (!plain::is_comment(line) || is_header() || header::commented(line).is_some())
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
    line.starts_with(",0")
        || line.starts_with(",Unnamed")
        || (!parts.any(is_list) && !is_semigroup(line))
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

/// The table and line of a header that names no column of semigroups, if angle brackets show one.
/// A table of other things, such as `frobenius,genus`, is refused: its rows look like generators.
fn other_header(sample: &[&Piece]) -> Result<Option<(Table, u64)>, Error> {
    let is_words = |piece: &&&Piece| {
        let mut words = piece.text.split(|c: char| !c.is_alphanumeric() && c != '_');
        words.all(|word| !word.starts_with(char::is_numeric))
    };
    let words = sample.iter().take_while(is_words).count();
    let ([.., header], rows @ [_, ..]) = sample.split_at(words) else { return Ok(None) };
    let text = header::commented(&header.text).unwrap_or(&header.text);
    let known = header::known_headings(text);
    // A comment that names a column of semigroups is here because the rows do not fit it.
    if known.as_ref().is_some_and(|(_, names)| header::of_names(names, false).is_some()) {
        return Ok(None);
    }
    let spaces = known.map(|_| ' ');
    for delimiter in DELIMITERS.into_iter().chain(spaces) {
        let split = |text| cells::split(text, delimiter).unwrap_or_default();
        let width = split(text).len();
        let rows: Vec<_> = rows.iter().map(|row| split(&row.text)).collect();
        if width < 2 || rows.iter().any(|row| row.len() != width) {
            continue;
        }
        let role = |index: usize| match rows.iter().all(|row| cells::has_angle(&row[index])) {
            true => Column::Numbers,
            false => Column::Other,
        };
        let columns: Vec<Column> = (0..width).map(role).collect();
        if columns.iter().filter(|&&column| column == Column::Numbers).count() == 1 {
            let table = Table::new(delimiter, Key::Semigroup, columns);
            return Ok(Some((Table { header: Some(header.text.clone()), ..table }, header.line)));
        }
        return Err(Error::new(format!(
            "the header {} on line {} names no column of semigroups; call one generators, or \
             call several g1, g2, g3",
            quote(&header.text),
            header.line
        )));
    }
    Ok(None)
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
        let mut columns = vec![label, Column::Numbers];
        // After angle brackets, no cell can be a generator.
        let is_closed = |row: &Vec<Cow<str>>| {
            cells::has_angle(&row[1]) && !row[2..].iter().any(|cell| cells::has_angle(cell))
        };
        if delimiter != ',' && rows.iter().all(is_closed) {
            columns.resize(rows.iter().map(Vec::len).max()?, Column::Other);
        }
        Some(Table::new(delimiter, Key::Semigroup, columns))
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
