//! A lattice that is too large to draw, cut down to the way from the components to S.
//!
//! The chain T₁ ⊇ T₁ ∩ T₂ ⊇ … ⊇ S runs down the left, and each further component joins it from the
//! right. No edges cross, and the width is the same for any number of components.

use super::graph::{Edge, Fill, Graph, Look, Node, PADDING, Symbol};
use super::layout::{Direction, MOST_SPACING, Shape};
use super::scene::{FONT, PAGE_HEIGHT, PAGE_WIDTH, SMALL_FONT};
use super::text::{self, Room};
use super::{Picture, key};
use crate::notation::label;
use crate::{Component, Decomposition, Kind, NumericalSemigroup, Result};

/// The width of a node's text, with room to spare for a wider font.
const TEXT_WIDTH: f64 = ((PAGE_WIDTH - MOST_SPACING) / 2.0 - 2.0 * PADDING) / text::WIDEST_FONT;

/// How much a node says.
#[derive(Clone, Copy)]
enum Detail {
    /// The generators and the targets each get up to this many lines, and one more counts elements.
    Lines(usize),
    /// One line has the generators, and one the targets.
    TwoLines,
    /// One line has the name and the targets.
    Brief,
}

/// A semigroup in the diagram.
struct Member {
    name: String,
    semigroup: NumericalSemigroup,
    /// Those that a component misses, or that an intersection still contains.
    targets: Vec<u64>,
    is_component: bool,
}

/// `count` is the number of oversemigroups, if it is known.
pub(super) fn picture(
    decomposition: &Decomposition,
    count: Option<usize>,
    title: String,
) -> Result<Picture> {
    let s = decomposition.semigroup();
    let components: Vec<Component> = decomposition.components().collect();
    let members = members(decomposition, &components)?;
    let whole = match count {
        Some(count) => format!("Of the {count} oversemigroups,"),
        None => "The oversemigroups are too many to draw:".into(),
    };
    let omissions = match components.len() {
        1 => format!("{whole} only $S$ is shown, which is its own component."),
        _ => format!("{whole} only the components and their intersections in turn are shown."),
    };
    let lists = match decomposition.kind() {
        Kind::Classical => "The lists are of special gaps of $S$.".into(),
        Kind::MIrreducible => {
            format!("The lists are of special gaps of $S$ above {}.", s.multiplicity())
        }
    };
    let adjective = label::irreducible(s, decomposition.kind());
    let meaning = format!("{adjective} component of {}", claim(decomposition));
    let edge = |upper: usize| Edge::plain(((upper - 1) / 2 * 2).saturating_sub(1), upper);
    let version = |detail: Detail| Graph {
        nodes: members.iter().map(|member| member.node(s, detail)).collect(),
        edges: (1..members.len()).map(edge).collect(),
        caption: format!("{title}\n{omissions} {lists}"),
        legend: vec![(Symbol::Node(COMPONENT), meaning.clone())],
    };
    let fits = |graph: &Graph| graph.shape(FONT, Direction::Upright).least_size().1 <= PAGE_HEIGHT;
    let details = [3, 2, 1].map(Detail::Lines).into_iter().chain([Detail::TwoLines]);
    let graph = details.map(version).find(fits).unwrap_or_else(|| version(Detail::Brief));

    // Nodes of one width, in a space for two, stand in two straight columns.
    let widest = graph.nodes.iter().map(|node| node.size(FONT).0).fold(0.0, f64::max);
    let width = text::WIDEST_FONT * (widest - 2.0 * PADDING) + 2.0 * PADDING;
    let sizes = graph.nodes.iter().map(|node| (width, node.size(FONT).1));
    let shape = Shape::new(sizes, &graph.edges, Direction::Upright);
    let drawing = graph.draw(shape.arrange((2.0 * width + MOST_SPACING, PAGE_HEIGHT)), FONT);
    let description = format!("{omissions} {}", key::in_words(&components));
    Ok(Picture {
        figure: graph.figure(drawing, title, description),
        graph: Some(graph),
        omissions: Some(text::plain(&omissions)),
        stopped: decomposition.stopped(),
    })
}

const COMPONENT: Look = Look { fill: Fill::Light, ringed: true };

/// S, and then the rows from the bottom up: T₁ ∩ … ∩ Tₖ₋₁ and Tₖ, and so on to T₁ and T₂.
fn members(decomposition: &Decomposition, components: &[Component]) -> Result<Vec<Member>> {
    let mut members: Vec<Member> = Vec::new();
    for (index, component) in (1..).zip(components) {
        let t = component.semigroup();
        let meet = members.last().map(|last| last.semigroup.intersection(t)).transpose()?;
        members.push(Member {
            name: if components.len() == 1 { "S".into() } else { text::indexed('T', index) },
            semigroup: t.clone(),
            targets: component.covers().to_vec(),
            is_component: true,
        });
        if let Some(semigroup) = meet {
            let kept = decomposition.targets().iter().copied().filter(|&h| semigroup.contains(h));
            let is_last = index == components.len();
            let name = if is_last { "S".into() } else { text::intersection(index, 3) };
            members.push(Member { name, targets: kept.collect(), semigroup, is_component: false });
        }
    }
    members.reverse();
    members[1..].chunks_mut(2).for_each(<[Member]>::reverse);
    if components.len() > 1 {
        members[0].targets = decomposition.targets().to_vec();
    }
    Ok(members)
}

impl Member {
    fn node(&self, s: &NumericalSemigroup, detail: Detail) -> Node {
        let (name, is_s) = (&self.name, self.name == "S");
        let look = if self.is_component { COMPONENT } else { Look::filled(Fill::Plain) };
        let verb = if self.is_component || is_s { "misses" } else { "still has" };
        let targets = |before: &str, lines: usize| {
            let room = Room { size: SMALL_FONT, width: TEXT_WIDTH, lines };
            let list = room.numbers(&format!("{before}{verb} "), &self.targets).if_whole();
            list.filter(|_| !self.targets.is_empty()).unwrap_or_else(|| {
                let count = text::counted(self.targets.len() as u64, "target");
                text::wrapped(&format!("{before}{verb} {count}"), SMALL_FONT, TEXT_WIDTH)
            })
        };
        let (lines, is_counted) = match detail {
            Detail::Lines(lines) => (lines, !is_s),
            Detail::TwoLines => (1, false),
            Detail::Brief => {
                return Node {
                    lines: Vec::new(),
                    details: targets(&format!("${name}$ "), 1),
                    look,
                };
            }
        };
        let room = Room { size: FONT, width: TEXT_WIDTH, lines };
        let equation = (self.is_component || is_s)
            .then(|| room.generators(&format!("${name} = $"), &self.semigroup).if_whole());
        let added = text::counted(s.genus() - self.semigroup.genus(), "element");
        let size =
            is_counted.then(|| text::wrapped(&format!("$S$ plus {added}"), SMALL_FONT, TEXT_WIDTH));
        Node {
            lines: equation.flatten().unwrap_or_else(|| vec![format!("${name}$")]),
            details: size.into_iter().flatten().chain(targets("", lines)).collect(),
            look,
        }
    }
}

/// It says minimum only if that is proved.
pub(super) fn claim(decomposition: &Decomposition) -> &'static str {
    if decomposition.is_optimal() {
        "a minimum decomposition"
    } else {
        "a decomposition that is not proved minimum"
    }
}
