<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE Book SYSTEM "gapdoc.dtd">
<Book Name="kunz">

<TitlePage>
  <Title>kunz</Title>
  <Subtitle>Minimum decompositions of numerical semigroups</Subtitle>
  <Author>The authors of kunz</Author>
</TitlePage>

<TableOfContents/>

<Body>
<Chapter><Heading>Decompositions of numerical semigroups</Heading>

<Section><Heading>Using the package</Heading>

The functions take and return the numerical semigroups of <Package>numericalsgps</Package>. They
use the <C>kunz</C> command, which must be on the <C>PATH</C>: in a clone of kunz, install it with
<C>cargo install --path crates/kunz-cli</C> or <C>pip install .</C>
<P/>
The first call starts one process, which answers all later calls and ends with &GAP;. Every list
that a function returns is proved. If a semigroup is past the command's limits, the call raises an
error.
<P/>
A numerical semigroup of multiplicity <M>m</M> is <E>m-irreducible</E> if it is not the intersection
of two larger ones of multiplicity <M>m</M> (V. Blanco and J. C. Rosales, <E>m-irreducible numerical
semigroups</E>). A <E>decomposition</E> is a set of oversemigroups whose intersection is the
semigroup. It is <E>irredundant</E> if none of them can be dropped, and <E>minimum</E> if no
decomposition has fewer.

</Section>

<Section Label="stopping"><Heading>Time limits, Ctrl-C and certificates</Heading>

<List>
  <Mark><C>timeLimit</C></Mark>
  <Item>With this option, a function returns <K>fail</K> after so many seconds.
    <Ref Prop="IsMIrreducible"/> has no time limit.</Item>
  <Mark><C>certificate</C></Mark>
  <Item>With this option, <Ref Oper="DecomposeIntoMIrreducibles"/> and
    <Ref Oper="MinimumDecompositionIntoIrreducibles"/> write a proof to the file of that name, which
    <C>kunz verify</C> checks.</Item>
</List>
<Log><![CDATA[
gap> d := DecomposeIntoMIrreducibles(s : timeLimit := 60, certificate := "proof.json");;
]]></Log>
Ctrl-C enters the break loop and stops the work. It cannot go on from there: <C>return;</C> says so,
and a second <C>return;</C> starts it again. However a search is stopped,
<Ref Func="LastDecomposition"/> has the best that it found.

</Section>

<Section><Heading>Functions</Heading>

<ManSection>
  <Prop Name="IsMIrreducible" Arg="s"/>
  <Description>
    Whether <A>s</A> is m-irreducible, where <M>m</M> is its multiplicity.
<Example><![CDATA[
gap> s := NumericalSemigroup(5, 6, 7, 8, 9);;
gap> [IsMIrreducible(s), IsIrreducible(s)];
[ true, false ]
]]></Example>
  </Description>
</ManSection>

<ManSection>
  <Oper Name="DecomposeIntoMIrreducibles" Arg="s[, property]"/>
  <Description>
    A minimum decomposition of <A>s</A> into m-irreducible semigroups of its own multiplicity, as a
    list by falling Frobenius number. Where there are several, calls may give different ones.
    <P/>
    With a <A>property</A>, it has the fewest components that all have it, or is empty if there is
    no such decomposition. The properties are <C>"symmetric"</C>, <C>"pseudo-symmetric"</C>,
    <C>"m-symmetric"</C> and <C>"m-pseudo-symmetric"</C>.
<Example><![CDATA[
gap> d := DecomposeIntoMIrreducibles(NumericalSemigroup(5, 11, 14));;
gap> List(d, Multiplicity);
[ 5, 5 ]
gap> MinimalGenerators(Intersection(d));
[ 5, 11, 14 ]
]]></Example>
  </Description>
</ManSection>

<ManSection>
  <Oper Name="MinimumDecompositionIntoIrreducibles" Arg="s[, property]"/>
  <Description>
    A minimum decomposition of <A>s</A> into irreducible semigroups of any multiplicity, as a list
    by falling Frobenius number. <C>DecomposeIntoIrreducibles</C> of
    <Package>numericalsgps</Package> gives an irredundant one, which can be larger.
    <P/>
    The <A>property</A> is <C>"symmetric"</C> or <C>"pseudo-symmetric"</C>, and acts as in
    <Ref Oper="DecomposeIntoMIrreducibles"/>.
<Example><![CDATA[
gap> s := NumericalSemigroup(13, 17, 21, 40, 58);;
gap> Length(MinimumDecompositionIntoIrreducibles(s));
3
]]></Example>
  </Description>
</ManSection>

<ManSection>
  <Func Name="LastDecomposition" Arg=""/>
  <Description>
    A record of what the latest call of <Ref Oper="DecomposeIntoMIrreducibles"/> or
    <Ref Oper="MinimumDecompositionIntoIrreducibles"/> found, even if it was stopped; or <K>fail</K>
    if it found nothing. It has the <C>semigroup</C>, the <C>kind</C>, the <C>components</C>, their
    <C>size</C> and a proved <C>lower_bound</C>. The components are proved fewest only if
    <C>optimal</C> is <K>true</K>.
    <P/>
    If the call named a property, that is <C>into</C>, and the <C>obstruction</C> is the special
    gaps that some component must miss and none with the property does. If there is no
    decomposition, <C>size</C> and <C>lower_bound</C> are <K>fail</K>.
<Example><![CDATA[
gap> MinimumDecompositionIntoIrreducibles(NumericalSemigroup(3, 4, 5), "symmetric");
[  ]
gap> LastDecomposition().obstruction;
[ 2 ]
]]></Example>
  </Description>
</ManSection>

<ManSection>
  <Oper Name="CheckDecompositionIntoMIrreducibles" Arg="s, components[, property]"/>
  <Oper Name="CheckDecompositionIntoIrreducibles" Arg="s, components[, property]"/>
  <Description>
    A record that says whether the list <A>components</A> is a decomposition of <A>s</A> of that
    kind. If <C>valid</C> is <K>false</K>, then <C>faults</C> has sentences that say why, each with
    a witness. Otherwise these are given:
    <List>
      <Mark><C>irredundant</C>, <C>redundant</C></Mark>
      <Item>Whether no component can be dropped, and the positions of those that can.</Item>
      <Mark><C>lower_bound</C>, <C>minimum</C></Mark>
      <Item>A proved bound; and the least size, or <K>fail</K> if the time limit left it
        unproved.</Item>
      <Mark><C>optimal</C></Mark>
      <Item><K>true</K> if the list is proved minimum, <K>false</K> if a smaller one was found, and
        else <K>fail</K>.</Item>
    </List>
<Example><![CDATA[
gap> s := NumericalSemigroup(13, 17, 21, 40, 58);;
gap> verdict := CheckDecompositionIntoIrreducibles(s, DecomposeIntoIrreducibles(s));;
gap> [verdict.valid, verdict.irredundant, verdict.size, verdict.minimum];
[ true, true, 4, 3 ]
]]></Example>
  </Description>
</ManSection>

<ManSection>
  <Oper Name="OverSemigroupsWithSameMultiplicity" Arg="s"/>
  <Description>
    The numerical semigroups that contain <A>s</A> and have its multiplicity, <A>s</A> included, as
    a list by falling Frobenius number. Their number grows exponentially with the genus.
<Example><![CDATA[
gap> s := NumericalSemigroup(3, 7, 11);;
gap> List(OverSemigroupsWithSameMultiplicity(s), MinimalGenerators);
[ [ 3, 7, 11 ], [ 3, 7, 8 ], [ 3, 4 ], [ 3, 5, 7 ], [ 3 .. 5 ] ]
]]></Example>
  </Description>
</ManSection>

<ManSection>
  <Oper Name="IrreducibleDecompositionLengths" Arg="s"/>
  <Description>
    The set of the sizes of the irredundant decompositions of <A>s</A> into irreducible semigroups.
<Example><![CDATA[
gap> IrreducibleDecompositionLengths(NumericalSemigroup([10 .. 19]));
[ 3, 4, 5 ]
]]></Example>
  </Description>
</ManSection>

<ManSection>
  <Oper Name="MIrreducibleDecompositionLengths" Arg="s"/>
  <Description>
    The set of the sizes of the irredundant decompositions of <A>s</A> into m-irreducible semigroups
    of its own multiplicity.
<Example><![CDATA[
gap> MIrreducibleDecompositionLengths(NumericalSemigroup(10, 12, 19, 27));
[ 2 ]
]]></Example>
  </Description>
</ManSection>

</Section>
</Chapter>
</Body>

<TheIndex/>
</Book>
