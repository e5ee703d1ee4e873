//! A semigroup as a walk finds it, and as a formatting closure sees it.

use crate::NumericalSemigroup;
use crate::word::{self, Bits, Widest, by_width};

#[derive(Clone)]
pub(crate) enum Found {
    /// In the widest word, so that walks of every width fill one batch.
    Gaps {
        gaps: Widest,
        frobenius: u32,
    },
    Built(NumericalSemigroup),
}

/// Evaluates `$words` with `$gaps` in their narrowest word again.
macro_rules! narrowed {
    ($gaps:ident, $frobenius:expr, $words:expr) => {
        by_width!(
            u64::from(*$frobenius),
            B => {
                let $gaps: B = $gaps.resized();
                $words
            },
            _ => unreachable!("the gaps came from a word"),
        )
    };
}

impl Found {
    pub fn semigroup(&self) -> NumericalSemigroup {
        match self {
            Self::Built(semigroup) => semigroup.clone(),
            Self::Gaps { gaps, frobenius } => {
                narrowed!(gaps, frobenius, NumericalSemigroup::from_gap_bits(gaps))
            }
        }
    }

    /// The gaps, if they are held in a word and fit in this one. Those of N never are.
    #[inline(always)]
    pub fn gaps<B: Bits>(&self) -> Option<B> {
        let Self::Gaps { gaps, frobenius } = self else { return None };
        if *frobenius < B::BITS { Some(gaps.resized()) } else { None }
    }

    /// What `by_width!` needs to choose the words for [`Self::gaps`], or the general way.
    pub fn greatest_bit(&self) -> u64 {
        match self {
            Self::Gaps { frobenius, .. } => (*frobenius).into(),
            Self::Built(_) => u64::MAX,
        }
    }

    /// The minimal generators, in `buffer` unless they are held already.
    #[inline(always)]
    fn generators<'a>(&'a self, buffer: &'a mut Vec<u64>) -> &'a [u64] {
        match self {
            Self::Built(semigroup) => semigroup.generators(),
            Self::Gaps { gaps, frobenius } => {
                narrowed!(gaps, frobenius, word::generators(gaps, buffer));
                buffer
            }
        }
    }
}

/// One semigroup of a list, on loan to the closure of [`Family::write`](crate::Family::write) or
/// [`Oversemigroups::write`](crate::Oversemigroups::write). Only [`Self::semigroup`] allocates.
///
/// ```
/// use std::io::Write;
/// use kunz::{Control, Family, Member};
///
/// let format = |s: &Member, text: &mut Vec<u8>| {
///     let invariants = (s.multiplicity(), s.frobenius(), s.genus());
///     write!(text, "{} {:?} {invariants:?} {}", s.index(), s.generators(), s.semigroup()).unwrap();
/// };
/// let sink = |text: &[u8]| Ok::<_, kunz::Error>(assert_eq!(text, b"0 [2, 3] (2, 1, 1) <2,3>"));
/// Family::new().genus(1).write(&Control::new(), None, format, sink)?;
/// # Ok::<(), kunz::Error>(())
/// ```
pub struct Member<'a> {
    found: &'a Found,
    generators: &'a [u64],
    index: u64,
}

impl<'a> Member<'a> {
    #[inline(always)]
    pub(super) fn new(found: &'a Found, buffer: &'a mut Vec<u64>, index: u64) -> Self {
        Self { found, generators: found.generators(buffer), index }
    }

    /// Its place in the list, from 0.
    #[inline]
    pub fn index(&self) -> u64 {
        self.index
    }

    /// The minimal generators, ascending.
    #[inline]
    pub fn generators(&self) -> &'a [u64] {
        self.generators
    }

    /// The least positive element.
    #[inline]
    pub fn multiplicity(&self) -> u64 {
        self.generators[0]
    }

    /// The Frobenius number.
    #[inline]
    pub fn frobenius(&self) -> i64 {
        match self.found {
            Found::Gaps { frobenius, .. } => i64::from(*frobenius),
            Found::Built(semigroup) => semigroup.frobenius(),
        }
    }

    /// The number of gaps.
    #[inline]
    pub fn genus(&self) -> u64 {
        match self.found {
            Found::Gaps { gaps, .. } => gaps.size().into(),
            Found::Built(semigroup) => semigroup.genus(),
        }
    }

    /// The semigroup as a value, for everything else.
    pub fn semigroup(&self) -> NumericalSemigroup {
        self.found.semigroup()
    }
}

impl std::fmt::Debug for Member<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_tuple("Member").field(&self.generators).finish()
    }
}
