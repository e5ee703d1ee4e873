//! A graph in Graphviz's DOT language, which leaves the layout to Graphviz.

use std::fmt::{self, Write};

use super::graph::{Graph, Look, Symbol};
use super::scene::Ink;
use super::text::plain;

pub(super) fn write(f: &mut String, graph: &Graph) -> fmt::Result {
    let Graph { nodes, edges, notes, legend, key } = graph;
    writeln!(f, "digraph {{\n  rankdir=BT;")?;
    writeln!(f, r#"  node [shape=box, style="rounded,filled", height=0.3, width=0.3];"#)?;
    writeln!(f, "  edge [dir=none];")?;
    for (index, node) in nodes.iter().enumerate() {
        let label = plain(&node.lines.join(r"\n"));
        writeln!(f, r#"  n{index} [label="{label}", {}];"#, attributes(node.look))?;
    }
    for edge in edges {
        let style = if edge.dashed { " [style=dashed]" } else { "" };
        writeln!(f, "  n{} -> n{}{style};", edge.lower, edge.upper)?;
    }

    // The graph's label is a table, which holds the legend and keeps it out of the layout.
    writeln!(f, r#"  label=<<table border="0" cellspacing="4">"#)?;
    let mut row = |cells: &str, span: usize, text: &str| {
        writeln!(f, r#"    <tr>{cells}<td align="left" colspan="{span}">{}</td></tr>"#, plain(text))
    };
    notes.iter().try_for_each(|note| row("", 2, note))?;
    for (symbol, meaning) in legend {
        let cell = match symbol {
            Symbol::Node(Look { fill, ringed }) => {
                let border = if *ringed { 3 } else { 1 };
                format!(
                    r#"<td bgcolor="{fill}" border="{border}" fixedsize="true" width="26" height="16"></td>"#
                )
            }
            Symbol::Edge { dashed: true } => r#"<td width="26">- - -</td>"#.into(),
            Symbol::Edge { dashed: false } => r#"<td width="26">——</td>"#.into(),
        };
        row(&cell, 1, meaning)?;
    }
    key.iter().try_for_each(|entry| row("", 2, entry))?;
    writeln!(f, "  </table>>;\n}}")
}

fn attributes(look: Look) -> String {
    let text = if look.text_ink() == Ink::WHITE { ", fontcolor=white" } else { "" };
    let ring = if look.ringed { ", peripheries=2, penwidth=2" } else { "" };
    format!(r#"fillcolor="{}"{text}{ring}"#, look.fill)
}
