/-! The definitions, and all that is claimed. `Proofs.lean` proves `Kunz.Theorems`, the last entry.
A set is a predicate on ℕ, so `S x` reads x ∈ S. `p.S` is the S of the problem p, and `(· = h)`
is the set {h}. Division rounds down. -/
namespace Kunz

abbrev Set := Nat → Prop
instance : HasSubset Set := ⟨fun A B => ∀ ⦃x⦄, A x → B x⟩
def Misses (T A : Set) := ∀ x, A x → ¬T x
def Least (A : Set) (n : Nat) := A n ∧ ∀ k, A k → n ≤ k
def Greatest (A : Set) (n : Nat) := A n ∧ ∀ k, A k → k ≤ n
def Card (A : Set) (n : Nat) := ∃ l : List Nat, l.Nodup ∧ l.length = n ∧ ∀ x, x ∈ l ↔ A x
/-- ⟨G⟩, the sums of members of G. -/
inductive Span (G : Set) : Set
  | zero : Span G 0
  | cons {g x} : G g → Span G x → Span G (g + x)

/-! ## The words of Blanco and Rosales -/

structure Semigroup (S : Set) : Prop where
  zero : S 0
  add {x y} : S x → S y → S (x + y)
  cofinite : ∃ c, ∀ x, c ≤ x → S x
def Multiplicity (S : Set) := Least fun x => 0 < x ∧ S x
def Frobenius (S : Set) := Greatest fun x => ¬S x
def Genus (S : Set) := Card fun x => ¬S x
/-- T is in the family, and is not the intersection of two other members. -/
def IrreducibleIn (family : Set → Prop) (T : Set) :=
  family T ∧ ¬∃ A B, family A ∧ family B ∧ A ≠ T ∧ B ≠ T ∧ ∀ x, T x ↔ A x ∧ B x
def Irreducible := IrreducibleIn Semigroup
def MIrreducible (m : Nat) := IrreducibleIn fun T => Semigroup T ∧ Multiplicity T m
/-- False for ℕ, which has no gap, and whose Frobenius number −1 is odd. -/
def EvenFrobenius (T : Set) := ∃ f, Frobenius T f ∧ f % 2 = 0
inductive Property | symmetric | pseudoSymmetric | mSymmetric | mPseudoSymmetric
def Has (m : Nat) : Property → Set → Prop
  | .symmetric, T => Irreducible T ∧ ¬EvenFrobenius T
  | .pseudoSymmetric, T => Irreducible T ∧ EvenFrobenius T
  | .mSymmetric, T => MIrreducible m T ∧ ¬EvenFrobenius T
  | .mPseudoSymmetric, T => MIrreducible m T ∧ EvenFrobenius T
/-- T is {0, m, →}, less at most one number below 2m. -/
def Shallow (m : Nat) (T : Set) := ∃ f, f < 2 * m ∧ ∀ x, T x ↔ x = 0 ∨ (m ≤ x ∧ x ≠ f)

/-! ## The question -/

inductive Kind | classical | mIrreducible
structure Problem where
  (S : Set) (m : Nat) (kind : Kind) (semigroup : Semigroup S) (multiplicity : Multiplicity S m)

namespace Problem
variable (p : Problem)

def Component (T : Set) :=
  p.S ⊆ T ∧ match p.kind with | .classical => Irreducible T | .mIrreducible => MIrreducible p.m T
def Decomposition (D : List Set) :=
  D ≠ [] ∧ (∀ T ∈ D, p.Component T) ∧ ∀ x, p.S x ↔ ∀ T ∈ D, T x
def Irredundant (D : List Set) := p.Decomposition D ∧ ∀ E, E.Sublist D → p.Decomposition E → E = D
def Sizes : Set := fun n => ∃ D, p.Decomposition D ∧ D.length = n
def SizesInto (P : Property) : Set := fun n =>
  ∃ D, p.Decomposition D ∧ (∀ T ∈ D, Has p.m P T) ∧ D.length = n
/-- The sizes of the irredundant decompositions. -/
def Lengths : Set := fun n => ∃ D, p.Irredundant D ∧ D.length = n
/-- The six choices of `--into`. -/
def Offers (P : Property) := p.kind = .mIrreducible ∨ P = .symmetric ∨ P = .pseudoSymmetric

/-! ## The method. It writes `h + d = f` for d = f − h, so that no difference is negative. -/

def floor := match p.kind with | .classical => 0 | .mIrreducible => p.m
def PseudoFrobenius : Set := fun f => ¬p.S f ∧ ∀ s, p.S s → 0 < s → p.S (f + s)
/-- A special gap above the floor. -/
def Target : Set := fun h => p.PseudoFrobenius h ∧ p.S (h + h) ∧ p.floor < h
def HasTarget := ∃ h, p.Target h
def Targets (A : Set) := (∃ h, A h) ∧ A ⊆ p.Target
def U (A : Set) (f : Nat) := Span fun d => p.S d ∨ ∃ h, A h ∧ h + d = f
def Passes (A : Set) (f : Nat) := (∀ h, A h → h = f ∨ h + p.floor < f) ∧ ¬p.U A f f
def Completion (A : Set) (f : Nat) : Set := fun x =>
  p.U A f x ∨ (f < 2 * x ∧ p.floor < x ∧ ∀ d, x + d = f → ¬p.U A f d)
def Class (candidates A : Set) := p.Targets A ∧ ∃ f, candidates f ∧ p.Passes A f
/-- The numbers of classes into which the targets can be split. -/
def Splits (candidates : Set) : Set := fun n => ∃ L : List Set, L.length = n ∧
  (∀ A ∈ L, p.Class candidates A) ∧ L.Pairwise Misses ∧ ∀ h, p.Target h → ∃ A ∈ L, A h
def Allowed : Property → Set
  | .symmetric, f => f % 2 = 1 ∧ 2 * p.floor ≤ f + 2
  | .pseudoSymmetric, f => f % 2 = 0 ∧ 2 * p.floor ≤ f + 2
  | .mSymmetric, f => f % 2 = 1
  | .mPseudoSymmetric, f => f % 2 = 0
def Candidate (P : Property) : Set := fun f =>
  p.Allowed P f ∧ ¬p.S f ∧ ∀ s, p.S s → 0 < s → s % 2 = 0 → p.S (f + s)
def Obstruction (P : Property) : Set := fun h => p.Target h ∧ ¬p.Class (p.Candidate P) (· = h)
def SpreadSizes : Set := fun n => ∃ A, Card A n ∧ A ⊆ p.Target ∧ ∀ a b, A a → A b → p.S (a + b)

/-! ## The claims -/

structure Theorems : Prop where
  -- docs/mathematics.md
  one_target : p.Component p.S ↔ ∀ a b, p.Target a → p.Target b → a = b
  lemma_1 D : D ≠ [] → (∀ T ∈ D, p.Component T) →
    (p.Decomposition D ↔ ∀ h, p.Target h → ∃ T ∈ D, ¬T h)
  theorem_2 A f : p.Targets A → ((∃ T, p.Component T ∧ Frobenius T f ∧ Misses T A) ↔ p.Passes A f)
  theorem_2_completion A f : p.Targets A → p.Passes A f →
    p.Component (p.Completion A f) ∧ Frobenius (p.Completion A f) f ∧ Misses (p.Completion A f) A
  theorem_3 A f : p.Targets A → p.Passes A f → ∃ g, p.PseudoFrobenius g ∧ p.Passes A g
  corollary_4 : p.HasTarget → ∃ n, Least p.Sizes n ∧ Least (p.Splits p.PseudoFrobenius) n
  passes_subset A B f : B ⊆ A → p.Passes A f → p.Passes B f
  passes_empty f : p.Passes (fun _ => False) f ↔ ¬p.S f
  lemma_5 A f h d : p.Passes A f → h + d = f → d = 0 ∨ p.floor < d →
    (p.Passes (fun x => A x ∨ x = h) f ↔ ∀ k u, 1 ≤ k → k ≤ p.m → u + k * d = f → ¬p.U A f u)
  theorem_6_allowed P T f h : p.Offers P → p.Component T → Frobenius T f → p.Target h → ¬T h →
    (Has p.m P T ↔ p.Allowed P f)
  theorem_6_class P A : p.Offers P → p.Targets A →
    ((∃ T, p.Component T ∧ Has p.m P T ∧ Misses T A) ↔ p.Class (p.Candidate P) A)
  theorem_6_apery P f : p.Candidate P f →
    ∃ w, Least (fun x => p.S x ∧ x % p.m = f % p.m) w ∧ (w = f + p.m ∨ w = f + 2 * p.m)
  theorem_6_obstruction P : p.Offers P → p.HasTarget →
    ((∃ n, p.SizesInto P n) ↔ ¬∃ h, p.Obstruction P h)
  theorem_6_minimum P n : p.Offers P → p.HasTarget →
    (Least (p.SizesInto P) n ↔ Least (p.Splits (p.Candidate P)) n)
  theorem_6_one_target P : (∀ a b, p.Target a → p.Target b → a = b) →
    (Has p.m P p.S → p.SizesInto P 1) ∧ ∀ n, p.SizesInto P n → Has p.m P p.S
  -- docs/lengths.md
  greatest_length : p.HasTarget → ∃ n, Greatest p.Lengths n ∧ Greatest p.SpreadSizes n
  least_length n : Least p.Sizes n → Least p.Lengths n
  interval a b n : p.Lengths a → p.Lengths b → a ≤ n → n ≤ b → p.Lengths n
  /-- Take q.S = ⟨S ∪ B⟩: its components are those of S that contain B. -/
  exact_traces (q : Problem) A f : p.Targets A → p.S ⊆ q.S → q.floor = p.floor →
    (∀ T, q.Component T → Frobenius T f → (Misses T A ↔ (∀ h, A h → h ≤ f) ∧ q.U A f ⊆ T)) ∧
    ((∃ T, q.Component T ∧ Frobenius T f ∧ Misses T A) ↔ q.Passes A f) ∧
    (∀ s, q.Passes A f → q.S s → 0 < s → ¬q.S (f + s) → q.Passes A (f + s)) ∧
    (q.Passes A f → ∃ g, q.PseudoFrobenius g ∧ q.Passes A g)

end Problem

structure Theorems : Prop where
  multiplicity S : Semigroup S → ∃ m, Multiplicity S m
  problems (p : Problem) : p.Theorems
  fact_I T f : Semigroup T → Frobenius T f →
    (Irreducible T ↔ ∀ x, ¬T x → 2 * x ≠ f → T (f - x)) ∧ (Irreducible T ↔ Genus T (f / 2 + 1))
  fact_I_naturals : Irreducible fun _ => True
  fact_M T m : Semigroup T → Multiplicity T m →
    (MIrreducible m T ↔ Irreducible T ∨ Shallow m T) ∧ (Shallow m T ↔ ∃ g, Genus T g ∧ g ≤ m)
  -- Worked instances: ⟨5,11,14⟩, {0,6,→} and ⟨3,5,7⟩
  minimum_two kind : ∃ p : Problem, p.S = Span (· ∈ [5, 11, 14]) ∧ p.kind = kind ∧ Least p.Sizes 2
  two_lengths : ∃ p : Problem, p.S = (fun x => x = 0 ∨ 6 ≤ x) ∧ p.kind = .classical ∧
    ∀ n, p.Lengths n ↔ n = 2 ∨ n = 3
  obstructed kind : ∃ p : Problem, p.S = Span (· ∈ [3, 5, 7]) ∧ p.kind = kind ∧
    p.Obstruction .symmetric 4 ∧ (¬∃ n, p.SizesInto .symmetric n) ∧ p.SizesInto .pseudoSymmetric 1

end Kunz
