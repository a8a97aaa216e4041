//! Reading and writing files, with limits and without half-written results.

use std::fs::{self, File};
use std::io::{self, ErrorKind, Read, Write};
use std::path::{Path, PathBuf};

use sha2::{Digest, Sha256};

use super::limits;
use crate::calc::message::Message;
use crate::calc::text::{Phrase, phrase, text};

/// The name that stands for standard input or output.
pub const STANDARD_STREAM: &str = "-";

pub fn is_standard_stream(path: &Path) -> bool {
    path == Path::new(STANDARD_STREAM)
}

/// The start of the SHA-256 hash, by which two contents are told apart.
pub fn fingerprint(bytes: &[u8]) -> String {
    Sha256::digest(bytes)
        .iter()
        .take(8)
        .map(|byte| format!("{byte:02x}"))
        .collect()
}

pub fn read(path: &Path) -> Result<Vec<u8>, Box<Message>> {
    let mut bytes = Vec::new();
    let mut take = |source: &mut dyn Read| source.take(limits::BYTES + 1).read_to_end(&mut bytes);
    let size = if is_standard_stream(path) {
        take(&mut io::stdin())
    } else {
        File::open(path).and_then(|mut file| take(&mut file))
    };
    match size {
        Ok(size) if size as u64 <= limits::BYTES => Ok(bytes),
        Ok(_) => {
            let text = phrase!(
                "The file is larger than {} MB.",
                "Die Datei ist größer als {} MB.",
                (limits::BYTES >> 20) as usize
            );
            Err(Message::invalid("too-large", text)
                .hint(phrase!("Split it.", "Die Datei aufteilen."))
                .into())
        }
        Err(error) => Err(explain(
            phrase!("It cannot be read", "Nicht lesbar"),
            &error,
        )),
    }
}

/// Replaces a file in one step. Its permissions stay, and a symbolic link keeps pointing at it.
pub fn write(path: &Path, bytes: &[u8]) -> Result<(), Box<Message>> {
    let name = path.display().to_string();
    replace(path, bytes).map_err(|error| {
        explain(
            phrase!("{} was not written", "{} wurde nicht geschrieben", name),
            &error,
        )
    })
}

fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let existing = fs::metadata(path).ok();
    match &existing {
        Some(existing) if !existing.is_file() => return fs::write(path, bytes),
        Some(existing) if existing.permissions().readonly() => {
            return Err(ErrorKind::PermissionDenied.into());
        }
        // Renaming needs the folder's permission only; this asks for the file's.
        Some(_) => drop(File::options().append(true).open(path)?),
        None => {}
    }
    let target = link_target(path);
    let folder = target
        .parent()
        .filter(|folder| !folder.as_os_str().is_empty())
        .unwrap_or(Path::new("."));
    let mut builder = tempfile::Builder::new();
    #[cfg(unix)]
    builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o666));
    let mut file = builder.prefix(".mauer").tempfile_in(folder)?;
    if let Some(existing) = existing {
        #[cfg(unix)]
        keep_owner(file.as_file(), &existing);
        file.as_file().set_permissions(existing.permissions())?;
    }
    file.write_all(bytes)?;
    file.as_file().sync_all()?;
    file.persist(target)
        .map(drop)
        .map_err(|failure| failure.error)
}

/// As far as this user may: others can keep the group at most.
#[cfg(unix)]
fn keep_owner(file: &File, existing: &fs::Metadata) {
    use std::os::unix::fs::{MetadataExt, fchown};
    let _ = fchown(file, Some(existing.uid()), Some(existing.gid()))
        .or_else(|_| fchown(file, None, Some(existing.gid())));
}

/// Follows links even to a file that does not exist yet.
fn link_target(path: &Path) -> PathBuf {
    let follow = |link: &PathBuf| Some(link.parent()?.join(fs::read_link(link).ok()?));
    std::iter::successors(Some(path.to_owned()), follow)
        .take(40)
        .last()
        .unwrap_or_default()
}

fn explain(what: Phrase, error: &io::Error) -> Box<Message> {
    let elsewhere = text(
        "Choose another name or folder.",
        "Einen anderen Namen oder Ordner wählen.",
    );
    let (cause, hint): (Phrase, _) = match error.kind() {
        ErrorKind::NotFound => (
            phrase!(
                "there is no such file or folder",
                "Datei oder Ordner nicht vorhanden"
            ),
            text("Check the path.", "Den Pfad prüfen."),
        ),
        ErrorKind::PermissionDenied | ErrorKind::ReadOnlyFilesystem => {
            (phrase!("it is protected", "keine Berechtigung"), elsewhere)
        }
        ErrorKind::IsADirectory => (
            phrase!("it is a folder", "dies ist ein Ordner"),
            text("Name a file.", "Eine Datei angeben."),
        ),
        ErrorKind::StorageFull | ErrorKind::QuotaExceeded | ErrorKind::FileTooLarge => (
            phrase!(
                "there is no room on the disk",
                "kein Platz auf dem Datenträger"
            ),
            elsewhere,
        ),
        _ => (error.to_string().as_str().into(), elsewhere),
    };
    Message::invalid("file", phrase!("{}: {}.", "{}: {}.", what, cause))
        .hint(hint)
        .into()
}
