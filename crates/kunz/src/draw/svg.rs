//! A figure as SVG.
//!
//! All is drawn in `currentColor`, so inside a page a picture takes the colour of the page's text.
//! It has no ids, and its style sheet matches only its own classes.

use std::fmt::{self, Write};

use super::figure::Figure;
use super::scene::{DOT_OUTLINE, Ink, Item, Label, Pen, Placement, SMALLEST_FONT, Shade, rounded};
use super::text::{self, Style};

const MARGIN: f64 = 3.0;

/// Screens are read from further away than paper.
const PIXELS_PER_POINT: f64 = 1.8;

/// A browser scales whichever font it finds to the width of digits that the layout expects.
const FONTS: &str = r#"font-family="'Latin Modern Roman', 'Latin Modern Math', 'STIX Two Text', 'Times New Roman', Times, serif" font-size-adjust="ch-width 0.53" text-rendering="geometricPrecision""#;

/// `:root` matches in a file or an image, which cannot see a page and so brings its own paper.
const STYLE: &str = "<style>
.kunz-picture{max-width:100%;height:auto}
.kunz-picture:root{color:#000}
.kunz-picture:root .kunz-paper{fill:#fff}
@media (prefers-color-scheme:dark){
.kunz-picture:root{color:#e6edf3}
.kunz-picture:root .kunz-paper{fill:#0d1117}
}
</style>";

pub(super) fn write(f: &mut String, figure: &Figure) -> fmt::Result {
    let scene = figure.scene();
    let page = scene.stretched_extent(text::WIDEST_FONT).grown(MARGIN, MARGIN);
    let half = page.right.max(-page.left);
    let [x, y, width, height] = [-half, page.top, 2.0 * half, page.height()].map(rounded);
    writeln!(
        f,
        r#"<svg xmlns="http://www.w3.org/2000/svg" class="kunz-picture" role="img" xml:space="preserve" width="{:.0}" height="{:.0}" viewBox="{x} {y} {width} {height}" fill="currentColor" {FONTS}>"#,
        width * PIXELS_PER_POINT,
        height * PIXELS_PER_POINT
    )?;
    writeln!(f, "<title>{}</title>", escaped(&text::plain(&figure.title)))?;
    writeln!(f, "<desc>{}</desc>\n{STYLE}", escaped(&text::plain(&figure.description)))?;
    writeln!(
        f,
        r#"<rect class="kunz-paper" x="{x}" y="{y}" width="{width}" height="{height}" fill="none"/>"#
    )?;
    scene.items.iter().try_for_each(|item| write_item(f, item))?;
    writeln!(f, "</svg>")
}

/// The attribute that thins the fill or the stroke to a shade.
fn opacity(part: &str, shade: Shade) -> String {
    match shade {
        Shade::FULL => String::new(),
        Shade::NONE => format!(r#" {part}="none""#),
        Shade(percent) => format!(r#" {part}-opacity="{}""#, f64::from(percent) / 100.0),
    }
}

fn write_item(f: &mut String, item: &Item) -> fmt::Result {
    match item {
        Item::Box { area, fill, outline } => {
            let [x, y, w, h] = [area.left, area.top, area.width(), area.height()].map(rounded);
            let fill = opacity("fill", *fill);
            write!(f, r#"<rect x="{x}" y="{y}" width="{w}" height="{h}"{fill}"#)?;
            if let Some(width) = outline {
                let corner = area.corner();
                write!(f, r#" rx="{corner}" stroke="currentColor" stroke-width="{width}""#)?;
            }
        }
        Item::Dot { centre, radius, fill } => {
            let [x, y] = [centre.0, centre.1].map(rounded);
            write!(f, r#"<circle cx="{x}" cy="{y}" r="{radius}"{}"#, opacity("fill", *fill))?;
            if *fill == Shade::NONE {
                write!(f, r#" stroke="currentColor" stroke-width="{DOT_OUTLINE}""#)?;
            }
        }
        Item::Line { points, pen: Pen { ink, width, dashes } } => {
            let points: Vec<String> =
                points.iter().map(|&(x, y)| format!("{},{}", rounded(x), rounded(y))).collect();
            write!(f, r#"<polyline points="{}" fill="none" stroke="#, points.join(" "))?;
            match ink {
                Ink::Grey(shade) => write!(f, r#""currentColor"{}"#, opacity("stroke", *shade))?,
                Ink::Colour(colour) => write!(f, r##""#{colour:06x}""##)?,
            }
            write!(f, r#" stroke-width="{width}""#)?;
            if !dashes.is_empty() {
                let lengths: Vec<String> = dashes.iter().map(f64::to_string).collect();
                write!(f, r#" stroke-dasharray="{}""#, lengths.join(" "))?;
            }
        }
        Item::Label(label) => return write_label(f, label),
    }
    writeln!(f, "/>")
}

fn write_label(f: &mut String, label: &Label) -> fmt::Result {
    let [x, y] = <[f64; 2]>::from(label.baseline()).map(rounded);
    write!(f, r#"<text x="{x}" y="{y}" font-size="{}""#, label.size)?;
    match label.placement {
        Placement::Start => write!(f, ">")?,
        Placement::Centre => write!(f, r#" text-anchor="middle">"#)?,
        Placement::End => write!(f, r#" text-anchor="end">"#)?,
        Placement::Hanging => write!(f, r#" text-anchor="end" transform="rotate(-90 {x} {y})">"#)?,
    }
    // Not every viewer has baseline-shift, so a subscript moves down and what follows moves back.
    let mut lowered = false;
    for (style, stretch) in text::stretches(&label.text) {
        let mut attributes = String::from(if lowered { r#" dy="-2""# } else { "" });
        lowered = style == Style::Subscript;
        match style {
            Style::Variable => attributes += r#" font-style="italic""#,
            Style::Subscript => write!(attributes, r#" dy="2" font-size="{SMALLEST_FONT}""#)?,
            Style::Words | Style::Symbols => {}
        }
        if attributes.is_empty() {
            write!(f, "{}", escaped(&stretch))?;
        } else {
            write!(f, "<tspan{attributes}>{}</tspan>", escaped(&stretch))?;
        }
    }
    writeln!(f, "</text>")
}

pub(super) fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}
