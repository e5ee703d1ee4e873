//! Tables and paragraphs that fit the terminal.

use anstyle::Style;
use textwrap::core::{Word, display_width};
use textwrap::{Options, WordSeparator, WordSplitter};

use super::Out;
use super::text::STRONG;

const GUTTER: usize = 2;

/// A column that holds rows of numbers is not made narrower than this.
const NARROWEST: usize = 12;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Column {
    Left,
    Right,
    /// Aligned left, and wrapped if the table is too wide.
    Wrapped,
}

fn available_width(out: &Out) -> usize {
    out.terminal.map_or(usize::MAX, |terminal| terminal.width)
}

/// Breaks `text` after commas and at spaces.
fn wrap(text: &str, width: usize) -> Vec<String> {
    if display_width(text) <= width {
        return vec![text.to_owned()];
    }
    let separator =
        WordSeparator::Custom(|line| Box::new(line.split_inclusive([',', ' ']).map(Word::from)));
    let options =
        Options::new(width).word_separator(separator).word_splitter(WordSplitter::NoHyphenation);
    textwrap::wrap(text, options).into_iter().map(|line| line.trim_end().to_owned()).collect()
}

pub fn paragraph(out: &mut Out, style: Style, text: &str) {
    let width = available_width(out);
    for line in text.lines().flat_map(|line| wrap(line, width)) {
        out.styled(style, &line).text("\n").spill();
    }
}

/// Writes `rows` in columns, under `header` if there is one.
pub fn table<const N: usize>(
    out: &mut Out,
    columns: [Column; N],
    header: Option<[&str; N]>,
    rows: &[[String; N]],
) {
    let header = header.map(|header| header.map(str::to_owned));
    let all = || header.iter().chain(rows);
    let widths =
        std::array::from_fn(|i| all().map(|row| display_width(&row[i])).max().unwrap_or(0));
    let Some(widths) = fit(columns, widths, available_width(out)) else {
        return stacked(out, header.as_ref(), rows);
    };
    for (index, row) in all().enumerate() {
        let cells: [_; N] = std::array::from_fn(|i| wrap(&row[i], widths[i]));
        for depth in 0..cells.iter().map(Vec::len).max().unwrap_or(0) {
            let mut line = String::new();
            for i in 0..N {
                let cell = cells[i].get(depth).map_or("", String::as_str);
                let slack = widths[i].saturating_sub(display_width(cell));
                let before = if columns[i] == Column::Right { slack } else { 0 };
                line.extend([&" ".repeat(before), cell, &" ".repeat(slack - before + GUTTER)]);
            }
            let style = if index == 0 && header.is_some() { STRONG } else { Style::new() };
            out.styled(style, line.trim_end()).text("\n").spill();
        }
    }
}

/// Narrows the widest wrapped columns until the table fits, if it can.
fn fit<const N: usize>(
    columns: [Column; N],
    mut widths: [usize; N],
    available: usize,
) -> Option<[usize; N]> {
    while widths.iter().sum::<usize>() + GUTTER * (N - 1) > available {
        let can_give = |&i: &usize| columns[i] == Column::Wrapped && widths[i] > NARROWEST;
        let widest = (0..N).filter(can_give).max_by_key(|&i| widths[i])?;
        widths[widest] -= 1;
    }
    Some(widths)
}

/// For a terminal too narrow for columns: each cell on a line of its own.
fn stacked<const N: usize>(out: &mut Out, header: Option<&[String; N]>, rows: &[[String; N]]) {
    for row in rows {
        for (i, cell) in row.iter().enumerate() {
            let text = match header.map(|header| &header[i]).filter(|label| !label.is_empty()) {
                Some(label) => format!("  {label}: {cell}"),
                None if i > 0 => format!("  {cell}"),
                None => cell.clone(),
            };
            paragraph(out, Style::new(), &text);
        }
    }
}
