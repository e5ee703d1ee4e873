//! Rows of marks over a number line, which is folded into strips as wide as the page.

use std::collections::BTreeSet;

use super::scene::{
    FONT, Item, PAGE_HEIGHT, PAGE_WIDTH, Pen, Placement, Point, Rectangle, SMALLEST_FONT, Scene,
    Shade,
};
use super::text;

const ROW: f64 = 11.0;
const NARROWEST_COLUMN: f64 = 8.5;
const WIDEST_COLUMN: f64 = 13.0;

/// The space in the line where numbers are left out.
const BREAK: f64 = 3.0;

/// The room for the arrow at the end of a row.
const ARROW: f64 = 12.0;

const RULE: Pen = Pen::solid(Shade::FULL, 0.4);

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Mark {
    Element,
    Added,
    Gap,
    Missed,
    /// A target that no component misses.
    Kept,
    /// Nothing is known.
    Blank,
}

pub(super) struct Row<'a> {
    pub(super) name: String,
    pub(super) mark: Box<dyn Fn(u64) -> Mark + 'a>,
}

/// The numbers of one strip, each with its x.
type Strip = Vec<(u64, f64)>;

/// The numbers that are shown, with their places.
pub(super) struct NumberLine {
    strips: Vec<Strip>,
    column: f64,
    numbers: Placement,
}

impl NumberLine {
    /// The numbers stand level, unless that takes more strips and they are long.
    pub(super) fn new(shown: &BTreeSet<u64>, rows: &[Row]) -> Self {
        let names = text::widest(rows.iter().map(|row| &row.name), FONT);
        let room = PAGE_WIDTH - names - 4.0 - ARROW;
        let largest = shown.last().map(u64::to_string).unwrap_or_default();
        let level = (1.2 * text::width(&largest, SMALLEST_FONT) + 0.5).max(NARROWEST_COLUMN);
        let strips = |column: f64| shown.len().div_ceil((room / column) as usize);
        let (numbers, least) = if largest.len() <= 2 || strips(level) == 1 {
            (Placement::Centre, level)
        } else {
            (Placement::Hanging, NARROWEST_COLUMN)
        };
        let length = shown.len().div_ceil(strips(least));
        let column = (room / length as f64).min(WIDEST_COLUMN.max(least));
        let placed = |strip: &[u64]| {
            (0..).zip(strip).map(|(index, &n)| (n, column * (f64::from(index) + 0.5))).collect()
        };
        let strips = Vec::from_iter(shown.iter().copied()).chunks(length).map(placed).collect();
        Self { strips, column, numbers }
    }

    /// Whether so many rows in each strip leave room on the page for the key.
    pub(super) fn has_room_for(&self, rows: usize) -> bool {
        let lines = self.strips.len() * (rows + 2) + rows;
        self.strips.len() == 1 || ROW * lines as f64 <= PAGE_HEIGHT
    }

    /// With too little room, a strip leaves out the components that miss none of its targets.
    pub(super) fn draw(&self, rows: &[Row], targets: &[u64]) -> Scene {
        let mut scene = Scene::default();
        for (index, strip) in self.strips.iter().enumerate() {
            let is_shown = |&(position, row): &(usize, &Row)| {
                let misses = |&(number, _): &(u64, f64)| (row.mark)(number) == Mark::Missed;
                position == 0 || self.has_room_for(rows.len()) || strip.iter().any(misses)
            };
            let rows: Vec<&Row> =
                rows.iter().enumerate().filter(is_shown).map(|(_, r)| r).collect();
            let top = if index == 0 { 0.0 } else { scene.extent().bottom + 8.0 };
            let is_last = index + 1 == self.strips.len();
            scene.place(&self.draw_strip(strip, &rows, targets, is_last), (0.0, top));
        }
        scene
    }

    fn draw_strip(&self, strip: &Strip, rows: &[&Row], targets: &[u64], is_last: bool) -> Scene {
        let (mut scene, depth) = (Scene::default(), ROW * rows.len() as f64 + 1.0);
        for &(number, x) in strip {
            if targets.binary_search(&number).is_ok() {
                let area = Rectangle::around((x, depth / 2.0), self.column.min(11.0) - 1.2, depth);
                scene.items.push(Item::Box { area, fill: Shade::LIGHT, outline: None });
            }
            scene.line(&[(x, depth), (x, depth + 2.0)], RULE);
            let drop = if self.numbers == Placement::Centre { 7.0 } else { 4.0 };
            scene.label((x, depth + drop), self.numbers, SMALLEST_FONT, &format!("${number}$"));
        }
        let half = (self.column - BREAK) / 2.0;
        for run in strip.chunk_by(|a, b| a.0 + 1 == b.0) {
            scene.line(&[(run[0].1 - half, depth), (run[run.len() - 1].1 + half, depth)], RULE);
        }
        let (last, end) = strip[strip.len() - 1];
        for (index, row) in rows.iter().enumerate() {
            let y = ROW * (index as f64 + 0.5);
            scene.label((-4.0, y), Placement::End, FONT, &row.name);
            for &(number, x) in strip {
                scene.place(&(row.mark)(number).symbol(), (x, y));
            }
            if is_last && (row.mark)(last) == Mark::Element {
                arrow(&mut scene, (end + half + ARROW, y));
            }
        }
        scene
    }
}

/// It says that every later number is an element.
fn arrow(scene: &mut Scene, (x, y): Point) {
    scene.line(&[(x - 9.0, y), (x, y)], RULE);
    scene.line(&[(x - 2.6, y - 1.8), (x, y), (x - 2.6, y + 1.8)], RULE);
}

/// The band of a target, for a legend.
pub(super) fn band() -> Scene {
    let area = Rectangle::around((0.0, 0.0), 8.0, 10.0);
    Scene { items: vec![Item::Box { area, fill: Shade::LIGHT, outline: None }] }
}

impl Mark {
    /// The mark, round the origin.
    pub(super) fn symbol(self) -> Scene {
        let dot = |radius, fill| Item::Dot { centre: (0.0, 0.0), radius, fill };
        let stroke = |points: &[Point]| Item::Line {
            points: points.to_vec(),
            pen: Pen::solid(Shade::FULL, 1.2),
        };
        let items = match self {
            Self::Element => vec![dot(2.2, Shade::FULL)],
            Self::Added => vec![dot(1.9, Shade::NONE)],
            Self::Gap => vec![dot(0.5, Shade::QUIET)],
            Self::Missed => [-2.5, 2.5].map(|y| stroke(&[(-2.5, -y), (2.5, y)])).into(),
            Self::Kept => vec![dot(1.6, Shade::NONE), dot(3.2, Shade::NONE)],
            Self::Blank => Vec::new(),
        };
        Scene { items }
    }
}
