//! The shear forces that an infill wall carries, for its diagram and for studies.

use super::InfillWall;
use super::load::{Load, Sense};
use super::sections::Sections;
use crate::calc::prelude::*;
use crate::calc::solve::boundary;
use crate::codes::en1996::SHEAR;
use crate::model::actions::Level;

const HALVINGS: u32 = 24;

/// The values of |V|, in the direction of the load's V, for which all checks hold.
#[derive(Clone, Copy, Debug)]
pub struct ShearRange {
    /// Above zero where V must relieve the wall of a moment on its head.
    pub least: f64,
    pub greatest: f64,
    /// What fails beyond the greatest.
    pub mode: Text,
}

/// None for a wall in net tension.
pub fn sections(wall: &InfillWall, load: &Load) -> Option<Sections> {
    (!load.is_lifted()).then(|| Sheet::silently(|sheet| Sections::check(sheet, wall, load)))
}

pub fn passes(wall: &InfillWall, load: &Load) -> bool {
    sections(wall, load).is_some_and(|sections| sections.failure(wall, load).is_none())
}

/// The greatest force on the head that the wall carries without any moment.
pub fn greatest_top_load(wall: &InfillWall, load: &Load) -> f64 {
    let weight = load.greatest_weight().map_or(0.0, Term::value);
    let at_foot = wall.n_rd.value() - weight;
    let at_mid = wall.n_rd_buckling.map(|n_rd| n_rd.value() - weight / 2.0);
    at_foot.min(at_mid.unwrap_or(at_foot)).max(0.0)
}

/// None if the wall fails whatever V is.
pub fn shear_range(wall: &InfillWall, mut load: Load) -> Option<ShearRange> {
    if load.sense == Sense::Absent {
        load.sense = Sense::BothWays;
    }
    let direction = load.head.v.value().signum();
    let under = |v: f64| load.with_v(direction * v);
    let sections = sections(wall, &under(0.0))?;
    let head = sections.cuts.first()?;
    if sections.crushed.or(head.failure()).is_some() {
        return None;
    }
    // The head's resistance does not depend on V, and mostly it is what governs.
    let at_head = head.greatest_shear();
    let holds = |v: f64| v <= at_head && sections.failure_below_head(wall, &under(v)).is_none();

    // Where V relieves the wall, it does so most when no moment is left at the foot or at mid-height.
    let at_rest = under(0.0);
    let relieving = |moment: Term, depth: Term| -direction * (moment / depth).value();
    let trials = [
        0.0,
        load.head.v.value().abs(),
        relieving(at_rest.moment(Level::Foot, wall.h), wall.h),
        relieving(at_rest.moment(Level::Mid, wall.h), wall.h / 2.0),
        relieving(at_rest.pushing_moment(Level::Foot, wall.h), wall.h),
        relieving(at_rest.pushing_moment(Level::Mid, wall.h), wall.h / 2.0),
        at_head,
    ];
    let inside = trials.into_iter().find(|&v| v >= 0.0 && holds(v))?;

    let least = match inside > 0.0 {
        true => boundary(holds, [inside, 0.0], HALVINGS)[0],
        false => 0.0,
    };
    let [greatest, beyond] = match holds(at_head) {
        true => [at_head, at_head * (1.0 + 1e-6)],
        false => boundary(holds, [inside, at_head], HALVINGS),
    };
    let mode = sections.failure(wall, &under(beyond));
    Some(ShearRange {
        least,
        greatest,
        mode: mode.unwrap_or(SHEAR.label),
    })
}

#[cfg(test)]
impl ShearRange {
    pub fn contains(&self, v: Term) -> bool {
        v.abs().at_least(self.least).holds() && v.abs().at_most(self.greatest).holds()
    }
}
