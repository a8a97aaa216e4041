//! The open project: its file, its edits and their history.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use crate::calc::field::Field;
use crate::calc::message::Message;

use crate::project::draft::{Position, Project};
use crate::project::read::Document;
use crate::project::shared::edit::Cell;
use crate::project::{disk, header, starter};

const MOST_UNDO_STEPS: usize = 1000;

/// Where the user is: an undo returns there.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Place {
    pub position: usize,
    pub tab: usize,
    /// The item of the tab that has the focus.
    pub cursor: usize,
    /// The selected row of the tab's list, such as a load case.
    pub row: usize,
}

#[derive(Debug)]
pub struct Session {
    pub path: Option<PathBuf>,
    pub document: Arc<Document>,
    pub project: Project,
    /// Of the file as it was last read or written.
    pub fingerprint: Option<String>,
    /// Names the project's present state; an undo brings the earlier number back.
    pub version: u64,
    latest_version: u64,
    saved_version: Option<u64>,
    past: Vec<(Project, u64, Place)>,
    future: Vec<(Project, u64, Place)>,
}

impl Session {
    pub fn new(path: Option<PathBuf>, document: Option<Document>) -> Self {
        let fingerprint = document
            .as_ref()
            .map(|document| document.fingerprint.clone());
        let document = Arc::new(document.unwrap_or_default());
        let mut project = document.project.clone();
        if project.positions.is_empty() {
            project.positions.push(Arc::new(starter::marked(
                starter::first_method(),
                &project.free_id(),
            )));
        }
        Self {
            path,
            document,
            project,
            fingerprint,
            version: 0,
            latest_version: 0,
            saved_version: Some(0),
            past: Vec::new(),
            future: Vec::new(),
        }
    }

    /// Work that was not saved to `path`.
    pub fn recovered(
        path: Option<PathBuf>,
        document: Document,
        fingerprint: Option<String>,
    ) -> Self {
        Self {
            fingerprint,
            saved_version: None,
            ..Self::new(path, Some(document))
        }
    }

    pub fn is_unsaved(&self) -> bool {
        self.saved_version != Some(self.version)
    }

    /// One step that can be undone, unless it changes nothing.
    pub fn edit(&mut self, place: Place, change: impl FnOnce(&mut Project)) {
        let before = self.project.clone();
        change(&mut self.project);
        for position in &mut self.project.positions {
            if position.context.is_some() {
                *position = position.as_written().into();
            }
        }
        if self.project.is_same(&before) {
            return;
        }
        if self.past.len() == MOST_UNDO_STEPS {
            self.past.remove(0);
        }
        self.past.push((before, self.version, place));
        self.future.clear();
        self.latest_version += 1;
        self.version = self.latest_version;
    }

    pub fn edit_position(&mut self, place: Place, change: impl FnOnce(&mut Position)) {
        self.edit(place, |project| {
            change(Arc::make_mut(&mut project.positions[place.position]))
        });
    }

    /// Undoes or redoes one step, and tells where it was made.
    pub fn travel(&mut self, back: bool) -> Option<Place> {
        let (from, to) = if back {
            (&mut self.past, &mut self.future)
        } else {
            (&mut self.future, &mut self.past)
        };
        let (project, version, place) = from.pop()?;
        to.push((
            std::mem::replace(&mut self.project, project),
            std::mem::replace(&mut self.version, version),
            place,
        ));
        Some(place)
    }

    /// What stands in a field of the header or of the position at `place`.
    pub fn written(&self, field: &Field, place: Place) -> Option<&str> {
        match field.section == header::PROJECT {
            true => self.project.header.get(field.key()),
            false => self.project.positions[place.position].get(field, place.row),
        }
    }

    pub fn write(&mut self, field: &'static Field, place: Place, written: &str) {
        match field.section == header::PROJECT {
            true => self.edit(place, |project| project.header.set(field.key(), written)),
            false => {
                let cell = Cell {
                    position: place.position,
                    field,
                    row: place.row,
                };
                self.edit(place, |project| project.write(cell, written))
            }
        }
    }

    /// Whether the session's file holds something other than what was last read or written.
    pub fn was_changed_by_others(&self) -> bool {
        let Some(path) = self.path.as_deref().filter(|path| path.is_file()) else {
            return false;
        };
        // A file that cannot be read may hold anything.
        disk::fingerprint_of(path).is_none_or(|on_disk| Some(on_disk) != self.fingerprint)
    }

    pub fn save_to(&mut self, path: &Path) -> Result<(), Box<Message>> {
        let text = self.document.text_with(&self.project);
        disk::write(path, text.as_bytes())?;
        (self.path, self.fingerprint) = (
            Some(path.to_owned()),
            Some(disk::fingerprint(text.as_bytes())),
        );
        self.saved_version = Some(self.version);
        Ok(())
    }
}
