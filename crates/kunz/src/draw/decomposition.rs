//! A semigroup and its components, as rows over one number line.

use std::collections::BTreeSet;

use super::scene::{FONT, Ink, Item, Label, Placement, Point, Rectangle, Scene};
use super::{Picture, check_size, text};
use crate::{Component, Control, Decomposition, Kind, NumericalSemigroup, Result};

/// The longest number line that is drawn whole.
const LONGEST_LINE: u64 = 80;

/// A line with level numbers under it gives way to one with upright numbers if it is longer.
const WIDEST_WITH_LEVEL_NUMBERS: f64 = 900.0;

const ROW: f64 = 16.0;
const NARROWEST_COLUMN: f64 = 11.0;
const BREAK: f64 = 6.0;
const NUMBER_FONT: f64 = 7.0;

/// A minimum decomposition of `s`: S and its components as rows over one number line, with the
/// targets that each component covers marked.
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
    Ok(rows(&s.decompose(kind, control)?))
}

#[derive(Clone, Copy)]
enum Mark {
    Element,
    Added,
    Covered,
    Target,
    Break,
}

/// The numbers that are shown, with their places.
struct Axis {
    columns: Vec<(u64, f64)>,
    /// Where numbers are left out.
    breaks: Vec<f64>,
    column_width: f64,
    numbers: Placement,
    end: f64,
}

pub(super) fn rows(decomposition: &Decomposition) -> Picture {
    let (s, targets) = (decomposition.semigroup(), decomposition.targets());
    let components: Vec<Component> = decomposition.components().collect();
    let axis = Axis::new(shown_numbers(decomposition, &components));
    let title = format!("{}: {}.", intersection(components.len()), text::claim(decomposition));
    let mut scene = Scene { title: title.clone(), items: Vec::new() };
    let height = ROW * (components.len() + 1) as f64;
    axis.draw(&mut scene, targets, height);

    let mut rows = vec![(text::equation("S", s, 44), s)];
    rows.extend((1..).zip(&components).map(|(index, component)| {
        let t = component.semigroup();
        (text::equation(&text::indexed('T', index), t, 44), t)
    }));
    let widest = |texts: &mut dyn Iterator<Item = &str>| {
        texts.map(|text| text::width(text, FONT)).fold(0.0, f64::max)
    };
    let names_start = -4.0 - widest(&mut rows.iter().map(|(name, _)| name.as_str()));
    let shapes_start = axis.end + 26.0 + text::width(&format!("$F = {}$", s.frobenius()), FONT);
    for (row, (name, t)) in rows.into_iter().enumerate() {
        let y = ROW * (row as f64 + 0.5);
        scene.label((names_start, y), Placement::Start, name);
        axis.draw_line(&mut scene, y);
        for &(number, x) in &axis.columns {
            if s.contains(number) {
                Mark::Element.draw(&mut scene, (x, y));
            } else if t.contains(number) {
                Mark::Added.draw(&mut scene, (x, y));
            } else if row > 0 && targets.binary_search(&number).is_ok() {
                Mark::Covered.draw(&mut scene, (x, y));
            }
        }
        let frobenius = format!("$F = {}$", t.frobenius()).replace('-', "−");
        scene.label((axis.end + 16.0, y), Placement::Start, frobenius);
        if let Some(shape) = t.class() {
            scene.label((shapes_start + 4.0, y), Placement::Start, shape.name());
        }
    }

    let omissions = (!axis.breaks.is_empty()).then(|| {
        "The number line is cut down to 0, the multiplicity, the targets, the Frobenius numbers \
         and the conductor."
            .to_string()
    });
    scene.add_notes(&[title].into_iter().chain(omissions.clone()).collect::<Vec<_>>());
    let target = match decomposition.kind() {
        Kind::MIrreducible => format!("target: a special gap of $S$ above {}", s.multiplicity()),
        Kind::Classical => "target: a special gap of $S$".into(),
    };
    let legend = [
        (Mark::Element, "element of $S$"),
        (Mark::Added, "added element"),
        (Mark::Target, &target),
        (Mark::Covered, "target that the component misses"),
    ];
    let breaks = omissions.as_ref().map(|_| (Mark::Break, "numbers left out"));
    scene.add_legend(legend.into_iter().chain(breaks), |scene, mark, at| mark.draw(scene, at));
    Picture { scene, graph: None, omissions, stopped: decomposition.stopped() }
}

fn intersection(size: usize) -> String {
    let name = |index: usize| text::indexed('T', index);
    match size {
        ..=4 => format!("$S = {}$", (1..=size).map(name).collect::<Vec<_>>().join(" ∩ ")),
        _ => format!("$S = T₁ ∩ ⋯ ∩ {}$", name(size)),
    }
}

fn shown_numbers(decomposition: &Decomposition, components: &[Component]) -> BTreeSet<u64> {
    let s = decomposition.semigroup();
    if s.conductor() <= LONGEST_LINE {
        return (0..=s.conductor()).collect();
    }
    let frobenius = components.iter().filter_map(|t| t.semigroup().frobenius().try_into().ok());
    let landmarks = [0, s.multiplicity(), s.conductor()].into_iter().chain(frobenius);
    landmarks.chain(decomposition.targets().iter().copied()).collect()
}

impl Axis {
    fn new(shown: BTreeSet<u64>) -> Self {
        let largest = shown.last().map(u64::to_string).unwrap_or_default();
        let level_width = (text::width(&largest, NUMBER_FONT) + 2.0).max(NARROWEST_COLUMN);
        let (column_width, numbers) = if largest.len() <= 5
            && level_width * shown.len() as f64 <= WIDEST_WITH_LEVEL_NUMBERS
        {
            (level_width, Placement::Centre)
        } else {
            (NARROWEST_COLUMN, Placement::Hanging)
        };
        let mut axis = Self { columns: vec![], breaks: vec![], column_width, numbers, end: 0.0 };
        for number in shown {
            if axis.columns.last().is_some_and(|&(last, _)| last + 1 < number) {
                axis.breaks.push(axis.end + BREAK / 2.0);
                axis.end += BREAK;
            }
            axis.columns.push((number, axis.end + column_width / 2.0));
            axis.end += column_width;
        }
        axis
    }

    /// The bands of the targets, and the line with its numbers at the depth `y`.
    fn draw(&self, scene: &mut Scene, targets: &[u64], y: f64) {
        for &(number, x) in &self.columns {
            if targets.binary_search(&number).is_ok() {
                let area = Rectangle::around((x, y / 2.0), self.column_width - 1.5, y);
                scene.items.push(Item::Box { area, fill: Ink::LIGHT, outline: None });
            }
            scene.line(&[(x, y), (x, y + 2.5)], Ink::BLACK, 0.5);
            let drop = if self.numbers == Placement::Centre { 8.0 } else { 4.5 };
            let label = Label::new((x, y + drop), self.numbers, format!("${number}$"));
            scene.items.push(Item::Label(Label { size: NUMBER_FONT, ..label }));
        }
        scene.line(&[(0.0, y), (self.end, y)], Ink::BLACK, 0.5);
        self.breaks.iter().for_each(|&x| Mark::Break.draw(scene, (x, y)));
    }

    /// A row's line, which ends in an arrow, as every later number is an element.
    fn draw_line(&self, scene: &mut Scene, y: f64) {
        let tip = self.end + 8.0;
        scene.line(&[(self.columns[0].1, y), (tip, y)], Ink::MIDDLE, 0.4);
        scene.line(&[(tip - 3.5, y - 2.2), (tip, y), (tip - 3.5, y + 2.2)], Ink::BLACK, 0.6);
    }
}

impl Mark {
    fn draw(self, scene: &mut Scene, (x, y): Point) {
        let dot = |fill: Ink| Item::Dot { centre: (x, y), radius: 2.4, fill };
        let patch = |width: f64, fill: Ink| Item::Box {
            area: Rectangle::around((x, y), width, 11.0),
            fill,
            outline: None,
        };
        match self {
            Self::Element => scene.items.push(dot(Ink::BLACK)),
            Self::Added => scene.items.push(dot(Ink::WHITE)),
            Self::Target => scene.items.push(patch(9.5, Ink::LIGHT)),
            Self::Covered => {
                for slope in [-3.2, 3.2] {
                    scene.line(&[(x - 3.2, y - slope), (x + 3.2, y + slope)], Ink::BLACK, 1.5);
                }
            }
            Self::Break => {
                scene.items.push(patch(2.4, Ink::WHITE));
                for x in [x - 1.2, x + 1.2] {
                    scene.line(&[(x - 1.0, y + 3.0), (x + 1.0, y - 3.0)], Ink::BLACK, 0.5);
                }
            }
        }
    }
}
