//! The check of someone's decomposition.

use anstyle::Style;
use kunz::internal::Wanted;
use kunz::internal::label::TEXT;
use kunz::{Bounds, Check, Control, NumericalSemigroup};

use super::decomposition::Question;
use crate::output::table::paragraph;
use crate::output::text::{self, PROVED, STRONG, UNPROVED};
use crate::output::{Components, Keys, Origin, Out, Record, Value, latex};

/// The keys that take [`Checked::search`].
pub const SEARCH_KEYS: &[&str] = &["lower_bound", "minimum", "optimal"];

pub fn keys(from_file: bool, wanted: Wanted) -> Keys {
    Keys::new(&["semigroup", "kind"])
        .with(&["into"], wanted.property().is_some())
        .with(&["size", "valid", "faults", "irredundant", "redundant"], true)
        .with(SEARCH_KEYS, true)
        .with_origin(from_file)
}

pub struct Checked<'a> {
    question: Question<'a>,
    pub check: Check,
    pub faults: Vec<String>,
    /// Only if it is valid, and after [`Self::search`].
    pub bounds: Option<Bounds>,
}

impl<'a> Checked<'a> {
    pub fn new(s: &'a NumericalSemigroup, given: &[NumericalSemigroup], wanted: Wanted) -> Self {
        let check = s.check(given, wanted.kind(), wanted.property()).expect("the two go together");
        let faults = check.faults().iter().map(ToString::to_string).collect();
        Self { question: Question { s, wanted }, check, faults, bounds: None }
    }

    /// Compares the size with the minimum.
    pub fn search(&mut self, control: &Control) {
        self.bounds = self.check.bounds(control);
    }

    /// The positions, from 1, of the components that can each be dropped alone.
    pub fn redundant(&self) -> Option<Vec<u64>> {
        Some(self.check.redundant()?.iter().map(|&index| index as u64 + 1).collect())
    }

    /// What is proved about the least size.
    pub fn minimality(&self) -> Option<String> {
        let bounds = self.bounds.as_ref()?;
        let (size, bound) = (self.check.size(), bounds.lower_bound());
        let cause = bounds.hindrance().map_or(String::new(), |cause| format!(": {cause}"));
        Some(match (bounds.is_optimal(), bounds.minimum()) {
            (Some(true), _) => format!("Minimum: no decomposition has fewer than {size}."),
            (_, Some(minimum)) => format!("Not minimum: the least size is {minimum}."),
            (Some(false), None) => {
                format!("Not minimum. The least size is at least {bound}, and not known{cause}.")
            }
            (None, None) => {
                format!("Not proved minimum{cause}. The least size is at least {bound}.")
            }
        })
    }

    /// The sentences after the verdict.
    pub fn findings(&self) -> Vec<String> {
        let irredundance = match self.redundant().as_deref() {
            None => return self.faults.clone(),
            Some([]) => "Irredundant: no component can be dropped.".to_owned(),
            Some([only]) => format!("Redundant: component {only} can be dropped."),
            Some(all) => {
                format!("Redundant: any one of components {} can be dropped.", TEXT.set(all))
            }
        };
        [irredundance].into_iter().chain(self.minimality()).collect()
    }

    /// Whether it is valid, in a sentence.
    pub fn summary(&self) -> String {
        self.verdict(&self.question.wanted.describe(self.question.s, "semigroups"))
    }

    fn verdict(&self, components: &str) -> String {
        let valid = if self.check.is_valid() { "Valid" } else { "Not valid" };
        format!("{valid} as a decomposition of size {} into {components}.", self.check.size())
    }

    fn smaller(&self) -> Option<Components<'_>> {
        self.bounds.as_ref()?.smaller().map(Components::Planned)
    }
}

impl Record for Checked<'_> {
    fn get(&self, key: &str) -> Value<'_> {
        let bounds = self.bounds.as_ref();
        let value = match key {
            "size" => Some(Value::number(self.check.size())),
            "valid" => Some(Value::Flag(self.check.is_valid())),
            "faults" => Some(Value::Sentences(&self.faults)),
            "irredundant" => self.check.is_irredundant().map(Value::Flag),
            "redundant" => self.redundant().map(Value::numbers),
            "lower_bound" => bounds.map(Bounds::lower_bound).map(Value::number),
            "minimum" => bounds.and_then(Bounds::minimum).map(Value::number),
            "optimal" => bounds.and_then(Bounds::is_optimal).map(Value::Flag),
            _ => Some(self.question.get(key)),
        };
        value.unwrap_or(Value::Missing)
    }

    fn text(&self, out: &mut Out, origin: Option<Origin>) {
        let (s, verdict) = (self.question.s, self.summary());
        if origin.is_some() {
            text::short_semigroup(out, s);
            write!(out, ": {verdict} {}", self.findings().join(" "));
            return text::end_line(out, origin);
        }
        let title = format!("S = {}", TEXT.semigroup(s));
        paragraph(out, STRONG, &title);
        paragraph(out.text("\n"), if self.check.is_valid() { PROVED } else { UNPROVED }, &verdict);
        paragraph(out, Style::new(), &self.findings().join("\n"));
        let smaller = self.smaller().map(|smaller| {
            Out::string(|out| {
                out.text("A smaller one is ");
                out.components(smaller, " ∩ ", |out, c| {
                    text::short_semigroup(out, c.semigroup())
                });
            })
        });
        smaller.iter().for_each(|smaller| paragraph(out, Style::new(), smaller));
        text::note_cut(out, smaller.iter().chain([&title]));
    }

    fn latex(&self, out: &mut Out, _: &[&'static str]) {
        let (semigroup, smaller) = (self.get("semigroup"), self.smaller().map(Value::Components));
        latex::passage(out, smaller.as_ref().unwrap_or(&semigroup), |out| {
            latex::value(out.text("Let S be "), &semigroup);
            write!(out, ".\n{}", self.verdict(&self.question.components_in_latex()));
            self.findings().iter().for_each(|finding| latex::string(out.text("\n"), finding));
            if let Some(smaller) = &smaller {
                latex::value(out.text("\nA smaller one is "), smaller);
                out.text(".");
            }
        });
    }
}
