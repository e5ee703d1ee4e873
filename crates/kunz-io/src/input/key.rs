//! The names of columns and of keys.

use kunz::internal::notation::{self, Form, Meaning};

use super::Error;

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

/// The [`folded`] headings of lists that do not give the semigroup.
const OTHER_LISTS: &[&str] = &[
    "pf",
    "pseudofrobenius",
    "pseudofrobeniusnumbers",
    "specialgaps",
    "fundamentalgaps",
    "targets",
];

/// The [`folded`] headings of single values, apart from letters.
#[rustfmt::skip]
const OTHER_VALUES: &[&str] = &[
    "name", "id", "index", "row", "line", "no", "nr", "label", "error", "count", "size",
    "frobenius", "frobeniusnumber", "frob", "genus", "multiplicity", "mult", "conductor", "type",
    "embeddingdimension", "edim", "depth", "wilfnumber", "eliahounumber", "fs", "gs", "ms", "es",
    "ts", "cs", "time", "seconds", "note", "notes", "comment", "source",
];

/// The [`folded`] headings that are also words of a title, such as "Symmetric semigroups".
#[rustfmt::skip]
pub(super) const QUALIFIERS: &[&str] = &[
    "a", "minimum", "wilf", "eliahou", "symmetric", "pseudosymmetric", "almostsymmetric",
    "irreducible", "mirreducible",
];

/// What a number follows in the heading of one generator, as in `g1`.
pub(super) const STEMS: &[&str] = &["g", "gen", "generator", "n", "a", "x", "v", "col", "column"];

/// A heading without its letter case, spaces and punctuation. `m(S)` is `m`, and not milliseconds.
pub(super) fn folded(heading: &str) -> String {
    let name = notation::folded(heading);
    if name == "ms" && heading.contains("(S") { "m".to_owned() } else { name }
}

impl Key {
    /// The key with this [`folded`] name.
    pub fn named(name: &str) -> Option<Self> {
        if ["semigroup", "semigroups"].contains(&name.trim_start_matches("numerical")) {
            return Some(Self::Semigroup);
        }
        match Form::of_folded(name)? {
            Form::Generators => Some(Self::Generators),
            Form::Apery => Some(Self::Apery),
            Form::Coordinates => Some(Self::Coordinates),
            Form::Kunz => Some(Self::Kunz),
            Form::Gaps => Some(Self::Gaps),
            Form::Elements => Some(Self::Elements),
            Form::FundamentalGaps => None,
        }
    }

    pub fn given_twice(self) -> Error {
        Error::new(format!("the record gives {} twice", self.name()))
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

/// Of the keys of a record, the position of the one that gives its semigroup, and the prefix of its
/// form; that is `semigroup` for any notation.
pub fn best_key<'a>(
    keys: impl IntoIterator<Item = &'a str>,
) -> Result<(usize, &'static str), Error> {
    let named = keys.into_iter().enumerate();
    let mut named: Vec<_> =
        named.filter_map(|(index, key)| Some((Key::named(&folded(key))?, index))).collect();
    named.sort_unstable();
    match named[..] {
        [] => Err(Error::new(
            "the record has none of the keys generators, semigroup, apery, coordinates, \
             kunz_coordinates, gaps and small_elements",
        )),
        [(first, _), (second, _), ..] if first == second => Err(first.given_twice()),
        [(key, index), ..] => Ok((index, key.name())),
    }
}

pub(super) fn has_stem(name: &str, stem: &str) -> bool {
    name.strip_prefix(stem).is_some_and(is_digits)
}

pub(super) fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.chars().all(char::is_numeric)
}

/// Whether a [`folded`] name heads a list of numbers.
pub(super) fn heads_list(name: &str) -> bool {
    Key::named(name).is_some() || OTHER_LISTS.contains(&name)
}

/// Whether a [`folded`] name is known as a heading, and so no word of a sentence.
pub(super) fn is_heading(name: &str) -> bool {
    heads_list(name)
        || OTHER_VALUES.contains(&name)
        || QUALIFIERS.contains(&name)
        || (name.len() == 1 && !is_digits(name))
        || STEMS.iter().any(|stem| has_stem(name, stem))
}

/// Whether a label says what stands under it. Of the letters, only those of invariants do.
pub fn is_known_label(label: &str) -> bool {
    let name = folded(label);
    if name.len() == 1 {
        Meaning::of(label) == Meaning::Letter && name != "c"
    } else {
        is_heading(&name)
    }
}

/// What the name of many lists says of each, as in `gaps := [[1,2],[1,3]]`.
pub(super) fn meaning_for_each(name: &str) -> Meaning {
    // These outweigh the `gap` in `gap_examples`, or the `aper` in `paper`.
    let words = ["semigroup", "example", "paper", "gen", "data", "input", "test"];
    let meaning = Meaning::of(name);
    let is_harmless = meaning == Meaning::Letter
        || (meaning == Meaning::Doubtful && words.iter().any(|word| folded(name).contains(word)));
    if is_harmless { Meaning::Semigroup } else { meaning }
}
