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

The functions take and return the numerical semigroups of <Package>numericalsgps</Package>. Each
runs the <C>kunz</C> command, which must be on the <C>PATH</C>: in a clone of kunz, install it with
<C>cargo install --path crates/kunz-cli</C> or <C>pip install .</C>
<P/>
Every answer is proved. If the command is interrupted, or a semigroup is past its limits, the call
raises an error and returns nothing.
<P/>
A numerical semigroup of multiplicity <M>m</M> is <E>m-irreducible</E> if it is not the intersection
of two larger ones of multiplicity <M>m</M> (V. Blanco and J. C. Rosales, <E>m-irreducible numerical
semigroups</E>). A <E>decomposition</E> is a set of oversemigroups whose intersection is the
semigroup. It is <E>irredundant</E> if none of them can be dropped, and <E>minimum</E> if no
decomposition has fewer.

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
  <Oper Name="DecomposeIntoMIrreducibles" Arg="s"/>
  <Description>
    A minimum decomposition of <A>s</A> into m-irreducible semigroups of its own multiplicity, as a
    list by falling Frobenius number. Where there are several, calls may give different ones.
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
  <Oper Name="MinimumDecompositionIntoIrreducibles" Arg="s"/>
  <Description>
    A minimum decomposition of <A>s</A> into irreducible semigroups of any multiplicity, as a list
    by falling Frobenius number. <C>DecomposeIntoIrreducibles</C> of
    <Package>numericalsgps</Package> gives an irredundant one, which can be larger.
<Example><![CDATA[
gap> s := NumericalSemigroup(13, 17, 21, 40, 58);;
gap> Length(MinimumDecompositionIntoIrreducibles(s));
3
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
