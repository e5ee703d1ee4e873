//! Arithmetic on whole sets at once, and on semigroups given by their gaps.

use super::Bits;

/// Closes a set under adding `step`, as far as `f` above its least member.
#[inline(always)]
pub(crate) fn adjoined<B: Bits>(mut set: B, mut step: u32, f: u32) -> B {
    // Three doublings are nearly always enough, and cost less than a mispredicted loop.
    loop {
        for _ in 0..3 {
            set |= set.shifted(step);
            step *= 2;
        }
        if step == 0 || step > f {
            return set;
        }
    }
}

/// The multiplicity of the semigroup with these gaps.
#[inline(always)]
pub(crate) fn multiplicity<B: Bits>(gaps: B) -> u32 {
    (!(gaps | B::ZERO_ONLY)).least()
}

/// Refills `generators` with the minimal generators of the semigroup with these gaps.
#[inline(always)]
pub(crate) fn generators<B: Bits>(gaps: B, generators: &mut Vec<u64>) {
    let m = multiplicity(gaps);
    // Generators reach F + m, so the bits here stand for the numbers from m upwards.
    let positive = !(gaps >> (m - 1) >> 1);
    generators.clear();
    let mut left = positive;
    while m + left.least() < B::BITS {
        let generator = m + left.least();
        generators.push(generator.into());
        left = left.without_least() & !(positive << generator);
    }
    generators.extend(left.members().map(|x| u64::from(m + x)));
}

/// The pseudo-Frobenius numbers above `floor`.
#[inline(always)]
pub(crate) fn pseudo_frobenius<B: Bits>(gaps: B, m: u32, floor: u32) -> B {
    maximal_gaps(gaps, !gaps ^ B::ZERO_ONLY, m, floor)
}

/// The gaps above `floor` that each of the `steps` takes to an element. The steps are positive and
/// closed under addition, and `least` is the least of them.
#[inline(always)]
pub(crate) fn maximal_gaps<B: Bits>(gaps: B, steps: B, least: u32, floor: u32) -> B {
    let mut found = gaps & B::above(floor);
    if least < gaps.greatest() {
        // The generators are among the least step and its Apéry set.
        for step in (steps & !(steps << least) & B::below(gaps.greatest() - floor)).members() {
            found &= !(gaps >> step);
        }
    }
    found
}

/// The halves of the even members.
#[inline(always)]
pub(crate) fn halves<B: Bits>(set: B) -> B {
    let of_word = |word: u64| {
        let mut even = word & 0x5555_5555_5555_5555;
        even = (even | even >> 1) & 0x3333_3333_3333_3333;
        even = (even | even >> 2) & 0x0f0f_0f0f_0f0f_0f0f;
        even = (even | even >> 4) & 0x00ff_00ff_00ff_00ff;
        even = (even | even >> 8) & 0x0000_ffff_0000_ffff;
        (even | even >> 16) & 0xffff_ffff
    };
    let set: u128 = set.into();
    B::narrowed((of_word(set as u64) | of_word((set >> 64) as u64) << 32).into())
}

/// With numbers as distances from the top bit: for each byte from the top, and each of its values,
/// the proper divisors of its members.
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

/// The proper divisors of the members, with numbers as distances from the top bit.
#[inline(always)]
pub(crate) fn proper_divisors<B: Bits>(set: B) -> B {
    let set: u128 = set.into() << (128 - B::BITS);
    let bytes = set.to_be_bytes();
    let of_bytes = |range: std::ops::Range<usize>| {
        range.fold(0, |divisors, index| divisors | DIVISORS[index][usize::from(bytes[index])])
    };
    let mut divisors = of_bytes(0..8);
    if B::BITS > 64 {
        divisors |= of_bytes(8..10) | if set << 80 == 0 { 0 } else { of_bytes(10..16) };
    }
    B::narrowed(u128::from(divisors) << (B::BITS - 64))
}
