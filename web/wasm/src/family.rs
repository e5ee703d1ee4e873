//! A question about a family: its first members, and their number or a table of them.

use std::collections::BTreeMap;
use std::fmt::Display;
use std::ops::RangeInclusive;
use std::str::FromStr;

use kunz::internal::label::TEXT;
use kunz::internal::{Formula, Invariant};
use kunz::{Census, Query};
use kunz_io::options;
use kunz_io::record::semigroup::list_keys;
use kunz_io::record::table::Columns;
use serde::Deserialize;
use serde_json::json;

use crate::copies::{self, Call};
use crate::{Components, Refusal, Result, given, host};

const MOST_LISTED: usize = 60;
const MOST_ROWS: usize = 1_000;

/// Each field as it was typed.
#[derive(Deserialize)]
pub struct Request {
    genus: String,
    frobenius: String,
    multiplicity: String,
    #[serde(rename = "where")]
    condition: String,
    by: String,
    #[serde(flatten)]
    components: Components,
}

pub fn answer(request: &Request) -> Result {
    let wanted = request.components.wanted()?;
    let by = request.by.split(',').filter_map(given).map(Invariant::column);
    let by: Vec<_> = by.collect::<kunz::Result<_>>().map_err(|error| Refusal::of("by", error))?;
    let mut call = Call::new(if by.is_empty() { "list" } else { "census" });
    let genus = range("genus", &request.genus, &mut call)?;
    let frobenius = range("frobenius", &request.frobenius, &mut call)?;
    let multiplicity = range("multiplicity", &request.multiplicity, &mut call)?;
    if genus.is_none() && frobenius.is_none() {
        return Err(Refusal::of("genus", "a family needs a genus or a Frobenius number"));
    }
    let mut query = Query::from(options::family(genus, frobenius, multiplicity));
    if let Some(condition) = given(&request.condition) {
        query = query.filter(condition).map_err(|error| Refusal::of("where", error))?;
        call.text("where", condition.trim());
    }
    call.wanting(wanted);
    let query = options::with_components(query, wanted);
    if by.is_empty() { list(query, &call) } else { tabulate(query, &by, &mut call) }
}

/// Reads a field, and adds it to the call.
fn range<T: FromStr + Ord + Display + Copy + Into<i128>>(
    name: &'static str,
    text: &str,
    call: &mut Call,
) -> Result<Option<RangeInclusive<T>>> {
    let Some(text) = given(text) else { return Ok(None) };
    let range = options::range::<T>(text).map_err(|error| Refusal::of(name, error))?;
    match (*range.start(), *range.end()) {
        (only, last) if only == last => call.option(name, &only.to_string(), &only.to_string()),
        (a, b) => call.option(name, &format!("{a}..{b}"), &format!("range({a}, {})", b.into() + 1)),
    };
    Ok(Some(range))
}

/// Sends each of the first members as it is found, since a walk can find one and never end.
/// Returns them if they are all.
fn send_members(query: &Query) -> Result<Option<Vec<kunz::NumericalSemigroup>>> {
    let control = host::begin_stoppable("Listing").with_progress(host::report);
    let mut members = Vec::new();
    for member in query.iter(&control) {
        let s = member?;
        if members.len() == MOST_LISTED {
            return Ok(None);
        }
        host::send("member", json!({"label": TEXT.semigroup(&s), "s": copies::notation(&s)}));
        members.push(s);
    }
    Ok(Some(members))
}

fn list(query: Query, call: &Call) -> Result {
    call.send(|arguments| format!("for S in kunz.semigroups({arguments}):\n    print(S)"));
    let count = match send_members(&query)? {
        Some(all) => {
            copies::send_printed(
                || list_keys().listed(),
                |printer, out| all.iter().for_each(|s| printer.record(out, s, None)),
            );
            all.len() as u128
        }
        None => query.count(&host::begin_stoppable("Counting").with_progress(host::report))?,
    };
    host::send("total", json!({"count": count.to_string()}));
    Ok(())
}

fn tabulate(query: Query, by: &[&Invariant], call: &mut Call) -> Result {
    let names: Vec<_> = by.iter().map(|column| column.name).collect();
    call.option("by", &names.join(","), &json!(names).to_string());
    call.send(|arguments| format!("print(kunz.census({arguments}))"));
    send_members(&query)?;
    let control = host::begin_stoppable("Counting").with_progress(host::report);
    let table = Census::of(query).by(&names).table(&control)?;
    host::send("total", json!({"count": table.values().sum::<u128>().to_string()}));
    send_table(by, &table);
    let columns = Columns::new(&names)?;
    copies::send_printed(|| columns.keys(), |printer, out| columns.write(printer, out, &table));
    Ok(())
}

fn send_table(by: &[&Invariant], table: &BTreeMap<Vec<i64>, u128>) {
    // A value as it is shown, and the expression that picks it.
    let cell = |(column, &value): (&&Invariant, &i64)| match column.formula {
        Formula::Flag(_) if value == 0 => (false.to_string(), format!("not {}", column.name)),
        Formula::Flag(_) => (true.to_string(), column.name.to_owned()),
        Formula::Integer(_) | Formula::Search(_) | Formula::List(_) => {
            (value.to_string(), format!("{} == {value}", column.name))
        }
    };
    let row = |(values, count): (&Vec<i64>, &u128)| {
        let (values, conditions): (Vec<_>, Vec<_>) = by.iter().zip(values).map(cell).unzip();
        json!({"values": values, "count": count.to_string(), "where": conditions.join(" and ")})
    };
    let fields = json!({
        "columns": by.iter().map(|column| column.name).collect::<Vec<_>>(),
        "rows": table.iter().take(MOST_ROWS).map(row).collect::<Vec<_>>(),
        "leftOut": table.len().saturating_sub(MOST_ROWS),
    });
    host::send("table", fields);
}
