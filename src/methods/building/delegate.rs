//! Puts the forces in a wall into the words of the method that checks it, at the load level that it expects.

use super::actions::Cause;
use super::distribution::{Forces, Gravity};
use super::model::{Building, Wall};
use super::type_fields::Checker;
use crate::calc::prelude::*;
use crate::calc::value::Value;
use crate::codes::en1990::{self, Combination, PSI_0_WIND};
use crate::codes::infill::Situation;
use crate::methods::common::{HEIGHT, LENGTH, LOAD_NAME};
use crate::methods::ec6::shear::fields as shear;
use crate::methods::infill_shear_wall::fields as infill;
use crate::methods::{din1053, ec6, infill_material, storey};

/// `ec6-shear` multiplies the horizontal action by this, which an earthquake has no need of.
const HORIZONTAL_FACTOR: f64 = 1.5;

/// One wall in one storey under one action.
#[derive(Clone, Copy)]
pub struct Member<'a> {
    pub building: &'a Building,
    pub wall: &'a Wall,
    pub storey: usize,
    pub cause: Cause,
    pub gravity: Gravity,
    /// ψ_2 in an earthquake, ψ_0 under wind.
    pub psi: f64,
}

/// The report prints a wall's loads in full, so that they can be typed in again.
fn to_hundredths(field: &Field, value: f64) -> f64 {
    let step = field.var.unit.size / 100.0;
    if field.var.unit.dimension == Dimension::Length {
        value.ceil()
    } else {
        (value / step).round() * step
    }
}

impl Member<'_> {
    pub fn checker(&self) -> Checker {
        self.building.type_of(self.wall, self.storey).checker
    }

    fn clear_height(&self) -> f64 {
        self.building.storeys[self.storey].clear_height
    }

    /// `sets` are forces that act together, each also reversed.
    pub fn inputs(&self, sets: &[Forces]) -> Inputs {
        let mut inputs = self
            .building
            .type_of(self.wall, self.storey)
            .template
            .clone();
        let method = self.checker().method();
        let is_seismic = self.cause == Cause::Earthquake;
        let mut set = |field: &Field, value: Value| {
            if let Some(own) = method
                .fields()
                .find(|own| *own == field)
                .filter(|own| own.applies.holds(&inputs, &inputs))
            {
                inputs.set(own, 0, value);
            }
        };
        set(&LENGTH, Value::Number(self.wall.length));
        set(&HEIGHT, Value::Number(self.clear_height()));
        match self.checker() {
            Checker::Infill => {
                let situation = if is_seismic {
                    Situation::Seismic
                } else {
                    Situation::Persistent
                };
                set(
                    &infill_material::SITUATION,
                    Value::Choice(situation.choice()),
                );
            }
            Checker::Eurocode if is_seismic => {
                set(&ec6::ACTION, Value::Choice(ec6::Action::Other.choice()))
            }
            Checker::Eurocode => set(&shear::PSI_0_Q, Value::Number(self.psi)),
            Checker::Din => {
                let storeys = &self.building.storeys;
                let total = self.building.top_of(self.wall);
                set(&din1053::shear::TOTAL_HEIGHT, Value::Number(total));
                set(
                    &storey::BUILDING_HEIGHT,
                    Value::Number(self.building.height()),
                );
                if let Some(imposed) = storeys[self.storey].area_loads[1] {
                    set(&storey::IMPOSED_LOAD, Value::Number(imposed));
                }
            }
        }
        let numbered = |(index, forces): (usize, &Forces)| {
            self.loads(
                *forces,
                if sets.len() > 1 {
                    format!(" ({})", index + 1)
                } else {
                    String::new()
                },
            )
        };
        inputs.lists = vec![(LOADS, sets.iter().enumerate().flat_map(numbered).collect())];
        inputs
    }

    fn loads(&self, forces: Forces, suffix: String) -> Vec<Inputs> {
        let ([n_g, n_q], e) = (self.gravity.forces, self.gravity.eccentricity());
        let is_seismic = self.cause == Cause::Earthquake;
        let n_q = if is_seismic { self.psi * n_q } else { n_q };
        // Seen from the side on which the moment at the foot is positive.
        let (v, m, n_w) = (
            forces.shear * forces.moment.signum(),
            forces.moment.abs(),
            forces.normal.abs(),
        );
        let at_head = m - v * self.clear_height();
        let own_weight = self.building.own_weight(self.wall, self.storey);
        let row = |name: &str, values: &[(&'static Field, f64)]| {
            let mut row = Inputs::default();
            values.iter().for_each(|&(field, value)| {
                row.set(field, 0, Value::Number(to_hundredths(field, value)))
            });
            row.set(&LOAD_NAME, 0, Value::Text(format!("{name}{suffix}")));
            row
        };
        let combinations: Vec<Combination> = match self.checker() {
            Checker::Infill if !is_seismic => {
                en1990::persistent([n_g, n_q].map(num), [self.psi, PSI_0_WIND].map(num)).to_vec()
            }
            Checker::Infill | Checker::Din => en1990::unfactored([n_g, n_q].map(num)).to_vec(),
            Checker::Eurocode => {
                let level = if is_seismic { HORIZONTAL_FACTOR } else { 1.0 };
                let mut values = vec![
                    (&shear::N_G, n_g),
                    (&shear::N_Q, n_q),
                    (&shear::V_K, v.abs() / level),
                    (&shear::M_K, m.max(at_head.abs()) / level),
                ];
                values.extend(
                    [(&shear::N_W, n_w / level), (&shear::E, e)]
                        .into_iter()
                        .filter(|value| value.1 > 0.0),
                );
                values.push((&shear::N_G_MID, n_g - own_weight / 2.0));
                return vec![row(if is_seismic { "E/1.5" } else { "W" }, &values)];
            }
        };
        let each = |combination: Combination| {
            let (name, factor, vertical) = (
                combination.place.short.en,
                combination.factor.value(),
                combination.vertical.value(),
            );
            let n = combination.normal_force(Some(num(n_w))).value();
            if self.checker() == Checker::Din {
                let moment = m.max(at_head.abs()) + vertical * e;
                return row(
                    name,
                    &[
                        (&din1053::shear::N, n),
                        (&din1053::shear::Q, v.abs()),
                        (&din1053::shear::MOMENT_AT_FOOT, moment),
                    ],
                );
            }
            // The method takes one normal force for head and foot, so the least is that at the head.
            let n = if combination.place == en1990::LEAST {
                n - own_weight
            } else {
                n
            };
            let side = if at_head.abs() > m {
                at_head.signum()
            } else {
                1.0
            };
            let head = factor * at_head + side * vertical * e;
            row(
                name,
                &[
                    (&infill::N, n),
                    (&infill::V, factor * v),
                    (&infill::E, 0.0),
                    (&infill::HEAD_MOMENT, head),
                ],
            )
        };
        combinations.into_iter().map(each).collect()
    }
}
