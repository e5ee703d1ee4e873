gap> START_TEST("errors.tst");

# The command's own message is passed on, and no earlier answer stands in for the missing one.
gap> s := NumericalSemigroup(5, 7, 9);;
gap> DecomposeIntoMIrreducibles(s);;
gap> DecomposeIntoMIrreducibles(NumericalSemigroup(10^8, 10^8 + 1));
Error, kunz gave no proved answer (exit code 2).
error: the multiplicity 100000000 is past the limit of 10000000
gap> LastDecomposition();
fail

# Bad options and arguments. Some versions of GAP keep the options of a call that fails.
gap> DecomposeIntoMIrreducibles(s : timeLimit := "soon");
Error, the option timeLimit must be a number of seconds, such as 10 or 1/2
gap> DecomposeIntoMIrreducibles(s : timeLimit := -1);
Error, the option timeLimit must be a number of seconds, such as 10 or 1/2
gap> while not IsEmpty(OptionsStack) do PopOptions(); od;
gap> DecomposeIntoMIrreducibles(s : certificate);
Error, the option certificate must be the name of a file
gap> DecomposeIntoMIrreducibles(s : certificate := "a\000--classical");
Error, the option certificate must be the name of a file
gap> DecomposeIntoMIrreducibles(s : certificate := "/no/such/proof.json");
Error, kunz gave no proved answer (exit code 2).
error: cannot write /no/such/proof.json: there is no folder /no/such
gap> Length(DecomposeIntoMIrreducibles(s));
2
gap> while not IsEmpty(OptionsStack) do PopOptions(); od;
gap> DecomposeIntoMIrreducibles(s, "symmetric\000--classical");
Error, <property> must be the name of a property, such as "symmetric"
gap> CheckDecompositionIntoIrreducibles(s, [[5, 7, 9]]);
Error, <components> must be a list of one or more numerical semigroups
gap> CheckDecompositionIntoIrreducibles(s, []);
Error, <components> must be a list of one or more numerical semigroups

# A folder named kunz is not the command.
gap> KUNZ.Close();
gap> folder := DirectoryTemporary();;
gap> path := Filename(folder, "kunz");;
gap> KUNZ.Directories := {} -> [folder];;
gap> CreateDir(path);;
gap> IsMIrreducible(s);
Error, the kunz command is not on the PATH.
In a clone of kunz, run `cargo install --path crates/kunz-cli` or
`pip install .`, check that `kunz --version` works, and restart GAP.
gap> RemoveDir(path);;

# A stand-in for a command that does not know the package's requests.
gap> FileString(path, "#!/bin/sh\necho \"error: unexpected argument '$1' found\" >&2; exit 2\n");;
gap> Exec("chmod +x", Concatenation("'", path, "'"));
gap> IsMIrreducible(s);
Error, the kunz command is of another version than this package, or is broken.
In a clone of kunz, run `cargo install --path crates/kunz-cli` or
`pip install .`, check that `kunz --version` works, and restart GAP.
The command said: error: unexpected argument '--gap-helper-1' found
gap> KUNZ.Directories := DirectoriesSystemPrograms;;

# Stand-ins for answers that must not pass for proved.
gap> exchange := KUNZ.Exchange;;
gap> standIn := function(output, errors, code)
>      KUNZ.Exchange := {ticket, arguments} -> rec(output := output, errors := errors, code := code);
>    end;;
gap> unproved := "rec(size := 1, optimal := false, components := [NumericalSemigroup(1)])\n";;
gap> standIn(unproved, "interrupted", 130);
gap> DecomposeIntoMIrreducibles(s);
Error, kunz was interrupted. LastDecomposition() has the best,
and 'return;' starts the search again.
gap> standIn(unproved, "terminated", 143);
gap> DecomposeIntoMIrreducibles(s);
Error, kunz gave no proved answer (exit code 143).
terminated
gap> standIn(unproved, "", 0);
gap> MinimumDecompositionIntoIrreducibles(s);
Error, kunz did not prove its decomposition minimum.
gap> standIn("rec(lengths := [2])\n", "out of time", 3);
gap> IrreducibleDecompositionLengths(s);
fail

# Work that is killed after a list that looks whole, or in the middle of a record.
gap> standIn("[]\n", "", 137);
gap> OverSemigroupsWithSameMultiplicity(s);
Error, kunz gave no proved answer (exit code 137).

gap> standIn("rec(size := 2, optimal := true, components := [NumericalSemigroup(1)", "", 137);
gap> DecomposeIntoMIrreducibles(s);
Error, kunz gave no proved answer (exit code 137).

gap> LastDecomposition();
fail
gap> KUNZ.Exchange := exchange;;

# A request that was cut short, and a long one while a long answer is unread.
gap> WriteAll(KUNZ.Stream(), "1\000oversemigroups\000--format=gap\000<16..31>\000");;
gap> IsMIrreducible(s);
false
gap> WriteAll(KUNZ.Stream(), "2\000oversemigroups\000--format=gap\000{0,16,32,->}\000\000");;
gap> repeat until 'N' in KUNZ.Read(KUNZ.Stream());
gap> IsMIrreducible(NumericalSemigroup([40000 .. 79999]));
true

#
gap> STOP_TEST("errors.tst");
