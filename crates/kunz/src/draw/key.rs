//! The table under a drawing that says exactly what S and its components are.

use super::scene::{FONT, PAGE_WIDTH, Placement, Scene};
use super::text::{self, List, Room};
use crate::{Component, NumericalSemigroup, Property};

/// The most lines for one semigroup.
const MOST_LINES: usize = 30;

/// The most lines that the components' generators may fill, if some need more than one.
const MOST_GENERATOR_LINES: usize = 16;

/// Longer Frobenius numbers leave no room to name the components' classes.
const MOST_WITH_CLASS: i64 = 9999;

const RULE: &str = "Above $F/2$, a component has $x$ if and only if it lacks $F − x$.";

/// The drawing with the table under it, and whether no list in the table is cut.
pub(super) fn under(
    drawing: &Scene,
    s: &NumericalSemigroup,
    components: &[Component],
) -> (Scene, bool) {
    let semigroups: Vec<_> =
        [s].into_iter().chain(components.iter().map(Component::semigroup)).collect();
    let column = |cell: &dyn Fn(usize, &NumericalSemigroup) -> String| -> Vec<String> {
        semigroups.iter().enumerate().map(|(row, t)| cell(row, t)).collect()
    };
    let names = column(&|row, _| {
        format!("${}$", if row == 0 { "S".into() } else { text::indexed('T', row) })
    });
    let frobenius = column(&|_, t| format!("$F = {}$", t.frobenius()).replace('-', "−"));
    let frobenius_width = text::widest(&frobenius, FONT);
    let classes = column(&|_, t| {
        let class = t.class().filter(|_| s.frobenius() <= MOST_WITH_CLASS);
        class.map_or("", |class| class.name()).into()
    });
    // Columns stand apart even in the widest font.
    let spaced = |width: f64| text::WIDEST_FONT * width + 7.0;
    let list_start = text::widest(&names, FONT) + 13.0;
    let rest =
        PAGE_WIDTH - list_start - spaced(frobenius_width) - spaced(text::widest(&classes, FONT));
    let room = Room { size: FONT, width: (rest - 7.0) / text::WIDEST_FONT, lines: MOST_LINES };
    let (lists, has_halves) = lists(&semigroups, room);
    let list_width = text::widest(lists.iter().flat_map(|list| &list.lines), FONT);
    let frobenius_start = list_start + spaced(list_width);

    let (mut table, mut y) = (Scene::default(), 0.0);
    for (row, list) in lists.iter().enumerate() {
        table.label((list_start - 13.0, y), Placement::End, FONT, &names[row]);
        for (x, cell) in [
            (list_start - 10.5, "$=$"),
            (frobenius_start, &frobenius[row]),
            (frobenius_start + spaced(frobenius_width), &classes[row]),
        ] {
            if !cell.is_empty() {
                table.label((x, y), Placement::Start, FONT, cell);
            }
        }
        for (index, line) in list.lines.iter().enumerate() {
            let indent = if index == 0 { 0.0 } else { 3.5 };
            table.label((list_start + indent, y), Placement::Start, FONT, line);
            y += FONT + 2.0;
        }
        y += 1.0;
    }
    let mut scene = Scene::default();
    scene.stack(drawing, 0.0);
    scene.stack(&table, 10.0);
    if has_halves {
        scene.paragraph(RULE, FONT, 5.0);
    }
    (scene, lists.iter().all(|list| list.is_whole))
}

/// What S and each component equal, and whether [`RULE`] is needed.
///
/// A component can have as many generators as its multiplicity. But an irreducible semigroup is
/// fixed by F and its elements below F/2, and those need at most one generator for each target
/// that it misses besides the generators of S, if it is the T of Theorem 2.
fn lists(semigroups: &[&NumericalSemigroup], room: Room) -> (Vec<List>, bool) {
    let mut left = MOST_GENERATOR_LINES.max(semigroups.len() - 1);
    let whole = |t: &&NumericalSemigroup| {
        let lines = Room { lines: left, ..room }.generators("", t).if_whole()?;
        left -= lines.len();
        Some(List { lines, is_whole: true })
    };
    let s = semigroups[0];
    let mut lists = vec![room.generators("", s)];
    if let Some(components) = semigroups[1..].iter().map(whole).collect::<Option<Vec<_>>>() {
        lists.extend(components);
        return (lists, false);
    }
    let words = |words: &str| List { lines: vec![words.into()], is_whole: true };
    let mut has_halves = false;
    for &t in &semigroups[1..] {
        lists.push(if t == s {
            words("$S$")
        } else if t.is(Property::Irreducible) {
            has_halves = true;
            let half = t.generators().iter().copied().take_while(|g| 2 * g < t.conductor());
            match &half.filter(|&g| !s.contains(g)).collect::<Vec<_>>()[..] {
                [] => words("$S$ below $F/2$"),
                added => room.list("", ["⟨S,", "⟩ below F/2"], added),
            }
        } else {
            room.generators("", t)
        });
    }
    (lists, has_halves)
}

/// The components in sentences, for a screen reader.
pub(super) fn in_words(components: &[Component]) -> String {
    let sentence = |(index, component): (usize, &Component)| {
        let missed = match component.covers() {
            [] => "no target".into(),
            targets => text::numbers(targets, 1000.0),
        };
        let frobenius = component.semigroup().frobenius();
        format!("Component {index} has Frobenius number {frobenius}, and misses {missed}.")
    };
    (1..).zip(components).map(sentence).collect::<Vec<_>>().join(" ")
}
