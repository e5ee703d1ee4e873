//! Bounds on the genus, the Frobenius number and the multiplicity, and what they say of each other.

use std::fmt;
use std::ops::{Index, IndexMut, RangeInclusive};

/// The whole numbers from `low` to `high`. It is wide enough for products of 64-bit numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Interval {
    pub low: i128,
    pub high: i128,
}

impl Interval {
    pub const fn new(low: i128, high: i128) -> Self {
        Self { low, high }
    }

    pub fn point(value: impl Into<i128>) -> Self {
        let value = value.into();
        Self::new(value, value)
    }

    /// The one number in it, if there is just one.
    pub fn value(self) -> Option<i128> {
        (self.low == self.high).then_some(self.low)
    }

    pub fn is_empty(self) -> bool {
        self.low > self.high
    }

    pub fn contains(self, value: i128) -> bool {
        self.low <= value && value <= self.high
    }

    pub fn intersection(self, other: Self) -> Self {
        Self::new(self.low.max(other.low), self.high.min(other.high))
    }
}

impl<T: Into<i128>> From<RangeInclusive<T>> for Interval {
    fn from(range: RangeInclusive<T>) -> Self {
        let (low, high) = range.into_inner();
        Self::new(low.into(), high.into())
    }
}

impl fmt::Display for Interval {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.value() {
            Some(value) => write!(f, "{value}"),
            None => write!(f, "{}..{}", self.low, self.high),
        }
    }
}

/// The invariants by which the tree is entered, in the order in which their ranges ascend.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Axis {
    Genus,
    Frobenius,
    Multiplicity,
}

impl Axis {
    pub const ALL: [Self; 3] = [Self::Genus, Self::Frobenius, Self::Multiplicity];
}

/// An interval on each axis.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Region([Interval; 3]);

impl Region {
    /// Every semigroup that a family can name.
    pub const ALL: Self = {
        let far = 1 << 66;
        Self([Interval::new(0, far), Interval::new(-1, far), Interval::new(1, far)])
    };

    /// A region, no larger, that holds the same semigroups; or `None` if it plainly holds none.
    pub fn tightened(self) -> Option<Self> {
        let [mut g, mut f, mut m] = self.0;
        // Each of 1, …, m − 1 is a gap, and of x and F − x at least one is.
        g.low = g.low.max(m.low - 1).max((f.low + 2) >> 1);
        g.high = g.high.min(if m.high < 2 { 0 } else { f.high.max(0) });
        m = m.intersection(Interval::new(if g.low > 0 { 2 } else { 1 }, g.high + 1));
        if g.is_empty() || m.is_empty() {
            return None;
        }
        f.high = f.high.min(2 * g.high - 1);
        if g.low > 0 {
            // One number in m is an element.
            f.low = f.low.max(g.low + (g.low - 1) / (m.high - 1));
        }
        (!f.is_empty()).then_some(Self([g, f, m]))
    }

    pub fn with(mut self, axis: Axis, interval: Interval) -> Self {
        self[axis] = interval;
        self
    }
}

impl Index<Axis> for Region {
    type Output = Interval;

    fn index(&self, axis: Axis) -> &Interval {
        &self.0[axis as usize]
    }
}

impl IndexMut<Axis> for Region {
    fn index_mut(&mut self, axis: Axis) -> &mut Interval {
        &mut self.0[axis as usize]
    }
}
