//! `--set NAME=VALUE`, which changes a named value, a default or a named masonry for one run.

use crate::calc::message::Message;
use crate::calc::text::phrase;
use crate::calc::value::excerpt;
use crate::project::draft::Project;
use crate::project::shared::scope::Scope;
use crate::project::shared::slot::{Slot, with_unit_kept};

pub fn apply(setting: &str, project: &mut Project) -> Result<(), Box<Message>> {
    let Some((name, written)) = setting
        .split_once('=')
        .filter(|(_, value)| !value.trim().is_empty())
    else {
        let text = phrase!(
            "--set needs a name and a value, not “{}”.",
            "--set braucht Namen und Wert, nicht „{}“.",
            excerpt(setting)
        );
        let hint = phrase!(
            "Write it like --set h_storey=3m.",
            "Wie --set h_EG=3m schreiben."
        );
        return Err(Message::invalid("usage", text).hint(hint).into());
    };
    let slot = project
        .shared
        .slot(name)
        .ok_or_else(|| project.shared.no_such_slot(name))?;
    let unit = match slot {
        Slot::Value(index) => Scope::new(project).unit_of(index),
        _ => None,
    };
    slot.write(project, &with_unit_kept(written, unit));
    Ok(())
}
