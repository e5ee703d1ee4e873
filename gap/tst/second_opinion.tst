gap> START_TEST("second_opinion.tst");
gap> ReadPackage("kunz", "tst/second_opinion.g");
true
gap> semigroups := Opinion.Seeded(1, 400, [2 .. 24], 150);;
gap> Opinion.Invariants(semigroups);
[  ]
gap> Opinion.Decompositions(semigroups);
[  ]
gap> Opinion.Intersections(semigroups{[10, 20 .. 400]});
[  ]
gap> small := Opinion.Seeded(2, 200, [2 .. 9], 12);;
gap> Opinion.Kind(small, ["--classical"], ReturnTrue, IsIrreducible);
[  ]
gap> Opinion.Kind(small, [], Opinion.HasMultiplicityOf, Opinion.IsMIrreducible);
[  ]
gap> Opinion.Functions(small{[4, 8 .. 200]});
[  ]
gap> some := small{[2, 6 .. 198]};;
gap> Concatenation(List(["symmetric", "pseudo-symmetric"], property ->
>      Opinion.Into(some, MinimumDecompositionIntoIrreducibles, ReturnTrue, property)));
[  ]
gap> Concatenation(List(["symmetric", "pseudo-symmetric", "m-symmetric", "m-pseudo-symmetric"],
>      property ->
>        Opinion.Into(some, DecomposeIntoMIrreducibles, Opinion.HasMultiplicityOf, property)));
[  ]
gap> Opinion.Checks(some, CheckDecompositionIntoIrreducibles, ReturnTrue, IsIrreducible);
[  ]
gap> Opinion.Checks(some, CheckDecompositionIntoMIrreducibles,
>      Opinion.HasMultiplicityOf, Opinion.IsMIrreducible);
[  ]
gap> Opinion.Families("--genus", [1 .. 11], NumericalSemigroupsWithGenus);
[  ]
gap> Opinion.Families("--frobenius", [1 .. 18], NumericalSemigroupsWithFrobeniusNumber);
[  ]
gap> Filtered([40, 41, 47], f -> not Opinion.Same(
>      KUNZ.Run(["list", "--frobenius", String(f), "--only", "irreducible"]),
>      IrreducibleNumericalSemigroupsWithFrobeniusNumber(f)));
[  ]

# A census is a list of records.
gap> tally := KUNZ.Run(["census", "--genus", "8", "--classical", "--lengths"])[1];;
gap> lengths := List(NumericalSemigroupsWithGenus(8), s ->
>      Set(Opinion.Irredundant(s, Filtered(OverSemigroups(s), IsIrreducible)), Length));;
gap> Set(tally.lengths) = Collected(lengths);
true
gap> tally.minimum = Collected(List(lengths, Minimum));
true

# A row's name stays text.
gap> name := "a\"), QuitGap(1), \\ \t é";;
gap> row := Concatenation("name,generators\n\"", ReplacedString(name, "\"", "\"\""), "\",5 7 9\n");;
gap> Opinion.AskRows(["info"], row)[1].name = name;
true

#
gap> STOP_TEST("second_opinion.tst");
