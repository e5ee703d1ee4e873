//! The two outcomes of asking for components with a property.

use std::path::Path;

use super::{Decomposition, Explanation};
use crate::component::rules::Rules;
use crate::{Control, Error, ErrorKind, Kind, NumericalSemigroup, Property, Result, Stop};

/// What [`NumericalSemigroup::decompose_into`] finds.
#[derive(Clone, Debug)]
pub enum Outcome {
    /// A decomposition whose components all have the property. Its bound is for such ones.
    Decomposition(Decomposition),
    /// There is none.
    Obstruction(Obstruction),
}

impl Outcome {
    /// The decomposition, if there is one.
    pub fn decomposition(&self) -> Option<&Decomposition> {
        match self {
            Self::Decomposition(decomposition) => Some(decomposition),
            Self::Obstruction(_) => None,
        }
    }

    /// The targets that no component with the property misses; none if there is a decomposition.
    pub fn obstruction(&self) -> &[u64] {
        match self {
            Self::Decomposition(_) => &[],
            Self::Obstruction(obstruction) => obstruction.targets(),
        }
    }

    /// What ended the search, if there is a decomposition that is not proved to be a minimum one.
    pub fn stopped(&self) -> Option<Stop> {
        self.decomposition().and_then(Decomposition::stopped)
    }

    /// The argument for either outcome, in words.
    pub fn explanation(&self) -> Result<Explanation> {
        match self {
            Self::Decomposition(decomposition) => decomposition.explanation(),
            Self::Obstruction(obstruction) => Ok(obstruction.explanation()),
        }
    }

    /// The certificate of either outcome, as JSON.
    pub fn certificate(&self) -> Result<String> {
        match self {
            Self::Decomposition(decomposition) => decomposition.certificate(),
            Self::Obstruction(obstruction) => Ok(obstruction.certificate()),
        }
    }

    /// Writes [`Self::certificate`] to a file, which afterwards is either whole or as it was.
    pub fn save_certificate(&self, path: &Path) -> Result<()> {
        match self {
            Self::Decomposition(decomposition) => decomposition.save_certificate(path),
            Self::Obstruction(obstruction) => obstruction.save_certificate(path),
        }
    }
}

/// A kind, and a property that components of that kind can be asked for, if one is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Wanted {
    kind: Kind,
    into: Option<Property>,
}

impl Wanted {
    /// It fails if the two do not go together.
    pub fn new(kind: Kind, into: Option<Property>) -> Result<Self> {
        into.map(|property| Rules::new(1, kind).with_property(property)).transpose()?;
        Ok(Self { kind, into })
    }

    /// The kind of the components.
    pub fn kind(self) -> Kind {
        self.kind
    }

    /// The property that they must have.
    pub fn property(self) -> Option<Property> {
        self.into
    }

    pub(crate) fn rules(self, s: &NumericalSemigroup) -> Rules {
        let plain = Rules::new(s.multiplicity(), self.kind);
        self.into.map_or(plain, |into| plain.with_property(into).expect("`new` has tried it"))
    }

    /// What each component of `s` is, such as `5-irreducible` or `symmetric`.
    pub fn adjective(self, s: &NumericalSemigroup) -> String {
        self.rules(s).adjective()
    }

    /// `noun` with all that is asked of a component, as in `symmetric semigroups of multiplicity 5`.
    pub fn describe(self, s: &NumericalSemigroup, noun: &str) -> String {
        self.rules(s).describe(noun)
    }

    /// [`NumericalSemigroup::decompose`], or with a property its `decompose_into`.
    pub fn decompose(self, s: &NumericalSemigroup, control: &Control) -> Result<Outcome> {
        let Some(property) = self.into else {
            return s.decompose(self.kind, control).map(Outcome::Decomposition);
        };
        s.decompose_into(self.kind, property, control).map_err(|error| {
            let ErrorKind::Stopped(_) = error.kind() else { return error };
            let when = "before it was known whether there is such a decomposition";
            Error::new(error.kind(), format!("{error} {when}"))
        })
    }
}

/// Why a semigroup is no intersection of components with a property.
#[derive(Clone, Debug)]
pub struct Obstruction {
    pub(super) semigroup: NumericalSemigroup,
    pub(super) rules: Rules,
    pub(super) targets: Vec<u64>,
}

impl Obstruction {
    /// The semigroup that has no such decomposition.
    pub fn semigroup(&self) -> &NumericalSemigroup {
        &self.semigroup
    }

    /// The kind of the components.
    pub fn kind(&self) -> Kind {
        self.rules.kind
    }

    /// The property that was asked of them.
    pub fn property(&self) -> Property {
        self.rules.into.expect("only a property can rule out every decomposition")
    }

    /// The targets that every such component contains, ascending. It is empty only if the semigroup
    /// has no target at all: then it is its own only component, and lacks the property.
    pub fn targets(&self) -> &[u64] {
        &self.targets
    }
}
