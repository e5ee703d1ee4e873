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
    pub components: Vec<Described>,
    pub lower_bound: usize,
    pub proof: Proof,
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
    #[serde(rename = "format", deserialize_with = "version_1")]
    _format: (),
    semigroup: Object<Described>,
    kind: String,
    components: Vec<Object<Described>>,
    lower_bound: usize,
    proof: Object<ProofKeys>,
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

fn version_1<'de, D: Deserializer<'de>>(format: D) -> std::result::Result<(), D::Error> {
    match u64::deserialize(format)? {
        1 => Ok(()),
        other => Err(Error::custom(format!("it has format {other}, and this checker reads 1"))),
    }
}

pub(crate) fn read(text: impl Read) -> Result<Certificate> {
    let malformed =
        |why: &dyn std::fmt::Display| Rejection(format!("malformed certificate: {why}"));
    let mut text = BufReader::new(text);
    // Some editors put a byte-order mark first.
    if text.fill_buf().map_err(|why| malformed(&why))?.starts_with("\u{feff}".as_bytes()) {
        text.consume(3);
    }
    let Object(File { semigroup, kind, components, lower_bound, proof, .. }) =
        serde_json::from_reader(text).map_err(|why| malformed(&why))?;
    let ProofKeys { method, targets, classes, tree, weights, capacity, cases } = proof.0;
    let proof = match (method.as_str(), classes, tree, weights, capacity, cases) {
        ("clique", None, None, None, None, None) => Proof::Clique { targets },
        ("branching", Some(classes), Some(tree), None, None, None) => {
            Proof::Branching { targets, classes, tree }
        }
        ("weights", None, None, Some(weights), Some(capacity), Some(cases)) => {
            let cases = cases.into_iter().map(|case| case.0).collect();
            Proof::Weights { targets, weights, capacity, cases }
        }
        _ => return Err(malformed(&"the proof does not have the keys of a known method")),
    };
    let kind = match kind.as_str() {
        "m-irreducible" => Kind::MIrreducible,
        "classical" => Kind::Classical,
        _ => return Err(malformed(&"the kind is neither m-irreducible nor classical")),
    };
    let components = components.into_iter().map(|component| component.0).collect();
    Ok(Certificate { semigroup: semigroup.0, kind, components, lower_bound, proof })
}
