//! Writing a file so that a kill or a full disk leaves it either whole or as it was.

use std::fs::{self, File};
use std::io;
use std::path::Path;

/// Fills a temporary file beside `path`, and renames it. A link is followed, and what is no regular
/// file, such as a pipe, is written to directly: a rename would replace it.
pub fn write(path: &Path, fill: impl FnOnce(&mut File) -> io::Result<()>) -> io::Result<()> {
    let existing = fs::metadata(path).ok();
    // Such a name stands for a stream that is open already, even if that leads to a regular file.
    let is_stream = ["/dev/stdout", "/dev/stderr", "/dev/fd"].iter().any(|s| path.starts_with(s));
    if is_stream || existing.as_ref().is_some_and(|metadata| !metadata.is_file()) {
        return fill(&mut File::options().append(true).open(path)?);
    }
    let path = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty());
    // Made like any new file, where a plain temporary one could be read by its owner alone.
    let mut temporary = (tempfile::Builder::new().prefix(".kunz-").suffix(".tmp"))
        .make_in(folder.unwrap_or(Path::new(".")), |path| File::create_new(path))?;
    if let Some(metadata) = existing {
        temporary.as_file().set_permissions(metadata.permissions())?;
    }
    fill(temporary.as_file_mut())?;
    temporary.as_file().sync_all()?;
    temporary.persist(path).map(drop).map_err(|failure| failure.error)
}
