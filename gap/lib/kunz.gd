# What the package adds. doc/kunz.xml describes each.

DeclareProperty("IsMIrreducible", IsNumericalSemigroup);
DeclareOperation("DecomposeIntoMIrreducibles", [IsNumericalSemigroup]);
DeclareOperation("DecomposeIntoMIrreducibles", [IsNumericalSemigroup, IsString]);
DeclareOperation("MinimumDecompositionIntoIrreducibles", [IsNumericalSemigroup]);
DeclareOperation("MinimumDecompositionIntoIrreducibles", [IsNumericalSemigroup, IsString]);
DeclareGlobalFunction("LastDecomposition");
DeclareOperation("CheckDecompositionIntoMIrreducibles", [IsNumericalSemigroup, IsList]);
DeclareOperation("CheckDecompositionIntoMIrreducibles", [IsNumericalSemigroup, IsList, IsString]);
DeclareOperation("CheckDecompositionIntoIrreducibles", [IsNumericalSemigroup, IsList]);
DeclareOperation("CheckDecompositionIntoIrreducibles", [IsNumericalSemigroup, IsList, IsString]);
DeclareOperation("OverSemigroupsWithSameMultiplicity", [IsNumericalSemigroup]);
DeclareOperation("IrreducibleDecompositionLengths", [IsNumericalSemigroup]);
DeclareOperation("MIrreducibleDecompositionLengths", [IsNumericalSemigroup]);
