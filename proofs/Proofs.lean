import Proofs.Facts
import Proofs.Instances
/-! Each claim of `Statements.lean`, with the lemma that proves it. -/
namespace Kunz

open Problem in
theorem Problem.theorems (p : Problem) : p.Theorems where
  one_target := component_self_iff
  lemma_1 _ := decomposition_iff
  theorem_2 _ _ targets := passes_iff targets.1 targets.missable
  theorem_2_completion _ _ targets passes := passes.completion targets.1 targets.missable
  theorem_3 _ _ targets passes := passes.pseudoFrobenius targets.missable
  corollary_4 := HasTarget.minimum
  passes_subset _ _ _ sub passes := passes.subset sub
  passes_empty _ := passes_empty
  lemma_5 _ _ _ _ := Passes.insert_iff
  theorem_6_allowed _ _ _ _ offers hT := hT.has_iff offers
  theorem_6_class _ A offers := offers.describes A
  theorem_6_apery _ _ := Candidate.apery
  theorem_6_obstruction _ := Offers.exists_iff
  theorem_6_minimum _ _ offers := offers.describes.least_iff
  theorem_6_one_target _ := into_of_one_target
  greatest_length := HasTarget.greatest_length
  least_length _ := least_length
  interval _ _ _ := Lengths.interval
  exact_traces _ _ _ targets := targets.exact_traces

theorem theorems : Theorems where
  multiplicity _ := Semigroup.exists_multiplicity
  problems := Problem.theorems
  fact_I _ _ hT hf := ⟨irreducible_iff_reflects hT hf, irreducible_iff_genus hT hf⟩
  fact_I_naturals := irreducible_naturals
  fact_M _ _ hT hm := ⟨mIrreducible_iff hT hm, shallow_iff_genus hT hm⟩
  minimum_two := minimum_two
  two_lengths := two_lengths
  obstructed := obstructed

end Kunz
