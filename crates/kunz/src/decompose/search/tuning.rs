//! The tuning values of the search. None can make an answer wrong, so tests shrink them to reach
//! the rare paths. Work is in the units of [`Meter`](super::meter::Meter), memory in bytes.

pub(crate) struct Tuning {
    /// The work done on one thread before others start; most searches end sooner.
    pub work_alone: u64,
    /// More threads than this add little, and cost memory.
    pub most_threads: usize,
    /// The least and the most work in one turn, for each unit of a strategy's share.
    pub turn: (u64, u64),
    pub shares: Shares,
    /// A search is long once each unit of the shares has had this much work. Then diving starts,
    /// and the strategy that holds the lower bound gets three times its share.
    pub long_search: u64,
    /// Branch and bound waits for this much, so that easy problems keep to certificate format 1.
    pub branch_and_bound_from: u64,
    /// The memory for the caches of pairs, over all threads.
    pub pair_memory: usize,
    /// The memory for the classes that branching has met.
    pub state_memory: usize,
    /// The most steps in a proof, which bounds its memory and the size of its certificate.
    pub proof_steps: usize,
    /// How many candidates the second greedy cover compares for each class.
    pub greedy_candidates: usize,
    /// The most candidates, beside those in use, and the most moves that a local step tries.
    pub moves: usize,
    /// How many targets branching places at first, beside the clique.
    pub first_active: usize,
    /// The penalty of the augmented Lagrangian: how far a dual moves for a unit of violation.
    pub penalty: f32,
    /// The passes of coordinate descent between two updates of the duals.
    pub sweeps: usize,
    /// A column leaves the master program after this many rounds at 0.
    pub column_age: u32,
    /// The most targets in all columns together, which bounds their memory.
    pub column_entries: usize,
    /// The most variants of one column that heuristic pricing tries in a round.
    pub pricing_effort: f32,
    /// Column generation rests after this many rounds that promise no better bound.
    pub stalled_rounds: usize,
    /// The rounds of column generation between two steps of a dive.
    pub dive_rounds: usize,
    /// The share of the classes still needed that one step takes.
    pub dive_share: f32,
    /// The memory for the bases along the path of branch and bound.
    pub path_memory: u64,
    /// How many classes the simplex method works on, for each uncovered target.
    pub columns_a_row: usize,
    /// How far the value must pass the number of classes left for the dual method to stop.
    pub cutoff_margin: f64,
    /// The share of that excess which is spent on giving fewer targets weight.
    pub sparseness: f64,
    /// Pricing at a node stops once it has found this many classes.
    pub priced_columns: usize,
    /// The most times that a node of branch and bound takes in further classes.
    pub sifting_rounds: usize,
    /// The most work in pricing once at a node. Past it, the node branches.
    pub node_pricing: u64,
}

/// How the strategies share the work.
pub(crate) struct Shares {
    pub local_search: u64,
    pub clique: u64,
    pub branching: u64,
    pub covering: u64,
    pub diving: u64,
    pub branch_and_bound: u64,
}

pub(crate) const TUNING: Tuning = Tuning {
    work_alone: 1_000_000,
    most_threads: 8,
    turn: (20_000, 5_000_000),
    shares: Shares {
        local_search: 4,
        clique: 1,
        branching: 3,
        covering: 4,
        diving: 8,
        branch_and_bound: 24,
    },
    long_search: 20_000_000,
    branch_and_bound_from: 8_000_000,
    pair_memory: 384 << 20,
    state_memory: 256 << 20,
    proof_steps: 1 << 26,
    greedy_candidates: 6,
    moves: 48,
    first_active: 32,
    penalty: 0.06,
    sweeps: 4,
    column_age: 30,
    column_entries: 1 << 26,
    pricing_effort: 4.0,
    stalled_rounds: 10,
    dive_rounds: 3,
    dive_share: 0.025,
    path_memory: 512 << 20,
    columns_a_row: 5,
    cutoff_margin: 0.05,
    sparseness: 0.9,
    priced_columns: 100,
    sifting_rounds: 300,
    node_pricing: 200_000_000,
};
