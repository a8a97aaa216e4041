//! The procedures that keep the normal force between two limits.

use super::fields::{HEIGHT, Procedure, SOIL_WEIGHT};
use super::{Load, Wall};
use crate::calc::prelude::*;
use crate::codes::din1053::basement::{self, LEAST_TOP, MID_CLAUSE, TOP_CLAUSE};
use crate::codes::din1053::exact::Strength;
use crate::codes::masonry::{Mortar, StrengthClass};
use crate::codes::sources::{DIN_1053, HANDBOOK, STATICS};
use crate::codes::tables::{HAMMES, TOP_LOAD};
use crate::methods::din1053::THICKNESS;
use crate::methods::fields::loads::SURCHARGE;
use crate::methods::fields::masonry::{MORTAR, STRENGTH_CLASS};
use crate::methods::fields::wall::FILL_HEIGHT;
use crate::proofs::guards::{GREATEST_LOAD, LEAST_LOAD};

vars! {
    WALL_ABOVE = "G_1", "G_1", KN_M, "Weight of the wall above half the fill height", "Wandgewicht über der halben Anschütthöhe";
    LEAST_AT_MID = "N_1_g", "N_1,g", KN_M, "Permanent normal force there", "Ständige Normalkraft dort";
    GREATEST_AT_MID = "N_1_q", "N_1,q", KN_M, "Full normal force there", "Volle Normalkraft dort";
}

const INSTEAD: Text = text(
    "Use the procedure earth-pressure.",
    "Das Verfahren earth-pressure verwenden.",
);

fn limit(id: &'static str, en: &'static str, de: &'static str, field: &'static Field) -> Rule {
    Rule::scope(id, en, de, DIN_1053.clause("8.1.2.3"))
        .about(field)
        .advise(INSTEAD)
}

#[derive(Clone, Copy, Debug)]
pub struct Limits {
    pub least: Term,
    pub greatest: Term,
    /// The wall's weight down to the level at which the limits hold, if that is not its top.
    pub wall_above: Option<Term>,
    least_clause: Clause,
}

impl Limits {
    /// None outside the procedure's limits.
    pub(super) fn read(
        inputs: &Inputs,
        sheet: &mut Sheet,
        wall: &Wall,
        procedure: Procedure,
    ) -> Option<Self> {
        let Wall { d, h, h_e, .. } = *wall;
        sheet.require(
            &limit("least-thickness", "Thickness", "Wanddicke", &THICKNESS),
            d.at_least(qty(240.0, MM)),
        );
        sheet.require(
            &limit("clear-height", "Clear height", "Lichte Höhe", &HEIGHT),
            h.at_most(qty(
                if procedure == Procedure::Hammes {
                    2.63
                } else {
                    2.6
                },
                M,
            )),
        );
        sheet.require(
            &limit("fill-height", "Fill height", "Anschütthöhe", &FILL_HEIGHT),
            h_e.at_most(h),
        );
        match procedure {
            Procedure::Hammes => hammes_conditions(inputs, sheet, wall),
            Procedure::TopLoad => drop(sheet.require(
                &limit(
                    "soil-weight",
                    "Weight of the soil",
                    "Bodenwichte",
                    &SOIL_WEIGHT,
                ),
                wall.soil.at_most(qty(20.0, KN_M3)),
            )),
            _ => {}
        }
        if sheet.is_refused() {
            return None;
        }
        sheet.heading("Limits of the normal force", "Grenzen der Normalkraft");
        if matches!(procedure, Procedure::TopLoad | Procedure::Hammes) {
            return Self::from_table(sheet, wall, procedure);
        }
        let least = basement::least_at_mid_fill(sheet, wall.soil, [h, h_e], d);
        let wall_above = sheet.step(WALL_ABOVE, STATICS, wall.weight * d * (h - h_e / 2.0));
        if procedure == Procedure::ThrustBeam {
            let least = sheet.step(LEAST_TOP, HANDBOOK.table("7"), max(least - wall_above, 0.0));
            return Some(Self {
                least,
                greatest: basement::greatest_top_load(sheet, d, wall.sigma_0),
                wall_above: None,
                least_clause: MID_CLAUSE,
            });
        }
        let strength = Strength::new(sheet, wall.sigma_0, false);
        Some(Self {
            least,
            greatest: basement::greatest_at_mid_fill(sheet, d, strength),
            wall_above: Some(wall_above),
            least_clause: MID_CLAUSE,
        })
    }

    fn from_table(sheet: &mut Sheet, wall: &Wall, procedure: Procedure) -> Option<Self> {
        let table = if procedure == Procedure::Hammes {
            HAMMES
        } else {
            TOP_LOAD
        };
        let Some(least) = basement::least_top_load(sheet, table, wall.h_e, wall.d) else {
            let text = phrase!(
                "The table has no value for d = {} and h_e = {}, and is not extrapolated.",
                "Die Tabelle hat keinen Wert für d = {} und h_e = {} und wird nicht extrapoliert.",
                wall.d,
                wall.h_e
            );
            sheet.say(
                Message::out_of_scope("not-in-table", text)
                    .about(&FILL_HEIGHT)
                    .hint(phrase!(
                        "Use the procedure mid-fill.",
                        "Das Verfahren mid-fill verwenden."
                    ))
                    .cite(table.clause),
            );
            return None;
        };
        if procedure == Procedure::TopLoad {
            sheet.unconfirmed(
                "table-8",
                table.clause,
                text("the least top loads", "die Mindestauflasten"),
                None,
            );
        }
        Some(Self {
            least,
            greatest: basement::greatest_top_load(sheet, wall.d, wall.sigma_0),
            wall_above: None,
            least_clause: table.clause,
        })
    }

    pub(super) fn allows_surcharge(sheet: &mut Sheet, load: Load) -> bool {
        sheet.require(
            &limit("surcharge", "Surcharge", "Geländelast", &SURCHARGE),
            load.surcharge.at_most(qty(5.0, KN_M2)),
        )
    }

    pub(super) fn check(&self, sheet: &mut Sheet, load: Load) {
        if !Self::allows_surcharge(sheet, load) {
            return;
        }
        let mut at_level = |var, n: Term| {
            self.wall_above
                .map_or(n, |weight| sheet.step(var, STATICS, n + weight))
        };
        let (n_min, n_max) = (
            at_level(LEAST_AT_MID, load.n_min),
            at_level(GREATEST_AT_MID, load.n_max),
        );
        sheet.check(LEAST_LOAD, self.least_clause, self.least, n_min);
        sheet.check(
            GREATEST_LOAD,
            if self.wall_above.is_some() {
                MID_CLAUSE
            } else {
                TOP_CLAUSE
            },
            n_max,
            self.greatest,
        );
    }
}

fn hammes_conditions(inputs: &Inputs, sheet: &mut Sheet, wall: &Wall) {
    let rule = |id, en, de, field| Rule {
        clause: HAMMES.clause,
        ..limit(id, en, de, field)
    };
    sheet.require(
        &rule(
            "soil-weight",
            "Weight of the soil",
            "Bodenwichte",
            &SOIL_WEIGHT,
        ),
        wall.soil.at_most(qty(19.0, KN_M3)),
    );
    let class = inputs
        .maybe_choice::<StrengthClass>(&STRENGTH_CLASS)
        .map(|class| num(class.nominal().value()));
    sheet.require_or_assume(
        &rule(
            "strength-class",
            "Strength class",
            "Festigkeitsklasse",
            &STRENGTH_CLASS,
        ),
        class,
        |class| class.at_least(6.0),
    );
    if let Some(mortar) = inputs
        .maybe_choice::<Mortar>(&MORTAR)
        .filter(|mortar| *mortar < Mortar::Iia)
    {
        let text = phrase!(
            "The table does not hold for {}.",
            "Die Tabelle gilt nicht für {}.",
            mortar.label()
        );
        sheet.say(
            Message::out_of_scope("mortar", text)
                .about(&MORTAR)
                .hint(INSTEAD)
                .cite(HAMMES.clause),
        );
    }
    let assumed = phrase!(
        "Assumed: clay units of density class 0.8 or more, one unit thick, in mortar from NM IIa.",
        "Angenommen: Ziegel ab Rohdichteklasse 0,8 als Einsteinmauerwerk, Mörtel ab NM IIa."
    );
    sheet.say(Message::note("hammes-assumptions", assumed).cite(HAMMES.clause));
}
