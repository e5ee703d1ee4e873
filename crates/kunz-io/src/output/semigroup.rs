//! A semigroup as a record.

use kunz::NumericalSemigroup;

use crate::output::{Origin, Out, Record, Value, text};

pub const KEYS: &[&str] = &["generators", "multiplicity", "frobenius", "genus"];

/// The further keys of `info`. Any listed semigroup has them on request.
pub const INVARIANT_KEYS: &[&str] = &[
    "embedding_dimension",
    "conductor",
    "type",
    "apery",
    "coordinates",
    "kunz_coordinates",
    "pseudo_frobenius",
    "special_gaps",
    "least_genus",
    "irreducible",
    "symmetric",
    "pseudo_symmetric",
    "almost_symmetric",
    "m_irreducible",
    "m_symmetric",
    "m_pseudo_symmetric",
];

pub const GAP_KEYS: &[&str] = &["gaps", "small_elements"];

impl Record for NumericalSemigroup {
    fn get(&self, key: &str) -> Value<'_> {
        use crate::output::Numbers::{Gaps, Signed, SmallElements};
        use kunz::Property::*;
        match key {
            "generators" => Value::numbers(self.generators()),
            "multiplicity" => Value::number(self.multiplicity()),
            "frobenius" => Value::number(self.frobenius()),
            "genus" => Value::number(self.genus()),
            "embedding_dimension" => Value::number(self.embedding_dimension()),
            "conductor" => Value::number(self.conductor()),
            "type" => Value::number(self.semigroup_type()),
            "apery" => Value::numbers(self.apery()),
            "coordinates" => Value::numbers(self.coordinates()),
            "kunz_coordinates" => Value::numbers(self.kunz_coordinates()),
            "pseudo_frobenius" => Value::Numbers(Signed(self.pseudo_frobenius())),
            "special_gaps" => Value::numbers(self.special_gaps()),
            "least_genus" => Value::number(self.least_genus()),
            "irreducible" => Value::Flag(self.is(Irreducible)),
            "symmetric" => Value::Flag(self.is(Symmetric)),
            "pseudo_symmetric" => Value::Flag(self.is(PseudoSymmetric)),
            "almost_symmetric" => Value::Flag(self.is(AlmostSymmetric)),
            "m_irreducible" => Value::Flag(self.is(MIrreducible)),
            "m_symmetric" => Value::Flag(self.is(MSymmetric)),
            "m_pseudo_symmetric" => Value::Flag(self.is(MPseudoSymmetric)),
            "gaps" => Value::Numbers(Gaps(self)),
            "small_elements" => Value::Numbers(SmallElements(self)),
            _ => unreachable!("{key} is not a key of a semigroup"),
        }
    }

    fn text(&self, out: &mut Out, origin: Option<Origin>) {
        text::semigroup(out, self.generators());
        text::end_line(out, origin);
    }

    fn as_generators(&self) -> Option<&[u64]> {
        Some(self.generators())
    }
}
