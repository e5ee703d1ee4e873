//! Reading someone's decomposition: an equation as a paper prints it, or a record as kunz does.
//!
//! `statements` cuts a text into terms, `roles` finds which is S and which are the components,
//! `record` reads JSON and GAP, and `rows` finds each of those in a file. What a term means is left
//! to the notation.

mod record;
mod roles;
mod rows;
mod statements;
#[cfg(test)]
mod tests;

use kunz::internal::{Wanted, notation};
use kunz::{Kind, NumericalSemigroup, Property};
pub use rows::EquationRows;

use super::Error;

/// The claim that a semigroup is the intersection of some components.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Equation {
    pub semigroup: NumericalSemigroup,
    pub components: Vec<NumericalSemigroup>,
    /// The kind and the property of the components, if a record states them.
    kind: Option<Kind>,
    property: Option<Property>,
    /// What else its terms may have been meant as.
    pub notes: Vec<String>,
}

/// An [`Equation`] whose terms are still text.
#[derive(Default)]
struct Terms {
    name: Option<String>,
    semigroup: String,
    components: Vec<String>,
    kind: Option<Kind>,
    property: Option<Property>,
}

impl Terms {
    fn of(text: &str) -> Result<Self, Error> {
        if record::starts(text) { record::terms(text) } else { roles::terms(text) }
    }
}

impl Equation {
    /// Reads an equation, or one record with `semigroup` and `components`.
    ///
    /// ```
    /// use kunz_io::input::Equation;
    ///
    /// let equation = Equation::read(r"\langle 3,4\rangle \cap \langle 3,5,7\rangle = <3,7,8>")?;
    /// assert_eq!((equation.semigroup.generators(), equation.components.len()), (&[3, 7, 8][..], 2));
    /// # Ok::<(), kunz_io::input::Error>(())
    /// ```
    pub fn read(text: &str) -> Result<Self, Error> {
        let Terms { semigroup, components, kind, property, .. } = Terms::of(text)?;
        Ok(Self { kind, property, ..Self::of_terms(&semigroup, &components)? })
    }

    /// From the text of each semigroup.
    pub fn of_terms(semigroup: &str, components: &[String]) -> Result<Self, Error> {
        let mut notes = Vec::new();
        let mut parse = |text: &str, role: &dyn Fn() -> String| {
            let reading = notation::read(text)
                .map_err(|refusal| Error::new(format!("{}: {}", role(), refusal.error)))?;
            notes.extend(reading.note.map(|note| format!("{}: {note}", role())));
            Ok::<_, Error>(reading.semigroup)
        };
        let semigroup = parse(semigroup, &|| "the semigroup".to_owned())?;
        let components = components.iter().zip(1..);
        let components = components.map(|(text, n)| parse(text, &|| format!("component {n}")));
        let components = components.collect::<Result<_, _>>()?;
        Ok(Self { semigroup, components, kind: None, property: None, notes })
    }

    /// What to check. Only the defaults give way to what a record states.
    pub fn wanted_under(&self, asked: Wanted) -> kunz::Result<Wanted> {
        let kind = self.kind.filter(|_| asked.kind() == Kind::default()).unwrap_or(asked.kind());
        Wanted::new(kind, asked.property().or(self.property))
    }

    /// Whether the text is meant as an equation, and not as one semigroup such as `S = <5,7,9>`,
    /// `<3,5> ∩ <4,7>` or `<2,3> = {0,2,->}`. Reading it can still fail.
    pub fn is_meant(text: &str) -> bool {
        match Terms::of(text) {
            Ok(terms) if terms.components.len() > 1 || record::starts(text) => true,
            Ok(_) => text.parse::<NumericalSemigroup>().is_err(),
            Err(_) => roles::has_semigroup_beside_intersection(text),
        }
    }
}
