//! Cutting a line into cells. Beyond CSV's rules, space around a cell is dropped, and a list in
//! brackets needs no quotation marks.

use std::borrow::Cow;

/// In the order of preference, as a cell may hold the later ones.
pub(super) const DELIMITERS: [char; 5] = ['\t', ';', '|', '&', ','];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Malformed {
    /// The cell may go on in the next line.
    OpenQuote,
    TextAfterQuote,
}

/// The cells, without the empty ones at the end. A space stands for any white space.
pub(super) fn split(line: &str, delimiter: char) -> Result<Vec<Cow<'_, str>>, Malformed> {
    let is_padding = |c: char| c.is_whitespace() && (c != delimiter || c == ' ');
    let is_delimiter = |c: char| c == delimiter || (delimiter == ' ' && c.is_whitespace());
    // A row of a LaTeX table ends in `\\`, and perhaps a rule.
    let line = line
        .rsplit_once(r"\\")
        .filter(|(_, rule)| delimiter == '&' && !rule.contains('&'))
        .map_or(line, |(row, _)| row);
    let mut cells = Vec::new();
    let mut rest = Some(line);
    while let Some(text) = rest {
        let text = text.trim_start_matches(is_padding);
        let (cell, after) = match text.strip_prefix('"') {
            Some(inside) => quoted(inside)?,
            None => {
                let start = bracketed_length(text);
                let end = text[start..].find(is_delimiter).map_or(text.len(), |end| start + end);
                (Cow::Borrowed(text[..end].trim_end()), &text[end..])
            }
        };
        cells.push(cell);
        rest = match after.trim_start_matches(is_padding) {
            "" => None,
            after if delimiter == ' ' => Some(after),
            after => Some(after.strip_prefix(delimiter).ok_or(Malformed::TextAfterQuote)?),
        };
    }
    while cells.pop_if(|cell| cell.trim().is_empty()).is_some() {}
    Ok(cells)
}

/// The cell that follows an opening quotation mark, and the text after the closing one.
fn quoted(text: &str) -> Result<(Cow<'_, str>, &str), Malformed> {
    let mut end = text.find('"').ok_or(Malformed::OpenQuote)?;
    while text[end + 1..].starts_with('"') {
        end += 2 + text[end + 2..].find('"').ok_or(Malformed::OpenQuote)?;
    }
    let cell = &text[..end];
    let cell = if cell.contains('"') { cell.replace("\"\"", "\"").into() } else { cell.into() };
    Ok((cell, &text[end + 1..]))
}

/// How far a list of numbers in brackets reaches, or 0 if the text starts with none.
fn bracketed_length(text: &str) -> usize {
    let Some(inside) = text.strip_prefix(is_opening) else { return 0 };
    let after = inside.trim_start_matches(|c: char| c.is_ascii_digit() || ",; .…→-".contains(c));
    if after.starts_with(is_closing) { text.len() - after.len() } else { 0 }
}

pub(super) fn is_opening(c: char) -> bool {
    matches!(c, '<' | '⟨' | '\u{2329}' | '\u{3008}' | '[' | '{' | '(')
}

pub(super) fn is_closing(c: char) -> bool {
    matches!(c, '>' | '⟩' | '\u{232a}' | '\u{3009}' | ']' | '}' | ')')
}

/// Whether the cell has the angle brackets of generators.
pub(super) fn has_angle(cell: &str) -> bool {
    ["<", "⟨", "\u{2329}", "\u{3008}", r"\langle"].iter().any(|angle| cell.contains(angle))
}

/// Whether the cell starts like a number or a list.
pub(super) fn is_data(cell: &str) -> bool {
    let cell = cell.trim_start_matches(|c: char| is_opening(c) || c.is_whitespace() || c == '-');
    cell.starts_with(char::is_numeric)
}

/// Whether the cell is one number or range, and not a list.
pub(super) fn is_single(cell: &str) -> bool {
    cell.trim().chars().all(|c| c.is_numeric() || "+-.eE".contains(c)) && is_data(cell)
}
