//! Counting covers by inclusion and exclusion, from the number of components with each trace.
//!
//! A table has one entry for each set of targets, by its bits. `docs/lengths.md` has the formulas.

use std::sync::Mutex;
use std::sync::atomic::{AtomicU64, Ordering};

use num_bigint::BigUint;

use crate::parallel::{lock, try_for_each};
use crate::semigroup::apery::gcd;
use crate::{Control, Progress, Result, Stop};

/// Tables for more targets would take too much memory.
pub(super) const MOST_TARGETS: usize = 20;

/// Below this, 2^[`MOST_TARGETS`] products of residues add up within 128 bits.
const MODULUS_BOUND: u64 = 1 << 53;

/// Smaller tables are not shared among threads: they are done sooner than one starts.
const SHARED_TABLE: usize = 1 << 11;

/// The number of sets of `size` components that miss every target between them.
pub(super) fn of_size(mut table: Vec<BigUint>, size: usize, control: &Control) -> Result<BigUint> {
    let targets = table.len().ilog2();
    for bit in (0..targets).map(|h| 1 << h) {
        control.check()?;
        for pair in table.chunks_mut(2 * bit) {
            let (without, with) = pair.split_at_mut(bit);
            with.iter_mut().zip(without).for_each(|(sum, part)| *sum += &*part);
        }
    }
    let mut by_parity = [BigUint::ZERO, BigUint::ZERO];
    for (set, within) in table.iter().enumerate().filter(|(_, n)| **n >= BigUint::from(size)) {
        control.check()?;
        let choices = (0..size).fold(BigUint::from(1_u8), |c, i| c * (within - i) / (i + 1));
        by_parity[(targets - set.count_ones()) as usize % 2] += choices;
    }
    Ok(&by_parity[0] - &by_parity[1])
}

/// The number of irredundant covers. It is found modulo several word-sized numbers, whose product
/// passes a bound on it.
pub(super) fn irredundant(table: &[BigUint], control: &Control) -> Result<BigUint> {
    let targets = table.len().ilog2();
    // A cover is known from the component, if any, that has each target for its least private one.
    let missing = |h: u32| table.iter().enumerate().filter(move |(set, _)| set >> h & 1 == 1);
    let bound: BigUint =
        (0..targets).map(|h| missing(h).map(|(_, n)| n).sum::<BigUint>() + 1_u8).product();
    let (mut moduli, mut product) = (Vec::new(), BigUint::from(1_u8));
    for modulus in (1..MODULUS_BOUND).rev() {
        if product > bound {
            break;
        } else if moduli.iter().all(|&other| gcd(modulus, other) == 1) {
            moduli.push(modulus);
            product *= modulus;
        }
    }

    let (done, total) = (AtomicU64::new(0), (moduli.len() as u64) << (2 * targets));
    let mut count = BigUint::ZERO;
    for modulus in moduli {
        let residue = |n: &BigUint| (n % modulus).iter_u64_digits().next().unwrap_or(0);
        let negated: Vec<u64> = table.iter().map(|n| (modulus - residue(n)) % modulus).collect();
        let sieve = Sieve { modulus, control, done: &done, total };
        let rest = &product / modulus;
        let inverse = rest.modinv(&modulus.into()).expect("the moduli are coprime");
        count += rest * inverse * sieve.shared_sum(negated)?;
    }
    Ok(count % product)
}

/// The alternating sum, over the sets Y of targets, modulo one number.
struct Sieve<'a> {
    modulus: u64,
    control: &'a Control,
    /// The work so far and in all, where a set Y takes 3^|Y|.
    done: &'a AtomicU64,
    total: u64,
}

impl Sieve<'_> {
    /// [`Self::sum`] for every target, with the top of its recursion shared among threads.
    fn shared_sum(&self, table: Vec<u64>) -> Result<u64, Stop> {
        let threads = if table.len() < SHARED_TABLE { 1 } else { self.control.threads() };
        let mut pending = vec![(table.len().ilog2(), false, table)];
        let parts = std::iter::from_fn(|| {
            let (mut undecided, mut negative, table) = pending.pop()?;
            while undecided > 0 && table.len() >= SHARED_TABLE {
                undecided -= 1;
                pending.push((undecided, negative, self.summed_out(&table, undecided)));
                negative = !negative;
            }
            Some((undecided, negative, table))
        });
        let total = Mutex::new(0);
        try_for_each(threads, parts, |(undecided, negative, table)| {
            let (sum, mut total) = (self.sum(&table, undecided)?, lock(&total));
            *total = (*total + if negative { self.modulus - sum } else { sum }) % self.modulus;
            Ok(())
        })?;
        Ok(*lock(&total))
    }

    /// The terms for each choice of whether the `undecided` lowest targets are in Y. The table's
    /// higher bits are targets in Y; those outside Y have been summed out of it.
    fn sum(&self, table: &[u64], undecided: u32) -> Result<u64, Stop> {
        let Some(h) = undecided.checked_sub(1) else { return self.packings(table) };
        let (inside, outside) = (self.sum(table, h)?, self.sum(&self.summed_out(table, h), h)?);
        Ok((outside + self.modulus - inside) % self.modulus)
    }

    fn summed_out(&self, table: &[u64], h: u32) -> Vec<u64> {
        let pairs = table.chunks(2 << h).flat_map(|pair| pair.iter().zip(&pair[1 << h..]));
        pairs.map(|(a, b)| (a + b) % self.modulus).collect()
    }

    /// The sum, over the families of disjoint non-empty subsets of Y, of their entries' product.
    fn packings(&self, table: &[u64]) -> Result<u64, Stop> {
        // Entry Z of `within` is that sum for Z in place of Y. Only the last has the top target.
        let mut within = Vec::with_capacity(table.len() / 2 + 1);
        within.push(1);
        for set in (1..table.len() / 2).chain((table.len() > 1).then(|| table.len() - 1)) {
            if set % 256 == 255 {
                self.control.check()?;
            }
            let top = 1 << set.ilog2();
            let (others, mut part) = (set ^ top, set ^ top);
            let mut sum = u128::from(within[others]);
            loop {
                sum += u128::from(table[top | part]) * u128::from(within[others ^ part]);
                if part == 0 {
                    break;
                }
                part = (part - 1) & others;
            }
            within.push((sum % u128::from(self.modulus)) as u64);
        }
        let work = 3_u64.pow(table.len().ilog2());
        let done = self.done.fetch_add(work, Ordering::Relaxed) + work;
        if table.len() >= 1 << 8 {
            self.control.report(Progress::Count { done, total: Some(self.total), unit: "terms" });
        }
        Ok(within[within.len() - 1])
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// With n components for every trace on t points, the counts follow from the numbers of minimal
    /// covers by size, as Hearne and Wagner give them.
    #[test]
    fn counts_the_minimal_covers_of_a_set() {
        let n = BigUint::from(10_u8).pow(30);
        let by_size = [1_u32, 90, 305, 65, 1];
        let mut table = vec![n.clone(); 1 << 5];
        table[0] = BigUint::ZERO;
        let expected: BigUint = (1..).zip(by_size).map(|(size, covers)| n.pow(size) * covers).sum();
        assert_eq!(irredundant(&table, &Control::new()).unwrap(), expected);
    }

    #[test]
    fn threads_do_not_change_the_count() {
        let mut rng = fastrand::Rng::with_seed(1);
        let table: Vec<BigUint> = (0..SHARED_TABLE).map(|_| rng.u8(..2).into()).collect();
        let [one, three] = [1, 3].map(|n| irredundant(&table, &Control::new().with_threads(n)));
        assert_eq!(one.unwrap(), three.unwrap());
    }
}
