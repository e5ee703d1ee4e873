//! A line that is one semigroup.

use kunz::internal::notation::Meaning;

use super::Row;
use super::cells::{self, DELIMITERS, is_closing, is_opening};
use super::key::{Key, folded, is_digits, meaning_for_each};
use super::source::{Piece, ROW_BYTES, Source, too_long};

/// What stands on lines of its own around the rows of a LaTeX table or list.
#[rustfmt::skip]
const LATEX_FRAMING: &[&str] = &[
    r"\begin{", r"\end{", r"\hline", r"\toprule", r"\midrule", r"\bottomrule", r"\centering",
];

/// What starts an item of a list, apart from its number.
const BULLETS: &[&str] = &["- ", "* ", "• ", r"\item "];

/// What a spreadsheet pads a ragged or empty row with.
fn is_padding(c: char) -> bool {
    matches!(c, ',' | ';' | '|') || c.is_whitespace()
}

pub(super) fn is_comment(line: &str) -> bool {
    let line = line.trim_start();
    (line.starts_with('#') && !is_spreadsheet_error(line))
        || ["%", "//", "```", "sep="].iter().any(|mark| line.starts_with(mark))
}

/// The text of a line that is a comment.
pub(super) fn comment(line: &str) -> Option<&str> {
    let text = line.trim().trim_start_matches(['#', '%', '/']);
    (text.len() < line.trim().len() && is_comment(line)).then_some(text.trim_start())
}

/// Whether the text starts with a cell such as `#N/A` or `#REF!`, which is no comment.
fn is_spreadsheet_error(text: &str) -> bool {
    let cell = text.split(is_padding).next().unwrap_or(text);
    cell.contains(char::is_uppercase)
        && !cell.contains(char::is_lowercase)
        && (cell.contains(['/', '!', '?']) || cell == "#NV")
}

/// Whether the line has no content: it is blank, a row of empty cells, or a rule.
pub(super) fn is_empty(line: &str) -> bool {
    line.chars().all(|c| is_padding(c) || c == '"')
        || (line.contains("---") && line.chars().all(|c| is_padding(c) || "-:+".contains(c)))
        || LATEX_FRAMING
            .iter()
            .any(|command| line.trim_start().starts_with(command) && is_one_command(line))
}

/// Whether nothing follows a command and its arguments, but rules.
fn is_one_command(line: &str) -> bool {
    let line = line.trim_end().trim_end_matches(r"\hline").trim_end();
    !line.contains(['&', '$', ',']) && !cells::has_angle(line)
}

/// Whether the line is part of a GAP file or a NumPy array, and gives no semigroup.
fn is_framing(line: &str) -> bool {
    let line = line.trim_start_matches("gap>").trim();
    line.starts_with("LoadPackage(")
        || line.ends_with(":=")
        || matches!(line, "return" | ")")
        || (line.starts_with("dtype=") && line.ends_with(')'))
}

/// Whether the line is a name such as `PF :=`, which says what the list on the next line is.
pub(super) fn is_name_of_next_line(line: &str) -> bool {
    let name = line.trim_end().strip_suffix('=').map(|name| name.trim_end_matches([':', ' ']));
    name.is_some_and(|name| {
        !name.contains('=') && !is_comment(name) && meaning_for_each(name) != Meaning::Semigroup
    })
}

pub(super) fn row(mut piece: Piece, source: &mut Source) -> Option<Row> {
    let line = piece.line;
    let text = piece.text.trim_end_matches(is_padding);
    // Most lines are a bare list, or one as kunz prints it.
    let list = text.strip_prefix('<').and_then(|rest| rest.strip_suffix('>')).unwrap_or(text);
    if list.starts_with(|c: char| c.is_ascii_digit())
        && list.bytes().all(|byte| byte.is_ascii_digit() || matches!(byte, b',' | b' '))
    {
        piece.text.truncate(text.len());
        return Some(Row { is_line: true, ..Row::new(line, piece.text) });
    }
    if is_comment(text) || is_empty(text) || is_framing(text) {
        return None;
    }
    let (text, comment) = without_comment(&piece.text);
    let mut text = text.to_owned();
    if let Err(error) = unwrap_lines(&mut text, source) {
        return Some(Row::bad(line, error));
    }
    let (name, text) = notation(&text);
    let name = name.or_else(|| name_in_comment(comment).map(str::to_owned));
    Some(Row { name, is_line: true, ..Row::new(line, text) })
}

/// The name that a line gives, and its semigroup as text to parse.
pub(super) fn notation(line: &str) -> (Option<String>, String) {
    let text = without_marker(without_comment(line).0.trim_matches(is_padding));
    let unquoted = unquoted(text);
    let (name, text) = labelled(unquoted.as_deref().unwrap_or(text));
    (name.map(str::to_owned), text.to_owned())
}

/// An item of a list without its `1.`, `2)`, `(a)` or bullet.
pub(super) fn without_marker(text: &str) -> &str {
    if let Some(item) = BULLETS.iter().find_map(|bullet| text.strip_prefix(bullet)) {
        return item.trim_start();
    }
    let is_marker = |word: &str| {
        let label = word.strip_suffix(')').map(|label| label.trim_start_matches('('));
        let is_letter = label.is_some_and(|label| {
            label.bytes().all(|byte| {
                b"ivx".contains(&byte) || (label.len() == 1 && byte.is_ascii_lowercase())
            })
        });
        is_letter || label.or(word.strip_suffix('.')).is_some_and(is_digits)
    };
    match text.split_once(char::is_whitespace) {
        // NumPy writes the numbers 5 and 7 as `5. 7.`.
        Some((word, item))
            if is_marker(word)
                && !item
                    .split_whitespace()
                    .next()
                    .is_some_and(|next| is_marker(next) || next.starts_with('.')) =>
        {
            item.trim_start()
        }
        _ => text,
    }
}

pub(super) fn without_comment(line: &str) -> (&str, &str) {
    match line.find('#') {
        Some(start) if !is_spreadsheet_error(&line[start..]) => {
            (&line[..start], &line[start + 1..])
        }
        _ => (line, ""),
    }
}

/// The name in a comment such as kunz prints: `# line 3: name`.
fn name_in_comment(comment: &str) -> Option<&str> {
    let (line, name) = comment.strip_prefix(" line ")?.split_once(": ")?;
    line.parse::<u64>().ok().map(|_| name.trim_end())
}

/// Appends the lines onto which this one was wrapped. GAP and NumPy indent them, or GAP ends a line with a
/// backslash; any other line is a row of its own, even if a bracket is still open.
fn unwrap_lines(text: &mut String, source: &mut Source) -> Result<(), super::Error> {
    let balance = |text: &str| {
        let closed = text.matches(is_closing).count() - text.matches("->").count();
        let opened = text.matches(is_opening).count() - text.matches("<=").count();
        opened as isize - closed as isize
    };
    let mut open = balance(text);
    loop {
        let is_continued = text.ends_with('\\') && !text.ends_with("\\\\");
        let Some(mut next) = (is_continued || open > 0).then(|| source.piece()).flatten() else {
            return Ok(());
        };
        let start = next.text.trim_start();
        let is_indented = start.len() < next.text.len();
        let is_awaited = text.trim_end().ends_with(|c| is_opening(c) || c == ',' || c == '.');
        // NumPy puts no commas between numbers.
        let is_array = text.trim_start().starts_with('[')
            && !text.contains(',')
            && start.starts_with(char::is_numeric);
        if is_continued {
            text.pop();
        } else if is_indented && is_array {
            next.text = format!(" {start}");
        } else if start.starts_with(|c| is_closing(c) || c == '.') || (is_indented && is_awaited) {
            // Keeps the spacing after commas even, which otherwise suggests thousands.
            text.truncate(text.trim_end().len());
            let spaced = text
                .trim_end_matches(',')
                .rsplit(',')
                .next()
                .is_some_and(|last| last.starts_with(' '));
            next.text = format!("{}{start}", if spaced { " " } else { "" });
        } else {
            source.unread(next);
            return Ok(());
        }
        source.complete(&mut next)?;
        let more = without_comment(&next.text).0;
        open += balance(more);
        *text += more;
        if text.len() > ROW_BYTES {
            return Err(too_long());
        }
    }
}

/// A row of quoted cells as one text, if it is one cell or has one number to a cell.
fn unquoted(text: &str) -> Option<String> {
    if !text.contains('"') {
        return None;
    }
    DELIMITERS.into_iter().chain([' ']).find_map(|delimiter| {
        let mut cells = cells::split(text, delimiter).ok()?;
        cells.drain(..cells.iter().take_while(|cell| cell.is_empty()).count());
        let is_one_cell = cells.len() == 1 && text.starts_with('"');
        (is_one_cell || cells.iter().all(|cell| cells::is_single(cell))).then(|| cells.join(","))
    })
}

/// The name in `S1 = 5,7,9` or `Example 3: <5,7,9>`, and the text to parse.
fn labelled(text: &str) -> (Option<&str>, &str) {
    let is_name_part = |c: char| c.is_alphanumeric() || "_'-. ".contains(c);
    let rest = text.trim_start_matches(is_name_part);
    let name = text[..text.len() - rest.len()].trim();
    if name.is_empty() || Key::named(&folded(name)).is_some() {
        return (None, text);
    }
    if rest.starts_with('=') || rest.starts_with(":=") {
        return (name.starts_with(char::is_alphabetic).then_some(name), text);
    }
    // Before a bare list, the word may be a prefix that is misspelt.
    match rest.strip_prefix(':').map(str::trim_start) {
        Some(list) if list.starts_with(['<', '⟨']) => (Some(name), list),
        _ => (None, text),
    }
}
