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

Opinion.Ask := {arguments, semigroups} ->
  KUNZ.Run(Concatenation(arguments, ["--file", "-"]), Concatenation(List(semigroups, KUNZ.Line)));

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

Opinion.Decomposition := function(s)
  local classical, fixed;
  classical := MinimumDecompositionIntoIrreducibles(s);
  fixed := DecomposeIntoMIrreducibles(s);
  return ForAll(classical, IsIrreducible) and Intersection(classical) = s
    and ForAll(fixed, t -> Opinion.IsMIrreducible(t) and Multiplicity(t) = Multiplicity(s))
    and Intersection(fixed) = s
    and ForAll(Concatenation(classical, fixed),
      t -> MinimalGenerators(t) = MinimalGenerators(NumericalSemigroupByGaps(Gaps(t))))
    and IsMIrreducible(s) = Opinion.IsMIrreducible(s);
end;

Opinion.Decompositions := semigroups -> Filtered(semigroups, s -> not Opinion.Decomposition(s));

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

# Whether kunz's lists, lengths and minimum agree with what follows from all the oversemigroups.
Opinion.Kind := function(s, flags, oversemigroups, isIrreducible)
  local ask, components, isMinimal, all, lengths;
  ask := arguments -> Opinion.Ask(Concatenation(arguments, flags), [s]);
  components := Filtered(oversemigroups, isIrreducible);
  isMinimal := t -> Number(components, u -> IsSubset(Gaps(u), Gaps(t))) = 1;
  all := Opinion.Irredundant(s, components);
  lengths := ask(["lengths"])[1];
  return Opinion.Same(List(ask(["oversemigroups"]), row -> row.semigroup), oversemigroups)
    and Opinion.Same(List(ask(["oversemigroups", "--minimal"]), row -> row.semigroup),
      Filtered(components, isMinimal))
    and SortedList(List(ask(["decompositions"]), row -> Set(row.components, Gaps))) = all
    and lengths.semigroup = s and lengths.lengths = Set(all, Length)
    and IsSubset(all, List(lengths.examples, example -> Set(example, Gaps)))
    and ask(["decompose"])[1].size = Minimum(List(all, Length));
end;

Opinion.Oversemigroups := semigroups -> Filtered(semigroups, function(s)
  local all, same;
  all := OverSemigroups(s);
  same := Filtered(all, t -> Multiplicity(t) = Multiplicity(s));
  return not (Opinion.Same(OverSemigroupsWithSameMultiplicity(s), same)
    and Opinion.Kind(s, ["--classical"], all, IsIrreducible)
    and Opinion.Kind(s, [], same, Opinion.IsMIrreducible)
    and Length(DecomposeIntoIrreducibles(s)) in IrreducibleDecompositionLengths(s)
    and Length(DecomposeIntoMIrreducibles(s)) = MIrreducibleDecompositionLengths(s)[1]);
end);

# The values of a flag at which `kunz list`, plain or with one more constraint, is not `family`.
Opinion.Families := {flag, values, family} -> Filtered(values, function(value)
  local all, agrees;
  all := family(value);
  agrees := {more, test} -> Opinion.Same(
    KUNZ.Run(Concatenation(["list", flag, String(value)], more), ""), Filtered(all, test));
  return not (agrees([], ReturnTrue)
    and ForAll(Opinion.Properties, pair -> agrees(["--only", pair[1]], pair[2]))
    and ForAll([2, 5, 8], m -> agrees(["--multiplicity", String(m)], s -> Multiplicity(s) = m)));
end);

Opinion.Intersections := semigroups -> Filtered([2 .. Length(semigroups)], function(i)
  local pair;
  pair := semigroups{[i - 1, i]};
  return Intersection(pair)
    <> KUNZ.Run(Concatenation(["intersect"], List(pair, s -> Chomp(KUNZ.Line(s)))), "");
end);
