//! The steps that bring a pier's proof its loads. A house keeps their results, and derives them when they are shown.

use super::piers::PierProof;
use crate::calc::prelude::*;
use crate::calc::sheet::{Case, Entry};
use crate::codes::sources::STATICS;
use crate::model::actions::Cause;
use crate::model::house::member::HEAD_LEAST;
use crate::model::stack::WindAcross;
use crate::proofs::building::forces;
use crate::proofs::building::members::{IMPOSED, PERMANENT};
use crate::proofs::wall::proof::Way;

vars! {
    AREA = "A_trib", "A", M2, "Area of the slab that it carries", "Einzugsfläche der Decke";
    OF_SLAB = "G_slab", "G_D", KN, "Permanent load from the slab", "Ständige Last aus der Decke";
    FROM_ABOVE = "G_above", "G_ü", KN, "From above and from other members", "Von oben und aus anderen Bauteilen";
    OWN_WEIGHT = "G_wall", "G_W", KN, "Weight of the pier", "Eigenlast des Pfeilers";
    SURE = "g_head_sure", "g_k,o,s", KN_M, "Permanent load that is sure to reach the head", "Ständige Last, die den Kopf sicher erreicht";
    TAKEN = "g_taken", "Δg", KN_M, "Lifted by the wind on the roof, or lent as a flange", "Vom Wind auf das Dach abgehoben oder als Flansch abgegeben";
    G_FOOT =  "g_foot", "g_k", KN_M, "Permanent load on the foundation", "Ständige Last auf dem Fundament";
    Q_FOOT = "q_foot", "q_k", KN_M, "Imposed load and snow on the foundation", "Nutz- und Schneelast auf dem Fundament";
    LEAST_AT_FOOT = "g_foot_min", "g_k,min", KN_M, "Least permanent load on the foundation", "Kleinste ständige Last auf dem Fundament";
    THICKNESS = "t_foot", "t", MM, "Thickness at the foot", "Dicke am Fuß";
    LENGTH = "l_foot", "l", M, "Length at the foot", "Länge am Fuß";
    HEIGHT = "h_wall", "H_W", M, "Total height of the wall", "Gesamthöhe der Wand";
    WIND_FORCE = "H_wind_foot", "H_W,k", KN, "Wind force on the foundation", "Windkraft auf dem Fundament";
    WIND_MOMENT = "M_wind_foot", "M_W,k", KNM, "Moment of the wind on the foundation", "Windmoment auf dem Fundament";
    SEISMIC_FORCE = "H_earthquake_foot", "H_E", KN, "Seismic force on the foundation", "Erdbebenkraft auf dem Fundament";
    SEISMIC_MOMENT = "M_earthquake_foot", "M_E", KNM, "Seismic moment on the foundation", "Erdbebenmoment auf dem Fundament";
}

impl PierProof {
    /// What a wall that stands under a pier of the lowest storey takes from it, besides its greatest loads.
    pub(super) fn state_foot(&self, sheet: &mut Sheet) {
        if !self.is_first || self.pier.storey > 0 {
            return;
        }
        let member = &self.proof.member;
        let mut state = |var, term: Term| {
            sheet.found(var, STATICS, term.value());
        };
        state(LEAST_AT_FOOT, member.loads.least + member.loads.weight);
        state(THICKNESS, member.wall.t);
        state(LENGTH, member.length());
        state(HEIGHT, member.total_height);
        for push in &member.pushes {
            let (force, moment) = match push.cause {
                Cause::Earthquake => (SEISMIC_FORCE, SEISMIC_MOMENT),
                Cause::Wind | Cause::Other => (WIND_FORCE, WIND_MOMENT),
            };
            state(force, push.shear);
            state(moment, push.moment.unwrap_or(push.shear * member.wall.h));
        }
    }

    /// Each step with all that tells where its value comes from.
    pub(super) fn traced_loads(&self) -> Vec<Entry> {
        let (_, entries) = Sheet::write(true, |sheet| {
            sheet.case(Text::EMPTY.into(), None, |sheet| self.state_loads(sheet));
            let mut case = sheet.cases.pop()?;
            self.trace(&mut case);
            Some(case.entries)
        });
        entries.unwrap_or_default()
    }

    fn trace(&self, case: &mut Case) {
        let (prover, id, member) = (&self.prover, self.pier, &self.proof.member);
        let deriver = prover.tracer().deriver(id);
        if self.is_first {
            prover.tracer().explain(case, id);
            deriver.line_loads(case, prover.suction);
            let wind = |_: &mut Sheet| prover.faces.formula_for(self.house(), id);
            match member.wind {
                _ if member.faces_wind() => case.derive("w_k", wind),
                WindAcross::Pressure(pressure) => case.add_derived(pressure, STATICS, wind),
                _ => {}
            }
        }
        match self.proof.way {
            Way::Bearing(beam, ..) => deriver.bearing(case, member.loads.head, &member.beams[beam]),
            Way::Lintel(_) => deriver.bearing(case, member.loads.head, &member.beams[0]),
            Way::Bracing(cause, _) | Way::BothAxes(cause, _) | Way::BothAxesSimplified(cause) => {
                let shared = prover.shared.iter().find(|it| it.action.cause == cause);
                if let Some((shared, (wall, storey))) = shared.zip(prover.frame.place_of(id)) {
                    forces::derive(case, shared, wall, storey);
                }
            }
            _ => {}
        }
    }

    pub(super) fn state_loads(&self, sheet: &mut Sheet) {
        self.state_gravity(sheet);
        for reason in &self.reasons {
            sheet.remark(reason.clone());
        }
        if let Way::Bracing(cause, _) | Way::BothAxes(cause, _) | Way::BothAxesSimplified(cause) =
            self.proof.way
        {
            self.state_push(sheet, cause);
        }
    }

    fn state_gravity(&self, sheet: &mut Sheet) {
        let (id, member) = (self.pier, &self.proof.member);
        sheet.heading("Loads from the house", "Lasten aus dem Gebäude");
        let (loads, line) = (self.house().loads_on(id), member.loads);
        if self.is_first {
            let (head, foot) = (loads.at_head, loads.at_foot());
            sheet.found(AREA, STATICS, head.area);
            let of_slab = sheet.found(OF_SLAB, STATICS, head.of_slab.permanent);
            let from_above = sheet.found(FROM_ABOVE, STATICS, head.other.permanent);
            let own_weight = sheet.found(OWN_WEIGHT, STATICS, loads.own_weight);
            sheet.step(PERMANENT, STATICS, of_slab + from_above + own_weight);
            sheet.found(IMPOSED, STATICS, foot.imposed + foot.snow);
        }
        let sure = loads.line_loads().least;
        let is_lightened = line.least.value() < sure;
        let is_less = line.least.value() < 0.999 * line.head.permanent.value();
        let wind = match member.wind {
            WindAcross::Pressure(pressure) if member.faces_wind() => Some(pressure),
            _ => None,
        };
        let each = [
            Some(line.head.permanent),
            (is_less && !is_lightened).then_some(line.least),
            Some(line.head.imposed),
            Some(line.weight),
            wind,
        ];
        for term in each.into_iter().flatten() {
            restate(sheet, term);
        }
        if is_lightened {
            let taken = sheet.found(TAKEN, STATICS, sure - line.least.value());
            let sure = sheet.found(SURE, STATICS, sure);
            sheet.step(HEAD_LEAST, STATICS, sure - taken);
        }
        if self.is_first && id.storey == 0 {
            sheet.step(G_FOOT, STATICS, line.head.permanent + line.weight);
            sheet.step(Q_FOOT, STATICS, line.head.imposed);
        }
    }

    fn state_push(&self, sheet: &mut Sheet, cause: Cause) {
        let (prover, member) = (&self.prover, &self.proof.member);
        let shared = prover.shared.iter().find(|it| it.action.cause == cause);
        if let Some((shared, (wall, storey))) = shared.zip(prover.frame.place_of(self.pier)) {
            shared.leading(wall, storey).derive(sheet, wall, storey);
        }
        for push in member.pushes.iter().filter(|push| push.cause == cause) {
            let at_head = push.at_head.map(|at_head| at_head.moment);
            for term in [Some(push.shear), push.moment, at_head, push.coupling]
                .into_iter()
                .flatten()
            {
                restate(sheet, term);
            }
        }
    }
}

fn restate(sheet: &mut Sheet, term: Term) {
    if let Some(var) = term.var() {
        sheet.found(var, STATICS, term.value());
    }
}
