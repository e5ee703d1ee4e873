//! A graph in Graphviz's DOT language, which leaves the layout to Graphviz.

use std::fmt::{self, Write};

use super::graph::{Fill, Graph, Look, Symbol};
use super::scene::{Ink, Pen};
use super::svg::escaped;
use super::text::plain;

pub(super) fn write(f: &mut String, graph: &Graph) -> fmt::Result {
    let Graph { nodes, edges, caption, legend } = graph;
    writeln!(f, "digraph {{\n  rankdir=BT;")?;
    writeln!(f, r#"  node [shape=box, style="rounded,filled", height=0.3, width=0.3];"#)?;
    writeln!(f, "  edge [dir=none];")?;
    for (index, node) in nodes.iter().enumerate() {
        let label = plain(&[&node.lines[..], &node.details].concat().join(r"\n"));
        writeln!(f, r#"  n{index} [label="{label}", {}];"#, attributes(node.look))?;
    }
    for edge in edges {
        write!(f, "  n{} -> n{}", edge.lower, edge.upper)?;
        if let Some(generator) = edge.generator {
            write!(f, r#" [label="{generator}", color="{}"]"#, colour(edge.pen))?;
        }
        writeln!(f, ";")?;
    }

    // The graph's label is a table, which holds the legend and keeps it out of the layout.
    let row = |cells: &str, span: usize, text: &str| {
        let text = escaped(&plain(text));
        format!("    <tr>{cells}<td align=\"left\" colspan=\"{span}\">{text}</td></tr>\n")
    };
    let mut rows: String = caption.lines().map(|sentence| row("", 2, sentence)).collect();
    for (symbol, meaning) in legend {
        let cell = match *symbol {
            Symbol::Node(Look { fill, ringed }) => format!(
                r#"<td bgcolor="{}" border="{}" fixedsize="true" width="26" height="16"></td>"#,
                grey(fill),
                if ringed { 3 } else { 1 }
            ),
            Symbol::Edge(pen) => {
                format!(r#"<td width="26"><font color="{}">——</font></td>"#, colour(pen))
            }
        };
        rows += &row(&cell, 1, meaning);
    }
    if !rows.is_empty() {
        writeln!(f, "  label=<<table border=\"0\" cellspacing=\"4\">\n{rows}  </table>>;")?;
    }
    writeln!(f, "}}")
}

fn grey(fill: Fill) -> &'static str {
    match fill {
        Fill::Plain => "#ffffff",
        Fill::Light => "#d6d6d6",
        Fill::Dark => "#3f3f3f",
    }
}

fn colour(pen: Pen) -> String {
    match pen.ink {
        Ink::Grey(_) => "black".into(),
        Ink::Colour(colour) => format!("#{colour:06x}"),
    }
}

fn attributes(look: Look) -> String {
    let text = if look.fill == Fill::Dark { ", fontcolor=white" } else { "" };
    let ring = if look.ringed { ", peripheries=2, penwidth=2" } else { "" };
    format!(r#"fillcolor="{}"{text}{ring}"#, grey(look.fill))
}
