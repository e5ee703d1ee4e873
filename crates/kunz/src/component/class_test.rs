//! The class test. A class A passes for f when f lies outside U = ⟨S ∪ {f − h : h ∈ A}⟩.
//!
//! U is held in whichever of three forms is cheapest to extend.

use crate::NumericalSemigroup;
use crate::semigroup::apery::{self, add_residues};
use crate::word::{bits, shift};

/// S, ready to be extended.
pub(crate) struct Base {
    semigroup: NumericalSemigroup,
    /// The elements up to F, where a table of bits is the best form.
    table: Option<Vec<u64>>,
    /// A list of forced gaps longer than this is slower than an Apéry set.
    longest_list: usize,
}

impl Base {
    pub(crate) fn new(semigroup: &NumericalSemigroup) -> Self {
        let m = semigroup.multiplicity();
        // A table wins while it fits the cache, or is smaller than the Apéry set.
        let tabulate = semigroup.conductor() <= (512 * m).min(1 << 20).max(32 * m);
        Self::with_forms(semigroup, tabulate, m as usize / 64)
    }

    pub(crate) fn with_forms(s: &NumericalSemigroup, tabulate: bool, longest_list: usize) -> Self {
        let table = tabulate.then(|| {
            let mut table = bits::empty(s.conductor() as usize);
            for &w in s.apery().iter().filter(|&&w| w < s.conductor()) {
                bits::insert(&mut table, w as usize);
            }
            shift::close_under(&mut table, s.multiplicity() as usize);
            table
        });
        Self { semigroup: s.clone(), table, longest_list }
    }
}

#[derive(Clone, Copy, Default)]
enum Form {
    /// One bit for each number up to f.
    #[default]
    Table,
    /// The numbers f − (a sum of differences), none of which may lie in S.
    ForcedGaps,
    /// The Apéry set of U, modulo the multiplicity of S.
    Apery,
}

/// U for one class and one candidate f.
#[derive(Default)]
pub(crate) struct Closure {
    frobenius: u64,
    form: Form,
    data: Vec<u64>,
    /// Kept beside the forced gaps, to build the Apéry set when they become too many.
    differences: Vec<u64>,
}

impl Closure {
    /// Starts again from the empty class. Returns the work done.
    pub(crate) fn reset(&mut self, base: &Base, frobenius: u64) -> usize {
        self.frobenius = frobenius;
        self.data.clear();
        self.differences.clear();
        if let Some(table) = &base.table {
            self.form = Form::Table;
            self.data.extend_from_slice(&table[..=frobenius as usize / 64]);
        } else {
            self.form = Form::ForcedGaps;
            self.data.push(frobenius);
        }
        8 + self.data.len() / 16
    }

    /// Becomes a copy of `other`. Returns the work done.
    pub(crate) fn copy(&mut self, other: &Self) -> usize {
        (self.frobenius, self.form) = (other.frobenius, other.form);
        self.data.clone_from(&other.data);
        self.differences.clone_from(&other.differences);
        8 + self.data.len() / 16
    }

    /// Whether the class would still pass with the target `h`, which is at most f. Adds to `work`.
    #[inline(always)]
    pub(crate) fn admits(&self, base: &Base, h: u64, work: &mut usize) -> bool {
        let Form::Table = self.form else { return self.admits_without_table(base, h, work) };
        let (f, step) = (self.frobenius, self.frobenius - h);
        // The first few tests go without branches, which could not be predicted. A number below 0
        // wraps round, and is read as f, which is outside U.
        let inside = |k: u64| bits::has(&self.data, h.wrapping_sub(k * step).min(f) as usize);
        let clear = !(inside(0) | inside(1) | inside(2) | inside(3));
        *work += 4;
        if !(clear & (h >= 4 * step) & (step > 0)) {
            return clear;
        }
        (4..).take_while(|k| k * step <= h).inspect(|_| *work += 1).all(|k| !inside(k))
    }

    fn admits_without_table(&self, base: &Base, h: u64, work: &mut usize) -> bool {
        let difference = self.frobenius - h;
        match self.form {
            _ if difference == 0 => true,
            Form::Apery => descent_avoids(&self.data, self.frobenius, difference, work),
            Form::Table | Form::ForcedGaps => (self.data.iter().rev())
                .take_while(|&&gap| gap >= difference)
                .all(|&gap| descent_avoids(base.semigroup.apery(), gap, difference, work)),
        }
    }

    /// Takes in the target `h`, which it admits. Returns the work done.
    pub(crate) fn add(&mut self, base: &Base, h: u64) -> usize {
        let difference = self.frobenius - h;
        if difference == 0 {
            return 1;
        }
        match self.form {
            Form::Table if bits::has(&self.data, difference as usize) => 2,
            Form::Table => {
                shift::close_under(&mut self.data, difference as usize);
                15 + self.data.len() / if difference < 512 { 1 } else { 6 }
            }
            Form::Apery => {
                apery::adjoin(&mut self.data, difference);
                20 + 2 * self.data.len()
            }
            Form::ForcedGaps => self.force_gaps(base, difference),
        }
    }

    /// Whether `x`, which is at most f, is in U.
    pub(crate) fn contains(&self, base: &Base, x: u64) -> bool {
        match self.form {
            Form::Table => bits::has(&self.data, x as usize),
            Form::Apery => apery::contains(&self.data, x),
            Form::ForcedGaps => (self.data.iter().rev())
                .map_while(|gap| x.checked_sub(self.frobenius - gap))
                .any(|rest| base.semigroup.contains(rest)),
        }
    }

    /// As [`Self::contains`], where `x` can be in U only as a sum of differences alone.
    pub(crate) fn is_sum(&self, base: &Base, x: u64) -> bool {
        match self.form {
            Form::Table | Form::Apery => self.contains(base, x),
            Form::ForcedGaps => self.data.binary_search(&(self.frobenius - x)).is_ok(),
        }
    }

    fn force_gaps(&mut self, base: &Base, difference: u64) -> usize {
        self.differences.push(difference);
        let count = |sum: u64, gap: &u64| sum.saturating_add(gap / difference + 1);
        if self.data.iter().fold(0, count) > base.longest_list as u64 {
            self.form = Form::Apery;
            self.data.clear();
            self.data.extend_from_slice(base.semigroup.apery());
            self.differences.iter().for_each(|&d| apery::adjoin(&mut self.data, d));
            return 2 * self.data.len() * std::mem::take(&mut self.differences).len();
        }
        for index in 0..self.data.len() {
            let gap = self.data[index];
            self.data.extend((1..=gap / difference).map(|k| gap - k * difference));
        }
        self.data.sort_unstable();
        self.data.dedup();
        16 * self.data.len()
    }
}

/// Whether `top − k · step` is outside the semigroup for every k ≥ 1, given that `top` is.
fn descent_avoids(apery: &[u64], top: u64, step: u64, work: &mut usize) -> bool {
    let m = apery.len();
    let first_residue = (top % m as u64) as usize;
    let back = m - (step % m as u64) as usize;
    let (mut x, mut residue) = (top, first_residue);
    *work += 10;
    while x >= step {
        x -= step;
        residue = add_residues(residue, back, m);
        *work += 2;
        if x >= apery[residue] {
            return false;
        }
        // From here on each number lies below a gap of its own residue.
        if residue == first_residue {
            break;
        }
    }
    true
}

#[cfg(test)]
mod tests {
    use super::super::completion::complete;
    use super::*;
    use crate::Kind;

    #[test]
    fn every_form_agrees_with_the_completion() {
        let mut rng = fastrand::Rng::with_seed(2);
        let (mut admitted, mut refused) = (0, 0);
        for _ in 0..150 {
            let m = rng.u64(4..90);
            let generators = (0..rng.usize(3..30)).map(|_| rng.u64(m..6 * m)).chain([m]);
            let Ok(s) = NumericalSemigroup::from_generators(generators) else { continue };
            let bases = [(true, 0), (false, 0), (false, 12), (false, 5000)]
                .map(|(tabulate, longest)| Base::with_forms(&s, tabulate, longest));
            let mut targets = s.special_gaps();
            for &f in s.pseudo_frobenius().iter().rev().take(4) {
                let f = f as u64;
                rng.shuffle(&mut targets);
                let mut closures: [Closure; 4] = Default::default();
                closures.iter_mut().zip(&bases).for_each(|(c, base)| _ = c.reset(base, f));
                let mut class = Vec::new();
                for &h in targets.iter().filter(|&&h| h <= f) {
                    class.push(h);
                    let passes = complete(&s, Kind::Classical, f, class.clone()).is_some();
                    for (closure, base) in closures.iter_mut().zip(&bases) {
                        assert_eq!(closure.admits(base, h, &mut 0), passes, "{s} {f} {class:?}");
                        if passes {
                            closure.add(base, h);
                        }
                    }
                    *(if passes { &mut admitted } else { &mut refused }) += 1;
                    class.truncate(class.len() - usize::from(!passes));
                }
            }
        }
        assert!(admitted > 1000 && refused > 1000, "{admitted} {refused}");
    }
}
