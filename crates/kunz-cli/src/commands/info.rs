//! `kunz info`.

use anstyle::Style;
use kunz::{NumericalSemigroup, Property};

use super::question::{ask, origin_keys};
use crate::arguments;
use crate::process::{Failure, Outcome};
use kunz_io::output::semigroup::{GAP_KEYS, INVARIANT_KEYS, KEYS};
use kunz_io::output::table::{Column, paragraph, table};
use kunz_io::output::text::{self, STRONG, Short};
use kunz_io::output::{Extent, Numbers, Origin, Out, Record, Value};

pub(super) fn run(arguments: &arguments::Info, threads: usize) -> Outcome {
    let mut usual = [KEYS, INVARIANT_KEYS].concat();
    let mut further = vec![origin_keys(&arguments.input)];
    if arguments.gaps {
        usual.extend(GAP_KEYS)
    } else {
        further.push(GAP_KEYS)
    }
    if arguments.contains.is_some() {
        usual.push("contains")
    } else {
        further.push(&["contains"])
    }
    let printer = arguments.output.printer(Extent::One, &usual, &further)?;
    if printer.wants("contains") && arguments.contains.is_none() {
        return Err(Failure::refused("the field contains needs a number: add --contains X"));
    }
    ask(&arguments.input, printer, threads, None, |s, reply| {
        let element = arguments.apery.filter(|_| reply.printer.wants("apery"));
        let other_apery = element.map(|n| s.apery_of(n)).transpose()?;
        reply.record(&Info { s, other_apery, arguments });
        Ok(())
    })
}

struct Info<'a> {
    s: &'a NumericalSemigroup,
    other_apery: Option<Vec<u64>>,
    arguments: &'a arguments::Info,
}

impl Info<'_> {
    fn apery(&self) -> &[u64] {
        self.other_apery.as_deref().unwrap_or(self.s.apery())
    }

    fn contains(&self) -> bool {
        let is_element = |x| u64::try_from(x).map_or(x > 0, |x| self.s.contains(x));
        self.arguments.contains.is_some_and(is_element)
    }

    /// `no`, or `yes` and which of the two sorts.
    fn irreducibility(&self, [odd, even]: [Property; 2]) -> String {
        let m = format!("{}-", self.s.multiplicity());
        match [odd, even].into_iter().find(|&property| self.s.is(property)) {
            Some(sort) => match sort.name().strip_prefix("m-") {
                Some(name) => format!("yes: {m}{name}"),
                None => format!("yes: {sort}"),
            },
            None => "no".to_owned(),
        }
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
        use Property::*;
        let (s, m) = (self.s, self.s.multiplicity());
        let mut is_cut = false;
        let title = format!("S = {}", Short::semigroup(s).noting(&mut is_cut));
        let mut short =
            |numbers, open, close| Short::new(&numbers, open, close).noting(&mut is_cut);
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
        row("Pseudo-Frobenius", short(Numbers::Signed(s.pseudo_frobenius()), "{", "}"));
        row("Special gaps", short(Numbers::Held(s.special_gaps().into()), "{", "}"));
        let apery = short(Numbers::Held(self.apery().into()), "{", "}");
        row(&format!("Apéry set of {}", self.apery().len()), apery);
        row("Coordinates", short(Numbers::Held(s.coordinates().into()), "(", ")"));
        row("Kunz coordinates", short(Numbers::Held(s.kunz_coordinates().into()), "(", ")"));
        if self.arguments.gaps {
            row("Gaps", short(Numbers::Gaps(s), "{", "}"));
            row("Elements", short(Numbers::SmallElements(s), "{", ",->}"));
        }
        row("Irreducible", self.irreducibility([Symmetric, PseudoSymmetric]));
        row(&format!("{m}-irreducible"), self.irreducibility([MSymmetric, MPseudoSymmetric]));
        row("Almost symmetric", yes_or_no(s.is(AlmostSymmetric)));
        if let Some(class) = s.class() {
            row("Class", format!("{class} (ring: {})", class.ring()));
        }
        if let Some(x) = self.arguments.contains {
            row(&format!("Contains {x}"), yes_or_no(self.contains()));
        }

        text::heading(out, origin);
        paragraph(out, STRONG, &title);
        table(out.text("\n"), [Column::Left, Column::Wrapped], None, &rows);
        if is_cut {
            paragraph(out.text("\n"), Style::new(), text::SHORTENED);
        }
        if origin.is_some() {
            out.text("\n");
        }
    }
}
