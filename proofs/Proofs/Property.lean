import Proofs.Minimum
/-! Theorem 6: components with a property. -/
namespace Kunz.Problem

variable {p : Problem} {P : Property} {T : Set} {f h s : Nat}

/-- A component that misses a target has the property iff its Frobenius number is allowed. -/
theorem Component.has_iff (hT : p.Component T) (offers : p.Offers P) (hf : Frobenius T f)
    (target : p.Target h) (gap : ¬T h) : Has p.m P T ↔ p.Allowed P f := by
  have even : EvenFrobenius T ↔ f % 2 = 0 :=
    ⟨fun ⟨_, hg, even⟩ => Greatest.unique hg hf ▸ even, fun even => ⟨f, hf, even⟩⟩
  have irreducible :=
    hT.irreducible.irreducible_iff hf (Nat.lt_of_lt_of_le target.above (hf.2 h gap))
  have mIrreducible (kind : p.kind = .mIrreducible) : MIrreducible p.m T := by
    simpa only [kind] using hT.2
  cases P <;> simp only [Has, Allowed, even, irreducible]
  · omega
  · omega
  · simp [mIrreducible (by simpa [Offers] using offers)]
  · simp [mIrreducible (by simpa [Offers] using offers)]

theorem Allowed.add_even (allowed : p.Allowed P f) (even : s % 2 = 0) : p.Allowed P (f + s) := by
  cases P <;> simp only [Allowed] at allowed ⊢ <;> omega

theorem Offers.describes (offers : p.Offers P) : p.Describes (p.Candidate P) (Has p.m P) := by
  intro A targets
  obtain ⟨h, mem⟩ := targets.1
  constructor
  · intro ⟨T, hT, has, misses⟩
    obtain ⟨f, hf⟩ := hT.floored.exists_frobenius (misses h mem)
    obtain ⟨g, passes, allowed, top⟩ :=
      (hT.passes hf targets.missable misses).climb targets.missable (p.Allowed P)
        ((hT.has_iff offers hf (targets.2 mem) (misses h mem)).1 has)
    exact ⟨targets, g,
      ⟨allowed, passes.gap, fun s hs pos even => top s hs pos (allowed.add_even even)⟩, passes⟩
  · intro ⟨_, f, candidate, passes⟩
    obtain ⟨hT, hf, misses⟩ := passes.completion targets.1 targets.missable
    exact ⟨_, hT, (hT.has_iff offers hf (targets.2 mem) (misses h mem)).2 candidate.1, misses⟩

/-- A candidate is m or 2m below the member of the Apéry set that has its residue. -/
theorem Candidate.apery (candidate : p.Candidate P f) :
    ∃ w, Least (fun x => p.S x ∧ x % p.m = f % p.m) w ∧ (w = f + p.m ∨ w = f + 2 * p.m) := by
  obtain ⟨pos, hm⟩ := p.multiplicity.1
  have multiples k : p.S (k * p.m) := p.semigroup.span_subset (fun _ h => h) ((Span.of hm).mul k)
  have top : p.S (f + 2 * p.m) ∧ (f + 2 * p.m) % p.m = f % p.m :=
    ⟨candidate.2.2 _ (multiples 2) (by omega) (by omega), Nat.add_mul_mod_self_right ..⟩
  obtain ⟨w, least⟩ := exists_least (A := fun x => p.S x ∧ x % p.m = f % p.m) top
  refine ⟨w, least, ?_⟩
  have le := least.2 _ top
  obtain ⟨k, steps⟩ :=
    Nat.dvd_of_mod_eq_zero (Nat.sub_mod_eq_zero_of_mod_eq (top.2.trans least.1.2.symm))
  match k with
  | 0 | 1 => omega
  | k + 2 =>
    rw [Nat.mul_add, Nat.mul_comm p.m k] at steps
    exact absurd ((by omega : w + k * p.m = f) ▸ p.semigroup.add least.1.1 (multiples k))
      candidate.2.1

theorem Offers.exists_iff (offers : p.Offers P) (some : p.HasTarget) :
    (∃ n, p.SizesInto P n) ↔ ¬∃ h, p.Obstruction P h :=
  (offers.describes.exists_iff some).trans (by simp [Obstruction])

/-- With at most one target, all depends on whether S itself has the property. -/
theorem into_of_one_target (one : ∀ a b, p.Target a → p.Target b → a = b) :
    (Has p.m P p.S → p.SizesInto P 1) ∧ ∀ n, p.SizesInto P n → Has p.m P p.S :=
  ⟨fun has => ⟨[p.S], decomposition_singleton.2 ⟨rfl, component_self_iff.2 one⟩, by simpa, rfl⟩,
    fun _ ⟨_, hD, has, _⟩ => has _ (hD.self_mem one)⟩

end Kunz.Problem
