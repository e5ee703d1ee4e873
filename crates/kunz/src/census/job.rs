//! What makes two runs the same census, and its units: the genera, or else the Frobenius numbers.

use std::fmt;
use std::ops::RangeInclusive;
use std::sync::Arc;

use crate::family::region::{Axis, Interval};
use crate::query::Question;
use crate::{Error, Query, Result};

/// The largest genus of a census. Without genera, the largest Frobenius number is twice this.
const GENUS_LIMIT: i128 = 10_000;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Job {
    pub query: Query,
    pub lengths: bool,
    /// The invariants of a table.
    pub by: Option<Vec<String>>,
}

impl Job {
    pub fn range(&self, axis: Axis) -> Option<Interval> {
        self.query.family.range(axis)
    }

    pub fn has_genera(&self) -> bool {
        self.range(Axis::Genus).is_some()
    }

    pub fn unit_axis(&self) -> Axis {
        if self.has_genera() { Axis::Genus } else { Axis::Frobenius }
    }

    /// The job must have passed [`Self::check`].
    pub fn units(&self) -> RangeInclusive<i64> {
        let units = self.range(self.unit_axis()).expect("the job has been checked");
        units.low as i64..=units.high as i64
    }

    pub fn question(&self) -> Result<Arc<Question>> {
        self.query.question(self.by.as_deref().unwrap_or_default())
    }

    /// Whether a folder in format 1 can hold it.
    pub fn is_plain(&self) -> bool {
        let Query { family, into, condition, .. } = &self.query;
        self.has_genera()
            && self.range(Axis::Frobenius).is_none()
            && self.range(Axis::Multiplicity).is_none_or(|range| range.value().is_some())
            && family.selection.only.or(*into).is_none()
            && condition.is_none()
            && self.by.is_none()
    }

    pub fn check(&self) -> Result<()> {
        if self.query.family.selection.over.is_some() {
            return Err(Error::invalid("a census is of a family, not of oversemigroups"));
        }
        let Some(Interval { low, high }) = self.range(self.unit_axis()) else {
            return Err(Error::invalid("a census needs a genus or a Frobenius number"));
        };
        let (unit, units, limit) = match self.has_genera() {
            true => ("genus", "genera", GENUS_LIMIT),
            false => ("Frobenius number", "Frobenius numbers", 2 * GENUS_LIMIT),
        };
        if low > high {
            return Err(Error::invalid(format!("the range of {units} {low}..{high} is empty")));
        } else if low < -1 {
            return Err(Error::invalid(format!("there is no {unit} {low}; the least is -1")));
        } else if high > limit {
            return Err(Error::limit(format!(
                "the {unit} {high} is past the limit of {limit} for a census"
            )));
        }
        self.question()?;
        self.fault().map_or(Ok(()), |fault| Err(Error::invalid(fault)))
    }

    /// What does not go together.
    fn fault(&self) -> Option<String> {
        let Some(by) = &self.by else {
            let fault = "the sets of lengths are not known for components with a property";
            return (self.lengths && self.query.into.is_some()).then(|| fault.to_owned());
        };
        if self.lengths {
            return Some(
                "a table has no sets of lengths; take it by minimum,greatest_length".into(),
            );
        } else if by.is_empty() {
            return Some("a table needs at least one invariant".into());
        }
        let repeated = by.iter().enumerate().find(|&(at, name)| by[..at].contains(name));
        repeated.map(|(_, name)| format!("the table has {name} twice"))
    }

    /// The unit has 2 to this many pieces. Stored results rest on this rule.
    pub fn pattern_bits(&self, unit: i64) -> u64 {
        let unit = unit.max(0) as u64;
        let genus = if self.has_genera() { unit } else { 2 * unit / 3 };
        let bits = genus / if self.query.family.selection.is_m_irreducible() { 10 } else { 4 };
        let multiplicity = self.range(Axis::Multiplicity).map(|range| range.high as u64);
        bits.min(multiplicity.unwrap_or(u64::MAX)).min(16)
    }
}

impl fmt::Display for Job {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Query { family, kind, into, condition } = &self.query;
        let names = Axis::ALL.into_iter().zip(["genus", "Frobenius number", "multiplicity"]);
        let ranges = names.filter_map(|(axis, name)| Some(format!("{name} {}", self.range(axis)?)));
        let mut parts: Vec<_> = ranges.collect();
        parts.extend(family.selection.only.map(|only| format!("only {only}")));
        parts.extend(condition.iter().map(|condition| format!("where {condition}")));
        parts.extend(self.by.iter().map(|by| format!("by {}", by.join(","))));
        let into = into.map(|property| format!(", into {property}")).unwrap_or_default();
        let lengths = if self.lengths { ", with lengths" } else { "" };
        write!(f, "{} ({kind}{into}{lengths})", parts.join(", "))
    }
}
