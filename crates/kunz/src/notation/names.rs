//! What a prefix such as `gaps:`, or a name such as `G(S)`, says that a list is.

use super::pattern;

/// What the numbers of a list are.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[allow(missing_docs)]
pub enum Form {
    Generators,
    Apery,
    Coordinates,
    Kunz,
    Gaps,
    Elements,
    FundamentalGaps,
}

/// The [`folded`] words for each form, in prefixes, names, constructors, headings and keys. The
/// first is the one that kunz writes.
#[rustfmt::skip]
const FORMS: &[(Form, &[&str])] = &[
    (Form::Generators, &[
        "generators", "generator", "gens", "minimalgenerators", "generatingset",
        "minimalgeneratingset", "minimalgeneratingsystem",
    ]),
    (Form::Apery, &["apery", "aperyset", "aperysets", "aperylist"]),
    (Form::Coordinates, &["coords", "coordinates"]),
    (Form::Kunz, &["kunz", "kunzcoords", "kunzcoordinates", "kunzvector", "kunzvectors"]),
    (Form::Gaps, &["gaps", "gapset", "gapsets", "gapsequence"]),
    (Form::Elements, &["elements", "smallelements"]),
    (Form::FundamentalGaps, &["fundamentalgaps"]),
];

impl Form {
    /// The form that a word stands for.
    pub fn named(word: &str) -> Option<Self> {
        Self::of_folded(&folded(word))
    }

    /// The same, for a word that is [`folded`].
    pub fn of_folded(word: &str) -> Option<Self> {
        FORMS.iter().find(|(_, words)| words.contains(&word)).map(|&(form, _)| form)
    }

    /// Its prefix, without the colon.
    pub fn prefix(self) -> &'static str {
        FORMS[self as usize].1[0]
    }
}

/// A name without its letter case, spaces and punctuation.
pub fn folded(name: &str) -> String {
    if name.bytes().all(|byte| byte.is_ascii_alphanumeric()) {
        return name.to_ascii_lowercase();
    }
    let letters = name.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase);
    letters.map(|c| if c == 'é' { 'e' } else { c }).collect()
}

/// What a name says of a bare list: one with no angle brackets, arrow or prefix. Of several names,
/// the greatest counts.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Meaning {
    /// Nothing: it names the semigroup.
    #[default]
    Semigroup,
    /// An invariant if the list is one number, as in `F = 1`, and otherwise the semigroup.
    Letter,
    /// Gaps if the list holds 1 and more, and otherwise the semigroup.
    PerhapsGaps,
    /// Gaps if the list holds 1 or is empty, and otherwise generators.
    GapsOrGenerators,
    /// Something that kunz does not know, and that may not be generators.
    Doubtful,
    /// The list is in this form.
    Form(Form),
    /// This invariant, which does not give the semigroup.
    Invariant(&'static str),
}

const PSEUDO_FROBENIUS: Meaning = Meaning::Invariant("the pseudo-Frobenius numbers");
const SPECIAL_GAPS: Meaning = Meaning::Invariant("the special gaps");

/// The symbols of papers, in their letter case and without subscripts: what each means alone, and
/// with arguments as in `G(S)`. Any other symbol with arguments is doubtful.
#[rustfmt::skip]
const SYMBOLS: &[(&[&str], Meaning, Meaning)] = &[
    (&["G"], Meaning::PerhapsGaps, Meaning::GapsOrGenerators),
    (&["H"], Meaning::Semigroup, Meaning::GapsOrGenerators),
    (&["S", "Γ", "Gamma", "Λ", "Lambda"], Meaning::Semigroup, Meaning::Semigroup),
    (&["msg"], Meaning::Semigroup, Meaning::Form(Form::Generators)),
    (&["Ap"], Meaning::Form(Form::Apery), Meaning::Form(Form::Apery)),
    (&["FG", "FH"], Meaning::Doubtful, Meaning::Form(Form::FundamentalGaps)),
    (&["PF", "Pf", "pf", "PFs", "pfs", "Pg"], PSEUDO_FROBENIUS, PSEUDO_FROBENIUS),
    (&["SG", "EH"], SPECIAL_GAPS, SPECIAL_GAPS),
    (&["F", "f", "g", "m", "e", "c", "t", "n"], Meaning::Letter, Meaning::Doubtful),
];

/// Whole [`folded`] names of invariants.
const INVARIANTS: &[(&[&str], &str)] = &[
    (&["frobenius", "frobeniusnumber", "frobeniusnumbers"], "the Frobenius number"),
    (&["genus", "genera"], "the genus"),
    (&["multiplicity", "multiplicities"], "the multiplicity"),
    (&["conductor", "conductors"], "the conductor"),
    (&["type"], "the type"),
    (&["embeddingdimension"], "the embedding dimension"),
    (&["targets"], "the targets"),
];

/// Parts of [`folded`] names. The first that is found counts.
const PARTS: &[(&[&str], Meaning)] = &[
    (&["pseudof"], PSEUDO_FROBENIUS),
    (&["specialgap"], SPECIAL_GAPS),
    (&["betti"], Meaning::Invariant("the Betti elements")),
    (&["deltaset"], Meaning::Invariant("the Delta set")),
    (&["gap", "aper", "kunz", "coord", "element", "setminus", "backslash"], Meaning::Doubtful),
    (&["complement", "holes", "lacun", "lagun", "hueco", "lücke"], Meaning::PerhapsGaps),
];

/// LaTeX that only chooses the type of a name.
#[rustfmt::skip]
const FONTS: &[&str] = &[
    r"\operatorname", r"\mathrm", r"\mathcal", r"\mathsf", r"\mathit", r"\mathbf", r"\mathscr",
    r"\mathfrak", r"\mathbb", r"\mathtt", r"\textrm", r"\textup", r"\textit", r"\textbf", r"\textsf",
    r"\texttt", r"\textsc", r"\text", r"\mbox", r"\boldsymbol", r"\bm", r"\bf", r"\rm", r"\!",
    r"\left", r"\right",
];

impl Meaning {
    /// What this name says.
    pub fn of(name: &str) -> Self {
        let has_sign = name.contains(['\\', '∖', '⧵', '-']);
        if has_sign && pattern::after("NATURALS ∖", name, &mut Vec::new()).is_some() {
            return Self::Form(Form::Gaps);
        }
        let is_difference =
            name.contains(['∖', '⧵']) || name.contains(r"\ ") || name.contains(" - ");
        let name = FONTS
            .iter()
            .filter(|_| has_sign)
            .fold(name.to_owned(), |name, font| name.replace(font, ""));
        let name: String = name.chars().filter(|&c| !r"\{}$".contains(c)).map(upright).collect();
        let (stem, has_arguments) = name.split_once('(').map_or((&*name, false), |s| (s.0, true));
        let (stem, whole) = (stem.trim(), folded(stem));
        let word = whole.trim_end_matches("ofnumericalsemigroup");
        let mut words = stem.split(|c: char| !c.is_alphabetic());
        let first = words.next().unwrap_or_default();
        let symbol = words.find(|&word| word == "PF").unwrap_or(first);
        // SG1 and SG2 are semigroups.
        let is_numbered = symbol == "SG" && whole.contains(char::is_numeric);

        if is_difference {
            Self::Doubtful
        } else if let Some(form) = Form::of_folded(word) {
            Self::Form(form)
        } else if let Some((_, what)) = INVARIANTS.iter().find(|row| row.0.contains(&word)) {
            Self::Invariant(what)
        } else if let Some(row) = PARTS.iter().find(|row| row.0.iter().any(|p| whole.contains(p))) {
            row.1
        } else if name.ends_with("^c") || name.ends_with('ᶜ') {
            Self::GapsOrGenerators
        } else {
            match SYMBOLS.iter().find(|row| row.0.contains(&symbol) && !is_numbered) {
                Some(&(_, alone, applied)) => [alone, applied][usize::from(has_arguments)],
                None if has_arguments => Self::Doubtful,
                None => Self::Semigroup,
            }
        }
    }
}

/// The plain letter for one of Unicode's mathematical ones, which text from a PDF has.
fn upright(letter: char) -> char {
    let Some(index) = ('𝐀'..='𝚣').contains(&letter).then(|| letter as usize - '𝐀' as usize)
    else {
        return letter;
    };
    ('A'..='Z').chain('a'..='z').nth(index % 52).unwrap_or(letter)
}

/// The number among the arguments of a name, as in `Ap(S,3)`.
pub(super) fn number_in(name: &str) -> Option<u64> {
    name.split(['(', ',', ';', ')']).skip(1).find_map(|argument| argument.trim().parse().ok())
}
