//! Each width against sets of numbers.

use super::{Bits, Wide, Widest, halves, multiples};

fn agrees_with_lists<B: Bits>() {
    let mut rng = fastrand::Rng::with_seed(B::BITS.into());
    let listed = |set: B| -> Vec<u32> {
        (0..B::BITS).filter(|x| set.word(*x as usize / 64) >> (x % 64) & 1 == 1).collect()
    };
    let check = |set: B, belongs: &dyn Fn(u32) -> bool| {
        assert_eq!(listed(set), (0..B::BITS).filter(|&x| belongs(x)).collect::<Vec<_>>());
    };
    for x in 0..B::BITS {
        let kinds = [0, 0, 1, 1 << 63, rng.u64(..), rng.u64(..), u64::MAX];
        let words: Vec<u64> = (0..8).map(|_| rng.choice(kinds).unwrap()).collect();
        let set = B::from_words(|at| words[at]);
        let has = |y: u32| y < B::BITS && words[y as usize / 64] >> (y % 64) & 1 == 1;
        check(set, &has);
        check(B::only(x), &|y| y == x);
        check(B::above(x), &|y| y > x);
        check(B::below(x), &|y| y < x);
        check(set << x, &|y| y >= x && has(y - x));
        check(set >> x, &|y| has(y + x));
        check(set.shifted(2 * x), &|y| y >= 2 * x && has(y - 2 * x));
        check(set.reflected(x), &|y| y <= x && has(x - y));
        check(halves(set), &|y| has(2 * y));
        check(!set & B::EVEN | B::from(true), &|y| !has(y) && y % 2 == 0 || y == 0);
        let (d, top) = (x / 2, B::BITS - 1);
        check(multiples(d), &|y| y < top && (top - y).is_multiple_of(d));

        let members = listed(set);
        assert!(set.members().eq(members.iter().copied()));
        assert!(set.members().rev().eq(members.iter().rev().copied()));
        let mut both_ends = set.members();
        assert_eq!(both_ends.next(), members.first().copied());
        assert!(both_ends.rev().eq(members.iter().skip(1).rev().copied()));
        assert_eq!((set.size() as usize, set.has(x)), (members.len(), has(x)));
        assert_eq!(set.least(), members.first().copied().unwrap_or(B::BITS));
        check(set.without_least(), &|y| has(y) && y != set.least());
        assert!(set != set ^ B::only(x) && set.resized::<Widest>().resized::<B>() == set);
        if let Some(&greatest) = members.last() {
            let n = rng.usize(1..=members.len());
            assert_eq!(set.greatest(), greatest);
            assert_eq!(set.nth_greatest(n as u32), members[members.len() - n]);
        }
    }
}

#[test]
fn every_width_agrees_with_lists() {
    agrees_with_lists::<u64>();
    agrees_with_lists::<u128>();
    agrees_with_lists::<Wide<4>>();
    agrees_with_lists::<Widest>();
}
