//! Writing a file so that a kill, a crash or a full disk leaves it either whole or as it was.

use std::fs::{self, File};
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};

/// As many links as Linux follows.
const MOST_LINKS: usize = 40;

/// Fills a temporary file beside `path`, and renames it. A link is followed, and what is no regular
/// file, such as a pipe, is written to directly: a rename would replace it.
pub fn write(path: &Path, fill: impl FnOnce(&mut File) -> io::Result<()>) -> io::Result<()> {
    let existing = fs::metadata(path).ok();
    // Such a name stands for a stream that is open already, even if that leads to a regular file.
    let is_stream = ["/dev/stdout", "/dev/stderr", "/dev/fd"].iter().any(|s| path.starts_with(s));
    if is_stream || existing.as_ref().is_some_and(|metadata| !metadata.is_file()) {
        return fill(&mut File::options().append(true).open(path)?);
    }
    let (folder, path) = destination(path)?;
    // Made like any new file, where a plain temporary one could be read by its owner alone.
    let mut temporary = (tempfile::Builder::new().prefix(".kunz-").suffix(".tmp"))
        .make_in(&folder, |path| File::create_new(path))?;
    if let Some(metadata) = existing {
        temporary.as_file().set_permissions(metadata.permissions())?;
    }
    fill(temporary.as_file_mut())?;
    temporary.as_file().sync_all()?;
    temporary.persist(path).map_err(|failure| failure.error)?;
    sync_folder(&folder)
}

/// The folder and the file that `path` leads to through links. The file need not exist.
pub fn destination(path: &Path) -> io::Result<(PathBuf, PathBuf)> {
    let mut path = path.to_owned();
    for _ in 0..=MOST_LINKS {
        let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty());
        let folder = folder.unwrap_or(Path::new(".")).to_owned();
        let Ok(target) = fs::read_link(&path) else { return Ok((folder, path)) };
        path = folder.join(target);
    }
    Err(io::Error::other("its links form a loop"))
}

/// Makes a rename last through a crash, where the system lets a folder be opened and synced.
fn sync_folder(folder: &Path) -> io::Result<()> {
    match File::open(folder).map_or(Ok(()), |folder| folder.sync_all()) {
        Err(error) if matches!(error.kind(), ErrorKind::InvalidInput | ErrorKind::Unsupported) => {
            Ok(())
        }
        synced => synced,
    }
}
