//! The lattice of oversemigroups, or as much of it as can be read.

use std::cmp::Reverse;

use super::graph::{Edge, Graph, Look, Node, Symbol};
use super::scene::Ink;
use super::{Picture, check_size, text};
use crate::notation::label;
use crate::{Control, Decomposition, Kind, NumericalSemigroup, Oversemigroups, Result};

/// The most oversemigroups in a diagram, apart from the components.
const MOST_NODES: usize = 80;

/// The most irreducible ones in a diagram of those alone, which has far more edges to a node.
const MOST_IRREDUCIBLE: usize = 32;

/// The most components whose intersections are all drawn.
const MOST_INTERSECTED: usize = 4;

/// The most oversemigroups that are listed to find those to draw.
const MOST_LISTED: usize = 5000;

/// The most coordinates that they have in all, for large multiplicities.
const MOST_COORDINATES: usize = 200_000;

/// The most lines of generators in a node.
const MOST_LINES: usize = 3;

/// A diagram with generators in its nodes gives way to one with names if it is wider than this.
const WIDEST_WITH_GENERATORS: f64 = 900.0;

/// The oversemigroups that are drawn besides S and the components.
struct Selection {
    semigroups: Vec<NumericalSemigroup>,
    /// The minimal irreducible oversemigroups, if they are known.
    minimal: Option<Vec<NumericalSemigroup>>,
    omissions: Option<String>,
}

/// The Hasse diagram of the oversemigroups of `s` of this kind, with the irreducible ones, the
/// minimal ones among those, and a minimum decomposition marked.
///
/// Past 80 oversemigroups it shows only the irreducible ones, or else only the minimal ones, or
/// else only the decomposition. It has the limits of [`decomposition()`](super::decomposition()).
///
/// ```
/// use kunz::{Control, Kind, NumericalSemigroup, draw};
///
/// let s = NumericalSemigroup::from_generators([5, 7, 9])?;
/// let picture = draw::lattice(&s, Kind::MIrreducible, &Control::new())?;
/// assert_eq!(picture.dot()?.matches("->").count(), 10);
/// # Ok::<(), kunz::Error>(())
/// ```
pub fn lattice(s: &NumericalSemigroup, kind: Kind, control: &Control) -> Result<Picture> {
    check_size(s, kind)?;
    let decomposition = s.decompose(kind, control)?;
    let components: Vec<_> = decomposition.components().map(|t| t.semigroup().clone()).collect();
    let Selection { semigroups, minimal, omissions } = select(s, kind, &components)?;
    let all = [s].into_iter().chain(&components).chain(&semigroups);
    let mut drawn: Vec<&NumericalSemigroup> = all.collect();
    drawn.sort_by_key(|t| (Reverse(t.genus()), t.apery()));
    drawn.dedup();

    let look = |t: &NumericalSemigroup| {
        let fill = match &minimal {
            Some(minimal) if minimal.contains(t) => Ink::DARK,
            _ if t.is(kind.property()) => Ink::LIGHT,
            _ => Ink::WHITE,
        };
        Look { fill, ringed: components.contains(t) }
    };
    let mut graph = Graph {
        nodes: drawn.iter().map(|t| Node { lines: generator_lines(t), look: look(t) }).collect(),
        edges: covers(&drawn),
        notes: [title(s, kind)].into_iter().chain(omissions.clone()).collect(),
        ..Graph::default()
    };
    graph.legend = legend(&decomposition, minimal.is_some(), &graph.edges);
    let short = graph.nodes.iter().all(|node| node.lines.len() <= MOST_LINES);
    let scene = short.then(|| graph.scene());
    let scene = scene.filter(|scene| scene.extent().width() <= WIDEST_WITH_GENERATORS);
    let scene = scene.unwrap_or_else(|| {
        use_names(&mut graph, &drawn, &components);
        graph.scene()
    });
    let omissions = omissions.as_deref().map(text::plain);
    Ok(Picture { scene, graph: Some(graph), omissions, stopped: decomposition.stopped() })
}

/// The fullest view that fits.
fn select(
    s: &NumericalSemigroup,
    kind: Kind,
    components: &[NumericalSemigroup],
) -> Result<Selection> {
    // So short a walk needs no deadline, and must be made even after the search has used it up.
    let most = (MOST_COORDINATES / s.apery().len()).clamp(MOST_NODES, MOST_LISTED);
    let if_few = |list: Oversemigroups| -> Result<Option<Vec<_>>> {
        let list: Vec<_> = list.iter(&Control::new()).take(most + 1).collect::<Result<_>>()?;
        Ok((list.len() <= most).then_some(list))
    };
    let all = if_few(s.oversemigroups(kind))?;
    let irreducible = if_few(s.oversemigroups(kind).only(kind.property()))?;
    let minimal = if s.is(kind.property()) {
        Some(vec![s.clone()])
    } else {
        irreducible.as_deref().map(minimal_among)
    };
    let whole = match &all {
        Some(all) => format!("Of the {} oversemigroups,", all.len()),
        None => "The oversemigroups are too many to draw:".into(),
    };
    let adjective = label::irreducible(s, kind);
    let fitting = |list: Option<Vec<_>>, most: usize| list.filter(|list| list.len() <= most);
    let (semigroups, part) = if let Some(all) = fitting(all, MOST_NODES) {
        (all, None)
    } else if let Some(irreducible) = fitting(irreducible, MOST_IRREDUCIBLE) {
        (irreducible, Some(format!("$S$ and the {adjective} ones")))
    } else if let Some(minimal) = fitting(minimal.clone(), MOST_NODES) {
        (minimal, Some(format!("$S$, the minimal {adjective} ones and the components")))
    } else if (3..=MOST_INTERSECTED).contains(&components.len()) {
        (intersections(components)?, Some("the components and their intersections".into()))
    } else {
        (Vec::new(), Some("$S$ and the components".into()))
    };
    let omissions = part.map(|part| format!("{whole} only {part} are shown."));
    Ok(Selection { semigroups, minimal, omissions })
}

fn minimal_among(semigroups: &[NumericalSemigroup]) -> Vec<NumericalSemigroup> {
    let mut by_genus: Vec<&NumericalSemigroup> = semigroups.iter().collect();
    by_genus.sort_by_cached_key(|t| Reverse(t.genus()));
    let mut minimal: Vec<NumericalSemigroup> = Vec::new();
    for t in by_genus {
        if !minimal.iter().any(|smaller| smaller.is_subset(t)) {
            minimal.push(t.clone());
        }
    }
    minimal
}

fn intersections(components: &[NumericalSemigroup]) -> Result<Vec<NumericalSemigroup>> {
    let mut all: Vec<NumericalSemigroup> = Vec::new();
    for component in components {
        let smaller: Result<Vec<_>> = all.iter().map(|t| t.intersection(component)).collect();
        all.extend(smaller?);
        all.push(component.clone());
    }
    Ok(all)
}

/// The covering pairs among semigroups that come by falling genus. A pair that is not covering in
/// the whole lattice, where an edge adds one element (Lemma 17), is dashed.
fn covers(drawn: &[&NumericalSemigroup]) -> Vec<Edge> {
    let mut edges = Vec::new();
    for (lower, small) in drawn.iter().enumerate() {
        let mut above: Vec<usize> = Vec::new();
        for (upper, large) in drawn.iter().enumerate().skip(lower + 1) {
            if small.is_subset(large) && !above.iter().any(|&t| drawn[t].is_subset(large)) {
                above.push(upper);
                edges.push(Edge { lower, upper, dashed: small.genus() > large.genus() + 1 });
            }
        }
    }
    edges
}

/// The generators in short lines; if they need too many, just enough to show that.
fn generator_lines(t: &NumericalSemigroup) -> Vec<String> {
    let pieces = label::PICTURE.split(t.generators()).take(100).map(|(piece, _)| piece + ",");
    let mut lines = text::fill_lines(pieces, "", 72.0);
    lines[0].insert(0, '⟨');
    if let Some(last) = lines.last_mut() {
        last.pop();
        last.push('⟩');
    }
    lines.iter().map(|line| format!("${line}$")).collect()
}

/// Puts names in the nodes and the generators in a key: S, T₁, … for the components, U₁, … .
fn use_names(graph: &mut Graph, drawn: &[&NumericalSemigroup], components: &[NumericalSemigroup]) {
    let mut others = 0;
    let mut key = Vec::new();
    for (node, &t) in graph.nodes.iter_mut().zip(drawn) {
        let (letter, index) = match components.iter().position(|component| component == t) {
            _ if t == drawn[0] => ('S', 0),
            Some(position) => ('T', position + 1),
            None => {
                others += 1;
                ('U', others)
            }
        };
        let name = if index == 0 { letter.into() } else { text::indexed(letter, index) };
        node.lines = vec![format!("${name}$")];
        key.push(((letter, index), text::equation(&name, t, 110)));
    }
    key.sort();
    // The title has S.
    graph.key = key.into_iter().skip(1).map(|(_, entry)| entry).collect();
}

fn title(s: &NumericalSemigroup, kind: Kind) -> String {
    let equation = text::equation("S", s, 120);
    match kind {
        Kind::Classical => format!("The oversemigroups of {equation}."),
        Kind::MIrreducible => {
            format!("The oversemigroups of {equation} with multiplicity {}.", s.multiplicity())
        }
    }
}

fn legend(
    decomposition: &Decomposition,
    has_minimal: bool,
    edges: &[Edge],
) -> Vec<(Symbol, String)> {
    let adjective = label::irreducible(decomposition.semigroup(), decomposition.kind());
    let mut legend = vec![(Symbol::Node(Look::filled(Ink::LIGHT)), adjective.clone())];
    if has_minimal {
        legend.push((Symbol::Node(Look::filled(Ink::DARK)), format!("minimal {adjective}")));
    }
    let membership = if decomposition.is_optimal() {
        "in a minimum decomposition"
    } else {
        "in a decomposition that is not proved minimum"
    };
    legend.push((Symbol::Node(Look { fill: Ink::WHITE, ringed: true }), membership.into()));
    for (dashed, meaning) in [(false, "adds one element"), (true, "adds several")] {
        if edges.iter().any(|edge| edge.dashed == dashed) {
            legend.push((Symbol::Edge { dashed }, meaning.into()));
        }
    }
    legend
}
