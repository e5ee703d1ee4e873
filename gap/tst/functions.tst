gap> START_TEST("functions.tst");
gap> ValidatePackageInfo(PackageInfo("kunz")[1]);
true

# N, and another semigroup that is its own decomposition.
gap> everything := s -> [IsMIrreducible(s),
>      List(DecomposeIntoMIrreducibles(s), MinimalGenerators),
>      List(MinimumDecompositionIntoIrreducibles(s), MinimalGenerators),
>      Length(OverSemigroupsWithSameMultiplicity(s)),
>      IrreducibleDecompositionLengths(s), MIrreducibleDecompositionLengths(s)];;
gap> everything(NumericalSemigroup(1));
[ true, [ [ 1 ] ], [ [ 1 ] ], 1, [ 1 ], [ 1 ] ]
gap> everything(NumericalSemigroupByGaps([]));
[ true, [ [ 1 ] ], [ [ 1 ] ], 1, [ 1 ], [ 1 ] ]
gap> everything(NumericalSemigroup(2, 7));
[ true, [ [ 2, 7 ] ], [ [ 2, 7 ] ], 3, [ 1 ], [ 1 ] ]

# However numericalsgps was given the semigroup.
gap> forms := [NumericalSemigroup(5, 7, 9, 14, 100),
>      NumericalSemigroupByGaps([1, 2, 3, 4, 6, 8, 11, 13]),
>      NumericalSemigroupBySmallElements([0, 5, 7, 9, 10, 12, 14]),
>      NumericalSemigroupByAperyList([0, 16, 7, 18, 9]),
>      NumericalSemigroupByFundamentalGaps([6, 8, 11, 13])];;
gap> ForAll(forms, s -> Intersection(DecomposeIntoMIrreducibles(s)) = forms[1]);
true
gap> s := ProportionallyModularNumericalSemigroup(3, 29, 2);;
gap> Intersection(MinimumDecompositionIntoIrreducibles(s)) = s;
true

# The paper's last example.
gap> s := NumericalSemigroupBySmallElements([0, 9, 17, 18, 24]);;
gap> Length(MinimumDecompositionIntoIrreducibles(s));
4

# More generators than a command line holds, and numbers past GAP's small integers.
gap> IsMIrreducible(NumericalSemigroup([400000 .. 799999]));
true
gap> IsMIrreducible(NumericalSemigroup(Difference([400000 .. 799999], [400001, 400002])));
false
gap> d := DecomposeIntoMIrreducibles(NumericalSemigroup(3, 2^61 + 2, 2^61 + 3));;
gap> Length(d);
2
gap> ForAll(d, t -> Minimum(MinimalGenerators(t)) = 3 and Maximum(MinimalGenerators(t)) > 2^60);
true

# An answer of some megabytes.
gap> all := OverSemigroupsWithSameMultiplicity(NumericalSemigroupBySmallElements([0, 16, 32]));;
gap> [Length(all), Length(Set(all, Generators))];
[ 32768, 32768 ]

# A time limit gives fail, and keeps the best decomposition.
gap> hard := NumericalSemigroup(Concatenation([301], [2409 .. 2708]));;
gap> MinimumDecompositionIntoIrreducibles(hard : timeLimit := 1/2);
#I  kunz reached the time limit. LastDecomposition() has the best so far.
fail
gap> IsMIrreducible(hard);
false
gap> best := LastDecomposition();;
gap> [best.optimal, best.lower_bound < best.size, best.size = Length(best.components)];
[ false, true, true ]
gap> IsIdenticalObj(best.semigroup, hard);
true
gap> verdict := CheckDecompositionIntoIrreducibles(hard, best.components : timeLimit := 0.5);;
gap> [verdict.valid, verdict.minimum, verdict.optimal <> true];
[ true, fail, true ]
gap> IrreducibleDecompositionLengths(hard : timeLimit := 0.1);
fail
gap> OverSemigroupsWithSameMultiplicity(hard : timeLimit := 0.01);
fail
gap> s := NumericalSemigroup(5, 11, 14);;
gap> List([1000, 1000., infinity], t -> Length(DecomposeIntoMIrreducibles(s : timeLimit := t)));
[ 2, 2, 2 ]
gap> LastDecomposition().optimal;
true

# A certificate's name stays text.
gap> path := Concatenation(Filename(DirectoryTemporary(), ""), "-a \"b' $(c); \\ \t\n\r\023\032\377 é");;
gap> d := DecomposeIntoMIrreducibles(s : certificate := path);;
gap> KUNZ.Run(["verify", path, "--fields=semigroup,size,optimal"])
>      = rec(semigroup := s, size := 2, optimal := true);
true
gap> MinimumDecompositionIntoIrreducibles(NumericalSemigroup(2, 5), "pseudo-symmetric"
>      : certificate := path);
[  ]
gap> KUNZ.Run(["verify", path, "--fields=kind,obstruction"]);
rec( kind := "classical/pseudo-symmetric", obstruction := [ 3 ] )

#
gap> STOP_TEST("functions.tst");
