//! From generators to the Apéry set and the minimal generators.

use super::Run;
use super::apery::{self, LONG_RUN, UNREACHED};
use crate::word::{bits, shift};

/// With more runs than this, a table of bits is tried before one pass for each generator.
const MANY_RUNS: usize = 64;

/// The Apéry set of the least generator, and the minimal generators. The runs are merged, and
/// start above 0. Residues that no sum below 2⁶³ reaches are left at [`UNREACHED`].
pub(super) fn generate(runs: &[Run]) -> (Vec<u64>, Vec<u64>) {
    let m = runs[0].0;
    if runs.len() > MANY_RUNS && m >= 64 {
        // The table is a fixed multiple of m, so the cost stays independent of F.
        if let Some(found) = [4, 16, 64].into_iter().find_map(|rows| by_bits(runs, rows * m)) {
            return found;
        }
    }
    by_passes(runs)
}

/// The part of a run that can hold minimal generators.
fn clipped((first, last): Run, m: u64) -> Run {
    (first, last.min(first + m - 1))
}

fn by_passes(runs: &[Run]) -> (Vec<u64>, Vec<u64>) {
    let m = runs[0].0;
    let ceiling = ceiling(runs);
    let mut apery = vec![UNREACHED; m as usize];
    apery[0] = 0;
    let mut generators = Vec::with_capacity(m.min(32) as usize);
    generators.push(m);
    for &run in runs {
        let (first, last) = clipped(run, m);
        let known = generators.len();
        // Two numbers of the run differ by less than m, so neither helps to generate the other.
        generators.extend((first..=last).filter(|&g| !apery::contains(&apery, g)));
        let new = &generators[known..];
        let Some(&least) = new.first() else { continue };
        if least + generators[1] > ceiling {
            new.iter().for_each(|&g| apery[(g % m) as usize] = g);
        } else if new.len() as u64 >= LONG_RUN {
            apery::adjoin_run(&mut apery, (least, last));
        } else {
            new.iter().for_each(|&g| apery::adjoin(&mut apery, g));
        }
    }
    (apery, generators)
}

/// A bound on the Apéry set when the generators meet every residue; larger sums do not matter.
fn ceiling(runs: &[Run]) -> u64 {
    let m = runs[0].0;
    let numbers = || runs.iter().map(|&run| clipped(run, m));
    if numbers().map(|(first, last)| last - first + 1).sum::<u64>() < m {
        return u64::MAX;
    }
    let mut seen = vec![false; m as usize];
    let mut unseen = m;
    for g in numbers().flat_map(|(first, last)| first..=last) {
        unseen -= u64::from(!std::mem::replace(&mut seen[(g % m) as usize], true));
        if unseen == 0 {
            return g;
        }
    }
    u64::MAX
}

/// Sieves the elements below `length`; fails if the Apéry set reaches further.
fn by_bits(runs: &[Run], length: u64) -> Option<(Vec<u64>, Vec<u64>)> {
    let m = runs[0].0;
    let mut table = bits::empty(length as usize);
    bits::insert(&mut table, 0);
    let mut generators = Vec::new();
    for g in runs.iter().flat_map(|&(first, last)| first..=last).take_while(|&g| g < length) {
        if bits::has(&table, g as usize) {
            continue;
        }
        generators.push(g);
        shift::close_under(&mut table, g as usize);
    }
    let least = |residue: u64| {
        (residue..length).step_by(m as usize).find(|&x| bits::has(&table, x as usize))
    };
    Some(((0..m).map(least).collect::<Option<_>>()?, generators))
}
