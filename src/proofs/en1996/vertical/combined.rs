//! The general method under characteristic actions, in each combination that can govern.

use super::{ASKS_FOR_SHEAR, GeneralMethod};
use crate::calc::prelude::*;
use crate::codes::en1996_de::vertical as german;
use crate::codes::facts;
use crate::codes::rules::Annex;
use crate::codes::sources::{EN_1990, STATICS};
use crate::model::actions::Gravity;
use crate::model::actions_vertical::{Factors, VerticalActions};
use crate::model::forces::{EndMoments, InPlaneMoment, LateralLoad, N_ED, VerticalLoad};
use crate::proofs::guards::require_order;

const CLAUSE: Clause = EN_1990.whole();
const SITUATION: Topic = Topic::new("options", "situation");
const PERMANENT: Topic = Topic::new("loads", "N_G");
const WITH_MOMENTS: Topic = Topic::new("loads", "N_Q_moments");

const SERVICE_ECCENTRICITY: Rule = Rule::requirement(
    "service-eccentricity",
    "Eccentricity under characteristic loads",
    "Ausmitte unter charakteristischen Lasten",
    facts::GERMAN_SERVICE.clause(),
)
.hint(
    "Centre the load or thicken the wall. Moments from the slabs' rotation can be entered as such.",
    "Die Last zentrieren oder die Wand dicker ausführen. Momente aus Deckenverdrehung als solche eingeben.",
);

vars! {
    E_SERVICE = "e_service", "e_char", MM, "Greatest eccentricity at an end, under characteristic loads", "Größte Ausmitte an einem Wandende unter charakteristischen Lasten";
    OWN_WEIGHT = "G_w", "G_w", KN, "Weight of the wall", "Gewicht der Wand";
    N_HEAD = "N_head", "N_o", KN, "Normal force at the head", "Normalkraft am Wandkopf";
    M_HEAD = "M_head", "M_o", KNM, "Moment at the head", "Moment am Wandkopf";
    M_FOOT = "M_foot", "M_u", KNM, "Moment at the foot", "Moment am Wandfuß";
    PRESSURE = "w_Ed", "w_Ed", KN_M2, "Wind across the wall", "Wind quer zur Wand";
    M_PLANE = "M_plane", "M_y,u", KNM, "Moment in the plane at the foot", "Moment in Wandebene am Fuß";
    M_PLANE_HEAD = "M_plane_head", "M_y,o", KNM, "Moment in the plane at the head", "Moment in Wandebene am Kopf";
}

impl GeneralMethod<'_> {
    /// Of this storey; none if the masonry's weight is not known.
    pub fn own_weight(&self, sheet: &mut Sheet) -> Option<Term> {
        let per_area = self.wall.weight_per_area(sheet)?;
        Some(sheet.step(OWN_WEIGHT, STATICS, per_area * self.strut.l * self.strut.h))
    }

    /// The whole imposed load comes with its moments.
    pub fn check_actions(
        &self,
        sheet: &mut Sheet,
        actions: &VerticalActions,
    ) -> Result<(), Missing> {
        self.check_partly_loaded(sheet, actions, actions.gravity.imposed)
    }

    /// Only `with_moments` of the imposed load must come with its moments, as other storeys may be empty.
    pub fn check_partly_loaded(
        &self,
        sheet: &mut Sheet,
        actions: &VerticalActions,
        with_moments: Term,
    ) -> Result<(), Missing> {
        require_order(sheet, with_moments, actions.gravity.imposed, WITH_MOMENTS);
        if self.is_seismic() {
            sheet.say(not_in_earthquake());
            return Ok(());
        }
        if let Some(weight) = actions.own_weight
            && weight.above(actions.gravity.permanent).holds()
        {
            sheet.say(lighter_than_wall(actions.gravity.permanent, weight));
            return Ok(());
        }
        let partly = VerticalActions {
            gravity: Gravity {
                imposed: with_moments,
                ..actions.gravity
            },
            ..*actions
        };
        self.limit_eccentricity(sheet, &partly);
        let earlier = sheet.checks().count();
        for factors in actions.combinations() {
            self.check_combination(sheet, actions, &factors, earlier)?;
        }
        for factors in actions.combinations_with_loaded_slabs().iter().flatten() {
            self.check_combination(sheet, actions, factors, earlier)?;
        }
        if actions.has_imposed_moments() && with_moments.below(actions.gravity.imposed).holds() {
            for factors in partly.combinations_with_empty_storeys() {
                self.check_combination(sheet, &partly, &factors, earlier)?;
            }
        }
        Ok(())
    }

    /// The usual combinations are always shown, and the others where they are worse.
    fn check_combination(
        &self,
        sheet: &mut Sheet,
        actions: &VerticalActions,
        factors: &Factors,
        earlier: usize,
    ) -> Result<(), Missing> {
        let check = |sheet: &mut Sheet| {
            let load = design_load(sheet, actions, factors);
            self.check(sheet, &load)
        };
        if factors.is_usual || is_worse(&Sheet::trial(check).0, sheet, earlier) {
            sheet.at(factors.place, check)?;
        }
        Ok(())
    }

    /// For the moments that equilibrium needs. Wind keeps this limit by its partial factor, and the span by its Φ.
    fn limit_eccentricity(&self, sheet: &mut Sheet, actions: &VerticalActions) {
        if self.rules.annex != Annex::Germany || actions.end_moments != EndMoments::Unknown {
            return;
        }
        let at_foot = actions.gravity;
        let at_head = Gravity {
            permanent: match actions.own_weight {
                Some(weight) => at_foot.permanent - weight,
                None => at_foot.permanent,
            },
            ..at_foot
        };
        let mut all = eccentricities(actions.m_head, at_head);
        all.extend(eccentricities(actions.m_foot, at_foot));
        let Some(greatest) = all
            .into_iter()
            .max_by(|a, b| a.value().total_cmp(&b.value()))
        else {
            return;
        };
        let e = sheet.step(E_SERVICE, STATICS, greatest);
        let limit = german::greatest_eccentricity(self.strut.a);
        sheet.require(&SERVICE_ECCENTRICITY, e.at_most(limit));
    }
}

/// Without the imposed load and with it. An end that nothing presses fails elsewhere.
fn eccentricities(moment: Gravity<Term>, force: Gravity<Term>) -> Vec<Term> {
    let permanent = moment.permanent.abs();
    let mut all = Vec::new();
    for (m, n) in [
        (permanent, force.permanent),
        (
            permanent + moment.imposed.abs(),
            force.permanent + force.imposed,
        ),
    ] {
        if m.value() > 0.0 && n.value() > 0.0 {
            all.push(m / n);
        }
    }
    all
}

/// Whether a trial breaks a rule, asks for a proof of shear, or is nearer to failure than the checks on the sheet after
/// the first `earlier`.
fn is_worse(trial: &Sheet, sheet: &Sheet, earlier: usize) -> bool {
    let ranks = sheet.checks().skip(earlier).map(|check| check.rank());
    let worst = ranks.fold(0.0, f64::max);
    let breaks_a_rule = trial.has(Effect::Fails) && !sheet.has(Effect::Fails);
    let may_slide = asks_for_shear(trial) && !asks_for_shear(sheet);
    breaks_a_rule || may_slide || trial.checks().any(|check| check.rank() > worst)
}

fn asks_for_shear(sheet: &Sheet) -> bool {
    sheet.messages.iter().any(|said| said.id == ASKS_FOR_SHEAR)
}

fn design_load(sheet: &mut Sheet, actions: &VerticalActions, factors: &Factors) -> VerticalLoad {
    let n_foot = sheet.step(N_ED, CLAUSE, factors.on_gravity(actions.gravity));
    let n_head = actions
        .own_weight
        .map(|weight| force_at_head(sheet, n_foot, factors.on_permanent(weight)));
    let m_head = design_moment(sheet, M_HEAD, actions.m_head, factors);
    let m_foot = design_moment(sheet, M_FOOT, actions.m_foot, factors);
    let mut of_wind = |var, action: Term| sheet.step(var, CLAUSE, factors.wind * action);
    let load = VerticalLoad {
        n_head,
        m_head,
        m_foot,
        slabs: actions.nodes.map(|nodes| factors.on_nodes(&nodes)),
        lateral: actions.wind.map(|wind| LateralLoad {
            pressure: of_wind(PRESSURE, wind.pressure),
            ..wind
        }),
        in_plane: actions.wind_in_plane.map(|moment| InPlaneMoment {
            foot: of_wind(M_PLANE, moment.foot),
            head: moment.head.map(|head| of_wind(M_PLANE_HEAD, head)),
        }),
        ..VerticalLoad::centric(n_foot)
    };
    let mut load = load.caused_by(actions.end_moments);
    if actions.end_moments == EndMoments::SlabRotationInDoubleCurvature
        && let Some(slabs) = &mut load.slabs
    {
        // The imposed load may be absent from the slab whose moment offsets the other's.
        slabs.head.least = factors.on_permanent(actions.m_head.permanent.abs());
        slabs.foot.least = factors.on_permanent(actions.m_foot.permanent.abs());
    }
    load
}

/// Exactly 0 where the wall carries only itself, whatever the rounding.
fn force_at_head(sheet: &mut Sheet, n_foot: Term, weight: Term) -> Term {
    if n_foot.at_most(weight).holds() {
        return sheet.found(N_HEAD, STATICS, 0.0);
    }
    sheet.step(N_HEAD, STATICS, n_foot - weight)
}

fn design_moment(
    sheet: &mut Sheet,
    var: &'static Var,
    moment: Gravity<Term>,
    factors: &Factors,
) -> Term {
    if moment.permanent.value() == 0.0 && moment.imposed.value() == 0.0 {
        return qty(0.0, KNM);
    }
    let same_way = Gravity {
        permanent: moment.permanent.abs(),
        imposed: moment.imposed.abs(),
    };
    sheet.step(var, CLAUSE, factors.on_gravity(same_way))
}

fn not_in_earthquake() -> Message {
    let text = phrase!(
        "Characteristic loads are combined for the persistent situation only.",
        "Charakteristische Lasten werden nur für die ständige Bemessungssituation kombiniert."
    );
    let hint = phrase!(
        "For an earthquake, enter design values.",
        "Für Erdbeben Bemessungswerte eingeben."
    );
    Message::out_of_scope("seismic-combination", text)
        .about(SITUATION)
        .hint(hint)
}

fn lighter_than_wall(permanent: Term, weight: Term) -> Message {
    let text = phrase!(
        "The permanent load at the foot, {}, is less than the wall's own weight, {}.",
        "Die ständige Last am Fuß, {}, ist kleiner als das Gewicht der Wand, {}.",
        permanent,
        weight
    );
    let hint = phrase!(
        "Include the wall's weight in it.",
        "Das Gewicht der Wand einrechnen."
    );
    Message::invalid("lighter-than-wall", text)
        .about(PERMANENT)
        .hint(hint)
}
