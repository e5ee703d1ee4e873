//! If no component misses two of these targets, each needs its own.

use crate::Result;
use crate::class::Problem;

pub(crate) fn bound(problem: &Problem, targets: &[u64]) -> Result<usize> {
    problem.check_targets(targets)?;
    for &f in &problem.candidates {
        let suited: Vec<u64> = targets.iter().copied().filter(|&h| problem.suits(f, h)).collect();
        for (index, &h) in suited.iter().enumerate() {
            for &other in &suited[..index] {
                require!(
                    !problem.extends(f, &[other], h),
                    "a component with Frobenius number {f} misses both {other} and {h}"
                );
            }
        }
    }
    Ok(targets.len())
}
