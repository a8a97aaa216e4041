//! The steps of those loads of a storey that only some of its proofs use.

use super::{
    G_ALL, G_BESIDE_BEAMS, G_SLAB, Head, LEAST, Loaded, PSI_2, Q_ALL, Q_BESIDE_BEAMS, Q_SLAB,
};
use crate::calc::prelude::*;
use crate::codes::imposed::COMBINATION_CLAUSE;
use crate::codes::sources::STATICS;
use crate::model::actions::Cause;
use crate::model::stack::floor::{Reaction, total};
use crate::model::stack::{Stack, points};

vars! {
    LEAST_ABOVE = "g_least_above", "g_ü,min", KN_M, "", "";
    LEAST_ADDED = "g_least_added", "g_D,min", KN_M, "", "";
    SUM_PERMANENT = "G_points", "ΣG", KN, "", "";
    SUM_IMPOSED = "Q_points", "ΣQ", KN, "", "";
    G_SPREAD = "g_spread", "g_F,ü", KN_M, "", "";
    Q_SPREAD = "q_spread", "q_F,ü", KN_M, "", "";
    LEVER = "z", "z", M, "", "";
    Q_EVEN = "q_even", "q_m", KN_M, "Imposed load with the point loads, evenly", "Nutzlast mit den Einzellasten, gleichmäßig verteilt";
    SHEAR = "V", "V", KN, "Shear force from the slabs above", "Querkraft aus den Decken darüber";
    MOMENT = "M", "M", KNM, "Moment at the foot", "Moment am Wandfuß";
}

/// What a storey's loads were made from.
pub(super) struct Carrying {
    pub index: usize,
    /// Without the point loads.
    pub head: Head,
    pub reaction: Reaction,
    /// The width of facade over a pier's length.
    pub share: Option<Term>,
}

/// What comes from above, and what slab and roof are sure to add.
pub(super) fn least_of(head: Head) -> Term {
    let added = LEAST_ADDED.of(head.least - head.least_above);
    total([Some(LEAST_ABOVE.of(head.least_above)), Some(added)])
}

impl Stack {
    pub(super) fn trace(&self, sheet: &mut Sheet, carrying: &Carrying, loaded: &Loaded) {
        let (head, reaction) = (carrying.head, carrying.reaction);
        if let Some(share) = carrying.share {
            let variable = total([Some(reaction.load.imposed), reaction.snow]);
            sheet.step(G_SLAB, STATICS, share * reaction.load.permanent);
            sheet.step(Q_SLAB, STATICS, share * variable);
        }
        if !self.storeys[carrying.index].points.is_empty() {
            let (beside, variable) = (
                loaded.beside_beams,
                total([Some(head.imposed), Some(head.snow)]),
            );
            for (var, whole, line, spread) in [
                (G_BESIDE_BEAMS, beside.permanent, head.permanent, G_SPREAD),
                (Q_BESIDE_BEAMS, beside.imposed, variable, Q_SPREAD),
            ] {
                let from_above = Some(whole.value() - line.value()).filter(|it| *it > 1e-9);
                sheet.step(
                    var,
                    STATICS,
                    total([Some(line), from_above.map(|it| spread.of(it))]),
                );
            }
        }
        self.trace_pushed(sheet, carrying, loaded);
    }

    /// The loads of the proofs in the wall's plane.
    fn trace_pushed(&self, sheet: &mut Sheet, carrying: &Carrying, loaded: &Loaded) {
        let (index, head) = (carrying.index, carrying.head);
        let has_wind = self.trace_forces(sheet, index, Cause::Wind);
        let has_earthquake = self.trace_forces(sheet, index, Cause::Earthquake);
        let Some(l) = self.length.filter(|_| has_wind || has_earthquake) else {
            return;
        };
        let (mut imposed, mut variable) = (head.imposed, loaded.loads.head.imposed);
        if loaded.evened.is_some() {
            let points = points::total(self, index);
            let permanent = SUM_PERMANENT.of(points.permanent) / l;
            sheet.step(G_ALL, STATICS, head.permanent + permanent);
            sheet.step(LEAST, STATICS, least_of(head) + permanent);
            imposed = sheet.step(
                Q_EVEN,
                STATICS,
                imposed + SUM_IMPOSED.of(points.imposed) / l,
            );
            let head = Head { imposed, ..head };
            variable = Q_ALL.of(self
                .variable_load(sheet, head, loaded.line.foot)
                .load
                .value());
        }
        if has_earthquake && variable.value() != imposed.value() {
            sheet.step(
                PSI_2,
                COMBINATION_CLAUSE,
                self.imposed.psi_2 * imposed / variable,
            );
        }
    }

    /// Tells whether there are any. Each force acts at its slab, z above the storey's foot.
    fn trace_forces(&self, sheet: &mut Sheet, index: usize, cause: Cause) -> bool {
        let (mut shear, mut moment, mut lever) = (None, None, 0.0);
        for storey in &self.storeys[index..] {
            lever += storey.height.value();
            if let Some(force) = storey.pushed.by(cause) {
                shear = Some(total([shear, Some(force)]));
                moment = Some(total([moment, Some(force * LEVER.of(lever))]));
            }
        }
        let above = &self.top.above;
        let (force, turning) = (above.shear.by(cause), above.moment.by(cause));
        if above.shear.size(cause) + above.moment.size(cause) > 0.0 {
            shear = Some(total([shear, force]));
            let of_force = force.map(|force| force * LEVER.of(lever));
            moment = Some(total([moment, of_force, turning]));
        }
        if let Some((shear, moment)) = shear.zip(moment) {
            sheet.step(SHEAR, STATICS, shear);
            sheet.step(MOMENT, STATICS, moment);
        }
        shear.is_some()
    }
}
