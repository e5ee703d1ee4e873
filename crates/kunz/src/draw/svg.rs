//! A scene as SVG.

use std::fmt::{self, Write};

use super::scene::{Item, Label, Placement, Scene, rounded};
use super::text::{self, Style};

const MARGIN: f64 = 8.0;

/// Screens are read from further away than paper.
const PIXELS_PER_POINT: f64 = 1.6;

pub(super) fn write(f: &mut String, scene: &Scene) -> fmt::Result {
    let page = scene.extent().grown(MARGIN, MARGIN);
    let [x, y, width, height] = [page.left, page.top, page.width(), page.height()].map(rounded);
    writeln!(
        f,
        r#"<svg xmlns="http://www.w3.org/2000/svg" role="img" xml:space="preserve" width="{:.0}" height="{:.0}" viewBox="{x} {y} {width} {height}" font-family="'Latin Modern Roman', 'Times New Roman', Times, serif">"#,
        width * PIXELS_PER_POINT,
        height * PIXELS_PER_POINT
    )?;
    writeln!(f, "<title>{}</title>", escaped(&text::plain(&scene.title)))?;
    writeln!(f, r#"<rect x="{x}" y="{y}" width="{width}" height="{height}" fill="white"/>"#)?;
    scene.items.iter().try_for_each(|item| write_item(f, item))?;
    writeln!(f, "</svg>")
}

fn write_item(f: &mut String, item: &Item) -> fmt::Result {
    match item {
        Item::Box { area, fill, outline } => {
            let [x, y, w, h] = [area.left, area.top, area.width(), area.height()].map(rounded);
            write!(f, r#"<rect x="{x}" y="{y}" width="{w}" height="{h}" fill="{fill}""#)?;
            if let Some(width) = outline {
                write!(f, r#" rx="3" stroke="black" stroke-width="{width}""#)?;
            }
            writeln!(f, "/>")
        }
        Item::Dot { centre, radius, fill } => {
            let [x, y] = [centre.0, centre.1].map(rounded);
            writeln!(
                f,
                r#"<circle cx="{x}" cy="{y}" r="{radius}" fill="{fill}" stroke="black" stroke-width="0.6"/>"#
            )
        }
        Item::Line { points, ink, width, dashed } => {
            let points: Vec<String> =
                points.iter().map(|&(x, y)| format!("{},{}", rounded(x), rounded(y))).collect();
            let dashes = if *dashed { r#" stroke-dasharray="3 2""# } else { "" };
            writeln!(
                f,
                r#"<polyline points="{}" fill="none" stroke="{ink}" stroke-width="{width}"{dashes}/>"#,
                points.join(" ")
            )
        }
        Item::Label(label) => write_label(f, label),
    }
}

fn write_label(f: &mut String, label: &Label) -> fmt::Result {
    let Label { size, ink, .. } = label;
    let [x, y] = <[f64; 2]>::from(label.baseline()).map(rounded);
    write!(f, r#"<text x="{x}" y="{y}" font-size="{size}" fill="{ink}""#)?;
    match label.placement {
        Placement::Start => write!(f, ">")?,
        Placement::Centre => write!(f, r#" text-anchor="middle">"#)?,
        Placement::Hanging => write!(f, r#" text-anchor="end" transform="rotate(-90 {x} {y})">"#)?,
    }
    // Not every viewer has baseline-shift, so a subscript moves down and what follows moves back.
    let mut lowered = false;
    for (style, stretch) in text::stretches(&label.text) {
        let mut attributes = String::from(if lowered { r#" dy="-2""# } else { "" });
        lowered = style == Style::Subscript;
        match style {
            Style::Variable => attributes += r#" font-style="italic""#,
            Style::Subscript => attributes += r#" dy="2" font-size="72%""#,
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

fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;")
}
