//! The set of lengths in a few word operations, for the census. Bit x of a word stands for the
//! number x. The steps are those of `greatest` and `walk`.

/// The lengths of a semigroup with F < 128: bit k is set if a decomposition of size k was built.
///
/// `elements` holds the semigroup. `classes` is a minimum decomposition, as each component's
/// Frobenius number and targets that pass the class test with it; it is not read if there is at
/// most one target.
pub(crate) fn word_lengths(elements: u128, targets: u128, classes: &[(u32, u128)]) -> u128 {
    if targets & targets.wrapping_sub(1) == 0 {
        1 << 1
    } else if !elements >> 64 == 0 {
        u128::from(narrow::lengths(elements as u64, targets as u64, classes))
    } else {
        wide::lengths(elements, targets, classes)
    }
}

macro_rules! lengths_in {
    ($module:ident, $word:ty) => {
        mod $module {
            type Word = $word;

            /// Irredundant traces are no more than the targets, and one more is added at a time.
            const CAPACITY: usize = Word::BITS as usize;

            pub fn lengths(elements: Word, targets: Word, classes: &[(u32, u128)]) -> Word {
                let spread = largest_spread(targets, targets);
                let (least, greatest) = (classes.len() as u32, spread.count_ones());
                let ends = 1 << least | 1 << greatest;
                if greatest <= least + 1 {
                    return ends;
                }
                let mut walk = Walk { targets, spread, traces: [0; CAPACITY], size: classes.len() };
                let mut frobenius = [0u8; CAPACITY];
                for (slot, &(f, missed)) in classes.iter().enumerate() {
                    walk.traces[slot] = targets & completed_gaps(elements, f, missed as Word);
                    frobenius[slot] = f as u8;
                }
                walk.sizes(&mut frobenius, ends)
            }

            /// The numbers up to and with `x`.
            fn through(x: u32) -> Word {
                Word::MAX >> (Word::BITS - 1 - x)
            }

            /// f - x for each x up to f.
            fn reflect(set: Word, f: u32) -> Word {
                set.reverse_bits() >> (Word::BITS - 1 - f)
            }

            /// The gaps of the completion of a class.
            fn completed_gaps(elements: Word, f: u32, missed: Word) -> Word {
                let mut forced = elements;
                let mut differences = reflect(missed, f) & !forced;
                while differences != 0 {
                    let mut step = differences.trailing_zeros();
                    while step <= f {
                        forced |= forced << step;
                        step *= 2;
                    }
                    differences &= !forced;
                }
                reflect(forced, f) | through(f / 2) & !forced
            }

            /// A largest spread among the `open` targets. Those that clash with h are
            /// `targets >> h`.
            fn largest_spread(targets: Word, mut open: Word) -> Word {
                let mut taken = 0;
                loop {
                    let (before, mut rest) = (open, open);
                    while rest != 0 {
                        let h = rest.ilog2();
                        let clashes = targets >> h & open;
                        let safe = Word::from(clashes & clashes.wrapping_sub(1) == 0);
                        taken |= safe << h;
                        open &= !(safe.wrapping_neg() & (clashes | 1 << h));
                        rest &= open & !(1 << h);
                    }
                    if open == 0 {
                        return taken;
                    } else if open == before {
                        break;
                    }
                }
                let h = open.trailing_zeros();
                let without = largest_spread(targets, open ^ 1 << h);
                let rest = (open ^ 1 << h) & !(targets >> h);
                if rest.count_ones() < without.count_ones() {
                    return taken | without;
                }
                let with = largest_spread(targets, rest) | 1 << h;
                taken | if with.count_ones() > without.count_ones() { with } else { without }
            }

            /// The traces of an irredundant decomposition.
            struct Walk {
                targets: Word,
                spread: Word,
                traces: [Word; CAPACITY],
                size: usize,
            }

            impl Walk {
                /// Adds the sizes met to `found`, until it has no hole or the walk ends.
                fn sizes(&mut self, frobenius: &mut [u8; CAPACITY], mut found: Word) -> Word {
                    let wanted = through(found.ilog2()) ^ through(found.trailing_zeros() - 1);
                    // A component with nowhere left to move has 0 for its Frobenius number.
                    while let Some(slot) = frobenius[..self.size].iter().position(|&f| f != 0) {
                        let f = u32::from(frobenius[slot]);
                        let (trace, goal) = (self.traces[slot], self.sparing(f));
                        if trace & !goal == 0 {
                            frobenius[slot] = 0;
                            continue;
                        }
                        let h = (trace & !goal | reflect(goal & !trace, f)).ilog2();
                        self.traces[slot] ^= self.targets & (1 << h | 1 << (f - h));
                        let (mut once, mut twice) = (0, 0);
                        for &trace in &self.traces[..self.size] {
                            twice |= once & trace;
                            once |= trace;
                        }
                        if once != self.targets {
                            let trace = self.sparing(self.climb(h));
                            twice |= once & trace;
                            (self.traces[self.size], frobenius[self.size]) = (trace, 0);
                            self.size += 1;
                        }
                        self.prune(frobenius, twice);
                        found |= 1 << self.size;
                        if found == wanted {
                            break;
                        }
                    }
                    found
                }

                /// Drops redundant components; `twice` holds the targets that several miss.
                fn prune(&mut self, frobenius: &mut [u8; CAPACITY], mut twice: Word) {
                    while let Some(slot) =
                        self.traces[..self.size].iter().position(|&trace| trace & !twice == 0)
                    {
                        self.size -= 1;
                        self.traces[slot] = self.traces[self.size];
                        frobenius[slot] = frobenius[self.size];
                        let mut once = 0;
                        twice = 0;
                        for &trace in &self.traces[..self.size] {
                            twice |= once & trace;
                            once |= trace;
                        }
                    }
                }

                fn sparing(&self, f: u32) -> Word {
                    let missed = (through(f / 2) | reflect(self.spread, f)) & !self.spread;
                    self.targets & (missed | 1 << f)
                }

                fn climb(&self, mut h: u32) -> u32 {
                    while self.spread >> h & 1 == 0 {
                        h += (self.targets >> h & self.spread).trailing_zeros();
                    }
                    h
                }
            }
        }
    };
}

lengths_in!(narrow, u64);
lengths_in!(wide, u128);

#[cfg(test)]
mod tests {
    use super::word_lengths;
    use crate::traces::lengths_by_definition;
    use crate::{Control, Family, Kind, NumericalSemigroup};

    const KINDS: [Kind; 2] = [Kind::MIrreducible, Kind::Classical];

    fn in_words(s: &NumericalSemigroup, kind: Kind) -> Vec<usize> {
        let bits = |numbers: &[u64]| numbers.iter().map(|x| 1 << x).sum::<u128>();
        let least = crate::paper::decompose(s, kind, &Control::new()).unwrap();
        let classes =
            least.components().map(|c| (c.semigroup().frobenius() as u32, bits(c.covers())));
        let elements = !bits(&s.gaps().collect::<Vec<_>>());
        let sizes = word_lengths(elements, bits(&s.targets(kind)), &classes.collect::<Vec<_>>());
        (0..128).filter(|size| sizes >> size & 1 == 1).collect()
    }

    #[test]
    fn words_agree_with_the_definition() {
        let control = Control::new();
        for s in (0..=10).flat_map(|genus| Family::new().genus(genus).iter(&control).flatten()) {
            for kind in KINDS {
                let expected = lengths_by_definition(&s, kind, &control).unwrap();
                assert_eq!(in_words(&s, kind), expected, "{s} {kind}");
            }
        }
    }

    #[test]
    fn words_agree_with_the_general_method_up_to_their_last_bit() {
        let mut rng = fastrand::Rng::with_seed(2);
        for f in [40, 62, 63, 64, 65, 126, 127].repeat(30) {
            let mut s = NumericalSemigroup::from_generators(f + 1..2 * f + 2).unwrap();
            for _ in 0..rng.usize(8..30) {
                let generators = s.generators().iter().copied().chain([rng.u64(f / 5..f)]);
                let larger = NumericalSemigroup::from_generators(generators).unwrap();
                s = if larger.contains(f) { s } else { larger };
            }
            for kind in KINDS {
                let expected = s.lengths(kind, &Control::new()).unwrap();
                assert_eq!(in_words(&s, kind), expected.sizes(), "{s} {kind}");
            }
        }
    }
}
