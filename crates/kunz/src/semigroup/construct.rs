//! The validated constructors.

use super::apery::{self, gcd, merge_runs, runs_of};
use super::generate::generate;
use super::{NumericalSemigroup, Run};
use crate::limits::{self, MULTIPLICITY};
use crate::{Error, Result};

impl NumericalSemigroup {
    /// The semigroup of all sums of these numbers, which may repeat and need not be minimal.
    ///
    /// ```
    /// let s = kunz::NumericalSemigroup::from_generators([9, 5, 7, 14])?;
    /// assert_eq!(s.generators(), [5, 7, 9]);
    /// # Ok::<(), kunz::Error>(())
    /// ```
    pub fn from_generators(generators: impl IntoIterator<Item = u64>) -> Result<Self> {
        Self::from_generator_runs(runs_of(generators))
    }

    /// The semigroup with exactly these gaps, in any order.
    ///
    /// ```
    /// let s = kunz::NumericalSemigroup::from_gaps([1, 2, 4])?;
    /// assert_eq!(s.generators(), [3, 5, 7]);
    /// # Ok::<(), kunz::Error>(())
    /// ```
    pub fn from_gaps(gaps: impl IntoIterator<Item = u64>) -> Result<Self> {
        Self::from_gap_runs(runs_of(gaps))
    }

    /// The semigroup of these elements, 0 among them, and every number above the largest.
    ///
    /// ```
    /// let s = kunz::NumericalSemigroup::from_small_elements([0, 5, 7, 9, 10, 12, 14])?;
    /// assert_eq!(s.generators(), [5, 7, 9]);
    /// # Ok::<(), kunz::Error>(())
    /// ```
    pub fn from_small_elements(elements: impl IntoIterator<Item = u64>) -> Result<Self> {
        Self::from_element_runs(runs_of(elements))
    }

    /// The semigroup with this Apéry set, in any order, for the element that is the set's size.
    ///
    /// ```
    /// let s = kunz::NumericalSemigroup::from_apery([0, 7, 9, 16, 18])?;
    /// assert_eq!(s.generators(), [5, 7, 9]);
    /// # Ok::<(), kunz::Error>(())
    /// ```
    pub fn from_apery(elements: impl IntoIterator<Item = u64>) -> Result<Self> {
        let elements = collect_entries(elements.into_iter())?;
        if !elements.contains(&0) {
            return Err(Error::invalid("an Apéry set contains 0, and this one does not"));
        }
        let n = elements.len() as u64;
        let mut by_residue = vec![u64::MAX; elements.len()];
        for w in elements {
            let other = std::mem::replace(&mut by_residue[(w % n) as usize], w);
            if other != u64::MAX {
                return Err(Error::invalid(format!(
                    "an Apéry set of {n} elements has one in each class modulo {n}, \
                     but {other} and {w} are in the same class"
                )));
            }
        }
        Self::from_least_of_residues(&by_residue)
    }

    /// The semigroup with the paper's coordinates (w(1), …, w(m − 1)).
    ///
    /// ```
    /// let s = kunz::NumericalSemigroup::from_coordinates([16, 7, 18, 9])?;
    /// assert_eq!(s.generators(), [5, 7, 9]);
    /// # Ok::<(), kunz::Error>(())
    /// ```
    pub fn from_coordinates(coordinates: impl IntoIterator<Item = u64>) -> Result<Self> {
        let by_residue = collect_entries(std::iter::once(0).chain(coordinates))?;
        let m = by_residue.len() as u64;
        for (residue, &w) in (0..).zip(&by_residue).skip(1) {
            if w % m != residue || w < m {
                return Err(Error::invalid(format!(
                    "with multiplicity {m}, coordinate {residue} is above {m} and congruent to \
                     {residue} modulo {m}, but it is {w}"
                )));
            }
        }
        Self::from_least_of_residues(&by_residue)
    }

    /// The semigroup with the Kunz coordinates (w(i) − i)/m, for i from 1 to m − 1.
    ///
    /// ```
    /// let s = kunz::NumericalSemigroup::from_kunz_coordinates([3, 1, 3, 1])?;
    /// assert_eq!(s.generators(), [5, 7, 9]);
    /// # Ok::<(), kunz::Error>(())
    /// ```
    pub fn from_kunz_coordinates(coordinates: impl IntoIterator<Item = u64>) -> Result<Self> {
        let mut by_residue = collect_entries(std::iter::once(0).chain(coordinates))?;
        let m = by_residue.len() as u64;
        for (residue, entry) in (0..).zip(&mut by_residue).skip(1) {
            if *entry == 0 {
                return Err(Error::invalid(format!(
                    "Kunz coordinates are at least 1, but coordinate {residue} is 0"
                )));
            }
            *entry = entry.saturating_mul(m).saturating_add(residue);
            check_frobenius(*entry, m)?;
        }
        Self::from_least_of_residues(&by_residue)
    }

    pub(crate) fn from_generator_runs(runs: Vec<Run>) -> Result<Self> {
        let mut runs = checked_runs(runs)?;
        runs.retain(|run| run.1 > 0);
        let Some(least) = runs.first_mut() else {
            return Err(Error::invalid("a numerical semigroup needs a positive generator"));
        };
        least.0 = least.0.max(1);
        let m = least.0;
        let divisor =
            runs.iter().fold(0, |d, &(first, last)| if first < last { 1 } else { gcd(first, d) });
        if divisor != 1 {
            return Err(Error::invalid(format!(
                "the generators have gcd {divisor}, so they leave infinitely many gaps; \
                 a numerical semigroup needs gcd 1"
            )));
        }
        check_multiplicity(m)?;
        let (apery, generators) = generate(&runs);
        let semigroup = Self::from_valid_parts(apery, generators);
        check_frobenius(semigroup.0.largest_apery, m)?;
        Ok(semigroup)
    }

    pub(crate) fn from_gap_runs(runs: Vec<Run>) -> Result<Self> {
        let runs = checked_runs(runs)?;
        let m = match runs.first() {
            Some((0, _)) => return Err(Error::invalid("0 is in every semigroup: it is no gap")),
            Some((1, last)) => last + 1,
            _ => 1,
        };
        check_multiplicity(m)?;
        let mut by_residue: Vec<u64> = (0..m).collect();
        for gap in runs.into_iter().flat_map(|(first, last)| first..=last) {
            let least = &mut by_residue[(gap % m) as usize];
            if *least != gap {
                return Err(not_closed(m, gap - m));
            }
            *least += m;
        }
        Self::from_least_of_residues(&by_residue)
    }

    /// These elements, and every number above the largest.
    pub(crate) fn from_element_runs(runs: Vec<Run>) -> Result<Self> {
        let runs = checked_runs(runs)?;
        if runs.first().is_none_or(|run| run.0 != 0) {
            return Err(Error::invalid("the elements of a semigroup start with 0; these do not"));
        }
        Self::from_gap_runs(runs.windows(2).map(|pair| (pair[0].1 + 1, pair[1].0 - 1)).collect())
    }

    /// Checks that the set with these least elements of its residues is closed under addition.
    fn from_least_of_residues(by_residue: &[u64]) -> Result<Self> {
        let n = by_residue.len() as u64;
        check_frobenius(by_residue.iter().fold(0, |largest, &w| largest.max(w)), n)?;
        let generated = Self::from_generators(by_residue.iter().copied().chain([n]))?;
        let closure = generated.apery_of(n)?;
        let missing =
            closure.iter().zip(by_residue).filter(|(sum, w)| sum < w).map(|(sum, _)| *sum);
        let Some(sum) = missing.min() else { return Ok(generated) };
        // Below the least missing sum, the set and its closure agree.
        let is_summand = |g: &&u64| **g < sum && apery::contains(by_residue, sum - **g);
        let summand = generated.generators().iter().find(is_summand);
        let summand = *summand.expect("a missing sum is not a generator");
        Err(not_closed(summand, sum - summand))
    }
}

fn not_closed(a: u64, b: u64) -> Error {
    Error::invalid(format!(
        "the set is not closed under addition: it has {a} and {b}, but not {a} + {b} = {}",
        a + b
    ))
}

fn checked_runs(runs: Vec<Run>) -> Result<Vec<Run>> {
    runs.iter().try_for_each(|run| check_number(run.1))?;
    Ok(merge_runs(runs))
}

/// Collects one entry for each residue, and stops reading when there are too many.
fn collect_entries(entries: impl Iterator<Item = u64>) -> Result<Vec<u64>> {
    let entries: Vec<u64> = entries.take(MULTIPLICITY as usize + 1).collect();
    if entries.len() as u64 > MULTIPLICITY {
        return Err(Error::limit(format!(
            "so many entries mean a multiplicity past the limit of {MULTIPLICITY}"
        )));
    }
    entries.iter().try_for_each(|&x| check_number(x))?;
    Ok(entries)
}

fn check_number(x: u64) -> Result<()> {
    if x > limits::NUMBER {
        return Err(Error::limit(format!("the number {x} is past the limit of 2^63 - 1")));
    }
    Ok(())
}

fn check_multiplicity(m: u64) -> Result<()> {
    if m > MULTIPLICITY {
        return Err(Error::limit(format!(
            "the multiplicity {m} is past the limit of {MULTIPLICITY}"
        )));
    }
    Ok(())
}

fn check_frobenius(largest_apery: u64, modulus: u64) -> Result<()> {
    if largest_apery > limits::FROBENIUS + modulus {
        let exact = if largest_apery < apery::UNREACHED { "" } else { "at least " };
        return Err(Error::limit(format!(
            "the Frobenius number is {exact}{}, past the limit of 2^62 - 1",
            largest_apery - modulus
        )));
    }
    Ok(())
}
