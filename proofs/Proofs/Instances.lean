import Proofs.Property
import Proofs.GreatestLength
import Proofs.Interval
/-! Worked instances. They go through the theorems, and so show that the hypotheses can be met. -/
namespace Kunz
open Problem

/-- The listed numbers, and all from c on. Facts about it are finite checks, for `decide`. -/
abbrev listed (l : List Nat) (c : Nat) : Set := fun x => x ∈ l ∨ c ≤ x

variable {l : List Nat} {c : Nat}

theorem semigroup_listed (check : 0 ∈ l ∧ ∀ x ∈ l, ∀ y ∈ l, listed l c (x + y)) :
    Semigroup (listed l c) where
  zero := .inl check.1
  add
    | .inl hx, .inl hy => check.2 _ hx _ hy
    | .inr _, _ | _, .inr _ => .inr (by omega)
  cofinite := ⟨c, fun _ => .inr⟩

abbrev listedProblem (l : List Nat) (c m : Nat) (kind : Kind)
    (closed : 0 ∈ l ∧ ∀ x ∈ l, ∀ y ∈ l, listed l c (x + y) := by decide)
    (least : (0 < m ∧ listed l c m) ∧ ∀ x, x < m → ¬(0 < x ∧ listed l c x) := by decide) :
    Problem :=
  ⟨listed l c, m, kind, semigroup_listed closed, least.1,
    fun x hx => Nat.le_of_not_lt fun lt => least.2 x lt hx⟩

theorem listed_eq_span {G : List Nat} (hS : Semigroup (listed l c)) (m : Nat)
    (generators : 0 < m ∧ m ∈ G ∧ ∀ g ∈ G, listed l c g)
    (reduces : ∀ x, x < c + m → listed l c x →
      x = 0 ∨ ∃ g ∈ G, 0 < g ∧ g ≤ x ∧ listed l c (x - g)) :
    listed l c = Span (· ∈ G) := by
  refine set_ext fun x => ⟨?_, fun hx => hS.span_subset generators.2.2 hx⟩
  induction x using Nat.strongRecOn with | _ x ih =>
  intro hx
  obtain rfl | ⟨g, mem, pos, le, rest⟩ : x = 0 ∨ ∃ g ∈ G, 0 < g ∧ g ≤ x ∧ listed l c (x - g) := by
    by_cases small : x < c + m
    · exact reduces x small hx
    · exact .inr ⟨m, generators.2.1, generators.1, by omega, .inr (by omega)⟩
  · exact Span.zero
  · exact (by omega : g + (x - g) = x) ▸ Span.cons mem (ih _ (by omega) rest)

theorem targets_listed (p : Problem) (same : p.S = listed l c) (H : List Nat)
    (check : (∀ h ∈ H, h < c) ∧ ∀ h, h < c → (h ∈ H ↔
      (¬listed l c h ∧ ∀ s ∈ l, 0 < s → listed l c (h + s)) ∧ listed l c (h + h) ∧ p.floor < h))
    (h : Nat) : p.Target h ↔ h ∈ H := by
  simp only [Target, PseudoFrobenius, same]
  constructor
  · intro ⟨⟨gap, sums⟩, rest⟩
    exact (check.2 h (Nat.lt_of_not_le (gap ∘ .inr))).2 ⟨⟨gap, fun s hs => sums s (.inl hs)⟩, rest⟩
  · intro mem
    obtain ⟨⟨gap, sums⟩, rest⟩ := (check.2 h (check.1 h mem)).1 mem
    exact ⟨⟨gap, fun s hs pos => hs.elim (sums s · pos) fun _ => .inr (by omega)⟩, rest⟩

/-- Two classes that cover two different targets, and all others, give the minimum 2. -/
theorem Problem.least_two {p : Problem} {A B : Set} {a b : Nat} (ha : p.Target a) (hb : p.Target b)
    (ne : a ≠ b) (hA : p.Class p.PseudoFrobenius A) (hB : p.Class p.PseudoFrobenius B)
    (covers : ∀ h, p.Target h → A h ∨ B h) : Least p.Sizes 2 := by
  refine ⟨p.sizes_eq ▸ p.describes_all.size_of_cover ⟨a, ha⟩ [A, B] (by simp [hA, hB])
    (by simpa using covers), ?_⟩
  rintro _ ⟨_ | ⟨T, _ | _⟩, hD, rfl⟩
  · exact absurd rfl hD.1
  · obtain ⟨rfl, self⟩ := decomposition_singleton.1 hD
    exact absurd (component_self_iff.1 self a b ha hb) ne
  · simp

theorem minimum_two (kind : Kind) :
    ∃ p : Problem, p.S = Span (· ∈ [5, 11, 14]) ∧ p.kind = kind ∧ Least p.Sizes 2 := by
  let p := listedProblem [0, 5, 10, 11, 14, 15, 16, 19, 20, 21, 22] 24 5 kind
  have targets := targets_listed p rfl [17, 23] (by unfold p; cases kind <;> decide)
  have first := (targets 17).2 (by decide)
  have second := (targets 23).2 (by decide)
  exact ⟨p, listed_eq_span p.semigroup 5 (by decide) (by decide), rfl,
    least_two first second (by decide) first.class second.class (by simp [targets])⟩

/-- The targets are 3, 4 and 5. They form a spread, and {3, 5} passes for 5. -/
theorem two_lengths : ∃ p : Problem, p.S = (fun x => x = 0 ∨ 6 ≤ x) ∧ p.kind = .classical ∧
    ∀ n, p.Lengths n ↔ n = 2 ∨ n = 3 := by
  let p := listedProblem [0] 6 6 .classical
  have targets := targets_listed p rfl [3, 4, 5] (by decide)
  have four := (targets 4).2 (by decide)
  have five := (targets 5).2 (by decide)
  have passes : p.Passes (· ∈ [3, 5]) 5 :=
    passes_of_semigroup (semigroup_listed (l := [0, 2, 4]) (c := 6) (by decide))
      (fun _ hx => hx.imp_left (by simp +contextual)) (by decide) (by decide)
  have least := least_length <| least_two four five (by decide) four.class
    ⟨⟨⟨5, by decide⟩, fun h mem => (targets h).2 (by revert h; decide)⟩, 5, five.1, passes⟩
    fun h target => (by decide : ∀ h ∈ [3, 4, 5], h = 4 ∨ h ∈ [3, 5]) h ((targets h).1 target)
  have spread : p.SpreadSizes 3 :=
    spreadSizes_iff.2 ⟨[3, 4, 5], ⟨by decide, fun h => (targets h).2, by decide⟩, rfl⟩
  obtain ⟨k, greatest, spreads⟩ := HasTarget.greatest_length ⟨4, four⟩
  obtain ⟨_, card, sub, -⟩ := spreads.1
  obtain rfl : k = 3 :=
    Nat.le_antisymm (card.le_length fun h mem => (targets h).1 (sub mem)) (spreads.2 3 spread)
  refine ⟨p, set_ext fun x => by simp [p, listed], rfl, fun n => ⟨fun length => ?_, fun _ => ?_⟩⟩
  · have := least.2 n length
    have := greatest.2 n length
    omega
  · exact least.1.interval greatest.1 (by omega) (by omega)

/-- The one target is 4, and no odd gap lies above it. -/
theorem obstructed (kind : Kind) : ∃ p : Problem, p.S = Span (· ∈ [3, 5, 7]) ∧ p.kind = kind ∧
    p.Obstruction .symmetric 4 ∧ (¬∃ n, p.SizesInto .symmetric n) ∧
    p.SizesInto .pseudoSymmetric 1 := by
  let p := listedProblem [0, 3] 5 3 kind
  have targets := targets_listed p rfl [4] (by unfold p; cases kind <;> decide)
  have four := (targets 4).2 (by decide)
  have one : ∀ a b, p.Target a → p.Target b → a = b := by simp +contextual [targets]
  have obstruction : p.Obstruction .symmetric 4 := by
    refine ⟨four, fun ⟨_, f, ⟨⟨odd, _⟩, gap, _⟩, passes⟩ => gap (.inr ?_)⟩
    have := passes.1 4 rfl
    omega
  have frobenius : Frobenius p.S 4 := .intro four.gap fun _ => .inr
  refine ⟨p, listed_eq_span p.semigroup 3 (by decide) (by decide), rfl, obstruction, fun some => ?_,
    (into_of_one_target one).1 ?_⟩
  · exact (Offers.exists_iff (.inr (.inl rfl)) ⟨4, four⟩).1 some ⟨4, obstruction⟩
  · exact ((component_self_iff.2 one).has_iff (.inr (.inr rfl)) frobenius four four.gap).2
      ⟨rfl, by unfold p; cases kind <;> decide⟩

end Kunz
