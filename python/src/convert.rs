//! Python's values and exceptions, to and from the library's.

use kunz::internal::Wanted;
use kunz::{ErrorKind, Kind, limits};
use pyo3::exceptions::{PyOverflowError, PyTimeoutError};
use pyo3::import_exception;
use pyo3::prelude::*;

import_exception!(kunz, KunzError);
import_exception!(kunz, InvalidError);
import_exception!(kunz, NotationError);
import_exception!(kunz, LimitError);
import_exception!(kunz, StorageError);
import_exception!(kunz, CertificateError);

/// The most numbers taken from an iterable, which may have no end.
const MOST_NUMBERS: usize = 2 * limits::MULTIPLICITY as usize;

pub fn exception(error: kunz::Error) -> PyErr {
    let message = error.to_string();
    match error.kind() {
        ErrorKind::Invalid => InvalidError::new_err(message),
        ErrorKind::Notation => NotationError::new_err(message),
        ErrorKind::Limit => LimitError::new_err(message),
        ErrorKind::Storage => StorageError::new_err(message),
        ErrorKind::Stopped(_) => PyTimeoutError::new_err(message),
        _ => KunzError::new_err(message),
    }
}

pub fn kind(classical: bool) -> Kind {
    if classical { Kind::Classical } else { Kind::MIrreducible }
}

/// The components that `classical` and `into` ask for.
pub fn wanted(classical: bool, into: Option<&str>) -> PyResult<Wanted> {
    let into = into.map(str::parse).transpose().map_err(exception)?;
    Wanted::new(kind(classical), into).map_err(exception)
}

/// Anything with `__index__` that is from 0 to the limit on numbers.
#[derive(Clone, Copy)]
pub struct Natural(pub u64);

impl FromPyObject<'_, '_> for Natural {
    type Error = PyErr;

    fn extract(object: Borrowed<'_, '_, PyAny>) -> PyResult<Self> {
        match object.extract::<i64>().map(u64::try_from) {
            Ok(Ok(number)) => return Ok(Self(number)),
            Err(error) if !error.is_instance_of::<PyOverflowError>(object.py()) => {
                return Err(error);
            }
            _ => {}
        }
        let number = object.call_method0("__index__")?;
        // Python refuses to print a number of thousands of digits.
        let shown = number.extract::<i128>().map_or("a number".to_owned(), |x| x.to_string());
        Err(if number.lt(0)? {
            InvalidError::new_err(format!("{shown} is negative; it must be 0 or more"))
        } else {
            LimitError::new_err(format!("{shown} is past the limit of 2^63 - 1"))
        })
    }
}

pub fn naturals(iterable: &Bound<'_, PyAny>) -> PyResult<Vec<u64>> {
    let mut numbers = Vec::with_capacity(32);
    for item in iterable.try_iter()? {
        numbers.push(item?.extract::<Natural>()?.0);
        if numbers.len() % (1 << 16) == 0 {
            iterable.py().check_signals()?;
        }
        if numbers.len() > MOST_NUMBERS {
            let message = format!("the list is past the limit of {MOST_NUMBERS} entries");
            return Err(LimitError::new_err(message));
        }
    }
    Ok(numbers)
}
