//! LaTeX to paste into a document. It needs no package.

use kunz::{Kind, NumericalSemigroup};

use super::{Components, Fields, Numbers, Origin, Out, Record, Value, sizes};

/// In a row of numbers, TeX may break the line after this many.
const BREAK_EVERY: usize = 4;

/// TeX reads lines of limited length, so the source is broken after this many numbers.
const SOURCE_LINE: usize = 24;

const GREEK: [(char, &str); 35] = [
    ('α', "alpha"),
    ('β', "beta"),
    ('γ', "gamma"),
    ('δ', "delta"),
    ('ε', "varepsilon"),
    ('ζ', "zeta"),
    ('η', "eta"),
    ('θ', "theta"),
    ('ι', "iota"),
    ('κ', "kappa"),
    ('λ', "lambda"),
    ('μ', "mu"),
    ('ν', "nu"),
    ('ξ', "xi"),
    ('π', "pi"),
    ('ρ', "rho"),
    ('ς', "varsigma"),
    ('σ', "sigma"),
    ('τ', "tau"),
    ('υ', "upsilon"),
    ('φ', "varphi"),
    ('χ', "chi"),
    ('ψ', "psi"),
    ('ω', "omega"),
    ('Γ', "Gamma"),
    ('Δ', "Delta"),
    ('Θ', "Theta"),
    ('Λ', "Lambda"),
    ('Ξ', "Xi"),
    ('Π', "Pi"),
    ('Σ', "Sigma"),
    ('Υ', "Upsilon"),
    ('Φ', "Phi"),
    ('Ψ', "Psi"),
    ('Ω', "Omega"),
];

/// The letters from À to ž that LaTeX's default font encoding lacks.
const MISSING_LETTERS: &str = "ÐÞðþĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲų";

pub(crate) fn begin_table(out: &mut Out, headings: &[impl AsRef<str>]) {
    write!(out, "\\begin{{tabular}}{{{}}}\n\\hline\n", "r".repeat(headings.len()));
    out.joined(headings, " & ", |out, key| string(out, &heading(key.as_ref())))
        .text(" \\\\\n\\hline\n");
}

pub(crate) fn end_table(out: &mut Out) {
    out.text("\\hline\n\\end{tabular}\n");
}

pub(super) fn row<'a>(out: &mut Out, fields: impl Fields<'a>) {
    cells(out, fields.into_iter().map(|(_, value)| value));
}

pub(crate) fn cells<'a>(out: &mut Out, values: impl IntoIterator<Item = Value<'a>>) {
    out.joined(values, " & ", |out, cell| value(out, &cell)).text(" \\\\\n");
}

pub(super) fn list(out: &mut Out, record: &(impl Record + ?Sized), keys: &[&str]) {
    out.text("\\begin{description}\n");
    for &key in keys.iter().filter(|key| !matches!(**key, "line" | "name")) {
        let field = record.get(key);
        string(out.text("\\item["), &heading(key));
        match (key, &field) {
            ("apery" | "coordinates" | "kunz_coordinates", Value::Numbers(numbers)) => {
                bracketed(out.text("] $"), "(", numbers, ")").text("$");
            }
            _ => value(out.text("] "), &field),
        }
        out.text("\n");
    }
    out.text("\\end{description}");
}

/// Says which row of a file a paragraph answers.
pub(super) fn label(out: &mut Out, origin: Option<Origin>, with_line: bool) {
    let Some(Origin { line, name }) = origin else { return };
    if with_line {
        write!(out, "Line {line}{}", if name.is_some() { ", " } else { ": " });
    }
    if let Some(name) = name {
        string(out.text("\\textbf{"), name);
        out.text("}: ");
    }
}

pub(crate) fn value(out: &mut Out, value: &Value) {
    match value {
        Value::Missing => {}
        Value::Integer(n) => _ = out.text("$").integer(*n).text("$"),
        Value::Count(n) => _ = write!(out, "${n}$"),
        Value::Flag(flag) => _ = out.text(if *flag { "yes" } else { "no" }),
        Value::Text(text) => string(out, text),
        Value::Numbers(numbers) if numbers.count() == 0 => _ = out.text("$\\emptyset$"),
        Value::Numbers(numbers) => _ = bracketed(out.text("$"), "\\{", numbers, "\\}").text("$"),
        Value::Semigroup(s) => semigroup(out, s.generators()),
        Value::Semigroups([]) => _ = out.text("none"),
        Value::Semigroups(list) => {
            out.joined(*list, ",\n", |out, s| semigroup(out, s.generators()));
        }
        Value::Components(decomposition) => {
            _ = intersection(out.text("$"), *decomposition).text("$")
        }
        Value::Examples(lengths) => {
            out.joined(lengths.examples(), ";\n", |out, e| {
                _ = intersection(out.text("$"), Components::Built(&e)).text("$")
            });
        }
        Value::Counts(counts) => {
            out.joined(*counts, ", ", |out, (size, n)| _ = write!(out, "${size}$:~${n}$"));
        }
        Value::SetCounts(counts) => {
            out.joined(*counts, ",\n", |out, (set, n)| {
                write!(out, "$\\{{{}\\}}$:~${n}$", sizes(set));
            });
        }
    }
}

pub(super) fn semigroup(out: &mut Out, generators: &[u64]) {
    generated(out.text("$"), generators).text("$");
}

/// `$5$-irreducible` or `irreducible`.
pub(crate) fn irreducible(kind: Kind, s: &NumericalSemigroup) -> String {
    match kind {
        Kind::MIrreducible => format!("${}$-irreducible", s.multiplicity()),
        Kind::Classical => "irreducible".to_owned(),
    }
}

/// Writes that `s` is the intersection of the components.
pub(crate) fn equation(out: &mut Out, s: &NumericalSemigroup, components: Components) {
    generated(out.text("$"), s.generators()).text("\n  = ");
    intersection(out, components).text("$");
}

fn intersection<'o, 'a>(out: &'o mut Out<'a>, decomposition: Components) -> &'o mut Out<'a> {
    out.components(decomposition, "\n  \\cap ", |out, component| {
        generated(out, component.semigroup().generators());
    })
}

fn generated<'o, 'a>(out: &'o mut Out<'a>, generators: &[u64]) -> &'o mut Out<'a> {
    bracketed(out, "\\langle ", &Numbers::Held(generators.into()), "\\rangle")
}

fn bracketed<'o, 'a>(
    out: &'o mut Out<'a>,
    open: &str,
    numbers: &Numbers,
    close: &str,
) -> &'o mut Out<'a> {
    let is_long = numbers.count() > 3 * BREAK_EVERY as u64;
    out.text(open).joined(numbers.iter().enumerate(), ",", |out, (index, n)| {
        if is_long && index > 0 && index % BREAK_EVERY == 0 {
            out.text("\\allowbreak").text(if index % SOURCE_LINE == 0 { "\n" } else { " " });
        }
        out.integer(n);
    });
    out.text(close)
}

fn heading(key: &str) -> String {
    match key {
        "apery" => "Apéry set".to_owned(),
        "frobenius" => "Frobenius number".to_owned(),
        "pseudo_frobenius" => "pseudo-Frobenius numbers".to_owned(),
        "kunz_coordinates" => "Kunz coordinates".to_owned(),
        _ if key.ends_with("symmetric") || key.ends_with("irreducible") => key.replace('_', "-"),
        _ => key.replace('_', " "),
    }
}

/// Writes any text so that it is typeset, and never obeyed.
pub(crate) fn string(out: &mut Out, text: &str) {
    for (index, character) in text.chars().enumerate() {
        if index % 1000 == 999 {
            out.text("%\n{}");
        }
        let symbol = match character {
            '\\' => "\\textbackslash{}",
            '^' => "\\textasciicircum{}",
            '~' => "\\textasciitilde{}",
            '"' => "\\texttt{\\char34}",
            '`' => "\\textasciigrave{}",
            '<' => "\\textless{}",
            '>' => "\\textgreater{}",
            '|' => "\\textbar{}",
            '⟨' => "$\\langle$",
            '⟩' => "$\\rangle$",
            '∩' => "$\\cap$",
            '∪' => "$\\cup$",
            '∈' => "$\\in$",
            '≤' => "$\\le$",
            '≥' => "$\\ge$",
            '−' => "$-$",
            '→' => "$\\to$",
            '…' => "\\dots{}",
            _ => "",
        };
        match character {
            _ if !symbol.is_empty() => out.text(symbol),
            '#' | '$' | '%' | '&' | '_' | '{' | '}' => out.text("\\").character(character),
            // After the end of a row of a table, these would be taken for its arguments.
            '[' | ']' | '*' => write!(out, "{{{character}}}"),
            _ if character.is_whitespace() => out.text(" "),
            ' '..='~' | '–' | '—' | '‘' | '’' | '“' | '”' => out.character(character),
            'À'..='ž' if !MISSING_LETTERS.contains(character) => out.character(character),
            '₀'..='₉' => write!(out, "${{}}_{}$", character as u32 - '₀' as u32),
            _ => match GREEK.iter().find(|(letter, _)| *letter == character) {
                Some((_, name)) => write!(out, "$\\{name}$"),
                None => write!(out, "(U+{:04X})", character as u32),
            },
        };
    }
}
