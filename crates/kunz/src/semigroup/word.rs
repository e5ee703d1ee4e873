//! Between a semigroup and its gaps in a machine word.

use crate::NumericalSemigroup;
use crate::word::{self, Bits};

impl NumericalSemigroup {
    /// The semigroup with these gaps, which must be those of one.
    pub(crate) fn from_gap_bits<B: Bits>(gaps: B) -> Self {
        let m = word::multiplicity(gaps);
        let is_element = |&x: &u32| x >= B::BITS || !gaps.has(x);
        let apery = (0..m).filter_map(|residue| (residue..).step_by(m as usize).find(is_element));
        let mut generators = Vec::with_capacity(m as usize);
        word::generators(gaps, &mut generators);
        Self::from_valid_parts(apery.map(u64::from).collect(), generators)
    }

    /// The gaps, if they fit.
    pub(crate) fn gap_bits<B: Bits>(&self) -> Option<B> {
        let (m, apery) = (self.apery().len(), self.apery().iter());
        let gaps = (0..).zip(apery).flat_map(|(residue, &w)| (residue..w as u32).step_by(m));
        (self.conductor() <= B::BITS.into()).then(|| gaps.fold(B::EMPTY, |set, x| set | B::only(x)))
    }
}
