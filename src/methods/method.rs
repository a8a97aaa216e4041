//! What the rest of the program knows about a method.

use super::board::{Board, View};
use super::fields::defaults::state_absent_loads;
use super::trials::reserve;
use crate::calc::field::{Purpose, Section};
use crate::calc::part::Part;
use crate::calc::prelude::*;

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

impl FigureKind {
    /// Known beforehand by its id, since a chart runs its method many times.
    pub fn is_chart(&self) -> bool {
        const CHARTS: [&str; 12] = [
            "length",
            "thickness",
            "height",
            "depth",
            "span",
            "top-load",
            "bearing-length",
            "fill-height",
            "n-v",
            "n-m",
            "envelope",
            "spectrum",
        ];
        CHARTS.contains(&self.id)
    }
}

#[derive(Debug)]
pub enum Draw {
    /// For the selected row of the loads.
    Inputs(fn(&Inputs, usize) -> Option<Figure>),
    /// From the finished sheet, where calculating again would take too long.
    Results(fn(&Inputs, &Sheet) -> Option<Figure>),
    /// Storey by storey, and for a refused position too, whose faults it marks.
    Plan(&'static PlanFigure),
}

#[derive(Debug)]
pub struct PlanFigure {
    pub view: View,
    pub board: &'static Board,
    pub draw: fn(&Inputs, &Sheet, &Focus) -> Option<Figure>,
    /// The storeys that a report shows.
    pub in_print: fn(&Inputs, &Sheet) -> Vec<Figure>,
}

/// What a plan shows, as a row of the list of storeys.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Focus {
    /// None for the one that governs.
    pub storey: Option<usize>,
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
    /// For a method whose cases stand for sheets of their own.
    pub parts: Option<Parts>,
}

/// What the report shows of a part besides its sheet.
#[derive(Debug)]
pub struct Parts {
    /// Those of the position's inputs that it rests on.
    pub inputs: fn(&Inputs, &Part) -> Inputs,
    /// For one of its cases.
    pub figures: fn(&Part, usize) -> Vec<(Text, Figure)>,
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

    /// Whether "all loads" can grow. A building's do not, as most follow from its plan.
    pub fn has_vertical_loads(&self) -> bool {
        !self.has_parts() || self.form().any(|field| field.purpose == Purpose::Vertical)
    }

    pub fn has_parts(&self) -> bool {
        self.parts.is_some()
    }

    /// The sheet with its named results, and with `recording` their derivation.
    pub fn run(&self, inputs: &Inputs, recording: bool) -> Sheet {
        let (mut sheet, ()) = Sheet::write(recording, |sheet| self.write(inputs, sheet));
        if sheet.governing().is_some() {
            state_absent_loads(inputs, &mut sheet, self.fields());
        }
        reserve::show_if_small(self, inputs, &mut sheet);
        sheet
    }

    /// Checks and messages alone, for searches and figures.
    pub fn trial(&self, inputs: &Inputs) -> Sheet {
        Sheet::trial(|sheet| self.write(inputs, sheet)).0
    }

    fn write(&self, inputs: &Inputs, sheet: &mut Sheet) {
        if let Err(missing) = (self.calculate)(inputs, sheet) {
            sheet.say(match self.own_field(missing.0.section, missing.0.key) {
                Some(field) => Missing(field.topic()).message(field.label()),
                None => missing.message(Text::same(missing.0.key)),
            });
        }
    }

    /// The field that a proof means, wherever this form has it.
    pub fn own_field(&self, section: &str, key: &str) -> Option<&'static Field> {
        let named = self.fields().filter(|field| field.key() == key);
        let in_place = named.clone().find(|field| field.section.key == section);
        in_place.or_else(|| named.clone().find(|field| field.home == section))
    }
}
