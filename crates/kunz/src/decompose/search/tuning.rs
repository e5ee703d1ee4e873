//! The tuning values of the search. None can make an answer wrong, so tests shrink them to reach
//! the rare paths. Work is in the units of [`Meter`](super::meter::Meter), memory in bytes.

pub(crate) struct Tuning {
    /// The work done on one thread before others start; most searches end sooner.
    pub work_alone: u64,
    /// More threads than this add little, and cost memory.
    pub most_threads: usize,
    /// The least and the most work in one turn, for each unit of a strategy's share.
    pub turn: (u64, u64),
    /// The shares of the work for local search, cliques, branching and the covering program.
    pub shares: [u64; 4],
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
}

pub(crate) const TUNING: Tuning = Tuning {
    work_alone: 1_000_000,
    most_threads: 8,
    turn: (20_000, 5_000_000),
    shares: [4, 1, 3, 4],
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
};
