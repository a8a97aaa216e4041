//! The general method under characteristic actions, in each combination that can govern.

use super::GeneralMethod;
use crate::calc::prelude::*;
use crate::codes::sources::{EN_1990, STATICS};
use crate::model::actions::Gravity;
use crate::model::actions_vertical::{Factors, VerticalActions};
use crate::model::forces::{EndMoments, InPlaneMoment, LateralLoad, N_ED, VerticalLoad};

const CLAUSE: Clause = EN_1990.whole();
const SITUATION: Topic = Topic::new("options", "situation");
const PERMANENT: Topic = Topic::new("loads", "N_G");

vars! {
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

    /// The usual combinations are always shown, and the others where they are worse.
    pub fn check_actions(
        &self,
        sheet: &mut Sheet,
        actions: &VerticalActions,
    ) -> Result<(), Missing> {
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
        let earlier = sheet.checks().count();
        for factors in actions.combinations() {
            let check = |sheet: &mut Sheet| {
                let load = design_load(sheet, actions, &factors);
                self.check(sheet, &load)
            };
            if factors.is_usual || is_worse(&Sheet::trial(check).0, sheet, earlier) {
                sheet.at(factors.place, check)?;
            }
        }
        Ok(())
    }
}

/// Whether a trial breaks a rule or is nearer to failure than the checks on the sheet after the first `earlier`.
fn is_worse(trial: &Sheet, sheet: &Sheet, earlier: usize) -> bool {
    let ranks = sheet.checks().skip(earlier).map(|check| check.rank());
    let worst = ranks.fold(0.0, f64::max);
    let breaks_a_rule = trial.has(Effect::Fails) && !sheet.has(Effect::Fails);
    breaks_a_rule || trial.checks().any(|check| check.rank() > worst)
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
