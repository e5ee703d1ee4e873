//! The solver and the checker in WebAssembly. A request comes in as JSON, and its answer goes out
//! in parts, each as soon as it is known. `web/src/protocol.ts` has the types of both.
//!
//! JavaScript rounds numbers above 2⁵³, so all that can be so large travels as text.
#![cfg(target_family = "wasm")]
#![warn(clippy::wildcard_enum_match_arm)]

mod certificate;
mod copies;
mod equation;
mod family;
mod host;
mod semigroup;

use kunz::internal::Wanted;
use kunz::{Kind, Property};
use kunz_io::input::Equation;
use kunz_io::options;
use serde::Deserialize;
use serde_json::json;

#[derive(Deserialize)]
#[serde(tag = "view", rename_all = "lowercase")]
enum Request {
    Semigroup {
        s: String,
        #[serde(flatten)]
        components: Components,
    },
    Family(family::Request),
    /// Its bytes follow the request.
    Certificate,
}

/// What is asked of the components, as a link has it. Either may be empty.
#[derive(Deserialize)]
struct Components {
    kind: String,
    into: String,
}

impl Components {
    fn wanted(&self) -> Result<Wanted> {
        let kinds = [Kind::MIrreducible, Kind::Classical];
        let Some(kind) = kinds.into_iter().find(|kind| ["", kind.name()].contains(&&*self.kind))
        else {
            let [one, other] = kinds.map(Kind::name);
            return Err(format!("the kind is {one} or {other}, and not {:?}", self.kind).into());
        };
        let into = given(&self.into).map(str::parse::<Property>).transpose()?;
        Ok(options::wanted(kind, into)?)
    }
}

/// The text of a field, unless it was left empty.
fn given(text: &str) -> Option<&str> {
    Some(text).filter(|text| !text.trim().is_empty())
}

/// Why the answer ends here.
struct Refusal {
    message: String,
    /// The name of the field at fault, if one is.
    field: Option<&'static str>,
    /// The stretch of its text, as JavaScript counts.
    place: Option<[usize; 2]>,
}

type Result<T = ()> = std::result::Result<T, Refusal>;

impl<E: std::fmt::Display> From<E> for Refusal {
    fn from(error: E) -> Self {
        Self { message: error.to_string(), field: None, place: None }
    }
}

impl Refusal {
    fn of(field: &'static str, error: impl std::fmt::Display) -> Self {
        Self { field: Some(field), ..error.into() }
    }
}

/// `input` is a line of JSON, and then the bytes of a file.
fn answer(input: &[u8]) {
    let end = input.iter().position(|&byte| byte == b'\n').expect("the request ends its line");
    let answered = match serde_json::from_slice(&input[..end]).expect("the page wrote it") {
        Request::Semigroup { s, components } => components.wanted().and_then(|wanted| {
            let answer = if Equation::is_meant(&s) { equation::answer } else { semigroup::answer };
            answer(&s, wanted)
        }),
        Request::Family(request) => family::answer(&request),
        Request::Certificate => certificate::answer(&input[end + 1..]),
    };
    if let Err(Refusal { message, field, place }) = answered {
        host::send("refusal", json!({"message": message, "field": field, "place": place}));
    }
}
