//! A job as each format of the folder has it.

use serde::{Deserialize, Serialize};

use super::job::Job;
use crate::family::region::Axis;
use crate::{Family, Kind, Query};

#[derive(Serialize, Deserialize)]
#[serde(untagged, deny_unknown_fields)]
pub(super) enum StoredJob {
    Format1 {
        first_genus: u64,
        last_genus: u64,
        classical: bool,
        lengths: bool,
        multiplicity: Option<u64>,
    },
    Format2 {
        genus: Option<(u64, u64)>,
        frobenius: Option<(i64, i64)>,
        multiplicity: Option<(u64, u64)>,
        only: Option<String>,
        #[serde(rename = "where")]
        condition: Option<String>,
        classical: bool,
        into: Option<String>,
        lengths: bool,
        by: Option<Vec<String>>,
    },
}

impl StoredJob {
    /// In the oldest format that can hold it.
    pub fn of(job: &Job) -> Self {
        let Query { family, kind, into, condition } = &job.query;
        let naturals = |axis| job.range(axis).map(|range| (range.low as u64, range.high as u64));
        let (genus, multiplicity) = (naturals(Axis::Genus), naturals(Axis::Multiplicity));
        let (classical, lengths) = (*kind == Kind::Classical, job.lengths);
        if let Some((first_genus, last_genus)) = genus.filter(|_| job.is_plain()) {
            let multiplicity = multiplicity.map(|(m, _)| m);
            return Self::Format1 { first_genus, last_genus, classical, lengths, multiplicity };
        }
        Self::Format2 {
            genus,
            frobenius: job
                .range(Axis::Frobenius)
                .map(|range| (range.low as i64, range.high as i64)),
            multiplicity,
            only: family.selection.only.map(|property| property.to_string()),
            condition: condition.clone(),
            classical,
            into: into.map(|property| property.to_string()),
            lengths,
            by: job.by.clone(),
        }
    }

    pub fn format(&self) -> u64 {
        match self {
            Self::Format1 { .. } => 1,
            Self::Format2 { .. } => 2,
        }
    }

    /// The job, if it is one that can be run.
    pub fn job(self) -> Option<Job> {
        let kind = |classical| if classical { Kind::Classical } else { Kind::MIrreducible };
        let job = match self {
            Self::Format1 { first_genus, last_genus, classical, lengths, multiplicity } => {
                let family = Family::new().genera(first_genus..=last_genus);
                let family = multiplicity.into_iter().fold(family, Family::multiplicity);
                Job { query: Query::from(family).kind(kind(classical)), lengths, by: None }
            }
            Self::Format2 {
                genus,
                frobenius,
                multiplicity,
                only,
                condition,
                classical,
                into,
                lengths,
                by,
            } => {
                let mut family = Family::new();
                family = genus.into_iter().fold(family, |all, (a, b)| all.genera(a..=b));
                family =
                    frobenius.into_iter().fold(family, |all, (a, b)| all.frobenius_numbers(a..=b));
                family =
                    multiplicity.into_iter().fold(family, |all, (a, b)| all.multiplicities(a..=b));
                family.selection.only = only.map(|name| name.parse()).transpose().ok()?;
                let into = into.map(|name| name.parse()).transpose().ok()?;
                Job { query: Query { family, kind: kind(classical), into, condition }, lengths, by }
            }
        };
        job.check().ok().map(|()| job)
    }
}
