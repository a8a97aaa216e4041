//! Fields that a release did not read under some inputs, and that are read now.
//!
//! A file that it calculated may hold anything in them, and must not become invalid.

use super::{Binding, UNUSED};
use crate::calc::field::LOADS;
use crate::calc::inputs::Inputs;
use crate::calc::message::{Effect, Message, OpenProof, Spot};
use crate::calc::text::phrase;
use crate::project::draft::Position;

/// When a field was not read. Each names another field by its key.
#[derive(Clone, Copy)]
enum If {
    Given(&'static str),
    LeftOut(&'static str),
    IsNot(&'static str, &'static [&'static str]),
}

const NOT_EXACT: If = If::IsNot("procedure", &["exact"]);
const NOT_SIMPLIFIED: If = If::IsNot("procedure", &["simplified"]);
const NO_CAVITY: If = If::IsNot("role", &["cavity"]);
const NO_SIDES: If = If::IsNot("held_edges", &["3", "4"]);
const ENTERED: If = If::IsNot("tributary", &["automatic"]);
const BY_LIMITS: If = If::IsNot("procedure", &["earth-pressure", "thrust-beam"]);
const BY_TABLE: If = If::IsNot("procedure", &["mid-fill", "earth-pressure", "thrust-beam"]);

/// By method and key.
#[rustfmt::skip]
const IGNORED: &[(&str, &str, If)] = &[
    ("building", "bearing_depth", ENTERED),
    ("building", "plaster", ENTERED),
    ("building", "role", ENTERED),
    ("building", "slab_span", ENTERED),
    ("building", "support", ENTERED),
    ("din1053-basement", "bearing_depth", If::IsNot("procedure", &["earth-pressure"])),
    ("din1053-basement", "head_joints", BY_LIMITS),
    ("din1053-basement", "k_a", BY_LIMITS),
    ("din1053-basement", "masonry_weight", BY_TABLE),
    ("din1053-bearing", "building_height", If::IsNot("direction", &["vertical"])),
    ("din1053-bearing", "mortar", If::Given("sigma_0")),
    ("din1053-bearing", "storeys", NO_CAVITY),
    ("din1053-exact", "mortar", If::Given("sigma_0")),
    ("din1053-exact", "opening_area", NO_SIDES),
    ("din1053-exact", "opening_distance", If::IsNot("held_edges", &["4"])),
    ("din1053-exact", "opening_height", NO_SIDES),
    ("din1053-exact", "opening_width", NO_SIDES),
    ("din1053-flexure", "m", If::Given("w")),
    ("din1053-flexure", "overlap_ratio", NOT_EXACT),
    ("din1053-flexure", "unit_kind", NOT_EXACT),
    ("din1053-shear", "building_height", NOT_SIMPLIFIED),
    ("din1053-shear", "centring_strip", NOT_SIMPLIFIED),
    ("din1053-shear", "role", NOT_SIMPLIFIED),
    ("din1053-shear", "slab_restraint", NOT_SIMPLIFIED),
    ("din1053-shear", "storeys", NO_CAVITY),
    ("din1053-shear", "unit_kind", If::IsNot("direction", &["in-plane"])),
    ("din1053-simplified", "mortar", If::Given("sigma_0")),
    ("din1053-simplified", "storeys", NO_CAVITY),
    ("ec6-basement", "mortar", If::Given("f_k")),
    ("ec6-simplified", "n_min", If::LeftOut("wind")),
    ("ec6-vertical", "E", If::IsNot("annex", &["recommended", "AT"])),
];

/// The position without what cannot be read in those fields. None unless that alone makes it invalid.
pub fn without_them(position: &Position, strict: &Binding) -> Option<Binding> {
    let method = position.method()?.id;
    let mut faults = Vec::new();
    for message in &strict.messages {
        if message.effect == Effect::Invalid {
            let spot = message.spot.as_ref()?;
            let is_listed = |&&(id, key, _): &&(&str, &str, If)| id == method && key == spot.key;
            faults.push((message, spot, IGNORED.iter().find(is_listed)?.2));
        }
    }
    let mut cleaned = position.clone();
    for (_, spot, _) in &faults {
        cleaned.remove(spot);
    }
    let mut binding = super::strictly(&cleaned);
    for (fault, spot, condition) in faults {
        if !condition.holds(&binding.inputs, spot) {
            return None;
        }
        binding.messages.push(left_out(fault, spot));
    }
    (!binding.is_invalid()).then_some(binding)
}

impl If {
    fn holds(self, inputs: &Inputs, spot: &Spot) -> bool {
        let row = spot.row.and_then(|row| inputs.rows(LOADS).get(row));
        let written = |key: &str| {
            let mut bounds = inputs
                .values
                .iter()
                .chain(row.into_iter().flat_map(|row| &row.values));
            let bound = bounds.find(|bound| bound.field.key() == key)?;
            Some(bound.field.write(&bound.value))
        };
        match self {
            Self::Given(key) => written(key).is_some(),
            Self::LeftOut(key) => written(key).is_none(),
            Self::IsNot(key, values) => {
                written(key).is_none_or(|it| !values.contains(&it.as_str()))
            }
        }
    }
}

/// A load that is dropped leaves a proof open, as the wall may well carry it.
fn left_out(fault: &Message, spot: &Spot) -> Message {
    let text = phrase!(
        "{} It counts as left out.",
        "{} Die Angabe gilt als weggelassen.",
        fault.text.clone()
    );
    let message = match spot.section == LOADS.key {
        true => Message::open(OpenProof::Load, UNUSED, text),
        false => Message::warning(UNUSED, text),
    };
    Message {
        hint: fault.hint.clone(),
        ..message.at(spot.clone())
    }
}
