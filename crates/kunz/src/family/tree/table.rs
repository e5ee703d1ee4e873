//! The tree's nodes as tables of bits, past the widest word, where an Apéry set would be longer.

use super::Node;
use crate::NumericalSemigroup;
use crate::family::member::Found;
use crate::word::{Bits, bits, shift};

#[derive(Clone)]
pub(crate) struct Table {
    /// Three sets of one length, in one allocation: the elements; the open gaps; and the gaps that
    /// gave no child here or at an ancestor.
    sets: Vec<u64>,
    f: u64,
}

/// The greatest untried gap, if there is one above `low`.
pub(crate) struct Untried {
    next: Option<u64>,
    low: u64,
}

impl Table {
    /// With everything above `f`, and these elements below it.
    fn with_elements(elements: &[u64], f: u64) -> Self {
        let last = f as usize / 64;
        let mut sets = vec![0; 3 * (last + 1)];
        sets[..=last].copy_from_slice(&elements[..=last]);
        sets[last] |= u64::above(f as u32 % 64);
        let mut table = Self { sets, f };
        table.find_open_gaps();
        table
    }

    #[inline(always)]
    fn words(&self) -> usize {
        self.f as usize / 64 + 1
    }

    #[inline(always)]
    fn elements(&self) -> &[u64] {
        &self.sets[..self.words()]
    }

    #[inline(always)]
    fn open(&self) -> &[u64] {
        &self.sets[self.words()..2 * self.words()]
    }

    #[inline(always)]
    fn find_open_gaps(&mut self) {
        let (words, top) = (self.words(), self.f % 64);
        let (elements, open) = self.sets.split_at_mut(words);
        for at in 0..words {
            let partners = elements[words - 1 - at] << (63 - top)
                | elements.get(words.wrapping_sub(at + 2)).map_or(0, |lower| lower >> 1 >> top);
            open[at] = !(elements[at] | partners.reverse_bits());
        }
    }

    /// The greatest open gap x with `low < x ≤ high` that has not failed.
    #[inline(always)]
    fn greatest_untried(&self, low: u64, high: u64) -> Option<u64> {
        let (open, failed) = (self.open(), &self.sets[2 * self.words()..]);
        let mut wanted = !u64::above(high as u32 % 64);
        for at in (low as usize / 64..=high as usize / 64).rev() {
            if let Some(bit) = (open[at] & !failed[at] & wanted).checked_ilog2() {
                return Some(64 * at as u64 + u64::from(bit)).filter(|&x| x > low);
            }
            wanted = u64::MAX;
        }
        None
    }
}

/// Word `at` of a set with `step` added to each member.
#[inline(always)]
fn raised(set: &[u64], step: usize, at: usize) -> u64 {
    let word = |back: usize| set.get(at.wrapping_sub(step / 64 + back)).copied().unwrap_or(0);
    word(0) << (step % 64) | word(1) >> 1 >> (63 - step % 64)
}

impl Node for Table {
    type Untried = Untried;

    fn new(apery: &[u64], f: u64) -> Self {
        let small = apery.iter().flat_map(|&w| (w..f).step_by(apery.len()));
        Self::with_elements(&bits::collect(f as usize + 1, small.map(|x| x as usize)), f)
    }

    fn truncated(&self, f: u64) -> Self {
        Self::with_elements(self.elements(), f)
    }

    fn frobenius(&self) -> u64 {
        self.f
    }

    #[inline(always)]
    fn genus(&self) -> u64 {
        let mut genus = 0;
        for word in self.elements() {
            genus += u64::from(word.count_zeros());
        }
        genus
    }

    #[inline(always)]
    fn multiplicity(&self) -> u64 {
        bits::members(self.elements()).nth(1).map_or(self.f + 1, |m| m as u64)
    }

    #[inline(always)]
    fn contains(&self, x: u64) -> bool {
        x > self.f || bits::has(&self.sets, x as usize)
    }

    #[inline(always)]
    fn adjoin(&self, x: u64) -> Option<Self> {
        let mut rest = self.f;
        while rest >= x {
            rest -= x;
            if self.contains(rest) {
                return None;
            }
        }
        let mut larger = self.clone();
        shift::close_under(&mut larger.sets[..self.words()], x as usize);
        larger.find_open_gaps();
        Some(larger)
    }

    #[inline(always)]
    fn open_above(&self, x: u64) -> u64 {
        let open = &self.open()[x as usize / 64..];
        let mut count = (open[0] & u64::above(x as u32 % 64)).size();
        for word in &open[1..] {
            count += word.size();
        }
        count.into()
    }

    #[inline(always)]
    fn nth_open(&self, n: u64) -> u64 {
        let (open, mut at, mut n) = (self.open(), self.words() - 1, n as u32);
        while n > open[at].size() {
            n -= open[at].size();
            at -= 1;
        }
        64 * at as u64 + u64::from(open[at].nth_greatest(n))
    }

    fn filled_above(&self, x: u64) -> Self {
        let (mut sets, mut wanted) = (self.elements().to_vec(), u64::above(x as u32 % 64));
        for (word, open) in sets.iter_mut().zip(self.open()).skip(x as usize / 64) {
            *word |= open & wanted;
            wanted = u64::MAX;
        }
        // A finished semigroup needs only its elements.
        Self { sets, f: self.f }
    }

    fn is_almost_symmetric_above(&self, x: u64) -> bool {
        // The filling leaves open the gaps from f − x to x.
        let (low, high) = ((self.f - x) as usize, x as usize);
        if low >= high {
            return true;
        }
        let mut open = self.open()[low / 64..=high / 64].to_vec();
        open[0] &= !u64::below(low as u32 % 64);
        open[high / 64 - low / 64] &= !u64::above(high as u32 % 64);
        let mut steps = bits::members(self.elements()).skip(1).take_while(|&s| s <= high - low);
        !steps.any(|s| (s / 64..open.len()).any(|at| raised(&open, s, at) & open[at] != 0))
    }

    fn top_gaps(&self) -> impl Iterator<Item = u64> {
        (1..=self.f).rev().filter(|&x| !self.contains(x))
    }

    fn found(self) -> Found {
        let (m, words) = (self.multiplicity() as usize, self.words());
        let mut elements = self.sets;
        elements.truncate(words);
        elements.resize(words + m.div_ceil(64), u64::MAX);
        let (mut apery, mut multiple) = (vec![0; m], 0);
        for (at, word) in elements.iter().enumerate() {
            for bit in (word & !raised(&elements, m, at)).members() {
                let least = 64 * at + bit as usize;
                while least >= multiple + m {
                    multiple += m;
                }
                apery[least - multiple] = least as u64;
            }
        }
        Found::Built(NumericalSemigroup::from_valid_apery(apery))
    }

    fn step_cost(&self) -> u64 {
        // Most of it is for the Apéry set of a semigroup that is listed.
        16 + self.f / 4
    }

    #[inline(always)]
    fn untried(&self, low: u64, high: u64) -> Option<Untried> {
        self.greatest_untried(low, high).map(|x| Untried { next: Some(x), low })
    }

    fn take(untried: &mut Untried) -> u64 {
        untried.next.expect("a spent node leaves the stack")
    }

    #[inline(always)]
    fn tried(&mut self, untried: &mut Untried, x: u64, gave_child: bool) {
        if !gave_child {
            let failed = 2 * self.words();
            bits::insert(&mut self.sets[failed..], x as usize);
        }
        untried.next = self.greatest_untried(untried.low, x - 1);
    }

    fn is_spent(untried: &Untried) -> bool {
        untried.next.is_none()
    }
}
