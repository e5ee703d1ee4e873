//! An answer to copy: its record in three formats, and the command and the Python that give it.

use kunz::internal::Wanted;
use kunz::internal::label::{Style, TEXT, WHOLE, python_arguments};
use kunz::{Kind, NumericalSemigroup};
use kunz_io::output::{Format, Keys, Out, Printer, Record};
use serde_json::json;

use crate::host;

/// Every generator, in a notation that needs no quotation marks.
pub fn notation(s: &NumericalSemigroup) -> String {
    Style { most_plain: TEXT.most_plain, ..WHOLE }.numbers("", &s.generators().into(), "")
}

pub fn in_python(s: &NumericalSemigroup) -> String {
    format!("kunz.NumericalSemigroup({})", python_arguments(s.generators()))
}

/// One question, as the command's words and as the arguments of a Python call.
pub struct Call {
    words: Vec<String>,
    arguments: Vec<String>,
}

impl Call {
    pub fn new(command: &str) -> Self {
        Self { words: vec!["kunz".to_owned(), command.to_owned()], arguments: Vec::new() }
    }

    pub fn word(&mut self, word: &str) -> &mut Self {
        let is_plain = word.chars().all(|c| c.is_ascii_alphanumeric() || ",._-".contains(c));
        let quoted = || shlex::try_quote(word).expect("text with a null character is refused");
        self.words.push(if is_plain { word.to_owned() } else { quoted().into_owned() });
        self
    }

    pub fn argument(&mut self, python: String) -> &mut Self {
        self.arguments.push(python);
        self
    }

    pub fn option(&mut self, name: &str, word: &str, python: &str) -> &mut Self {
        self.word(&format!("--{name}")).word(word).argument(format!("{name}={python}"))
    }

    /// An option whose value is text. A string in JSON is one in Python too.
    pub fn text(&mut self, name: &str, text: &str) -> &mut Self {
        self.option(name, text, &json!(text).to_string())
    }

    pub fn wanting(&mut self, wanted: Wanted) -> &mut Self {
        if wanted.kind() == Kind::Classical {
            self.word("--classical").argument("classical=True".to_owned());
        }
        wanted.property().into_iter().fold(self, |call, into| call.text("into", into.name()))
    }

    /// `python` is given the arguments, and makes the lines that follow the import.
    pub fn send(&self, python: impl FnOnce(&str) -> String) {
        send("command", &self.words.join(" "));
        send("python", &format!("import kunz\n\n{}\n", python(&self.arguments.join(", "))));
    }
}

fn send(format: &str, text: &str) {
    host::send("copy", json!({"format": format, "text": text}));
}

/// Sends what `write` prints in each format.
pub fn send_printed(keys: impl Fn() -> Keys, write: impl Fn(&Printer, &mut Out)) {
    for (name, format) in [("latex", Format::Latex), ("gap", Format::Gap), ("json", Format::Json)] {
        let printer = Printer::new(format, &[], keys()).expect("no field is chosen");
        let text = Out::string(|out| {
            printer.begin(out);
            write(&printer, out);
            printer.end(out);
        });
        send(name, &text);
    }
}

pub fn send_record(keys: impl Fn() -> Keys, record: &impl Record) {
    send_printed(keys, |printer, out| printer.record(out, record, None));
}
