//! `ec6-simplified`: vertical load by DIN EN 1996-3/NA, with the Kalksandstein table beside the formula.

use crate::calc::prelude::*;
use crate::codes::en1996::{AXIAL, buckling::MAX_SLENDERNESS};
use crate::codes::en1996_3::capacity_table::{self, TABLE_VALUE};
use crate::codes::en1996_3::limits::{self, Setting, WindZone};
use crate::codes::en1996_3::{self, Factors, RECALLED, RESISTANCE_CLAUSE, WEAK_MASONRY};
use crate::codes::en1996_de::{self, GAMMA_M};
use crate::codes::masonry::{Family, Storey, UnitType, WallRole};
use crate::codes::sources::{EN_1990, LEAFLET};
use crate::codes::tables::KS;
use crate::methods::charts::Series;
use crate::methods::common::{
    self, HEIGHT, LEAST_LOAD, LINE_LOAD, LOAD_NAME, PRESSURE, THICKNESS, each_load, require_order,
};
use crate::methods::storey::{
    self, BEARING_DEPTH, BUILDING_HEIGHT, IMPOSED_LOAD, ROLE, SLAB, SLAB_RESTRAINT, SLAB_SPAN,
    SUPPORT,
};
use crate::methods::{Draw, FigureKind, Method, Task, sketches};
use crate::plot::chart::Axis;

pub const METHOD: &Method = &Method {
    id: "ec6-simplified",
    title: text("Vertical load, simplified", "Vertikallast, vereinfacht"),
    summary: text(
        "Vertical load on a wall by DIN EN 1996-3/NA, with the Kalksandstein table.",
        "Vertikallast einer Wand nach DIN EN 1996-3/NA, mit der Kalksandstein-Tafel.",
    ),
    standard: super::GERMANY,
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
            &LENGTH,
            &BUILDING_HEIGHT,
        ],
        super::STRENGTH_FIELDS,
        &[
            &FAMILY,
            &IMPOSED_LOAD,
            &WIND_ZONE,
            &N,
            &G,
            &Q,
            &WIND,
            &N_MIN,
            &LOAD_NAME,
        ],
    ],
    calculate,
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

const LENGTH: Field = common::LENGTH.optional().help(
    "Only matters for a pier under 0.1 m².",
    "Nur für Pfeiler unter 0,1 m² von Bedeutung.",
);

pub const FAMILY: Field = MATERIALS.field("family", "Material", "Steinmaterial").choice::<Family>().optional().help(
    "Calcium silicate allows greater heights and has a capacity table. A chosen unit sets it.",
    "Kalksandstein erlaubt größere Höhen und hat eine Tragfähigkeitstafel. Ein gewählter Stein legt es fest.",
);

pub const WIND_ZONE: Field = WALL
    .field("wind_zone", "Wind zone", "Windzone")
    .choice::<WindZone>()
    .optional()
    .on_tab_of(LOADS)
    .help(
        "Bears on the greater heights for calcium silicate, and on the least top load.",
        "Wirkt auf die größeren Höhen bei Kalksandstein und auf die Mindestauflast.",
    );

pub const N: Field = LOADS
    .field("n", "Design load", "Bemessungslast")
    .quantity("n_Ed", KN_M, LINE_LOAD)
    .optional()
    .help(
        "At the foot of the wall. Leave it empty to enter g and q.",
        "Am Wandfuß. Leer lassen, um g und q einzugeben.",
    )
    .example("250 kN/m");

const G: Field = LOADS
    .field("g", "Permanent", "Ständig")
    .quantity("g_k", KN_M, LINE_LOAD)
    .when(When::Absent(&N))
    .help(
        "Characteristic, at the foot, with the wall's own weight.",
        "Charakteristisch, am Wandfuß, samt Eigenlast der Wand.",
    );

const Q: Field = LOADS
    .field("q", "Variable", "Veränderlich")
    .quantity("q_k", KN_M, LINE_LOAD)
    .default("0 kN/m")
    .when(When::Absent(&N))
    .help(
        "Characteristic, at the foot.",
        "Charakteristisch, am Wandfuß.",
    );

const WIND: Field = LOADS
    .field("wind", "Wind", "Wind")
    .quantity("q_Ewd", KN_M2, PRESSURE)
    .optional()
    .help(
        "Design pressure across the wall, for the least top load.",
        "Bemessungswert quer zur Wand, für die Mindestauflast.",
    )
    .cite(RECALLED);

const N_MIN: Field = LOADS
    .field("n_min", "Least load", "Kleinste Last")
    .quantity("n_min", KN_M, LINE_LOAD)
    .when(When::Given(&WIND))
    .help(
        "The least permanent load, at mid-height.",
        "Die kleinste ständige Last in Wandmitte.",
    );

pub const LIMIT_FIELDS: limits::Fields = limits::Fields {
    thickness: &THICKNESS,
    height: &HEIGHT,
    span: &SLAB_SPAN,
    bearing: &BEARING_DEPTH,
    building_height: &BUILDING_HEIGHT,
    imposed_load: &IMPOSED_LOAD,
    wind_zone: &WIND_ZONE,
};

vars! {
    N_ED = "n_Ed", "n_Ed", KN_M, "Design load", "Bemessungslast";
    PIER_FACTOR = "k_A", "k_A", RATIO, "Factor for a small section", "Beiwert für kleine Querschnitte";
}

fn calculate(inputs: &Inputs, sheet: &mut Sheet) -> Result<(), Missing> {
    let wall = storey::read(inputs, sheet)?;
    sheet.heading(
        "Strength and limits of application",
        "Festigkeit und Anwendungsgrenzen",
    );
    let (f_k, family) = (super::f_k(inputs, sheet)?, family(inputs, sheet));
    let setting = Setting {
        family,
        f_k: Some(f_k).filter(|f_k| f_k.value().is_finite()),
        building_height: inputs.maybe_term(&BUILDING_HEIGHT),
        imposed_load: inputs.maybe_term(&IMPOSED_LOAD),
        wind_zone: inputs.maybe_choice(&WIND_ZONE),
    };
    limits::check(sheet, &wall, &setting, &LIMIT_FIELDS);
    if sheet.is_refused() {
        return Ok(());
    }

    sheet.heading("Resistance", "Tragfähigkeit");
    let factors = en1996_3::factors(sheet, &wall, Some(f_k));
    if !sheet.require(
        &limits::limit("slenderness", "Slenderness", "Schlankheit", &HEIGHT),
        factors.slenderness.at_most(MAX_SLENDERNESS),
    ) {
        return Ok(());
    }
    let pier_factor = inputs
        .maybe_term(&LENGTH)
        .and_then(|l| pier_factor(sheet, l * wall.t));
    let f_d = en1996_de::f_d(sheet, f_k, GAMMA_M, pier_factor);
    let n_rd = en1996_3::n_rd(sheet, factors.phi, wall.t, f_d);
    if family == Some(Family::CalciumSilicate)
        && f_k.at_least(WEAK_MASONRY).holds()
        && pier_factor.is_none()
    {
        table_value(sheet, &wall, f_k);
    }
    if !wall.bears_fully() {
        warn_of_2019(sheet, &wall, f_k, f_d, &factors);
    }
    each_load(inputs, sheet, |load, sheet| {
        check(load, sheet, &wall, n_rd, setting.wind_zone)
    })
}

fn family(inputs: &Inputs, sheet: &mut Sheet) -> Option<Family> {
    let (stated, unit) = (
        inputs.maybe_choice::<Family>(&FAMILY),
        inputs.maybe_choice::<UnitType>(&super::UNIT_TYPE),
    );
    if let Some((stated, unit)) = stated
        .zip(unit)
        .filter(|(stated, unit)| unit.family() != *stated)
    {
        let text = phrase!(
            "{} is not {}.",
            "{} ist kein {}.",
            unit.label(),
            stated.label()
        );
        sheet.say(
            Message::invalid("family", text)
                .about(&FAMILY)
                .hint(phrase!(
                    "Leave the material empty.",
                    "Das Steinmaterial leer lassen."
                )),
        );
    }
    stated.or(unit.map(UnitType::family))
}

fn pier_factor(sheet: &mut Sheet, area: Term) -> Option<Term> {
    area.below(qty(0.1, M2)).holds().then(|| {
        sheet.require(
            &Rule {
                clause: RECALLED,
                ..super::vertical::LEAST_AREA
            },
            area.at_least(qty(0.04, M2)),
        );
        sheet.unconfirmed(
            "small-section",
            RECALLED,
            text(
                "the rules for sections under 0.1 m²",
                "die Regeln für Querschnitte unter 0,1 m²",
            ),
            None,
        );
        sheet.step(PIER_FACTOR, RECALLED, 0.8)
    })
}

fn table_value(sheet: &mut Sheet, wall: &Storey, f_k: Term) {
    sheet.heading("Kalksandstein table", "Kalksandstein-Tafel");
    match capacity_table::cell(wall).and_then(|cell| KS.read(sheet, cell)) {
        Some(value) => {
            let value = sheet.step(TABLE_VALUE, KS.clause, value);
            let n_rd = capacity_table::n_rd(sheet, value, f_k);
            let text = phrase!(
                "The table gives T = {} and {}; it rounds the formula down.",
                "Die Tafel ergibt T = {} und {}; sie rundet die Formel ab.",
                value,
                n_rd
            );
            sheet.say(Message::note("table-value", text).cite(KS.clause));
        }
        None => sheet.remark(text(
            "This wall has no cell of its own. The table is not interpolated, so the formula decides.",
            "Diese Wand hat kein eigenes Tafelfeld. Die Tafel wird nicht interpoliert; es gilt die Formel.",
        )),
    }
}

fn warn_of_2019(sheet: &mut Sheet, wall: &Storey, f_k: Term, f_d: Term, factors: &Factors) {
    let n_rd = (en1996_3::phi_2019(wall, f_k, factors) * wall.t * f_d).shown_in(KN_M);
    let text = phrase!(
        "The 2019 edition is recalled to multiply Φ_1 by a/t, which would give n_Rd = {}.",
        "Die Ausgabe 2019 multipliziert Φ_1 der Erinnerung nach mit a/t; das ergäbe n_Rd = {}.",
        n_rd
    );
    let hint = phrase!(
        "Check which edition applies.",
        "Prüfen, welche Ausgabe gilt."
    );
    sheet.say(
        Message::warning("edition-2019", text)
            .about(&BEARING_DEPTH)
            .hint(hint)
            .cite(RECALLED),
    );
}

fn check(
    load: &Inputs,
    sheet: &mut Sheet,
    wall: &Storey,
    n_rd: Term,
    zone: Option<WindZone>,
) -> Result<(), Missing> {
    let n_ed = match load.maybe_term(&N) {
        Some(n_ed) => n_ed,
        None => sheet.step(
            N_ED,
            EN_1990.whole(),
            1.35 * load.term(&G)? + 1.5 * load.term(&Q)?,
        ),
    };
    sheet.check(AXIAL, RESISTANCE_CLAUSE, n_ed, n_rd);
    if let Some(wind) = load.maybe_term(&WIND) {
        let (needed, n_min) = (
            en1996_3::least_top_load(sheet, wind, wall.h, wall.a),
            load.term(&N_MIN)?,
        );
        require_order(sheet, n_min, load.maybe_term(&G).unwrap_or(n_ed), &N_MIN);
        sheet.check(LEAST_LOAD, RECALLED, needed, n_min);
    } else if wall.role != WallRole::Inner {
        let effect = if matches!(zone, None | Some(WindZone::One | WindZone::Two)) {
            Effect::Note
        } else {
            Effect::Warning
        };
        let text = phrase!(
            "The least top load under wind is not checked. Inland in wind zones 1 and 2 it seldom governs.",
            "Die Mindestauflast unter Wind ist nicht nachgewiesen. Im Binnenland der Windzonen 1 und 2 ist sie selten maßgebend."
        );
        let hint = phrase!(
            "Enter the wind to check it.",
            "Für den Nachweis den Wind eingeben."
        );
        sheet.say_once(
            Message::new(effect, "wind-not-checked", text)
                .about(&WIND)
                .hint(hint)
                .cite(LEAFLET.whole()),
        );
    }
    Ok(())
}
