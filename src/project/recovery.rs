//! What the program keeps in the user's state folder: unsaved work, and the list of recent files.

use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};
use std::time::{SystemTime, UNIX_EPOCH};

use serde::{Deserialize, Serialize};

use super::disk;

const MOST_RECENT_FILES: usize = 10;

/// Edits that have not reached their file.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Unsaved {
    pub path: Option<String>,
    /// Of the file as it was last read or written.
    pub fingerprint: Option<String>,
    pub text: String,
}

/// One running program's recovery file. The system frees the lock however the program ends, which marks the file
/// as left behind.
#[derive(Debug)]
pub struct Slot {
    file: PathBuf,
    _lock: File,
}

fn folder(state: &Path) -> PathBuf {
    state.join("recovery")
}

impl Slot {
    pub fn create(state: &Path) -> io::Result<Self> {
        let mut builder = fs::DirBuilder::new();
        #[cfg(unix)]
        std::os::unix::fs::DirBuilderExt::mode(&mut builder, 0o700);
        builder.recursive(true).create(folder(state))?;
        let started = SystemTime::now()
            .duration_since(UNIX_EPOCH)
            .unwrap_or_default()
            .as_nanos();
        Self::lock(folder(state).join(format!("{started}-{}.json", std::process::id())))
    }

    fn lock(file: PathBuf) -> io::Result<Self> {
        let lock = File::create(file.with_extension("lock"))?;
        match lock.try_lock() {
            Err(fs::TryLockError::WouldBlock) => Err(io::ErrorKind::WouldBlock.into()),
            // A file system without locks still gets its recovery file.
            _ => Ok(Self { file, _lock: lock }),
        }
    }

    /// Whether its lock is still there; a clean-up of the folder may have taken it.
    pub fn is_intact(&self) -> bool {
        self.file.with_extension("lock").exists()
    }

    pub fn keep(&self, unsaved: &Unsaved) -> io::Result<()> {
        disk::replace(&self.file, &serde_json::to_vec(unsaved)?)
    }

    pub fn discard(&self) {
        // Files that are already gone are as good as removed.
        let _ =
            ["json", "lock"].map(|extension| fs::remove_file(self.file.with_extension(extension)));
    }

    /// The newest work that an ended program left behind; that on `path` first.
    pub fn left_behind(state: &Path, path: Option<&Path>) -> Option<(Self, Unsaved)> {
        let files = fs::read_dir(folder(state))
            .ok()?
            .flatten()
            .map(|entry| entry.path());
        let found = files
            .filter(|file| {
                file.extension()
                    .is_some_and(|extension| extension == "json")
            })
            .filter_map(|file| {
                let slot = Self::lock(file).ok()?;
                let unsaved: Unsaved = serde_json::from_slice(&fs::read(&slot.file).ok()?).ok()?;
                Some((slot, unsaved))
            });
        let path = path.map(absolute);
        found.max_by_key(|(slot, unsaved)| (unsaved.path == path, slot.file.clone()))
    }
}

pub fn absolute(path: &Path) -> String {
    std::path::absolute(path)
        .unwrap_or_else(|_| path.to_owned())
        .display()
        .to_string()
}

/// Newest first, without those that no longer exist.
pub fn recent_files(state: &Path) -> Vec<String> {
    let list = fs::read_to_string(state.join("recent")).unwrap_or_default();
    list.lines()
        .filter(|line| Path::new(line).is_file())
        .map(str::to_owned)
        .collect()
}

pub fn remember_file(state: &Path, path: &Path) {
    let path = absolute(path);
    let others = recent_files(state)
        .into_iter()
        .filter(|known| *known != path);
    let list: Vec<String> = std::iter::once(path.clone())
        .chain(others)
        .take(MOST_RECENT_FILES)
        .collect();
    // The list is a convenience, and its loss no reason to interrupt the user.
    let _ = fs::create_dir_all(state)
        .map(|()| disk::write(&state.join("recent"), list.join("\n").as_bytes()));
}
