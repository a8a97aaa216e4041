//! The shape of a wall with holes: whether it is one piece, and which piers it has.

use super::Plate;
use super::raster::{Cell, Raster, Rect, Span};

/// Holes are named by their index.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    BeyondTheEnd(usize),
    AboveTheHead(usize),
    Overlap(usize, usize),
    /// The masonry between them hangs on one point.
    CornersMeet(usize, usize),
    /// With those before it, it cuts the wall apart, or off its head or foot.
    Severs(usize),
    /// It reaches a head that no slab spans.
    BreaksTheHead(usize),
}

impl Plate {
    pub(super) fn fault(&self) -> Option<Fault> {
        for (index, hole) in self.holes.iter().enumerate() {
            if hole.x.from < 0.0 || hole.x.to > self.length {
                return Some(Fault::BeyondTheEnd(index));
            }
            if hole.y.from < 0.0 || hole.y.to > self.height {
                return Some(Fault::AboveTheHead(index));
            }
            for (earlier, other) in self.holes[..index].iter().enumerate() {
                if hole.shared(*other).is_some() {
                    return Some(Fault::Overlap(earlier, index));
                }
                if self.leave_a_hinge(*hole, *other) {
                    return Some(Fault::CornersMeet(earlier, index));
                }
            }
        }
        if !is_one_piece(&self.blocks()) {
            let severs = |&last: &usize| !is_one_piece(&self.blocks_of(&self.holes[..=last]));
            return (0..self.holes.len()).find(severs).map(Fault::Severs);
        }
        let at_head = self.holes.iter().position(|hole| hole.y.to == self.height);
        at_head
            .filter(|_| !self.is_head_straight)
            .map(Fault::BreaksTheHead)
    }

    /// Whether two holes meet at a corner, and no third one is there.
    fn leave_a_hinge(&self, one: Rect, other: Rect) -> bool {
        if !one.x.adjoins(other.x) || !one.y.adjoins(other.y) {
            return false;
        }
        let (x, y) = (one.x.from.max(other.x.from), one.y.from.max(other.y.from));
        let is_there = |hole: &&Rect| hole.x.contains(x) && hole.y.contains(y);
        self.holes.iter().filter(is_there).count() == 2
    }

    /// The wall, cut along the edges of its holes only.
    pub fn blocks(&self) -> Raster {
        self.blocks_of(&self.holes)
    }

    fn blocks_of(&self, holes: &[Rect]) -> Raster {
        let xs = stops(self.length, holes.iter().map(|hole| hole.x));
        let ys = stops(self.height, holes.iter().map(|hole| hole.y));
        Raster::new(xs, ys, holes)
    }

    /// The rectangles that make up the wall, each with two free sides; from the foot up, and from the left.
    pub(super) fn piers(&self) -> Vec<Rect> {
        let mut piers: Vec<Rect> = Vec::new();
        for run in self.blocks().level_runs() {
            let carries_on = |pier: &&mut Rect| pier.x == run.x && pier.y.to == run.y.from;
            match piers.iter_mut().find(carries_on) {
                Some(pier) => pier.y.to = run.y.to,
                None => piers.push(run),
            }
        }
        piers
    }

    /// Where the masonry runs from foot to head, from the left.
    pub(super) fn stretches_without_holes(&self) -> Vec<Span> {
        let mut runs = self.blocks().upright_runs();
        runs.retain(|run| run.y.size() == self.height);
        runs.into_iter().map(|run| run.x).collect()
    }

    /// Of holes above each other, the highest.
    pub(super) fn hole_nearest_to(&self, x: f64) -> Option<usize> {
        let distance = |hole: Rect| (hole.x.from - x).max(x - hole.x.to);
        (0..self.holes.len()).min_by(|&one, &other| {
            let (one, other) = (self.holes[one], self.holes[other]);
            let by_distance = distance(one).total_cmp(&distance(other));
            by_distance.then(other.y.to.total_cmp(&one.y.to))
        })
    }

    pub(super) fn tiles(&self) -> Raster {
        let blocks = self.blocks();
        let xs = evenly(&blocks.xs, self.tile_width);
        Raster::new(xs, evenly(&blocks.ys, self.tile_height), &self.holes)
    }
}

fn stops(size: f64, spans: impl Iterator<Item = Span>) -> Vec<f64> {
    let mut stops = vec![0.0, size];
    stops.extend(spans.flat_map(|span| [span.from, span.to]));
    stops.sort_by(f64::total_cmp);
    stops.dedup();
    stops
}

/// The stops, and lines between them that are about `step` apart.
fn evenly(stops: &[f64], step: f64) -> Vec<f64> {
    let mut lines = vec![0.0];
    for ends in stops.windows(2) {
        let size = ends[1] - ends[0];
        let parts = (size / step).round().max(1.0);
        lines.extend((1..parts as usize).map(|part| ends[0] + size * part as f64 / parts));
        lines.push(ends[1]);
    }
    lines
}

/// And reaches from the foot to the head.
fn is_one_piece(blocks: &Raster) -> bool {
    let cells = blocks.solid_cells();
    let (Some(&lowest), Some(highest)) = (cells.first(), cells.last()) else {
        return false;
    };
    let mut reached = vec![lowest];
    let mut next = 0;
    while let Some(&Cell { column, row }) = reached.get(next) {
        for (column, row) in [
            (column + 1, row),
            (column.saturating_sub(1), row),
            (column, row + 1),
            (column, row.saturating_sub(1)),
        ] {
            let neighbour = Cell { column, row };
            if blocks.is_solid(neighbour) && !reached.contains(&neighbour) {
                reached.push(neighbour);
            }
        }
        next += 1;
    }
    reached.len() == cells.len() && lowest.row == 0 && highest.row + 1 == blocks.rows()
}
