import Proofs.Irredundant
/-! The lengths form an interval. The swap is due to Blanco and Rosales; see docs/lengths.md. -/
namespace Kunz.Problem
open Classical

variable {p : Problem} {T T' V : Set} {D E X : List Set} {a b f h n : Nat}

/-- The swap: if h is the greatest number of T' that T lacks, T can take it in place of f − h. -/
theorem Component.swap (hT : p.Component T) (hf : Frobenius T f) (hT' : p.Component T')
    (hf' : Frobenius T' f) (mem : T' h) (gap : ¬T h) (greatest : ∀ y, h < y → T' y → T y) :
    ∃ V, p.Component V ∧ Frobenius V f ∧ (∀ y, h ≤ y → T' y → V y) ∧ ∀ y, V y → T y ∨ y = h := by
  have floored := hT.floored
  have floored' := hT'.floored
  have above := floored.lt_of_gain floored' mem gap
  obtain ⟨x, sum⟩ := Nat.le.dest (hf.2 h gap)
  have ne_x {y} (hy : T' y) : y ≠ x := fun e => hf'.1 (sum ▸ e ▸ floored'.add mem hy)
  have lower t (lt : t < x) (ht : T t) : T' t := by
    by_contra out
    obtain e | ⟨y, e, hy⟩ := hT'.irreducible.paired hf' t (floored'.lt_of_gain floored ht out) out
    · exact hf.1 (e ▸ floored.add ht ht)
    · exact hf.1 (e ▸ floored.add ht (greatest y (by omega) hy))
  have without : Floored p.floor fun y => T y ∧ y ≠ x := by
    refine ⟨⟨⟨floored.zero, ne_x floored'.zero⟩,
      fun {y z} hy hz => ⟨floored.add hy.1 hz.1, fun e => ?_⟩,
      p.semigroup.cofinite_above fun _ hy => ⟨hT.1 hy, ne_x (hT'.1 hy)⟩⟩,
      ⟨floored.floor, ne_x floored'.floor⟩, fun hy => floored.least hy.1⟩
    have := hy.2
    have := hz.2
    exact ne_x (floored'.add (lower y (by omega) hy.1) (lower z (by omega) hz.1)) e
  have upper y (le : h ≤ y) (hy : T' y) : (T y ∧ y ≠ x) ∨ y = h :=
    (Nat.lt_or_eq_of_le le).imp (fun lt => ⟨greatest y lt hy, ne_x hy⟩) Eq.symm
  have swapped : Floored p.floor fun y => (T y ∧ y ≠ x) ∨ y = h := by
    refine without.union (fun _ e => e ▸ above) fun _ t e ht => ?_
    rw [e]
    obtain ⟨ht, _⟩ | e := ht
    · by_cases lt : t < x
      · exact upper _ (by omega) (floored'.add mem (lower t lt ht))
      · exact .inl ⟨hf.above (by omega), by omega⟩
    · exact upper _ (by omega) (floored'.add mem (e ▸ mem))
  have frobenius : Frobenius (fun y => (T y ∧ y ≠ x) ∨ y = h) f :=
    .intro (fun hy => hy.elim (hf.1 ·.1) fun e => hf'.1 (e ▸ mem))
      fun y lt => .inl ⟨hf.above lt, by omega⟩
  have paired : Paired p.floor (fun y => (T y ∧ y ≠ x) ∨ y = h) f := by
    intro y high out
    have : y ≠ h := fun e => out (.inr e)
    by_cases e : y = x
    · exact .inr ⟨h, by omega, .inr rfl⟩
    · exact (hT.irreducible.paired hf y high fun hy => out (.inl ⟨hy, e⟩)).imp_right
        fun ⟨z, e, hz⟩ => ⟨z, e, .inl ⟨hz, by omega⟩⟩
  exact ⟨_, component_iff.2 ⟨fun _ hy => .inl ⟨hT.1 hy, ne_x (hT'.1 hy)⟩,
    paired.irreducible swapped frobenius.1⟩, frobenius, upper, fun _ hy => hy.imp_left (·.1)⟩

/-- Some decomposition shorter than n has its members in X and in the goal D. -/
def Short (p : Problem) (n : Nat) (D X : List Set) :=
  ∃ E, p.Decomposition E ∧ E.length < n ∧ ∀ T ∈ E, T ∈ X ∨ T ∈ D

theorem Short.drop (short : p.Short n D (T :: X)) (mem : T ∈ D) : p.Short n D X :=
  short.imp fun _ ⟨hE, length, members⟩ => ⟨hE, length, fun V hV =>
    (members V hV).elim
      (fun h => (List.mem_cons.1 h).symm.imp_right fun e : V = T => e ▸ mem) .inr⟩

/-- Put V in place of T, add a member of the goal, and prune. The length rises by at most 1, so it
stays below an n that is no length. -/
theorem Short.replace (short : p.Short n D (T :: X)) (skipped : ¬p.Lengths n)
    (hD : p.Decomposition D) (hV : p.Component V) (mem : T' ∈ D)
    (repaired : ∀ h, p.Target h → ¬T h → ¬V h ∨ ¬T' h) : p.Short n D (V :: X) := by
  obtain ⟨E, hE, length, members⟩ := short
  have next : p.Decomposition (T' :: E.map fun W => if W = T then V else W) := by
    refine (decomposition_iff (List.cons_ne_nil _ _) (List.forall_mem_cons.2 ⟨hD.2.1 T' mem,
      List.forall_mem_map.2 fun W hW => ?_⟩)).2 fun h target => ?_
    · split
      · exact hV
      · exact hE.2.1 W hW
    · obtain ⟨W, hW, gap⟩ := hE.misses target.gap
      by_cases same : W = T
      · obtain gap | gap := repaired h target (same ▸ gap)
        · exact ⟨_, .tail _ (List.mem_map_of_mem hW), by rwa [if_pos same]⟩
        · exact ⟨T', .head _, gap⟩
      · exact ⟨_, .tail _ (List.mem_map_of_mem hW), by rwa [if_neg same]⟩
  obtain ⟨F, sub, hF⟩ := next.prune
  have le := sub.length_le
  rw [List.length_cons, List.length_map] at le
  have : F.length ≠ n := fun e => skipped ⟨F, hF, e⟩
  refine ⟨F, hF.1, by omega, fun W hW => ?_⟩
  obtain rfl | mapped := List.mem_cons.1 (sub.subset hW)
  · exact .inr mem
  obtain ⟨W, old, rfl⟩ := List.mem_map.1 mapped
  split
  next => exact .inl (.head _)
  next ne => exact (members W old).imp_left fun h => .tail _ ((List.mem_cons.1 h).resolve_left ne)

/-- Swaps take any component to one that contains a member of the goal, which then replaces it. -/
theorem Short.eliminate (short : p.Short n D (T :: X)) (skipped : ¬p.Lengths n)
    (hD : p.Decomposition D) (hT : p.Component T) : p.Short n D X := by
  have finish {T G} (short : p.Short n D (T :: X)) (mem : G ∈ D)
      (covers : ∀ h, p.Target h → ¬T h → ¬G h) : p.Short n D X :=
    (short.replace skipped hD (hD.2.1 G mem) mem fun h target gap =>
      .inl (covers h target gap)).drop mem
  by_cases useful : ∃ h, p.Target h ∧ ¬T h
  case neg =>
    obtain ⟨G, mem⟩ := List.exists_mem_of_ne_nil D hD.1
    exact finish short mem fun h target gap => absurd ⟨h, target, gap⟩ useful
  obtain ⟨h, target, gap⟩ := useful
  obtain ⟨f, hf⟩ := hT.floored.exists_frobenius gap
  obtain ⟨G, mem, misses⟩ := hD.misses fun h => hf.1 (hT.1 h)
  obtain ⟨hT', hf'⟩ := component_completion (hD.2.1 G mem).floored (hD.2.1 G mem).1 misses
    (Nat.lt_of_lt_of_le target.above (hf.2 h gap))
  suffices ∀ b T, p.Component T → Frobenius T f → (∀ y, b ≤ y → completion p.floor G f y → T y) →
      p.Short n D (T :: X) → p.Short n D X from
    this (f + 1) T hT hf (fun _ lt _ => hf.above lt) short
  intro b
  induction b with
  | zero =>
    exact fun T _ _ agrees short =>
      finish short mem fun y _ gap hy => gap (agrees y (Nat.zero_le y) (.inl hy))
  | succ b ih =>
    intro T hT hf agrees short
    by_cases lacks : completion p.floor G f b ∧ ¬T b
    · obtain ⟨V, hV, frobenius, closer, gains⟩ := hT.swap hf hT' hf' lacks.1 lacks.2 agrees
      obtain ⟨R, mem, repairs⟩ := hD.misses fun h => lacks.2 (hT.1 h)
      refine ih V hV frobenius closer (short.replace skipped hD hV mem fun y _ gap => ?_)
      by_cases same : y = b
      · exact .inr (same ▸ repairs)
      · exact .inl fun hy => (gains y hy).elim gap same
    · refine ih T hT hf (fun y le hy => ?_) short
      obtain rfl | lt := Nat.eq_or_lt_of_le le
      · exact byContradiction fun gap => lacks ⟨hy, gap⟩
      · exact agrees y lt hy

theorem Lengths.interval (ha : p.Lengths a) (hb : p.Lengths b) (low : a ≤ n) (high : n ≤ b) :
    p.Lengths n := by
  by_contra skipped
  have : a ≠ n := fun e => skipped (e ▸ ha)
  by_cases some : p.HasTarget
  case neg =>
    have := ha.eq_one some
    have := hb.eq_one some
    omega
  obtain ⟨start, hstart, rfl⟩ := ha
  obtain ⟨D, hD, rfl⟩ := hb
  have walk (X : List Set) : (∀ T ∈ X, p.Component T) → p.Short n D X → p.Short n D [] := by
    induction X with
    | nil => exact fun _ => id
    | cons T X ih =>
      intro components short
      obtain ⟨hT, components⟩ := List.forall_mem_cons.1 components
      exact ih components (short.eliminate skipped hD.1 hT)
  obtain ⟨E, hE, length, members⟩ :=
    walk start hstart.1.2.1 ⟨start, hstart.1, by omega, fun _ => .inl⟩
  obtain ⟨nodup, own⟩ := hD.private_targets some
  have := hE.length_le_of_private (fun T hT => (members T hT).resolve_left nofun) nodup own
  omega

end Kunz.Problem
