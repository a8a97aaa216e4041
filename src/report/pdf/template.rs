//! The built-in templates, and a user's own.

use std::path::{Path, PathBuf};

macro_rules! embedded {
    ($($name:literal),*) => {
        [$(($name, include_str!(concat!("../../../report-templates/", $name)))),*]
    };
}

/// Each file's name and text.
pub const FILES: &[(&str, &str)] = &embedded![
    "full.typ",
    "brief.typ",
    "frame.typ",
    "position.typ",
    "sequel.typ",
    "steps.typ",
    "math.typ",
    "figures.typ"
];

#[derive(Clone, Debug, Default, PartialEq)]
pub enum Template {
    #[default]
    Full,
    Brief,
    Own(PathBuf),
}

impl Template {
    /// A built-in name, or else a path.
    pub fn named(name: &Path) -> Self {
        match name.to_str() {
            Some("full") => Self::Full,
            Some("brief") => Self::Brief,
            _ => Self::Own(name.to_owned()),
        }
    }
}
