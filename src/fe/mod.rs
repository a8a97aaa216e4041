//! A wall with rectangular holes in plane stress, in plain numbers.
//!
//! x runs along the wall and y up from its fixed foot. The forces in a plate of one material depend neither on its
//! modulus nor on its thickness, so E·t is 1 throughout. Four unit loads are solved with one factorisation, and every
//! load case is a sum of them.

mod analysis;
mod cuts;
mod element;
mod mesh;
mod outline;
mod raster;
mod solve;
#[cfg(test)]
mod tests;

pub use analysis::{Analysis, Lintel, LintelCut, Pier, SlabCut, analyse};
pub use mesh::MOST_UNKNOWNS;
pub use outline::Fault;
pub use raster::{Rect, Span};

#[derive(Clone, Debug, PartialEq)]
pub struct Plate {
    pub length: f64,
    pub height: f64,
    pub holes: Vec<Rect>,
    pub poisson: f64,
    /// The head moves as a rigid bar. Otherwise the loads are spread linearly along it.
    pub is_head_straight: bool,
    /// The usual size of the areas over which forces are averaged.
    pub tile_width: f64,
    pub tile_height: f64,
    /// Into how many parts each side of an element of the coarsest mesh is cut.
    pub divisions: usize,
}

/// Why a plate has no result.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Refusal {
    Outline(Fault),
    TooLarge { unknowns: usize },
    Singular,
}

/// One thing for each of the four loads.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct PerLoad<T> {
    /// Down, at the middle of the head.
    pub normal: T,
    /// At the head, along x.
    pub shear: T,
    /// At the head, turning as the shear force does.
    pub moment: T,
    /// Per area of the wall's face.
    pub weight: T,
}

pub type Loading = PerLoad<f64>;

/// A result that grows in proportion to the loads.
pub trait Linear: Copy + Default {
    fn plus(self, factor: f64, other: Self) -> Self;
}

impl<T> PerLoad<T> {
    fn map<'a, U>(&'a self, mut change: impl FnMut(&'a T) -> U) -> PerLoad<U> {
        PerLoad {
            normal: change(&self.normal),
            shear: change(&self.shear),
            moment: change(&self.moment),
            weight: change(&self.weight),
        }
    }
}

impl<T: Linear> PerLoad<T> {
    pub fn under(&self, loading: &Loading) -> T {
        T::default()
            .plus(loading.normal, self.normal)
            .plus(loading.shear, self.shear)
            .plus(loading.moment, self.moment)
            .plus(loading.weight, self.weight)
    }
}

/// The forces in a cut, with compression positive. In a level cut, shear force and moment have the signs of the
/// loads on the head. In an upright one they have those of a beam, whose positive moment sags.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Resultant {
    pub normal: f64,
    pub shear: f64,
    pub moment: f64,
}

impl Linear for Resultant {
    fn plus(self, factor: f64, other: Self) -> Self {
        Self {
            normal: self.normal + factor * other.normal,
            shear: self.shear + factor * other.shear,
            moment: self.moment + factor * other.moment,
        }
    }
}

/// Forces per length, with tension positive.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Membrane {
    pub x: f64,
    pub y: f64,
    pub xy: f64,
}

impl Linear for Membrane {
    fn plus(self, factor: f64, other: Self) -> Self {
        Self {
            x: self.x + factor * other.x,
            y: self.y + factor * other.y,
            xy: self.xy + factor * other.xy,
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Principal {
    /// Both are zero or more.
    pub tension: f64,
    pub compression: f64,
    /// Of the compression, anticlockwise from x.
    pub angle: f64,
}

impl Membrane {
    pub fn principal(self) -> Principal {
        let (mean, half_difference) = (self.x.midpoint(self.y), (self.x - self.y) / 2.0);
        let radius = half_difference.hypot(self.xy);
        Principal {
            tension: (mean + radius).max(0.0),
            compression: (radius - mean).max(0.0),
            angle: self.xy.atan2(half_difference) / 2.0 + std::f64::consts::FRAC_PI_2,
        }
    }
}
