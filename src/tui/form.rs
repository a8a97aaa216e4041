//! Which tabs there are, and what stands on each. All of it follows from the method's fields.

use super::app::App;
use super::shared::{self, SharedItem};
use crate::calc::field::{Field, Presence, Section};
use crate::calc::inputs::Inputs;
use crate::calc::message::Spot;
use crate::calc::text::{Text, text};
use crate::calc::value::Value;
use crate::project::bind::{Origin, UNKNOWN_KEY};
use crate::project::shared::masonry::is_choice_of_masonry;
use crate::project::{aside, header};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tab {
    Plan,
    Form(Text),
    /// The walls of a building by storey.
    Matrix,
    Results,
    /// Named values, named masonry and defaults.
    Shared,
    Tables,
    Project,
}

impl Tab {
    pub fn title(self) -> Text {
        match self {
            Self::Plan => Text::same("Plan"),
            Self::Form(title) => title,
            Self::Matrix => Text::same("Matrix"),
            Self::Results => text("Results", "Ergebnis"),
            Self::Shared => shared::TITLE,
            Self::Tables => text("Tables", "Tabellen"),
            Self::Project => header::PROJECT.tab,
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Item {
    Field(&'static Field),
    /// Chooses the row of a list that the fields below it show.
    Row(&'static Section),
    /// A key in the file that the method does not have.
    Stray(Spot),
    /// The list on the Project tab.
    Positions,
    Shared(SharedItem),
}

/// The first column of a table stays in view.
fn name_first(mut fields: Vec<&'static Field>) -> Vec<&'static Field> {
    fields.sort_by_key(|field| field.key() != "name");
    fields
}

impl App {
    pub fn tabs(&self) -> Vec<Tab> {
        let forms = self
            .position()
            .method()
            .into_iter()
            .flat_map(|method| method.tabs())
            .map(Tab::Form);
        let matrix = self
            .position()
            .method()
            .filter(|method| method.has_parts())
            .map(|_| Tab::Matrix);
        let plan = self.board().map(|_| Tab::Plan);
        plan.into_iter()
            .chain(forms)
            .chain(matrix)
            .chain([Tab::Results, Tab::Shared, Tab::Tables, Tab::Project])
            .collect()
    }

    pub fn tab(&self) -> Tab {
        self.tabs()
            .get(self.place.tab)
            .copied()
            .unwrap_or(Tab::Project)
    }

    /// The list that the present tab edits.
    pub fn list(&self) -> Option<&'static Section> {
        let is_here =
            |section: &&Section| section.rows.is_some() && Tab::Form(section.tab) == self.tab();
        self.position()
            .method()?
            .sections()
            .into_iter()
            .find(is_here)
    }

    /// That list, if it is edited as a table.
    pub fn table(&self) -> Option<&'static Section> {
        self.grid_list().filter(|_| !self.grid.is_form)
    }

    /// The same, also while one of its rows is open as a form.
    pub fn grid_list(&self) -> Option<&'static Section> {
        self.list()
            .filter(|list| list.rows.as_ref().is_some_and(|rows| rows.as_table))
    }

    /// The fields that any row of a list shows.
    pub fn columns(&self, list: &'static Section) -> Vec<&'static Field> {
        let is_shown = |field: &&Field| {
            (0..self.position().rows(list).len()).any(|row| self.shows(field, row))
        };
        let fields = self
            .position()
            .method()
            .into_iter()
            .flat_map(|method| method.form_of(list));
        name_first(fields.filter(is_shown).collect())
    }

    pub fn items(&self) -> Vec<Item> {
        self.items_of(self.tab())
    }

    pub fn items_of(&self, tab: Tab) -> Vec<Item> {
        if tab == Tab::Shared {
            return shared::items(&self.session.project.shared);
        }
        let method = self.position().method();
        let Tab::Form(title) = tab else {
            let own = header::POSITION_FIELDS
                .iter()
                .filter(|field| ***field != header::METHOD || method.is_none());
            let fields = own.chain(header::FIELDS).map(|field| Item::Field(field));
            let is_stray = |key: &&String| !header::FIELDS.iter().any(|field| field.key() == *key);
            let in_header = self
                .session
                .project
                .header
                .entries
                .iter()
                .map(|entry| &entry.key)
                .filter(is_stray);
            let in_header = in_header.map(|key| {
                Item::Stray(Spot {
                    section: header::PROJECT.key.into(),
                    row: None,
                    key: key.clone().into(),
                })
            });
            let all = std::iter::once(Item::Positions)
                .chain(fields)
                .chain(in_header);
            return if tab == Tab::Project {
                all.collect()
            } else {
                Vec::new()
            };
        };
        let fields = || {
            method
                .into_iter()
                .flat_map(|method| method.form())
                .filter(|field| field.tab == title && self.shows(field, self.place.row))
        };
        let mut items: Vec<Item> = Vec::new();
        let lists = method
            .into_iter()
            .flat_map(|method| method.sections())
            .filter(|section| section.rows.is_some() && section.tab == title);
        for list in lists {
            let has_rows = !self.position().rows(list).is_empty();
            let is_table = list.rows.as_ref().is_some_and(|rows| rows.as_table);
            if !has_rows || !is_table || self.grid.is_form {
                items.push(Item::Row(list));
            }
            if has_rows {
                let own = fields().filter(|field| field.section == list).collect();
                let own = if is_table { name_first(own) } else { own };
                items.extend(own.into_iter().map(Item::Field));
            }
        }
        items.extend(
            fields()
                .filter(|field| field.section.rows.is_none())
                .map(Item::Field),
        );
        let strays = self
            .binding
            .messages
            .iter()
            .filter(|message| message.id == UNKNOWN_KEY)
            .filter_map(|message| message.spot.clone());
        let home = |spot: &Spot| {
            method
                .and_then(|method| {
                    method
                        .sections()
                        .into_iter()
                        .find(|section| section.key == spot.section)
                })
                .map(|section| section.tab)
        };
        let first = method.and_then(|method| method.tabs().first().copied());
        items.extend(
            strays
                .filter(|spot| home(spot).or(first) == Some(title))
                .map(Item::Stray),
        );
        items
    }

    pub fn item(&self) -> Option<Item> {
        self.items().into_iter().nth(self.place.cursor)
    }

    pub fn focused_field(&self) -> Option<&'static Field> {
        if let Item::Field(field) = self.item()? {
            Some(field)
        } else {
            None
        }
    }

    /// A field that does not apply stays in view while it holds something.
    fn shows(&self, field: &Field, row: usize) -> bool {
        let has_no_masonry = || {
            self.session.project.shared.masonry.is_empty() && self.office_masonry.records.is_empty()
        };
        let is_idle = is_choice_of_masonry(field) && has_no_masonry();
        self.applies(field, row) && !is_idle
            || self.position().get(field, row).is_some()
            || self.is_alternative(field, row)
    }

    /// The values that stand in a field's place.
    pub fn rivals(&self, field: &Field, row: usize) -> Vec<&'static Field> {
        aside::rivals(self.position(), &self.binding.inputs, field, row)
    }

    /// Whether it is on offer in place of another value. Only the usual inputs are, and a table has no room for them.
    pub fn is_alternative(&self, field: &Field, row: usize) -> bool {
        let is_usual = field.presence == Presence::Required || field.example.is_some();
        let is_column = field
            .section
            .rows
            .as_ref()
            .is_some_and(|rows| rows.as_table);
        is_usual
            && (!is_column || self.grid.is_form)
            && self.position().get(field, row).is_none()
            && !self.rivals(field, row).is_empty()
    }

    /// How a field came by its value, if it was not simply typed.
    pub fn origin(&self, field: &Field, row: usize) -> Option<&Origin> {
        let is_it = |origin: &&Origin| {
            origin.field == field
                && origin.field.section == field.section
                && origin.row.is_none_or(|at| at == row)
        };
        self.binding.origins.iter().find(is_it)
    }

    pub fn applies(&self, field: &Field, row: usize) -> bool {
        let inputs = &self.binding.inputs;
        field.applies.holds(
            inputs,
            inputs
                .rows(field.section)
                .get(row)
                .unwrap_or(&Inputs::default()),
        )
    }

    /// The field's value or default, if it is valid and applies.
    pub fn value(&self, field: &Field, row: usize) -> Option<&Value> {
        let inputs = &self.binding.inputs;
        if field.section.rows.is_some() {
            inputs.rows(field.section).get(row)?.value(field)
        } else {
            inputs.value(field)
        }
    }
}
