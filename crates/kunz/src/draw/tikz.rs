//! A figure as TikZ.

use std::fmt::{self, Write};

use super::figure::Figure;
use super::scene::{
    DOT_OUTLINE, Ink, Item, Label, Pen, Placement, Point, SMALLEST_FONT, Shade, rounded,
};
use super::text::{self, Style};

/// TikZ is loaded already exactly when a document reads the file with `\input`.
const OPENING: &str = r"% Compile this file alone, or \input it in a document that loads TikZ.
\ifdefined\tikzpicture\def\kunzfinish{}\else
\documentclass[border=8pt]{standalone}\usepackage{tikz}
\def\kunzfinish{\end{document}}\begin{document}\fi
\begin{tikzpicture}[x=1pt,y=-1pt,every node/.style={inner sep=0pt}]
";

const CLOSING: &str = "\\end{tikzpicture}%\n\\kunzfinish%\n";

pub(super) fn write(f: &mut String, figure: &Figure) -> fmt::Result {
    f.write_str(OPENING)?;
    // TeX's own subscripts would be smaller.
    writeln!(f, r"\def\sub#1{{_{{\mbox{{{}#1}}}}}}", font(SMALLEST_FONT))?;
    let scene = figure.scene();
    // The box does not depend on the document's font, so the drawing is centred in any.
    let page = scene.extent().grown(0.0, 1.0);
    let [from, to] = [(page.left, page.top), (page.right, page.bottom)].map(point);
    writeln!(f, r"\useasboundingbox {from} rectangle {to};")?;
    scene.items.iter().try_for_each(|item| write_item(f, item))?;
    f.write_str(CLOSING)
}

fn point((x, y): Point) -> String {
    format!("({},{})", rounded(x), rounded(y))
}

fn font(size: f64) -> String {
    format!(r"\fontsize{{{size}}}{{{size}}}\selectfont")
}

fn write_item(f: &mut String, item: &Item) -> fmt::Result {
    match item {
        Item::Box { area, fill, outline } => {
            let fill = (*fill != Shade::NONE).then(|| format!("fill=black!{}", fill.0));
            let outline = outline.map(|width| {
                format!("draw,line width={width}pt,rounded corners={}pt", area.corner())
            });
            let options = fill.into_iter().chain(outline).collect::<Vec<_>>().join(",");
            let [from, to] = [(area.left, area.top), (area.right, area.bottom)].map(point);
            writeln!(f, r"\path[{options}] {from} rectangle {to};")
        }
        Item::Dot { centre, radius, fill } => {
            match *fill {
                Shade::NONE => write!(f, r"\draw[line width={DOT_OUTLINE}pt]")?,
                Shade(shade) => write!(f, r"\fill[black!{shade}]")?,
            }
            writeln!(f, " {} circle ({radius}pt);", point(*centre))
        }
        Item::Line { points, pen: Pen { ink, width, dashes } } => {
            match ink {
                Ink::Grey(Shade(shade)) => write!(f, r"\draw[black!{shade}")?,
                Ink::Colour(colour) => {
                    let [_, red, green, blue] = colour.to_be_bytes();
                    write!(f, r"\draw[color={{rgb,255:red,{red};green,{green};blue,{blue}}}")?;
                }
            }
            for (index, dash) in dashes.chunks(2).enumerate() {
                let before = if index == 0 { ",dash pattern=" } else { " " };
                write!(f, "{before}on {}pt off {}pt", dash[0], dash[1])?;
            }
            let path = points.iter().copied().map(point).collect::<Vec<_>>().join(" -- ");
            writeln!(f, ",line width={width}pt] {path};")
        }
        Item::Label(label @ Label { text, placement, size, .. }) => {
            let anchor = match placement {
                Placement::Start => "base west",
                Placement::Centre => "base",
                Placement::End => "base east",
                Placement::Hanging => "base east,rotate=90",
            };
            let (font, at) = (font(*size), point(label.baseline()));
            writeln!(f, r"\node[anchor={anchor},font={font}] at {at} {{{}}};", latex(text))
        }
    }
}

/// The text in ASCII, so that no input encoding matters.
fn latex(text: &str) -> String {
    let symbol = |c: char| match c {
        '⟨' => r"\langle ".into(),
        '⟩' => r"\rangle ".into(),
        '…' => r"{\ldots}\,".into(),
        '⋯' => r"\cdots ".into(),
        '∩' => r"\cap ".into(),
        '∈' => r"\in ".into(),
        '∉' => r"\notin ".into(),
        '⊇' => r"\supseteq ".into(),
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
            Style::Subscript => latex += &format!(r"\sub{{{stretch}}}"),
            Style::Symbols | Style::Variable => latex.extend(stretch.chars().map(symbol)),
        }
    }
    if in_mathematics { latex + "$" } else { latex }
}
