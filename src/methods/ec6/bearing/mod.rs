//! `ec6-bearing`: a concentrated load on a wall.

mod figure;
#[cfg(test)]
mod tests;

use super::vertical::{GAMMA_M, SLAB_RESTRAINT, UNIT_HEIGHT, assume, assumed_supports};
use crate::calc::field::{Purpose, Section};
use crate::calc::prelude::*;
use crate::codes::en1996::bearing::CLAUSE;
use crate::codes::rules::Annex;
use crate::methods::fields::loads::{FORCE, LINE_LOAD, LOAD_NAME, each_load};
use crate::methods::fields::wall::{self, HEAD_SUPPORT, HEIGHT};
use crate::methods::fields::{masonry, rules};
use crate::methods::figures::charts::Series;
use crate::methods::{Draw, FigureKind, Method, Task};
use crate::model::bearing::{Bearing, PointLoad};
use crate::proofs::en1996::bearing::ConcentratedLoad;

pub const METHOD: &Method = &Method {
    id: "ec6-bearing",
    title: text("Concentrated load", "Teilflächenlast"),
    summary: text(
        "The bearing of a beam or a column by EN 1996-1-1, with its spread and the wall below it.",
        "Das Auflager eines Balkens oder einer Stütze nach EN 1996-1-1, mit Lastausbreitung und der Wand darunter.",
    ),
    standard: text("EN 1996-1-1", "EN 1996-1-1"),
    task: Task::Detail,
    fields: &[
        &[&BEARING_LENGTH, &BEARING_WIDTH, &EDGE_DISTANCE],
        &[&WALL_LENGTH, &THICKNESS, &HEIGHT],
        &[&LOAD_HEIGHT, &ECCENTRICITY, &NEAR_SPACING, &FAR_SPACING],
        &[&HEAD_SUPPORT, &SLAB_RESTRAINT],
        &[&ANNEX, &GAMMA_M],
        &STRENGTH_FIELDS.each_ref(),
        &[&UNIT_KIND, &OVERLAP, &UNIT_HEIGHT],
        &[&masonry::FAMILY, &MODULUS, &masonry::CREEP],
        &[&N, &OTHER_LOAD, &OTHER_MOMENT, &LOAD_NAME],
    ],
    calculate,
    parts: None,
    figures: &[
        FigureKind {
            id: "spread",
            title: text("Spread of the load", "Lastausbreitung"),
            draw: Draw::Inputs(figure::elevation),
        },
        FigureKind {
            id: "length",
            title: text(
                "Utilisation over bearing length",
                "Ausnutzung über der Auflagerlänge",
            ),
            draw: Draw::Inputs(|inputs, row| {
                Series::over(METHOD, inputs, row, &BEARING_LENGTH, [90.0, 600.0])?.utilisation()
            }),
        },
    ],
};

/// Sizing chooses the plate, and leaves the wall as it is.
const fn not_sized(field: &Field) -> Field {
    Field {
        purpose: Purpose::Plain,
        var: Var { ..field.var },
        ..*field
    }
}

const STRENGTH_FIELDS: &[Field; masonry::STRENGTH_FIELDS.len()] = &{
    let mut fields = [const { Section::field(MATERIALS, "", "", "") }; _];
    let mut index = 0;
    while index < fields.len() {
        fields[index] = not_sized(masonry::STRENGTH_FIELDS[index]);
        index += 1;
    }
    fields
};

const ANNEX: Field = rules::ANNEX.example("DE");
const WALL_LENGTH: Field = wall::LENGTH.example("3.00 m");
const THICKNESS: Field = not_sized(&wall::THICKNESS);
const MODULUS: Field = masonry::MODULUS.when(When::Is(&ANNEX, &["recommended", "AT"]));

const UNIT_KIND: Field = masonry::UNIT_KIND.optional().no_example().help(
    "Only solid units carry more than f_d under a bearing. Units with grip holes count as perforated.",
    "Nur Vollsteine tragen unter einem Auflager mehr als f_d. Steine mit Grifflöchern gelten als Hochlochsteine.",
);

const OVERLAP: Field = Field {
    clause: None,
    ..masonry::OVERLAP
}
.help(
    "Under 0.4 of the unit's height, the load spreads less and there is no enhancement.",
    "Unter 0,4 der Steinhöhe breitet sich die Last weniger aus, und die Erhöhung entfällt.",
);

const BEARING_LENGTH: Field = WALL
    .field("bearing_length", "Bearing length", "Auflagerlänge")
    .quantity("l_1", MM, [20.0, 3000.0, 10.0])
    .sized(&[
        100.0, 125.0, 150.0, 175.0, 200.0, 250.0, 300.0, 350.0, 400.0, 500.0, 600.0, 750.0, 1000.0,
    ])
    .help(
        "Along the wall: the width of the beam, or the length of a stiff plate or padstone.",
        "In Wandrichtung: die Balkenbreite oder die Länge einer steifen Platte oder eines Polsters.",
    )
    .example("250 mm")
    .sizable();

const BEARING_WIDTH: Field = WALL
    .field("bearing_width", "Bearing width", "Auflagerbreite")
    .quantity("b_1", MM, [20.0, 1500.0, 5.0])
    .sized(&[
        100.0, 115.0, 150.0, 175.0, 200.0, 240.0, 300.0, 365.0, 425.0, 490.0,
    ])
    .help(
        "Across the wall: how far the beam or the plate rests on it.",
        "Quer zur Wand: wie tief Balken oder Platte aufliegen.",
    )
    .example("200 mm")
    .sizable();

const EDGE_DISTANCE: Field = WALL
    .field("edge_distance", "Edge distance", "Randabstand")
    .quantity("a_1", M, [0.0, 50.0, 0.05])
    .help(
        "From the nearer end of the wall, or an opening, to the edge of the bearing.",
        "Vom näheren Wandende oder einer Öffnung bis zum Rand des Auflagers.",
    )
    .cite(CLAUSE)
    .example("0.50 m");

const LOAD_HEIGHT: Field = WALL
    .field("load_height", "Bearing height", "Auflagerhöhe")
    .quantity("h_c", M, [0.1, 20.0, 0.05])
    .optional()
    .help(
        "Above the foot of the wall, as for a lintel. Left empty, the clear height.",
        "Über dem Wandfuß, etwa bei einem Sturz. Leer: die lichte Höhe.",
    );

const ECCENTRICITY: Field = WALL
    .field("eccentricity", "Eccentricity", "Ausmitte")
    .quantity("e", MM, [0.0, 750.0, 5.0])
    .optional()
    .help(
        "Of the load from the middle of the thickness. Left empty, the bearing is flush with one face.",
        "Der Last von der Mitte der Wanddicke. Leer: Das Auflager liegt bündig an einer Wandseite.",
    );

const NEAR_SPACING: Field = WALL
    .field("spacing_near", "Next load, near", "Nachbar, zum Rand")
    .quantity("c_1", M, [0.05, 50.0, 0.05])
    .optional()
    .help(
        "From centre to centre, to the next concentrated load towards the nearer end.",
        "Achsabstand zur nächsten Einzellast in Richtung des näheren Wandendes.",
    );

const FAR_SPACING: Field = WALL
    .field("spacing_far", "Next load, far", "Nachbar, zur Mitte")
    .quantity("c_2", M, [0.05, 50.0, 0.05])
    .optional()
    .help(
        "From centre to centre, to the next concentrated load on the other side.",
        "Achsabstand zur nächsten Einzellast auf der anderen Seite.",
    );

const N: Field = LOADS
    .field("N", "Load on bearing", "Auflagerkraft")
    .quantity("N_Edc", KN, FORCE)
    .help(
        "Design value of all that stands on the bearing, with any wall above the beam.",
        "Bemessungswert von allem, was auf dem Auflager steht, auch der Wand über dem Balken.",
    )
    .example("100 kN");

const OTHER_LOAD: Field = LOADS
    .field("n", "Other load", "Übrige Last")
    .quantity("n_Ed", KN_M, LINE_LOAD)
    .optional()
    .help(
        "Design load at mid-height from slabs, walls above and own weight.",
        "Bemessungslast in Wandmitte aus Decken, Wänden darüber und Eigenlast.",
    )
    .example("40 kN/m");

const OTHER_MOMENT: Field = LOADS
    .field("m", "Other moment", "Übriges Moment")
    .quantity("m_Ed", KNM_M, [-1000.0, 1000.0, 0.25])
    .optional()
    .help(
        "Design moment across the wall at mid-height, from slabs and wind. Its sign does not matter.",
        "Bemessungsmoment quer zur Wand in Wandmitte, aus Decken und Wind. Das Vorzeichen ist gleichgültig.",
    );

fn calculate(inputs: &Inputs, sheet: &mut Sheet) -> Result<(), Missing> {
    let (rules, wall) = (rules::read(inputs, Annex::Recommended), wall::read(inputs)?);
    let bearing = read_bearing(inputs)?;
    let Some(proof) = ConcentratedLoad::prepare(sheet, &rules, &wall, &bearing)? else {
        return Ok(());
    };
    assume(sheet, assumed_supports(inputs));
    each_load(inputs, sheet, |row, sheet| {
        let load = PointLoad {
            n: row.term(&N)?,
            other_load: row.maybe_term(&OTHER_LOAD),
            other_moment: row.maybe_term(&OTHER_MOMENT),
        };
        proof.check(sheet, &load);
        Ok(())
    })
}

fn read_bearing(inputs: &Inputs) -> Result<Bearing, Missing> {
    Ok(Bearing {
        length: inputs.term(&BEARING_LENGTH)?,
        width: inputs.term(&BEARING_WIDTH)?,
        edge_distance: inputs.term(&EDGE_DISTANCE)?,
        eccentricity: inputs.maybe_term(&ECCENTRICITY),
        height: inputs.maybe_term(&LOAD_HEIGHT),
        near_spacing: inputs.maybe_term(&NEAR_SPACING),
        far_spacing: inputs.maybe_term(&FAR_SPACING),
    })
}
