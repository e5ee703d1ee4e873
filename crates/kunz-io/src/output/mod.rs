//! Writing results in the five formats.

mod components;
pub(crate) mod csv;
mod examples;
mod gap;
mod json;
pub mod latex;
mod out;
pub(crate) mod table;
pub(crate) mod text;
mod value;

pub(crate) use components::are_quick;
pub use components::{Components, shown_components, time_for_component};
pub use examples::Examples;
pub use out::{Out, Terminal};
pub(crate) use value::sizes;
use value::write_numbers;
pub use value::{Origin, Record, Value};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Format {
    Text,
    Json,
    Csv,
    Gap,
    Latex,
}

impl Format {
    pub const NAMES: [&str; 5] = ["text", "json", "csv", "gap", "latex"];
    const ALL: [Self; 5] = [Self::Text, Self::Json, Self::Csv, Self::Gap, Self::Latex];

    pub fn named(name: &str) -> Option<Self> {
        Self::NAMES.iter().position(|known| *known == name).map(|index| Self::ALL[index])
    }
}

/// The keys that one sort of record has.
pub struct Keys {
    is_list: bool,
    /// Printed unless the user chooses.
    usual: Vec<&'static str>,
    /// Printed on request.
    further: Vec<&'static str>,
}

impl Keys {
    pub(crate) fn new(usual: &[&'static str]) -> Self {
        Self { is_list: false, usual: usual.to_vec(), further: Vec::new() }
    }

    /// For an answer that is a list of such records.
    pub fn listed(self) -> Self {
        Self { is_list: true, ..self }
    }

    pub(crate) fn with(mut self, keys: &[&'static str], are_usual: bool) -> Self {
        if are_usual { &mut self.usual } else { &mut self.further }.extend(keys);
        self
    }

    /// Offers the keys that say which row of a file a record answers.
    pub fn with_origin(self, from_file: bool) -> Self {
        self.with(if from_file { &["line", "name"] } else { &[] }, false)
    }
}

/// Writes the records of one answer, in the format and with the fields asked for.
pub struct Printer {
    format: Format,
    keys: Vec<&'static str>,
    /// Whether the user chose the keys.
    chosen: bool,
    is_list: bool,
    /// Whether one semigroup gives a list, or the count of one.
    lists: bool,
}

impl Printer {
    /// Without `fields`, it prints the usual keys. The error is a message for the user.
    pub fn new(format: Format, fields: &[String], offered: Keys) -> Result<Self, String> {
        let Keys { is_list, usual, further } = offered;
        let mut keys = Vec::new();
        for field in fields {
            let known = || usual.iter().chain(&further).copied();
            let wanted = field.trim().replace('-', "_");
            let Some(key) = known().find(|key| *key == wanted) else {
                let known = known().collect::<Vec<_>>().join(", ");
                return Err(format!("there is no field {field:?} here; --fields takes {known}"));
            };
            if !keys.contains(&key) {
                keys.push(key);
            }
        }
        let chosen = !keys.is_empty();
        let keys = if chosen { keys } else { usual };
        Ok(Self { format, keys, chosen, is_list, lists: is_list })
    }

    /// Prints `count`, and nothing but the number where the format allows.
    pub fn for_counts(format: Format, from_file: bool) -> Self {
        let format = if from_file { format } else { Format::Text };
        let keys = vec!["count"];
        Self { format, keys, chosen: true, is_list: false, lists: true }
    }

    /// Prepares for the answers to the rows of a file, the first of which may be `named`.
    pub fn answer_rows(&mut self, named: bool) {
        self.is_list = true;
        if self.format == Format::Text && self.is_bare() {
            return;
        }
        // Columns are fixed before any row is seen; elsewhere a key without a value is left out.
        let has_columns = match self.format {
            Format::Json | Format::Gap => false,
            Format::Csv => true,
            Format::Text | Format::Latex => self.chosen,
        };
        let line = self.lists || (self.format == Format::Csv && !self.chosen);
        let name = named || !(has_columns && self.chosen);
        for (key, wanted) in [("name", name), ("line", line)] {
            if wanted && !self.wants(key) {
                self.keys.insert(0, key);
            }
        }
    }

    pub fn wants(&self, key: &str) -> bool {
        self.keys.contains(&key)
    }

    /// Whether the output is the default one of this format.
    pub fn is_default(&self, format: Format) -> bool {
        self.format == format && !self.chosen
    }

    fn is_bare(&self) -> bool {
        self.chosen && self.keys.len() == 1
    }

    fn is_table(&self) -> bool {
        self.chosen && self.is_list
    }

    pub fn begin(&self, out: &mut Out) {
        match self.format {
            Format::Text if self.is_table() && !self.is_bare() => {
                out.text(&self.keys.join("\t")).text("\n");
            }
            Format::Csv => _ = out.text(&self.keys.join(",")).text("\n"),
            Format::Gap if self.is_list => _ = out.text("[\n"),
            Format::Latex if self.is_table() => latex::begin_table(out, &self.keys),
            Format::Text | Format::Json | Format::Gap | Format::Latex => {}
        }
    }

    pub fn end(&self, out: &mut Out) {
        match self.format {
            Format::Gap if self.is_list => _ = out.text("]\n"),
            Format::Latex if self.is_table() => latex::end_table(out),
            Format::Text | Format::Json | Format::Csv | Format::Gap | Format::Latex => {}
        }
    }

    pub fn record(&self, out: &mut Out, record: &impl Record, origin: Option<Origin>) {
        let mut fields = self.keys.iter().map(|&key| match (key, origin) {
            ("line", Some(origin)) => (key, Value::number(origin.line)),
            ("name", Some(origin)) => (key, origin.name.map_or(Value::Missing, Value::Text)),
            _ => (key, record.get(key)),
        });
        match self.format {
            Format::Text if !self.chosen => record.text(out, origin),
            Format::Text if self.is_table() => text::row(out, fields),
            Format::Text if self.is_bare() => text::bare(out, &fields.next().expect("one key").1),
            Format::Text => text::list(out, fields),
            Format::Json => json::record(out, fields),
            Format::Csv => csv::record(out, fields),
            Format::Gap => {
                match (!self.chosen).then(|| record.as_generators()).flatten() {
                    Some(generators) => gap::listed(out, generators, origin),
                    None => gap::record(out, fields),
                }
                out.text(if self.is_list { ",\n" } else { "\n" });
            }
            Format::Latex if self.is_table() => latex::cells(out, fields.map(|(_, value)| value)),
            Format::Latex if self.is_bare() => {
                latex::value(out, &fields.next().expect("one key").1);
                out.text("\n");
            }
            Format::Latex => {
                latex::origin(out, origin, self.wants("line"));
                if self.chosen {
                    latex::list(out, record, &self.keys);
                } else {
                    record.latex(out, &self.keys);
                }
                out.text(if self.is_list { "\\par\n" } else { "\n" });
            }
        }
    }

    /// Writes the only record of an answer.
    pub fn only(&self, out: &mut Out, record: &impl Record) {
        self.begin(out);
        self.record(out, record, None);
        self.end(out);
    }

    /// Leaves a trace of a bad row among the results, in the formats that have room for one.
    pub fn bad_row(&self, out: &mut Out, origin: Origin, message: &str) {
        if self.format == Format::Json {
            let name = origin.name.map_or(Value::Missing, Value::Text);
            let line = Value::number(origin.line);
            json::record(out, [("line", line), ("name", name), ("error", Value::Text(message))]);
        }
    }
}

/// Keys and their values.
trait Fields<'a>: IntoIterator<Item = (&'static str, Value<'a>)> + Sized {
    /// Without the name of a row that has none.
    fn present(self) -> impl Iterator<Item = (&'static str, Value<'a>)> {
        self.into_iter().filter(|field| !matches!(field, ("name", Value::Missing)))
    }
}

impl<'a, T: IntoIterator<Item = (&'static str, Value<'a>)>> Fields<'a> for T {}

#[cfg(test)]
mod tests {
    use super::*;

    struct OnlyGenus;

    impl Record for OnlyGenus {
        fn get(&self, key: &str) -> Value<'_> {
            assert_eq!(key, "genus");
            Value::Integer(42)
        }

        fn text(&self, _: &mut Out, _: Option<Origin>) {
            panic!("the whole text was not asked for")
        }

        fn as_generators(&self) -> Option<&[u64]> {
            panic!("the generators were not asked for")
        }
    }

    #[test]
    fn only_the_chosen_fields_are_worked_out() {
        for format in Format::ALL {
            let keys = Keys::new(&["generators", "genus"]);
            let printer = Printer::new(format, &["genus".to_owned()], keys).unwrap();
            assert!(Out::string(|out| printer.record(out, &OnlyGenus, None)).contains("42"));
        }
    }
}
