//! The targets of a semigroup, and the components that have a given trace on them.

use crate::component::completion::complete;
use crate::semigroup::apery::add_residues;
use crate::word::bits;
use crate::{Component, Decomposition, Kind, NumericalSemigroup, Result, limits};

/// A set of targets, by their places in ascending order.
pub(super) type TargetSet = Vec<u64>;

/// What is needed to build a component: it has this Frobenius number and misses just these targets.
#[derive(Clone, Debug)]
pub(super) struct Outline {
    pub frobenius: u64,
    pub trace: TargetSet,
}

/// A semigroup with its targets for one kind.
#[derive(Clone, Debug)]
pub(super) struct Targets {
    pub semigroup: NumericalSemigroup,
    pub kind: Kind,
    /// Ascending.
    pub values: Vec<u64>,
    /// Each value modulo the multiplicity.
    residues: Vec<usize>,
}

impl Targets {
    pub fn new(semigroup: &NumericalSemigroup, kind: Kind) -> Result<Self> {
        let values = semigroup.targets(kind);
        limits::check_targets(values.len())?;
        let residues = values.iter().map(|h| (h % semigroup.multiplicity()) as usize).collect();
        Ok(Self { semigroup: semigroup.clone(), kind, values, residues })
    }

    pub fn len(&self) -> usize {
        self.values.len()
    }

    pub fn none(&self) -> TargetSet {
        bits::empty(self.len())
    }

    pub fn place(&self, value: u64) -> Option<usize> {
        self.values.binary_search(&value).ok()
    }

    /// Whether the sum of two targets is a gap.
    pub fn clash(&self, a: usize, b: usize) -> bool {
        let apery = self.semigroup.apery();
        let residue = add_residues(self.residues[a], self.residues[b], apery.len());
        self.values[a] + self.values[b] < apery[residue]
    }

    /// How many targets, from the least, are small enough to clash with `a`.
    pub fn reach(&self, a: usize) -> usize {
        let room = self.values[self.len() - 1] - self.values[a];
        self.values.partition_point(|&h| h <= room)
    }

    /// The targets of a set, ascending.
    pub fn values_of(&self, set: &TargetSet) -> Vec<u64> {
        bits::members(set).map(|h| self.values[h]).collect()
    }

    /// The outlines of the components of a decomposition.
    pub fn outlines(&self, decomposition: &Decomposition) -> Vec<Outline> {
        let outline = |outline: crate::Outline| Outline {
            frobenius: outline.frobenius() as u64,
            trace: bits::collect(
                self.len(),
                outline.covers().iter().filter_map(|&h| self.place(h)),
            ),
        };
        decomposition.outline().map(outline).collect()
    }

    /// The semigroup with every target outside `trace` added. The trace must be a component's.
    pub fn base(&self, trace: &TargetSet) -> NumericalSemigroup {
        let mut apery = self.semigroup.apery().to_vec();
        for h in bits::absent(trace, self.len()) {
            apery[self.residues[h]] = self.values[h];
        }
        NumericalSemigroup::from_valid_apery(apery)
    }

    pub fn component(&self, outline: &Outline) -> Component {
        let missed = self.values_of(&outline.trace);
        let semigroup = complete(&self.base(&outline.trace), self.kind, outline.frobenius, missed)
            .expect("an outline passes the class test");
        Component::new(semigroup, &self.values)
    }

    /// The component with Frobenius number `f` that misses no target of `spread` but `f` itself.
    ///
    /// No two targets of `spread` may clash, and `f` must be the Frobenius number of a component.
    pub fn sparing(&self, f: u64, spread: &TargetSet) -> Outline {
        let mut trace = self.none();
        let below = self.values.partition_point(|&h| h < f);
        let mut partner = below;
        for h in bits::absent(spread, below) {
            let rest = f - self.values[h];
            while partner > 0 && self.values[partner - 1] > rest {
                partner -= 1;
            }
            let paired =
                partner > 0 && self.values[partner - 1] == rest && bits::has(spread, partner - 1);
            if paired || self.values[h] < rest {
                bits::insert(&mut trace, h);
            }
        }
        self.place(f).into_iter().for_each(|h| bits::insert(&mut trace, h));
        Outline { frobenius: f, trace }
    }

    /// The irredundant decomposition with one component for each target of a maximal spread.
    pub fn spread_decomposition(&self, spread: &TargetSet) -> Vec<Outline> {
        bits::members(spread).map(|p| self.sparing(self.values[p], spread)).collect()
    }
}

/// Puts components in the order of all output: by falling Frobenius number, then by generators.
pub(super) fn sort_components(components: &mut [Component]) {
    components.sort_by(|a, b| {
        let (a, b) = (a.semigroup(), b.semigroup());
        b.frobenius().cmp(&a.frobenius()).then_with(|| a.generators().cmp(b.generators()))
    });
}
