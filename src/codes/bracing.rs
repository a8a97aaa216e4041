//! How a stiff floor shares a horizontal load among the walls under it.

use super::facts;
use super::sources::{DIN_1053, EN_1996, STATICS};
use std::ops::{Index, IndexMut};

use crate::calc::prelude::*;

choices! {
    /// An axis of the plan.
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
    SUM = "k_sum", "k_Σ", MN_M, "Stiffness of all walls in its direction", "Steifigkeit aller parallelen Wände";
    SHARE = "share", "α", PERCENT, "Share by stiffness", "Anteil nach Steifigkeit";
    ARM = "r", "r", M, "Lever of the wall", "Hebelarm der Wand";
    TORSIONAL = "J", "J", MNM, "Torsional stiffness of the storey", "Drehsteifigkeit des Geschosses";
    STOREY_SHEAR = "V_storey", "V_G", KN, "Storey shear in its direction", "Geschossquerkraft in ihrer Richtung";
    TORQUE = "T", "T", KNM, "Torque of the storey", "Torsionsmoment des Geschosses";
    pub ELASTIC = "V_el", "V_el", KN, "Shear force by stiffness", "Querkraft nach Steifigkeit";
    TILT = "phi", "φ", PERMILLE, "Angle out of plumb", "Lotabweichung";
    LOAD = "N_total", "N", KN, "All vertical load", "Gesamte Vertikallast";
    RIGIDITY = "EI", "EI", MNM2, "Least bending stiffness", "Kleinste Biegesteifigkeit";
    LABILITY = "alpha_L", "α_L", RATIO, "Lability of the building", "Labilitätszahl";
}

pub const LABILITY_CLAUSE: Clause = facts::LABILITY.clause();
pub const REDISTRIBUTION_CLAUSE: Clause = DIN_1053.clause("6.4");

/// Redistribution leaves a wall at least this much of the force that its stiffness attracts.
pub const LEAST_KEPT: f64 = 0.85;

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
    pub fn lever(self, point: Point) -> f64 {
        match self {
            Self::X => -point.y,
            Self::Y => point.x,
        }
    }
}

/// One value for each axis of the plan.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct PerAxis<T> {
    pub x: T,
    pub y: T,
}

pub type Point = PerAxis<f64>;

impl<T> PerAxis<T> {
    pub fn from_fn(mut value: impl FnMut(Direction) -> T) -> Self {
        Self {
            x: value(Direction::X),
            y: value(Direction::Y),
        }
    }
}

impl<T> Index<Direction> for PerAxis<T> {
    type Output = T;

    fn index(&self, direction: Direction) -> &T {
        match direction {
            Direction::X => &self.x,
            Direction::Y => &self.y,
        }
    }
}

impl<T> IndexMut<Direction> for PerAxis<T> {
    fn index_mut(&mut self, direction: Direction) -> &mut T {
        match direction {
            Direction::X => &mut self.x,
            Direction::Y => &mut self.y,
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Cantilever {
    pub modulus: Term,
    pub t: Term,
    pub l: Term,
    pub h: Term,
}

/// A building, or its upper part, as one column.
#[derive(Clone, Copy, Debug)]
pub struct Tower {
    pub height: f64,
    pub weight: f64,
    pub rigidity: f64,
    pub storeys: usize,
}

/// The force at the head of a cantilever that moves it by one unit.
pub fn stiffness(sheet: &mut Sheet, deformation: Deformation, wall: Cantilever) -> Term {
    let Cantilever {
        modulus: e,
        t,
        l,
        h,
    } = wall;
    if deformation == Deformation::Bending {
        return sheet.step(STIFFNESS, STATICS, e * t * l.pow(3.0) / (4.0 * h.pow(3.0)));
    }
    let g = sheet.step(SHEAR_MODULUS, EN_1996.whole(), 0.4 * e);
    let k = e * g * t * l.pow(3.0) / (4.0 * h.pow(3.0) * g + 1.2 * h * e * l.squared());
    sheet.step(STIFFNESS, STATICS, k)
}

/// G·A/1.2 of a rectangle, from its E·A.
pub fn shear_rigidity(axial_rigidity: f64) -> f64 {
    0.4 * axial_rigidity / 1.2
}

pub fn out_of_plumb(sheet: &mut Sheet, height: Term) -> Term {
    sheet.step(
        TILT,
        DIN_1053.clause("6.4"),
        1.0 / (100.0 * height.per(M).sqrt()),
    )
}

/// Above its limit, the walls' deflection adds to their moments.
pub fn lability(sheet: &mut Sheet, tower: Tower) -> Comparison {
    let height = qty(tower.height / M.size, M);
    let load = sheet.found(LOAD, STATICS, tower.weight);
    let rigidity = sheet.found(RIGIDITY, STATICS, tower.rigidity);
    let lability = sheet.step(LABILITY, LABILITY_CLAUSE, height * (load / rigidity).sqrt());
    lability.at_most((0.2 + 0.1 * tower.storeys as f64).min(0.6))
}

/// A wall as a floor feels it.
#[derive(Clone, Copy, Debug)]
pub struct Spring {
    pub direction: Direction,
    pub centre: Point,
    pub stiffness: f64,
}

/// Horizontal forces, and their anticlockwise moment about the origin.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Thrust {
    pub force: PerAxis<f64>,
    pub torque: f64,
}

impl Thrust {
    pub fn through(point: Point, direction: Direction, force: f64) -> Self {
        let mut thrust = Self {
            force: PerAxis::default(),
            torque: force * direction.lever(point),
        };
        thrust.force[direction] = force;
        thrust
    }

    pub fn plus(self, factor: f64, other: Self) -> Self {
        Self {
            force: PerAxis::from_fn(|axis| self.force[axis] + factor * other.force[axis]),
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
    pub stiffness: PerAxis<f64>,
    pub centre: Point,
    pub torsional_stiffness: f64,
}

impl Floor {
    pub fn on(springs: &[Spring]) -> Result<Self, Unbraced> {
        let mut floor = Self {
            stiffness: PerAxis::default(),
            centre: PerAxis::default(),
            torsional_stiffness: 0.0,
        };
        for &direction in Direction::ALL {
            let (mut stiffness, mut moment) = (0.0, 0.0);
            for spring in springs
                .iter()
                .filter(|spring| spring.direction == direction)
            {
                stiffness += spring.stiffness;
                moment += spring.stiffness * spring.centre[direction.other()];
            }
            if stiffness == 0.0 {
                return Err(Unbraced::NoWallIn(direction));
            }
            floor.stiffness[direction] = stiffness;
            floor.centre[direction.other()] = moment / stiffness;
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
        let about_origin = thrust.force.x * Direction::X.lever(self.centre)
            + thrust.force.y * Direction::Y.lever(self.centre);
        let sum = sheet.found(SUM, STATICS, self.stiffness[spring.direction]);
        let share = sheet.step(SHARE, STATICS, k / sum);
        let v = sheet.found(STOREY_SHEAR, STATICS, thrust.force[spring.direction]);
        let t = sheet.found(TORQUE, STATICS, thrust.torque - about_origin);
        let r = sheet.found(ARM, STATICS, self.arm(spring));
        let j = sheet.found(TORSIONAL, STATICS, self.torsional_stiffness);
        sheet.step(ELASTIC, STATICS, share * v + t * k * r / j)
    }
}
