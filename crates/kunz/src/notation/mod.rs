//! Reading semigroups from text.
