//! Operations on a bare Apéry set: entry i is the least element congruent to i modulo its length.

use std::collections::VecDeque;

use super::Run;

/// The entry of a residue with no element below 2⁶³. Adding a number to it cannot wrap.
pub(crate) const UNREACHED: u64 = 1 << 63;

/// Runs shorter than this are cheaper to handle one number at a time.
pub(super) const LONG_RUN: u64 = 12;

pub(crate) fn gcd(mut a: u64, mut b: u64) -> u64 {
    while b != 0 {
        (a, b) = (b, a % b);
    }
    a
}

pub(crate) fn contains(apery: &[u64], x: u64) -> bool {
    x >= apery[(x % apery.len() as u64) as usize]
}

/// `(a + b) % modulus`, for a and b below the modulus.
pub(crate) fn add_residues(a: usize, b: usize, modulus: usize) -> usize {
    if a + b >= modulus { a + b - modulus } else { a + b }
}

/// The Apéry set of the element `n` of the same semigroup, in time O(m + n).
pub(crate) fn change_modulus(apery: &[u64], n: usize) -> Vec<u64> {
    let m = apery.len();
    if n == m {
        return apery.to_vec();
    }
    let mut result = vec![0; n];
    let back = (m - n % m) % m;
    for (residue, &least) in apery.iter().enumerate() {
        // The elements x of this residue with x - n outside the semigroup.
        let end = apery[add_residues(residue, back, m)] + n as u64;
        for x in (least..end).step_by(m) {
            result[(x % n as u64) as usize] = x;
        }
    }
    result
}

/// Adjoins a generator, by one pass round each cycle of its residue (Böcker and Lipták's round robin).
pub(crate) fn adjoin(apery: &mut [u64], generator: u64) {
    let m = apery.len();
    let step = (generator % m as u64) as usize;
    if generator >= apery[step] {
        return;
    }
    let cycles = gcd(m as u64, step as u64) as usize;
    if cycles >= 16 {
        return adjoin_across_cycles(apery, generator, cycles);
    }
    for cycle in 0..cycles {
        // The least entry of a cycle cannot fall, so one pass from it is enough.
        let mut residue = match cycle {
            0 => 0,
            _ => (cycle..m).step_by(cycles).min_by_key(|&residue| apery[residue]).unwrap_or(cycle),
        };
        let mut value = apery[residue];
        for _ in 1..m / cycles {
            residue = add_residues(residue, step, m);
            value = apery[residue].min(value + generator);
            apery[residue] = value;
        }
    }
}

/// Goes twice round all the cycles at once: they are neighbours in memory.
fn adjoin_across_cycles(apery: &mut [u64], generator: u64, cycles: usize) {
    let m = apery.len();
    let step = (generator % m as u64) as usize;
    let mut from = 0;
    for _ in 0..2 * (m / cycles) {
        let to = add_residues(from, step, m);
        for cycle in 0..cycles {
            apery[to + cycle] = apery[to + cycle].min(apery[from + cycle] + generator);
        }
        from = to;
    }
}

/// Adjoins a run of generators. Sums of k of them fill a run too, so k can double each pass.
pub(super) fn adjoin_run(apery: &mut [u64], (mut first, mut last): Run) {
    let m = apery.len() as u64;
    let mut largest = UNREACHED;
    while first < largest {
        last = last.min(first + m - 1);
        let sums = least_sums(apery, (first, last));
        largest = 0;
        let mut changed = false;
        for (entry, sum) in apery.iter_mut().zip(sums) {
            changed |= sum < *entry;
            *entry = sum.min(*entry);
            largest = largest.max(*entry);
        }
        if !changed {
            return;
        }
        (first, last) = (2 * first, last.saturating_mul(2));
    }
}

/// For each residue, the least `entry + g` in it with g in the run, which is no longer than the
/// table. A sliding-window minimum, in time O(m).
pub(super) fn least_sums(entries: &[u64], (first, last): Run) -> Vec<u64> {
    let m = entries.len();
    let width = (last - first) as usize;
    let mut sums = vec![0; m];
    // Position p reads residue p - width; an entry's sum grows by one with each later position.
    let mut window: VecDeque<(usize, u64)> = VecDeque::new();
    let mut source = (m - width) % m;
    let mut residue = (first % m as u64) as usize;
    for position in 0..m + width {
        let entry = entries[source];
        source = add_residues(source, 1 % m, m);
        while window.back().is_some_and(|&(at, old)| old + (position - at) as u64 >= entry) {
            window.pop_back();
        }
        window.push_back((position, entry));
        if window[0].0 + width < position {
            window.pop_front();
        }
        if position >= width {
            let (at, least) = window[0];
            sums[residue] = (least + (position - at) as u64).saturating_add(first);
            residue = add_residues(residue, 1 % m, m);
        }
    }
    sums
}

/// Sorts runs, and joins those that touch.
pub(crate) fn merge_runs(mut runs: Vec<Run>) -> Vec<Run> {
    runs.sort_unstable();
    runs.dedup_by(|next, run| {
        let touches = next.0 <= run.1.saturating_add(1);
        if touches {
            run.1 = run.1.max(next.1);
        }
        touches
    });
    runs
}

/// The runs that these numbers make, each joined to the last if it follows on from it.
pub(crate) fn runs_of(numbers: impl IntoIterator<Item = u64>) -> Vec<Run> {
    let numbers = numbers.into_iter();
    let mut runs: Vec<Run> = Vec::with_capacity(numbers.size_hint().0.min(64));
    for x in numbers {
        match runs.last_mut() {
            Some(run) if run.1.checked_add(1) == Some(x) => run.1 = x,
            _ => runs.push((x, x)),
        }
    }
    runs
}
