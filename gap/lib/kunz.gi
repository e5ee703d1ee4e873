InstallMethod(IsMIrreducible, "for a numerical semigroup", [IsNumericalSemigroup],
  s -> KUNZ.Ask(["info", "--fields", "m_irreducible"], s)[1].m_irreducible);

InstallMethod(DecomposeIntoMIrreducibles, "for a numerical semigroup", [IsNumericalSemigroup],
  s -> KUNZ.Minimum(s, []));

InstallMethod(MinimumDecompositionIntoIrreducibles, "for a numerical semigroup",
  [IsNumericalSemigroup],
  s -> KUNZ.Minimum(s, ["--classical"]));

InstallMethod(OverSemigroupsWithSameMultiplicity, "for a numerical semigroup",
  [IsNumericalSemigroup],
  s -> List(KUNZ.Ask(["oversemigroups"], s), row -> KUNZ.WithMinimalGenerators(row.semigroup)));

InstallMethod(IrreducibleDecompositionLengths, "for a numerical semigroup", [IsNumericalSemigroup],
  s -> KUNZ.Lengths(s, ["--classical"]));

InstallMethod(MIrreducibleDecompositionLengths, "for a numerical semigroup", [IsNumericalSemigroup],
  s -> KUNZ.Lengths(s, []));
