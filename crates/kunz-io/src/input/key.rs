//! The names of columns and of keys.

/// A field that gives a semigroup. Of several in one record, the least is used.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Key {
    Generators,
    Semigroup,
    Apery,
    Coordinates,
    Kunz,
    Gaps,
    Elements,
}

impl Key {
    /// The key with this [`folded`] name.
    pub fn named(name: &str) -> Option<Self> {
        Some(match name {
            "generators"
            | "generator"
            | "gens"
            | "minimalgenerators"
            | "generatingset"
            | "minimalgeneratingset" => Self::Generators,
            "semigroup" | "semigroups" | "numericalsemigroup" | "numericalsemigroups" => {
                Self::Semigroup
            }
            "apery" | "aperyset" => Self::Apery,
            "coords" | "coordinates" => Self::Coordinates,
            "kunz" | "kunzcoords" | "kunzcoordinates" => Self::Kunz,
            "gaps" => Self::Gaps,
            "elements" | "smallelements" => Self::Elements,
            _ => return None,
        })
    }

    /// Its prefix in the notation.
    pub fn name(self) -> &'static str {
        match self {
            Self::Generators => "generators",
            Self::Semigroup => "semigroup",
            Self::Apery => "apery",
            Self::Coordinates => "coords",
            Self::Kunz => "kunz",
            Self::Gaps => "gaps",
            Self::Elements => "elements",
        }
    }
}

/// A name without its letter case, spaces and punctuation.
pub(super) fn folded(name: &str) -> String {
    let letters = name.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase);
    letters.map(|c| if c == 'é' { 'e' } else { c }).collect()
}
