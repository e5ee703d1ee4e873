//! Pictures of decompositions, of the lattice of oversemigroups and of the Apéry poset.
//!
//! Each is laid out for the text width of an article, and is written as SVG or TikZ with no outside
//! program. The two graphs can also be written as DOT. What is too large is cut down, as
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

mod cut_lattice;
mod decomposition;
mod dot;
mod figure;
mod graph;
mod key;
mod lattice;
mod layout;
mod number_line;
mod ordering;
mod poset;
mod scene;
mod svg;
mod text;
mod tikz;

pub use decomposition::{decomposition, decomposition_into};
pub use lattice::lattice;
pub use poset::poset;

use crate::{Decomposition, Error, Kind, NumericalSemigroup, Outcome, Result, Stop};
use figure::Figure;
use graph::Graph;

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
    figure: Figure,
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
        decomposition::of_components(decomposition)
    }

    /// The picture that [`decomposition_into`] draws, for an outcome that is already at hand.
    pub fn of_outcome(outcome: &Outcome) -> Result<Self> {
        match outcome {
            Outcome::Decomposition(decomposition) => Self::of(decomposition),
            Outcome::Obstruction(obstruction) => decomposition::of_obstruction(obstruction),
        }
    }

    /// The picture for a document that has a caption of its own. That should then tell of
    /// [`Self::omissions`].
    ///
    /// ```
    /// let s = kunz::NumericalSemigroup::from_generators([5, 7, 9])?;
    /// let bare = kunz::draw::poset(&s)?.without_caption().without_legend();
    /// assert!(!bare.tikz().contains("poset"));
    /// # Ok::<(), kunz::Error>(())
    /// ```
    #[must_use]
    pub fn without_caption(mut self) -> Self {
        self.figure.caption.clear();
        self.graph.iter_mut().for_each(|graph| graph.caption.clear());
        self
    }

    /// The picture without the meanings of its symbols.
    #[must_use]
    pub fn without_legend(mut self) -> Self {
        self.figure.legend.clear();
        self.graph.iter_mut().for_each(|graph| graph.legend.clear());
        self
    }

    /// An SVG document. As a file it is light or dark, as the reader prefers; as an element of a
    /// page it has no background, and takes the colour of the page's text.
    ///
    /// ```
    /// let s = kunz::NumericalSemigroup::from_generators([5, 7, 9])?;
    /// assert!(kunz::draw::poset(&s)?.svg().ends_with("</svg>\n"));
    /// # Ok::<(), kunz::Error>(())
    /// ```
    pub fn svg(&self) -> String {
        written(svg::write, &self.figure)
    }

    /// A LaTeX file that compiles alone, and that a document which loads TikZ can `\input`.
    ///
    /// ```
    /// let s = kunz::NumericalSemigroup::from_generators([5, 7, 9])?;
    /// assert!(kunz::draw::poset(&s)?.tikz().contains("{$16$}"));
    /// # Ok::<(), kunz::Error>(())
    /// ```
    pub fn tikz(&self) -> String {
        written(tikz::write, &self.figure)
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

    /// What was left out to make the picture fit, in words that the caption also has.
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
mod tests;
