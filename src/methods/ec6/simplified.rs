//! `ec6-simplified`: vertical load by DIN EN 1996-3/NA, with the Kalksandstein table beside the formula.

use crate::calc::prelude::*;
use crate::codes::en1991::WALLS_CLAUSE;
use crate::codes::en1996::AXIAL;
use crate::codes::facts;
use crate::codes::masonry::{Slab, Storey, Support, WallRole};
use crate::codes::rules::Annex;
use crate::codes::sources::EN_1996_3;
use crate::codes::topics;
use crate::methods::fields::loads::{LINE_LOAD, LOAD_NAME, PRESSURE, each_load};
use crate::methods::fields::masonry::{self, FAMILY};
use crate::methods::fields::rules::{self, EDITION};
use crate::methods::fields::storey::{
    self, BEARING_DEPTH, BUILDING_HEIGHT, IMPOSED_LOAD, ROLE, SLAB, SLAB_RESTRAINT, SLAB_SPAN,
    SUPPORT, TERRAIN, WIND_ZONE,
};
use crate::methods::fields::wall::{self, HEIGHT, HELD_SIDES, PLASTER, SIDE_DISTANCE, THICKNESS};
use crate::methods::figures::{charts::Series, sketches};
use crate::methods::{Draw, FigureKind, Method, Task};
use crate::model::actions::Gravity;
use crate::model::wall::Wall;
use crate::plot::chart::Axis;
use crate::proofs::en1996::GERMANY;
use crate::proofs::en1996::least_top_load::{LeastTopLoad, Vertical, WindCase};
use crate::proofs::en1996::pier_wind::WITH_WIND;
use crate::proofs::en1996::simplified::{self, LineLoad, SimplifiedMethod};

pub const METHOD: &Method = &Method {
    id: "ec6-simplified",
    title: text("Vertical load, simplified", "Vertikallast, vereinfacht"),
    summary: text(
        "Vertical load on a wall by DIN EN 1996-3/NA, with the Kalksandstein table.",
        "Vertikallast einer Wand nach DIN EN 1996-3/NA, mit der Kalksandstein-Tafel.",
    ),
    standard: GERMANY,
    task: Task::Vertical,
    fields: &[
        &[
            &THICKNESS,
            &HEIGHT,
            &ROLE,
            &SLAB,
            &SLAB_SPAN,
            &BEARING_DEPTH,
            &SUPPORT,
            &SLAB_RESTRAINT,
            &CENTRING_STRIP,
            &LENGTH,
            &LOAD_WIDTH,
            &HELD_SIDES,
            &SIDE_DISTANCE,
            &BUILDING_HEIGHT.example("9 m"),
            &STOREYS,
            &GARAGE,
        ],
        masonry::STRENGTH_FIELDS,
        &[&FAMILY],
        masonry::WEIGHT_FIELDS,
        &[
            &PLASTER,
            &UNIT_HEIGHT,
            &OVERLAP,
            &EDITION,
            &IMPOSED_LOAD,
            &WIND_ZONE.example("2"),
            &TERRAIN.example("inland"),
            &C_PE,
            &ADD_OWN_WEIGHT,
            &N,
            &G,
            &Q,
            &WIND,
            &N_MIN,
            &LOAD_NAME,
        ],
    ],
    calculate,
    parts: None,
    figures: &[
        FigureKind {
            id: "height",
            title: text("Resistance over height", "Tragfähigkeit über der Höhe"),
            draw: Draw::Inputs(|inputs, row| {
                Series::over(METHOD, inputs, row, &HEIGHT, [2.0, 4.0])?
                    .resistance(Axis::new("n_Rd", KN_M), &[AXIAL])
            }),
        },
        FigureKind {
            id: "thickness",
            title: text("Resistance over thickness", "Tragfähigkeit über der Dicke"),
            draw: Draw::Inputs(|inputs, row| {
                Series::over(METHOD, inputs, row, &THICKNESS, [115.0, 400.0])?
                    .resistance(Axis::new("n_Rd", KN_M), &[AXIAL])
            }),
        },
        sketches::SECTION,
    ],
};

const FACES_WIND: When = When::Is(&ROLE, &["outer", "cavity"]);

const LENGTH: Field = wall::LENGTH.optional().help(
    "Matters for a pier, and for held sides.",
    "Von Bedeutung für Pfeiler und für seitliche Halterungen.",
);

const LOAD_WIDTH: Field = WALL
    .field("load_width", "Width of facade", "Einflussbreite")
    .quantity("b_w", M, [0.1, 50.0, 0.125])
    .optional()
    .when(When::Both(&FACES_WIND, &When::Given(&LENGTH)))
    .help(
        "Whose wind a pier takes, with half of the openings beside it. It does not widen the vertical loads.",
        "Fassadenbreite, deren Wind ein Pfeiler aufnimmt, samt halber Öffnungen. Die Vertikallasten bleiben unverändert.",
    );

const CENTRING_STRIP: Field = storey::CENTRING_STRIP
    .help(
        "Keeps the slab's rotation off the wall: the span may exceed 6 m, but the slab gives no restraint.",
        "Hält die Deckenverdrehung von der Wand fern: Die Stützweite darf 6 m übersteigen, die Decke spannt aber nicht ein.",
    )
    .cite(facts::CENTRING_STRIP.clause());

const STOREYS: Field = storey::STOREYS.help(
    "Without a converted attic. A leaf under 150 mm allows two.",
    "Ohne ausgebautes Dachgeschoss. Eine Tragschale unter 150 mm erlaubt zwei.",
);

const GARAGE: Field = storey::GARAGE.cite(EN_1996_3.whole());

const UNIT_HEIGHT: Field = masonry::UNIT_HEIGHT.when(SIDE_DISTANCE.applies).help(
    "For large units, whose overlap decides on the held sides.",
    "Für große Steine, deren Überbindemaß über die seitliche Halterung entscheidet.",
);

const OVERLAP: Field = Field {
    clause: None,
    ..masonry::OVERLAP
}
.when(When::Given(&UNIT_HEIGHT))
.help(
    "Under 0.4 of the unit's height, held sides do not count.",
    "Unter 0,4 der Steinhöhe zählt die seitliche Halterung nicht.",
);

const C_PE: Field = WALL
    .field("c_pe", "Wind coefficient", "Druckbeiwert")
    .quantity("c_pe", RATIO, [-3.0, 3.0, 0.1])
    .optional()
    .when(When::Both(&FACES_WIND, &When::Given(&WIND_ZONE)))
    .on_tab_of(LOADS)
    .help(
        "Left empty, the suction of 1.4 at a corner of a tall building. Away from the corners it is 0.8.",
        "Leer: der Sog von 1,4 an der Ecke eines hohen Gebäudes. Abseits der Ecken beträgt er 0,8.",
    )
    .cite(WALLS_CLAUSE);

pub const ADD_OWN_WEIGHT: Field = OPTIONS
    .field("add_own_weight", "Add own weight", "Eigenlast addieren")
    .flag(false)
    .help(
        "The loads are those at the head, and the wall's weight is added to them.",
        "Die Lasten gelten am Wandkopf; die Eigenlast der Wand wird addiert.",
    );

pub const N: Field = LOADS
    .field("n", "Design load", "Bemessungslast")
    .quantity("n_Ed", KN_M, LINE_LOAD)
    .optional()
    .help(
        "At the foot of the wall, unless its weight is added. Leave it empty to enter g and q.",
        "Am Wandfuß, sofern die Eigenlast nicht addiert wird. Leer lassen, um g und q einzugeben.",
    );

const G: Field = LOADS
    .field("g", "Permanent", "Ständig")
    .quantity("g_k", KN_M, LINE_LOAD)
    .when(When::Absent(&N))
    .help(
        "Characteristic, at the foot with the wall's own weight, unless that is added.",
        "Charakteristisch, am Wandfuß samt Eigenlast der Wand, sofern diese nicht addiert wird.",
    )
    .example("140 kN/m");

const Q: Field = LOADS
    .field("q", "Variable", "Veränderlich")
    .quantity("q_k", KN_M, LINE_LOAD)
    .default("0 kN/m")
    .when(When::Absent(&N))
    .help("Characteristic.", "Charakteristisch.")
    .example("40 kN/m");

const WIND: Field = LOADS
    .field("wind", "Wind", "Wind")
    .quantity("q_Ewd", KN_M2, PRESSURE)
    .optional()
    .help(
        "Design pressure across the wall; 0 for a party wall. Left empty, it follows from the wind zone.",
        "Bemessungswert quer zur Wand; 0 bei einer Haustrennwand. Leer: aus der Windzone.",
    )
    .cite(facts::LEAST_TOP_LOAD.clause());

const N_MIN: Field = LOADS
    .field("n_min", "Least load", "Kleinste Last")
    .quantity("n_min", KN_M, LINE_LOAD)
    .optional()
    .when(When::Any(&[FACES_WIND, When::Given(&WIND)]))
    .help(
        "The least permanent load at mid-height, against the wind. Left empty, it follows from g.",
        "Die kleinste ständige Last in Wandmitte, gegen den Wind. Leer: aus g.",
    );

fn calculate(inputs: &Inputs, sheet: &mut Sheet) -> Result<(), Missing> {
    let (rules, mut wall) = (rules::read(inputs, Annex::Germany), wall::read(inputs)?);
    if has_one_storey(&wall) && !inputs.is_given(&SLAB) {
        wall.slab.kind = Slab::Roof;
    }
    let Some(proof) = SimplifiedMethod::prepare(sheet, &rules, &wall)? else {
        return Ok(());
    };
    state_assumptions(inputs, sheet, &proof.storey);
    let own_weight = simplified::own_weight(sheet, &wall);
    let added_weight = match inputs.flag(&ADD_OWN_WEIGHT) {
        true => Some(own_weight.ok_or(Missing(topics::UNIT_WEIGHT))?),
        false => None,
    };
    let least_top_load = LeastTopLoad {
        wall: &wall,
        storey: proof.storey,
        own_weight,
        c_pe: inputs.maybe_term(&C_PE),
        load_width: inputs.maybe_term(&LOAD_WIDTH),
    };
    each_load(inputs, sheet, |row, sheet| {
        let mut at_foot = read_load(row)?;
        if let Some(weight) = added_weight {
            at_foot = at_foot.with_own_weight(sheet, weight);
        }
        let n_ed = proof.check(sheet, at_foot);
        let earlier = sheet.checks().count();
        let case = WindCase {
            at_foot,
            pressure: row.maybe_term(&WIND),
            n_min: row.maybe_term(&N_MIN),
            vertical: Some(Vertical {
                n_ed,
                n_rd: proof.n_rd,
            }),
        };
        least_top_load.check(sheet, &case);
        if !inputs.is_given(&EDITION) {
            let with_wind = sheet
                .checks()
                .skip(earlier)
                .find(|check| check.kind.id == WITH_WIND.id);
            let greatest = with_wind.map_or(n_ed, |check| n_ed.with_value(check.demand.value));
            proof.compare_editions(sheet, greatest);
        }
        Ok(())
    })
}

/// A garage, or a building too low for another storey above this one.
fn has_one_storey(wall: &Wall) -> bool {
    let is_low = |height: Term| height.below(1.5 * wall.h).holds();
    wall.site.is_garage || wall.site.building_height.is_some_and(is_low)
}

fn read_load(row: &Inputs) -> Result<LineLoad, Missing> {
    Ok(match row.maybe_term(&N) {
        Some(n_ed) => LineLoad::Design(n_ed),
        None => LineLoad::Characteristic(Gravity {
            permanent: row.term(&G)?,
            imposed: row.term(&Q)?,
        }),
    })
}

/// What is left out is taken as it usually is, which is not the worst that it can be.
fn state_assumptions(inputs: &Inputs, sheet: &mut Sheet, storey: &Storey) {
    let lacks = |field: &Field| !inputs.is_given(field);
    let mut assumed = Vec::new();
    if lacks(&SLAB) && storey.support == Support::End {
        assumed.push(match storey.slab {
            Slab::Roof => text(
                "the slab is the roof of the only storey",
                "die Decke ist das Dach des einzigen Geschosses",
            ),
            Slab::Floor => text("the slab is no roof", "die Decke ist keine Dachdecke"),
        });
    }
    if lacks(&SUPPORT) && storey.support == Support::Intermediate {
        assumed.push(text(
            "the slab runs on over the wall",
            "die Decke läuft über die Wand durch",
        ));
    }
    if lacks(&BEARING_DEPTH) && storey.support == Support::End {
        assumed.push(text(
            "the slab bears on the whole thickness",
            "die Decke liegt auf der ganzen Dicke auf",
        ));
    }
    if lacks(&SLAB_RESTRAINT) && storey.has_slab_restraint {
        assumed.push(text("the slabs are solid", "die Decken sind massiv"));
    }
    if lacks(&LENGTH) {
        assumed.push(text(
            "the section is at least 0.1 m², and no shorter than thick",
            "der Querschnitt hat mindestens 0,1 m² und ist nicht kürzer als dick",
        ));
    }
    if lacks(&OVERLAP) && inputs.number(&HELD_SIDES) > Some(0.0) {
        assumed.push(text(
            "the units overlap by 0.4 of their height",
            "das Überbindemaß beträgt 0,4 der Steinhöhe",
        ));
    }
    if lacks(&LOAD_WIDTH) && storey.role != WallRole::Inner {
        assumed.push(text(
            "the wall takes the wind on its own face only",
            "die Wand erhält nur den Wind auf ihre eigene Fläche",
        ));
    }
    if lacks(&PLASTER) && (storey.role != WallRole::Inner || inputs.flag(&ADD_OWN_WEIGHT)) {
        assumed.push(text("the wall has no plaster", "die Wand ist unverputzt"));
    }
    if !assumed.is_empty() {
        let list = Phrase::joined(assumed, Text::same("; "));
        let text = phrase!(
            "Assumed, as it is not given: {}.",
            "Angenommen, da nicht angegeben: {}.",
            list
        );
        sheet.say(Message::assumption("usual-wall", text));
    }
}
