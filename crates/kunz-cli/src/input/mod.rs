//! Reading files of semigroups.
