import Proofs.Floor
/-! The known facts (I) and (M). -/
namespace Kunz
open Classical

variable {T : Set} {f m : Nat}

theorem irreducible_naturals : Irreducible fun _ => True := by
  rw [Irreducible, ← floored_zero]
  refine Floored.irreducible_of_one_gap ?_ fun _ _ _ _ gap => absurd trivial gap
  rw [floored_zero]
  exact ⟨trivial, fun _ _ => trivial, 0, fun _ _ => trivial⟩

/-- The first half of (I). -/
theorem irreducible_iff_reflects (hT : Semigroup T) (hf : Frobenius T f) :
    Irreducible T ↔ ∀ x, ¬T x → 2 * x ≠ f → T (f - x) := by
  rw [irreducible_iff_paired hT hf]
  constructor
  · intro paired x gap ne
    obtain _ | ⟨y, _, hy⟩ := paired x (Nat.pos_of_ne_zero fun e => gap (e ▸ hT.zero)) gap
    · omega
    · exact (by omega : y = f - x) ▸ hy
  · intro reflects x _ gap
    have := hf.2 x gap
    by_cases half : x + x = f
    · exact .inl half
    · exact .inr ⟨f - x, by omega, reflects x gap (by omega)⟩

noncomputable def gapsBelow (T : Set) (n : Nat) := ((List.range n).filter fun x => ¬T x).length

theorem gapsBelow_succ (T : Set) (n : Nat) :
    gapsBelow T (n + 1) = gapsBelow T n + if T n then 0 else 1 := by
  by_cases h : T n <;> simp [gapsBelow, List.range_succ, h]

theorem genus_gapsBelow {c : Nat} (above : ∀ x, c ≤ x → T x) : Genus T (gapsBelow T c) := by
  refine ⟨_, List.nodup_range.filter _, rfl, fun x => ?_⟩
  simpa using fun gap => Nat.lt_of_not_le fun le => gap (above x le)

/-- The outer j pairs x, f − x hold at least j gaps, and just j iff each holds an element. -/
theorem gaps_in_pairs (hT : Semigroup T) (gap : ¬T f) (j : Nat) : ∀ i, j + i = f + 1 →
    j + gapsBelow T i ≤ gapsBelow T j + gapsBelow T (f + 1) ∧
    (j + gapsBelow T i = gapsBelow T j + gapsBelow T (f + 1) ↔ ∀ x, x < j → T x ∨ T (f - x)) := by
  induction j with
  | zero =>
    intro i sum
    obtain rfl : i = f + 1 := by omega
    simp [show gapsBelow T 0 = 0 from rfl]
  | succ j ih =>
    intro i sum
    obtain ⟨le, eq⟩ := ih (i + 1) (by omega)
    have both : ¬(T j ∧ T i) := fun h => gap ((by omega : j + i = f) ▸ hT.add h.1 h.2)
    rw [Nat.forall_lt_succ_right, ← eq, (by omega : f - j = i), gapsBelow_succ T j]
    rw [gapsBelow_succ T i] at le ⊢
    by_cases hj : T j <;> by_cases hi : T i <;> simp [hj, hi] at le both ⊢ <;> omega

/-- The second half of (I). -/
theorem irreducible_iff_genus (hT : Semigroup T) (hf : Frobenius T f) :
    Irreducible T ↔ Genus T (f / 2 + 1) := by
  have genus : Genus T (gapsBelow T (f + 1)) := genus_gapsBelow fun _ => hf.above
  have middle :
      gapsBelow T (f / 2 + 1) + (f + 1) / 2 = gapsBelow T ((f + 1) / 2) + (f / 2 + 1) := by
    by_cases even : f % 2 = 0
    · have half : ¬T (f / 2) := fun h => hf.1 ((by omega : f / 2 + f / 2 = f) ▸ hT.add h h)
      rw [gapsBelow_succ, if_neg half, (by omega : (f + 1) / 2 = f / 2)]
      omega
    · rw [(by omega : (f + 1) / 2 = f / 2 + 1)]
  have pairs := (gaps_in_pairs hT hf.1 ((f + 1) / 2) (f / 2 + 1) (by omega)).2
  rw [irreducible_iff_reflects hT hf]
  constructor
  · intro reflects
    have := pairs.2 fun x _ => (em (T x)).imp_right fun gap => reflects x gap (by omega)
    exact (by omega : gapsBelow T (f + 1) = f / 2 + 1) ▸ genus
  · intro least x gap _
    have := Card.unique genus least
    have := hf.2 x gap
    have each := pairs.1 (by omega)
    by_cases low : 2 * x < f
    · exact (each x (by omega)).resolve_left gap
    · exact (each (f - x) (by omega)).resolve_right (by rwa [(by omega : f - (f - x) = x)])

theorem shallow_iff_one_gap (hT : Floored m T) (pos : 0 < m) :
    Shallow m T ↔ ∀ x y, m < x → m < y → ¬T x → ¬T y → x = y := by
  constructor
  · intro ⟨f, _, mem⟩ x y
    rw [mem, mem]
    omega
  intro one
  -- f is the gap above m, or 0 if there is none.
  suffices ∃ f, f < 2 * m ∧ (f = 0 ∨ ¬T f) ∧ ∀ x, m < x → ¬T x → x = f by
    obtain ⟨f, small, gap, only⟩ := this
    refine ⟨f, small, fun x => ⟨fun hx => ?_, fun hx => ?_⟩⟩
    · have := hT.least hx
      have : f = 0 ∨ x ≠ f := gap.imp_right fun gap e => gap (e ▸ hx)
      omega
    · by_contra gap
      have := only x (hT.lt_of_gain (floored_top m) (hx.imp_right (·.1)) gap) gap
      have : x ≠ 0 := fun e => gap (e ▸ hT.zero)
      omega
  by_cases some : ∃ f, m < f ∧ ¬T f
  · obtain ⟨f, above, gap⟩ := some
    refine ⟨f, ?_, .inr gap, fun x hx gapx => one x f hx above gapx gap⟩
    have lower : ¬T (f - m) := fun h => gap ((by omega : f - m + m = f) ▸ hT.add h hT.floor)
    by_contra large
    have := one _ f (hT.lt_of_gain (floored_top m) (by omega) lower) above lower gap
    omega
  · exact ⟨0, by omega, .inl rfl, fun x hx gap => absurd ⟨x, hx, gap⟩ some⟩

/-- The first half of (M). -/
theorem mIrreducible_iff (hT : Semigroup T) (hm : Multiplicity T m) :
    MIrreducible m T ↔ Irreducible T ∨ Shallow m T := by
  have pos := hm.1.1
  have floored : Floored m T := floored_pos pos ▸ ⟨hT, hm⟩
  rw [MIrreducible, ← floored_pos pos, shallow_iff_one_gap floored pos]
  constructor
  · refine fun irreducible => (em (Irreducible T)).imp_right fun reducible x y hx hy gapx gapy => ?_
    obtain ⟨f, hf⟩ := hT.exists_frobenius gapx
    rw [irreducible.irreducible_iff hf (Nat.lt_of_lt_of_le hx (hf.2 x gapx))] at reducible
    have only z (above : m < z) (gap : ¬T z) : z = f := by
      obtain _ | ⟨d, _, hd⟩ := irreducible.paired hf z above gap
      · omega
      · have := floored.least hd
        omega
    rw [only x hx gapx, only y hy gapy]
  · rintro (irreducible | one)
    · exact ⟨floored, fun ⟨A, B, hA, hB, rest⟩ =>
        irreducible.2 ⟨A, B, hA.toSemigroup, hB.toSemigroup, rest⟩⟩
    · exact floored.irreducible_of_one_gap one

/-- The second half of (M). -/
theorem shallow_iff_genus (hT : Semigroup T) (hm : Multiplicity T m) :
    Shallow m T ↔ ∃ g, Genus T g ∧ g ≤ m := by
  have pos := hm.1.1
  have floored : Floored m T := floored_pos pos ▸ ⟨hT, hm⟩
  constructor
  · intro ⟨f, _, mem⟩
    obtain ⟨c, hc⟩ := hT.cofinite
    have genus := genus_gapsBelow hc
    have := Card.le_length (l := f :: List.range' 1 (m - 1)) genus fun x gap => by
      rw [mem] at gap
      rw [List.mem_cons, List.mem_range'_1]
      omega
    rw [List.length_cons, List.length_range'] at this
    exact ⟨_, genus, by omega⟩
  · intro ⟨g, genus, le⟩
    refine (shallow_iff_one_gap floored pos).2 fun x y _ _ gapx gapy => ?_
    by_contra ne
    have nodup : (x :: y :: List.range' 1 (m - 1)).Nodup := by
      simp only [List.nodup_cons, List.mem_cons, List.mem_range'_1]
      exact ⟨by omega, by omega, List.nodup_range'⟩
    have := Card.length_le genus nodup fun z hz mem => by
      simp only [List.mem_cons, List.mem_range'_1] at hz
      obtain rfl | rfl | _ := hz
      · exact gapx mem
      · exact gapy mem
      · have := floored.least mem
        omega
    simp only [List.length_cons, List.length_range'] at this
    omega

end Kunz
