//! The set of lengths in a few word operations, for the census. Bit x of a word stands for the
//! number x. The steps are those of `greatest` and `walk`.

use crate::word::{Bits, adjoined};

/// The lengths of a semigroup whose gaps fit in a word: the sizes of the decompositions built.
///
/// `classes` is a minimum decomposition, as each component's Frobenius number and targets that pass
/// the class test with it; it is not read if there is at most one target. `traces` is scratch space.
///
/// All of it is inlined, so that it is compiled for the instructions that the caller has chosen.
#[inline(always)]
pub(crate) fn word_lengths<B: Bits>(
    elements: B,
    targets: B,
    classes: &[(u32, B)],
    traces: &mut Vec<B>,
) -> B {
    if targets.without_least().is_empty() {
        return B::only(1);
    }
    let spread = largest_spread(targets);
    let (least, greatest) = (classes.len() as u32, spread.size());
    let wanted = B::above(least - 1) ^ B::above(greatest);
    let mut found = B::only(least) | B::only(greatest);
    if found == wanted {
        return found;
    }
    traces.clear();
    let mut cover = Cover { traces, once: B::EMPTY, twice: B::EMPTY };
    for &(f, missed) in classes {
        cover.add(targets & completed_gaps(elements, f, missed));
    }
    for (slot, &(f, _)) in classes.iter().enumerate() {
        let goal = sparing(targets, spread, f);
        while !(cover.traces[slot] & !goal).is_empty() {
            let trace = cover.traces[slot];
            // Swaps that uncover nothing are made together with the next one that does.
            let due = trace & !goal & !cover.twice;
            if due.is_empty() {
                cover.traces[slot] = goal;
            } else {
                let h = due.greatest();
                let lost = trace & !goal & !B::below(h);
                cover.traces[slot] = trace ^ lost | goal & !B::above(f - h);
                cover.add(sparing(targets, spread, climb(targets, spread, h)));
            }
            found |= B::only(cover.prune(classes.len()));
            if found == wanted {
                return found;
            }
        }
    }
    found
}

/// The gaps of the completion of a class.
#[inline(always)]
fn completed_gaps<B: Bits>(elements: B, f: u32, missed: B) -> B {
    let mut forced = elements | B::above(f);
    let mut differences = missed.reflected(f) & !forced;
    while !differences.is_empty() {
        forced = adjoined(forced, differences.least(), f);
        differences &= !forced;
    }
    forced.reflected(f) | !(forced | B::above(f / 2))
}

/// The trace of the component with Frobenius number `f` that misses no other target of a spread.
#[inline(always)]
fn sparing<B: Bits>(targets: B, spread: B, f: u32) -> B {
    targets & ((!B::above(f / 2) | spread.reflected(f)) & !spread | B::only(f))
}

/// A target of a maximal spread whose component misses `h`.
#[inline(always)]
fn climb<B: Bits>(targets: B, spread: B, mut h: u32) -> u32 {
    while !spread.has(h) {
        h += (targets >> h & spread).greatest();
    }
    h
}

/// Whether [`largest_spread`] is sure to end soon, as it asks no `Control`. It branches only on the
/// targets below half the greatest, and a narrow word has few of those.
#[inline(always)]
pub(crate) fn is_spread_quick<B: Bits>(targets: B) -> bool {
    B::BITS <= 128 || (targets & !B::above((targets | B::ZERO_ONLY).greatest() / 2)).size() <= 24
}

/// The targets that clash with h are `targets >> h`.
#[inline(always)]
pub(crate) fn largest_spread<B: Bits>(targets: B) -> B {
    largest_among(targets, targets)
}

#[inline(always)]
fn largest_among<B: Bits>(targets: B, open: B) -> B {
    let (taken, open) = take_safe(targets, open);
    if open.is_empty() { taken } else { taken | branch(targets, open) }
}

/// Takes targets with at most one clash while there are any, and gives the rest too.
#[inline(always)]
fn take_safe<B: Bits>(targets: B, mut open: B) -> (B, B) {
    let mut taken = B::EMPTY;
    loop {
        // Each clash has an end in the lower half, so only those targets are gone through.
        let (mut once, mut twice, mut lower) = (B::EMPTY, B::EMPTY, B::EMPTY);
        let half = open & !B::above(targets.greatest() / 2);
        for h in half.members() {
            let clashes = targets >> h & open;
            twice |= once & clashes;
            once |= clashes | B::from(!clashes.is_empty()) << h;
            lower |= B::from(clashes.without_least().is_empty()) << h;
        }
        taken |= open & !once;
        open &= once;
        let mut safe = open & (lower | !twice & !half);
        if safe.is_empty() {
            return (taken, open);
        }
        while !safe.is_empty() {
            let h = safe.greatest();
            taken |= B::only(h);
            open &= !(targets >> h | B::only(h));
            safe &= open;
        }
        if open.is_empty() {
            return (taken, open);
        }
    }
}

/// A largest spread among the `open` targets, with or without the least of them.
fn branch<B: Bits>(targets: B, open: B) -> B {
    let h = open.least();
    let without = largest_among(targets, open.without_least());
    let rest = open.without_least() & !(targets >> h);
    if rest.size() < without.size() {
        return without;
    }
    let with = largest_among(targets, rest) | B::only(h);
    if with.size() > without.size() { with } else { without }
}

/// The traces of some components. A starting one that is dropped leaves an empty trace.
struct Cover<'a, B> {
    traces: &'a mut Vec<B>,
    /// The targets that at least one component misses, and at least two.
    once: B,
    twice: B,
}

impl<B: Bits> Cover<'_, B> {
    #[inline(always)]
    fn add(&mut self, trace: B) {
        self.traces.push(trace);
        self.twice |= self.once & trace;
        self.once |= trace;
    }

    /// Drops redundant components, and gives the number left.
    #[inline(always)]
    fn prune(&mut self, starting: usize) -> u32 {
        loop {
            (self.once, self.twice) = (B::EMPTY, B::EMPTY);
            let mut present = 0;
            for &trace in self.traces.iter() {
                self.twice |= self.once & trace;
                self.once |= trace;
                present += u32::from(!trace.is_empty());
            }
            let is_redundant = |&trace: &B| (trace & !self.twice).is_empty() && !trace.is_empty();
            match self.traces.iter().position(is_redundant) {
                None => return present,
                Some(slot) if slot < starting => self.traces[slot] = B::EMPTY,
                Some(slot) => _ = self.traces.swap_remove(slot),
            }
        }
    }
}
