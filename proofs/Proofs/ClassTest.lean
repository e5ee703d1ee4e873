import Proofs.Cover
/-! Which targets one component can miss: Theorems 2 and 3, and Lemma 5. -/
namespace Kunz.Problem

variable {p : Problem} {A B T : Set} {d f h s x : Nat}

theorem subset_U : p.S ⊆ p.U A f := fun _ hx => Span.of (.inl hx)

theorem reflection_mem_U (mem : A h) (sum : h + d = f) : p.U A f d := Span.of (.inr ⟨h, mem, sum⟩)

theorem U_mono (sub : B ⊆ A) (hx : p.U B f x) : p.U A f x :=
  Span.mono (fun _ hd => hd.imp_right fun ⟨h, mem, sum⟩ => ⟨h, sub mem, sum⟩) hx

theorem Passes.subset (passes : p.Passes A f) (sub : B ⊆ A) : p.Passes B f :=
  ⟨fun h mem => passes.1 h (sub mem), fun mem => passes.2 (U_mono sub mem)⟩

theorem Passes.gap (passes : p.Passes A f) : ¬p.S f := fun mem => passes.2 (subset_U mem)

theorem passes_empty : p.Passes (fun _ => False) f ↔ ¬p.S f :=
  ⟨Passes.gap, fun gap => ⟨nofun, fun mem =>
    gap (p.semigroup.span_subset (fun _ hd => hd.elim id nofun) mem)⟩⟩

/-- To show that A passes, give a semigroup that holds U and misses f. -/
theorem passes_of_semigroup (hT : Semigroup T) (sub : p.S ⊆ T) (gap : ¬T f)
    (reflects : ∀ h, A h → (h = f ∨ h + p.floor < f) ∧ T (f - h)) : p.Passes A f := by
  refine ⟨fun h mem => (reflects h mem).1, fun mem => gap (hT.span_subset ?_ mem)⟩
  rintro d (hd | ⟨h, mem, sum⟩)
  · exact sub hd
  · exact (by omega : f - h = d) ▸ (reflects h mem).2

theorem Component.misses_iff (hT : p.Component T) (hf : Frobenius T f) (targets : A ⊆ p.Missable) :
    Misses T A ↔ (∀ h, A h → h ≤ f) ∧ p.U A f ⊆ T := by
  constructor
  · refine fun misses => ⟨fun h mem => hf.2 h (misses h mem), hT.floored.span_subset ?_⟩
    rintro d (hd | ⟨h, mem, _⟩)
    · exact hT.1 hd
    · obtain ⟨e, _, he⟩ := hT.reflects hf (targets mem) (misses h mem)
      exact (by omega : e = d) ▸ he
  · intro ⟨le, sub⟩ h mem inside
    obtain ⟨d, rfl⟩ := Nat.le.dest (le h mem)
    exact hf.1 (hT.floored.add inside (sub (reflection_mem_U mem rfl)))

/-- The first half of Theorem 2. -/
theorem Component.passes (hT : p.Component T) (hf : Frobenius T f) (targets : A ⊆ p.Missable)
    (misses : Misses T A) : p.Passes A f := by
  refine passes_of_semigroup hT.floored.toSemigroup hT.1 hf.1 fun h mem => ?_
  obtain ⟨d, rfl, hd⟩ := hT.reflects hf (targets mem) (misses h mem)
  have := hT.floored.least hd
  have : ¬(d = p.floor ∧ 0 < p.floor) := fun ⟨e, pos⟩ =>
    hf.1 (hT.1 (e ▸ (targets mem).add_floor pos))
  exact ⟨by omega, by rwa [Nat.add_sub_cancel_left]⟩

theorem Passes.floored (passes : p.Passes A f) : Floored p.floor (p.U A f) where
  zero := Span.zero
  add := Span.add
  cofinite := p.semigroup.cofinite_above subset_U
  floor := subset_U p.floored.floor
  least hx := by
    refine (floored_top p.floor).span_subset ?_ hx
    rintro d (hd | ⟨h, mem, _⟩)
    · exact p.floored.least hd
    · have := passes.1 h mem
      omega

/-- The second half of Theorem 2. -/
theorem Passes.completion (passes : p.Passes A f) (some : ∃ h, A h) (targets : A ⊆ p.Missable) :
    p.Component (p.Completion A f) ∧ Frobenius (p.Completion A f) f ∧
      Misses (p.Completion A f) A := by
  have le h (mem : A h) : h ≤ f := by have := passes.1 h mem; omega
  obtain ⟨a, mem⟩ := some
  obtain ⟨hT, hf⟩ := component_completion passes.floored subset_U passes.2
    (Nat.lt_of_lt_of_le (targets mem).above (le a mem))
  exact ⟨hT, hf, (hT.misses_iff hf targets).2 ⟨le, fun _ => .inl⟩⟩

/-- Theorem 2. -/
theorem passes_iff (some : ∃ h, A h) (targets : A ⊆ p.Missable) :
    (∃ T, p.Component T ∧ Frobenius T f ∧ Misses T A) ↔ p.Passes A f :=
  ⟨fun ⟨_, hT, hf, misses⟩ => hT.passes hf targets misses, fun h => ⟨_, h.completion some targets⟩⟩

/-- A target passes alone for itself. -/
theorem Target.passes (target : p.Target h) : p.Passes (· = h) h :=
  passes_of_semigroup p.semigroup (fun _ hx => hx) target.gap
    fun _ e => ⟨.inl e, by rw [e, Nat.sub_self]; exact p.semigroup.zero⟩

/-- The step of Theorems 3 and 6. -/
theorem Passes.step (passes : p.Passes A f) (targets : A ⊆ p.Missable) (hs : p.S s) (pos : 0 < s)
    (gap : ¬p.S (f + s)) : p.Passes A (f + s) := by
  have below h (mem : A h) : h + p.floor < f + s := by
    have := passes.1 h mem
    have := p.floored.least hs
    have : ¬(h + p.floor = f + s ∧ 0 < p.floor) := fun ⟨e, pos⟩ =>
      gap (e ▸ (targets mem).add_floor pos)
    omega
  have shifted x (hx : p.U A (f + s) x) : p.S x ∨ ∃ y, p.U A f y ∧ x = y + s := by
    induction hx with
    | zero => exact .inl p.semigroup.zero
    | @cons g x hg _ ih =>
      have hx : p.U A f x := ih.elim (subset_U ·) fun ⟨y, hy, e⟩ => e ▸ Span.add hy (subset_U hs)
      obtain hg | ⟨h, mem, sum⟩ := hg
      · exact ih.imp (p.semigroup.add hg) fun ⟨y, hy, _⟩ =>
          ⟨g + y, Span.add (subset_U hg) hy, by omega⟩
      · have := passes.1 h mem
        exact .inr ⟨f - h + x, Span.add (reflection_mem_U mem (by omega)) hx, by omega⟩
  refine ⟨fun h mem => .inr (below h mem), fun mem => ?_⟩
  obtain ⟨y, hy, _⟩ := (shifted _ mem).resolve_left gap
  obtain rfl : y = f := by omega
  exact passes.2 hy

/-- The greatest allowed number that A passes for has no allowed gap an element above it. -/
theorem Passes.climb (passes : p.Passes A f) (targets : A ⊆ p.Missable) (allowed : Set)
    (hf : allowed f) :
    ∃ g, p.Passes A g ∧ allowed g ∧ ∀ s, p.S s → 0 < s → allowed (g + s) → p.S (g + s) := by
  obtain ⟨g, ⟨passes, hg⟩, greatest⟩ := p.semigroup.greatest_gap
    (A := fun g => p.Passes A g ∧ allowed g) ⟨passes, hf⟩ fun _ h => h.1.gap
  refine ⟨g, passes, hg, fun s hs pos next => ?_⟩
  by_contra gap
  have := greatest _ ⟨passes.step targets hs pos gap, next⟩
  omega

/-- Theorem 3. -/
theorem Passes.pseudoFrobenius (passes : p.Passes A f) (targets : A ⊆ p.Missable) :
    ∃ g, p.PseudoFrobenius g ∧ p.Passes A g :=
  have ⟨g, passes, _, top⟩ := passes.climb targets (fun _ => True) trivial
  ⟨g, ⟨passes.gap, fun s hs pos => top s hs pos trivial⟩, passes⟩

/-- The theorem on exact traces is Theorems 2 and 3 in an oversemigroup. -/
theorem Targets.exact_traces (targets : p.Targets A) {q : Problem} (sub : p.S ⊆ q.S)
    (same : q.floor = p.floor) :
    (∀ T, q.Component T → Frobenius T f → (Misses T A ↔ (∀ h, A h → h ≤ f) ∧ q.U A f ⊆ T)) ∧
    ((∃ T, q.Component T ∧ Frobenius T f ∧ Misses T A) ↔ q.Passes A f) ∧
    (∀ s, q.Passes A f → q.S s → 0 < s → ¬q.S (f + s) → q.Passes A (f + s)) ∧
    (q.Passes A f → ∃ g, q.PseudoFrobenius g ∧ q.Passes A g) := by
  have missable : A ⊆ q.Missable := fun _ mem =>
    have ⟨above, double, add_floor⟩ := targets.missable mem
    ⟨same ▸ above, sub double, same ▸ fun pos => sub (add_floor pos)⟩
  exact ⟨fun _ hT hf => hT.misses_iff hf missable, passes_iff targets.1 missable,
    fun _ passes => passes.step missable, (·.pseudoFrobenius missable)⟩

theorem U_insert (sum : h + d = f) (hx : p.U (fun x => A x ∨ x = h) f x) :
    ∃ k u, p.U A f u ∧ u + k * d = x := by
  induction hx with
  | zero => exact ⟨0, 0, Span.zero, by omega⟩
  | @cons g x hg _ ih =>
    obtain ⟨k, u, hu, _⟩ := ih
    obtain hg | ⟨a, mem | _, e⟩ := hg
    · exact ⟨k, g + u, Span.add (subset_U hg) hu, by omega⟩
    · exact ⟨k, g + u, Span.add (reflection_mem_U mem e) hu, by omega⟩
    · exact ⟨k + 1, u, hu, by rw [Nat.succ_mul]; omega⟩

/-- Lemma 5. -/
theorem Passes.insert_iff (passes : p.Passes A f) (sum : h + d = f) (above : d = 0 ∨ p.floor < d) :
    p.Passes (fun x => A x ∨ x = h) f ↔ ∀ k u, 1 ≤ k → k ≤ p.m → u + k * d = f → ¬p.U A f u := by
  constructor
  · intro larger k u _ _ e hu
    have : p.U (fun x => A x ∨ x = h) f (u + k * d) :=
      Span.add (U_mono (fun _ => .inl) hu) (Span.mul (reflection_mem_U (.inr rfl) sum) k)
    exact larger.2 (by rwa [e] at this)
  · refine fun test => ⟨fun a mem => mem.elim (passes.1 a) (by omega), fun mem => ?_⟩
    obtain ⟨k, u, hu, e⟩ := U_insert sum mem
    -- Multiples of m move from k into u.
    have hv : p.U A f (u + k / p.m * d * p.m) :=
      Span.add hu (Span.mul (subset_U p.multiplicity.1.2) _)
    have total : u + k / p.m * d * p.m + k % p.m * d = f := by
      rw [Nat.add_assoc, Nat.mul_right_comm, ← Nat.add_mul, Nat.div_add_mod', e]
    obtain zero | pos := Nat.eq_zero_or_pos (k % p.m)
    · rw [zero, Nat.zero_mul, Nat.add_zero] at total
      exact passes.2 (by rwa [total] at hv)
    · exact test _ _ pos (Nat.le_of_lt (Nat.mod_lt k p.multiplicity.1.1)) total hv

end Kunz.Problem
