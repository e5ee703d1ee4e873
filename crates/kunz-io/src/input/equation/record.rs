//! A record with `semigroup` and `components`, in JSON or GAP. The two differ only in spelling.

use kunz::Kind;

use super::{Terms, roles};
use crate::input::Error;
use crate::input::key::{Key, folded};
use crate::input::row::quote;

/// Whether the text starts with a record, and not with a set of numbers.
pub(super) fn starts(text: &str) -> bool {
    let text = text.trim_start();
    let after_brace = text.strip_prefix('{').map(str::trim_start);
    text.starts_with("rec(")
        || after_brace.is_some_and(|rest| rest.is_empty() || rest.starts_with('"'))
}

/// Follows the brackets and strings of a record.
#[derive(Default)]
pub(super) struct Nesting {
    depth: usize,
    in_string: bool,
    is_escaped: bool,
}

impl Nesting {
    /// Takes the next byte, and says whether it ends the outermost bracket.
    pub fn is_ended_by(&mut self, byte: u8) -> bool {
        match byte {
            _ if self.is_escaped => self.is_escaped = false,
            b'\\' if self.in_string => self.is_escaped = true,
            b'"' => self.in_string = !self.in_string,
            b'[' | b'{' | b'(' if !self.in_string => self.depth += 1,
            b']' | b'}' | b')' if !self.in_string => {
                self.depth = self.depth.saturating_sub(1);
                return self.depth == 0;
            }
            _ => {}
        }
        false
    }
}

/// The items between the commas of a list or record, which must be the whole text.
fn items(text: &str) -> Result<Vec<&str>, Error> {
    let text = text.trim().trim_end_matches(';');
    let (mut nesting, mut items) = (Nesting::default(), Vec::new());
    let mut start = text.find(['[', '{', '(']).map_or(0, |bracket| bracket + 1);
    for (index, byte) in text.bytes().enumerate() {
        let is_end = nesting.is_ended_by(byte);
        if is_end || byte == b',' && nesting.depth == 1 && !nesting.in_string {
            items.extend(text.get(start..index).map(str::trim).filter(|item| !item.is_empty()));
            start = index + 1;
        }
        if is_end && start == text.len() {
            return Ok(items);
        } else if is_end {
            return Err(Error::new(format!("{} follows a closing bracket", quote(&text[start..]))));
        }
    }
    Err(Error::new("the record is not closed"))
}

/// Each key, folded, and the text of its value.
fn fields(record: &str) -> Result<Vec<(String, &str)>, Error> {
    let mut fields = Vec::new();
    for item in items(record)? {
        let no_key = || Error::new(format!("{} is no key with a value", quote(item)));
        let (key, value) = item.split_once(':').ok_or_else(no_key)?;
        fields.push((folded(key), value.trim_start_matches('=').trim()));
    }
    Ok(fields)
}

/// What a string holds. Any other value stays as it is written.
fn unquoted(value: &str) -> String {
    serde_json::from_str(value).unwrap_or_else(|_| value.trim_matches('"').to_owned())
}

/// A semigroup, as text for the notation.
fn term(value: &str) -> Result<String, Error> {
    if starts(value) {
        described(&fields(value)?, |text| Ok(unquoted(text)))
    } else {
        Ok(unquoted(value))
    }
}

/// The semigroup that the best of these fields gives.
fn described(
    fields: &[(String, &str)],
    term: fn(&str) -> Result<String, Error>,
) -> Result<String, Error> {
    let keys = fields.iter().filter_map(|(name, _)| Some((Key::named(name)?, name)));
    let (key, name) = keys.min().ok_or_else(|| Error::new("the record has no semigroup"))?;
    let text = term(only(fields, name)?.unwrap_or_default())?;
    let is_notation = key == Key::Semigroup || key == Key::Generators && !text.starts_with('[');
    Ok(if is_notation { text } else { format!("{}:{text}", key.name()) })
}

fn only<'a>(fields: &[(String, &'a str)], key: &str) -> Result<Option<&'a str>, Error> {
    let mut values = fields.iter().filter(|field| field.0 == key).map(|field| field.1);
    match (values.next(), values.next()) {
        (value, None) => Ok(value.filter(|value| !matches!(*value, "null" | "fail" | "\"\""))),
        _ => Err(Error::new(format!("the record has {key} twice"))),
    }
}

/// The name of a record, even of one that is no decomposition.
pub(super) fn name(record: &str) -> Option<String> {
    only(&fields(record).ok()?, "name").ok()?.map(unquoted)
}

pub(super) fn terms(record: &str) -> Result<Terms, Error> {
    let fields = fields(record)?;
    if let Some(message) = only(&fields, "error")? {
        return Err(Error::recorded(&unquoted(message)));
    }
    let semigroup = described(&fields, term)?;
    let components = only(&fields, "components")?.map(unquoted);
    let components = components.ok_or_else(|| Error::new("the record has no components"))?;
    let is_list = components.strip_prefix('[').map(str::trim_start);
    let components = match is_list.filter(|rest| !rest.starts_with(char::is_numeric)) {
        Some(_) => items(&components)?.into_iter().map(term).collect::<Result<_, _>>()?,
        None => roles::intersection(&components)?,
    };
    let kind = only(&fields, "kind")?.map(|value| {
        let name = unquoted(value);
        let kind = [Kind::MIrreducible, Kind::Classical].into_iter().find(|k| k.name() == name);
        kind.ok_or_else(|| {
            Error::new(format!("the kind {} is neither m-irreducible nor classical", quote(&name)))
        })
    });
    let property = only(&fields, "into")?.map(|value| unquoted(value).parse()).transpose();
    let property = property.map_err(|error: kunz::Error| Error::new(format!("into: {error}")))?;
    Ok(Terms { name: None, semigroup, components, kind: kind.transpose()?, property })
}
