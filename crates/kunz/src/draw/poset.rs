//! The Apéry poset.

use super::graph::{Edge, Graph, Look, Node, Symbol};
use super::scene::Ink;
use super::{Picture, layout, text};
use crate::{Error, NumericalSemigroup, Result};

const MOST_NODES: u64 = 200;
const MOST_SEGMENTS: usize = 2000;

/// The widest picture, in points. TeX stops at 16,383, and PDF at 14,400.
const WIDEST: f64 = 10_000.0;

/// The Hasse diagram of the Apéry set of `s`, in which v is below w when w − v is in `s`. Modulo
/// the multiplicity this is the Kunz poset. Its maximal elements are marked with the
/// pseudo-Frobenius numbers and special gaps that they give.
///
/// It is refused past multiplicity 200, or with too many edges or digits to be read.
///
/// ```
/// let s = kunz::NumericalSemigroup::from_generators([5, 7, 9])?;
/// assert_eq!(kunz::draw::poset(&s)?.dot()?.matches("->").count(), 5);
/// # Ok::<(), kunz::Error>(())
/// ```
pub fn poset(s: &NumericalSemigroup) -> Result<Picture> {
    let m = s.multiplicity();
    if m > MOST_NODES {
        return Err(too_large(format!("its {m} elements are past the limit of {MOST_NODES}")));
    }
    let mut apery = s.apery().to_vec();
    apery.sort_unstable();
    let covers = |(lower, w): (usize, &u64)| -> Vec<Edge> {
        let above = s.generators().iter().filter_map(|g| apery.binary_search(&(w + g)).ok());
        above.map(|upper| Edge { lower, upper, dashed: false }).collect()
    };
    let edges: Vec<Edge> = apery.iter().enumerate().flat_map(covers).collect();
    let segments = layout::segment_count(apery.len(), &edges);
    if segments > MOST_SEGMENTS {
        return Err(too_large(format!(
            "its {segments} lines from row to row are past the limit of {MOST_SEGMENTS}"
        )));
    }

    let special_gaps = s.special_gaps();
    let node = |&w: &u64| {
        let (x, mut lines) = (w as i64 - m as i64, vec![format!("${w}$")]);
        if !s.pseudo_frobenius().contains(&x) {
            return Node { lines, look: Look::filled(Ink::WHITE) };
        }
        lines.push(format!("$({x})$").replace('-', "−"));
        let is_special = special_gaps.iter().any(|gap| gap + m == w);
        Node { lines, look: Look::filled(if is_special { Ink::DARK } else { Ink::LIGHT }) }
    };
    let symbol = |fill: Ink| Symbol::Node(Look::filled(fill));
    let graph = Graph {
        nodes: apery.iter().map(node).collect(),
        edges,
        notes: vec![
            format!("The Apéry poset of {}.", text::equation("S", s, 120)),
            format!("Each maximal element $w$ has $w − {m}$ under it, in brackets."),
        ],
        legend: vec![
            (symbol(Ink::LIGHT), "pseudo-Frobenius number, not special".into()),
            (symbol(Ink::DARK), "pseudo-Frobenius number and special gap".into()),
            (Symbol::Edge { dashed: false }, "adds a generator".into()),
        ],
        key: Vec::new(),
    };
    let scene = graph.scene();
    if scene.extent().width() > WIDEST {
        return Err(too_large(format!("it would be wider than the limit of {WIDEST} points")));
    }
    Ok(Picture { scene, graph: Some(graph), omissions: None, stopped: None })
}

fn too_large(excess: String) -> Error {
    Error::limit(format!(
        "the Apéry poset is too large to draw: {excess}; \
         `kunz info` lists the Apéry set, the pseudo-Frobenius numbers and the special gaps"
    ))
}
