import Statements
/-! Least and greatest members, sums, and the first facts on numerical semigroups. -/
namespace Kunz

variable {A B G S : Set} {f n x y : Nat}

/-- Proof by contradiction, which names the negated goal. -/
macro "by_contra " h:ident : tactic => `(tactic| refine Classical.byContradiction fun $h => ?_)

theorem set_ext (h : ∀ x, A x ↔ B x) : A = B := funext fun x => propext (h x)

theorem exists_outside (sub : A ⊆ B) (ne : B ≠ A) : ∃ x, B x ∧ ¬A x := by
  by_contra none
  exact ne (set_ext fun x =>
    ⟨fun hB => Classical.byContradiction fun hA => none ⟨x, hB, hA⟩, fun hA => sub hA⟩)

theorem exists_least (h : A n) : ∃ k, Least A k := by
  induction n using Nat.strongRecOn with | _ n ih =>
  by_cases smaller : ∃ k, k < n ∧ A k
  · obtain ⟨k, lt, hk⟩ := smaller
    exact ih k lt hk
  · exact ⟨n, h, fun k hk => Nat.le_of_not_lt fun lt => smaller ⟨k, lt, hk⟩⟩

theorem exists_greatest (h : A n) (c : Nat) (bound : ∀ k, A k → k ≤ c) : ∃ k, Greatest A k := by
  obtain ⟨_, ⟨k, hk, rfl⟩, least⟩ :=
    exists_least (A := fun d => ∃ k, A k ∧ d = c - k) ⟨n, h, rfl⟩
  refine ⟨k, hk, fun j hj => ?_⟩
  have := least _ ⟨j, hj, rfl⟩
  have := bound j hj
  omega

theorem Greatest.unique (hx : Greatest A x) (hy : Greatest A y) : x = y :=
  Nat.le_antisymm (hy.2 x hx.1) (hx.2 y hy.1)

/-- Two sets have the same least member if each reaches as low as the other. -/
theorem Least.transfer (h : Least A n) (down : ∀ a, A a → ∃ b, B b ∧ b ≤ a)
    (up : ∀ b, B b → ∃ a, A a ∧ a ≤ b) : Least B n := by
  have lower k (hk : B k) : n ≤ k :=
    have ⟨a, ha, le⟩ := up k hk
    Nat.le_trans (h.2 a ha) le
  obtain ⟨b, hb, le⟩ := down n h.1
  exact ⟨Nat.le_antisymm le (lower b hb) ▸ hb, lower⟩

theorem Card.le_length {l : List Nat} (h : Card A n) (sub : ∀ x, A x → x ∈ l) : n ≤ l.length := by
  obtain ⟨k, nodup, rfl, mem⟩ := h
  exact nodup.length_le_of_subset fun x hx => sub x ((mem x).1 hx)

theorem Card.length_le {l : List Nat} (h : Card A n) (nodup : l.Nodup) (sub : ∀ x ∈ l, A x) :
    l.length ≤ n := by
  obtain ⟨k, -, rfl, mem⟩ := h
  exact nodup.length_le_of_subset fun x hx => (mem x).2 (sub x hx)

theorem Card.unique (hx : Card A x) (hy : Card A y) : x = y := by
  obtain ⟨l, nodup, rfl, mem⟩ := hy
  exact Nat.le_antisymm (hx.le_length fun a => (mem a).2) (hx.length_le nodup fun a => (mem a).1)

theorem Span.of (h : G x) : Span G x := Span.cons h Span.zero

theorem Span.add (hx : Span G x) (hy : Span G y) : Span G (x + y) := by
  induction hx with
  | zero => rwa [Nat.zero_add]
  | cons hg _ ih => rw [Nat.add_assoc]; exact Span.cons hg ih

theorem Span.mul (hx : Span G x) : ∀ k, Span G (k * x)
  | 0 => by rw [Nat.zero_mul]; exact Span.zero
  | k + 1 => by rw [Nat.succ_mul]; exact (hx.mul k).add hx

theorem Span.mono (sub : A ⊆ B) (hx : Span A x) : Span B x := by
  induction hx with
  | zero => exact Span.zero
  | cons hg _ ih => exact Span.cons (sub hg) ih

theorem Semigroup.span_subset (hS : Semigroup S) (sub : G ⊆ S) : Span G ⊆ S := by
  intro x hx
  induction hx with
  | zero => exact hS.zero
  | cons hg _ ih => exact hS.add (sub hg) ih

theorem Semigroup.cofinite_above (hS : Semigroup S) (sub : S ⊆ A) : ∃ c, ∀ x, c ≤ x → A x :=
  have ⟨c, hc⟩ := hS.cofinite
  ⟨c, fun x le => sub (hc x le)⟩

/-- A non-empty set of gaps has a greatest member. -/
theorem Semigroup.greatest_gap (hS : Semigroup S) (h : A n) (gaps : ∀ x, A x → ¬S x) :
    ∃ k, Greatest A k :=
  have ⟨c, hc⟩ := hS.cofinite
  exists_greatest h c fun k hk => Nat.le_of_not_le fun le => gaps k hk (hc k le)

theorem Semigroup.exists_frobenius (hS : Semigroup S) (gap : ¬S x) : ∃ f, Frobenius S f :=
  hS.greatest_gap (A := fun x => ¬S x) gap fun _ h => h

theorem Semigroup.exists_multiplicity (hS : Semigroup S) : ∃ m, Multiplicity S m :=
  have ⟨c, hc⟩ := hS.cofinite
  exists_least (n := c + 1) ⟨by omega, hc _ (by omega)⟩

theorem Frobenius.above (hf : Frobenius S f) (lt : f < x) : S x := by
  by_contra gap
  have := hf.2 x gap
  omega

theorem Frobenius.intro (gap : ¬S f) (above : ∀ x, f < x → S x) : Frobenius S f :=
  ⟨gap, fun x hx => Nat.le_of_not_lt fun lt => hx (above x lt)⟩

end Kunz
