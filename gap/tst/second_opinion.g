# Compares kunz with numericalsgps. Each comparison returns the cases on which they differ.
# All that kunz says here is read by evaluating its `--format gap` output.

Opinion := rec();

Opinion.Seeded := function(seed, count, multiplicities, greatestGenus)
  local source, found, m, generators;
  source := RandomSource(IsMersenneTwister, seed);
  found := [];
  while Length(found) < count do
    m := Random(source, multiplicities);
    generators := List([1 .. Random(source, 1, m)], i -> Random(source, m + 1, 4 * m));
    Add(generators, m);
    if Gcd(generators) = 1 and Genus(NumericalSemigroup(generators)) <= greatestGenus then
      AddSet(found, MinimalGenerators(NumericalSemigroup(generators)));
    fi;
  od;
  return List(found, NumericalSemigroup);
end;

Opinion.File := Filename(DirectoryTemporary(), "rows");

Opinion.AskRows := function(arguments, rows)
  FileString(Opinion.File, rows);
  return KUNZ.Run(Concatenation(arguments, ["--file", Opinion.File]));
end;

Opinion.Ask := {arguments, semigroups} ->
  Opinion.AskRows(arguments, JoinStringsWithSeparator(List(semigroups, KUNZ.Notation), "\n"));

# Lists of semigroups are compared by their gaps, with repeats.
Opinion.Same := {ours, theirs} -> SortedList(List(ours, Gaps)) = SortedList(List(theirs, Gaps));

# Not the intersection of larger ones of its multiplicity: at most one is just above it.
Opinion.IsMIrreducible := s -> Number(SpecialGaps(s), h -> h > Multiplicity(s)) <= 1;

Opinion.Properties := [
  ["irreducible", IsIrreducible],
  ["symmetric", IsSymmetric],
  ["pseudo-symmetric", IsPseudoSymmetric],
  ["almost-symmetric", IsAlmostSymmetric],
  ["m-irreducible", Opinion.IsMIrreducible],
  ["m-symmetric", s -> Opinion.IsMIrreducible(s) and IsOddInt(FrobeniusNumber(s))],
  ["m-pseudo-symmetric", s -> Opinion.IsMIrreducible(s) and IsEvenInt(FrobeniusNumber(s))]];

Opinion.Invariants := function(semigroups)
  local keys, rows;
  keys := Concatenation(
    [["generators", MinimalGenerators], ["multiplicity", Multiplicity], ["genus", Genus],
     ["frobenius", FrobeniusNumber], ["conductor", Conductor], ["type", Type],
     ["embedding_dimension", EmbeddingDimension], ["apery", AperyList], ["gaps", Gaps],
     ["kunz_coordinates", KunzCoordinates], ["pseudo_frobenius", PseudoFrobenius],
     ["special_gaps", SpecialGaps], ["small_elements", SmallElements]],
    List(Opinion.Properties, pair -> [ReplacedString(pair[1], "-", "_"), pair[2]]));
  rows := Opinion.Ask(["info", "--gaps"], semigroups);
  return Filtered(Cartesian([1 .. Length(semigroups)], keys),
    pair -> rows[pair[1]].(pair[2][1]) <> pair[2][2](semigroups[pair[1]]));
end;

Opinion.Decompositions := function(semigroups)
  local classical, fixed;
  classical := List(Opinion.Ask(["decompose", "--classical"], semigroups), row -> row.components);
  fixed := List(Opinion.Ask(["decompose"], semigroups), row -> row.components);
  return Filtered([1 .. Length(semigroups)], function(i)
    local s;
    s := semigroups[i];
    return not (ForAll(classical[i], IsIrreducible) and Intersection(classical[i]) = s
      and ForAll(fixed[i], t -> Opinion.IsMIrreducible(t) and Multiplicity(t) = Multiplicity(s))
      and Intersection(fixed[i]) = s
      and ForAll(Concatenation(classical[i], fixed[i]),
        t -> Set(Generators(t)) = MinimalGenerators(NumericalSemigroupByGaps(Gaps(t)))));
  end);
end;

# The irredundant decompositions of s into some of these, each as the set of its components' gaps.
Opinion.Irredundant := function(s, components)
  local found, extend;
  found := [];
  extend := function(chosen, allowed)
    local union, wanted, gaps;
    union := Union(chosen);
    if ForAny(chosen, gaps -> Union(Difference(chosen, [gaps])) = union) then
      return;
    elif union = Gaps(s) then
      Add(found, chosen);
      return;
    fi;
    wanted := Maximum(Difference(Gaps(s), union));
    for gaps in Filtered(allowed, gaps -> wanted in gaps) do
      allowed := Difference(allowed, [gaps]);
      extend(Union(chosen, [gaps]), allowed);
    od;
  end;
  extend([], Set(components, Gaps));
  return SortedList(found);
end;

# Whether kunz's lists, lengths and minimum follow from the oversemigroups that numericalsgps finds.
Opinion.Kind := function(semigroups, flags, isAllowed, isIrreducible)
  local ask, over, minimal, decompositions, lengths, least;
  # The records of each semigroup.
  ask := function(arguments)
    local rows, row;
    rows := List(semigroups, s -> []);
    for row in Opinion.Ask(Concatenation(arguments, flags), semigroups) do
      Add(rows[row.line], row);
    od;
    return rows;
  end;
  over := ask(["oversemigroups"]);
  minimal := ask(["oversemigroups", "--minimal"]);
  decompositions := ask(["decompositions"]);
  lengths := ask(["lengths", "--fields", "line,semigroup,lengths,examples"]);
  least := ask(["decompose", "--fields", "line,size"]);
  return Filtered([1 .. Length(semigroups)], function(i)
    local s, allowed, components, isMinimal, all;
    s := semigroups[i];
    allowed := Filtered(OverSemigroups(s), t -> isAllowed(s, t));
    components := Filtered(allowed, isIrreducible);
    isMinimal := t -> Number(components, u -> IsSubset(Gaps(u), Gaps(t))) = 1;
    all := Opinion.Irredundant(s, components);
    return not (Opinion.Same(List(over[i], row -> row.semigroup), allowed)
      and Opinion.Same(List(minimal[i], row -> row.semigroup), Filtered(components, isMinimal))
      and SortedList(List(decompositions[i], row -> Set(row.components, Gaps))) = all
      and lengths[i][1].semigroup = s and lengths[i][1].lengths = Set(all, Length)
      and IsSubset(all, List(lengths[i][1].examples, example -> Set(example, Gaps)))
      and least[i][1].size = Minimum(List(all, Length)));
  end);
end;

Opinion.HasMultiplicityOf := {s, t} -> Multiplicity(t) = Multiplicity(s);

# The package's own functions.
Opinion.Functions := semigroups -> Filtered(semigroups, function(s)
  local all, same, classical, fixed, ours;
  all := OverSemigroups(s);
  same := Filtered(all, t -> Opinion.HasMultiplicityOf(s, t));
  classical := Opinion.Irredundant(s, Filtered(all, IsIrreducible));
  fixed := Opinion.Irredundant(s, Filtered(same, Opinion.IsMIrreducible));
  ours := [MinimumDecompositionIntoIrreducibles(s), DecomposeIntoMIrreducibles(s)];
  return not (IsMIrreducible(s) = Opinion.IsMIrreducible(s)
    and Opinion.Same(OverSemigroupsWithSameMultiplicity(s), same)
    and Set(ours[1], Gaps) in classical and Set(ours[2], Gaps) in fixed
    and List(ours, Length) = List([classical, fixed], found -> Minimum(List(found, Length)))
    and IrreducibleDecompositionLengths(s) = Set(classical, Length)
    and MIrreducibleDecompositionLengths(s) = Set(fixed, Length));
end);

# The package's decompositions into components with a property, of either outcome.
Opinion.Into := {semigroups, decompose, isAllowed, property} -> Filtered(semigroups, function(s)
  local has, components, all, ours, result, targets;
  has := First(Opinion.Properties, pair -> pair[1] = property)[2];
  components := Filtered(OverSemigroups(s), t -> isAllowed(s, t) and has(t));
  all := Opinion.Irredundant(s, components);
  ours := decompose(s, property);
  result := LastDecomposition();
  targets := Filtered(SpecialGaps(s), h -> isAllowed(s, AddSpecialGapOfNumericalSemigroup(h, s)));
  return not (result.optimal and result.into = property and result.components = ours
    and result.obstruction = Filtered(targets, h -> ForAll(components, t -> h in t))
    and (all = [] and ours = [] and result.size = fail
      or Set(ours, Gaps) in all and Length(ours) = Minimum(List(all, Length))));
end);

# The package's verdicts on every decomposition of each, and on lists of its oversemigroups.
Opinion.Checks := {semigroups, check, isAllowed, isIrreducible} -> Filtered(semigroups, function(s)
  local source, over, isComponent, all, least, lists;
  source := RandomSource(IsMersenneTwister, Genus(s));
  over := Filtered(OverSemigroups(s), t -> not 1 in t);
  isComponent := t -> isAllowed(s, t) and isIrreducible(t);
  all := Opinion.Irredundant(s, Filtered(over, isComponent));
  least := Minimum(List(all, Length));
  lists := Concatenation(List(all, gaps -> List(gaps, NumericalSemigroupByGaps)),
    [Filtered(over, isComponent)], List([1 .. 3], n -> List([1 .. n], i -> Random(source, over))));
  return not ForAll(lists, function(list)
    local verdict, gaps, places, redundant;
    verdict := check(s, list);
    gaps := List(list, Gaps);
    if not (ForAll(list, isComponent) and Union(gaps) = Gaps(s)) then
      return verdict.valid = false and verdict.faults <> [];
    fi;
    places := [1 .. Length(list)];
    redundant := Filtered(places, i -> Union(gaps{Difference(places, [i])}) = Gaps(s));
    return verdict.valid and verdict.faults = [] and verdict.redundant = redundant
      and verdict.irredundant = (redundant = []) and verdict.minimum = least
      and verdict.optimal = (Length(list) = least);
  end);
end);

# The values of a flag at which `kunz list`, plain or with one more constraint, is not `family`.
Opinion.Families := {flag, values, family} -> Filtered(values, function(value)
  local all, agrees;
  all := family(value);
  agrees := {more, test} -> Opinion.Same(
    KUNZ.Run(Concatenation(["list", flag, String(value)], more)), Filtered(all, test));
  return not (agrees([], ReturnTrue)
    and ForAll(Opinion.Properties, pair -> agrees(["--only", pair[1]], pair[2]))
    and ForAll([2, 5, 8], m -> agrees(["--multiplicity", String(m)], s -> Multiplicity(s) = m)));
end);

Opinion.Intersections := semigroups -> Filtered([2 .. Length(semigroups)], function(i)
  local pair;
  pair := semigroups{[i - 1, i]};
  return Intersection(pair)
    <> KUNZ.Run(Concatenation(["intersect"], List(pair, KUNZ.Notation)));
end);
