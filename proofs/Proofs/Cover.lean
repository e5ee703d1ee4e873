import Proofs.Floor
/-! Components, and Lemma 1: decompositions are covers of the targets. Only the first two lemmas
tell the kinds apart. -/
namespace Kunz.Problem

variable {p : Problem} {T J : Set} {D : List Set} {f h x : Nat}

theorem floored (p : Problem) : Floored p.floor p.S := by
  unfold floor
  split
  · exact floored_zero ▸ p.semigroup
  · exact floored_pos p.multiplicity.1.1 ▸ ⟨p.semigroup, p.multiplicity⟩

theorem component_iff : p.Component T ↔ p.S ⊆ T ∧ IrreducibleIn (Floored p.floor) T := by
  unfold Component floor
  cases p.kind
  · exact floored_zero ▸ Iff.rfl
  · simp only [floored_pos p.multiplicity.1.1, MIrreducible]

theorem Component.irreducible (hT : p.Component T) : IrreducibleIn (Floored p.floor) T :=
  (component_iff.1 hT).2

theorem Component.floored (hT : p.Component T) : Floored p.floor T := hT.irreducible.1

theorem Target.gap (target : p.Target h) : ¬p.S h := target.1.1
theorem Target.add (target : p.Target h) (mem : p.S x) (pos : 0 < x) : p.S (h + x) :=
  target.1.2 x mem pos
theorem Target.double (target : p.Target h) : p.S (h + h) := target.2.1
theorem Target.above (target : p.Target h) : p.floor < h := target.2.2

/-- All that Theorems 2 and 3 need of a target. It still holds in an oversemigroup. -/
structure Missable (p : Problem) (h : Nat) : Prop where
  above : p.floor < h
  double : p.S (h + h)
  add_floor : 0 < p.floor → p.S (h + p.floor)

theorem Target.missable (target : p.Target h) : p.Missable h :=
  ⟨target.above, target.double, target.add p.floored.floor⟩

theorem Targets.missable {A : Set} (targets : p.Targets A) : A ⊆ p.Missable :=
  fun _ mem => (targets.2 mem).missable

/-- An oversemigroup that misses f lies in a component with Frobenius number f. -/
theorem component_completion (hJ : Floored p.floor J) (sub : p.S ⊆ J) (gap : ¬J f)
    (above : p.floor < f) :
    p.Component (completion p.floor J f) ∧ Frobenius (completion p.floor J f) f :=
  have hf := frobenius_completion hJ.zero gap above
  ⟨component_iff.2 ⟨fun _ h => .inl (sub h), paired_completion.irreducible (hJ.completion f) hf.1⟩,
    hf⟩

/-- A component holds f − h for each target h that it misses. -/
theorem Component.reflects (hT : p.Component T) (hf : Frobenius T f) (target : p.Missable h)
    (gap : ¬T h) : ∃ d, h + d = f ∧ T d :=
  (hT.irreducible.paired hf h target.above gap).resolve_left
    fun half => hf.1 (half ▸ hT.1 target.double)

/-- The greatest number that an oversemigroup gains is a target. -/
theorem greatest_gain (hJ : Floored p.floor J) (sub : p.S ⊆ J) (mem : J x) (gap : ¬p.S x) :
    ∃ h, p.Target h ∧ J h ∧ ∀ y, J y → h < y → p.S y := by
  obtain ⟨h, ⟨mem, gap⟩, greatest⟩ :=
    p.semigroup.greatest_gap (A := fun x => J x ∧ ¬p.S x) ⟨mem, gap⟩ fun _ h => h.2
  have beyond y (hy : J y) (lt : h < y) : p.S y :=
    Classical.byContradiction fun gap => Nat.not_le_of_lt lt (greatest y ⟨hy, gap⟩)
  have above := p.floored.lt_of_gain hJ mem gap
  exact ⟨h, ⟨⟨gap, fun s hs _ => beyond _ (hJ.add mem (sub hs)) (by omega)⟩,
    beyond _ (hJ.add mem mem) (by omega), above⟩, mem, beyond⟩

theorem floored_intersection (ne : D ≠ []) (components : ∀ T ∈ D, p.Component T) :
    Floored p.floor fun x => ∀ T ∈ D, T x where
  zero T hT := (components T hT).floored.zero
  add hx hy T hT := (components T hT).floored.add (hx T hT) (hy T hT)
  cofinite := p.semigroup.cofinite_above fun _ hx T hT => (components T hT).1 hx
  floor T hT := (components T hT).floored.floor
  least hx :=
    have ⟨T, hT⟩ := List.exists_mem_of_ne_nil D ne
    (components T hT).floored.least (hx T hT)

theorem Decomposition.misses (hD : p.Decomposition D) (gap : ¬p.S x) : ∃ T ∈ D, ¬T x := by
  by_contra none
  exact gap ((hD.2.2 x).2 fun T hT => Classical.byContradiction fun h => none ⟨T, hT, h⟩)

/-- Lemma 1. -/
theorem decomposition_iff (ne : D ≠ []) (components : ∀ T ∈ D, p.Component T) :
    p.Decomposition D ↔ ∀ h, p.Target h → ∃ T ∈ D, ¬T h := by
  refine ⟨fun hD h target => hD.misses target.gap, fun covers => ?_⟩
  have sub : p.S ⊆ fun x => ∀ T ∈ D, T x := fun _ hx T hT => (components T hT).1 hx
  refine ⟨ne, components, fun x => ⟨fun hx => sub hx, fun hx => ?_⟩⟩
  by_contra gap
  obtain ⟨h, target, mem, -⟩ := greatest_gain (floored_intersection ne components) sub hx gap
  obtain ⟨T, hT, missed⟩ := covers h target
  exact missed (mem T hT)

theorem HasTarget.decomposition (some : p.HasTarget) (components : ∀ T ∈ D, p.Component T)
    (covers : ∀ h, p.Target h → ∃ T ∈ D, ¬T h) : p.Decomposition D :=
  have ⟨h, target⟩ := some
  have ⟨_, hT, _⟩ := covers h target
  (decomposition_iff (List.ne_nil_of_mem hT) components).2 covers

/-- Theorem 13 of the paper. -/
theorem component_self_iff : p.Component p.S ↔ ∀ a b, p.Target a → p.Target b → a = b := by
  constructor
  · intro self a b ha hb
    obtain ⟨f, hf⟩ := p.semigroup.exists_frobenius ha.gap
    have only h (target : p.Target h) : h = f := by
      obtain ⟨d, rfl, hd⟩ := self.reflects hf target.missable target.gap
      by_contra ne
      exact hf.1 (target.add hd (by omega))
    rw [only a ha, only b hb]
  · refine fun one => component_iff.2 ⟨fun _ h => h, p.floored, ?_⟩
    intro ⟨A, B, hA, hB, neA, neB, inter⟩
    have gain {J} (hJ : Floored p.floor J) (sub : p.S ⊆ J) (ne : J ≠ p.S) :=
      (exists_outside sub ne).elim fun _ h => greatest_gain hJ sub h.1 h.2
    obtain ⟨a, ha, memA, -⟩ := gain hA (fun x hx => ((inter x).1 hx).1) neA
    obtain ⟨b, hb, memB, -⟩ := gain hB (fun x hx => ((inter x).1 hx).2) neB
    exact ha.gap ((inter a).2 ⟨memA, one b a hb ha ▸ memB⟩)

theorem decomposition_singleton : p.Decomposition [T] ↔ T = p.S ∧ p.Component T := by
  constructor
  · exact fun hD => ⟨set_ext fun x => by simpa using (hD.2.2 x).symm, hD.2.1 T (by simp)⟩
  · rintro ⟨rfl, self⟩
    exact ⟨by simp, by simpa using self, by simp⟩

/-- With at most one target, every decomposition has S among its components. -/
theorem Decomposition.self_mem (hD : p.Decomposition D)
    (one : ∀ a b, p.Target a → p.Target b → a = b) : p.S ∈ D := by
  obtain ⟨T, hT, misses⟩ : ∃ T ∈ D, Misses T p.Target := by
    by_cases some : p.HasTarget
    · obtain ⟨h, target⟩ := some
      obtain ⟨T, hT, gap⟩ := hD.misses target.gap
      exact ⟨T, hT, fun a ha => one h a target ha ▸ gap⟩
    · obtain ⟨T, hT⟩ := List.exists_mem_of_ne_nil D hD.1
      exact ⟨T, hT, fun a ha => absurd ⟨a, ha⟩ some⟩
  have alone : p.Decomposition [T] := (decomposition_iff (by simp) (by simpa using hD.2.1 T hT)).2
    fun h target => ⟨T, by simp, misses h target⟩
  exact (decomposition_singleton.1 alone).1 ▸ hT

end Kunz.Problem
