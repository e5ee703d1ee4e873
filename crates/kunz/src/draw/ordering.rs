//! An order within the rows of a diagram in which few edges cross: the barycentre heuristic with
//! swaps of neighbours, from several starts.

const SWEEPS: usize = 8;

/// `neighbours` has, for each place, those that it is joined to below and above.
pub(super) fn untangled(rows: &[Vec<usize>], neighbours: &[&[Vec<usize>; 2]]) -> Vec<Vec<usize>> {
    let segments: usize = neighbours.iter().map(|[below, _]| below.len()).sum();
    let mut order = Order { rows: rows.to_vec(), positions: vec![0; neighbours.len()], neighbours };
    let mut rng = fastrand::Rng::with_seed(0);
    let mut best = (usize::MAX, Vec::new());
    for _ in 0..(2000 / (segments + 1)).clamp(1, 24) {
        (0..rows.len()).for_each(|row| order.number(row));
        for sweep in 0..=SWEEPS {
            let crossings = order.crossings();
            if crossings == 0 {
                return order.rows;
            } else if crossings < best.0 {
                best = (crossings, order.rows.clone());
            }
            order.sweep(sweep % 2);
        }
        // With 32 bits the order is the same on every machine.
        for row in &mut order.rows {
            row.sort_by_cached_key(|_| rng.u32(..));
        }
    }
    best.1
}

struct Order<'a> {
    rows: Vec<Vec<usize>>,
    /// Each place's position in its row.
    positions: Vec<usize>,
    neighbours: &'a [&'a [Vec<usize>; 2]],
}

impl Order<'_> {
    fn number(&mut self, row: usize) {
        for (position, &place) in self.rows[row].iter().enumerate() {
            self.positions[place] = position;
        }
    }

    /// Sorts each row by the mean position of its neighbours on one side, 0 being below.
    fn sweep(&mut self, side: usize) {
        let last = self.rows.len() - 1;
        for row in (0..=last).map(|step| if side == 0 { step } else { last - step }) {
            let mean = |place: usize| {
                let others = &self.neighbours[place][side];
                let sum: usize = others.iter().map(|&other| self.positions[other]).sum();
                (1000 * sum).checked_div(others.len())
            };
            // A place with no neighbour on that side stays where it is.
            let mut moving: Vec<_> =
                self.rows[row].iter().filter_map(|&place| Some((mean(place)?, place))).collect();
            moving.sort_by_key(|&(mean, _)| mean);
            let slots = self.rows[row].iter_mut().filter(|place| mean(**place).is_some());
            slots.zip(moving).for_each(|(slot, (_, place))| *slot = place);
            self.number(row);
        }
        for row in (0..=last).chain(0..=last) {
            for position in 1..self.rows[row].len() {
                let [a, b] = [position - 1, position].map(|position| self.rows[row][position]);
                let both = |a, b| self.crossings_of(a, b, 0) + self.crossings_of(a, b, 1);
                if both(b, a) < both(a, b) {
                    self.rows[row].swap(position - 1, position);
                    self.positions.swap(a, b);
                }
            }
        }
    }

    /// How often the edges on one side of two places cross, with `left` before `right`.
    fn crossings_of(&self, left: usize, right: usize, side: usize) -> usize {
        let ends = |place: usize| self.neighbours[place][side].iter().map(|&to| self.positions[to]);
        ends(left).map(|a| ends(right).filter(|&b| b < a).count()).sum()
    }

    fn crossings(&self) -> usize {
        let mut total = 0;
        for pair in self.rows.windows(2) {
            // How many edges so far end at each position of the row above.
            let mut ended = vec![0; pair[1].len()];
            for &place in &pair[0] {
                let ends = self.neighbours[place][1].iter().map(|&to| self.positions[to]);
                total += ends.clone().flat_map(|end| &ended[end + 1..]).sum::<usize>();
                ends.for_each(|end| ended[end] += 1);
            }
        }
        total
    }
}
