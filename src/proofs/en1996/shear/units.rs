//! What the size of the units means for a shear wall.

use super::modes::{Mode, skip};
use crate::calc::prelude::*;
use crate::codes::en1996_de::shear::{ReducedOverlap, TallUnits};
use crate::codes::masonry::{HeadJoints, UnitKind};
use crate::codes::sources::{EN_1996_DE, SHEAR_CHAPTER};
use crate::codes::topics;
use crate::model::masonry::Masonry;

const UNIT_HEIGHT: Rule =
    size_limit("unit-height", "Height of the units", "Steinhöhe").on(topics::UNIT_HEIGHT);
const UNIT_LENGTH: Rule =
    size_limit("unit-length", "Length of the units", "Steinlänge").on(topics::UNIT_LENGTH);
const OVERLAP: Rule = Rule::requirement(
    "least-overlap",
    "Overlap",
    "Überbindemaß",
    EN_1996_DE.whole().recalled(),
)
.on(topics::OVERLAP)
.hint(
    "Lay the units with more overlap.",
    "Die Steine mit mehr Überbindung versetzen.",
);

const fn size_limit(id: &'static str, en: &'static str, de: &'static str) -> Rule {
    Rule::scope(id, en, de, SHEAR_CHAPTER.equation("8.6")).hint(
        "Choose perforated, or for aerated units hollow.",
        "Hochlochstein wählen, bei Porenbeton Hohlblock.",
    )
}

/// The greater tensile strengths hold only for units of a certain size.
pub fn require_size(sheet: &mut Sheet, masonry: &Masonry) -> Result<(), Missing> {
    let (kind, size) = (masonry.kind()?, masonry.unit_size);
    if matches!(kind, UnitKind::Solid | UnitKind::Aerated) {
        sheet.require_or_assume(&UNIT_HEIGHT, size.height, |height| {
            height.at_least(qty(248.0, MM))
        });
    }
    if kind == UnitKind::Aerated {
        sheet.require_or_assume(&UNIT_LENGTH, size.length, |length| {
            length.at_least(qty(498.0, MM))
        });
    }
    Ok(())
}

pub fn reduced_overlap(
    sheet: &mut Sheet,
    masonry: &Masonry,
) -> Result<Option<ReducedOverlap>, Missing> {
    let Some(overlap) = masonry.unit_size.overlap else {
        let reason = text(
            "an overlap of at least 0.4·h_u is assumed",
            "ein Überbindemaß von mindestens 0,4·h_u ist angenommen",
        );
        skip(sheet, Mode::Compression, reason);
        return Ok(None);
    };
    let h_u = masonry
        .unit_size
        .height
        .ok_or(Missing(topics::UNIT_HEIGHT))?;
    if sheet.given(overlap.at_least(0.4 * h_u)) {
        let reason = text(
            "the overlap is not reduced",
            "das Überbindemaß ist nicht vermindert",
        );
        skip(sheet, Mode::Compression, reason);
        return Ok(None);
    }
    sheet.require(&OVERLAP, overlap.at_least(0.2 * h_u));
    Ok(Some(ReducedOverlap { overlap, h_u }))
}

/// None if the units cannot tilt.
pub fn tall_units(sheet: &mut Sheet, masonry: &Masonry) -> Option<TallUnits> {
    let size = masonry.unit_size;
    let reason = match (masonry.head_joints, size.length, size.height) {
        (HeadJoints::Filled, ..) => text(
            "the head joints are filled",
            "die Stoßfugen sind vermörtelt",
        ),
        (_, Some(l_u), Some(h_u)) if sheet.given(h_u.above(l_u)) => {
            return Some(TallUnits { l_u, h_u });
        }
        (_, Some(_), Some(_)) => text(
            "the units are no higher than long",
            "die Steine sind nicht höher als lang",
        ),
        (_, _, height) => {
            if height.is_some_and(|h_u| h_u.above(qty(250.0, MM)).holds()) {
                sheet.say(no_unit_length());
            }
            text(
                "the units are assumed to be no higher than long",
                "die Steine sind als nicht höher als lang angenommen",
            )
        }
    };
    skip(sheet, Mode::Tilting, reason);
    None
}

fn no_unit_length() -> Message {
    let text = phrase!(
        "Units this high may tilt, but their length is not given.",
        "So hohe Steine können kippen, aber ihre Länge fehlt."
    );
    Message::warning("unit-length", text)
        .about(topics::UNIT_LENGTH)
        .hint(phrase!("Enter it.", "Die Länge eingeben."))
}
