//! Where a wall meets its slabs, and the wall of the next storey.

use super::actions::Gravity;
use crate::calc::prelude::*;
use crate::codes::en1996::node::FarEnd;

#[derive(Clone, Copy, Debug)]
pub struct Node {
    /// At head and foot, this is the slab on the same side of the wall.
    pub slab: Span,
    /// On the other side of an inner wall.
    pub other: Option<Span>,
    pub slab_thickness: Term,
    pub slab_modulus: Term,
    /// The width of slab that a pier holds; none for the wall's length.
    pub load_width: Option<Term>,
    /// None under a roof.
    pub beyond: Option<WallBeyond>,
}

#[derive(Clone, Copy, Debug)]
pub struct Span {
    pub length: Term,
    pub far_end: FarEnd,
    /// Characteristic area loads.
    pub load: Gravity<Term>,
}

/// The wall on the other face of the slab. What is left out is as in this wall.
#[derive(Clone, Copy, Debug, Default)]
pub struct WallBeyond {
    pub t: Option<Term>,
    pub h: Option<Term>,
    pub modulus: Option<Term>,
}

/// What a wall stands on.
#[derive(Clone, Copy, Debug)]
pub enum Footing<T> {
    Slab(T),
    /// A foundation, which puts no moment into the wall.
    Ground,
    /// The worse of the two counts.
    Either(T),
}

/// The nodes at both ends of a wall, or what follows from them.
#[derive(Clone, Copy, Debug)]
pub struct Nodes<T> {
    pub head: T,
    pub foot: Footing<T>,
}

/// The characteristic moments that a node puts into the wall; positive where the first slab turns it.
#[derive(Clone, Copy, Debug)]
pub struct NodeMoments {
    pub permanent: Term,
    pub imposed: Term,
    /// From the other slab, so it turns the node back.
    pub other_imposed: Option<Term>,
}
