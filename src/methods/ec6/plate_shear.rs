//! `ec6-plate-shear`: shear across an unreinforced wall, at its head and foot.

use super::{ACTION, Action, BOND};
use crate::calc::prelude::*;
use crate::codes::en1996_de::shear::{self, PLATE_CLAUSE};
use crate::codes::masonry::HeadJoints;
use crate::codes::sources::{SHEAR_CHAPTER, STATICS};
use crate::methods::charts::Series;
use crate::methods::common::{
    self, FORCE, HEIGHT, LOAD_NAME, MOMENT, THICKNESS, each_load, is_compressed, overturns,
};
use crate::methods::masonry::{self, HEAD_JOINTS};
use crate::methods::{Draw, FigureKind, Method, Task, sketches};

pub const METHOD: &Method = &Method {
    id: "ec6-plate-shear",
    title: text("Shear across the wall", "Plattenschub"),
    summary: text(
        "Shear across an unreinforced wall by DIN EN 1996-1-1/NA.",
        "Plattenschub einer unbewehrten Wand nach DIN EN 1996-1-1/NA.",
    ),
    standard: super::GERMANY,
    task: Task::Shear,
    fields: &[
        &[
            &LENGTH,
            &THICKNESS,
            &HEIGHT,
            &BOND.help(
                "Without it, only friction carries the joints.",
                "Ohne sie trägt in den Fugen nur Reibung.",
            ),
            &masonry::MORTAR.when(When::Is(&BOND, &["true"])),
            &HEAD_JOINTS,
            &ACTION,
        ],
        &[
            &N_HEAD,
            &V_HEAD,
            &M_HEAD,
            &PLANE_HEAD,
            &N_FOOT,
            &V_FOOT,
            &M_FOOT,
            &PLANE_FOOT,
            &LOAD_NAME,
        ],
    ],
    calculate,
    figures: &[
        FigureKind {
            id: "thickness",
            title: text("Utilisation over thickness", "Ausnutzung über der Dicke"),
            draw: Draw::Inputs(|inputs, row| {
                Series::over(METHOD, inputs, row, &THICKNESS, [115.0, 490.0])?.utilisation()
            }),
        },
        sketches::SECTION,
    ],
};

const LENGTH: Field = common::LENGTH.example("1.00 m");

const fn normal(
    key: &'static str,
    en: &'static str,
    de: &'static str,
    symbol: &'static str,
) -> Field {
    LOADS.field(key, en, de).quantity(symbol, KN, FORCE).help(
        "The least permanent normal force, characteristic.",
        "Kleinste ständige Normalkraft, charakteristisch.",
    )
}

const fn across(
    key: &'static str,
    en: &'static str,
    de: &'static str,
    symbol: &'static str,
) -> Field {
    LOADS
        .field(key, en, de)
        .quantity(symbol, KN, [-10_000.0, 10_000.0, 0.5])
        .help(
            "Shear force across the wall, characteristic.",
            "Querkraft quer zur Wand, charakteristisch.",
        )
}

const fn moment(
    key: &'static str,
    en: &'static str,
    de: &'static str,
    symbol: &'static str,
) -> Field {
    LOADS
        .field(key, en, de)
        .quantity(symbol, KNM, MOMENT)
        .default("0 kNm")
        .help(
            "Moment across the wall, characteristic.",
            "Moment quer zur Wand, charakteristisch.",
        )
}

const fn in_plane(
    key: &'static str,
    en: &'static str,
    de: &'static str,
    symbol: &'static str,
) -> Field {
    moment(key, en, de, symbol).optional().help(
        "A moment in the wall's plane at the same time, characteristic. It shortens the wall that counts.",
        "Gleichzeitiges Moment in Wandebene, charakteristisch. Es verkürzt die anrechenbare Wand.",
    )
}

const N_HEAD: Field =
    normal("N_head", "Head, normal", "Kopf, Normalkraft", "N_Gk,o").example("30 kN");
const V_HEAD: Field = across("V_head", "Head, shear", "Kopf, Querkraft", "V_k,o").example("4 kN");
const M_HEAD: Field = moment("M_head", "Head, moment", "Kopf, Moment", "M_k,o").example("1.2 kNm");
const PLANE_HEAD: Field = in_plane("M_plane_head", "Head, in plane", "Kopf, Scheibe", "M_S,o");
const N_FOOT: Field =
    normal("N_foot", "Foot, normal", "Fuß, Normalkraft", "N_Gk,u").example("40 kN");
const V_FOOT: Field = across("V_foot", "Foot, shear", "Fuß, Querkraft", "V_k,u").example("8 kN");
const M_FOOT: Field = moment("M_foot", "Foot, moment", "Fuß, Moment", "M_k,u").example("1.6 kNm");
const PLANE_FOOT: Field = in_plane("M_plane_foot", "Foot, in plane", "Fuß, Scheibe", "M_S,u");

vars! {
    V_ED = "V_Ed", "V_Ed", KN, "Design shear force", "Bemessungsquerkraft";
    E_ACROSS = "e", "e", MM, "Eccentricity across the wall", "Ausmitte quer zur Wand";
    E_ALONG = "e_w", "e_w", M, "Eccentricity along the wall", "Ausmitte in Wandrichtung";
}

const PLACES: [(&Place, &CheckKind, [&Field; 4]); 2] = [
    (
        HEAD,
        &CheckKind::new("shear-head", "Shear, head", "Schub, Kopf"),
        [&N_HEAD, &V_HEAD, &M_HEAD, &PLANE_HEAD],
    ),
    (
        FOOT,
        &CheckKind::new("shear-foot", "Shear, foot", "Schub, Fuß"),
        [&N_FOOT, &V_FOOT, &M_FOOT, &PLANE_FOOT],
    ),
];

fn calculate(inputs: &Inputs, sheet: &mut Sheet) -> Result<(), Missing> {
    let (l, t, joints) = (
        inputs.term(&LENGTH)?,
        inputs.term(&THICKNESS)?,
        inputs.choice::<HeadJoints>(&HEAD_JOINTS)?,
    );
    let is_wind = inputs.choice::<Action>(&ACTION)? == Action::Wind;
    sheet.heading("Materials", "Baustoffe");
    let f_vk0 = super::f_vk0(inputs, sheet)?;
    let text = phrase!(
        "Bending across the wall is not checked here.",
        "Biegung quer zur Wand ist hier nicht nachgewiesen."
    );
    sheet.say(Message::note("bending-separate", text).hint(phrase!(
        "Check it with ec6-vertical.",
        "Mit ec6-vertical nachweisen."
    )));
    super::shear::note_exemption(sheet);
    if sheet.is_refused() {
        return Ok(());
    }
    each_load(inputs, sheet, |load, sheet| {
        PLACES.into_iter().try_for_each(
            |(place, kind, [n_field, v_field, m_field, plane_field])| {
                let (n, v, m) = (
                    load.term(n_field)?,
                    load.term(v_field)?,
                    load.term(m_field)?,
                );
                sheet.at(place, |sheet| {
                    if !is_compressed(sheet, n, n_field) {
                        return;
                    }
                    let v_ed = sheet.step(V_ED, SHEAR_CHAPTER.clause("8.3.2.3"), 1.5 * v.abs());
                    let e = sheet.step(E_ACROSS, STATICS, 1.5 * m.abs() / n);
                    let along = load
                        .maybe_term(plane_field)
                        .map(|moment| sheet.step(E_ALONG, STATICS, 1.5 * moment.abs() / n));
                    if !sheet.given(e.below(t / 2.0))
                        || along.is_some_and(|along| !sheet.given(along.below(l / 2.0)))
                    {
                        overturns(sheet, m_field);
                        sheet.check(kind, PLATE_CLAUSE, v_ed, qty(0.0, KN));
                        return;
                    }
                    let length = along.map_or(l, |along| shear::l_c_lin(sheet, along, l));
                    let t_c = shear::t_c_lin(sheet, e, t);
                    let t_cal = shear::t_cal(sheet, t_c, t, is_wind);
                    let sigma =
                        shear::sigma_dd(sheet, n, t_c * length, SHEAR_CHAPTER.equation("8.20"));
                    let f_vlt1 = shear::f_vlt1_across(sheet, f_vk0, joints, sigma);
                    let v_rd = shear::v_across(sheet, [t_cal, length], f_vlt1);
                    sheet.check(kind, PLATE_CLAUSE, v_ed, v_rd);
                });
                Ok(())
            },
        )
    })
}
