//! Which targets one component can miss, and that component. `docs/mathematics.md` has the proofs.
//!
//! | File | Result |
//! |---|---|
//! | [`class_test`] | Theorem 2 and Lemma 5: whether a set of targets passes for a number f |
//! | [`completion`] | Theorem 2: the component T for a set that passes |
//! | [`rules`] | Theorem 3: the candidates, which are the only f that need trying |

pub(crate) mod class_test;
pub(crate) mod completion;
pub(crate) mod rules;
