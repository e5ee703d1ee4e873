//! The two outcomes of asking for components with a property.

use super::Decomposition;
use crate::component::rules::Rules;
use crate::{Kind, NumericalSemigroup, Property};

/// What [`NumericalSemigroup::decompose_into`] finds.
#[derive(Clone, Debug)]
pub enum Outcome {
    /// A decomposition whose components all have the property. Its bound is for such ones.
    Decomposition(Decomposition),
    /// There is none.
    Obstruction(Obstruction),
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
