//! What the user chose last, kept in the state folder so that a new position starts with it.

use std::fs;
use std::path::Path;

use super::disk;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Habits {
    /// As a file spells it.
    pub annex: String,
    /// The id of the method last chosen from the list.
    pub method: String,
}

const FILE: &str = "habits";

impl Habits {
    pub fn load(state: Option<&Path>) -> Self {
        let text = state.and_then(|state| fs::read_to_string(state.join(FILE)).ok());
        let mut habits = Self::default();
        for line in text.unwrap_or_default().lines() {
            match line.split_once('=') {
                Some(("annex", annex)) => annex.clone_into(&mut habits.annex),
                Some(("method", method)) => method.clone_into(&mut habits.method),
                _ => {}
            }
        }
        habits
    }

    /// They are a convenience, and their loss no reason to interrupt the user.
    pub fn keep(&self, state: Option<&Path>) {
        let text = format!("annex={}\nmethod={}\n", self.annex, self.method);
        if let Some(state) = state.filter(|state| fs::create_dir_all(state).is_ok()) {
            let _ = disk::write(&state.join(FILE), text.as_bytes());
        }
    }
}
