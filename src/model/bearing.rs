//! Where a beam or a column bears on a wall.

use crate::calc::prelude::*;

#[derive(Clone, Copy, Debug)]
pub struct Bearing {
    /// Along the wall.
    pub length: Term,
    /// Across the wall.
    pub width: Term,
    /// From one end of the wall, called the near one, to the edge of the bearing.
    pub edge_distance: Term,
    /// Of the load across the wall; none for a bearing that is flush with one face.
    pub eccentricity: Option<Term>,
    /// Above the foot; none on the head of the wall.
    pub height: Option<Term>,
    /// From centre to centre, to the next concentrated load on each side.
    pub near_spacing: Option<Term>,
    pub far_spacing: Option<Term>,
}

/// Design values.
#[derive(Clone, Copy, Debug)]
pub struct PointLoad {
    /// All that stands on the bearing.
    pub n: Term,
    /// What else the wall carries at mid-height, per metre.
    pub other_load: Option<Term>,
    pub other_moment: Option<Term>,
}
