import Proofs.ClassTest
/-! Corollary 4: the minimum is the least number of classes. The argument is for components with
any property `Q`, so that it serves Theorem 6 too. -/
namespace Kunz.Problem

variable {p : Problem} {Q : Set → Prop} {A C : Set} {n : Nat}

/-- The classes for the candidates C are what the components with the property can miss. -/
def Describes (p : Problem) (C : Set) (Q : Set → Prop) :=
  ∀ A, p.Targets A → ((∃ T, p.Component T ∧ Q T ∧ Misses T A) ↔ p.Class C A)

def SizesWith (p : Problem) (Q : Set → Prop) : Set := fun n =>
  ∃ D, p.Decomposition D ∧ (∀ T ∈ D, Q T) ∧ D.length = n

theorem Target.targets {h : Nat} (target : p.Target h) : p.Targets (· = h) :=
  ⟨⟨h, rfl⟩, fun _ e => e ▸ target⟩

theorem Describes.components (describes : p.Describes C Q) : ∀ L : List Set,
    (∀ A ∈ L, p.Class C A) → ∃ D : List Set, D.length = L.length ∧
      (∀ T ∈ D, p.Component T ∧ Q T) ∧ ∀ A ∈ L, ∃ T ∈ D, Misses T A
  | [], _ => ⟨[], rfl, nofun, nofun⟩
  | A :: L, classes => by
    obtain ⟨first, rest⟩ := List.forall_mem_cons.1 classes
    obtain ⟨T, hT, hQ, misses⟩ := (describes A first.1).2 first
    obtain ⟨D, length, components, covers⟩ := describes.components L rest
    exact ⟨T :: D, congrArg (· + 1) length, List.forall_mem_cons.2 ⟨⟨hT, hQ⟩, components⟩,
      List.forall_mem_cons.2 ⟨⟨T, .head _, misses⟩, fun B hB =>
        (covers B hB).imp fun _ h => ⟨.tail _ h.1, h.2⟩⟩⟩

/-- Classes that cover the targets give as many components. -/
theorem Describes.size_of_cover (describes : p.Describes C Q) (some : p.HasTarget) (L : List Set)
    (classes : ∀ A ∈ L, p.Class C A) (covers : ∀ h, p.Target h → ∃ A ∈ L, A h) :
    p.SizesWith Q L.length := by
  obtain ⟨D, length, components, misses⟩ := describes.components L classes
  refine ⟨D, some.decomposition (fun T hT => (components T hT).1) fun h target => ?_,
    fun T hT => (components T hT).2, length⟩
  obtain ⟨A, hA, mem⟩ := covers h target
  exact (misses A hA).imp fun _ hT => ⟨hT.1, hT.2 h mem⟩

/-- Gives each target in R to the first component that misses it. -/
theorem Describes.shares (describes : p.Describes C Q) (D : List Set) : ∀ R : Set, R ⊆ p.Target →
    (∀ T ∈ D, p.Component T ∧ Q T) → (∀ h, R h → ∃ T ∈ D, ¬T h) →
    ∃ L : List Set, L.length ≤ D.length ∧ (∀ A ∈ L, p.Class C A ∧ A ⊆ R) ∧ L.Pairwise Misses ∧
      ∀ h, R h → ∃ A ∈ L, A h := by
  induction D with
  | nil => exact fun R _ _ covers => ⟨[], Nat.le_refl _, nofun, .nil, by simpa using covers⟩
  | cons T D ih =>
    intro R targets components covers
    obtain ⟨⟨hT, hQ⟩, components⟩ := List.forall_mem_cons.1 components
    obtain ⟨L, length, classes, disjoint, rest⟩ := ih (fun h => R h ∧ T h)
      (fun _ h => targets h.1) components fun h ⟨mem, inside⟩ => by
        simpa [inside] using covers h mem
    have within A (hA : A ∈ L) : p.Class C A ∧ A ⊆ R :=
      ⟨(classes A hA).1, fun _ h => ((classes A hA).2 h).1⟩
    by_cases share : ∃ h, R h ∧ ¬T h
    · have first := (describes (fun h => R h ∧ ¬T h) ⟨share, fun _ h => targets h.1⟩).1
        ⟨T, hT, hQ, fun _ h => h.2⟩
      refine ⟨_ :: L, Nat.succ_le_succ length,
        List.forall_mem_cons.2 ⟨⟨first, fun _ h => h.1⟩, within⟩,
        .cons (fun A hA h mem share => share.2 ((classes A hA).2 mem).2) disjoint, fun h mem => ?_⟩
      by_cases inside : T h
      · exact (rest h ⟨mem, inside⟩).imp fun _ h => ⟨.tail _ h.1, h.2⟩
      · exact ⟨_, .head _, mem, inside⟩
    · exact ⟨L, Nat.le_succ_of_le length, within, disjoint, fun h mem =>
        rest h ⟨mem, Classical.byContradiction fun gap => share ⟨h, mem, gap⟩⟩⟩

theorem Describes.least_iff (describes : p.Describes C Q) (some : p.HasTarget) :
    Least (p.SizesWith Q) n ↔ Least (p.Splits C) n := by
  have down a : p.SizesWith Q a → ∃ b, p.Splits C b ∧ b ≤ a := by
    rintro ⟨D, hD, hQ, rfl⟩
    obtain ⟨L, length, classes, rest⟩ := describes.shares D p.Target (fun _ h => h)
      (fun T hT => ⟨hD.2.1 T hT, hQ T hT⟩) fun _ target => hD.misses target.gap
    exact ⟨_, ⟨L, rfl, fun A hA => (classes A hA).1, rest⟩, length⟩
  have up b : p.Splits C b → ∃ a, p.SizesWith Q a ∧ a ≤ b :=
    fun ⟨L, length, classes, _, covers⟩ =>
      ⟨_, describes.size_of_cover some L classes covers, Nat.le_of_eq length⟩
  exact ⟨(·.transfer down up), (·.transfer up down)⟩

/-- There is a decomposition iff each target alone is a class. -/
theorem Describes.exists_iff (describes : p.Describes C Q) (some : p.HasTarget) :
    (∃ n, p.SizesWith Q n) ↔ ∀ h, p.Target h → p.Class C (· = h) := by
  constructor
  · intro ⟨_, D, hD, hQ, _⟩ h target
    obtain ⟨T, hT, gap⟩ := hD.misses target.gap
    exact (describes _ target.targets).1 ⟨T, hD.2.1 T hT, hQ T hT, fun _ e => e ▸ gap⟩
  · intro alone
    classical
    obtain ⟨c, hc⟩ := p.semigroup.cofinite
    have mem h : h ∈ (List.range c).filter (p.Target ·) ↔ p.Target h := by
      simpa using fun target : p.Target h => Nat.lt_of_not_le fun le => target.gap (hc h le)
    exact ⟨_, describes.size_of_cover some
      (((List.range c).filter (p.Target ·)).map fun h => (· = h))
      (List.forall_mem_map.2 fun h hh => alone h ((mem h).1 hh))
      fun h target => ⟨_, List.mem_map_of_mem ((mem h).2 target), rfl⟩⟩

/-- Theorems 2 and 3 together. -/
theorem describes_all (p : Problem) : p.Describes p.PseudoFrobenius fun _ => True := by
  refine fun A targets => ⟨fun ⟨T, hT, _, misses⟩ => ?_, fun ⟨_, f, _, passes⟩ => ?_⟩
  · obtain ⟨h, mem⟩ := targets.1
    obtain ⟨f, hf⟩ := hT.floored.exists_frobenius (misses h mem)
    exact ⟨targets, (hT.passes hf targets.missable misses).pseudoFrobenius targets.missable⟩
  · obtain ⟨hT, -, misses⟩ := passes.completion targets.1 targets.missable
    exact ⟨_, hT, trivial, misses⟩

theorem sizes_eq (p : Problem) : p.Sizes = p.SizesWith fun _ => True :=
  set_ext fun n => by simp [Sizes, SizesWith]

theorem Target.class {h : Nat} (target : p.Target h) : p.Class p.PseudoFrobenius (· = h) :=
  ⟨target.targets, h, target.1, target.passes⟩

/-- Corollary 4. -/
theorem HasTarget.minimum (some : p.HasTarget) :
    ∃ n, Least p.Sizes n ∧ Least (p.Splits p.PseudoFrobenius) n := by
  obtain ⟨_, size⟩ := (p.describes_all.exists_iff some).2 fun _ => Target.class
  obtain ⟨n, least⟩ := exists_least size
  exact ⟨n, p.sizes_eq ▸ least, (p.describes_all.least_iff some).1 least⟩

end Kunz.Problem
