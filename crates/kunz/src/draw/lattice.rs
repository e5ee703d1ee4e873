//! The lattice of oversemigroups.

use std::cmp::Reverse;

use super::graph::{Edge, Fill, Graph, Look, Node, Symbol};
use super::scene::FONT;
use super::text::{self, Room};
use super::{Picture, check_size, cut_lattice, key};
use crate::notation::label;
use crate::{Control, Decomposition, Kind, NumericalSemigroup, Result};

/// The most oversemigroups in a diagram.
const MOST_NODES: usize = 80;

/// The most oversemigroups that are listed to count them.
const MOST_LISTED: usize = 5000;

/// The most coordinates that they have in all, for large multiplicities.
const MOST_COORDINATES: usize = 200_000;

/// The room for generators in a node: on one line, on two, and in DOT.
const ROOMS: [Room; 3] = [
    Room { size: FONT, width: 110.0, lines: 1 },
    Room { size: FONT, width: 62.0, lines: 2 },
    Room { size: FONT, width: 110.0, lines: 40 },
];

/// The Hasse diagram of the oversemigroups of `s` of this kind, with the irreducible ones, the
/// minimal ones among those, and a minimum decomposition marked.
///
/// Past 80 oversemigroups it shows how the components intersect to `s`, one at a time, and which
/// targets each misses. It has the limits of [`decomposition()`](super::decomposition()).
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
    let title = match kind {
        Kind::Classical => format!("The oversemigroups of {}.", text::equation(s)),
        Kind::MIrreducible => format!(
            "The oversemigroups of {} with multiplicity {}.",
            text::equation(s),
            s.multiplicity()
        ),
    };
    // So short a walk needs no deadline, and must be made even after the search has used it up.
    let most = (MOST_COORDINATES / s.apery().len()).clamp(MOST_NODES, MOST_LISTED);
    let all: Vec<_> =
        s.oversemigroups(kind).iter(&Control::new()).take(most + 1).collect::<Result<_>>()?;
    if all.len() <= MOST_NODES {
        Ok(whole(&decomposition, all, title))
    } else {
        cut_lattice::picture(&decomposition, Some(all.len()).filter(|&count| count <= most), title)
    }
}

fn whole(
    decomposition: &Decomposition,
    mut all: Vec<NumericalSemigroup>,
    title: String,
) -> Picture {
    all.sort_by_cached_key(|t| (Reverse(t.genus()), t.apery().to_vec()));
    let (s, kind) = (decomposition.semigroup(), decomposition.kind());
    let components: Vec<_> = decomposition.components().collect();
    let position = |t: &NumericalSemigroup| components.iter().position(|c| c.semigroup() == t);
    let irreducible: Vec<_> = all.iter().filter(|t| t.is(kind.property())).collect();
    let look = |t: &NumericalSemigroup| {
        let fill = match irreducible.iter().find(|u| u.is_subset(t)) {
            Some(&least) if least == t => Fill::Dark,
            _ if irreducible.contains(&t) => Fill::Light,
            _ => Fill::Plain,
        };
        Look { fill, ringed: position(t).is_some() }
    };
    let adjective = label::irreducible(s, kind);
    let plain = Graph {
        nodes: all.iter().map(|t| Node::new(Vec::new(), look(t))).collect(),
        edges: covers(&all),
        caption: title.clone(),
        legend: vec![
            (Symbol::Node(Look::filled(Fill::Light)), adjective.clone()),
            (Symbol::Node(Look::filled(Fill::Dark)), format!("minimal {adjective}")),
            (Symbol::Node(Look::RINGED), format!("in {}", cut_lattice::claim(decomposition))),
        ],
    };
    let version = |lines: &dyn Fn(&NumericalSemigroup) -> Option<Vec<String>>| {
        let mut graph = plain.clone();
        for (node, t) in graph.nodes.iter_mut().zip(&all) {
            node.lines = lines(t)?;
        }
        Some(graph)
    };
    let with_generators = |room: &Room| version(&|t| room.generators("", t).if_whole());

    // Without the least number of T ∖ S, which is a generator, T is still an oversemigroup.
    let least_added = |t: &NumericalSemigroup| {
        let Some(least) = t.generators().iter().find(|&&g| !s.contains(g)) else {
            return Some(vec!["$S$".into()]);
        };
        let name = position(t).map(|index| format!("${}$: ", text::indexed('T', index + 1)));
        Some(vec![format!("{}${least}$", name.unwrap_or_default())])
    };
    let mut numbered = version(&least_added).expect("every node has a number");
    numbered.caption += "\nA node is the union of its number and the nodes that it contains.";
    let graph = with_generators(&ROOMS[2]).unwrap_or_else(|| numbered.clone());
    let mut versions: Vec<Graph> = ROOMS[..2].iter().filter_map(with_generators).collect();
    versions.push(numbered);

    let (index, mut drawing) = Graph::draw_best(&versions);
    if index + 1 == versions.len() {
        drawing = key::under(&drawing, s, &components).0;
    }
    let description = format!(
        "A Hasse diagram of {} with $S$ first, in which each edge adds one element. Of them, {} \
         are {adjective}. {}",
        text::counted(all.len() as u64, "semigroup"),
        irreducible.len(),
        key::in_words(&components)
    );
    Picture {
        figure: versions[index].figure(drawing, title, description),
        graph: Some(graph),
        omissions: None,
        stopped: decomposition.stopped(),
    }
}

/// The covering pairs, which differ by one element (Lemma 17).
fn covers(all: &[NumericalSemigroup]) -> Vec<Edge> {
    let genera: Vec<u64> = all.iter().map(NumericalSemigroup::genus).collect();
    let pairs =
        (0..all.len()).flat_map(|lower| (lower..all.len()).map(move |upper| (lower, upper)));
    pairs
        .filter(|&(a, b)| genera[a] == genera[b] + 1 && all[a].is_subset(&all[b]))
        .map(|(lower, upper)| Edge::plain(lower, upper))
        .collect()
}
