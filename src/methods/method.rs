//! What the rest of the program knows about a method.

use crate::calc::field::Section;
use crate::calc::prelude::*;
use crate::plot::Figure;

choices! {
    /// What an engineer wants to find out.
    pub enum Task {
        Vertical = "vertical", "Vertical load", "Vertikallast";
        Shear = "shear", "Shear and bracing", "Schub und Aussteifung";
        Basement = "basement", "Basement walls", "Kellerwände";
        Detail = "detail", "Details and infill panels", "Details und Ausfachungen";
    }
}

#[derive(Debug)]
pub struct FigureKind {
    pub id: &'static str,
    pub title: Text,
    /// Draws it for the selected row of the loads.
    pub draw: fn(&Inputs, usize) -> Option<Figure>,
}

#[derive(Debug)]
pub struct Method {
    pub id: &'static str,
    pub title: Text,
    pub summary: Text,
    pub standard: Text,
    pub task: Task,
    /// In groups, so that methods can share some.
    pub fields: &'static [&'static [&'static Field]],
    pub calculate: fn(&Inputs, &mut Sheet) -> Result<(), Missing>,
    /// The first is the one that shows how near the limit the wall is.
    pub figures: &'static [FigureKind],
}

impl PartialEq for Method {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id
    }
}

impl Method {
    pub fn fields(&self) -> impl Iterator<Item = &'static Field> + Clone + use<> {
        self.fields.iter().flat_map(|group| group.iter().copied())
    }

    /// By its key, or by `section.key`.
    pub fn field(&self, name: &str) -> Option<&'static Field> {
        let (section, key) = name.split_once('.').map_or((None, name), |(section, key)| (Some(section), key));
        self.fields().find(|field| field.key() == key && section.is_none_or(|section| section == field.section.key))
    }

    pub fn fields_of(&self, section: &'static Section) -> impl Iterator<Item = &'static Field> + use<> {
        self.fields().filter(move |field| field.section.key == section.key)
    }

    /// Single tables first, then lists.
    pub fn sections(&self) -> Vec<&'static Section> {
        let mut sections: Vec<&'static Section> = Vec::new();
        for field in self.fields() {
            if !sections.iter().any(|known| known.key == field.section.key) {
                sections.push(field.section);
            }
        }
        sections.sort_by_key(|section| (section.rows.is_some(), section.key != WALL.key));
        sections
    }

    /// The usual tabs in their usual order, and then any of the method's own.
    pub fn tabs(&self) -> Vec<Text> {
        let mut tabs: Vec<Text> = Vec::new();
        for field in self.fields() {
            if !tabs.contains(&field.tab) {
                tabs.push(field.tab);
            }
        }
        tabs.sort_by_key(|tab| {
            [WALL, MATERIALS, LOADS, REINFORCEMENT].iter().position(|usual| usual.tab == *tab).unwrap_or(usize::MAX)
        });
        tabs
    }

    pub fn run(&self, inputs: &Inputs, recording: bool) -> Sheet {
        let (mut sheet, result) = Sheet::write(recording, |sheet| (self.calculate)(inputs, sheet));
        if let Err(Missing(field)) = result {
            let text = phrase!("{} is needed here.", "{} wird hier benötigt.", field.label());
            let hint = phrase!("Enter {}.", "{} eingeben.", field.path());
            sheet.say(Message::invalid("missing", text).about(field).hint(hint));
        }
        sheet
    }
}
