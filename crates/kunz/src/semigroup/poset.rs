//! The two ends of the Apéry poset, in which v ≤ w when w − v is in the semigroup.

use super::apery::{self, LONG_RUN, UNREACHED, add_classes};

/// The minimal generators, ascending: the multiplicity, and the atoms of the poset.
///
/// An entry that is no generator is a generator plus an entry at least as large, so each generator
/// in turn sifts the entries from its double upwards. The least entry left is the next generator.
pub(super) fn minimal_generators(apery: &[u64]) -> Vec<u64> {
    let m = apery.len();
    let mut generators = Vec::with_capacity(m.min(32));
    generators.push(m as u64);
    let mut open: Vec<(u64, usize)> = apery.iter().copied().zip(0..).skip(1).collect();
    let is_sum = |(w, class): (u64, usize), (g, g_class): (u64, usize)| {
        apery[add_classes(class, m - g_class, m)] + g == w
    };
    // In class order a pass reads memory in order. While passes remove much, sorting can wait.
    while open.len() > 256 {
        let (before, least) = (open.len(), open.iter().fold(open[0], |least, &w| least.min(w)));
        generators.push(least.0);
        open.retain(|&entry| !is_sum(entry, least));
        if open.len() > before - before / 16 {
            break;
        }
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
        let first_class = (first % m as u64) as usize;
        open.retain(|&class| {
            let (class, w) = (class as usize, apery[class as usize]);
            if w + first > largest {
                maximal.push(w);
                return false;
            }
            if let Some(sums) = &mirrored_sums {
                return sums[(m - class) % m] > largest - w;
            }
            let start = add_classes(class, first_class, m);
            (0..run.len()).all(|k| apery[add_classes(start, k, m)] != w + run[k])
        });
    }
    maximal.extend(open.iter().map(|&class| apery[class as usize]));
    maximal.sort_unstable();
    maximal
}
