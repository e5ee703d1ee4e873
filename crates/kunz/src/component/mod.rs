//! Which targets one component can miss, and that component: Theorems 2 and 3.

pub(crate) mod class_test;
pub(crate) mod completion;
