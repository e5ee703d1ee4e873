//! The two outcomes of a check.

use std::fmt;

use crate::format::{Kind, Property};

/// What a certificate proves. It displays as a sentence; the crate's page has an example.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Verdict {
    pub(crate) generators: Vec<u64>,
    pub(crate) kind: Kind,
    pub(crate) into: Option<Property>,
    pub(crate) obstruction: Vec<u64>,
    pub(crate) size: usize,
    pub(crate) lower_bound: usize,
}

impl Verdict {
    /// Generators of the semigroup that the claims are about, ascending.
    pub fn generators(&self) -> &[u64] {
        &self.generators
    }

    /// `m-irreducible` or `classical`; or if the claims are only about components with a property,
    /// both, as in `classical/symmetric`.
    pub fn kind(&self) -> &'static str {
        match (self.into, self.kind) {
            (Some(property), _) => property.name,
            (None, Kind::MIrreducible) => "m-irreducible",
            (None, Kind::Classical) => "classical",
        }
    }

    /// The property that the components must have, such as `symmetric`, if there is one.
    pub fn property(&self) -> Option<&'static str> {
        self.into.map(|property| property.own_name())
    }

    /// The targets that no component with the property misses, ascending.
    pub fn obstruction(&self) -> &[u64] {
        &self.obstruction
    }

    /// The number of components in the decomposition, or 0 if it is proved that there is none.
    pub fn size(&self) -> usize {
        self.size
    }

    /// No decomposition of this kind has fewer components.
    pub fn lower_bound(&self) -> usize {
        self.lower_bound
    }

    /// Whether the decomposition is proved to be a minimum one.
    pub fn is_optimal(&self) -> bool {
        self.size == self.lower_bound
    }
}

impl fmt::Display for Verdict {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // Every generator is shown, so that the reader sees which semigroup the claim is about.
        let runs = self.generators.chunk_by(|a, b| a + 1 == *b).map(|run| match run {
            [first, _, _, .., last] => format!("{first}..{last}"),
            _ => run.iter().map(u64::to_string).collect::<Vec<_>>().join(","),
        });
        let semigroup = runs.collect::<Vec<_>>().join(",");
        let m = self.generators[0];
        let kind = match (self.property(), self.kind) {
            (None, Kind::MIrreducible) => format!("{m}-irreducible semigroups"),
            (None, Kind::Classical) => "irreducible semigroups".to_owned(),
            (Some(name), Kind::Classical) => format!("{name} semigroups"),
            (Some(name), Kind::MIrreducible) => match name.strip_prefix("m-") {
                Some(name) => format!("{m}-{name} semigroups"),
                None => format!("{name} semigroups of multiplicity {m}"),
            },
        };
        let Self { size, lower_bound, .. } = self;
        if *size == 0 {
            write!(f, "<{semigroup}> has no decomposition into {kind}")?;
            return match self.obstruction.last() {
                Some(h) => write!(f, ": each one that contains it also contains its gap {h}."),
                None => f.write_str("."),
            };
        }
        write!(f, "<{semigroup}> has a decomposition of size {size} into {kind}, and ")?;
        if self.is_optimal() {
            write!(f, "none smaller: {size} is the minimum.")
        } else {
            write!(f, "the minimum is at least {lower_bound}. It is not proved to be {size}.")
        }
    }
}

/// Why a certificate is false or malformed. It displays as the reason.
///
/// ```
/// let rejection = kunz_check::verify(&b"{\"format\": 1"[..]).unwrap_err();
/// assert!(rejection.to_string().contains("malformed"));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Rejection(pub(crate) String);

impl Rejection {
    pub(crate) fn about(self, part: &str) -> Self {
        Self(format!("{part}: {}", self.0))
    }
}

impl fmt::Display for Rejection {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for Rejection {}
