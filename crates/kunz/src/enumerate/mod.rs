//! Oversemigroups, families and the census.
