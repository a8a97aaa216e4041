//! What the rest of the program knows about a method.

use crate::calc::field::Section;
use crate::calc::inputs::Bound;
use crate::calc::prelude::*;
use crate::calc::value::Value;
use crate::plot::Figure;

choices! {
    /// What an engineer wants to find out.
    pub enum Task {
        Vertical = "vertical", "Vertical load", "Vertikallast";
        Shear = "shear", "Shear and bracing", "Schub und Aussteifung";
        Basement = "basement", "Basement walls", "Kellerwände";
        Building = "building", "Whole building", "Ganzes Gebäude";
        Detail = "detail", "Details and infill panels", "Details und Ausfachungen";
    }
}

#[derive(Debug)]
pub struct FigureKind {
    pub id: &'static str,
    pub title: Text,
    pub draw: Draw,
}

#[derive(Debug)]
pub enum Draw {
    /// For the selected row of the loads.
    Inputs(fn(&Inputs, usize) -> Option<Figure>),
    /// From the finished sheet, where calculating again would take too long.
    Results(fn(&Inputs, &Sheet) -> Option<Figure>),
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
        let (section, key) = name
            .split_once('.')
            .map_or((None, name), |(section, key)| (Some(section), key));
        self.fields().find(|field| {
            field.key() == key && section.is_none_or(|section| section == field.section.key)
        })
    }

    pub fn fields_of(
        &self,
        section: &'static Section,
    ) -> impl Iterator<Item = &'static Field> + use<> {
        self.fields()
            .filter(move |field| field.section.key == section.key)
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
            [WALL, MATERIALS, LOADS, REINFORCEMENT]
                .iter()
                .position(|usual| usual.tab == *tab)
                .unwrap_or(usize::MAX)
        });
        tabs
    }

    /// Whether its cases are positions of their own.
    pub fn has_parts(&self) -> bool {
        self.task == Task::Building
    }

    /// The single values of a position that another method puts together: as given, or else the defaults.
    pub fn inputs_with(&self, given: impl Fn(&Field) -> Option<Value>) -> Inputs {
        let mut inputs = Inputs::default();
        for field in self.fields().filter(|field| field.section.rows.is_none()) {
            let (own, applies) = (given(field), field.applies.holds(&inputs, &inputs));
            let bound = |value| Bound {
                field,
                value,
                given: own.is_some(),
            };
            inputs.values.extend(
                own.clone()
                    .or_else(|| field.default_value())
                    .filter(|_| applies)
                    .map(bound),
            );
        }
        inputs
    }

    pub fn run(&self, inputs: &Inputs, recording: bool) -> Sheet {
        let (mut sheet, result) = Sheet::write(recording, |sheet| (self.calculate)(inputs, sheet));
        if let Err(Missing(field)) = result {
            let text = phrase!(
                "{} is needed here.",
                "{} wird hier benötigt.",
                field.label()
            );
            let hint = phrase!("Enter {}.", "{} eingeben.", field.path());
            sheet.say(Message::invalid("missing", text).about(field).hint(hint));
        }
        sheet
    }
}
