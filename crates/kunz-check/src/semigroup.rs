//! Numerical semigroups, by their Apéry sets.

use crate::Result;
use crate::format::Described;

const LARGEST_MULTIPLICITY: u64 = 10_000_000;

/// Frobenius numbers are below this, so that sums of two or three such numbers fit in a word.
const FROBENIUS_LIMIT: i64 = 1 << 62;

/// A set that is closed under adding m, by its least element in each class modulo m.
#[derive(Clone)]
pub(crate) struct Apery(Vec<u64>);

impl Apery {
    pub(crate) fn modulus(&self) -> u64 {
        self.0.len() as u64
    }

    fn class(&self, x: u64) -> usize {
        (x % self.modulus()) as usize
    }

    pub(crate) fn contains(&self, x: u64) -> bool {
        x >= self.0[self.class(x)]
    }

    fn insert(&mut self, x: u64) {
        let class = self.class(x);
        self.0[class] = self.0[class].min(x);
    }

    /// Closes the set under adding `step`. That moves the classes in cycles, and twice round a
    /// cycle carries each entry to every other.
    pub(crate) fn close_under(&mut self, step: u64) {
        let (m, shift) = (self.0.len(), self.class(step));
        let (mut cycles, mut rest) = (m, shift);
        while rest != 0 {
            (cycles, rest) = (rest, cycles % rest);
        }
        for start in 0..cycles {
            let (mut class, mut least) = (start, self.0[start]);
            for _ in 0..2 * (m / cycles) {
                class = if class + shift >= m { class + shift - m } else { class + shift };
                least = self.0[class].min(least + step);
                self.0[class] = least;
            }
        }
    }
}

pub(crate) struct Semigroup {
    pub generators: Vec<u64>,
    pub elements: Apery,
    /// The Frobenius number plus 1.
    pub conductor: u64,
    pub genus: u64,
}

impl Semigroup {
    /// The semigroup with these generators, if what is claimed of it is true.
    pub(crate) fn new(claim: &Described) -> Result<Self> {
        let Described { ref generators, multiplicity: m, frobenius, genus } = *claim;
        require!(generators.is_sorted_by(|a, b| a < b), "the generators do not ascend");
        require!(m > 0 && generators.first() == Some(&m), "the multiplicity is not {m}");
        require!(m <= LARGEST_MULTIPLICITY, "the multiplicity is past {LARGEST_MULTIPLICITY}");
        require!(frobenius < FROBENIUS_LIMIT, "the Frobenius number is past 2^62 - 1");
        require!(frobenius >= -1, "the Frobenius number is not {frobenius}");
        let conductor = (frobenius + 1) as u64;
        for &g in &generators[1..] {
            require!(g < conductor + m, "the generator {g} is above F + m, for F = {frobenius}");
        }

        // First the semigroup with every number from the conductor on. A sum below the conductor
        // has at most one large term, so large generators need no pass of their own.
        let mut elements = Apery(vec![u64::MAX; m as usize]);
        (conductor..conductor + m).chain([0]).for_each(|x| elements.insert(x));
        let (small, large) = generators.split_at(generators.partition_point(|g| 2 * g < conductor));
        large.iter().for_each(|&g| elements.insert(g));
        for &g in small {
            // A g that is there already is a sum of smaller generators.
            if !elements.contains(g) {
                elements.close_under(g);
            }
        }

        // It is the one generated iff its first m numbers from the conductor on are sums too.
        let mut last_useful = m;
        for x in (conductor..conductor + m).filter(|&x| x > 0) {
            let is_term = |g: &u64| *g <= x && elements.contains(x - g);
            if !is_term(&m) && !is_term(&last_useful) && generators.binary_search(&x).is_err() {
                let term = generators.iter().copied().find(is_term);
                require!(term.is_some(), "the Frobenius number is not {frobenius}: {x} is a gap");
                last_useful = term.unwrap_or(m);
            }
        }
        let is_gap = conductor == 0 || !elements.contains(conductor - 1);
        require!(is_gap, "the Frobenius number is not {frobenius}, which is an element");
        let gaps: u64 = elements.0.iter().map(|least| least / m).sum();
        require!(gaps == genus, "the genus is {gaps}, not {genus}");
        Ok(Self { generators: generators.clone(), elements, conductor, genus })
    }

    /// The positive pseudo-Frobenius numbers, ascending: gaps that every generator takes into S.
    pub(crate) fn pseudo_frobenius(&self) -> Vec<u64> {
        let m = self.elements.modulus();
        let last_gaps = self.elements.0.iter().filter_map(|least| least.checked_sub(m));
        let mut found: Vec<u64> = last_gaps
            .filter(|&x| {
                let sums = self.generators.iter().map(|g| x + g);
                sums.take_while(|&sum| sum < self.conductor).all(|sum| self.elements.contains(sum))
            })
            .collect();
        found.sort_unstable();
        found
    }

    /// The gaps that each positive even element takes into S, ascending. 2m is such an element, and
    /// each is a sum of even generators and of pairs of odd ones.
    pub(crate) fn gaps_closed_by_even_elements(&self, pseudo_frobenius: &[u64]) -> Vec<u64> {
        let m = self.elements.modulus();
        let last_two =
            self.elements.0.iter().flat_map(|w| [w.checked_sub(m), w.checked_sub(2 * m)]);
        let mut found: Vec<u64> = last_two.flatten().collect();
        found.retain(|x| {
            self.generators.iter().take_while(|&g| x + g < self.conductor).all(|g| {
                self.elements.contains(x + g)
                    || g % 2 == 1 && pseudo_frobenius.binary_search(&(x + g)).is_ok()
            })
        });
        found.sort_unstable();
        found
    }
}
