//! A storey that the simplified method proves, under a moment in its plane as well.
//!
//! That method's Φ stands for all that bends the wall across. The moment in the plane leaves it the length Φ_y·l.

use super::bracing::{actions, rules_for};
use super::simplified::wall_on_slab_below;
use crate::calc::prelude::*;
use crate::codes::en1996::vertical::phi_y;
use crate::codes::sources::{EN_1990, STATICS};
use crate::model::actions::{Actions, Cause, Combination, Level};
use crate::model::stack::Member;
use crate::proofs::en1996::simplified::{LineLoad, SimplifiedMethod};

vars! {
    FORCE = "N_Ed", "N_Ed", KN, "Normal force", "Normalkraft";
    MOMENT = "M_plane", "M_y", KNM, "Moment in the plane", "Moment in Wandebene";
    ON_BLOCK = "n_Ed", "n_Ed", KN_M, "Load on the compressed length", "Last auf der überdrückten Länge";
}

pub fn check(sheet: &mut Sheet, member: &Member, cause: Cause) -> Result<(), Missing> {
    let rules = rules_for(member, cause);
    let on_slab_below = wall_on_slab_below(member);
    let mut proofs = Vec::new();
    for wall in [Some(&member.wall), on_slab_below.as_ref()]
        .into_iter()
        .flatten()
    {
        let Some(proof) = SimplifiedMethod::prepare(sheet, &rules, wall)? else {
            return Ok(());
        };
        proofs.push(proof);
    }
    let sets = actions(sheet, member, cause)?;
    for (index, actions) in sets.iter().enumerate() {
        for combination in actions.combinations() {
            let name = match sets.len() {
                1 => combination.place.short.into(),
                _ => phrase!("{} ({})", "{} ({})", combination.place.short, index + 1),
            };
            sheet.case(name, None, |sheet| {
                sheet.remark(combination.place.title);
                let joints = Joints {
                    member,
                    proofs: &proofs,
                    actions,
                    combination,
                };
                joints.check_both(sheet);
            });
        }
    }
    Ok(())
}

/// Head and foot under one combination.
struct Joints<'a> {
    member: &'a Member,
    proofs: &'a [SimplifiedMethod],
    actions: &'a Actions,
    combination: Combination,
}

impl Joints<'_> {
    /// The head has less load than the foot, so it needs a check only where that load lies further off centre.
    fn check_both(&self, sheet: &mut Sheet) {
        let (push, h) = (self.actions.horizontal, self.member.wall.h);
        let at_foot = push.moment.unwrap_or(push.shear * h);
        let at_head = push.moment_at_head(at_foot, h).abs();
        let force = |level| self.actions.normal_force_at(&self.combination, level);
        let moment = |pushing| self.actions.moment(&self.combination, pushing);
        sheet.at(FOOT, |sheet| {
            self.check(sheet, force(Level::Foot), moment(at_foot))
        });
        if (moment(at_head) * force(Level::Foot)).value()
            > (moment(at_foot) * force(Level::Head)).value()
        {
            sheet.at(HEAD, |sheet| {
                self.check(sheet, force(Level::Head), moment(at_head))
            });
        }
    }

    fn check(&self, sheet: &mut Sheet, force: Term, moment: Term) {
        let n = sheet.step(FORCE, EN_1990.whole(), force);
        let m = sheet.step(MOMENT, EN_1990.whole(), moment);
        let l = self.member.length();
        let on_block = match n.value() > 0.0 {
            true => n / (phi_y(sheet, m, n, l) * l),
            false => num(f64::INFINITY),
        };
        let on_block = sheet.step(ON_BLOCK, STATICS, on_block);
        for proof in self.proofs {
            proof.check(sheet, LineLoad::Design(on_block));
        }
    }
}
