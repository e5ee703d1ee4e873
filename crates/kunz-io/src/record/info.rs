//! The invariants of one semigroup.

use std::fmt;

use kunz::internal::label::{Numbers, TEXT};
use kunz::internal::{Group, Invariant};
use kunz::{NumericalSemigroup, Property};

use crate::output::table::{Column, paragraph, table};
use crate::output::text::{self, STRONG};
use crate::output::{Format, Keys, Origin, Out, Printer, Record, Value};

/// Lists of more bytes than this are worth a warning.
const LONG_BYTES: f64 = 1e9;

/// `gaps` and `contains` make those keys usual.
pub fn keys(from_file: bool, gaps: bool, contains: bool) -> Keys {
    Keys::new(&Invariant::names(&[Group::Basic, Group::Info]))
        .with_origin(from_file)
        .with(&Invariant::names(&[Group::Gaps]), gaps)
        .with(&Invariant::names(&[Group::Further]), false)
        .with(&["contains"], contains)
}

/// The size of the gaps and the small elements, where those are printed whole and are very long.
pub struct LongLists {
    numbers: u64,
    pub bytes: f64,
}

impl LongLists {
    pub fn of(s: &NumericalSemigroup, printer: &Printer) -> Option<Self> {
        // A number and its comma take 20 bytes at most.
        if 20.0 * (s.conductor() as f64) < LONG_BYTES || printer.is_default(Format::Text) {
            return None;
        }
        let lists = [("gaps", Numbers::Gaps(s)), ("small_elements", Numbers::SmallElements(s))];
        let wanted = lists.iter().filter(|(key, _)| printer.wants(key));
        let numbers = wanted.map(|(_, list)| list.count()).sum();
        let bytes = numbers as f64 * f64::from((s.conductor() / 2).ilog10() + 2);
        (bytes >= LONG_BYTES).then_some(Self { numbers, bytes })
    }
}

impl fmt::Display for LongLists {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let units = ["GB", "TB", "PB", "EB"];
        let power = ((self.bytes / 1e9).log10() as usize / 3).min(units.len() - 1);
        let size = self.bytes / 1e9 / 1000_f64.powi(power as i32);
        write!(f, "the output has {} numbers, about {size:.0} {}", self.numbers, units[power])
    }
}

pub struct Info<'a> {
    pub s: &'a NumericalSemigroup,
    /// The Apéry set to give in place of that of the multiplicity.
    pub other_apery: Option<Vec<u64>>,
    /// Whether the text shows the gaps and the small elements.
    pub gaps: bool,
    /// A number to test for membership.
    pub contains: Option<i128>,
}

impl<'a> Info<'a> {
    pub fn new(s: &'a NumericalSemigroup) -> Self {
        Self { s, other_apery: None, gaps: false, contains: None }
    }

    fn apery(&self) -> &[u64] {
        self.other_apery.as_deref().unwrap_or(self.s.apery())
    }

    fn contains(&self) -> bool {
        let is_element = |x| u64::try_from(x).map_or(x > 0, |x| self.s.contains(x));
        self.contains.is_some_and(is_element)
    }

    /// Each invariant in words, and its value for a reader.
    pub fn rows(&self) -> Vec<[String; 2]> {
        use Property::*;
        let (s, m) = (self.s, self.s.multiplicity());
        let yes_or_no = |flag| if flag { "yes" } else { "no" }.to_owned();
        let mut rows = Vec::new();
        let mut row = |label: &str, value: String| rows.push([label.to_owned(), value]);

        row("Multiplicity", m.to_string());
        row("Embedding dimension", s.embedding_dimension().to_string());
        row("Frobenius number", s.frobenius().to_string());
        row("Conductor", s.conductor().to_string());
        row("Genus", s.genus().to_string());
        row("Least genus g(m,F)", s.least_genus().to_string());
        row("Type", s.semigroup_type().to_string());
        row("Pseudo-Frobenius", TEXT.numbers("{", &Numbers::Signed(s.pseudo_frobenius()), "}"));
        row("Special gaps", TEXT.set(&s.special_gaps()));
        row(&format!("Apéry set of {}", self.apery().len()), TEXT.set(self.apery()));
        row("Coordinates", TEXT.numbers("(", &s.coordinates().into(), ")"));
        row("Kunz coordinates", TEXT.numbers("(", &s.kunz_coordinates().into(), ")"));
        if self.gaps {
            row("Gaps", TEXT.numbers("{", &Numbers::Gaps(s), "}"));
            row("Elements", TEXT.numbers("{", &Numbers::SmallElements(s), ",->}"));
        }
        row("Irreducible", self.irreducibility([Symmetric, PseudoSymmetric]));
        row(&format!("{m}-irreducible"), self.irreducibility([MSymmetric, MPseudoSymmetric]));
        row("Almost symmetric", yes_or_no(s.is(AlmostSymmetric)));
        if let Some(shape) = s.class() {
            row("Class", format!("{shape} (ring: {})", shape.ring()));
        }
        if let Some(x) = self.contains {
            row(&format!("Contains {x}"), yes_or_no(self.contains()));
        }
        rows
    }

    /// `no`, or `yes` and which of the two sorts.
    fn irreducibility(&self, [odd, even]: [Property; 2]) -> String {
        let m = format!("{}-", self.s.multiplicity());
        let sort = [odd, even].into_iter().find(|&property| self.s.is(property));
        sort.map_or("no".to_owned(), |sort| format!("yes: {}", sort.name().replace("m-", &m)))
    }
}

impl Record for Info<'_> {
    fn get(&self, key: &str) -> Value<'_> {
        match key {
            "apery" => Value::numbers(self.apery()),
            "contains" => Value::Flag(self.contains()),
            _ => self.s.get(key),
        }
    }

    fn text(&self, out: &mut Out, origin: Option<Origin>) {
        let (title, rows) = (format!("S = {}", TEXT.semigroup(self.s)), self.rows());
        text::heading(out, origin);
        paragraph(out, STRONG, &title);
        table(out.text("\n"), [Column::Left, Column::Wrapped], None, &rows);
        text::note_cut(out, rows.iter().flatten().chain([&title]));
        if origin.is_some() {
            out.text("\n");
        }
    }
}
