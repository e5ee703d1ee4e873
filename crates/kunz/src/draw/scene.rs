//! A picture as shapes and labels, which SVG and TikZ both write. Lengths are points; y runs down.

use std::fmt;

use super::text;

pub(super) type Point = (f64, f64);

/// The size of ordinary text.
pub(super) const FONT: f64 = 9.0;

/// The distance between lines of a legend.
pub(super) const LINE: f64 = 14.0;

/// The least width in which notes are set.
const NARROWEST_PAGE: f64 = 340.0;

/// A grey, as a percentage of black.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Ink(pub(super) u8);

impl Ink {
    pub(super) const WHITE: Self = Self(0);
    pub(super) const LIGHT: Self = Self(16);
    pub(super) const MIDDLE: Self = Self(45);
    pub(super) const DARK: Self = Self(75);
    pub(super) const BLACK: Self = Self(100);
}

/// As `#rrggbb`.
impl fmt::Display for Ink {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let level = 255 * (100 - u32::from(self.0)) / 100;
        write!(f, "#{level:02x}{level:02x}{level:02x}")
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Rectangle {
    pub(super) left: f64,
    pub(super) top: f64,
    pub(super) right: f64,
    pub(super) bottom: f64,
}

impl Rectangle {
    pub(super) fn around((x, y): Point, width: f64, height: f64) -> Self {
        Self { left: x, top: y, right: x, bottom: y }.grown(width / 2.0, height / 2.0)
    }

    pub(super) fn grown(self, dx: f64, dy: f64) -> Self {
        let Self { left, top, right, bottom } = self;
        Self { left: left - dx, top: top - dy, right: right + dx, bottom: bottom + dy }
    }

    fn union(self, other: Self) -> Self {
        Self {
            left: self.left.min(other.left),
            top: self.top.min(other.top),
            right: self.right.max(other.right),
            bottom: self.bottom.max(other.bottom),
        }
    }

    pub(super) fn width(self) -> f64 {
        self.right - self.left
    }

    pub(super) fn height(self) -> f64 {
        self.bottom - self.top
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Placement {
    /// The text starts at the point.
    Start,
    /// The text is centred on the point.
    Centre,
    /// The text reads upwards, and ends at the point.
    Hanging,
}

#[derive(Clone, Debug)]
pub(super) struct Label {
    /// A point on the middle line of the text.
    pub(super) at: Point,
    pub(super) text: String,
    pub(super) placement: Placement,
    pub(super) size: f64,
    pub(super) ink: Ink,
}

impl Label {
    pub(super) fn new(at: Point, placement: Placement, text: impl Into<String>) -> Self {
        Self { at, text: text.into(), placement, size: FONT, ink: Ink::BLACK }
    }

    /// The point moved to the baseline, by which both formats place text.
    pub(super) fn baseline(&self) -> Point {
        let ((x, y), drop) = (self.at, 0.32 * self.size);
        if self.placement == Placement::Hanging { (x + drop, y) } else { (x, y + drop) }
    }
}

#[derive(Clone, Debug)]
pub(super) enum Item {
    /// With an outline it has round corners.
    Box {
        area: Rectangle,
        fill: Ink,
        outline: Option<f64>,
    },
    /// Outlined in black.
    Dot {
        centre: Point,
        radius: f64,
        fill: Ink,
    },
    Line {
        points: Vec<Point>,
        ink: Ink,
        width: f64,
        dashed: bool,
    },
    Label(Label),
}

impl Item {
    pub(super) fn extent(&self) -> Rectangle {
        match self {
            Self::Box { area, .. } => *area,
            Self::Dot { centre, radius, .. } => {
                Rectangle::around(*centre, 2.0 * radius, 2.0 * radius)
            }
            Self::Line { points, .. } => {
                union(points.iter().map(|&point| Rectangle::around(point, 0.0, 0.0)))
            }
            Self::Label(Label { at: (x, y), text, placement, size, .. }) => {
                let length = text::width(text, *size);
                match placement {
                    Placement::Start => Rectangle::around((x + length / 2.0, *y), length, *size),
                    Placement::Centre => Rectangle::around((*x, *y), length, *size),
                    Placement::Hanging => Rectangle::around((*x, y + length / 2.0), *size, length),
                }
            }
        }
    }
}

fn union(areas: impl Iterator<Item = Rectangle>) -> Rectangle {
    areas.reduce(Rectangle::union).unwrap_or(Rectangle::around((0.0, 0.0), 0.0, 0.0))
}

/// Items from the back to the front.
#[derive(Clone, Debug, Default)]
pub(super) struct Scene {
    pub(super) title: String,
    pub(super) items: Vec<Item>,
}

impl Scene {
    pub(super) fn extent(&self) -> Rectangle {
        union(self.items.iter().map(Item::extent))
    }

    pub(super) fn line(&mut self, points: &[Point], ink: Ink, width: f64) {
        self.items.push(Item::Line { points: points.to_vec(), ink, width, dashed: false });
    }

    pub(super) fn label(&mut self, at: Point, placement: Placement, text: impl Into<String>) {
        self.items.push(Item::Label(Label::new(at, placement, text)));
    }

    /// Adds sentences below everything, each in lines no wider than the picture. A narrow picture
    /// ends up centred over them.
    pub(super) fn add_notes(&mut self, notes: &[String]) {
        let area = self.extent();
        let page = area.grown((NARROWEST_PAGE - area.width()).max(0.0) / 2.0, 0.0);
        let lines = notes.iter().flat_map(|note| text::wrapped(note, page.width()));
        for (row, line) in (1..).zip(lines) {
            let y = page.bottom + 6.0 + (LINE - 2.0) * f64::from(row);
            self.label((page.left, y), Placement::Start, line);
        }
    }

    /// Adds a legend below everything: each symbol, which `draw` centres on a point, with its
    /// meaning, in lines no wider than the picture.
    pub(super) fn add_legend<Symbol>(
        &mut self,
        entries: impl IntoIterator<Item = (Symbol, impl AsRef<str>)>,
        draw: impl Fn(&mut Self, Symbol, Point),
    ) {
        const SYMBOL: f64 = 22.0;
        let Rectangle { left, right, bottom, .. } = self.extent();
        let (mut x, mut y) = (left, bottom + LINE);
        for (symbol, meaning) in entries {
            let width = SYMBOL + text::width(meaning.as_ref(), FONT);
            if x > left && x + width > right {
                (x, y) = (left, y + LINE + 2.0);
            }
            draw(self, symbol, (x + SYMBOL / 2.0 - 2.0, y));
            self.label((x + SYMBOL, y), Placement::Start, meaning.as_ref());
            x += width + 4.0;
        }
    }
}

/// A length, rounded for a file.
pub(super) fn rounded(length: f64) -> f64 {
    // Adding zero turns -0 into 0.
    (length * 100.0).round() / 100.0 + 0.0
}
