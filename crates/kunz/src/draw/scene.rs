//! Shapes and labels, which SVG and TikZ both write. Lengths are points; y runs down.
//!
//! Nothing is painted in the colour of the paper, so a scene can stand on any page.

use super::text;

pub(super) type Point = (f64, f64);

/// The text width of LaTeX's `article` at 10 points. Pictures are laid out to fit it unscaled.
pub(super) const PAGE_WIDTH: f64 = 345.0;

/// The width of text under a drawing, which leaves room for a wider font.
pub(super) const MEASURE: f64 = PAGE_WIDTH / text::WIDEST_FONT;

/// The height that such a page leaves for a drawing over its caption.
pub(super) const PAGE_HEIGHT: f64 = 420.0;

/// The size of ordinary text.
pub(super) const FONT: f64 = 9.0;

/// The size of legends, and of details in a node.
pub(super) const SMALL_FONT: f64 = 8.0;

/// The size of subscripts and of the numbers on a line. No text is smaller.
pub(super) const SMALLEST_FONT: f64 = 7.0;

/// A percentage of the text's colour.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Shade(pub(super) u8);

impl Shade {
    pub(super) const NONE: Self = Self(0);
    pub(super) const LIGHT: Self = Self(12);
    pub(super) const DARK: Self = Self(32);
    pub(super) const QUIET: Self = Self(60);
    pub(super) const FULL: Self = Self(100);
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Ink {
    Grey(Shade),
    /// As 0xrrggbb.
    Colour(u32),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Pen {
    pub(super) ink: Ink,
    pub(super) width: f64,
    /// The lengths of strokes and spaces in turn; none for a solid line.
    pub(super) dashes: &'static [f64],
}

impl Pen {
    pub(super) const fn solid(shade: Shade, width: f64) -> Self {
        Self { ink: Ink::Grey(shade), width, dashes: &[] }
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

    pub(super) fn centre(self) -> Point {
        ((self.left + self.right) / 2.0, (self.top + self.bottom) / 2.0)
    }

    /// The radius of its corners as a node, which gives a single line of text round ends.
    pub(super) fn corner(self) -> f64 {
        if self.height() < 15.0 { rounded(self.height() / 2.0) } else { 4.0 }
    }

    /// Whether the line between two points touches it.
    pub(super) fn meets(self, from: Point, to: Point) -> bool {
        let within = |low: f64, high: f64, from: f64, to: f64| {
            let [a, b] = [low, high].map(|side| (side - from) / (to - from));
            (a.min(b), a.max(b))
        };
        let x = within(self.left, self.right, from.0, to.0);
        let y = within(self.top, self.bottom, from.1, to.1);
        x.0.max(y.0).max(0.0) <= x.1.min(y.1).min(1.0)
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
    /// The text ends at the point.
    End,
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
}

impl Label {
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
        fill: Shade,
        outline: Option<f64>,
    },
    /// With no fill it has an outline.
    Dot {
        centre: Point,
        radius: f64,
        fill: Shade,
    },
    Line {
        points: Vec<Point>,
        pen: Pen,
    },
    Label(Label),
}

/// The width of a hollow dot's outline.
pub(super) const DOT_OUTLINE: f64 = 0.6;

impl Item {
    /// In a font that is `stretch` times as wide as [`text::width`] expects.
    pub(super) fn extent(&self, stretch: f64) -> Rectangle {
        match self {
            Self::Box { area, .. } => *area,
            Self::Dot { centre, radius, .. } => {
                Rectangle::around(*centre, 2.0 * radius, 2.0 * radius)
            }
            Self::Line { points, .. } => {
                union(points.iter().map(|&point| Rectangle::around(point, 0.0, 0.0)))
            }
            Self::Label(Label { at: (x, y), text, placement, size }) => {
                let length = stretch * text::width(text, *size);
                match placement {
                    Placement::Start => Rectangle::around((x + length / 2.0, *y), length, *size),
                    Placement::Centre => Rectangle::around((*x, *y), length, *size),
                    Placement::End => Rectangle::around((x - length / 2.0, *y), length, *size),
                    Placement::Hanging => Rectangle::around((*x, y + length / 2.0), *size, length),
                }
            }
        }
    }

    fn moved(mut self, (dx, dy): Point) -> Self {
        let shift = |(x, y): &mut Point| (*x, *y) = (*x + dx, *y + dy);
        match &mut self {
            Self::Box { area, .. } => {
                let (x, y) = area.centre();
                *area = Rectangle::around((x + dx, y + dy), area.width(), area.height());
            }
            Self::Dot { centre: point, .. } | Self::Label(Label { at: point, .. }) => shift(point),
            Self::Line { points, .. } => points.iter_mut().for_each(shift),
        }
        self
    }
}

fn union(areas: impl Iterator<Item = Rectangle>) -> Rectangle {
    areas.reduce(Rectangle::union).unwrap_or(Rectangle::around((0.0, 0.0), 0.0, 0.0))
}

/// Items from the back to the front.
#[derive(Clone, Debug, Default)]
pub(super) struct Scene {
    pub(super) items: Vec<Item>,
}

impl Scene {
    pub(super) fn extent(&self) -> Rectangle {
        self.stretched_extent(1.0)
    }

    pub(super) fn stretched_extent(&self, stretch: f64) -> Rectangle {
        union(self.items.iter().map(|item| item.extent(stretch)))
    }

    pub(super) fn line(&mut self, points: &[Point], pen: Pen) {
        self.items.push(Item::Line { points: points.to_vec(), pen });
    }

    pub(super) fn label(&mut self, at: Point, placement: Placement, size: f64, text: &str) {
        self.items.push(Item::Label(Label { at, text: text.into(), placement, size }));
    }

    /// Adds centred text at a distance below everything, broken to the measure and at its newlines.
    pub(super) fn paragraph(&mut self, text: &str, size: f64, distance: f64) {
        let top = self.extent().bottom + distance + size / 2.0;
        let broken = |part| text::balanced(MEASURE, |room| text::wrapped(part, size, room));
        for (index, line) in text.lines().flat_map(broken).enumerate() {
            self.label((0.0, top + (size + 2.0) * index as f64), Placement::Centre, size, &line);
        }
    }

    /// Adds `other`, with its origin at the point.
    pub(super) fn place(&mut self, other: &Self, at: Point) {
        self.items.extend(other.items.iter().map(|item| item.clone().moved(at)));
    }

    /// Adds `other` at a distance below everything, centred on x = 0.
    pub(super) fn stack(&mut self, other: &Self, distance: f64) {
        let top = if self.items.is_empty() { 0.0 } else { self.extent().bottom + distance };
        let area = other.extent();
        self.place(other, (-area.centre().0, top - area.top));
    }
}

/// A length, rounded for a file.
pub(super) fn rounded(length: f64) -> f64 {
    // Adding zero turns -0 into 0.
    (length * 100.0).round() / 100.0 + 0.0
}
