//! Pictures of decompositions, of the lattice of oversemigroups and of the Apéry poset.
//!
//! Each has a legend, uses only greys, and is written as SVG or TikZ with no outside program. The
//! two graphs can also be written as DOT. What is too large is cut down, as
//! [`Picture::omissions`] then says, or refused with [`ErrorKind::Limit`](crate::ErrorKind::Limit).
//!
//! ```
//! use kunz::{Control, Kind, NumericalSemigroup, draw};
//!
//! let s = NumericalSemigroup::from_generators([5, 11, 14])?;
//! let picture = draw::decomposition(&s, Kind::MIrreducible, &Control::new())?;
//! assert!(picture.svg().starts_with("<svg"));
//! # Ok::<(), kunz::Error>(())
//! ```

mod decomposition;
mod dot;
mod graph;
mod lattice;
mod layout;
mod poset;
mod scene;
mod svg;
mod text;
mod tikz;

pub use decomposition::decomposition;
pub use lattice::lattice;
pub use poset::poset;

use crate::{Decomposition, Error, Kind, NumericalSemigroup, Result, Stop};
use graph::Graph;
use scene::Scene;

/// The most targets in a picture that shows a decomposition, and so the most components.
const MOST_TARGETS: usize = 120;

/// The largest multiplicity in such a picture, which holds all its semigroups at once.
const MOST_MULTIPLICITY: u64 = 100_000;

/// A finished picture. The same input always gives the same text.
///
/// ```
/// let s = kunz::NumericalSemigroup::from_generators([5, 7, 9])?;
/// let picture = kunz::draw::poset(&s)?;
/// assert!(picture.tikz().contains("\\begin{tikzpicture}"));
/// # Ok::<(), kunz::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Picture {
    scene: Scene,
    graph: Option<Graph>,
    omissions: Option<String>,
    stopped: Option<Stop>,
}

impl Picture {
    /// The picture that [`decomposition()`] draws, for a decomposition that is already at hand.
    ///
    /// ```
    /// use kunz::{Control, Kind, NumericalSemigroup, draw::Picture, paper};
    ///
    /// let s = NumericalSemigroup::from_generators([5, 7, 9])?;
    /// let picture = Picture::of(&paper::decompose(&s, Kind::Classical, &Control::new())?)?;
    /// assert!(picture.svg().contains("a minimum decomposition"));
    /// # Ok::<(), kunz::Error>(())
    /// ```
    pub fn of(decomposition: &Decomposition) -> Result<Self> {
        check_size(decomposition.semigroup(), decomposition.kind())?;
        Ok(decomposition::rows(decomposition))
    }

    /// An SVG document, with a white background.
    ///
    /// ```
    /// let s = kunz::NumericalSemigroup::from_generators([5, 7, 9])?;
    /// assert!(kunz::draw::poset(&s)?.svg().ends_with("</svg>\n"));
    /// # Ok::<(), kunz::Error>(())
    /// ```
    pub fn svg(&self) -> String {
        written(svg::write, &self.scene)
    }

    /// A LaTeX file that compiles alone, and that a document which loads TikZ can `\input`.
    ///
    /// ```
    /// let s = kunz::NumericalSemigroup::from_generators([5, 7, 9])?;
    /// assert!(kunz::draw::poset(&s)?.tikz().contains("{$16$}"));
    /// # Ok::<(), kunz::Error>(())
    /// ```
    pub fn tikz(&self) -> String {
        written(tikz::write, &self.scene)
    }

    /// The graph in Graphviz's DOT language. A decomposition is no graph, and gives an error.
    ///
    /// ```
    /// let s = kunz::NumericalSemigroup::from_generators([5, 7, 9])?;
    /// assert!(kunz::draw::poset(&s)?.dot()?.starts_with("digraph"));
    /// # Ok::<(), kunz::Error>(())
    /// ```
    pub fn dot(&self) -> Result<String> {
        self.graph.as_ref().map(|graph| written(dot::write, graph)).ok_or_else(|| {
            Error::invalid(
                "DOT describes graphs, and the picture of a decomposition is not one; \
                 use SVG (.svg) or TikZ (.tex)",
            )
        })
    }

    /// What was left out to make the picture fit, as a sentence that the picture also carries.
    ///
    /// ```
    /// use kunz::{Control, Kind, NumericalSemigroup, draw};
    ///
    /// let s = NumericalSemigroup::from_small_elements([0, 9, 17, 18, 24])?;
    /// let picture = draw::lattice(&s, Kind::Classical, &Control::new())?;
    /// assert!(picture.omissions().unwrap().contains("1076 oversemigroups"));
    /// # Ok::<(), kunz::Error>(())
    /// ```
    pub fn omissions(&self) -> Option<&str> {
        self.omissions.as_deref()
    }

    /// What ended the search, if the decomposition in the picture is not proved to be minimum.
    ///
    /// ```
    /// use kunz::{Control, Kind, NumericalSemigroup, draw};
    ///
    /// let s = NumericalSemigroup::from_generators([5, 7, 9])?;
    /// assert_eq!(draw::lattice(&s, Kind::Classical, &Control::new())?.stopped(), None);
    /// # Ok::<(), kunz::Error>(())
    /// ```
    pub fn stopped(&self) -> Option<Stop> {
        self.stopped
    }
}

fn written<T>(write: fn(&mut String, &T) -> std::fmt::Result, drawing: &T) -> String {
    let mut text = String::new();
    write(&mut text, drawing).expect("writing to memory succeeds");
    text
}

/// Refuses, before any search, a semigroup whose decomposition could not be drawn.
fn check_size(s: &NumericalSemigroup, kind: Kind) -> Result<()> {
    let excess = if s.multiplicity() > MOST_MULTIPLICITY {
        format!("the multiplicity {} is past the limit of {MOST_MULTIPLICITY}", s.multiplicity())
    } else {
        match s.targets(kind).len() {
            ..=MOST_TARGETS => return Ok(()),
            count => format!("its {count} targets are past the limit of {MOST_TARGETS}"),
        }
    };
    Err(Error::limit(format!(
        "the semigroup is too large to draw: {excess}; \
         `kunz decompose` gives the components and the targets that each misses as a table"
    )))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Control;

    #[test]
    fn no_two_labels_overlap() {
        let mut rng = fastrand::Rng::with_seed(7);
        let control = Control::new().with_threads(1);
        for round in 0..24 {
            let (m, base) = ([4, 7, 12, 30][round % 4], [1, 1, 30, 1 << 40, 1][round % 5]);
            let others: Vec<u64> = (0..5).map(|_| base * m + rng.u64(1..2 * m)).collect();
            let Ok(s) = NumericalSemigroup::from_generators(others.into_iter().chain([m])) else {
                continue;
            };
            let kind = [Kind::MIrreducible, Kind::Classical][round / 4 % 2];
            for picture in
                [decomposition(&s, kind, &control), lattice(&s, kind, &control), poset(&s)]
            {
                let scene = picture.unwrap().scene;
                let is_label = |item: &&scene::Item| matches!(item, scene::Item::Label(_));
                let labels: Vec<_> = scene.items.iter().filter(is_label).collect();
                for (index, first) in labels.iter().enumerate() {
                    for second in &labels[..index] {
                        let (a, b) = (first.extent(), second.extent());
                        let apart = a.right <= b.left
                            || b.right <= a.left
                            || a.bottom <= b.top
                            || b.bottom <= a.top;
                        assert!(apart, "{s}: {first:?} and {second:?}");
                    }
                }
            }
        }
    }
}
