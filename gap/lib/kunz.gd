# What the package adds. doc/kunz.xml describes each.

DeclareProperty("IsMIrreducible", IsNumericalSemigroup);
DeclareOperation("DecomposeIntoMIrreducibles", [IsNumericalSemigroup]);
DeclareOperation("MinimumDecompositionIntoIrreducibles", [IsNumericalSemigroup]);
DeclareOperation("OverSemigroupsWithSameMultiplicity", [IsNumericalSemigroup]);
DeclareOperation("IrreducibleDecompositionLengths", [IsNumericalSemigroup]);
DeclareOperation("MIrreducibleDecompositionLengths", [IsNumericalSemigroup]);
