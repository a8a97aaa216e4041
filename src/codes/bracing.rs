//! How a stiff floor shares a horizontal load among the walls under it.

use super::sources::{DIN_1053, HANDBOOK, PUSCH, STATICS};
use crate::calc::prelude::*;

choices! {
    /// An axis of the plan; as a number, it is the index into a point.
    pub enum Direction { X = "x"; Y = "y"; }
}

choices! {
    pub enum Deformation {
        BendingAndShear = "bending-and-shear", "bending and shear", "Biegung und Schub";
        Bending = "bending", "bending alone", "nur Biegung";
    }
}

vars! {
    SHEAR_MODULUS = "G", "G", N_MM2, "Shear modulus", "Schubmodul";
    STIFFNESS = "k", "k", MN_M, "Stiffness of the wall", "Steifigkeit der Wand";
    SUM = "k_sum", "k_Σ", MN_M, "Stiffness of the walls in its direction", "Steifigkeit der Wände in ihrer Richtung";
    SHARE = "share", "α", PERCENT, "Share by stiffness", "Anteil nach Steifigkeit";
    ARM = "r", "r", M, "Lever about the centre of stiffness", "Hebelarm um den Steifigkeitsmittelpunkt";
    TORSIONAL = "J", "J", MNM, "Torsional stiffness of the storey", "Drehsteifigkeit des Geschosses";
    STOREY_SHEAR = "V_storey", "V_G", KN, "Storey shear in its direction", "Geschossquerkraft in ihrer Richtung";
    TORQUE = "T", "T", KNM, "Torque about the centre of stiffness", "Torsionsmoment um den Steifigkeitsmittelpunkt";
    ELASTIC = "V_el", "V_el", KN, "Shear force by stiffness", "Querkraft nach Steifigkeit";
    TILT = "phi", "φ", PERMILLE, "Angle out of plumb", "Lotabweichung";
    LOAD = "N_total", "N", KN, "All vertical load", "Gesamte Vertikallast";
    RIGIDITY = "EI", "EI", MNM2, "Bending stiffness in the weaker direction", "Biegesteifigkeit in der weicheren Richtung";
    LABILITY = "alpha_L", "α_L", RATIO, "Lability of the building", "Labilitätszahl";
}

pub const LABILITY_CLAUSE: Clause = DIN_1053.whole().recalled();
pub const REDISTRIBUTION_CLAUSE: Clause = HANDBOOK.clause("6.4.3");

/// Walls whose lines miss one point by less than this, in mm and about their thickness, do not resist torsion.
const LEAST_LEVER: f64 = 250.0;

impl Direction {
    pub const fn other(self) -> Self {
        if matches!(self, Self::X) {
            Self::Y
        } else {
            Self::X
        }
    }

    /// The anticlockwise moment about the origin of a unit force in this direction through `point`.
    pub fn lever(self, point: [f64; 2]) -> f64 {
        if self == Self::X { -point[1] } else { point[0] }
    }
}

/// The force at the head of a cantilever that moves it by one unit.
pub fn stiffness(
    sheet: &mut Sheet,
    deformation: Deformation,
    e: Term,
    [t, l, h]: [Term; 3],
) -> Term {
    if deformation == Deformation::Bending {
        return sheet.step(
            STIFFNESS,
            HANDBOOK.table("24"),
            e * t * l.pow(3.0) / (4.0 * h.pow(3.0)),
        );
    }
    let g = sheet.step(SHEAR_MODULUS, PUSCH.clause("8.2"), 0.4 * e);
    let k = e * g * t * l.pow(3.0) / (4.0 * h.pow(3.0) * g + 1.2 * h * e * l.squared());
    sheet.step(STIFFNESS, PUSCH.equation("8.8"), k)
}

pub fn out_of_plumb(sheet: &mut Sheet, height: Term) -> Term {
    sheet.step(
        TILT,
        HANDBOOK.clause("4.3.3"),
        1.0 / (100.0 * height.per(M).sqrt()),
    )
}

/// Above its limit, the walls' deflection adds to their moments.
pub fn lability(
    sheet: &mut Sheet,
    [height, load, rigidity]: [f64; 3],
    storeys: usize,
) -> crate::calc::term::Comparison {
    let (load, rigidity) = (
        sheet.found(LOAD, STATICS, load),
        sheet.found(RIGIDITY, STATICS, rigidity),
    );
    let lability = sheet.step(
        LABILITY,
        LABILITY_CLAUSE,
        qty(height / M.size, M) * (load / rigidity).sqrt(),
    );
    lability.at_most((0.2 + 0.1 * storeys as f64).min(0.6))
}

/// A wall as a floor feels it.
#[derive(Clone, Copy, Debug)]
pub struct Spring {
    pub direction: Direction,
    pub centre: [f64; 2],
    pub stiffness: f64,
}

/// Horizontal forces, and their anticlockwise moment about the origin.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Thrust {
    pub force: [f64; 2],
    pub torque: f64,
}

impl Thrust {
    pub fn through(point: [f64; 2], direction: Direction, force: f64) -> Self {
        let mut thrust = Self {
            force: [0.0; 2],
            torque: force * direction.lever(point),
        };
        thrust.force[direction as usize] = force;
        thrust
    }

    pub fn plus(self, factor: f64, other: Self) -> Self {
        Self {
            force: [0, 1].map(|axis| self.force[axis] + factor * other.force[axis]),
            torque: self.torque + factor * other.torque,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Unbraced {
    NoWallIn(Direction),
    LinesMeet,
}

#[derive(Clone, Copy, Debug)]
pub struct Floor {
    /// In x and in y.
    pub stiffness: [f64; 2],
    pub centre: [f64; 2],
    pub torsional_stiffness: f64,
}

impl Floor {
    pub fn on(springs: &[Spring]) -> Result<Self, Unbraced> {
        let mut floor = Self {
            stiffness: [0.0; 2],
            centre: [0.0; 2],
            torsional_stiffness: 0.0,
        };
        for &direction in Direction::ALL {
            let (along, across) = (direction as usize, direction.other() as usize);
            let parallel = || {
                springs
                    .iter()
                    .filter(|spring| spring.direction == direction)
            };
            parallel().next().ok_or(Unbraced::NoWallIn(direction))?;
            floor.stiffness[along] = parallel().map(|spring| spring.stiffness).sum();
            floor.centre[across] = parallel()
                .map(|spring| spring.stiffness * spring.centre[across])
                .sum::<f64>()
                / floor.stiffness[along];
        }
        if springs
            .iter()
            .all(|spring| floor.arm(spring).abs() < LEAST_LEVER)
        {
            return Err(Unbraced::LinesMeet);
        }
        floor.torsional_stiffness = springs
            .iter()
            .map(|spring| spring.stiffness * floor.arm(spring).powi(2))
            .sum();
        Ok(floor)
    }

    fn arm(&self, spring: &Spring) -> f64 {
        spring.direction.lever(spring.centre) - spring.direction.lever(self.centre)
    }

    /// The force in a wall of stiffness `k`.
    pub fn force(&self, sheet: &mut Sheet, spring: &Spring, k: Term, thrust: Thrust) -> Term {
        let along = spring.direction as usize;
        let own = |direction: &Direction| {
            thrust.force[*direction as usize] * direction.lever(self.centre)
        };
        let torque = thrust.torque - Direction::ALL.iter().map(own).sum::<f64>();
        let sum = sheet.found(SUM, STATICS, self.stiffness[along]);
        let share = sheet.step(SHARE, PUSCH.equation("8.7"), k / sum);
        let [v, t, r, j] = [
            (STOREY_SHEAR, thrust.force[along]),
            (TORQUE, torque),
            (ARM, self.arm(spring)),
            (TORSIONAL, self.torsional_stiffness),
        ]
        .map(|(var, value)| sheet.found(var, STATICS, value));
        sheet.step(ELASTIC, STATICS, share * v + t * k * r / j)
    }
}
