//! The shape of a certificate. Unknown and repeated keys are refused, so that nothing in an
//! accepted file goes unchecked.

use std::io::{BufRead, BufReader, Read};
use std::marker::PhantomData;

use serde::Deserialize;
use serde::de::value::MapAccessDeserializer;
use serde::de::{Deserializer, Error, MapAccess, Visitor};

use crate::{Rejection, Result};

pub(crate) struct Certificate {
    pub semigroup: Described,
    pub kind: Kind,
    pub into: Option<Property>,
    pub claim: Claim,
}

pub(crate) enum Claim {
    Decomposition {
        components: Vec<Described>,
        lower_bound: usize,
        proof: Proof,
    },
    /// There is no decomposition, and these are the targets that no component misses.
    Obstruction(Vec<u64>),
}

/// What every component must be, beside being of the right kind.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Property {
    pub kind: Kind,
    /// The kind, a slash and the property.
    pub name: &'static str,
    /// The Frobenius number modulo 2.
    pub parity: u64,
    pub irreducible: bool,
}

const PROPERTIES: [Property; 6] = {
    const fn property(kind: Kind, name: &'static str, parity: u64, irreducible: bool) -> Property {
        Property { kind, name, parity, irreducible }
    }
    [
        property(Kind::Classical, "classical/symmetric", 1, true),
        property(Kind::Classical, "classical/pseudo-symmetric", 0, true),
        property(Kind::MIrreducible, "m-irreducible/symmetric", 1, true),
        property(Kind::MIrreducible, "m-irreducible/pseudo-symmetric", 0, true),
        property(Kind::MIrreducible, "m-irreducible/m-symmetric", 1, false),
        property(Kind::MIrreducible, "m-irreducible/m-pseudo-symmetric", 0, false),
    ]
};

impl Property {
    pub(crate) fn own_name(&self) -> &'static str {
        self.name.rsplit('/').next().unwrap_or_default()
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    MIrreducible,
    Classical,
}

/// A semigroup's generators, and claims about it.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Described {
    pub generators: Vec<u64>,
    pub multiplicity: u64,
    pub frobenius: i64,
    pub genus: u64,
}

pub(crate) enum Proof {
    Clique { targets: Vec<u64> },
    Branching { targets: Vec<u64>, classes: u32, tree: Vec<i16> },
    Weights { targets: Vec<u64>, weights: Vec<u32>, capacity: u32, cases: Vec<Case> },
    BranchAndBound { targets: Vec<u64>, classes: u32, steps: Vec<Vec<u32>> },
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Case {
    pub frobenius: u64,
    pub tree: Vec<i16>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct File {
    #[serde(deserialize_with = "known_version")]
    format: u64,
    semigroup: Object<Described>,
    kind: String,
    #[serde(default, deserialize_with = "not_null")]
    into: Option<String>,
    #[serde(default, deserialize_with = "not_null")]
    obstruction: Option<Vec<u64>>,
    components: Vec<Object<Described>>,
    #[serde(deserialize_with = "Option::deserialize")]
    lower_bound: Option<usize>,
    #[serde(default, deserialize_with = "not_null")]
    proof: Option<Object<ProofKeys>>,
}

/// Read flat: a tagged enum would be buffered, at sixteen times the memory for a tree.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct ProofKeys {
    method: String,
    targets: Vec<u64>,
    classes: Option<u32>,
    tree: Option<Vec<i16>>,
    weights: Option<Vec<u32>>,
    capacity: Option<u32>,
    cases: Option<Vec<Object<Case>>>,
    #[serde(default, deserialize_with = "not_null")]
    steps: Option<Vec<Vec<u32>>>,
}

/// A JSON object. Left to itself, serde would also take a list of the values.
struct Object<T>(T);

impl<'de, T: Deserialize<'de>> Deserialize<'de> for Object<T> {
    fn deserialize<D: Deserializer<'de>>(from: D) -> std::result::Result<Self, D::Error> {
        from.deserialize_map(Object(PhantomData))
    }
}

impl<'de, T: Deserialize<'de>> Visitor<'de> for Object<PhantomData<T>> {
    type Value = Object<T>;

    fn expecting(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<A: MapAccess<'de>>(self, map: A) -> std::result::Result<Object<T>, A::Error> {
        T::deserialize(MapAccessDeserializer::new(map)).map(Object)
    }
}

fn known_version<'de, D: Deserializer<'de>>(format: D) -> std::result::Result<u64, D::Error> {
    match u64::deserialize(format)? {
        known @ (1 | 2) => Ok(known),
        other => {
            Err(Error::custom(format!("it has format {other}, and this checker reads 1 and 2")))
        }
    }
}

fn not_null<'de, D: Deserializer<'de>, T: Deserialize<'de>>(
    value: D,
) -> std::result::Result<Option<T>, D::Error> {
    T::deserialize(value).map(Some)
}

fn malformed(why: impl std::fmt::Display) -> Rejection {
    // The cause may quote the file, which must not be able to write a verdict on the terminal.
    let why = why.to_string().replace(char::is_control, "\u{fffd}");
    Rejection(format!("malformed certificate: {why}"))
}

pub(crate) fn read(text: impl Read) -> Result<Certificate> {
    let mut text = BufReader::new(text);
    // Some editors put a byte-order mark first.
    if text.fill_buf().map_err(malformed)?.starts_with("\u{feff}".as_bytes()) {
        text.consume(3);
    }
    let Object(File { format, semigroup, kind, into, obstruction, components, lower_bound, proof }) =
        serde_json::from_reader(text).map_err(malformed)?;
    let kind = match kind.as_str() {
        "m-irreducible" => Kind::MIrreducible,
        "classical" => Kind::Classical,
        _ => return Err(malformed("the kind is neither m-irreducible nor classical")),
    };
    let named =
        |name: &String| PROPERTIES.into_iter().find(|p| p.kind == kind && p.own_name() == name);
    let property = into.as_ref().and_then(named);
    let is_new = into.is_some() || proof.as_ref().is_some_and(|keys| keys.0.steps.is_some());
    if into.is_some() != obstruction.is_some() {
        return Err(malformed("the keys into and obstruction come together"));
    } else if is_new != (format == 2) {
        return Err(malformed("format 2 is for what format 1 cannot say, and for nothing else"));
    } else if into.is_some() && property.is_none() {
        return Err(malformed("into names no property of components of this kind"));
    }
    let components: Vec<Described> = components.into_iter().map(|component| component.0).collect();
    let claim = match (lower_bound, proof, obstruction) {
        (Some(lower_bound), Some(keys), obstruction)
            if obstruction.as_ref().is_none_or(Vec::is_empty) =>
        {
            Claim::Decomposition { components, lower_bound, proof: keys.0.proof()? }
        }
        (None, None, Some(targets)) if components.is_empty() => Claim::Obstruction(targets),
        _ => {
            return Err(malformed(
                "it must have a lower_bound and a proof, or else an obstruction",
            ));
        }
    };
    Ok(Certificate { semigroup: semigroup.0, kind, into: property, claim })
}

impl ProofKeys {
    fn proof(self) -> Result<Proof> {
        let Self { method, targets, classes, tree, weights, capacity, cases, steps } = self;
        Ok(match (method.as_str(), classes, tree, weights, capacity, cases, steps) {
            ("clique", None, None, None, None, None, None) => Proof::Clique { targets },
            ("branching", Some(classes), Some(tree), None, None, None, None) => {
                Proof::Branching { targets, classes, tree }
            }
            ("weights", None, None, Some(weights), Some(capacity), Some(cases), None) => {
                let cases = cases.into_iter().map(|case| case.0).collect();
                Proof::Weights { targets, weights, capacity, cases }
            }
            ("branch-and-bound", Some(classes), None, None, None, None, Some(steps)) => {
                Proof::BranchAndBound { targets, classes, steps }
            }
            _ => return Err(malformed("the proof does not have the keys of a known method")),
        })
    }
}
