//! The masonry that an office usually builds with, from `masonry.toml` in its config folder.

use std::path::Path;

use super::config::SettingsFile;
use super::draft::Record;
use super::read::Document;
use super::shared::masonry;
use super::shared::scope::Scope;

const FILE: &str = "masonry.toml";

#[derive(Clone, Debug, Default)]
pub struct OfficeMasonry {
    pub records: Vec<Record>,
    /// For its mistakes.
    pub file: SettingsFile,
}

impl OfficeMasonry {
    pub fn load(config_folder: Option<&Path>) -> Self {
        let mut office = Self::default();
        let Some(path) = config_folder
            .map(|folder| folder.join(FILE))
            .filter(|path| path.exists())
        else {
            return office;
        };
        match Document::open(&path) {
            Ok(document) => {
                office.records = document.project.shared.masonry.clone();
                office
                    .records
                    .retain(|record| !masonry::name_of(record).is_empty());
                office.file.problems = document.problems(&document.project);
                office
                    .file
                    .problems
                    .extend(Scope::new(&document.project).problems());
                office.file.text = document.source.text;
            }
            Err(unreadable) => {
                (office.file.text, office.file.problems) = (unreadable.text, unreadable.problems)
            }
        }
        office.file.path = path;
        office
    }
}
