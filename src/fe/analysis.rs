//! All that a proof needs of a wall under the unit loads. The latest walls are kept, so other loads cost no solution.

use std::sync::{Arc, Mutex, PoisonError};

use super::cuts::{Side, UprightCut};
use super::element::Vector;
use super::raster::{Cell, Raster, Rect, Span};
use super::solve::{Model, State};
use super::{Linear, Loading, Membrane, PerLoad, Plate, Refusal, Resultant};

/// Enough for both meshes of the walls that a few threads work on.
const KEPT: usize = 32;

static LATEST: Mutex<Vec<Arc<Analysis>>> = Mutex::new(Vec::new());

#[derive(Debug)]
pub struct Analysis {
    pub plate: Plate,
    pub mesh: Raster,
    pub elements: usize,
    pub unknowns: usize,
    /// Against a shear force at the head, over E·t.
    pub stiffness: f64,
    pub piers: Vec<Pier>,
    /// One for each hole.
    pub lintels: Vec<Lintel>,
    /// Of a straight head, from the left, where no hole is under it.
    pub slab: Vec<SlabCut>,
    pub tiling: Raster,
    /// Row by row, from the foot up.
    pub tiles: Vec<Tile>,
}

/// A rectangle of masonry whose sides are both free.
#[derive(Debug)]
pub struct Pier {
    pub rect: Rect,
    pub head: PerLoad<Resultant>,
    pub foot: PerLoad<Resultant>,
}

/// What spans a hole, cut at each line of the mesh and half-way between. It has no cuts where another hole stands on it.
#[derive(Debug)]
pub struct Lintel {
    pub cuts: Vec<LintelCut>,
}

#[derive(Debug)]
pub struct LintelCut {
    pub x: f64,
    /// Of the masonry, up to the head or the next hole. It may have no size.
    pub depth: Span,
    pub masonry: PerLoad<Resultant>,
    /// Of a straight head, where the masonry reaches it.
    pub slab: PerLoad<Resultant>,
}

#[derive(Debug)]
pub struct SlabCut {
    pub x: f64,
    /// The index of the nearest hole that the slab spans.
    pub beside: Option<usize>,
    pub forces: PerLoad<Resultant>,
}

#[derive(Debug)]
pub struct Tile {
    pub rect: Rect,
    pub mean: PerLoad<Membrane>,
}

pub fn analyse(plate: &Plate) -> Result<Arc<Analysis>, Refusal> {
    let latest = || LATEST.lock().unwrap_or_else(PoisonError::into_inner);
    if let Some(known) = latest().iter().rfind(|known| known.plate == *plate) {
        return Ok(Arc::clone(known));
    }
    let analysis = Arc::new(Analysis::of(plate)?);
    let mut latest = latest();
    if latest.len() == KEPT {
        latest.remove(0);
    }
    latest.push(Arc::clone(&analysis));
    Ok(analysis)
}

impl Analysis {
    fn of(plate: &Plate) -> Result<Self, Refusal> {
        if let Some(fault) = plate.fault() {
            return Err(Refusal::Outline(fault));
        }
        let model = Model::new(plate);
        let solution = model.solve()?;
        let states = &solution.states;
        let pier = |rect: Rect| Pier {
            rect,
            head: states.map(|state| model.level_cut(state, rect, Side::Far)),
            foot: states.map(|state| model.level_cut(state, rect, Side::Near)),
        };
        let tile = |rect: Rect| Tile {
            rect,
            mean: model.mean(states, rect),
        };
        let heads = states.map(|state| Head {
            state,
            forces: model.slab_on_head(state),
        });
        let lintel = |hole: &Rect| Lintel::over(*hole, &model, &heads);
        let tiling = plate.tiles();
        Ok(Self {
            plate: plate.clone(),
            elements: model.mesh.elements.len(),
            unknowns: solution.unknowns,
            stiffness: 1.0 / solution.flexibility,
            piers: plate.piers().into_iter().map(pier).collect(),
            lintels: plate.holes.iter().map(lintel).collect(),
            slab: slab_beside_holes(&model, &heads),
            tiles: tiling.solid_rects().into_iter().map(tile).collect(),
            tiling,
            mesh: model.mesh.raster,
        })
    }

    /// The sum over the piers at a level below the head, about the middle of the wall.
    pub fn inner_forces(&self, y: f64, loading: &Loading) -> Resultant {
        let mut sum = Resultant::default();
        for pier in &self.piers {
            if pier.rect.y.from <= y && y < pier.rect.y.to {
                let forces = pier.at(y, loading);
                sum = sum.plus(1.0, forces);
                sum.moment += forces.normal * (pier.rect.x.centre() - self.plate.length / 2.0);
            }
        }
        sum
    }

    /// The same from the loads above that level, by statics alone.
    pub fn outer_forces(&self, y: f64, loading: &Loading) -> Resultant {
        let Plate { length, height, .. } = self.plate;
        let above = Rect {
            x: Span::new(0.0, length),
            y: Span::new(y, height),
        };
        let mut sum = Resultant {
            normal: loading.normal + loading.weight * above.area(),
            shear: loading.shear,
            moment: loading.moment + loading.shear * above.y.size(),
        };
        for open in self
            .plate
            .holes
            .iter()
            .filter_map(|hole| hole.shared(above))
        {
            let weight = loading.weight * open.area();
            sum.normal -= weight;
            sum.moment -= weight * (open.x.centre() - length / 2.0);
        }
        sum
    }
}

impl Pier {
    /// Nothing but its weight acts between head and foot, so its forces run straight.
    pub fn at(&self, y: f64, loading: &Loading) -> Resultant {
        let share = (y - self.rect.y.from) / self.rect.y.size();
        Resultant::default()
            .plus(1.0 - share, self.foot.under(loading))
            .plus(share, self.head.under(loading))
    }
}

impl Lintel {
    fn over(hole: Rect, model: &Model, heads: &PerLoad<Head>) -> Self {
        let raster = &model.mesh.raster;
        let (columns, lowest) = (raster.columns_in(hole.x), raster.rows_in(hole.y).end);
        let last = (columns.end - 1, Side::Far);
        let mut cuts: Vec<LintelCut> = Vec::new();
        for (column, side) in columns.map(|column| (column, Side::Near)).chain([last]) {
            let is_open = |&row: &usize| !raster.is_solid(Cell { column, row });
            let end = (lowest..raster.rows())
                .find(is_open)
                .unwrap_or(raster.rows());
            let has_slab = model.plate.is_head_straight && end == raster.rows();
            if end == lowest && !has_slab {
                continue;
            }
            let rows = lowest..end;
            let cut = UprightCut { column, side, rows };
            let next = LintelCut {
                x: model.place_of(&cut),
                depth: Span::new(raster.ys[lowest], raster.ys[end]),
                masonry: heads.map(|head| model.upright_cut(head.state, &cut)),
                slab: match has_slab {
                    true => heads.map(|head| model.slab_cut(head.state, &head.forces, &cut)),
                    false => PerLoad::default(),
                },
            };
            let before = cuts.last().filter(|before| before.depth == next.depth);
            cuts.extend(before.map(|before| before.half_way_to(&next)));
            cuts.push(next);
        }
        Self { cuts }
    }
}

/// To keep the head straight, the slab also moves load along the piers.
fn slab_beside_holes(model: &Model, heads: &PerLoad<Head>) -> Vec<SlabCut> {
    let plate = model.plate;
    let mut cuts = Vec::new();
    for x in plate.stretches_without_holes() {
        let y = Span::new(plate.height, plate.height);
        let stretch = Lintel::over(Rect { x, y }, model, heads);
        let is_inside = |cut: &LintelCut| 0.0 < cut.x && cut.x < plate.length;
        for cut in stretch.cuts.into_iter().filter(is_inside) {
            cuts.push(SlabCut {
                x: cut.x,
                beside: plate.hole_nearest_to(cut.x),
                forces: cut.slab,
            });
        }
    }
    cuts
}

/// A state, with what the slab does to the head in it.
struct Head<'a> {
    state: &'a State,
    forces: Vec<Vector>,
}

impl LintelCut {
    /// The load between two cuts is about even, so the moment runs in a parabola.
    fn half_way_to(&self, next: &Self) -> Self {
        let between = |one: Resultant, other: Resultant| {
            let mut mean = Resultant::default().plus(0.5, one).plus(0.5, other);
            mean.moment += (one.shear - other.shear) * (next.x - self.x) / 8.0;
            mean
        };
        let each = |one: &PerLoad<Resultant>, other: &PerLoad<Resultant>| PerLoad {
            normal: between(one.normal, other.normal),
            shear: between(one.shear, other.shear),
            moment: between(one.moment, other.moment),
            weight: between(one.weight, other.weight),
        };
        Self {
            x: self.x.midpoint(next.x),
            depth: self.depth,
            masonry: each(&self.masonry, &next.masonry),
            slab: each(&self.slab, &next.slab),
        }
    }

    /// Masonry and slab together, about the top of the masonry.
    pub fn whole(&self, loading: &Loading) -> Resultant {
        let masonry = self.masonry.under(loading);
        let mut sum = self.slab.under(loading).plus(1.0, masonry);
        sum.moment -= masonry.normal * self.depth.size() / 2.0;
        sum
    }
}
