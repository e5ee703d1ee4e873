//! Writing a certificate, in the format of `docs/certificates.md`.

use std::io::{BufWriter, Write};
use std::path::Path;

use serde::{Serialize, Serializer};

use super::proof::Proof;
use super::{Decomposition, Obstruction};
use crate::component::rules::Rules;
use crate::{Error, ErrorKind, NumericalSemigroup, Result};

#[derive(Serialize)]
struct Certificate<'a> {
    format: u32,
    semigroup: Described,
    kind: &'static str,
    #[serde(skip_serializing_if = "Option::is_none")]
    into: Option<&'static str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    obstruction: Option<&'a [u64]>,
    #[serde(serialize_with = "one_at_a_time")]
    components: Option<&'a Decomposition>,
    lower_bound: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    proof: Option<&'a Proof>,
}

#[derive(Serialize)]
struct Described {
    generators: Vec<u64>,
    multiplicity: u64,
    frobenius: i64,
    genus: u64,
}

impl From<&NumericalSemigroup> for Described {
    fn from(s: &NumericalSemigroup) -> Self {
        Self {
            generators: s.generators().to_vec(),
            multiplicity: s.multiplicity(),
            frobenius: s.frobenius(),
            genus: s.genus(),
        }
    }
}

fn one_at_a_time<S: Serializer>(whole: &Option<&Decomposition>, to: S) -> Result<S::Ok, S::Error> {
    let components = whole.iter().flat_map(|whole| whole.components());
    to.collect_seq(components.map(|component| Described::from(component.semigroup())))
}

impl<'a> Certificate<'a> {
    /// One that has no decomposition yet, in the oldest format that can hold it.
    fn new(s: &NumericalSemigroup, rules: Rules, obstruction: &'a [u64]) -> Self {
        Self {
            format: if rules.into.is_some() { 2 } else { 1 },
            semigroup: s.into(),
            kind: rules.kind.name(),
            into: rules.into.map(|property| property.name()),
            obstruction: rules.into.map(|_| obstruction),
            components: None,
            lower_bound: None,
            proof: None,
        }
    }

    fn of(whole: &'a Decomposition, proof: &'a Proof) -> Self {
        let empty = Self::new(whole.semigroup(), whole.rules, &[]);
        let (components, lower_bound) = (Some(whole), Some(whole.lower_bound()));
        let format = if matches!(proof, Proof::BranchAndBound { .. }) { 2 } else { empty.format };
        Self { format, components, lower_bound, proof: Some(proof), ..empty }
    }

    fn text(&self) -> String {
        serde_json::to_string(self).expect("numbers and lists are JSON")
    }

    fn save(&self, path: &Path) -> Result<()> {
        crate::atomic::write(path, |file| {
            let mut out = BufWriter::new(file);
            serde_json::to_writer(&mut out, self)?;
            writeln!(out)?;
            out.flush()
        })
        .map_err(|cause| {
            let message = format!("cannot write the certificate {}: {cause}", path.display());
            Error::new(ErrorKind::Storage, message)
        })
    }
}

impl Obstruction {
    /// A certificate, as JSON, that there is no such decomposition.
    pub fn certificate(&self) -> String {
        Certificate::new(&self.semigroup, self.rules, &self.targets).text()
    }

    /// Writes [`Self::certificate`] to a file, which afterwards is either whole or as it was.
    pub fn save_certificate(&self, path: &Path) -> Result<()> {
        Certificate::new(&self.semigroup, self.rules, &self.targets).save(path)
    }
}

impl Decomposition {
    /// A certificate, as JSON, that the components decompose the semigroup and that no
    /// decomposition is smaller than the lower bound. The crate `kunz-check` checks it.
    ///
    /// The paper's method and the solver for small semigroups keep no proof, so one is searched for
    /// here. The [`Control`](crate::Control) that made the decomposition can stop that too.
    ///
    /// ```
    /// use kunz::{Control, Kind, NumericalSemigroup};
    ///
    /// let s = NumericalSemigroup::from_generators([5, 11, 14])?;
    /// let certificate = s.decompose(Kind::MIrreducible, &Control::new())?.certificate()?;
    /// assert!(kunz_check::verify(certificate.as_bytes()).unwrap().is_optimal());
    /// # Ok::<(), kunz::Error>(())
    /// ```
    pub fn certificate(&self) -> Result<String> {
        Ok(Certificate::of(self, &*self.proof()?).text())
    }

    /// Writes [`Self::certificate`] to a file, which afterwards is either whole or as it was.
    ///
    /// ```
    /// # use kunz::{Control, Kind, NumericalSemigroup};
    /// # let folder = tempfile::tempdir().unwrap();
    /// let s = NumericalSemigroup::from_generators([5, 11, 14])?;
    /// let decomposition = s.decompose(Kind::MIrreducible, &Control::new())?;
    /// decomposition.save_certificate(&folder.path().join("proof.json"))?;
    /// # Ok::<(), kunz::Error>(())
    /// ```
    pub fn save_certificate(&self, path: &Path) -> Result<()> {
        Certificate::of(self, &*self.proof()?).save(path)
    }
}
