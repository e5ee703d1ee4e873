//! A semigroup and its components as rows over one number line, or why it has no such components.

use std::collections::BTreeSet;

use super::figure::Figure;
use super::number_line::{Mark, NumberLine, Row, band};
use super::scene::Scene;
use super::{Picture, check_size, key, text};
use crate::decompose::Wanted;
use crate::{
    Component, Control, Decomposition, Kind, NumericalSemigroup, Obstruction, Property, Result,
    Stop,
};

/// The longest number line that is drawn whole.
const LONGEST_LINE: u64 = 80;

/// A minimum decomposition of `s`: S and its components as rows over one number line, with the
/// targets that each component misses marked, and a key from which each can be recovered.
///
/// If the conductor is above 80, the line shows only the targets and a few other numbers. It is
/// refused past 120 targets or multiplicity 100,000, before any search. If `control` stops the
/// search, it draws the best decomposition so far, and says so.
///
/// ```
/// use kunz::{Control, Kind, NumericalSemigroup, draw};
///
/// let s = NumericalSemigroup::from_generators([5, 11, 14])?;
/// let svg = draw::decomposition(&s, Kind::MIrreducible, &Control::new())?.svg();
/// assert!(svg.contains("a minimum decomposition into 5-irreducible semigroups"));
/// # Ok::<(), kunz::Error>(())
/// ```
pub fn decomposition(s: &NumericalSemigroup, kind: Kind, control: &Control) -> Result<Picture> {
    check_size(s, kind)?;
    Picture::of(&s.decompose(kind, control)?)
}

/// As [`decomposition()`], for what [`NumericalSemigroup::decompose_into`] finds: a decomposition
/// whose components all have `property`, or the targets that no such component misses.
///
/// ```
/// use kunz::{Control, Kind, NumericalSemigroup, Property, draw};
///
/// let s = NumericalSemigroup::from_generators([3, 5, 7])?;
/// let picture = draw::decomposition_into(&s, Kind::Classical, Property::Symmetric, &Control::new())?;
/// assert!(picture.svg().contains("no decomposition into symmetric semigroups"));
/// # Ok::<(), kunz::Error>(())
/// ```
pub fn decomposition_into(
    s: &NumericalSemigroup,
    kind: Kind,
    property: Property,
    control: &Control,
) -> Result<Picture> {
    let wanted = Wanted::new(kind, Some(property))?;
    check_size(s, kind)?;
    Picture::of_outcome(&wanted.decompose(s, control)?)
}

pub(super) fn of_components(decomposition: &Decomposition) -> Result<Picture> {
    let (s, kind, targets) =
        (decomposition.semigroup(), decomposition.kind(), decomposition.targets());
    check_size(s, kind)?;
    let components: Vec<Component> = decomposition.components().collect();
    let rows = (1..).zip(&components).map(|(index, component)| {
        row(s, &text::indexed('T', index), move |x| match component.semigroup().contains(x) {
            true => Mark::Added,
            false if component.covers().binary_search(&x).is_ok() => Mark::Missed,
            false => Mark::Gap,
        })
    });
    let (drawing, omissions) = draw(s, targets, &components, rows);

    let semigroups = Wanted::new(kind, decomposition.property())?.describe(s, "semigroups");
    let claim = if decomposition.is_optimal() {
        format!("a minimum decomposition into {semigroups}")
    } else {
        let bound = decomposition.lower_bound();
        format!(
            "a decomposition into {semigroups}, not proved minimum (at least {bound} are needed)"
        )
    };
    let title = format!("$S = {}$: {claim}.", text::intersection(components.len(), 4));
    let mut legend = vec![(Mark::Element.symbol(), "element of $S$".into())];
    if components.len() > 1 {
        legend.push((Mark::Added.symbol(), "added".into()));
    }
    if !targets.is_empty() {
        legend.extend([target_entry(s, kind), (Mark::Missed.symbol(), "missed".into())]);
    }
    let description = format!("{}. {}", text::equation(s), key::in_words(&components));
    let figure = Figure { drawing, legend, caption: title.clone(), title, description };
    Ok(finished(figure, omissions, decomposition.stopped()))
}

pub(super) fn of_obstruction(obstruction: &Obstruction) -> Result<Picture> {
    let (s, kind, kept) = (obstruction.semigroup(), obstruction.kind(), obstruction.targets());
    check_size(s, kind)?;
    let (targets, wanted) = (s.targets(kind), Wanted::new(kind, Some(obstruction.property()))?);
    let any = row(s, "T", |x| match kept.binary_search(&x) {
        Ok(_) => Mark::Kept,
        Err(_) => Mark::Blank,
    });
    let (drawing, omissions) = draw(s, &targets, &[], (!kept.is_empty()).then_some(any));

    let mut legend = vec![(Mark::Element.symbol(), "element of $S$".into())];
    let reason = if kept.is_empty() {
        "It has no target, so it is its own only component, and it lacks that property.".into()
    } else {
        let meaning = format!("in every {}", wanted.describe(s, "$T ⊇ S$"));
        legend.extend([target_entry(s, kind), (Mark::Kept.symbol(), meaning)]);
        format!("Each one that contains $S$ also contains {}.", text::numbers(kept, 500.0))
    };
    let title = format!("$S$ has no decomposition into {}.", wanted.describe(s, "semigroups"));
    let description = format!("{}. {reason}", text::equation(s));
    let figure =
        Figure { drawing, legend, caption: format!("{title}\n{reason}"), title, description };
    Ok(finished(figure, omissions, None))
}

/// The row of an oversemigroup, with `mark` at the gaps of S.
fn row<'a>(s: &'a NumericalSemigroup, name: &str, mark: impl Fn(u64) -> Mark + 'a) -> Row<'a> {
    let mark = Box::new(move |x| if s.contains(x) { Mark::Element } else { mark(x) });
    Row { name: format!("${name}$"), mark }
}

/// S and the other rows over the number line, with the key; and sentences on what is left out.
fn draw<'a>(
    s: &'a NumericalSemigroup,
    targets: &[u64],
    components: &[Component],
    others: impl IntoIterator<Item = Row<'a>>,
) -> (Scene, Vec<&'static str>) {
    let rows: Vec<Row> = [row(s, "S", |_| Mark::Gap)].into_iter().chain(others).collect();
    let mut omissions = Vec::new();
    let whole = (s.conductor() <= LONGEST_LINE)
        .then(|| NumberLine::new(&(0..=s.conductor()).collect(), &rows));
    let line = whole.filter(|line| line.has_room_for(rows.len())).unwrap_or_else(|| {
        omissions.push(
            "The number line is cut down to 0, the multiplicity, the targets, the Frobenius \
             numbers and the conductor.",
        );
        let frobenius = components.iter().filter_map(|t| t.semigroup().conductor().checked_sub(1));
        let landmarks = [0, s.multiplicity(), s.conductor()].into_iter().chain(frobenius);
        let shown: BTreeSet<u64> = landmarks.chain(targets.iter().copied()).collect();
        NumberLine::new(&shown, &rows)
    });
    if !line.has_room_for(rows.len()) {
        omissions.push("Each strip has only the components that miss one of its targets.");
    }
    let (drawing, is_whole) = key::under(&line.draw(&rows, targets), s, components);
    if !is_whole {
        omissions.push("Some generators are left out.");
    }
    (drawing, omissions)
}

fn target_entry(s: &NumericalSemigroup, kind: Kind) -> (Scene, String) {
    let meaning = match kind {
        Kind::MIrreducible => format!("target: special gap above {}", s.multiplicity()),
        Kind::Classical => "target: special gap".into(),
    };
    (band(), meaning)
}

fn finished(mut figure: Figure, omissions: Vec<&str>, stopped: Option<Stop>) -> Picture {
    let omissions = Some(omissions.join(" ")).filter(|sentences| !sentences.is_empty());
    figure.caption.extend(omissions.iter().map(|sentences| format!("\n{sentences}")));
    Picture { figure, graph: None, omissions, stopped }
}
