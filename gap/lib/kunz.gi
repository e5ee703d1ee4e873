InstallMethod(IsMIrreducible, "for a numerical semigroup", [IsNumericalSemigroup],
  s -> KUNZ.Run(["info", "--fields=m_irreducible", KUNZ.Notation(s)]).m_irreducible);

KUNZ.Minimum := function(s, flags)
  local search, fields, path, result;
  search := rec(semigroup := s, answers := []);
  KUNZ.search := search;
  fields := "--fields=kind,size,lower_bound,optimal,components";
  if ForAny(flags, flag -> StartsWith(flag, "--into")) then
    fields := Concatenation(fields, ",into,obstruction");
  fi;
  path := ValueOption("certificate");
  # Options outlive an error that is caught, and reach calls from the break loop. Those must not
  # write over this certificate.
  if path <> fail then
    PushOptions(rec(certificate := fail));
  fi;
  flags := Concatenation([fields], flags, KUNZ.TimeLimit(), KUNZ.Certificate(path));
  result := KUNZ.Value(
    KUNZ.Answer(Concatenation(["decompose"], flags, [KUNZ.Notation(s)]), search));
  if path <> fail then
    PopOptions();
  fi;
  if result = fail then
    Info(InfoWarning, 1, "kunz reached the time limit. LastDecomposition() has the best so far.");
    return fail;
  elif result.optimal <> true then
    ErrorNoReturn("kunz did not prove its decomposition minimum.");
  fi;
  return List(result.components, KUNZ.WithMinimalGenerators);
end;

InstallGlobalFunction(LastDecomposition, function()
  local results, best;
  KUNZ.Collect();
  # A search that was started again has several.
  results := Filtered(List(KUNZ.search.answers, KUNZ.Printed), IsRecord);
  if IsEmpty(results) then
    return fail;
  fi;
  SortBy(results, result -> result.size);
  best := First(Concatenation(Filtered(results, result -> result.optimal), results));
  best.semigroup := KUNZ.search.semigroup;
  Perform(best.components, KUNZ.WithMinimalGenerators);
  return best;
end);

KUNZ.Check := function(s, components, flags)
  local answer, result;
  if IsEmpty(components) or not IsDenseList(components)
      or not ForAll(components, IsNumericalSemigroup) then
    ErrorNoReturn("<components> must be a list of one or more numerical semigroups");
  fi;
  answer := KUNZ.Answer(Concatenation(["check"], flags, KUNZ.TimeLimit(),
    [KUNZ.Notation(s)], List(components, KUNZ.Notation)), rec(answers := []));
  result := KUNZ.Printed(answer);
  if result <> fail then
    result.semigroup := s;
  elif answer.code <> KUNZ.Codes.timeLimit then
    KUNZ.Refuse(answer);
  fi;
  return result;
end;

KUNZ.Lengths := function(s, flags)
  local result;
  result := KUNZ.Run(
    Concatenation(["lengths", "--fields=lengths"], flags, KUNZ.TimeLimit(), [KUNZ.Notation(s)]));
  if result = fail then
    return fail;
  fi;
  return result.lengths;
end;

# The methods for one kind of decomposition.
KUNZ.InstallKind := function(flags, minimum, check, lengths)
  InstallMethod(minimum, "for a numerical semigroup", [IsNumericalSemigroup],
    s -> KUNZ.Minimum(s, flags));
  InstallMethod(minimum, "for a numerical semigroup and a property",
    [IsNumericalSemigroup, IsString],
    {s, property} -> KUNZ.Minimum(s, Concatenation(flags, KUNZ.Into(property))));
  InstallMethod(check, "for a numerical semigroup and a list", [IsNumericalSemigroup, IsList],
    {s, components} -> KUNZ.Check(s, components, flags));
  InstallMethod(check, "for a numerical semigroup, a list and a property",
    [IsNumericalSemigroup, IsList, IsString],
    {s, components, property} ->
      KUNZ.Check(s, components, Concatenation(flags, KUNZ.Into(property))));
  InstallMethod(lengths, "for a numerical semigroup", [IsNumericalSemigroup],
    s -> KUNZ.Lengths(s, flags));
end;

KUNZ.InstallKind([], DecomposeIntoMIrreducibles,
  CheckDecompositionIntoMIrreducibles, MIrreducibleDecompositionLengths);
KUNZ.InstallKind(["--classical"], MinimumDecompositionIntoIrreducibles,
  CheckDecompositionIntoIrreducibles, IrreducibleDecompositionLengths);

InstallMethod(OverSemigroupsWithSameMultiplicity, "for a numerical semigroup",
  [IsNumericalSemigroup],
  function(s)
    local all;
    all := KUNZ.Run(Concatenation(["oversemigroups"], KUNZ.TimeLimit(), [KUNZ.Notation(s)]));
    if all = fail then
      return fail;
    fi;
    return List(all, KUNZ.WithMinimalGenerators);
  end);
