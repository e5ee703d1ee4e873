//! The set of lengths in a few word operations, for the census. Bit x of a word stands for the
//! number x. The steps are those of `greatest` and `walk`.

/// The lengths of a semigroup with F < 128: bit k is set if a decomposition of size k was built.
///
/// `elements` holds the semigroup. `classes` is a minimum decomposition, as each component's
/// Frobenius number and targets that pass the class test with it; it is not read if there is at
/// most one target.
///
/// All of it is inlined, so that it is compiled for the instructions that the caller has chosen.
#[inline(always)]
pub(crate) fn word_lengths(elements: u128, targets: u128, classes: &[(u32, u128)]) -> u128 {
    if targets & targets.wrapping_sub(1) == 0 {
        1 << 1
    } else if !elements >> 64 == 0 {
        narrow::lengths(elements as u64, targets as u64, classes).into()
    } else {
        wide::lengths(elements, targets, classes)
    }
}

macro_rules! lengths_in {
    ($module:ident, $word:ty) => {
        pub(super) mod $module {
            type Word = $word;

            /// The starting components, and those added. These are at most a spread, which is at
            /// most half of a word, and one that is about to be dropped.
            const SLOTS: usize = Word::BITS as usize + 1;

            #[inline(always)]
            pub fn lengths(elements: Word, targets: Word, classes: &[(u32, u128)]) -> Word {
                let spread = largest_spread(targets);
                let (least, greatest) = (classes.len() as u32, spread.count_ones());
                let wanted = through(greatest) ^ through(least - 1);
                let mut found = 1 << least | 1 << greatest;
                if found == wanted {
                    return found;
                }
                let mut family = Family { traces: [0; SLOTS], size: 0, once: 0, twice: 0 };
                for &(f, missed) in classes {
                    family.add(targets & completed_gaps(elements, f, missed as Word));
                }
                let mirrored = spread.reverse_bits();
                for (slot, &(f, _)) in classes.iter().enumerate() {
                    let goal = sparing(targets, spread, mirrored, f);
                    while family.traces[slot] & !goal != 0 {
                        let trace = family.traces[slot];
                        // Swaps that uncover nothing are made together with the next one that does.
                        let due = trace & !goal & !family.twice;
                        if due == 0 {
                            family.traces[slot] = goal;
                        } else {
                            let h = due.ilog2();
                            let lost = trace & !goal & !through(h - 1);
                            family.traces[slot] = trace ^ lost | goal & through(f - h);
                            let top = climb(targets, spread, h);
                            family.add(sparing(targets, spread, mirrored, top));
                        }
                        found |= 1 << family.prune(classes.len());
                        if found == wanted {
                            return found;
                        }
                    }
                }
                found
            }

            /// The numbers up to and with `x`.
            #[inline(always)]
            fn through(x: u32) -> Word {
                Word::MAX >> (Word::BITS - 1 - x)
            }

            /// f - x for each x up to f, from the set with its bits reversed.
            #[inline(always)]
            fn reflect(mirrored: Word, f: u32) -> Word {
                mirrored >> (Word::BITS - 1 - f)
            }

            /// The gaps of the completion of a class.
            #[inline(always)]
            fn completed_gaps(elements: Word, f: u32, missed: Word) -> Word {
                let mut forced = elements | !through(f);
                let mut differences = reflect(missed.reverse_bits(), f) & !forced;
                while differences != 0 {
                    let step = differences.trailing_zeros();
                    forced |= forced << step;
                    while forced << step & !forced != 0 {
                        forced |= forced << step;
                    }
                    differences &= !forced;
                }
                reflect(forced.reverse_bits(), f) | through(f / 2) & !forced
            }

            /// The trace of the component with Frobenius number `f` that spares a spread.
            #[inline(always)]
            fn sparing(targets: Word, spread: Word, mirrored: Word, f: u32) -> Word {
                targets & ((through(f / 2) | reflect(mirrored, f)) & !spread | 1 << f)
            }

            /// A target of a maximal spread whose component misses `h`.
            #[inline(always)]
            fn climb(targets: Word, spread: Word, mut h: u32) -> u32 {
                while spread >> h & 1 == 0 {
                    h += (targets >> h & spread).ilog2();
                }
                h
            }

            /// The targets that clash with h are `targets >> h`.
            #[inline(always)]
            pub fn largest_spread(targets: Word) -> Word {
                match take_safe(targets, targets) {
                    (taken, 0) => taken,
                    (taken, open) => taken | branch(targets, open),
                }
            }

            /// Takes targets with at most one clash while there are any, and gives the rest too.
            #[inline(always)]
            fn take_safe(targets: Word, mut open: Word) -> (Word, Word) {
                let mut taken = 0;
                loop {
                    // Each clash has an end in the lower half, so only those targets are gone through.
                    let (mut once, mut twice, mut lower) = (0, 0, 0);
                    let mut rest = open & through(targets.ilog2() / 2);
                    let half = rest;
                    while rest != 0 {
                        let h = rest.trailing_zeros();
                        let clashes = targets >> h & open;
                        twice |= once & clashes;
                        once |= clashes | Word::from(clashes != 0) << h;
                        lower |= Word::from(clashes & clashes.wrapping_sub(1) == 0) << h;
                        rest &= rest - 1;
                    }
                    taken |= open & !once;
                    open &= once;
                    let mut safe = open & (lower | !twice & !half);
                    if safe == 0 {
                        return (taken, open);
                    }
                    while safe != 0 {
                        let h = safe.ilog2();
                        taken |= 1 << h;
                        open &= !(targets >> h | 1 << h);
                        safe &= open;
                    }
                    if open == 0 {
                        return (taken, 0);
                    }
                }
            }

            /// A largest spread among the `open` targets, with or without the least of them.
            fn branch(targets: Word, open: Word) -> Word {
                let largest = |open| match take_safe(targets, open) {
                    (taken, 0) => taken,
                    (taken, open) => taken | branch(targets, open),
                };
                let h = open.trailing_zeros();
                let without = largest(open ^ 1 << h);
                let rest = (open ^ 1 << h) & !(targets >> h);
                if rest.count_ones() < without.count_ones() {
                    return without;
                }
                let with = largest(rest) | 1 << h;
                if with.count_ones() > without.count_ones() { with } else { without }
            }

            /// The traces of some components. A starting one that is dropped leaves an empty trace.
            struct Family {
                traces: [Word; SLOTS],
                size: usize,
                /// The targets that at least one component misses, and at least two.
                once: Word,
                twice: Word,
            }

            impl Family {
                #[inline(always)]
                fn add(&mut self, trace: Word) {
                    self.traces[self.size] = trace;
                    self.size += 1;
                    self.twice |= self.once & trace;
                    self.once |= trace;
                }

                /// Drops redundant components, and gives the number left.
                #[inline(always)]
                fn prune(&mut self, starting: usize) -> usize {
                    loop {
                        (self.once, self.twice) = (0, 0);
                        let mut present = 0;
                        for &trace in &self.traces[..self.size] {
                            self.twice |= self.once & trace;
                            self.once |= trace;
                            present += usize::from(trace != 0);
                        }
                        let is_redundant = |&trace: &Word| trace & !self.twice == 0 && trace != 0;
                        let Some(slot) = self.traces[..self.size].iter().position(is_redundant)
                        else {
                            return present;
                        };
                        self.traces[slot] = 0;
                        if slot >= starting {
                            self.size -= 1;
                            self.traces[slot] = self.traces[self.size];
                        }
                    }
                }
            }
        }
    };
}

lengths_in!(narrow, u64);
lengths_in!(wide, u128);
