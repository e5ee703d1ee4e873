import Proofs.Cover
/-! A decomposition is irredundant iff each component has a private target. -/
namespace Kunz.Problem
open Classical

variable {p : Problem} {D E : List Set} {T : Set} {n : Nat}

/-- Of the members of D, only T misses h. -/
def Private (D : List Set) (T : Set) (h : Nat) := ¬T h ∧ ∀ T' ∈ D, T' ≠ T → T' h

/-- Dropping components ends at an irredundant decomposition. -/
theorem Decomposition.prune (hD : p.Decomposition D) : ∃ E, E.Sublist D ∧ p.Irredundant E := by
  obtain ⟨_, ⟨E, sub, hE, rfl⟩, least⟩ := exists_least
    (A := fun n => ∃ E : List Set, E.Sublist D ∧ p.Decomposition E ∧ E.length = n)
    ⟨D, .refl D, hD, rfl⟩
  exact ⟨E, sub, hE, fun F part hF => part.eq_of_length_le (least _ ⟨F, part.trans sub, hF, rfl⟩)⟩

theorem least_length (least : Least p.Sizes n) : Least p.Lengths n := by
  refine least.transfer (fun _ ⟨D, hD, e⟩ => ?_)
    fun _ ⟨D, hD, e⟩ => ⟨_, ⟨D, hD.1, e⟩, Nat.le_refl _⟩
  obtain ⟨E, sub, hE⟩ := hD.prune
  exact ⟨_, ⟨E, hE, rfl⟩, e ▸ sub.length_le⟩

theorem Irredundant.private_targets (hD : p.Irredundant D) (some : p.HasTarget) :
    D.Nodup ∧ ∀ T ∈ D, ∃ h, p.Target h ∧ Private D T h := by
  have needed T (hT : T ∈ D) : ∃ h, p.Target h ∧ ¬T h ∧ ∀ T' ∈ D.erase T, T' h := by
    obtain ⟨h, target, others⟩ : ∃ h, p.Target h ∧ ∀ T' ∈ D.erase T, T' h := by
      by_contra none
      have := hD.2 _ (List.erase_sublist (a := T)) (some.decomposition
        (fun T' hT' => hD.1.2.1 T' (List.mem_of_mem_erase hT')) (by simpa using none))
      exact List.erase_eq_self_iff.1 this hT
    obtain ⟨T', hT', gap⟩ := hD.1.misses target.gap
    obtain rfl : T' = T :=
      byContradiction fun ne => gap (others T' ((List.mem_erase_of_ne ne).2 hT'))
    exact ⟨h, target, gap, others⟩
  refine ⟨List.nodup_iff_count.2 fun T => ?_, fun T hT => ?_⟩
  · by_contra twice
    obtain ⟨h, -, gap, others⟩ := needed T (List.count_pos_iff.1 (by omega))
    exact gap (others T (List.count_pos_iff.1 (by rw [List.count_erase_self]; omega)))
  · obtain ⟨h, target, gap, others⟩ := needed T hT
    exact ⟨h, target, gap, fun T' hT' ne => others T' ((List.mem_erase_of_ne ne).2 hT')⟩

/-- A decomposition drawn from members with private targets needs them all. -/
theorem Decomposition.length_le_of_private (hE : p.Decomposition E) (sub : E ⊆ D) (nodup : D.Nodup)
    (own : ∀ T ∈ D, ∃ h, p.Target h ∧ Private D T h) : D.length ≤ E.length := by
  refine nodup.length_le_of_subset fun T hT => ?_
  obtain ⟨h, target, -, others⟩ := own T hT
  obtain ⟨T', hT', gap⟩ := hE.misses target.gap
  exact (byContradiction fun ne => gap (others T' (sub hT') ne) : T' = T) ▸ hT'

theorem Decomposition.irredundant (hD : p.Decomposition D) (nodup : D.Nodup)
    (own : ∀ T ∈ D, ∃ h, p.Target h ∧ Private D T h) : p.Irredundant D :=
  ⟨hD, fun _ sub hE => sub.eq_of_length_le (hE.length_le_of_private sub.subset nodup own)⟩

theorem Lengths.eq_one (length : p.Lengths n) (none : ¬p.HasTarget) : n = 1 := by
  obtain ⟨D, hD, rfl⟩ := length
  have one a b (target : p.Target a) (_ : p.Target b) : a = b := absurd ⟨a, target⟩ none
  rw [← hD.2 [p.S] (List.singleton_sublist.2 (hD.1.self_mem one))
    (decomposition_singleton.2 ⟨rfl, component_self_iff.2 one⟩)]
  rfl

end Kunz.Problem
