//! Arithmetic on whole sets at once, and on semigroups given by their gaps.

use super::Bits;

/// Closes a set under adding `step`, as far as `f` above its least member.
#[inline(always)]
pub(crate) fn adjoined<B: Bits>(mut set: B, mut step: u32, f: u32) -> B {
    // Three doublings are nearly always enough, and in a narrow word they cost less than a
    // mispredicted loop.
    loop {
        for _ in 0..if B::BITS <= 128 { 3 } else { 1 } {
            set |= set.shifted(step);
            step *= 2;
        }
        if step == 0 || step > f {
            return set;
        }
    }
}

/// The elements that fit, of the set with this Apéry table.
pub(crate) fn elements<B: Bits>(apery: &[u64]) -> B {
    let apery = &apery[..apery.len().min(B::BITS as usize)];
    let least = apery.iter().filter(|&&w| w < B::BITS.into()).map(|&w| B::only(w as u32));
    adjoined(least.fold(B::EMPTY, B::bitor), apery.len() as u32, B::BITS - 1)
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
    // The others are too large to be the least term of a sum up to F + m.
    let last_term = (((gaps | B::ZERO_ONLY).greatest() + m) / 2).max(m).min(B::BITS - 1);
    while m + left.least() <= last_term {
        let generator = m + left.least();
        generators.push(generator.into());
        left = left.without_least() & !(positive << generator);
    }
    for x in left.members() {
        generators.push((m + x).into());
    }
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
    #[inline(always)]
    fn of_word(word: u64) -> u64 {
        let mut even = word & 0x5555_5555_5555_5555;
        even = (even | even >> 1) & 0x3333_3333_3333_3333;
        even = (even | even >> 2) & 0x0f0f_0f0f_0f0f_0f0f;
        even = (even | even >> 4) & 0x00ff_00ff_00ff_00ff;
        even = (even | even >> 8) & 0x0000_ffff_0000_ffff;
        (even | even >> 16) & 0xffff_ffff
    }
    B::from_words(
        #[inline(always)]
        |at| of_word(set.word(2 * at)) | of_word(set.word(2 * at + 1)) << 32,
    )
}
