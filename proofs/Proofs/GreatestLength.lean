import Proofs.Irredundant
/-! The greatest length is the greatest size of a spread. -/
namespace Kunz.Problem
open Classical

variable {p : Problem} {P : List Nat} {a h n : Nat}

/-- Different targets whose sums of two all lie in S. -/
structure Spread (p : Problem) (P : List Nat) : Prop where
  nodup : P.Nodup
  targets : ∀ a ∈ P, p.Target a
  sums : ∀ a ∈ P, ∀ b ∈ P, p.S (a + b)

theorem spreadSizes_iff : p.SpreadSizes n ↔ ∃ P, p.Spread P ∧ P.length = n := by
  constructor
  · intro ⟨A, ⟨P, nodup, length, mem⟩, targets, sums⟩
    exact ⟨P, ⟨nodup, fun a ha => targets ((mem a).1 ha),
      fun a ha b hb => sums a b ((mem a).1 ha) ((mem b).1 hb)⟩, length⟩
  · intro ⟨P, spread, length⟩
    exact ⟨(· ∈ P), ⟨P, spread.nodup, length, fun _ => .rfl⟩, spread.targets,
      fun a b ha hb => spread.sums a ha b hb⟩

theorem Spread.nil : p.Spread [] := ⟨.nil, nofun, nofun⟩

theorem Spread.cons (spread : p.Spread P) (target : p.Target h) (new : h ∉ P)
    (sums : ∀ a ∈ P, p.S (h + a)) : p.Spread (h :: P) :=
  ⟨List.nodup_cons.2 ⟨new, spread.nodup⟩, List.forall_mem_cons.2 ⟨target, spread.targets⟩,
    List.forall_mem_cons.2 ⟨List.forall_mem_cons.2 ⟨target.double, sums⟩, fun a ha =>
      List.forall_mem_cons.2 ⟨Nat.add_comm h a ▸ sums a ha, spread.sums a ha⟩⟩⟩

/-- J is the intersection of the components taken so far, and D holds the rest. The greatest number
that J gains joins the spread, and a component that misses it is taken next. -/
theorem spread_within (n : Nat) : ∀ (D : List Set) (J : Set), D.length = n → D.Nodup →
    (∀ T ∈ D, p.Component T) → Floored p.floor J → p.S ⊆ J →
    (∀ h, p.Target h → J h → ∃ T ∈ D, ¬T h) → (∀ T ∈ D, ∃ h, p.Target h ∧ J h ∧ Private D T h) →
    ∃ P, p.Spread P ∧ P.length = n ∧ ∀ a ∈ P, J a := by
  induction n with
  | zero => intros; exact ⟨[], .nil, rfl, nofun⟩
  | succ n ih =>
    intro D J length nodup components hJ sub covers own
    obtain ⟨first, mem⟩ := List.exists_mem_of_length_eq_add_one length
    obtain ⟨x, gained, mem, -⟩ := own first mem
    obtain ⟨h, target, mem, beyond⟩ := greatest_gain hJ sub mem gained.gap
    obtain ⟨T, hT, gap⟩ := covers h target mem
    obtain ⟨P, spread, size, inside⟩ := ih (D.erase T) (fun x => J x ∧ T x)
      (by rw [List.length_erase_of_mem hT, length]; rfl) (nodup.erase T)
      (fun T' hT' => components T' (List.mem_of_mem_erase hT'))
      (hJ.inter (components T hT).floored) (fun _ hx => ⟨sub hx, (components T hT).1 hx⟩)
      (fun a target mem => (covers a target mem.1).imp fun T' ⟨hT', gap⟩ =>
        ⟨(List.mem_erase_of_ne fun e : T' = T => gap (e ▸ mem.2)).2 hT', gap⟩)
      (fun T' hT' =>
        have ⟨ne, hT'⟩ := nodup.mem_erase_iff.1 hT'
        (own T' hT').imp fun a ⟨target, mem, gap, others⟩ =>
          ⟨target, ⟨mem, others T hT ne.symm⟩, gap,
            fun V hV => others V (List.mem_of_mem_erase hV)⟩)
    refine ⟨h :: P, spread.cons target (fun hh => gap (inside h hh).2) fun a ha => ?_,
      congrArg (· + 1) size, List.forall_mem_cons.2 ⟨mem, fun a ha => (inside a ha).1⟩⟩
    have := (spread.targets a ha).above
    exact beyond _ (hJ.add mem (inside a ha).1) (by omega)

theorem Lengths.spread (length : p.Lengths n) (some : p.HasTarget) : p.SpreadSizes n := by
  obtain ⟨D, hD, length⟩ := length
  obtain ⟨nodup, own⟩ := hD.private_targets some
  obtain ⟨P, spread, size, -⟩ := spread_within n D _ length nodup hD.1.2.1 (floored_top p.floor)
    (fun _ => p.floored.least) (fun _ target _ => hD.1.misses target.gap) fun T hT =>
      (own T hT).imp fun _ ⟨target, own⟩ => ⟨target, .inr (Nat.le_of_lt target.above), own⟩
  exact spreadSizes_iff.2 ⟨P, spread, size⟩

/-- A component with Frobenius number a that holds the rest of the spread. -/
def componentAt (p : Problem) (P : List Nat) (a : Nat) : Set :=
  completion p.floor (fun x => p.S x ∨ (x ∈ P ∧ x ≠ a)) a

theorem Spread.componentAt (spread : p.Spread P) (mem : a ∈ P) :
    p.Component (p.componentAt P a) ∧ Frobenius (p.componentAt P a) a := by
  have target := spread.targets a mem
  refine component_completion (p.floored.union (fun x hx => (spread.targets x hx.1).above) ?_)
    (fun _ => .inl) (fun h => h.elim target.gap (·.2 rfl)) target.above
  rintro x y hx (hy | hy)
  · obtain rfl | pos := Nat.eq_zero_or_pos y
    · exact .inr hx
    · exact .inl ((spread.targets x hx.1).add hy pos)
  · exact .inl (spread.sums x hx.1 y hy.1)

/-- A spread that cannot be extended gives an irredundant decomposition of its size. -/
theorem Spread.length (spread : p.Spread P) (some : p.HasTarget)
    (maximal : ∀ h, ¬p.Spread (h :: P)) : p.Lengths P.length := by
  have holds {a b} (hb : b ∈ P) (ne : b ≠ a) : p.componentAt P a b := .inl (.inr ⟨hb, ne⟩)
  have misses {a} (ha : a ∈ P) : ¬p.componentAt P a a := (spread.componentAt ha).2.1
  have components : ∀ T ∈ P.map (p.componentAt P), p.Component T :=
    List.forall_mem_map.2 fun a ha => (spread.componentAt ha).1
  have ne : P.map (p.componentAt P) ≠ [] := by
    obtain ⟨h, target⟩ := some
    intro e
    obtain rfl := List.map_eq_nil_iff.1 e
    exact maximal h (spread.cons target nofun nofun)
  have sub : p.S ⊆ fun x => ∀ T ∈ P.map (p.componentAt P), T x :=
    fun _ hx T hT => (components T hT).1 hx
  have hD : p.Decomposition (P.map (p.componentAt P)) := by
    refine ⟨ne, components, fun x => ⟨fun hx => sub hx, fun hx => ?_⟩⟩
    -- The greatest number that the intersection gained would extend the spread.
    by_contra gap
    obtain ⟨h, target, mem, beyond⟩ := greatest_gain (floored_intersection ne components) sub hx gap
    have mem := List.forall_mem_map.1 mem
    refine maximal h (spread.cons target (fun hh => misses hh (mem h hh)) fun b hb => ?_)
    have := target.above
    have := (spread.targets b hb).above
    refine beyond _ (List.forall_mem_map.2 fun a ha => ?_) (by omega)
    by_cases same : b = a
    · exact (spread.componentAt ha).2.above (by omega)
    · exact (spread.componentAt ha).1.floored.add (mem a ha) (holds hb same)
  refine ⟨_, hD.irredundant ?_ ?_, List.length_map _⟩
  · exact List.pairwise_map.2 (spread.nodup.imp_of_mem fun _ hb ne e =>
      misses hb (e ▸ holds hb ne.symm))
  · exact List.forall_mem_map.2 fun a ha => ⟨a, spread.targets a ha, misses ha,
      List.forall_mem_map.2 fun b _ ne => holds ha fun e => ne (e ▸ rfl)⟩

theorem HasTarget.greatest_length (some : p.HasTarget) :
    ∃ n, Greatest p.Lengths n ∧ Greatest p.SpreadSizes n := by
  obtain ⟨c, hc⟩ := p.semigroup.cofinite
  obtain ⟨n, greatest⟩ := exists_greatest (spreadSizes_iff.2 ⟨[], .nil (p := p), rfl⟩)
    (List.range c).length fun _ ⟨_, card, targets, _⟩ => card.le_length fun x hx =>
      List.mem_range.2 (Nat.lt_of_not_le fun le => (targets hx).gap (hc x le))
  obtain ⟨P, spread, rfl⟩ := spreadSizes_iff.1 greatest.1
  refine ⟨_, ⟨spread.length some fun h larger => ?_, fun k hk => greatest.2 k (hk.spread some)⟩,
    greatest⟩
  exact Nat.not_succ_le_self _ (greatest.2 _ (spreadSizes_iff.2 ⟨_, larger, rfl⟩))

end Kunz.Problem
