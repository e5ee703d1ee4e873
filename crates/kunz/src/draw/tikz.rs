//! A scene as TikZ.

use std::fmt::{self, Write};

use super::scene::{Ink, Item, Label, Placement, Point, Scene, rounded};
use super::text::{self, Style};

/// TikZ is loaded already exactly when a document reads the file with `\input`.
const OPENING: &str = r"% Compile this file alone, or \input it in a document that loads TikZ.
\ifdefined\tikzpicture\def\kunzfinish{}\else
\documentclass[border=8pt]{standalone}\usepackage{tikz}
\def\kunzfinish{\end{document}}\begin{document}\fi
\begin{tikzpicture}[x=1pt,y=-1pt,every node/.style={inner sep=0pt}]
";

const CLOSING: &str = "\\end{tikzpicture}%\n\\kunzfinish%\n";

pub(super) fn write(f: &mut String, scene: &Scene) -> fmt::Result {
    f.write_str(OPENING)?;
    scene.items.iter().try_for_each(|item| write_item(f, item))?;
    f.write_str(CLOSING)
}

fn point((x, y): Point) -> String {
    format!("({},{})", rounded(x), rounded(y))
}

fn write_item(f: &mut String, item: &Item) -> fmt::Result {
    match item {
        Item::Box { area, fill: Ink(fill), outline } => {
            write!(f, r"\path[fill=black!{fill}")?;
            if let Some(width) = outline {
                write!(f, ",draw,line width={width}pt,rounded corners=3pt")?;
            }
            let [from, to] = [(area.left, area.top), (area.right, area.bottom)].map(point);
            writeln!(f, "] {from} rectangle {to};")
        }
        Item::Dot { centre, radius, fill: Ink(fill) } => {
            let centre = point(*centre);
            writeln!(f, r"\draw[fill=black!{fill},line width=0.6pt] {centre} circle ({radius}pt);")
        }
        Item::Line { points, ink: Ink(ink), width, dashed } => {
            let path = points.iter().copied().map(point).collect::<Vec<_>>().join(" -- ");
            let dashes = if *dashed { ",densely dashed" } else { "" };
            writeln!(f, r"\draw[black!{ink},line width={width}pt{dashes}] {path};")
        }
        Item::Label(label) => {
            let Label { size, ink: Ink(ink), .. } = label;
            let anchor = match label.placement {
                Placement::Start => "base west",
                Placement::Centre => "base",
                Placement::Hanging => "base east,rotate=90",
            };
            writeln!(
                f,
                r"\node[anchor={anchor},text=black!{ink},font=\fontsize{{{size}}}{{{size}}}\selectfont] at {} {{{}}};",
                point(label.baseline()),
                latex(&label.text)
            )
        }
    }
}

/// The text in ASCII, so that no input encoding matters.
fn latex(text: &str) -> String {
    let symbol = |c: char| match c {
        '⟨' => r"\langle ".into(),
        '⟩' => r"\rangle ".into(),
        '…' => r"{\ldots}".into(),
        '⋯' => r"\cdots ".into(),
        '∩' => r"\cap ".into(),
        '∪' => r"\cup ".into(),
        '−' => "-".into(),
        ',' => "{,}".into(),
        _ => c.to_string(),
    };
    let mut latex = String::new();
    let mut in_mathematics = false;
    for (style, stretch) in text::stretches(text) {
        if in_mathematics == (style == Style::Words) {
            in_mathematics = !in_mathematics;
            latex.push('$');
        }
        match style {
            Style::Words => latex += &stretch.replace('é', r"\'e"),
            Style::Subscript => latex += &format!("_{{{stretch}}}"),
            Style::Symbols | Style::Variable => latex.extend(stretch.chars().map(symbol)),
        }
    }
    if in_mathematics { latex + "$" } else { latex }
}
