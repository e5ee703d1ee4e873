//! The tree's nodes while the Frobenius number fits in a word.

use super::Node;
use crate::family::member::Found;
use crate::word::{self, Bits};

#[derive(Clone, Copy)]
pub(crate) struct Word<B> {
    elements: B,
    /// f less each element.
    reflected: B,
    /// The gaps that gave no child here or at an ancestor.
    failed: B,
    f: u32,
}

impl<B: Bits> Word<B> {
    #[inline(always)]
    pub fn gaps(&self) -> B {
        !self.elements
    }

    #[inline(always)]
    fn open(&self) -> B {
        !(self.elements | self.reflected)
    }
}

impl<B: Bits> Node for Word<B> {
    type Untried = B;

    fn new(table: &[u64], f: u64) -> Self {
        let f = f as u32;
        let elements = word::elements::<B>(table) & B::below(f);
        let reflected = elements.reflected(f);
        Self { elements: elements | B::above(f), reflected, failed: B::EMPTY, f }
    }

    #[inline(always)]
    fn truncated(&self, f: u64) -> Self {
        let f = f as u32;
        let reflected = self.reflected >> (self.f - f);
        Self { elements: self.elements | B::above(f), reflected, failed: B::EMPTY, f }
    }

    #[inline(always)]
    fn frobenius(&self) -> u64 {
        self.f.into()
    }

    #[inline(always)]
    fn genus(&self) -> u64 {
        self.gaps().size().into()
    }

    #[inline(always)]
    fn multiplicity(&self) -> u64 {
        word::multiplicity(self.gaps()).into()
    }

    #[inline(always)]
    fn contains(&self, x: u64) -> bool {
        x > self.f.into() || self.elements.has(x as u32)
    }

    /// Not `word::adjoined`: most steps here pass f at once, and x86 is slow to reflect a word.
    /// With that closure and a reflection, counting a genus takes a third more instructions.
    #[inline(always)]
    fn adjoin(&self, x: u64) -> Option<Self> {
        let (mut larger, mut step) = (*self, x as u32);
        loop {
            larger.elements |= larger.elements << step;
            larger.reflected |= larger.reflected >> step;
            step *= 2;
            if step > self.f {
                return (!larger.reflected.has(0)).then_some(larger);
            }
        }
    }

    #[inline(always)]
    fn open_above(&self, x: u64) -> u64 {
        (self.open() & B::above(x as u32)).size().into()
    }

    #[inline(always)]
    fn nth_open(&self, n: u64) -> u64 {
        self.open().nth_greatest(n as u32).into()
    }

    #[inline(always)]
    fn filled_above(&self, x: u64) -> Self {
        Self { elements: self.elements | self.open() & B::above(x as u32), ..*self }
    }

    #[inline(always)]
    fn is_almost_symmetric_above(&self, x: u64) -> bool {
        let open = self.open() & !B::above(x as u32) & !B::below(self.f - x as u32);
        let positive = self.elements ^ B::ZERO_ONLY;
        for gap in open.members() {
            if !(positive << gap & open).is_empty() {
                return false;
            }
        }
        true
    }

    #[inline(always)]
    fn top_gaps(&self) -> impl Iterator<Item = u64> {
        self.gaps().members().rev().map(u64::from)
    }

    #[inline(always)]
    fn found(self) -> Found {
        Found::Gaps { gaps: self.gaps().resized(), frobenius: self.f }
    }

    fn step_cost(&self) -> u64 {
        (B::BITS / 64).into()
    }

    #[inline(always)]
    fn untried(&self, low: u64, high: u64) -> Option<B> {
        let untried = self.open() & !self.failed & B::above(low as u32) & !B::above(high as u32);
        (!untried.is_empty()).then_some(untried)
    }

    #[inline(always)]
    fn take(untried: &mut B) -> u64 {
        let x = untried.greatest();
        *untried ^= B::only(x);
        x.into()
    }

    #[inline(always)]
    fn tried(&mut self, _: &mut B, x: u64, gave_child: bool) {
        if !gave_child {
            self.failed |= B::only(x as u32);
        }
    }

    #[inline(always)]
    fn is_spent(untried: &B) -> bool {
        untried.is_empty()
    }
}
