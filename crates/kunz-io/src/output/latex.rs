//! LaTeX to paste into a document. It needs no package.

use kunz::internal::label::{self, Numbers, Style};
use kunz::{Kind, NumericalSemigroup};

use super::{Components, Origin, Out, Record, Value, sizes};

/// In a row of numbers, TeX may break the line after this many.
const BREAK_EVERY: usize = 4;

/// TeX reads lines of limited length, so the source is broken after this many numbers.
const SOURCE_LINE: usize = 24;

/// A row of at most this many characters is kept on one line.
const UNBROKEN_ROW: u64 = 20;

/// A list of more characters than this may need several lines.
const LONG_ROW: u64 = 30;

/// Widths in a table, in hundredths of the line: a column that holds no list, the space around a
/// column, and the least for a cell that wraps.
const PLAIN_COLUMN: usize = 20;
const COLUMN_GAP: usize = 4;
const NARROWEST_COLUMN: usize = 20;

/// The mathematical symbols and Greek letters that LaTeX has a command for.
const COMMANDS: &str = "\
    ⟨=langle ⟩=rangle ∩=cap ∪=cup ∈=in ≤=le ≥=ge →=to \
    α=alpha β=beta γ=gamma δ=delta ε=varepsilon ζ=zeta η=eta θ=theta ι=iota κ=kappa λ=lambda \
    μ=mu ν=nu ξ=xi π=pi ρ=rho ς=varsigma σ=sigma τ=tau υ=upsilon φ=varphi χ=chi ψ=psi ω=omega \
    Γ=Gamma Δ=Delta Θ=Theta Λ=Lambda Ξ=Xi Π=Pi Σ=Sigma Υ=Upsilon Φ=Phi Ψ=Psi Ω=Omega";

/// The letters from À to ž that LaTeX's default font encoding lacks.
const MISSING_LETTERS: &str = "ÐÞðþĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲų";

pub fn begin_table(out: &mut Out, headings: &[impl AsRef<str>]) {
    write!(out, "\\begin{{tabular}}{{{}}}\n\\hline\n", "r".repeat(headings.len()));
    out.joined(headings, " & ", |out, key| string(out, &heading(key.as_ref())))
        .text(" \\\\\n\\hline\n");
}

pub fn end_table(out: &mut Out) {
    out.text("\\hline\n\\end{tabular}\n");
}

pub fn cells<'a>(out: &mut Out, values: impl IntoIterator<Item = Value<'a>>) {
    let values: Vec<_> = values.into_iter().collect();
    let lists = values.iter().filter(|cell| characters(cell).is_some()).count();
    out.joined(&values, " & ", |out, cell| {
        if !is_long(cell) {
            return value(out, cell);
        }
        let room = 100usize.saturating_sub(PLAIN_COLUMN * (values.len() - lists));
        let width = (room / lists).saturating_sub(COLUMN_GAP).max(NARROWEST_COLUMN);
        write!(out, "\\parbox[t]{{0.{width}\\linewidth}}{{\\raggedleft ");
        value(out, cell);
        out.text("\\strut}");
    });
    out.text(" \\\\\n");
}

/// About how many characters a list takes at most; nothing for any other value.
fn characters(value: &Value) -> Option<u64> {
    let generators = |s: &NumericalSemigroup| {
        width_of(s.generators().len() as u64, s.generators().last().copied().unwrap_or(0))
    };
    Some(match value {
        Value::Numbers(numbers) => row_characters(numbers),
        Value::Semigroup(s) => generators(s),
        Value::Semigroups(list) => list.iter().map(generators).sum(),
        Value::Components(Components::Built(all)) => {
            all.iter().map(|c| generators(c.semigroup())).sum()
        }
        Value::Components(Components::Planned(d)) => {
            let m = d.semigroup().multiplicity();
            width_of(m * d.size() as u64, d.semigroup().conductor() + m)
        }
        Value::Sentences(all) => all.iter().map(|sentence| sentence.len() as u64).sum(),
        Value::Outline(_) | Value::Examples(_) => u64::MAX,
        Value::Counts(counts) => counts.values().map(|&n| width_of(1, n) + 3).sum(),
        Value::SetCounts(counts) => {
            counts.iter().map(|(set, &n)| width_of(1, n) + 2 * set.len() as u64 + 3).sum()
        }
        Value::Missing | Value::Integer(_) | Value::Count(_) | Value::Flag(_) | Value::Text(_) => {
            return None;
        }
    })
}

fn row_characters(numbers: &Numbers) -> u64 {
    width_of(numbers.count(), numbers.last().unwrap_or(0).unsigned_abs())
}

/// The characters in `count` numbers like `typical`, with their commas.
fn width_of(count: u64, typical: u64) -> u64 {
    count.saturating_mul(u64::from(typical.max(1).ilog10()) + 2)
}

fn is_long(value: &Value) -> bool {
    characters(value).is_some_and(|characters| characters > LONG_ROW)
}

/// Writes a passage that shows `list`. Mathematics hardly stretches, so justified lines of a long
/// one would overrun the margin.
pub fn passage(out: &mut Out, list: &Value, write: impl FnOnce(&mut Out)) {
    let (open, close) = if is_long(list) { ("{\\raggedright\n", "\\par}") } else { ("", "") };
    write(out.text(open));
    out.text(close);
}

pub(super) fn list(out: &mut Out, record: &(impl Record + ?Sized), keys: &[&str]) {
    out.text("\\begin{description}\\raggedright\n");
    for &key in keys.iter().filter(|key| !matches!(**key, "line" | "name")) {
        let field = record.get(key);
        string(out.text("\\item["), &heading(key));
        if let ("apery" | "coordinates" | "kunz_coordinates", Value::Numbers(tuple)) = (key, &field)
        {
            bracketed(out.text("] $"), "(", tuple, ")").text("$");
        } else {
            value(out.text("] "), &field);
        }
        out.text("\n");
    }
    out.text("\\end{description}");
}

/// Says which row of a file a paragraph answers.
pub(super) fn origin(out: &mut Out, origin: Option<Origin>, with_line: bool) {
    let Some(Origin { line, name }) = origin else { return };
    if with_line {
        write!(out, "Line {line}{}", if name.is_some() { ", " } else { ": " });
    }
    if let Some(name) = name {
        string(out.text("\\textbf{"), name);
        out.text("}: ");
    }
}

pub fn value(out: &mut Out, value: &Value) {
    match value {
        Value::Missing => {}
        Value::Integer(n) => _ = out.text("$").integer(*n).text("$"),
        Value::Count(n) => _ = write!(out, "${n}$"),
        Value::Flag(flag) => _ = out.text(if *flag { "yes" } else { "no" }),
        Value::Text(text) => string(out, text),
        Value::Numbers(numbers) if numbers.count() == 0 => _ = out.text("$\\emptyset$"),
        Value::Numbers(numbers) => _ = bracketed(out.text("$"), "\\{", numbers, "\\}").text("$"),
        Value::Semigroup(s) => semigroup(out, s.generators()),
        Value::Semigroups([]) | Value::Sentences([]) => _ = out.text("none"),
        Value::Semigroups(list) => {
            out.joined(*list, ",\n", |out, s| semigroup(out, s.generators()));
        }
        Value::Sentences(all) => _ = out.joined(*all, "\n", |out, sentence| string(out, sentence)),
        Value::Components(all) => _ = intersection(out.text("$"), *all).text("$"),
        Value::Outline(decomposition) => {
            out.joined(decomposition.outline(), ",\n", |out, t| {
                self::value(write!(out, "${}$:~", t.frobenius()), &Value::numbers(t.covers()));
            });
        }
        Value::Examples(examples) => {
            out.joined(examples.iter(), ";\n", |out, e| {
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
pub fn irreducible(s: &NumericalSemigroup, kind: Kind) -> String {
    match kind {
        Kind::MIrreducible => format!("${}$-irreducible", s.multiplicity()),
        Kind::Classical => "irreducible".to_owned(),
    }
}

/// Writes that `s` is the intersection of the components.
pub fn equation(out: &mut Out, s: &NumericalSemigroup, components: Components) {
    generated(out.text("$"), s.generators()).text("\n  = ");
    intersection(out, components).text("$");
}

/// `whole = T₁ ∩ T₂`, or either side alone, on one line, from generators. It is for math mode; or
/// if `is_displayed`, for a notebook: between dollar signs, with long lists cut.
pub fn formula<E>(
    whole: Option<Vec<u64>>,
    size: usize,
    component: impl Fn(usize) -> Result<Vec<u64>, E>,
    is_displayed: bool,
) -> Result<String, E> {
    let (style, dollar) = if is_displayed { (label::NOTEBOOK, "$") } else { (label::WHOLE, "") };
    let name = |generators: Vec<u64>| style.numbers(r"\langle ", &generators.into(), r"\rangle");
    let caps = Style { separator: r" \cap ", ..style };
    let right = caps.items(size, |index| component(index).map(name))?;
    let equals = if whole.is_some() && size > 0 { " = " } else { "" };
    Ok([dollar, &whole.map(name).unwrap_or_default(), equals, &right, dollar].concat())
}

fn intersection<'o, 'a>(out: &'o mut Out<'a>, decomposition: Components) -> &'o mut Out<'a> {
    out.components(decomposition, "\n  \\cap ", |out, component| {
        generated(out, component.semigroup().generators());
    })
}

fn generated<'o, 'a>(out: &'o mut Out<'a>, generators: &[u64]) -> &'o mut Out<'a> {
    bracketed(out, "\\langle ", &generators.into(), "\\rangle")
}

fn bracketed<'o, 'a>(
    out: &'o mut Out<'a>,
    open: &str,
    numbers: &Numbers,
    close: &str,
) -> &'o mut Out<'a> {
    let is_long = row_characters(numbers) > UNBROKEN_ROW;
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
pub fn string(out: &mut Out, text: &str) {
    for (index, character) in text.chars().enumerate() {
        if index % 1000 == 999 {
            out.text("%\n{}");
        }
        let command = |entry: &'static str| entry.strip_prefix(character)?.strip_prefix('=');
        match character {
            '\\' => out.text("\\textbackslash{}"),
            '^' => out.text("\\textasciicircum{}"),
            '~' => out.text("\\textasciitilde{}"),
            '"' => out.text("\\texttt{\\char34}"),
            '`' => out.text("\\textasciigrave{}"),
            '<' => out.text("\\textless{}"),
            '>' => out.text("\\textgreater{}"),
            '|' => out.text("\\textbar{}"),
            '−' => out.text("$-$"),
            '…' => out.text("\\dots{}"),
            '#' | '$' | '%' | '&' | '_' | '{' | '}' => out.text("\\").character(character),
            // After the end of a row of a table, these would be taken for its arguments.
            '[' | ']' | '*' => write!(out, "{{{character}}}"),
            _ if character.is_whitespace() => out.text(" "),
            ' '..='~' | '–' | '—' | '‘' | '’' | '“' | '”' => out.character(character),
            'À'..='ž' if !MISSING_LETTERS.contains(character) => out.character(character),
            '₀'..='₉' => write!(out, "${{}}_{}$", character as u32 - '₀' as u32),
            _ => match COMMANDS.split(' ').find_map(command) {
                Some(name) => write!(out, "$\\{name}$"),
                None => write!(out, "(U+{:04X})", character as u32),
            },
        };
    }
}
