//! Named masonry: the fields that it can have, and the field by which a position or a row uses it.

use std::sync::LazyLock;

use super::MASONRY;
use crate::calc::choice::Choices;
use crate::calc::field::{Field, MATERIALS, Section, When};
use crate::calc::value::Value;
use crate::codes::masonry::UnitType;
use crate::methods::fields::{infill, masonry};
use crate::methods::{METHODS, Method};
use crate::project::draft::Record;

pub const NAME: &str = "name";

/// A table or a list with one of these describes a masonry.
const TELLING: [&Field; 7] = [
    &masonry::MORTAR,
    &masonry::UNIT_TYPE,
    &masonry::STRENGTH_CLASS,
    &masonry::F_K,
    &masonry::SIGMA_0,
    &masonry::FAMILY,
    &infill::UNIT,
];

/// Those that come first in a list, and those that a masonry can have though no form takes them.
const USUAL: &[&[&Field]] = &[
    &[&masonry::UNIT_TYPE],
    masonry::UNITS_AND_MORTAR,
    masonry::WEIGHT_FIELDS,
    &[&masonry::FAMILY],
    masonry::STRENGTH_SOURCES,
    &[&masonry::SIGMA_0, &masonry::MODULUS, &masonry::CREEP],
    &[&masonry::F_VK0, &masonry::F_XK1, &masonry::F_XK2],
    masonry::BOND_FIELDS,
    &[&masonry::UNCUT_UNITS, &infill::UNIT],
    infill::FIELDS,
    infill::CHANNEL_FIELDS,
];

/// They stand among the materials, but describe the soil, a slab or one wall.
const NOT_OF_MASONRY: [&str; 5] = [
    "soil_weight",
    "k_a",
    "slab_modulus",
    "wall_weight",
    OTHER_KEY_OF_WEIGHT,
];
const OTHER_KEY_OF_WEIGHT: &str = "masonry_weight";

pub fn name_of(masonry: &Record) -> &str {
    masonry.get(NAME).unwrap_or_default().trim()
}

/// What a `[[masonry]]` can have besides its name.
pub fn fields() -> &'static [&'static Field] {
    static FIELDS: LazyLock<Vec<&Field>> = LazyLock::new(gather_fields);
    &FIELDS
}

fn gather_fields() -> Vec<&'static Field> {
    let usual = USUAL.iter().flat_map(|group| group.iter().copied());
    let of_forms = METHODS
        .iter()
        .filter(|method| method.fields().any(|field| TELLING.contains(&field)))
        .flat_map(|method| method.fields())
        .filter(|field| field.home == MATERIALS.key && !NOT_OF_MASONRY.contains(&field.key()));
    let mut fields: Vec<&Field> = Vec::new();
    for field in usual.chain(of_forms) {
        if field.key() != MASONRY && fields.iter().all(|known| known.key() != field.key()) {
            fields.push(field);
        }
    }
    fields
}

pub fn field(key: &str) -> Option<&'static Field> {
    fields().iter().copied().find(|field| field.key() == key)
}

/// The key under which a masonry states what a form's field asks for.
pub fn key_for(field: &Field) -> Option<&'static str> {
    match field.key() {
        OTHER_KEY_OF_WEIGHT => Some(masonry::UNIT_WEIGHT.key()),
        key => fields().contains(&field).then_some(key),
    }
}

/// What follows from a masonry's type of unit, for a form that asks for it apart.
pub fn implied(record: &Record, field: &Field) -> Option<&'static str> {
    if *field != masonry::FAMILY && *field != masonry::UNIT_KIND {
        return None;
    }
    let written = record.get(masonry::UNIT_TYPE.key())?;
    let Value::Choice(choice) = masonry::UNIT_TYPE.read(written).ok()?.value else {
        return None;
    };
    let unit = UnitType::from_key(choice.key)?;
    match *field == masonry::FAMILY {
        true => Some(unit.family().key()),
        false => Some(unit.kinds().first()?.key()),
    }
}

/// Whether `field` is only used while `other` is left out, as the type of unit is while f_k is.
pub fn gives_way(field: &Field, other: &Field) -> bool {
    asks_absence(field.applies, other)
}

fn asks_absence(condition: When, other: &Field) -> bool {
    match condition {
        When::Absent(absent) => absent == other,
        When::Both(first, second) => asks_absence(*first, other) || asks_absence(*second, other),
        When::All(parts) => parts.iter().any(|part| asks_absence(*part, other)),
        _ => false,
    }
}

pub fn is_choice_of_masonry(field: &Field) -> bool {
    field.key() == MASONRY
}

fn choice_beside(first: &'static Field) -> &'static Field {
    let field = first
        .section
        .field(MASONRY, "Masonry", "Mauerwerk")
        .optional()
        .help(
            "A named masonry of the project. It gives the material values that are left out here.",
            "Ein benanntes Mauerwerk des Projekts. Es liefert die Baustoffwerte, die hier fehlen.",
        );
    Box::leak(Box::new(Field {
        tab: first.tab,
        ..field
    }))
}

/// A method's fields, with `masonry` before the first material of each section that describes one.
fn form_of(method: &Method) -> Vec<&'static Field> {
    let mut form: Vec<&Field> = method.fields().collect();
    for section in method.sections() {
        let own = || method.fields_of(section);
        if !own().any(|field| TELLING.contains(&field)) || own().any(is_choice_of_masonry) {
            continue;
        }
        let is_material =
            |field: &&Field| field.section.key == section.key && key_for(field).is_some();
        if let Some(index) = form.iter().position(is_material) {
            form.insert(index, choice_beside(form[index]));
        }
    }
    form
}

impl Method {
    /// The fields of a position in a project: the method's own, and the choice of a named masonry.
    pub fn form(&self) -> impl Iterator<Item = &'static Field> + Clone + use<> {
        static FORMS: LazyLock<Vec<Vec<&Field>>> =
            LazyLock::new(|| METHODS.iter().map(|method| form_of(method)).collect());
        let index = METHODS.iter().position(|method| *method == self);
        let form: &'static [&Field] = index.map_or(&[], |index| &FORMS[index]);
        form.iter().copied()
    }

    pub fn form_of(
        &self,
        section: &'static Section,
    ) -> impl Iterator<Item = &'static Field> + use<> {
        self.form()
            .filter(move |field| field.section.key == section.key)
    }
}
