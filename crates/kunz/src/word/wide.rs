//! Sets in several words, written word by word so that the compiler can use vector instructions.
//!
//! That needs all of it inlined; but not in a debug build, where stack frames would grow too large.

use std::num::NonZero;
use std::ops::{BitAnd, BitAndAssign, BitOr, BitOrAssign, BitXor, BitXorAssign, Not, Shl, Shr};

use super::Bits;

/// The most words in a set.
const MOST: usize = 8;

pub(crate) type Widest = Wide<MOST>;

/// The numbers below 64 N, the least in the first word.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Wide<const N: usize>([u64; N]);

/// Row b has the numbers below 64 · `MOST` + b. Each set of the numbers below a bound is a window of
/// a row, and to load that is quicker than to build it.
static BELOW: [[u64; 2 * MOST]; 65] = {
    let mut rows = [[0; 2 * MOST]; 65];
    let mut bit = 0;
    while bit <= 64 {
        let mut at = 0;
        while at < MOST {
            rows[bit][at] = u64::MAX;
            at += 1;
        }
        rows[bit][MOST] = ((1_u128 << bit) - 1) as u64;
        bit += 1;
    }
    rows
};

/// The set with these words. A closure might be left as a call, outside the vector code.
macro_rules! words {
    ($at:ident => $word:expr) => {{
        let mut words = [0; N];
        let mut $at = 0;
        while $at < N {
            words[$at] = $word;
            $at += 1;
        }
        Wide(words)
    }};
}

impl<const N: usize> Wide<N> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn up<const WORDS: usize>(self) -> Self {
        words!(at => self.word(at.wrapping_sub(WORDS)))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn down<const WORDS: usize>(self) -> Self {
        words!(at => self.word(at + WORDS))
    }

    /// Bit i says whether word i has a member.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn occupied(self) -> u32 {
        let mut occupied = 0;
        for at in 0..N {
            occupied |= u32::from(self.0[at] != 0) << at;
        }
        occupied
    }

    /// The numbers below `x + extra`, where `extra` is 0 or 1.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn up_to(x: u32, extra: usize) -> Self {
        debug_assert!(x < Self::BITS);
        let window = &BELOW[x as usize % 64 + extra][MOST - x as usize / 64 % N..];
        words!(at => window[at])
    }
}

impl<const N: usize> Bits for Wide<N> {
    const BITS: u32 = 64 * N as u32;
    const EMPTY: Self = Self([0; N]);
    const EVEN: Self = Self([u64::EVEN; N]);
    const ZERO_ONLY: Self = {
        let mut words = [0; N];
        words[0] = 1;
        Self(words)
    };

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn from_words(word: impl Fn(usize) -> u64) -> Self {
        words!(at => word(at))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn word(self, at: usize) -> u64 {
        if at < N { self.0[at] } else { 0 }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn size(self) -> u32 {
        let mut size = 0;
        for at in 0..N {
            size += self.0[at].size();
        }
        size
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn least(self) -> u32 {
        let at = (self.occupied() | 1 << (N - 1)).trailing_zeros();
        64 * at + self.0[at as usize % N].least()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn greatest(self) -> u32 {
        let at = (self.occupied() | 1).ilog2();
        64 * at + self.0[at as usize % N].greatest()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn nth_greatest(self, mut n: u32) -> u32 {
        let mut at = N - 1;
        while n > self.0[at].size() {
            n -= self.0[at].size();
            at -= 1;
        }
        let mut word = self.0[at];
        for _ in n..word.size() {
            word = word.without_least();
        }
        64 * at as u32 + word.least()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn without_least(self) -> Self {
        self & Self::above(self.least().min(Self::BITS - 1))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn reversed(self) -> Self {
        words!(at => self.0[N - 1 - at].reverse_bits())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn shifted(self, step: u32) -> Self {
        if step < Self::BITS { self << step } else { Self::EMPTY }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn only(x: u32) -> Self {
        Self::up_to(x, 0) ^ Self::up_to(x, 1)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn above(x: u32) -> Self {
        !Self::up_to(x, 1)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn below(x: u32) -> Self {
        Self::up_to(x, 0)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn has(self, x: u32) -> bool {
        debug_assert!(x < Self::BITS);
        self.0[x as usize / 64 % N].has(x % 64)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn members(self) -> impl DoubleEndedIterator<Item = u32> {
        Members { front: 0, start: 0, words: self.0, occupied: self.occupied().into() }
    }
}

struct Members<const N: usize> {
    /// What is left of the lowest word, which stays in a register, and the number of its bit 0.
    front: u64,
    start: u32,
    words: [u64; N],
    /// The words after the front that have members left.
    occupied: u64,
}

impl<const N: usize> Iterator for Members<N> {
    type Item = u32;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self) -> Option<u32> {
        if self.front == 0 {
            let at = NonZero::new(self.occupied)?.trailing_zeros();
            (self.front, self.start) = (self.words[at as usize % N], 64 * at);
            self.occupied = self.occupied.without_least();
        }
        let least = self.front.least();
        self.front = self.front.without_least();
        Some(self.start + least)
    }
}

impl<const N: usize> DoubleEndedIterator for Members<N> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next_back(&mut self) -> Option<u32> {
        let Some(at) = self.occupied.checked_ilog2() else {
            let greatest = self.front.checked_ilog2()?;
            self.front ^= 1 << greatest;
            return Some(self.start + greatest);
        };
        let word = &mut self.words[at as usize % N];
        let greatest = word.greatest();
        *word ^= 1 << greatest;
        self.occupied ^= u64::from(*word == 0) << at;
        Some(64 * at + greatest)
    }
}

impl<const N: usize> Shl<u32> for Wide<N> {
    type Output = Self;

    /// Whole words move by 4, 2 and 1, as an index that is not constant would keep the set in memory.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn shl(mut self, step: u32) -> Self {
        debug_assert!(step < Self::BITS);
        if N > 4 && step & 256 != 0 {
            self = self.up::<4>();
        }
        if step & 128 != 0 {
            self = self.up::<2>();
        }
        if step & 64 != 0 {
            self = self.up::<1>();
        }
        let (lower, by) = (self.up::<1>(), step % 64);
        words!(at => self.0[at] << by) ^ words!(at => lower.0[at] >> 1 >> (63 - by))
    }
}

impl<const N: usize> Shr<u32> for Wide<N> {
    type Output = Self;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn shr(mut self, step: u32) -> Self {
        debug_assert!(step < Self::BITS);
        if N > 4 && step & 256 != 0 {
            self = self.down::<4>();
        }
        if step & 128 != 0 {
            self = self.down::<2>();
        }
        if step & 64 != 0 {
            self = self.down::<1>();
        }
        let (higher, by) = (self.down::<1>(), step % 64);
        words!(at => self.0[at] >> by) ^ words!(at => higher.0[at] << 1 << (63 - by))
    }
}

impl<const N: usize> PartialEq for Wide<N> {
    /// The derived one would call `memcmp`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn eq(&self, other: &Self) -> bool {
        let mut differences = 0;
        for at in 0..N {
            differences |= self.0[at] ^ other.0[at];
        }
        differences == 0
    }
}

impl<const N: usize> Eq for Wide<N> {}

impl<const N: usize> From<bool> for Wide<N> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn from(has_zero: bool) -> Self {
        words!(at => u64::from(has_zero && at == 0))
    }
}

impl<const N: usize> Not for Wide<N> {
    type Output = Self;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn not(self) -> Self {
        words!(at => !self.0[at])
    }
}

macro_rules! word_by_word {
    ($($Operator:ident $method:ident $Assign:ident $assign:ident),*) => {$(
        impl<const N: usize> $Operator for Wide<N> {
            type Output = Self;

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn $method(self, other: Self) -> Self {
                words!(at => self.0[at].$method(other.0[at]))
            }
        }

        impl<const N: usize> $Assign for Wide<N> {
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn $assign(&mut self, other: Self) {
                *self = self.$method(other);
            }
        }
    )*};
}
word_by_word!(
    BitAnd bitand BitAndAssign bitand_assign,
    BitOr bitor BitOrAssign bitor_assign,
    BitXor bitxor BitXorAssign bitxor_assign
);
