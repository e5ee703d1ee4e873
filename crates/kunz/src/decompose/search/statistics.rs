//! Where the time of a search went.

use std::fmt;
use std::time::{Duration, Instant};

/// The name of all that comes before the strategies' turns.
pub(super) const GREEDY: &str = "tables and greedy";

/// For each strategy, in the order of their first turns. It displays as a table.
#[derive(Clone, Debug, Default)]
pub struct Statistics(Vec<Account>);

#[derive(Clone, Debug, Default)]
pub(super) struct Account {
    strategy: &'static str,
    time: Duration,
    work: u64,
    nodes: u64,
    /// The bounds that it was the first to reach, in order.
    pub lower: Vec<usize>,
    pub upper: Vec<usize>,
}

/// The time, where there is a clock.
pub(super) fn now() -> Option<Instant> {
    (!cfg!(target_family = "wasm")).then(Instant::now)
}

impl Statistics {
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub(super) fn of(&mut self, strategy: &'static str) -> &mut Account {
        let known = self.0.iter().position(|account| account.strategy == strategy);
        let at = known.unwrap_or_else(|| {
            self.0.push(Account { strategy, ..Account::default() });
            self.0.len() - 1
        });
        &mut self.0[at]
    }
}

impl Account {
    /// Adds a turn that ends now.
    pub fn charge(&mut self, began: Option<Instant>, work: u64, nodes: u64) {
        self.time += began.map_or(Duration::ZERO, |began| began.elapsed());
        self.work += work;
        self.nodes += nodes;
    }
}

impl fmt::Display for Statistics {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:17} {:>8} {:>12} {:>9}  bounds won", "strategy", "seconds", "work", "nodes")?;
        for Account { strategy, time, work, nodes, lower, upper } in &self.0 {
            write!(f, "\n{strategy:17} {:8.3} {work:12} {nodes:9}", time.as_secs_f64())?;
            for (side, bounds) in [("lower", lower), ("upper", upper)] {
                match bounds[..] {
                    [] => Ok(()),
                    [only] => write!(f, "  {side} {only}"),
                    [first, .., last] => {
                        write!(f, "  {side} {first} to {last} in {}", bounds.len())
                    }
                }?;
            }
        }
        Ok(())
    }
}
