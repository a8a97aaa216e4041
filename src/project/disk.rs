//! Reading and writing files, with limits and without half-written results.

use std::fs::{self, File};
use std::io::{self, ErrorKind, Read, Write};
use std::path::{Path, PathBuf};

use sha2::{Digest, Sha256};
use tempfile::NamedTempFile;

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
    shortened(&Sha256::digest(bytes))
}

fn shortened(hash: &[u8]) -> String {
    hash.iter()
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

/// The fingerprint of a file of any size, if it can be read.
pub fn fingerprint_of(path: &Path) -> Option<String> {
    if !path.is_file() {
        return None;
    }
    let (mut file, mut hash, mut block) = (File::open(path).ok()?, Sha256::new(), [0; 1 << 14]);
    loop {
        match file.read(&mut block).ok()? {
            0 => return Some(shortened(&hash.finalize())),
            count => hash.update(&block[..count]),
        }
    }
}

/// Replaces a file in one step. Its permissions stay, and a symbolic link keeps pointing at it.
pub fn write(path: &Path, bytes: &[u8]) -> Result<(), Box<Message>> {
    replace(path, bytes).map_err(|error| not_written(path, &error))
}

/// Like [`write`], but what the file held is first copied to `NAME.bak`. Tells where, if there was anything to lose.
pub fn write_keeping_copy(path: &Path, bytes: &[u8]) -> Result<Option<PathBuf>, Box<Message>> {
    if !holds_something(path) || fingerprint_of(path) == Some(fingerprint(bytes)) {
        return write(path, bytes).map(|()| None);
    }
    let copy = keep_copy(path).map_err(|error| {
        let what = phrase!(
            "{} was left as it is, since no copy of it could be kept",
            "{} blieb unverändert, da sich keine Kopie anlegen ließ",
            path.display().to_string()
        );
        explain(what, &error)
    })?;
    if let Err(message) = write(path, bytes) {
        // The file is as it was, so the copy is of no use.
        let _ = fs::remove_file(copy);
        return Err(message);
    }
    Ok(Some(copy))
}

fn keep_copy(path: &Path) -> io::Result<PathBuf> {
    let mut original = File::open(path)?;
    let mut copy = temporary_beside(path, Some(original.metadata()?))?;
    io::copy(&mut original, &mut copy)?;
    persist_as_new(copy, path, "bak")
}

/// Writes `NAME.EXTENSION` beside `NAME`, or `NAME.2.EXTENSION` and so on where that is taken. Tells which.
pub fn write_beside(path: &Path, extension: &str, bytes: &[u8]) -> io::Result<PathBuf> {
    let mut file = temporary_beside(path, fs::metadata(path).ok())?;
    file.write_all(bytes)?;
    persist_as_new(file, path, extension)
}

fn persist_as_new(mut file: NamedTempFile, path: &Path, extension: &str) -> io::Result<PathBuf> {
    file.as_file().sync_all()?;
    let (mut name, mut number) = (path.with_added_extension(extension), 1);
    loop {
        match file.persist_noclobber(&name) {
            Ok(_) => return Ok(name),
            Err(taken) if taken.error.kind() == ErrorKind::AlreadyExists => file = taken.file,
            Err(failure) => return Err(failure.error),
        }
        number += 1;
        name = path.with_added_extension(format!("{number}.{extension}"));
    }
}

/// A device or a pipe holds nothing that writing to it could destroy.
fn holds_something(path: &Path) -> bool {
    fs::metadata(path).is_ok_and(|found| found.is_file() && found.len() > 0)
}

/// A PDF may replace only a PDF or an empty file, and never takes the name of a project.
pub fn check_place_for_pdf(path: &Path) -> Result<(), Box<Message>> {
    let name = path.display().to_string();
    let extension = path.extension().unwrap_or_default();
    if extension.eq_ignore_ascii_case("toml") {
        let text = phrase!(
            "A PDF would take the place of the project file {}.",
            "Ein PDF würde die Projektdatei {} ersetzen.",
            name
        );
        let hint = phrase!("End the name in .pdf.", "Den Namen auf .pdf enden lassen.");
        return Err(Message::invalid("output", text).hint(hint).into());
    }
    if is_standard_stream(path) || !holds_something(path) {
        return Ok(());
    }
    if is_pdf(path).map_err(|error| not_written(path, &error))? {
        return Ok(());
    }
    let text = phrase!(
        "{} is not a PDF, so it is not replaced.",
        "{} ist kein PDF und wird deshalb nicht ersetzt.",
        name
    );
    let hint = phrase!(
        "Choose another name, or delete the file.",
        "Einen anderen Namen wählen oder die Datei löschen."
    );
    Err(Message::invalid("output", text).hint(hint).into())
}

fn is_pdf(path: &Path) -> io::Result<bool> {
    const MARK: &[u8] = b"%PDF-";
    let mut start = Vec::new();
    File::open(path)?
        .take(MARK.len() as u64)
        .read_to_end(&mut start)?;
    Ok(start == MARK)
}

fn not_written(path: &Path, error: &io::Error) -> Box<Message> {
    let name = path.display().to_string();
    let what = phrase!("{} was not written", "{} wurde nicht geschrieben", name);
    explain(what, error)
}

/// [`write`], with the system's own error.
pub fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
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
    let mut file = temporary_beside(&target, existing)?;
    file.write_all(bytes)?;
    file.as_file().sync_all()?;
    file.persist(target)
        .map(drop)
        .map_err(|failure| failure.error)
}

/// An empty file in the same folder, with the owner and the permissions of `model`.
fn temporary_beside(path: &Path, model: Option<fs::Metadata>) -> io::Result<NamedTempFile> {
    let folder = path
        .parent()
        .filter(|folder| !folder.as_os_str().is_empty())
        .unwrap_or(Path::new("."));
    let mut builder = tempfile::Builder::new();
    #[cfg(unix)]
    builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o666));
    let file = builder.prefix(".mauer").tempfile_in(folder)?;
    if let Some(model) = model {
        #[cfg(unix)]
        keep_owner(file.as_file(), &model);
        file.as_file().set_permissions(model.permissions())?;
    }
    Ok(file)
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
        ErrorKind::FileTooLarge => (
            phrase!(
                "there is no room on the disk for a file this large",
                "kein Platz auf dem Datenträger für eine so große Datei"
            ),
            text(
                "Raise the limit on file size, or choose another folder.",
                "Die Grenze der Dateigröße anheben oder einen anderen Ordner wählen.",
            ),
        ),
        ErrorKind::StorageFull | ErrorKind::QuotaExceeded => (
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
