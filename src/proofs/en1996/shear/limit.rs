//! The greatest shear force that each failure mode allows, for the N–V diagram.

use super::ShearWall;
use super::modes::Mode;
use crate::calc::prelude::*;
use crate::calc::solve::boundary;
use crate::codes::en1990::GAMMA_Q;
use crate::model::actions::Actions;
use crate::model::forces::Forces;

impl ShearWall {
    pub fn squash_load(&self) -> f64 {
        (self.l * self.t * self.f_d).value()
    }

    /// The design value under a normal force `n`, with the lever and the eccentricity of `actions`.
    pub fn greatest_shear(&self, mode: Mode, n: f64, actions: &Actions) -> f64 {
        // Twice what any mode reaches where it matters.
        let highest = (self.l * self.t * (self.f_bt + self.f_vk0))
            .value()
            .max(0.3 * self.squash_load());
        if mode == Mode::Tilting {
            let holds = |v: f64| Sheet::silently(|sheet| self.check_tilting(sheet, num(v), num(n)));
            return boundary(holds, [0.0, highest], 11)[0];
        }
        let v_k = actions.horizontal.shear.value().abs();
        let m_k = Sheet::silently(|sheet| self.moment_at_foot(sheet, &actions.horizontal)).value();
        let lever = if v_k > 0.0 { m_k / v_k } else { self.h.value() };
        let e = actions.eccentricity.map_or(0.0, Term::value);
        // The edge strain is checked under the characteristic horizontal load.
        let level = if mode == Mode::EdgeStrain {
            1.0 / GAMMA_Q.value()
        } else {
            1.0
        };
        let overturning = n * (0.499_999 * self.l.value() - e).max(0.0) / (level * lever);
        let holds = |v: f64| {
            let forces = Forces {
                n: num(n),
                v: num(level * v),
                m: num(level * v * lever + n * e),
            };
            Sheet::silently(|sheet| self.check_joint(sheet, forces, &[mode]))
        };
        boundary(holds, [0.0, highest.min(overturning)], 11)[0]
    }
}
