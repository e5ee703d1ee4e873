import Proofs.Basic
/-! Irreducibility over a floor `b`. The floor 0 gives the classical kind, and the floor m gives the
m-irreducible kind. -/
namespace Kunz

variable {A T U : Set} {b f m x : Nat}

/-- A semigroup that holds `b`, and no positive number below it. -/
structure Floored (b : Nat) (T : Set) : Prop extends Semigroup T where
  floor : T b
  least {x : Nat} : T x → x = 0 ∨ b ≤ x

theorem floored_zero : Floored 0 = Semigroup :=
  funext fun _ => propext ⟨(·.toSemigroup), fun h => ⟨h, h.zero, fun _ => .inr (Nat.zero_le _)⟩⟩

theorem floored_pos (pos : 0 < m) : Floored m = fun T => Semigroup T ∧ Multiplicity T m := by
  refine funext fun T => propext ⟨fun h => ⟨h.toSemigroup, ⟨pos, h.floor⟩, fun x hx => ?_⟩, ?_⟩
  · have := h.least hx.2
    have := hx.1
    omega
  · exact fun ⟨h, hm⟩ =>
      ⟨h, hm.1.2, fun {x} hx => (Nat.eq_zero_or_pos x).imp_right (hm.2 x ⟨·, hx⟩)⟩

/-- Two semigroups over one floor differ only above it. -/
theorem Floored.lt_of_gain (hT : Floored b T) (hA : Floored b A) (mem : A x) (gap : ¬T x) :
    b < x := by
  have : x ≠ 0 := fun e => gap (e ▸ hT.zero)
  have : x ≠ b := fun e => gap (e ▸ hT.floor)
  have := hA.least mem
  omega

theorem Floored.inter (hT : Floored b T) (hA : Floored b A) : Floored b fun x => T x ∧ A x where
  zero := ⟨hT.zero, hA.zero⟩
  add hx hy := ⟨hT.add hx.1 hy.1, hA.add hx.2 hy.2⟩
  cofinite :=
    have ⟨c, hc⟩ := hT.cofinite
    have ⟨d, hd⟩ := hA.cofinite
    ⟨c + d, fun x _ => ⟨hc x (by omega), hd x (by omega)⟩⟩
  floor := ⟨hT.floor, hA.floor⟩
  least hx := hT.least hx.1

/-- The largest semigroup over the floor. -/
theorem floored_top (b : Nat) : Floored b fun x => x = 0 ∨ b ≤ x :=
  ⟨⟨.inl rfl, by omega, b, fun _ => .inr⟩, by omega, id⟩

/-- A set of numbers above the floor may be adjoined if the sums stay inside. -/
theorem Floored.union (hT : Floored b T) (above : ∀ x, A x → b < x)
    (sums : ∀ x y, A x → T y ∨ A y → T (x + y) ∨ A (x + y)) : Floored b fun x => T x ∨ A x where
  zero := .inl hT.zero
  add {x y}
    | .inl hx, .inl hy => .inl (hT.add hx hy)
    | .inl hx, .inr hy => Nat.add_comm y x ▸ sums y x hy (.inl hx)
    | .inr hx, hy => sums x y hx hy
  cofinite := hT.cofinite_above fun _ => .inl
  floor := .inl hT.floor
  least {x} hx := hx.elim hT.least fun h => .inr (Nat.le_of_lt (above x h))

/-- Each gap above the floor is f/2, or is f less an element. -/
def Paired (b : Nat) (T : Set) (f : Nat) := ∀ x, b < x → ¬T x → x + x = f ∨ ∃ y, x + y = f ∧ T y

/-- A paired semigroup is maximal among those that miss f. -/
theorem Paired.maximal (paired : Paired b T f) (hT : Floored b T) (hA : Floored b A) (sub : T ⊆ A)
    (gap : ¬A f) : A = T := by
  by_contra ne
  obtain ⟨x, mem, new⟩ := exists_outside sub ne
  obtain rfl | ⟨y, rfl, hy⟩ := paired x (hT.lt_of_gain hA mem new) new
  · exact gap (hA.add mem mem)
  · exact gap (hA.add mem (sub hy))

/-- The T of Theorem 2, for any U. -/
def completion (b : Nat) (U : Set) (f : Nat) : Set := fun x =>
  U x ∨ (f < 2 * x ∧ b < x ∧ ∀ d, x + d = f → ¬U d)

theorem Floored.completion (hU : Floored b U) (f : Nat) : Floored b (completion b U f) := by
  refine hU.union (fun _ h => h.2.1) fun x y ⟨half, above, added⟩ hy =>
    .inr ⟨by omega, by omega, fun d sum hd => ?_⟩
  obtain hy | ⟨_, -⟩ := hy
  · exact added (y + d) (by omega) (hU.add hy hd)
  · omega

theorem frobenius_completion (zero : U 0) (gap : ¬U f) (above : b < f) :
    Frobenius (completion b U f) f :=
  .intro (fun h => h.elim gap fun h => h.2.2 0 rfl zero)
    fun x _ => .inr ⟨by omega, by omega, fun d _ => by omega⟩

theorem paired_completion : Paired b (completion b U f) f := by
  intro x above gap
  by_contra unpaired
  have : x + x ≠ f := fun e => unpaired (.inl e)
  by_cases half : f < 2 * x
  · exact gap (.inr ⟨half, above, fun d sum hd => unpaired (.inr ⟨d, sum, .inl hd⟩)⟩)
  · refine unpaired (.inr ⟨f - x, by omega, .inr ⟨by omega, by omega, fun d sum hd => ?_⟩⟩)
    obtain rfl : d = x := by omega
    exact gap (.inl hd)

theorem Paired.irreducible (paired : Paired b T f) (hT : Floored b T) (gap : ¬T f) :
    IrreducibleIn (Floored b) T := by
  refine ⟨hT, fun ⟨A, B, hA, hB, neA, neB, inter⟩ => gap ((inter f).2 ⟨?_, ?_⟩)⟩
  · by_contra h
    exact neA (paired.maximal hT hA (fun x hx => ((inter x).1 hx).1) h)
  · by_contra h
    exact neB (paired.maximal hT hB (fun x hx => ((inter x).1 hx).2) h)

/-- Otherwise T would be the intersection of its completion with T ∪ {f}. -/
theorem IrreducibleIn.paired (irreducible : IrreducibleIn (Floored b) T) (hf : Frobenius T f) :
    Paired b T f := by
  intro x above gap
  have hT := irreducible.1
  have lt : b < f := Nat.lt_of_lt_of_le above (hf.2 x gap)
  have filled : Floored b fun x => T x ∨ f ≤ x :=
    hT.union (fun _ _ => by omega) fun _ _ _ _ => .inr (by omega)
  have same : completion b T f = T := by
    by_contra ne
    refine irreducible.2 ⟨_, _, hT.completion f, filled, ne,
      fun e => hf.1 (e ▸ .inr (Nat.le_refl f)), fun y => ⟨fun h => ⟨.inl h, .inl h⟩, ?_⟩⟩
    rintro ⟨hy, h | le⟩
    · exact h
    · obtain rfl | lt := Nat.eq_or_lt_of_le le
      · exact absurd hy (frobenius_completion hT.zero hf.1 lt).1
      · exact hf.above lt
  exact (same ▸ paired_completion : Paired b T f) x above gap

theorem Floored.irreducible_of_one_gap (hT : Floored b T)
    (one : ∀ x y, b < x → b < y → ¬T x → ¬T y → x = y) : IrreducibleIn (Floored b) T := by
  refine ⟨hT, fun ⟨A, B, hA, hB, neA, neB, inter⟩ => ?_⟩
  obtain ⟨x, hx, gapx⟩ := exists_outside (fun x hx => ((inter x).1 hx).1) neA
  obtain ⟨y, hy, gapy⟩ := exists_outside (fun x hx => ((inter x).1 hx).2) neB
  obtain rfl := one x y (hT.lt_of_gain hA hx gapx) (hT.lt_of_gain hB hy gapy) gapx gapy
  exact gapx ((inter x).2 ⟨hx, hy⟩)

theorem irreducible_iff_paired (hT : Semigroup T) (hf : Frobenius T f) :
    Irreducible T ↔ Paired 0 T f := by
  rw [Irreducible, ← floored_zero] at *
  exact ⟨(·.paired hf), (·.irreducible hT hf.1)⟩

/-- Which of the irreducibles over a floor are irreducible outright. -/
theorem IrreducibleIn.irreducible_iff (irreducible : IrreducibleIn (Floored b) T)
    (hf : Frobenius T f) (above : b < f) : Irreducible T ↔ 2 * b ≤ f + 2 := by
  have hT := irreducible.1
  rw [irreducible_iff_paired hT.toSemigroup hf]
  constructor
  · intro paired
    by_contra small
    obtain _ | ⟨y, _, hy⟩ := paired (b - 1) (by omega) fun h => by have := hT.least h; omega
    · omega
    · have := hT.least hy
      omega
  · intro large x _ gap
    have ⟨y, sum⟩ := Nat.le.dest (hf.2 x gap)
    by_cases hy : T y
    · exact .inr ⟨y, sum, hy⟩
    by_cases high : b < x
    · exact irreducible.paired hf x high gap
    have : x ≠ b := fun e => gap (e ▸ hT.floor)
    have : y ≠ b := fun e => hy (e ▸ hT.floor)
    by_cases low : y < b
    · exact .inl (by omega)
    obtain _ | ⟨z, _, hz⟩ := irreducible.paired hf y (by omega) hy
    · exact .inl (by omega)
    · exact absurd ((by omega : z = x) ▸ hz) gap

end Kunz
