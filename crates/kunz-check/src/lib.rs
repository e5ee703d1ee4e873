//! An independent checker for certificates.
