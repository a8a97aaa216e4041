//! The fields that say how a wall stands between its slabs, for the two simplified methods.

use super::common::{self, HEIGHT, THICKNESS};
use crate::calc::prelude::*;
use crate::codes::masonry::{Slab, Storey, Support, WallRole};

pub const ROLE: Field = WALL
    .field("role", "Kind of wall", "Wandart")
    .choice::<WallRole>()
    .help(
        "A cavity wall leaf is the loadbearing leaf of a two-leaf outer or party wall.",
        "Tragschale ist die tragende Schale einer zweischaligen Außen- oder Haustrennwand.",
    )
    .example("outer");

pub const SUPPORT: Field = WALL.field("support", "Support", "Auflager").choice::<Support>().optional().help(
    "Left empty, a slab ends on an outer wall and runs on over an inner one. At a stair wall it ends.",
    "Leer: Die Decke endet auf Außenwänden und läuft über Innenwände durch. An Treppenwänden endet sie.",
);

pub const SLAB: Field = WALL
    .field("slab", "Slab above", "Decke darüber")
    .choice::<Slab>()
    .default("floor")
    .help(
        "A roof is any slab over the top storey.",
        "Dachdecke ist jede Decke über dem obersten Geschoss.",
    );

pub const SLAB_SPAN: Field = WALL
    .field("slab_span", "Slab span", "Stützweite")
    .quantity("l_f", M, [0.5, 20.0, 0.25])
    .help(
        "The longer of the adjoining spans; of a two-way slab, its shorter direction.",
        "Die größere der angrenzenden Stützweiten; bei zweiachsiger Spannung die kürzere Richtung.",
    )
    .example("5.00 m");

pub const BEARING_DEPTH: Field = WALL
    .field("bearing_depth", "Bearing depth", "Auflagertiefe")
    .quantity("a", MM, [30.0, 1500.0, 5.0])
    .optional()
    .help(
        "How far the slab rests on the wall. Left empty, on all of it.",
        "Wie tief die Decke aufliegt. Leer: auf der ganzen Wand.",
    );

pub const SLAB_RESTRAINT: Field = Field {
    clause: None,
    ..common::SLAB_RESTRAINT
}
.help(
    "Solid slabs bear on the wall along its length. Timber floors give no restraint.",
    "Massivdecken liegen flächig auf. Holzbalkendecken spannen nicht ein.",
);

pub const BUILDING_HEIGHT: Field = WALL
    .field("building_height", "Building height", "Gebäudehöhe")
    .quantity("H", M, [1.0, 200.0, 1.0])
    .optional()
    .help(
        "Above ground; for a pitched roof, the mean of eaves and ridge.",
        "Über Gelände; bei geneigtem Dach das Mittel aus Traufe und First.",
    );

pub const IMPOSED_LOAD: Field = WALL
    .field("imposed_load", "Imposed load", "Nutzlast")
    .quantity("q_k", KN_M2, [0.0, 50.0, 0.25])
    .optional()
    .on_tab_of(LOADS)
    .help(
        "On the slabs, with the allowance for partitions. It only serves a limit.",
        "Auf den Decken, samt Trennwandzuschlag. Sie dient nur einer Anwendungsgrenze.",
    );

pub fn support(inputs: &Inputs, role: WallRole) -> Support {
    inputs
        .maybe_choice(&SUPPORT)
        .unwrap_or(if role == WallRole::Inner {
            Support::Intermediate
        } else {
            Support::End
        })
}

/// The bearing depth, or the thickness if there is none.
pub fn bearing_depth(inputs: &Inputs, sheet: &mut Sheet, t: Term) -> Term {
    let Some(a) = inputs.maybe_term(&BEARING_DEPTH) else {
        return t;
    };
    if a.above(t).holds() {
        let text = phrase!(
            "The bearing depth {} exceeds the thickness {}.",
            "Die Auflagertiefe {} übersteigt die Wanddicke {}.",
            a,
            t
        );
        sheet.say(
            Message::invalid("bearing-too-deep", text)
                .about(&BEARING_DEPTH)
                .hint(phrase!(
                    "Leave it empty for a full bearing.",
                    "Bei voller Auflagerung leer lassen."
                )),
        );
    }
    a
}

pub fn read(inputs: &Inputs, sheet: &mut Sheet) -> Result<Storey, Missing> {
    let (role, t) = (inputs.choice(&ROLE)?, inputs.term(&THICKNESS)?);
    let a = bearing_depth(inputs, sheet, t);
    let ends_here = a.below(t).holds();
    if ends_here && inputs.maybe_choice(&SUPPORT) == Some(Support::Intermediate) {
        let text = phrase!(
            "A slab that bears on part of the wall ends on it.",
            "Eine Decke, die nur teilweise aufliegt, endet auf der Wand."
        );
        sheet.say(
            Message::invalid("part-bearing", text)
                .about(&SUPPORT)
                .hint(phrase!(
                    "Leave support or bearing_depth empty.",
                    "support oder bearing_depth leer lassen."
                )),
        );
    }
    Ok(Storey {
        role,
        support: if ends_here {
            Support::End
        } else {
            support(inputs, role)
        },
        slab: inputs.choice(&SLAB)?,
        t,
        h: inputs.term(&HEIGHT)?,
        a,
        span: inputs.term(&SLAB_SPAN)?,
        has_slab_restraint: inputs.flag(&SLAB_RESTRAINT),
    })
}
