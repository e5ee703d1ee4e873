//! Which term of an equation is S, and which are the components.

use std::collections::HashMap;

use kunz::NumericalSemigroup;
use kunz::internal::label::WHOLE;

use super::Terms;
use super::statements::{Side, Statement, is_name, statements};
use crate::input::key::{Key, folded};
use crate::input::row::quote;
use crate::input::{Error, plain};

const EXAMPLE: &str = "write it like <3,7,8> = <3,4> ∩ <3,5,7>";

/// The text of each name that a statement of its own defines.
type Definitions = HashMap<String, String>;

/// One spelling for `T_1`, `T_{1}`, `T1` and `T₁`.
fn spelt_plainly(name: &str) -> String {
    let plain = |c| match c {
        '₀'..='₉' => char::from_digit(c as u32 - '₀' as u32, 10),
        '_' | '{' | '}' | ' ' => None,
        _ => Some(c),
    };
    name.chars().filter_map(plain).collect()
}

/// The semigroup that a term writes out or names, if it does.
fn written<'a>(term: &'a str, definitions: &'a Definitions) -> Option<&'a str> {
    if !is_name(term) {
        return Some(term);
    }
    let name = spelt_plainly(term);
    let is_naturals = matches!(name.trim_end_matches('0'), "N" | "ℕ" | r"\mathbbN");
    definitions.get(&name).map(String::as_str).or(is_naturals.then_some("<1>"))
}

/// The sides that are one semigroup, as one text, in which the notation makes sure that they agree.
fn single_sides(statement: &[Side], definitions: &Definitions) -> Option<String> {
    let is_written = |side: &Side| side.len() == 1 && written(&side[0], definitions).is_some();
    let first = statement.iter().position(is_written)?;
    // A name such as `G` or `gaps` tells the notation what the numbers are.
    let name = statement[..first].last().filter(|side| side.len() == 1);
    let texts = statement.iter().filter(|side| side.len() == 1);
    let texts = texts.filter_map(|side| written(&side[0], definitions));
    let name = name.filter(|_| !is_name(&statement[first][0])).map(|side| side[0].as_str());
    Some(name.into_iter().chain(texts).collect::<Vec<_>>().join(" = "))
}

/// The label in `Example 3: <3,4> = …`, and the text after it.
fn labelled(text: &str) -> (Option<&str>, &str) {
    let rest = text.trim_start_matches(|c: char| c.is_alphanumeric() || "_'-. ".contains(c));
    let label = text[..text.len() - rest.len()].trim();
    let starts_equation = |c: char| c.is_uppercase() || "<⟨$".contains(c);
    match rest.strip_prefix(':').map(str::trim_start) {
        Some(equation)
            if (equation.starts_with(starts_equation) || equation.starts_with(r"\langle"))
                && Key::named(&folded(label)).is_none() =>
        {
            (Some(label), equation)
        }
        _ => (None, text),
    }
}

pub(super) fn terms(text: &str) -> Result<Terms, Error> {
    let (label, text) = labelled(plain::without_marker(text.trim_start()));
    let mut all = statements(text)?;
    if all.is_empty() {
        return Err(Error::new(format!("no equation was given; {EXAMPLE}")));
    }
    let has_intersection = |statement: &Statement| statement.iter().any(|side| side.len() > 1);
    let main = all.remove(all.iter().position(has_intersection).unwrap_or(0));
    let mut definitions = Definitions::new();
    for statement in &all {
        let name = &statement[0][0];
        if has_intersection(statement) {
            return Err(Error::new("there are two equations; check one at a time"));
        }
        let Some(text) = single_sides(statement, &Definitions::new()).filter(|_| is_name(name))
        else {
            return Err(Error::new(format!("= or ∩ is missing beside {}", quote(name))));
        };
        if definitions.insert(spelt_plainly(name), text).is_some() {
            return Err(Error::new(format!("{} is defined twice", quote(name))));
        }
    }
    let (semigroup, components) = if has_intersection(&main) {
        (single_sides(&main, &definitions), components(&main, &definitions)?)
    } else {
        // The decomposition of an irreducible semigroup has no ∩.
        let is_written = |side: &Side| written(&side[0], &definitions).is_some();
        let last = main.iter().rposition(is_written).unwrap_or(0);
        let end = main[..last].iter().rposition(is_written).map_or(0, |before| before + 1);
        let component = single_sides(&main[end..], &definitions);
        (single_sides(&main[..end], &definitions), Vec::from_iter(component))
    };
    let semigroup = semigroup.ok_or_else(|| {
        Error::new(format!("this is no equation between a semigroup and its components; {EXAMPLE}"))
    })?;
    Ok(Terms { name: label.map(str::to_owned), semigroup, components, ..Terms::default() })
}

/// The terms of the one intersection that is more than a row of names.
fn components(statement: &Statement, definitions: &Definitions) -> Result<Vec<String>, Error> {
    let intersections = || statement.iter().filter(|side| side.len() > 1);
    let is_written = |side: &&Side| side.iter().any(|term| written(term, definitions).is_some());
    if intersections().filter(is_written).count() > 1 {
        return Err(Error::new("two sides are intersections; check one at a time, against S"));
    }
    let side = intersections().find(is_written).or(intersections().next());
    let text = |term: &String| {
        let text = || written(term, definitions).map(str::to_owned);
        union(term, statement, definitions).or_else(text).ok_or_else(|| {
            Error::new(format!("the component {} is not written out anywhere", quote(term)))
        })
    };
    side.into_iter().flatten().map(text).collect()
}

/// A term such as `S ∪ {17}`, with the semigroup written out in place of its name.
fn union(term: &str, statement: &Statement, definitions: &Definitions) -> Option<String> {
    let (name, rest) = term.split_at(term.find('∪').or(term.find(r"\cup"))?);
    let name = spelt_plainly(name);
    let is_named = |side: &Side| side.len() == 1 && spelt_plainly(&side[0]) == name;
    let own = || single_sides(statement, definitions).filter(|_| statement.iter().any(is_named));
    let s: NumericalSemigroup = definitions.get(&name).cloned().or_else(own)?.parse().ok()?;
    Some(format!("{} {rest}", WHOLE.semigroup(&s)))
}

/// Whether a text that could not be read still has the shape of an equation.
pub(super) fn has_semigroup_beside_intersection(text: &str) -> bool {
    let all = statements(labelled(text).1).unwrap_or_default();
    let sides = || all.iter().flatten();
    let written = sides().filter(|side| side.iter().any(|term| !is_name(term)));
    sides().any(|side| side.len() > 1) && written.count() > 1
}

/// The terms of an intersection that stands alone.
pub(super) fn intersection(text: &str) -> Result<Vec<String>, Error> {
    let mut sides = statements(text)?.into_iter().flatten();
    match (sides.next(), sides.next()) {
        (side, None) => Ok(side.unwrap_or_default()),
        _ => Err(Error::new("the components are neither a list nor an intersection")),
    }
}
