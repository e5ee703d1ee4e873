//! Tables of divisibility. Here a bit stands for its distance from the top bit.

use super::{Bits, Widest};

/// For each byte from the top, and each of its values, the proper divisors of its members.
static DIVISORS: [[u64; 256]; 16] = {
    let mut table = [[0; 256]; 16];
    let mut number = 128;
    while number > 0 {
        number -= 1;
        let (mut divisors, mut d) = (0, 1);
        while 2 * d <= number {
            divisors |= ((number % d == 0) as u64) << (63 - d);
            d += 1;
        }
        let (row, bit) = (&mut table[number / 8], 128 >> (number % 8));
        let mut lower_bits = 0;
        while lower_bits < bit {
            row[bit | lower_bits] = row[lower_bits] | divisors;
            lower_bits += 1;
        }
    }
    table
};

/// The proper divisors of the members, for a set of at most 128 bits.
#[inline(always)]
pub(crate) fn proper_divisors<B: Bits>(set: B) -> B {
    let set = set.resized::<u128>() << (128 - B::BITS);
    let bytes = set.to_be_bytes();
    let of_bytes = |range: std::ops::Range<usize>| {
        range.fold(0, |divisors, index| divisors | DIVISORS[index][usize::from(bytes[index])])
    };
    let mut divisors = of_bytes(0..8);
    if B::BITS > 64 {
        divisors |= of_bytes(8..10) | if set << 80 == 0 { 0 } else { of_bytes(10..16) };
    }
    divisors.resized::<B>() << (B::BITS - 64)
}

const BITS: usize = Widest::BITS as usize;

static MULTIPLES: [[u64; BITS / 64]; BITS / 2] = {
    let mut table = [[0; BITS / 64]; BITS / 2];
    let mut d = 1;
    while d < BITS / 2 {
        let mut multiple = d;
        while multiple < BITS {
            table[d][(BITS - 1 - multiple) / 64] |= 1 << (63 - multiple % 64);
            multiple += d;
        }
        d += 1;
    }
    table
};

/// The positive multiples of `d`, which is below half of `B::BITS`.
#[inline(always)]
pub(crate) fn multiples<B: Bits>(d: u32) -> B {
    B::from_words(
        #[inline(always)]
        |at| MULTIPLES[d as usize][(BITS - B::BITS as usize) / 64 + at],
    )
}
