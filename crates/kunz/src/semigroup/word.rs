//! Between a semigroup and its gaps in a machine word.

use crate::NumericalSemigroup;
use crate::word::{self, Bits};

impl NumericalSemigroup {
    /// The semigroup with these gaps, which must be those of one.
    pub(crate) fn from_gap_bits<B: Bits>(gaps: B) -> Self {
        let m = word::multiplicity(gaps);
        // The Apéry set reaches F + m, so the bits here stand for the numbers from m upwards.
        let positive = !(gaps >> (m - 1) >> 1);
        let mut apery = vec![0; m as usize];
        for x in (positive & !positive.shifted(m)).without_least().members() {
            apery[(x % m) as usize] = u64::from(m + x);
        }
        let mut generators = Vec::with_capacity(m as usize);
        word::generators(gaps, &mut generators);
        Self::from_valid_parts(apery, generators)
    }

    /// The gaps, if they fit.
    pub(crate) fn gap_bits<B: Bits>(&self) -> Option<B> {
        (self.conductor() <= B::BITS.into()).then(|| !word::elements::<B>(self.apery()))
    }
}
