gap> START_TEST("errors.tst");

# The command's own message is passed on.
gap> DecomposeIntoMIrreducibles(NumericalSemigroup(10^8, 10^8 + 1));
Error, kunz gave no proved answer (exit code 1).
error: line 1: the multiplicity 100000000 is past the limit of 10000000

# A folder named kunz is not the command.
gap> s := NumericalSemigroup(5, 7, 9);;
gap> folder := DirectoryTemporary();;
gap> path := Filename(folder, "kunz");;
gap> KUNZ.Directories := {} -> [folder];;
gap> CreateDir(path);;
gap> IsMIrreducible(s);
Error, the kunz command is not on the PATH.
In a clone of kunz, run `cargo install --path crates/kunz-cli` or
`pip install .`, check that `kunz --version` works, and restart GAP.
gap> RemoveDir(path);;

# A stand-in for the command, which ends as a stopped search does.
gap> standIn := function(answer, ending)
>      FileString(path, Concatenation("#!/bin/sh\necho '", answer, "'\n", ending, "\n"));
>      Exec("chmod +x", Concatenation("'", path, "'"));
>    end;;
gap> unproved := "[rec(optimal := false, components := [NumericalSemigroup(1)])]";;
gap> standIn(unproved, "echo interrupted >&2; exit 130");
gap> DecomposeIntoMIrreducibles(s);
Error, kunz gave no proved answer (exit code 130).
interrupted
gap> standIn(unproved, "exit 0");
gap> MinimumDecompositionIntoIrreducibles(s);
Error, kunz did not prove its decomposition minimum.
gap> standIn("[rec(lengths := [2])]", "echo out of time >&2; exit 3");
gap> IrreducibleDecompositionLengths(s);
Error, kunz gave no proved answer (exit code 3).
out of time

# One that is killed after a list that looks whole.
gap> standIn("[]", "kill -9 $$");
gap> OverSemigroupsWithSameMultiplicity(s);
Error, kunz gave no proved answer (exit code -1).

gap> KUNZ.Directories := DirectoriesSystemPrograms;;

#
gap> STOP_TEST("errors.tst");
