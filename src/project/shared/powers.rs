//! Dimensions that can be multiplied and divided.

use crate::calc::text::{Phrase, phrase};
use crate::calc::unit::*;

/// The exponents of the base units.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Powers {
    force: i32,
    length: i32,
    time: i32,
    angle: i32,
    thermal_resistance: i32,
}

/// The units in which a result is shown if no part of its formula suggests another.
const CUSTOMARY: &[&Unit] = &[
    ONE, M, M2, M3, M4, KN, KN_M, KN_M2, KN_M3, KNM, MNM2, SECOND, M_H, M_S2, DEGREE, KG, KG_M3,
    M2K_W,
];

impl Powers {
    pub fn of(unit: &Unit) -> Self {
        use Dimension::*;
        let (force, length, time) = match unit.dimension {
            Number | Angle | ThermalResistance => (0, 0, 0),
            Length | AreaPerLength => (0, 1, 0),
            Area => (0, 2, 0),
            Volume => (0, 3, 0),
            Inertia => (0, 4, 0),
            Rigidity => (1, 2, 0),
            Moment => (1, 1, 0),
            Force | LineMoment => (1, 0, 0),
            LineLoad => (1, -1, 0),
            Stress => (1, -2, 0),
            UnitWeight => (1, -3, 0),
            Time => (0, 0, 1),
            Speed => (0, 1, -1),
            Acceleration => (0, 1, -2),
            Mass => (1, -1, 2),
            Density => (1, -4, 2),
        };
        Self {
            force,
            length,
            time,
            angle: i32::from(unit.dimension == Angle),
            thermal_resistance: i32::from(unit.dimension == ThermalResistance),
        }
    }

    /// Of a product with `other` to the power of `exponent`.
    pub fn times(self, other: Self, exponent: i32) -> Self {
        Self {
            force: self.force + exponent * other.force,
            length: self.length + exponent * other.length,
            time: self.time + exponent * other.time,
            angle: self.angle + exponent * other.angle,
            thermal_resistance: self.thermal_resistance + exponent * other.thermal_resistance,
        }
    }

    pub fn customary_unit(self) -> Option<&'static Unit> {
        CUSTOMARY
            .iter()
            .copied()
            .find(|unit| Self::of(unit) == self)
    }

    /// `a value in kN/m`, in `unit` if there is one.
    pub fn describe(self, unit: Option<&'static Unit>) -> Phrase {
        let symbol = match unit.or(self.customary_unit()) {
            _ if self == Self::default() => return phrase!("a plain number", "eine reine Zahl"),
            Some(unit) => unit.symbol.to_owned(),
            None => self.spelt_out(),
        };
        phrase!("a value in {}", "ein Wert in {}", symbol)
    }

    fn spelt_out(self) -> String {
        let mut factors = Vec::new();
        for (unit, exponent) in [
            (KN, self.force),
            (M, self.length),
            (SECOND, self.time),
            (DEGREE, self.angle),
            (M2K_W, self.thermal_resistance),
        ] {
            match exponent {
                0 => {}
                1 => factors.push(unit.symbol.to_owned()),
                _ => factors.push(format!("{}^{exponent}", unit.symbol)),
            }
        }
        factors.join("·")
    }
}
