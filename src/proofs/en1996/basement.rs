//! A basement wall by DIN EN 1996-3/NA: its normal force must lie between two limits. Where the method does not
//! apply, the wall is also checked under its earth pressure.

use super::earth_pressure::{self, BOND_UNKNOWN, BasementLoad, N_MIN};
use crate::calc::check::Verdict;
use crate::calc::prelude::*;
use crate::codes::din1053::basement::Fill;
use crate::codes::en1996_3::basement;
use crate::codes::facts;
use crate::codes::masonry::Mortar;
use crate::codes::rules::Rules;
use crate::codes::topics;
use crate::model::wall::Wall;
use crate::proofs::guards::{GREATEST_LOAD, LEAST_LOAD, out_of_order, require_order};

const PROCEDURE: Topic = Topic::new("options", "procedure");

const THICKNESS: Rule = limit(
    "least-thickness",
    "Thickness for the simplified method",
    "Wanddicke für das vereinfachte Verfahren",
)
.on(topics::THICKNESS);
const HEIGHT: Rule = limit(
    "clear-height",
    "Clear height for the simplified method",
    "Lichte Höhe für das vereinfachte Verfahren",
)
.on(topics::HEIGHT);
const FILL_HEIGHT: Rule = limit(
    "fill-height",
    "Fill height for the simplified method",
    "Anschütthöhe für das vereinfachte Verfahren",
)
.on(topics::FILL_HEIGHT);
const PRESSURE: Rule = limit(
    "active-pressure",
    "k_a for the simplified method",
    "k_a für das vereinfachte Verfahren",
)
.on(Topic::new("materials", "k_a"));
const SURCHARGE: Rule = limit(
    "surcharge",
    "Surcharge for the simplified method",
    "Geländelast für das vereinfachte Verfahren",
)
.on(Topic::new("loads", "surcharge"));

/// Beyond it the full check is made, so it is only noted.
const fn limit(id: &'static str, en: &'static str, de: &'static str) -> Rule {
    Rule::scope(id, en, de, basement::CLAUSE).on_breach(Effect::Note)
}

pub struct BasementWall<'a> {
    rules: &'a Rules,
    wall: &'a Wall,
    fill: Fill,
    is_within_limits: bool,
    /// The share of the earth pressure that the formula leaves to the span from floor to slab.
    share_upwards: f64,
    least: Term,
    greatest: Term,
}

impl<'a> BasementWall<'a> {
    /// `arching_span` is the spacing of the cross walls, if the wall can arch between them. None if the masonry is
    /// refused.
    pub fn prepare(
        sheet: &mut Sheet,
        rules: &'a Rules,
        wall: &'a Wall,
        fill: Fill,
        arching_span: Option<Term>,
    ) -> Result<Option<Self>, Missing> {
        let (t, h) = (wall.t, wall.h);
        sheet.heading(
            "Strength and limits of application",
            "Festigkeit und Anwendungsgrenzen",
        );
        let strength = wall.masonry.strength(sheet, rules)?;
        let kept = [
            sheet.require(&THICKNESS, t.at_least(qty(240.0, MM))),
            sheet.require(&HEIGHT, h.at_most(qty(2.6, M))),
            sheet.require(&FILL_HEIGHT, fill.height.at_most(1.15 * h)),
            sheet.require(&PRESSURE, fill.k_a.at_most(basement::ACTIVE_PRESSURE)),
        ];
        sheet.unconfirmed(&facts::SIMPLIFIED_BASEMENT, None);
        sheet.say(earth_pressure::assumptions(fill));
        if sheet.is_refused() {
            return Ok(None);
        }

        sheet.heading("Limits of the normal force", "Grenzen der Normalkraft");
        let beta = basement::beta(sheet, arching_span, h);
        let is_short = arching_span.is_some_and(|span| span.below(2.0 * h).holds());
        if is_short {
            sheet.say(arches_sideways());
        }
        let least = basement::least_load(sheet, fill.weight, h, fill.height, beta, t);
        let f_d = rules.f_d(sheet, strength.f_k, strength.gamma_m, None);
        Ok(Some(Self {
            rules,
            wall,
            fill,
            is_within_limits: !kept.contains(&false),
            share_upwards: basement::BETA_UPWARDS / beta.value(),
            least,
            greatest: basement::greatest_load(sheet, t, f_d),
        }))
    }

    /// The two limits are kept beyond the method's range too, or a wall could pass by being thinner or higher.
    pub fn check(&self, sheet: &mut Sheet, load: BasementLoad) -> Result<(), Missing> {
        if !self.is_within_limits && load.n_min.above(load.n_max).holds() {
            sheet.say(Message {
                effect: Effect::OutOfScope,
                ..out_of_order(load.n_min, load.n_max).about(N_MIN)
            });
            return Ok(());
        }
        require_order(sheet, load.n_min, load.n_max, N_MIN);
        let is_light = sheet.require(&SURCHARGE, load.surcharge.at_most(qty(5.0, KN_M2)));
        let has_enough = sheet.check(LEAST_LOAD, basement::CLAUSE, self.least, load.n_min);
        let has_not_too_much =
            sheet.check(GREATEST_LOAD, basement::CLAUSE, load.n_max, self.greatest);
        if !(self.is_within_limits && is_light) {
            sheet.say(checked_in_full());
            self.check_in_full(sheet, load)?;
        } else if has_enough && has_not_too_much {
            let fill = Fill {
                k_a: self.share_upwards * self.fill.k_a,
                ..self.fill
            };
            let (trial, _) = Sheet::trial(|sheet| {
                earth_pressure::check(sheet, self.rules, self.wall, fill, load)
            });
            if trial.verdict() == Verdict::Fail {
                let knows_weight = Sheet::silently(|sheet| self.wall.weight_per_area(sheet));
                sheet.say(full_check_fails(knows_weight.is_some()));
            } else if trial.messages.iter().any(|said| said.id == BOND_UNKNOWN) {
                sheet.say_once(self.without_a_mortar(fill, load));
            }
        }
        if !(has_enough && has_not_too_much) {
            let (trial, _) = Sheet::trial(|sheet| self.check_in_full(sheet, load));
            if trial.verdict() == Verdict::Pass && trial.open_proofs().is_empty() {
                sheet.say(full_check_would_pass());
            }
        }
        Ok(())
    }

    /// Where the full check needs the bond, the weakest mortar that has any decides whether shear is open.
    fn without_a_mortar(&self, fill: Fill, load: BasementLoad) -> Message {
        let mut weakest = self.wall.clone();
        weakest.masonry.mortar = Some(Mortar::Ii);
        let (trial, _) =
            Sheet::trial(|sheet| earth_pressure::check(sheet, self.rules, &weakest, fill, load));
        match trial.verdict() {
            Verdict::Pass => mortar_has_bond(),
            _ => earth_pressure::bond_unknown(),
        }
    }

    fn check_in_full(&self, sheet: &mut Sheet, load: BasementLoad) -> Result<(), Missing> {
        earth_pressure::check(sheet, self.rules, self.wall, self.fill, load)
    }
}

fn arches_sideways() -> Message {
    let text = phrase!(
        "The wall arches sideways: its units overlap by 0.4 of their height or more, and the cross walls hold it.",
        "Die Wand trägt auch horizontal: Das Überbindemaß beträgt mindestens 0,4 der Steinhöhe, und die Querwände halten sie."
    );
    Message::assumption("arches-sideways", text).about(Topic::new("materials", "reduced_overlap"))
}

fn mortar_has_bond() -> Message {
    let text = phrase!(
        "Assumed, as it is not given: the mortar is NM II or better.",
        "Angenommen, da nicht angegeben: Der Mörtel ist NM II oder besser."
    );
    Message::assumption("mortar-has-bond", text).about(topics::MORTAR)
}

fn checked_in_full() -> Message {
    let text = phrase!(
        "The simplified method does not suffice here, so bending and shear under the earth pressure are checked too.",
        "Das vereinfachte Verfahren reicht hier nicht; daher sind auch Biegung und Schub unter Erddruck nachgewiesen."
    );
    Message::note("full-check", text)
}

fn full_check_fails(knows_weight: bool) -> Message {
    let text = phrase!(
        "The wall keeps the limit loads, but fails in bending or shear under the earth pressure.",
        "Die Wand hält die Grenzlasten ein, versagt aber auf Biegung oder Schub unter dem Erddruck."
    );
    let hint = match knows_weight {
        true => phrase!(
            "Thicken the wall, add top load, or count close cross walls.",
            "Die Wand dicker ausführen, die Auflast erhöhen oder nahe Querwände ansetzen."
        ),
        false => phrase!(
            "Enter the density class or the weight, or thicken the wall.",
            "Rohdichteklasse oder Wichte eingeben oder die Wand dicker ausführen."
        ),
    };
    Message::open(OpenProof::Bending, "general-fails", text)
        .about(N_MIN)
        .hint(hint)
}

fn full_check_would_pass() -> Message {
    let text = phrase!(
        "The full check under the earth pressure would pass on its own.",
        "Der genaue Nachweis unter Erddruck allein wäre erfüllt."
    );
    let hint = phrase!(
        "Choose the procedure “earth pressure”.",
        "Das Verfahren „Erddruck“ wählen."
    );
    Message::note("other-procedure", text)
        .about(PROCEDURE)
        .hint(hint)
}
