//! The `kunz` command.

fn main() {}
