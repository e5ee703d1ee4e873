//! The Apéry poset.

use super::graph::{Edge, Fill, Graph, Look, Node, Symbol};
use super::scene::{Ink, Pen, SMALL_FONT};
use super::text::{self, Room};
use super::{Picture, layout};
use crate::{Error, NumericalSemigroup, Result};

const MOST_NODES: u64 = 200;
const MOST_SEGMENTS: usize = 2000;

/// The pens of generators. They differ without their colours, which show on white and on black.
const PENS: [Pen; 8] = [
    pen(0x2b7bd0, 0.7, &[]),
    pen(0xd55e00, 0.8, &[3.2, 1.6]),
    pen(0x009668, 1.0, &[1.1, 1.3]),
    pen(0xb45cc0, 1.4, &[]),
    pen(0xa88000, 0.9, &[4.0, 1.2, 1.0, 1.2]),
    pen(0xdb3f6b, 1.6, &[3.2, 1.6]),
    pen(0x1296a8, 0.7, &[7.0, 2.0]),
    pen(0x7a72e0, 2.0, &[1.1, 1.3]),
];

const fn pen(colour: u32, width: f64, dashes: &'static [f64]) -> Pen {
    Pen { ink: Ink::Colour(colour), width, dashes }
}

/// The Hasse diagram of the Apéry set of `s`, in which v is below w when w − v is in `s`. Modulo
/// the multiplicity this is the Kunz poset. An edge has the colour and dashes of the generator that
/// it adds, and the maximal elements that give special gaps are marked.
///
/// It is refused past multiplicity 200, or with too many edges to be read.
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
    let (edges, mut legend) = edges(s, &apery);
    let segments = layout::segment_count(apery.len(), &edges);
    if segments > MOST_SEGMENTS {
        return Err(too_large(format!(
            "its {segments} lines from row to row are past the limit of {MOST_SEGMENTS}"
        )));
    }

    let special = s.special_gaps();
    let gaps = s.pseudo_frobenius().iter().filter_map(|&x| u64::try_from(x).ok());
    let others: Vec<u64> = gaps.filter(|x| !special.contains(x)).collect();
    let mut description = format!(
        "A Hasse diagram of the Apéry set {}, in which each edge adds a generator.",
        text::numbers(&apery, 2000.0)
    );
    let maximal = [
        (Fill::Dark, &special, "a special gap"),
        (Fill::Light, &others, "pseudo-Frobenius, not special"),
    ];
    for (fill, gaps, what) in maximal.into_iter().filter(|(_, gaps, _)| !gaps.is_empty()) {
        let mut meaning = format!("$w − {m}$ is {what}");
        description +=
            &format!(" For some maximal $w$, {meaning}: {}.", text::numbers(gaps, 2000.0));
        let room = Room { size: SMALL_FONT, width: 290.0, lines: 1 };
        if let Some(mut lines) = room.numbers(&format!("{meaning}: "), gaps).if_whole() {
            meaning = lines.remove(0);
        }
        legend.push((Symbol::Node(Look::filled(fill)), meaning));
    }
    let fill = |w: u64| {
        let has = |gaps: &[u64]| gaps.iter().any(|gap| gap + m == w);
        maximal.iter().find(|(_, gaps, _)| has(gaps)).map_or(Fill::Plain, |&(fill, ..)| fill)
    };

    let title = format!("The Apéry poset of {}.", text::equation(s));
    let version = |lines: &dyn Fn(u64) -> Vec<String>, note: &str| Graph {
        nodes: apery.iter().map(|&w| Node::new(lines(w), Look::filled(fill(w)))).collect(),
        edges: edges.clone(),
        caption: format!("{title}\n{note}").trim_end().into(),
        legend: legend.clone(),
    };
    let residues = format!("Each element $w$ is shown by its residue modulo {m}.");
    let versions = [
        version(&|w| vec![format!("${w}$")], ""),
        version(&|w| vec![format!("${}$", w % m)], &residues),
    ];
    let with_gaps = |w: u64| {
        let gap = (fill(w) != Fill::Plain).then(|| format!("$({})$", w - m));
        [format!("${w}$")].into_iter().chain(gap).collect()
    };
    let graph = version(&with_gaps, &format!("A maximal element $w$ has $w − {m}$ under it."));
    let (index, drawing) = Graph::draw_best(&versions);
    Ok(Picture {
        figure: versions[index].figure(drawing, title, description),
        graph: Some(graph),
        omissions: (index == 1).then(|| text::plain(&residues)),
        stopped: None,
    })
}

/// The edges between the ascending Apéry set, and the legend of their pens.
fn edges(s: &NumericalSemigroup, apery: &[u64]) -> (Vec<Edge>, Vec<(Symbol, String)>) {
    let mut edges = Vec::new();
    for (lower, w) in apery.iter().enumerate() {
        for &g in s.generators() {
            if let Ok(upper) = apery.binary_search(&(w + g)) {
                edges.push(Edge { generator: Some(g), ..Edge::plain(lower, upper) });
            }
        }
    }
    // An edge from 0 ends at its generator, so the pens go first to those with most other edges.
    let uses = |g: u64| edges.iter().filter(|edge| edge.generator == Some(g)).count();
    let mut drawn = s.generators()[1..].to_vec();
    let has_others = drawn.len() > PENS.len();
    if has_others {
        drawn.retain(|&g| uses(g) > 1);
        drawn.sort_by_cached_key(|&g| std::cmp::Reverse(uses(g)));
        drawn.truncate(PENS.len());
        drawn.sort_unstable();
    }
    let mut legend = Vec::new();
    for (&g, pen) in drawn.iter().zip(PENS) {
        edges.iter_mut().filter(|edge| edge.generator == Some(g)).for_each(|edge| edge.pen = pen);
        legend.push((Symbol::Edge(pen), format!("$+{g}$")));
    }
    if has_others {
        let which = if drawn.is_empty() { "a" } else { "another" };
        legend.push((Symbol::Edge(Edge::PEN), format!("adds {which} generator")));
    }
    (edges, legend)
}

fn too_large(excess: String) -> Error {
    Error::limit(format!(
        "the Apéry poset is too large to draw: {excess}; \
         `kunz info` lists the Apéry set, the pseudo-Frobenius numbers and the special gaps"
    ))
}
