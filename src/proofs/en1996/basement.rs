//! A basement wall by DIN EN 1996-3/NA: its normal force must lie between two limits.

use crate::calc::prelude::*;
use crate::codes::en1996_3::{SECOND_HAND, basement};
use crate::codes::rules::Rules;
use crate::codes::topics;
use crate::model::wall::Wall;
use crate::proofs::guards::{GREATEST_LOAD, LEAST_LOAD, require_order};

const N_MIN: Topic = Topic::new("loads", "n_min");

const THICKNESS: Rule = limit("least-thickness", "Thickness", "Wanddicke").on(topics::THICKNESS);
const HEIGHT: Rule = limit("clear-height", "Clear height", "Lichte Höhe").on(topics::HEIGHT);
const FILL_HEIGHT: Rule =
    limit("fill-height", "Fill height", "Anschütthöhe").on(topics::FILL_HEIGHT);
const SURCHARGE: Rule =
    limit("surcharge", "Surcharge", "Geländelast").on(Topic::new("loads", "surcharge"));

const fn limit(id: &'static str, en: &'static str, de: &'static str) -> Rule {
    Rule::scope(id, en, de, SECOND_HAND).hint(
        "Use ec6-vertical and ec6-plate-shear with the earth pressure.",
        "ec6-vertical und ec6-plate-shear mit dem Erddruck verwenden.",
    )
}

#[derive(Clone, Copy, Debug)]
pub struct Fill {
    pub height: Term,
    pub weight: Term,
    /// The spacing of the cross walls, if the wall can arch between them.
    pub arching_span: Option<Term>,
}

/// Design values at half the fill height, and the load on the ground.
#[derive(Clone, Copy, Debug)]
pub struct BasementLoad {
    pub n_min: Term,
    pub n_max: Term,
    pub surcharge: Term,
}

pub struct BasementWall {
    least: Term,
    greatest: Term,
}

impl BasementWall {
    /// None outside the method's limits.
    pub fn prepare(
        sheet: &mut Sheet,
        rules: &Rules,
        wall: &Wall,
        fill: Fill,
    ) -> Result<Option<Self>, Missing> {
        let (t, h) = (wall.t, wall.h);
        sheet.heading(
            "Strength and limits of application",
            "Festigkeit und Anwendungsgrenzen",
        );
        let strength = wall.masonry.strength(sheet, rules)?;
        sheet.require(&THICKNESS, t.at_least(qty(240.0, MM)));
        sheet.require(&HEIGHT, h.at_most(qty(2.6, M)));
        sheet.require(&FILL_HEIGHT, fill.height.at_most(1.15 * h));
        let fact = text(
            "this method and its limits",
            "dieses Verfahren und seine Grenzen",
        );
        sheet.unconfirmed("basement", SECOND_HAND, fact, None);
        sheet.say(assumptions());
        if sheet.is_refused() {
            return Ok(None);
        }

        sheet.heading("Limits of the normal force", "Grenzen der Normalkraft");
        let beta = basement::beta(sheet, fill.arching_span, h);
        let least = basement::least_load(sheet, fill.weight, h, fill.height, beta, t);
        let f_d = rules.f_d(sheet, strength.f_k, strength.gamma_m, None);
        Ok(Some(Self {
            least,
            greatest: basement::greatest_load(sheet, t, f_d),
        }))
    }

    pub fn check(&self, sheet: &mut Sheet, load: BasementLoad) {
        require_order(sheet, load.n_min, load.n_max, N_MIN);
        if sheet.require(&SURCHARGE, load.surcharge.at_most(qty(5.0, KN_M2))) {
            sheet.check(LEAST_LOAD, SECOND_HAND, self.least, load.n_min);
            sheet.check(GREATEST_LOAD, SECOND_HAND, load.n_max, self.greatest);
        }
    }
}

fn assumptions() -> Message {
    let text = phrase!(
        "Assumed: the slab acts as a diaphragm, the ground does not rise, there is no water pressure and no heavy load near the wall, and no layer lets the wall slide.",
        "Angenommen: Die Decke wirkt als Scheibe, das Gelände steigt nicht an, es gibt keinen Wasserdruck und keine schwere Last nahe der Wand, und keine Schicht lässt die Wand gleiten."
    );
    Message::assumption("basement-assumptions", text)
}
