//! `din1053-simplified`: compression by the simplified method. Shear and bearings build on its [`Wall`].

use super::{HEIGHT, LENGTH, THICKNESS, UNCUT_UNITS};
use crate::calc::prelude::*;
use crate::codes::din1053::buckling::{self, BETA, BETA_CLAUSE, Sides};
use crate::codes::din1053::section::{self, Section};
use crate::codes::din1053::simplified::{self, CHECK_CLAUSE, limit};
use crate::codes::din1053::{self as din, shear};
use crate::codes::en1996::SHEAR;
use crate::codes::en1996::buckling::HeldSides;
use crate::codes::masonry::{Storey, Support, WallRole};
use crate::codes::sources::{HANDBOOK, STATICS};
use crate::methods::charts::Series;
use crate::methods::common::{self, FORCE, LOAD_NAME, each_load, is_compressed};
use crate::methods::storey::{
    self, BEARING_DEPTH, BUILDING_HEIGHT, ROLE, SLAB, SLAB_RESTRAINT, SLAB_SPAN, SUPPORT,
};
use crate::methods::{Draw, FigureKind, Method, Task, sketches};
use crate::plot::chart::Axis;

pub const METHOD: &Method = &Method {
    id: "din1053-simplified",
    title: text("Compression, simplified", "Druck, vereinfacht"),
    summary: text(
        "Compressive stress in a wall or pier by the simplified method of DIN 1053-1.",
        "Druckspannung einer Wand oder eines Pfeilers nach dem vereinfachten Verfahren der DIN 1053-1.",
    ),
    standard: super::STANDARD,
    task: Task::Vertical,
    fields: &[
        &[
            &LENGTH,
            &THICKNESS,
            &HEIGHT,
            &ROLE,
            &SLAB,
            &SLAB_SPAN,
            &BEARING_DEPTH,
        ],
        FURTHER_FIELDS,
        super::STRENGTH_FIELDS,
        &[&UNCUT_UNITS, &N_HEAD, &N_FOOT, &LOAD_NAME],
    ],
    calculate,
    figures: &[
        FigureKind {
            id: "span",
            title: text(
                "Permissible stress over span",
                "Zulässige Spannung über der Stützweite",
            ),
            draw: Draw::Inputs(|inputs, row| {
                Series::over(METHOD, inputs, row, &SLAB_SPAN, [3.0, 6.0])?
                    .resistance(Axis::new("σ", MN_M2), &[AT_HEAD, AT_FOOT])
            }),
        },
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

pub const CENTRING_STRIP: Field = WALL
    .field("centring_strip", "Centring strip", "Zentrierleiste")
    .flag(false)
    .help(
        "Keeps the slab's rotation off the wall: k_3 and β are 1, and the span may exceed 6 m.",
        "Hält die Deckenverdrehung von der Wand fern: k_3 und β sind 1, und die Stützweite darf 6 m übersteigen.",
    )
    .cite(HANDBOOK.table("5"));

pub const HELD_SIDES: Field = common::HELD_SIDES.cite(BETA_CLAUSE);
pub const IMPOSED_LOAD: Field = storey::IMPOSED_LOAD.symbol("p");

pub const STOREYS: Field = WALL
    .field("storeys", "Full storeys", "Vollgeschosse")
    .whole("", 1, 30)
    .optional()
    .when(When::Is(&ROLE, &["cavity"]))
    .help(
        "Without a converted attic. A leaf under 175 mm allows two.",
        "Ohne ausgebautes Dachgeschoss. Eine Tragschale unter 175 mm erlaubt zwei.",
    );

pub const GARAGE: Field = WALL
    .field("garage", "Garage", "Garage")
    .flag(false)
    .when(When::Is(&ROLE, &["outer"]))
    .help(
        "A one-storey building in which nobody stays for long may have outer walls from 115 mm.",
        "Ein eingeschossiger Bau, der nicht dem Aufenthalt dient, darf Außenwände ab 115 mm haben.",
    )
    .cite(HANDBOOK.table("3"));

const FURTHER_FIELDS: &[&Field] = &[
    &SUPPORT,
    &SLAB_RESTRAINT,
    &CENTRING_STRIP,
    &HELD_SIDES,
    &BUILDING_HEIGHT,
    &STOREYS,
    &GARAGE,
    &IMPOSED_LOAD,
];

const N_HEAD: Field = LOADS
    .field("N_head", "At the head", "Am Wandkopf")
    .quantity("N_o", KN, FORCE)
    .help(
        "Service load on the whole length.",
        "Gebrauchslast auf der ganzen Länge.",
    )
    .example("180 kN");
const N_FOOT: Field = LOADS
    .field("N_foot", "At the foot", "Am Wandfuß")
    .quantity("N_u", KN, FORCE)
    .help(
        "Service load with the wall's own weight.",
        "Gebrauchslast samt Eigenlast der Wand.",
    )
    .example("190 kN");

pub const AT_HEAD: &CheckKind = &CheckKind::new("compression-head", "Head", "Wandkopf");
pub const AT_FOOT: &CheckKind = &CheckKind::new("compression-foot", "Foot", "Wandfuß");
const THIN_WALL: &CheckKind = &CheckKind::new("thin-wall", "Edge stress", "Randspannung");
const UNDER_STRAY_LOAD: &Place = &Place {
    id: "stray",
    title: text(
        "Stray load of 0.5 kN at mid-height",
        "Ungewollte Last von 0,5 kN in halber Höhe",
    ),
    short: text("0.5 kN", "0,5 kN"),
};
const STRAY_LOAD: Term = qty(0.5, KN);
const STRAY_CLAUSE: Clause = HANDBOOK.clause("4.4.8");

vars! {
    pub STRESS = "sigma_D", "σ_D", MN_M2, "Compressive stress", "Vorhandene Druckspannung";
    RAISED = "sigma_R_zul", "σ_R,zul", MN_M2, "Permissible edge stress", "Zulässige Randspannung";
    STRAY_MOMENT = "M_H", "M_H", KNM, "Moment from the stray load", "Moment aus der ungewollten Last";
}

#[derive(Clone, Copy, Debug)]
pub struct Wall {
    pub storey: Storey,
    pub b: Term,
    pub sigma_0: Term,
    slenderness: Term,
    /// k_1 and k_2.
    factors: [Term; 2],
    is_centred: bool,
    held: HeldSides,
}

impl Wall {
    /// None outside the limits of table 3. `takes_footnote` is false for bearings, where σ_0 is never raised.
    pub fn read(
        inputs: &Inputs,
        sheet: &mut Sheet,
        takes_footnote: bool,
    ) -> Result<Option<Self>, Missing> {
        let (storey, b) = (storey::read(inputs, sheet)?, inputs.term(&LENGTH)?);
        sheet.heading(
            "Strength and limits of application",
            "Festigkeit und Anwendungsgrenzen",
        );
        let sigma_0 = super::sigma_0(
            inputs,
            sheet,
            Some(storey.t).filter(|_| takes_footnote && storey.role != WallRole::Inner),
        )?;
        limits(inputs, sheet, &storey);
        if sheet.is_refused() {
            return Ok(None);
        }
        sheet.heading("Slenderness", "Schlankheit");
        let is_weak_pier =
            din::is_weak_pier(sheet, [b, storey.t], inputs.flag(&UNCUT_UNITS), &LENGTH);
        // A strip that lets the slab turn does not restrain the wall.
        let has_slab_restraint = storey.has_slab_restraint && !inputs.flag(&CENTRING_STRIP);
        let beta = Storey {
            has_slab_restraint,
            ..storey
        }
        .restraint_factor(sheet, BETA, BETA_CLAUSE);
        let held = inputs
            .maybe_term(&HELD_SIDES)
            .map_or(HeldSides::None, |count| {
                HeldSides::from(count.value() as u32)
            });
        let sides = Sides { held, b }.within_reach(sheet, storey.t);
        if sides.held != HeldSides::None {
            super::note_bracing_walls(sheet, storey.t, storey.h, &HELD_SIDES);
        }
        let h_k = buckling::h_k(sheet, beta, sides, storey.h);
        let slenderness = buckling::slenderness(sheet, h_k, storey.t, &HEIGHT);
        let factors = [
            simplified::k_1(sheet, is_weak_pier),
            simplified::k_2(sheet, slenderness),
        ];
        Ok(Some(Self {
            storey,
            b,
            sigma_0,
            slenderness,
            factors,
            is_centred: inputs.flag(&CENTRING_STRIP),
            held: sides.held,
        }))
    }

    pub fn permitted(&self, sheet: &mut Sheet, at_head: bool) -> Term {
        let k_3 = simplified::k_3(sheet, &self.storey, self.is_centred, at_head);
        simplified::permitted(sheet, self.factors, k_3, self.sigma_0)
    }

    /// For the methods that do not check the stray load themselves.
    pub fn warn_of_stray_load(&self, sheet: &mut Sheet) {
        if self.needs_stray_load(sheet) {
            let text = phrase!(
                "This thin wall must also carry a stray load of 0.5 kN.",
                "Diese dünne Wand muss auch eine ungewollte Last von 0,5 kN tragen."
            );
            let hint = phrase!(
                "Check it with din1053-simplified.",
                "Mit din1053-simplified nachweisen."
            );
            sheet.say(
                Message::warning("thin-wall", text)
                    .about(&THICKNESS)
                    .hint(hint),
            );
        }
    }

    /// Whether a thin, short wall held at head and foot only must be checked under a stray horizontal load.
    pub fn needs_stray_load(&self, sheet: &mut Sheet) -> bool {
        let (b, d) = (self.b, self.storey.t);
        let conditions = [
            d.below(qty(175.0, MM)),
            b.below(qty(2.0, M)),
            self.slenderness.above(12.0),
        ];
        if self.held != HeldSides::None || !conditions.iter().all(|condition| condition.holds()) {
            return false;
        }
        sheet.heading(
            "Thin wall (handbook, eq. 25)",
            "Dünne Wand (Handbuch, Gl. 25)",
        );
        let beta_r = din::beta_r(sheet, self.sigma_0);
        let is_exempt = sheet.given(
            self.slenderness
                .at_most(20.0 - 1000.0 * STRAY_LOAD / (b * d * beta_r)),
        );
        if is_exempt {
            sheet.remark(text(
                "The stray load of 0.5 kN needs no check.",
                "Die ungewollte Last von 0,5 kN braucht keinen Nachweis.",
            ));
        }
        !is_exempt
    }
}

fn limits(inputs: &Inputs, sheet: &mut Sheet, wall: &Storey) {
    sheet.require(
        &limit("least-thickness", "Thickness", "Wanddicke", &THICKNESS),
        wall.t
            .at_least(simplified::least_thickness(wall.role, inputs.flag(&GARAGE))),
    );
    if let Some(greatest) = simplified::greatest_height(wall) {
        sheet.require(
            &limit("clear-height", "Clear height", "Lichte Höhe", &HEIGHT),
            wall.h.at_most(greatest),
        );
    }
    if !inputs.flag(&CENTRING_STRIP) {
        sheet.require(
            &limit(
                "slab-span",
                "Span of the slab",
                "Deckenstützweite",
                &SLAB_SPAN,
            ),
            wall.span.at_most(qty(6.0, M)),
        );
    }
    let rule = limit(
        "building-height",
        "Height of the building",
        "Gebäudehöhe",
        &BUILDING_HEIGHT,
    );
    sheet.require_or_assume(&rule, inputs.maybe_term(&BUILDING_HEIGHT), |height| {
        height.at_most(qty(20.0, M))
    });
    let is_thin_leaf = wall.role == WallRole::Cavity && wall.t.below(qty(175.0, MM)).holds();
    let rule = limit(
        "imposed-load",
        "Imposed load",
        "Verkehrslast",
        &IMPOSED_LOAD,
    );
    sheet.require_or_assume(&rule, inputs.maybe_term(&IMPOSED_LOAD), |load| {
        load.at_most(qty(if is_thin_leaf { 3.0 } else { 5.0 }, KN_M2))
    });
    if is_thin_leaf {
        sheet.require_or_assume(
            &limit(
                "storeys",
                "Number of full storeys",
                "Zahl der Vollgeschosse",
                &STOREYS,
            ),
            inputs.maybe_term(&STOREYS),
            |storeys| storeys.at_most(2.0),
        );
        let text = phrase!(
            "Assumed: cross walls at most 4.5 m apart, and within 2.0 m of an opening.",
            "Angenommen: Querwände höchstens 4,5 m auseinander und höchstens 2,0 m neben einer Öffnung."
        );
        sheet.say(Message::note("cross-walls", text).cite(simplified::LIMITS_CLAUSE));
    }
}

fn calculate(inputs: &Inputs, sheet: &mut Sheet) -> Result<(), Missing> {
    super::note_withdrawal(sheet);
    let Some(wall) = Wall::read(inputs, sheet, true)? else {
        return Ok(());
    };
    let sigma_0hs = wall
        .needs_stray_load(sheet)
        .then(|| super::sigma_0hs(inputs, sheet));
    if wall.storey.support == Support::End {
        let text = phrase!(
            "Against cracks, a simply supported slab of this span should have an effective depth of {} or more.",
            "Gegen Risse sollte eine Einfeldplatte dieser Stützweite eine Nutzhöhe von mindestens {} haben.",
            (wall.storey.span.squared() / qty(150.0, M)).shown_in(MM)
        );
        sheet.say(
            Message::note("slab-depth", text)
                .about(&SLAB_SPAN)
                .cite(HANDBOOK.equation("56")),
        );
    }
    each_load(inputs, sheet, |load, sheet| {
        let forces = [load.term(&N_HEAD)?, load.term(&N_FOOT)?];
        if !(is_compressed(sheet, forces[0], &N_HEAD) && is_compressed(sheet, forces[1], &N_FOOT)) {
            return Ok(());
        }
        let [_, at_foot] =
            [(HEAD, AT_HEAD, forces[0]), (FOOT, AT_FOOT, forces[1])].map(|(place, kind, n)| {
                sheet.at(place, |sheet| {
                    let permitted = wall.permitted(sheet, place == HEAD);
                    let stress =
                        sheet.step(STRESS, HANDBOOK.equation("4"), n / (wall.b * wall.storey.a));
                    sheet.check(kind, CHECK_CLAUSE, stress, permitted);
                    permitted
                })
            });
        if let Some(sigma_0hs) = sigma_0hs {
            sheet.at(UNDER_STRAY_LOAD, |sheet| {
                check_stray_load(&wall, sheet, forces, at_foot, sigma_0hs)
            });
        }
        Ok(())
    })
}

/// The wall spans between its slabs without restraint. The lesser force opens the joint; either may give the stress.
fn check_stray_load(
    wall: &Wall,
    sheet: &mut Sheet,
    forces: [Term; 2],
    permitted: Term,
    sigma_0hs: Term,
) {
    let moment = sheet.step(STRAY_MOMENT, STATICS, STRAY_LOAD * wall.storey.h / 4.0);
    let under = |sheet: &mut Sheet, n: Term| Section {
        n,
        e: section::eccentricity(sheet, moment, n),
        depth: wall.storey.t,
        width: wall.b,
    };
    let [lesser, greater] = if forces[0].value() <= forces[1].value() {
        forces
    } else {
        [forces[1], forces[0]]
    };
    let lightest = under(sheet, lesser);
    if !lightest.check_cracking(sheet) {
        return;
    }
    let [area, sigma] = lightest.compressed(sheet);
    let (tau, permitted_tau) = (
        shear::tau(sheet, shear::PLATE_FACTOR, STRAY_LOAD / 2.0, area),
        shear::permitted_across(sheet, sigma_0hs, sigma),
    );
    sheet.check(SHEAR, STRAY_CLAUSE, tau, permitted_tau);
    let stress_of = |n: Term| Sheet::silently(|sheet| under(sheet, n).edge_stress(sheet)).value();
    let worst = if stress_of(greater) > stress_of(lesser) {
        under(sheet, greater)
    } else {
        lightest
    };
    let (stress, raised) = (
        worst.edge_stress(sheet),
        sheet.step(RAISED, STRAY_CLAUSE, 1.33 * permitted),
    );
    sheet.check(THIN_WALL, STRAY_CLAUSE, stress, raised);
}
