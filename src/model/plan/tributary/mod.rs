//! Shares a slab among its supports: each point goes to the one with the least distance over weight.
//!
//! The slab is halved again and again, and each half keeps only the supports that can win in it. In the small cells that
//! remain, straight borders are cut exactly.

mod polygon;
mod rival;

use rayon::prelude::*;

use super::level::Carrier;
use super::shapes::{Interval, Rect, Segment, Side, TOLERANCE};
use super::slab::{Patch, Surface};
use crate::codes::bracing::{Direction, PerAxis, Point};
use polygon::{Plane, Polygon};
use rival::Rival;

/// Of a support over which the slab runs on. Against 1 where it ends, the border runs at 60°.
pub const RUNS_ON: f64 = 1.732_050_807_568_877_2;
/// No slab is taken to reach further than this from its support.
pub const FURTHEST: f64 = 6000.0;
/// Nor to stand out further than this beyond all supports.
pub const LONGEST_CANTILEVER: f64 = 3000.0;

/// The longest side of a cell, in any but a vast slab.
const CELL: f64 = 400.0;
/// In mm². A larger slab is shared on several cores.
const WORTH_A_CORE: f64 = 200e6;
/// A vast slab has about this many cells.
const MOST_CELLS: f64 = 50_000.0;

/// So many of a support's latest portions are searched for one at the same place.
const LATEST: usize = 32;
/// In mm. The centres of cut cells that lie behind each other differ by less.
const ROUNDING: f64 = 1e-3;

/// A stretch of a wall or a beam, or a column, along which the slab lies in one way.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Support {
    pub carrier: Carrier,
    pub axis: Segment,
    /// The whole member's.
    pub whole: Interval,
    pub thickness: f64,
    pub weight: f64,
    /// The slab adjoins on this side only.
    pub only_side: Option<Side>,
    /// The floor that stands out from it as a cantilever, although other supports may lie as far out elsewhere.
    pub overhang: Option<Rect>,
}

/// Slab that comes to rest at one place.
#[derive(Clone, Copy, Debug)]
pub struct Portion {
    pub support: usize,
    /// Along the support.
    pub at: f64,
    pub area: f64,
    pub patch: usize,
    /// Signed, across the support; zero unless the piece is part of a cantilever.
    pub lever: f64,
}

#[derive(Clone, Debug, Default)]
pub struct Shares {
    pub portions: Vec<Portion>,
    /// Between the areas of different members, in short pieces.
    pub borders: Vec<[Point; 2]>,
    pub stranded: Option<Stranded>,
}

/// The part of a slab that is too far from any support.
#[derive(Clone, Copy, Debug)]
pub struct Stranded {
    pub area: f64,
    pub extent: Rect,
}

pub fn share(patches: &[Patch], supports: &[Support]) -> Shares {
    let bodies = supports.iter().map(|each| each.axis.body(each.thickness));
    let Some(hull) = bodies.reduce(Rect::joined) else {
        return Shares::default();
    };
    let is_loaded = |(_, patch): &(usize, &Patch)| patch.needs_support();
    let loaded = || patches.iter().enumerate().filter(is_loaded);
    let area: f64 = loaded().map(|(_, patch)| patch.rect.area()).sum();
    let cell = CELL.max((area / MOST_CELLS).sqrt());
    let mut tiles = Vec::new();
    for (index, patch) in loaded() {
        match patch.rect.area() > WORTH_A_CORE {
            true => tiles.extend(halved(patch.rect).map(|half| (index, half))),
            false => tiles.push((index, patch.rect)),
        }
    }
    let share_tile = |&(index, tile): &(usize, Rect)| {
        let patch = &patches[index];
        let mut sharer = Sharer {
            supports,
            shares: Shares::default(),
            portions: vec![Vec::new(); supports.len()],
            rivals: supports
                .iter()
                .map(|each| Rival::in_patch(each, patch))
                .collect(),
            stack: (0..supports.len()).collect(),
            nearest: Vec::new(),
            planes: Vec::new(),
            patch: index,
            is_balcony: patch.surface == Surface::Balcony,
            hull,
            cell,
        };
        sharer.divide(tile, 0);
        Shares {
            portions: sharer.portions.concat(),
            ..sharer.shares
        }
    };
    let parts: Vec<Shares> = match area > WORTH_A_CORE {
        true => tiles.par_iter().map(share_tile).collect(),
        false => tiles.iter().map(share_tile).collect(),
    };
    parts.into_iter().reduce(Shares::joined).unwrap_or_default()
}

impl Shares {
    fn joined(mut self, other: Self) -> Self {
        self.portions.extend(other.portions);
        self.borders.extend(other.borders);
        if let Some(part) = other.stranded {
            self.strand(part);
        }
        self
    }

    fn strand(&mut self, part: Stranded) {
        let known = self.stranded.get_or_insert(Stranded { area: 0.0, ..part });
        known.area += part.area;
        known.extent = known.extent.joined(part.extent);
    }
}

/// A side that is much the shorter waits, so that cells become nearly square.
fn halved(cell: Rect) -> impl Iterator<Item = Rect> {
    let longest = cell.x.length().max(cell.y.length());
    let halves =
        move |side: Interval| side.divided(side.length().min(longest / 2.0).max(TOLERANCE));
    halves(cell.x).flat_map(move |x| halves(cell.y).map(move |y| Rect { x, y }))
}

/// Shares one patch, or a part of one.
struct Sharer<'a> {
    supports: &'a [Support],
    shares: Shares,
    /// For each rival.
    portions: Vec<Vec<Portion>>,
    rivals: Vec<Rival>,
    /// The rivals that can win in each cell on the way down to the present one, whose own stand last.
    stack: Vec<usize>,
    /// Of the rivals in the present cell, as are the planes.
    nearest: Vec<f64>,
    planes: Vec<Plane>,
    patch: usize,
    is_balcony: bool,
    /// Around all supports.
    hull: Rect,
    cell: f64,
}

impl Sharer<'_> {
    /// `outer` is where the rivals of the enclosing cell start on the stack.
    fn divide(&mut self, cell: Rect, outer: usize) {
        let own = self.stack.len();
        let sure = self.keep_possible_winners(cell, outer);
        let longest = cell.x.length().max(cell.y.length());
        let is_plain = !self.is_balcony
            && self
                .hull
                .overshoot(cell.low())
                .max(self.hull.overshoot(cell.high()))
                == 0.0;
        if self.stack.len() == own + 1
            && is_plain
            && sure * RUNS_ON <= FURTHEST
            && self.supports[self.stack[own]].overhang.is_none()
        {
            self.give_whole(cell, self.stack[own]);
        } else if longest <= self.cell + TOLERANCE {
            self.cut(cell, own);
        } else {
            halved(cell).for_each(|half| self.divide(half, own));
        }
        self.stack.truncate(own);
    }

    /// Gives the distance over weight within which some support is sure to be.
    fn keep_possible_winners(&mut self, cell: Rect, outer: usize) -> f64 {
        let end = self.stack.len();
        let mut sure = f64::INFINITY;
        self.nearest.clear();
        for &rival in &self.stack[outer..end] {
            let bounds = self.rivals[rival].bounds(cell);
            sure = sure.min(bounds.to);
            self.nearest.push(bounds.from);
        }
        for (place, &nearest) in (outer..end).zip(&self.nearest) {
            if nearest <= sure + 1e-6 {
                self.stack.push(self.stack[place]);
            }
        }
        sure
    }

    fn give_whole(&mut self, cell: Rect, rival: usize) {
        let direction = self.rivals[rival].axis.direction;
        for slice in cell[direction].divided(self.cell) {
            let mut piece = cell;
            piece[direction] = slice;
            self.give(rival, piece.area(), piece.centre());
        }
    }

    /// Cuts a cell wherever a distance changes its course, and settles each piece.
    fn cut(&mut self, cell: Rect, own: usize) {
        if !self.is_crossed(cell, own, Direction::X) && !self.is_crossed(cell, own, Direction::Y) {
            return self.settle(cell, own);
        }
        let pieces = PerAxis::from_fn(|axis| cell[axis].cut_at(self.kinks(own, axis)));
        for &x in &pieces.x {
            for &y in &pieces.y {
                self.settle(Rect { x, y }, own);
            }
        }
    }

    fn is_crossed(&self, cell: Rect, own: usize, axis: Direction) -> bool {
        let inside = cell[axis].widened(-TOLERANCE);
        self.kinks(own, axis)
            .any(|kink| inside.from < kink && kink < inside.to)
    }

    /// The coordinates of the rivals' ends and centre lines.
    fn kinks(&self, own: usize, axis: Direction) -> impl Iterator<Item = f64> {
        self.stack[own..].iter().flat_map(move |&rival| {
            let line = self.rivals[rival].axis;
            match axis == line.direction {
                true => [line.along.from, line.along.to],
                false => [line.across, line.across],
            }
        })
    }

    fn settle(&mut self, cell: Rect, own: usize) {
        if let [only] = self.stack[own..] {
            return self.give(only, cell.area(), cell.centre());
        }
        self.planes.clear();
        for &rival in &self.stack[own..] {
            self.planes.push(self.rivals[rival].plane(cell));
        }
        for place in 0..self.planes.len() {
            let Some((won, equals)) = self.lowest_part(cell, place) else {
                continue;
            };
            let (area, centre) = won.area_and_centre();
            if area > 1e-3 {
                self.give(self.stack[own + place], area / equals, centre);
                self.trace_borders(&won, own, place);
            }
        }
    }

    /// Where one plane is the lowest, and how many planes are the same as it.
    fn lowest_part(&self, cell: Rect, place: usize) -> Option<(Polygon, f64)> {
        let (mut won, mut equals) = (Polygon::of(cell), 0.0);
        for other in &self.planes {
            let excess = self.planes[place].minus(other);
            if excess.is_zero() {
                equals += 1.0;
            } else {
                won = won.where_negative(&excess)?;
            }
        }
        Some((won, equals))
    }

    fn trace_borders(&mut self, won: &Polygon, own: usize, place: usize) {
        let carrier = self.rivals[self.stack[own + place]].carrier;
        for (other, plane) in self.planes.iter().enumerate() {
            let excess = self.planes[place].minus(plane);
            if carrier < self.rivals[self.stack[own + other]].carrier && !excess.is_zero() {
                self.shares.borders.extend(won.edge_on(&excess));
            }
        }
    }

    fn give(&mut self, support: usize, area: f64, centre: Point) {
        let rival = &self.rivals[support];
        let (axis, overshoot) = (rival.axis, self.hull.overshoot(centre));
        let overhang = self.supports[support].overhang;
        let is_cantilever = self.is_balcony
            || overshoot > 0.0
            || overhang.is_some_and(|rect| rect.overshoot(centre) == 0.0);
        let portion = Portion {
            support,
            at: axis.along.nearest_to(centre[axis.direction]),
            area,
            patch: self.patch,
            lever: if is_cantilever {
                centre[axis.direction.other()] - axis.across
            } else {
                0.0
            },
        };
        add_portion(&mut self.portions[support], portion);
        let is_far = axis.distance_to(centre) > FURTHEST || overshoot > LONGEST_CANTILEVER;
        if is_far || !rival.is_reached_from(centre) {
            let extent = Rect::from_fn(|axis| Interval::around(centre[axis], area.sqrt() / 2.0));
            self.shares.strand(Stranded { area, extent });
        }
    }
}

/// The cells behind each other come to rest together, which spares the way down most of its work.
fn add_portion(portions: &mut Vec<Portion>, new: Portion) {
    let mut latest = portions.iter_mut().rev().take(LATEST);
    match latest.find(|known| (known.at - new.at).abs() < ROUNDING && known.lever == new.lever) {
        Some(known) => known.area += new.area,
        None => portions.push(new),
    }
}
