//! Writing a certificate, in the format of `docs/certificates.md`.

use std::io::{BufWriter, Write};
use std::path::Path;

use serde::{Serialize, Serializer};

use super::Decomposition;
use super::proof::Proof;
use crate::{Error, ErrorKind, NumericalSemigroup, Result};

const FORMAT: u32 = 1;

#[derive(Serialize)]
struct Certificate<'a> {
    format: u32,
    semigroup: Described,
    kind: &'static str,
    #[serde(serialize_with = "one_at_a_time")]
    components: &'a Decomposition,
    lower_bound: usize,
    proof: &'a Proof,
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

fn one_at_a_time<S: Serializer>(whole: &Decomposition, to: S) -> Result<S::Ok, S::Error> {
    to.collect_seq(whole.components().map(|component| Described::from(component.semigroup())))
}

impl Decomposition {
    fn certified<'a>(&'a self, proof: &'a Proof) -> Certificate<'a> {
        Certificate {
            format: FORMAT,
            semigroup: self.semigroup().into(),
            kind: self.kind().name(),
            components: self,
            lower_bound: self.lower_bound(),
            proof,
        }
    }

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
        let proof = self.proof()?;
        Ok(serde_json::to_string(&self.certified(&proof)).expect("numbers and lists are JSON"))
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
        let proof = self.proof()?;
        crate::atomic::write(path, |file| {
            let mut out = BufWriter::new(file);
            serde_json::to_writer(&mut out, &self.certified(&proof))?;
            writeln!(out)?;
            out.flush()
        })
        .map_err(|cause| {
            let message = format!("cannot write the certificate {}: {cause}", path.display());
            Error::new(ErrorKind::Storage, message)
        })
    }
}
