//! Sets of small numbers as slices of words, so that many can share one allocation.

use super::Bits;

pub(crate) fn words_for(count: usize) -> usize {
    count.div_ceil(64)
}

pub(crate) fn empty(count: usize) -> Vec<u64> {
    vec![0; words_for(count)]
}

/// The numbers below `count`.
pub(crate) fn full(count: usize) -> Vec<u64> {
    let mut set = vec![u64::MAX; words_for(count)];
    if let Some(last) = set.last_mut() {
        *last >>= count.wrapping_neg() % 64;
    }
    set
}

/// The set of these numbers, which are below `count`.
pub(crate) fn collect(count: usize, members: impl IntoIterator<Item = usize>) -> Vec<u64> {
    let mut set = empty(count);
    members.into_iter().for_each(|x| insert(&mut set, x));
    set
}

#[inline]
pub(crate) fn has(set: &[u64], x: usize) -> bool {
    set[x / 64] >> (x % 64) & 1 == 1
}

#[inline]
pub(crate) fn insert(set: &mut [u64], x: usize) {
    set[x / 64] |= 1 << (x % 64);
}

#[inline]
pub(crate) fn remove(set: &mut [u64], x: usize) {
    set[x / 64] &= !(1 << (x % 64));
}

pub(crate) fn count(set: &[u64]) -> usize {
    set.iter().map(|word| word.count_ones() as usize).sum()
}

pub(crate) fn count_common(a: &[u64], b: &[u64]) -> usize {
    a.iter().zip(b).map(|(a, b)| (a & b).count_ones() as usize).sum()
}

pub(crate) fn subtract(set: &mut [u64], other: &[u64]) {
    set.iter_mut().zip(other).for_each(|(word, other)| *word &= !other);
}

pub(crate) fn unite(set: &mut [u64], other: &[u64]) {
    set.iter_mut().zip(other).for_each(|(word, other)| *word |= other);
}

pub(crate) fn intersect(set: &mut [u64], other: &[u64]) {
    set.iter_mut().zip(other).for_each(|(word, other)| *word &= other);
}

/// The members, ascending.
#[inline]
pub(crate) fn members(set: &[u64]) -> impl Iterator<Item = usize> {
    ones(set.iter().copied())
}

/// The members, descending.
#[inline]
pub(crate) fn descending(set: &[u64]) -> impl Iterator<Item = usize> {
    let words = set.iter().enumerate().rev();
    words.flat_map(|(at, word)| word.members().rev().map(move |x| 64 * at + x as usize))
}

#[inline]
pub(crate) fn greatest(set: &[u64]) -> Option<usize> {
    set.iter().rposition(|&word| word != 0).map(|at| 64 * at + set[at].greatest() as usize)
}

/// The numbers below `count` that are not members, ascending.
#[inline]
pub(crate) fn absent(set: &[u64], count: usize) -> impl Iterator<Item = usize> {
    ones(set.iter().map(|word| !word)).take_while(move |&x| x < count)
}

/// The members of `a` that are not in `b`, ascending.
#[inline]
pub(crate) fn difference(a: &[u64], b: &[u64]) -> impl Iterator<Item = usize> {
    ones(a.iter().zip(b).map(|(a, b)| a & !b))
}

/// The greatest member of `a` that is not in `b`.
pub(crate) fn greatest_difference(a: &[u64], b: &[u64]) -> Option<usize> {
    let at = a.iter().zip(b).rposition(|(a, b)| a & !b != 0)?;
    Some(64 * at + (a[at] & !b[at]).greatest() as usize)
}

/// The members of both sets, ascending.
#[inline]
pub(crate) fn common(a: &[u64], b: &[u64]) -> impl Iterator<Item = usize> {
    ones(a.iter().zip(b).map(|(a, b)| a & b))
}

/// The positions of the ones in a sequence of words.
#[inline]
pub(crate) fn ones(mut words: impl Iterator<Item = u64>) -> impl Iterator<Item = usize> {
    let (mut word, mut end) = (0_u64, 0);
    std::iter::from_fn(move || {
        while word == 0 {
            word = words.next()?;
            end += 64;
        }
        let position = end - 64 + word.trailing_zeros() as usize;
        word &= word - 1;
        Some(position)
    })
}
