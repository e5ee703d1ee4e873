//! Adjoining a generator to a table of bits, which is the innermost loop of the search.

use super::cpu::tuned;

/// Closes the set under adding `step`, which is positive, as far as the table reaches.
pub(crate) fn close_under(table: &mut [u64], step: usize) {
    if table.len() >= 16 { tuned!(portable(table, step)) } else { portable(table, step) }
}

/// Written so that the compiler turns its inner loop into vector instructions.
#[inline(always)]
fn portable(table: &mut [u64], mut step: usize) {
    let shifted = |high: u64, low: u64, by: usize| high << by | low >> 1 >> (63 - by);
    // A step within one word feeds on its own results, so it is doubled until it spans a word.
    while step < 64 {
        let mut low = 0;
        for word in table.iter_mut() {
            let high = *word;
            *word |= shifted(high, low, step);
            low = high;
        }
        step *= 2;
    }
    let (words, by) = (step / 64, step % 64);
    if words >= table.len() {
        return;
    }
    // Going upwards in place adds every multiple of the step.
    table[words] |= table[0] << by;
    if words < 8 {
        for at in words + 1..table.len() {
            table[at] |= shifted(table[at - words], table[at - words - 1], by);
        }
        return;
    }
    for start in (words + 1..table.len()).step_by(words) {
        let (done, rest) = table.split_at_mut(start);
        let sources = done[start - words..].iter().zip(&done[start - words - 1..]);
        for (word, (&high, &low)) in rest.iter_mut().zip(sources) {
            *word |= shifted(high, low, by);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::word::bits;

    #[test]
    fn both_kernels_agree_with_one_bit_at_a_time() {
        let mut rng = fastrand::Rng::with_seed(1);
        for step in (1..200).chain([511, 512, 513, 640, 1000, 2559, 2560, 5000]) {
            for words in [1, 2, 15, 16, 40] {
                let mut start = vec![0; words];
                (0..5).for_each(|_| bits::insert(&mut start, rng.usize(..64 * words)));
                let mut expected = start.clone();
                for x in step..64 * words {
                    if bits::has(&expected, x - step) {
                        bits::insert(&mut expected, x);
                    }
                }
                for kernel in [close_under, portable] {
                    let mut table = start.clone();
                    kernel(&mut table, step);
                    assert_eq!(table, expected, "step {step}, {words} words");
                }
            }
        }
    }
}
