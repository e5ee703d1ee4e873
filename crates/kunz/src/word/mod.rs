//! Sets of small numbers in machine words.
//!
//! There are two sorts. [`Bits`] has a fixed width, so a set lives in registers, and is used where
//! the Frobenius number is small. The slices of [`bits`] have any length, and are used elsewhere.

mod arithmetic;
pub(crate) mod bits;
pub(crate) mod cpu;
mod divisors;
pub(crate) mod shift;
#[cfg(test)]
mod tests;
mod wide;
pub(crate) mod width;

use std::ops::{BitAnd, BitAndAssign, BitOr, BitOrAssign, BitXor, BitXorAssign, Not, Shl, Shr};

pub(crate) use arithmetic::*;
pub(crate) use divisors::{multiples, proper_divisors};
pub(crate) use wide::{Wide, Widest};
pub(crate) use width::by_width;

/// A set of numbers below `BITS`. A shift, too, must be by less than `BITS`.
pub(crate) trait Bits:
    Copy
    + Eq
    + Send
    + Sync
    + From<bool>
    + Not<Output = Self>
    + BitAnd<Output = Self>
    + BitOr<Output = Self>
    + BitXor<Output = Self>
    + Shl<u32, Output = Self>
    + Shr<u32, Output = Self>
    + BitAndAssign
    + BitOrAssign
    + BitXorAssign
    + 'static
{
    const BITS: u32;
    const EMPTY: Self;
    const ZERO_ONLY: Self;
    const EVEN: Self;

    /// The set whose members from 64 · `at` on are the bits of `word(at)`.
    fn from_words(word: impl Fn(usize) -> u64) -> Self;
    /// The inverse of [`Self::from_words`], and 0 past the end.
    fn word(self, at: usize) -> u64;
    fn size(self) -> u32;
    /// The least member, or `BITS` if there is none.
    fn least(self) -> u32;
    /// The greatest member, which must exist.
    fn greatest(self) -> u32;
    fn without_least(self) -> Self;
    /// Takes x to `BITS - 1 - x`.
    fn reversed(self) -> Self;
    /// Adds `step` to each member, however large `step` is.
    fn shifted(self, step: u32) -> Self;

    /// The members that fit in another width.
    #[inline(always)]
    fn resized<Other: Bits>(self) -> Other {
        Other::from_words(
            #[inline(always)]
            |at| self.word(at),
        )
    }

    /// The `n`th member from the top, counting from 1. It must exist.
    #[inline(always)]
    fn nth_greatest(mut self, n: u32) -> u32 {
        for _ in 1..n {
            self ^= Self::only(self.greatest());
        }
        self.greatest()
    }

    #[inline(always)]
    fn only(x: u32) -> Self {
        Self::ZERO_ONLY << x
    }

    /// The numbers above `x`, which is below `BITS`.
    #[inline(always)]
    fn above(x: u32) -> Self {
        !Self::ZERO_ONLY << x
    }

    /// The numbers below `x`, which is below `BITS`.
    #[inline(always)]
    fn below(x: u32) -> Self {
        !(!Self::EMPTY << x)
    }

    /// Takes each x up to `f`, which is below `BITS`, to f − x.
    #[inline(always)]
    fn reflected(self, f: u32) -> Self {
        self.reversed() >> (Self::BITS - 1 - f)
    }

    #[inline(always)]
    fn has(self, x: u32) -> bool {
        (self >> x) & Self::ZERO_ONLY != Self::EMPTY
    }

    #[inline(always)]
    fn is_empty(self) -> bool {
        self == Self::EMPTY
    }

    #[inline(always)]
    fn members(self) -> impl DoubleEndedIterator<Item = u32> {
        Members(self)
    }
}

macro_rules! impl_bits {
    ($($word:ty),*) => {$(
        impl Bits for $word {
            const BITS: u32 = <$word>::BITS;
            const EMPTY: Self = 0;
            const ZERO_ONLY: Self = 1;
            const EVEN: Self = <$word>::MAX / 3;

            #[inline(always)]
            fn from_words(word: impl Fn(usize) -> u64) -> Self {
                Self::from(word(0)) | if Self::BITS > 64 { Self::from(word(1)).shifted(64) } else { 0 }
            }
            #[inline(always)]
            fn word(self, at: usize) -> u64 {
                self.unbounded_shr(64 * at as u32) as u64
            }
            #[inline(always)]
            fn size(self) -> u32 {
                self.count_ones()
            }
            #[inline(always)]
            fn least(self) -> u32 {
                self.trailing_zeros()
            }
            #[inline(always)]
            fn greatest(self) -> u32 {
                <$word>::BITS - 1 - self.leading_zeros()
            }
            #[inline(always)]
            fn without_least(self) -> Self {
                self & self.wrapping_sub(1)
            }
            #[inline(always)]
            fn reversed(self) -> Self {
                self.reverse_bits()
            }
            #[inline(always)]
            fn shifted(self, step: u32) -> Self {
                self.unbounded_shl(step)
            }
        }
    )*};
}
impl_bits!(u64, u128);

/// The members of a set, ascending.
struct Members<B>(B);

impl<B: Bits> Iterator for Members<B> {
    type Item = u32;

    #[inline(always)]
    fn next(&mut self) -> Option<u32> {
        if self.0.is_empty() {
            return None;
        }
        let least = self.0.least();
        self.0 = self.0.without_least();
        Some(least)
    }
}

impl<B: Bits> DoubleEndedIterator for Members<B> {
    #[inline(always)]
    fn next_back(&mut self) -> Option<u32> {
        if self.0.is_empty() {
            return None;
        }
        let greatest = self.0.greatest();
        self.0 ^= B::only(greatest);
        Some(greatest)
    }
}
