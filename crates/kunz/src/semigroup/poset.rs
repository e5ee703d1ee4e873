//! The two ends of the Apéry poset, in which v ≤ w when w − v is in the semigroup.

use super::apery::{self, LONG_RUN, UNREACHED, add_residues};
use crate::word::bits;

/// The minimal generators, ascending: the multiplicity, and the atoms of the poset.
///
/// An entry that is no generator is a generator plus an entry at least as large, so each generator
/// in turn sifts the entries from its double upwards. The least entry left is the next generator.
pub(super) fn minimal_generators(apery: &[u64]) -> Vec<u64> {
    let m = apery.len();
    let mut generators = Vec::with_capacity(m.min(32));
    generators.push(m as u64);
    // A table of bits needs no sorting, so it is quicker wherever it is short.
    let largest = apery.iter().fold(0, |largest, &w| largest.max(w));
    if m >= 16 && largest < (4 * m as u64).max(2048) {
        return sift_by_bits(apery[1..].iter().copied(), largest as usize, generators);
    }
    let mut open: Vec<(u64, usize)> = apery.iter().copied().zip(0..).skip(1).collect();
    let is_sum = |(w, residue): (u64, usize), (g, g_residue): (u64, usize)| {
        apery[add_residues(residue, m - g_residue, m)] + g == w
    };
    // In residue order a pass reads memory in order. While passes remove much, sorting can wait.
    while open.len() > 256 {
        let (before, least) = (open.len(), open.iter().fold(open[0], |least, &w| least.min(w)));
        generators.push(least.0);
        open.retain(|&entry| !is_sum(entry, least));
        if open.len() > before - before / 16 {
            break;
        }
    }
    let largest = open.iter().fold(0, |largest, &(w, _)| largest.max(w));
    if open.len() > 256 && largest < 16 * open.len() as u64 {
        return sift_by_bits(open.into_iter().map(|(w, _)| w), largest as usize, generators);
    }
    open.sort_unstable();
    let mut next = 0;
    while let Some(&least) = open.get(next) {
        let doubled = open.partition_point(|&(w, _)| w < 2 * least.0).max(next + 1);
        if doubled == open.len() {
            break;
        }
        let follows = |&k: &usize| open[next + k].0 == least.0 + k as u64;
        let run = (0..doubled - next).take_while(follows).count();
        let sums = (run * (open.len() - doubled) > LONG_RUN as usize * m).then(|| {
            let positive: Vec<u64> = [UNREACHED].iter().chain(&apery[1..]).copied().collect();
            apery::least_sums(&positive, (least.0, least.0 + run as u64 - 1))
        });
        let mut kept = doubled;
        for index in doubled..open.len() {
            let entry = open[index];
            let sifted = match &sums {
                Some(sums) => sums[entry.1] == entry.0,
                None => open[next..next + run].iter().any(|&g| is_sum(entry, g)),
            };
            open[kept] = entry;
            kept += usize::from(!sifted);
        }
        open.truncate(kept);
        next += run;
    }
    generators.extend(open.iter().map(|&(w, _)| w));
    generators
}

/// Appends, ascending, those of these entries that are not the sum of two of them. For dense
/// entries, where a table of bits sifts by a whole run of generators in a few shifts.
///
/// Entries that were sifted out before are not missed as terms: a sum with one was sifted out too.
fn sift_by_bits(
    entries: impl Iterator<Item = u64>,
    largest: usize,
    mut generators: Vec<u64>,
) -> Vec<u64> {
    let table = bits::collect(largest + 1, entries.map(|w| w as usize));
    let mut sums = vec![0; table.len()];
    let (mut smeared, mut previous) = (Vec::new(), Vec::new());
    let mut next = 0;
    for first in bits::members(&table).take_while(|&w| 2 * w <= largest) {
        if first < next || bits::has(&sums, first) {
            continue;
        }
        let is_generator = |&w: &usize| bits::has(&table, w) && !bits::has(&sums, w);
        let run = (first..=largest / 2).take_while(is_generator).count();
        next = first + run;
        // The other term is at least `first`, so the words below it are left out.
        let skipped = first / 64;
        smeared.clear();
        smeared.extend_from_slice(&table[skipped..table.len() - skipped]);
        let mut width = 1;
        while width < run {
            let step = width.min(run - width);
            previous.clone_from(&smeared);
            unite_shifted(&mut smeared, &previous, step);
            width += step;
        }
        unite_shifted(&mut sums[skipped..], &smeared, first);
    }
    generators.reserve_exact(bits::count(&table) - bits::count_common(&table, &sums));
    generators.extend(bits::difference(&table, &sums).map(|w| w as u64));
    generators
}

/// Adds to `set` each member of `other` plus `by`, as far as both reach.
fn unite_shifted(set: &mut [u64], other: &[u64], by: usize) {
    let (set, by) = (&mut set[by / 64..], by % 64);
    set[0] |= other[0] << by;
    for ((word, high), low) in set[1..].iter_mut().zip(&other[1..]).zip(other) {
        *word |= high << by | low >> 1 >> (63 - by);
    }
}

/// The minimal generators, when every entry below the conductor that is no generator is one of
/// `terms` plus another entry. Each entry from 2m and the conductor on costs a pass of its own.
pub(super) fn generators_by_terms(apery: &[u64], conductor: u64, terms: &[u64]) -> Vec<u64> {
    let m = apery.len();
    let mut is_sum = vec![0_u32; m];
    // Narrow entries go twice as many to a vector.
    if conductor < 1 << 30 {
        let narrow: Vec<u32> = apery.iter().map(|&w| w as u32).collect();
        let useful = terms.iter().filter(|&&term| term < conductor);
        useful.for_each(|&term| mark_sums(&mut is_sum, &narrow, term as u32, term as usize % m));
    } else {
        terms
            .iter()
            .for_each(|&term| mark_sums(&mut is_sum, apery, term, (term % m as u64) as usize));
    }
    let mut generators = vec![m as u64; m + 1];
    let mut found = 1;
    for (residue, (&w, is_sum)) in apery.iter().zip(is_sum).enumerate().skip(1) {
        let splits = |other: usize| {
            other != residue && apery[other] + apery[add_residues(residue, m - other, m)] == w
        };
        let unsure = w >= conductor.max(2 * m as u64) && is_sum == 0;
        generators[found] = w;
        found += usize::from((is_sum == 0) & !(unsure && (1..m).any(splits)));
    }
    generators.truncate(found);
    generators.sort_unstable();
    generators
}

/// Marks the entries that are a positive entry plus `term`, whose residue is `shift`.
fn mark_sums<T>(is_sum: &mut [u32], apery: &[T], term: T, shift: usize)
where
    T: Copy + Eq + std::ops::Add<Output = T>,
{
    let mut mark = |to: usize, from: &[T]| {
        for ((is_sum, &w), &rest) in is_sum[to..].iter_mut().zip(&apery[to..]).zip(from) {
            *is_sum |= u32::from(rest + term == w);
        }
    };
    mark(shift + 1, &apery[1..]);
    mark(0, &apery[apery.len() - shift..]);
}

/// The maximal entries, ascending: those that no generator takes to another entry.
pub(super) fn maximal_elements(apery: &[u64], largest: u64, generators: &[u64]) -> Vec<u64> {
    let m = apery.len();
    let mut open: Vec<u32> = (0..m as u32).collect();
    let mut maximal = Vec::with_capacity(m.min(32));
    for run in generators[1..].chunk_by(|a, b| a + 1 == *b) {
        let (first, last) = (run[0], run[run.len() - 1]);
        let mirrored_sums = (run.len() * open.len() > LONG_RUN as usize * m).then(|| {
            // In the mirror image w ↦ largest - w, an entry is maximal iff it is not a sum.
            let mirrored: Vec<u64> = (0..m).map(|i| largest - apery[(m - i) % m]).collect();
            apery::least_sums(&mirrored, (first, last))
        });
        let first_residue = (first % m as u64) as usize;
        open.retain(|&residue| {
            let (residue, w) = (residue as usize, apery[residue as usize]);
            if w + first > largest {
                maximal.push(w);
                return false;
            }
            if let Some(sums) = &mirrored_sums {
                return sums[(m - residue) % m] > largest - w;
            }
            let start = add_residues(residue, first_residue, m);
            (0..run.len()).all(|k| apery[add_residues(start, k, m)] != w + run[k])
        });
    }
    maximal.extend(open.iter().map(|&residue| apery[residue as usize]));
    maximal.sort_unstable();
    maximal
}
