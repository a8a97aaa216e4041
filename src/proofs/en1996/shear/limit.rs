//! The greatest shear force that each failure mode allows, for the N–V diagram.

use super::flanged::Station;
use super::push::Push;
use super::{Mode, ShearWall};
use crate::calc::prelude::*;
use crate::calc::solve::boundary;
use crate::model::actions::{Actions, Combination, Extreme, Level, NO_MOMENT};

const HALVINGS: u32 = 11;

/// A wall under one set of actions, whose normal force and shear force are varied. All forces are design values
/// at the foot.
pub struct Diagram<'a> {
    wall: ShearWall,
    actions: &'a Actions,
    push: Push,
}

impl<'a> Diagram<'a> {
    pub fn new(wall: &ShearWall, actions: &'a Actions) -> Self {
        let push = Sheet::silently(|sheet| wall.push(sheet, &actions.horizontal));
        Self {
            wall: Sheet::silently(|sheet| wall.under(sheet, &push)),
            actions,
            push,
        }
    }

    pub fn squash_load(&self) -> f64 {
        let of_web = (self.wall.l * self.wall.t * self.wall.f_d).value();
        if self.wall.flanged.is_none() {
            return of_web;
        }
        // Flanges may carry a load that the web alone could not.
        let whole = (self.wall.area() * self.wall.f_d).value();
        let combinations = self.actions.combinations();
        let own = combinations.iter().map(|of| 1.25 * self.normal_force(of));
        own.fold(of_web, f64::max).min(whole)
    }

    /// Those along which the shear force can grow. Where a combination has none, it grows as it is.
    pub fn pushed_combinations(&self) -> Vec<Combination> {
        let combinations = self.actions.combinations().into_iter();
        combinations.map(Combination::pushed).collect()
    }

    pub fn normal_force(&self, combination: &Combination) -> f64 {
        self.actions.normal_force(combination).value()
    }

    pub fn shear_force(&self, combination: &Combination) -> f64 {
        combination.of_horizontal(self.push.v).value()
    }

    /// The edge strain belongs to the least normal force.
    pub fn limits(&self, mode: Mode, combination: &Combination) -> bool {
        mode != Mode::EdgeStrain || combination.seeks == Extreme::LeastNormalForce
    }

    /// Whether the combination's own forces hold in every mode that limits it.
    pub fn passes(&self, combination: &Combination) -> bool {
        let is_pushed = combination.of_horizontal(num(1.0)).value() > 0.0 && self.push.acts;
        let mut modes = self.wall.modes().filter(|&mode| match mode {
            Mode::Bending | Mode::Buckling | Mode::Junction => true,
            _ => is_pushed && self.limits(mode, combination),
        });
        self.normal_force(combination) > 0.0
            && modes.all(|mode| self.holds(mode, combination, 0.0, &self.push))
    }

    /// For one of the pushed combinations: under a normal force `n`,
    /// with the factors of the combination, and the lever and eccentricity of the actions.
    pub fn greatest_shear(&self, mode: Mode, combination: &Combination, n: f64) -> f64 {
        let added = n - self.normal_force(combination);
        let factor = combination.of_horizontal(num(1.0)).value();
        let holds = |v: f64| {
            let push = self.push.with_shear(v / factor, &self.wall);
            self.holds(mode, combination, added, &push)
        };
        // The combination's own force splits the search, so that its point falls on the right side.
        let own = self.shear_force(combination);
        let highest = (0.3 * self.squash_load()).max(2.0 * own);
        match holds(own) {
            true => boundary(holds, [own, highest], HALVINGS)[0],
            false => boundary(holds, [0.0, own], HALVINGS)[0],
        }
    }

    fn holds(&self, mode: Mode, combination: &Combination, added: f64, push: &Push) -> bool {
        let combination = match mode {
            Mode::EdgeStrain => self.actions.least_in_service(),
            _ => *combination,
        }
        .with_more_load(added);
        let holds_at = |sheet: &mut Sheet, level: Level| {
            let forces = push.forces(self.actions, &combination, level);
            let (n, m) = (forces.n.value(), forces.m.value());
            // Most trials lie far outside; these need none of the messages that a check would write.
            let is_plain = self.wall.flanged.is_none();
            let station = Station::new(level, self.actions, &combination);
            let overturns = is_plain && m > NO_MOMENT && 2.0 * m >= n * self.wall.l.value();
            match mode {
                Mode::Tilting => self.wall.check_tilting_at(sheet, station, forces),
                Mode::Buckling if !is_plain => self.wall.check_buckling_at(sheet, station, forces),
                Mode::Buckling => forces
                    .n
                    .at_most(self.wall.buckling.resistance(n, m))
                    .holds(),
                _ if overturns => false,
                _ if mode.rests_on_l_cal() => {
                    let relieved =
                        self.wall
                            .relieved_forces(push, self.actions, &combination, level);
                    let mut ways = [Some(forces), relieved].into_iter().flatten();
                    ways.all(|forces| self.wall.check_at(sheet, station, forces, &[mode]))
                }
                _ => self.wall.check_at(sheet, station, forces, &[mode]),
            }
        };
        Sheet::silently(|sheet| mode.levels().iter().all(|&level| holds_at(sheet, level)))
    }
}
