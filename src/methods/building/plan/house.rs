//! One storey of a house: piers, openings, beams and slab, with the view's figure at each pier and the faults marked.

use super::labels::Labels;
use super::{View, Worst, borders, draw_measures, drawn};
use crate::calc::check::Verdict;
use crate::calc::prelude::*;
use crate::codes::bracing::{Direction, Point};
use crate::methods::Focus;
use crate::methods::building::read;
use crate::model::house::{House, PierId};
use crate::model::plan::level::{BridgeKind, Level};
use crate::model::plan::shapes::{Interval, Rect, Segment};
use crate::model::plan::slab::{Patch, Surface};
use crate::plot::Figure;
use crate::plot::line::Role;
use crate::plot::sketch::{Fill, Side, Sketch, Stroke};
use crate::proofs::building::house::PierProof;

pub struct Drawer {
    pub house: House,
    /// For each storey and each pier.
    pub worst: Vec<Vec<Option<Worst>>>,
}

impl Drawer {
    pub fn of(inputs: &Inputs, sheet: &Sheet) -> Option<Self> {
        let (house, _) = Sheet::silently(|sheet| read::house(inputs, sheet)).ok()??;
        let levels = house.layout.levels.iter();
        let mut worst: Vec<Vec<Option<Worst>>> =
            levels.map(|level| vec![None; level.piers.len()]).collect();
        for (case, standing) in sheet.standings().into_iter().enumerate() {
            let part = sheet.cases[case].part.as_ref();
            let Some(PierProof { pier, .. }) = part.and_then(|part| part.proof_as()) else {
                continue;
            };
            let known = worst.get_mut(pier.storey)?.get_mut(pier.pier)?;
            *known = Worst::of(known.iter().copied().chain([Worst { case, standing }]));
        }
        Some(Self { house, worst })
    }

    /// The storey with the gravest fault, or else with the worst pier.
    pub fn governing_storey(&self) -> usize {
        let faults = self.house.layout.faults.iter().rev();
        let gravest = faults.max_by_key(|fault| fault.message.effect);
        let worst = Worst::of(self.worst.iter().flatten().flatten().copied());
        let has_it = |piers: &Vec<Option<Worst>>| {
            piers
                .iter()
                .flatten()
                .any(|each| Some(each.case) == worst.map(|it| it.case))
        };
        let is_failing = worst.is_some_and(|worst| worst.standing.verdict != Verdict::Pass);
        let of_fault = gravest.filter(|_| !is_failing).map(|fault| fault.storey);
        of_fault.or(self.worst.iter().position(has_it)).unwrap_or(0)
    }

    /// Every storey with its utilisation, each different slab with its areas, and the loads on the foundations.
    pub fn in_print(&self, view: View) -> Vec<Figure> {
        let levels = &self.house.layout.levels;
        let is_printed = |storey: &usize| match (view, storey.checked_sub(1)) {
            (View::Utilisation, _) | (_, None) => true,
            (View::Areas, Some(below)) => levels[below].supports != levels[*storey].supports,
            (View::Loads, Some(_)) => false,
        };
        let focus = |storey| Focus {
            storey: Some(storey),
            wall: None,
        };
        (0..levels.len())
            .filter(is_printed)
            .filter_map(|storey| self.draw(view, &focus(storey)))
            .collect()
    }

    pub fn draw(&self, view: View, focus: &Focus) -> Option<Figure> {
        let storey = focus.storey.unwrap_or_else(|| self.governing_storey());
        let level = self.house.layout.levels.get(storey)?;
        // The same for all storeys, so that the walls stay where they are.
        let extents = self.house.layout.levels.iter().filter_map(extent);
        let outline = extents.reduce(Rect::joined)?;
        let mut pen = Pen {
            drawer: self,
            level,
            view,
            selected: focus.wall,
            outline,
            sketch: Sketch::default(),
        };
        pen.sketch.is_large = true;
        pen.caption();
        pen.slab();
        pen.beams_and_columns();
        pen.walls();
        pen.faults();
        pen.pier_labels();
        // Empty labels keep the scale the same in every storey.
        for corner in [outline.low(), outline.high()] {
            pen.sketch.label(drawn(corner), Side::Above, Text::EMPTY);
        }
        Some(Figure::Sketch(pen.sketch))
    }
}

/// Of all that a level shows.
fn extent(level: &Level) -> Option<Rect> {
    let slab = level.slab.extent(|patch| patch.surface != Surface::Outside);
    level
        .runs
        .iter()
        .map(|run| run.axis.body(0.0))
        .chain(slab)
        .reduce(Rect::joined)
}

struct Pen<'a> {
    drawer: &'a Drawer,
    level: &'a Level,
    view: View,
    selected: Option<usize>,
    outline: Rect,
    sketch: Sketch,
}

fn line(sketch: &mut Sketch, axis: Segment, stroke: Stroke, role: Role) {
    let ends = [axis.along.from, axis.along.to].map(|end| drawn(axis.point_at(end)));
    sketch.line(ends[0], ends[1], stroke, role);
}

fn frame(sketch: &mut Sketch, rect: Rect, stroke: Stroke, role: Role) {
    let corners = rect.corners().map(drawn);
    for (index, &corner) in corners.iter().enumerate() {
        sketch.line(corner, corners[(index + 1) % corners.len()], stroke, role);
    }
}

impl Pen<'_> {
    fn gap(&self) -> f64 {
        0.07 * self.outline.x.length().max(self.outline.y.length())
    }

    fn caption(&mut self) {
        let house = &self.drawer.house;
        let has_failures = (0..self.level.piers.len()).any(|pier| self.is_failing(pier));
        let shown = match self.view {
            View::Utilisation if has_failures => text("η; ! fails", "η; ! nicht erfüllt"),
            View::Utilisation => text("utilisation η", "Ausnutzung η"),
            View::Areas => text("A in m²", "A in m²"),
            View::Loads => text("N_G/N_Q at the foot in kN", "N_G/N_Q am Fuß in kN"),
        };
        let storey = house.storey_name(self.level.storey);
        let caption = match self.selected.and_then(|wall| house.plan().walls.get(wall)) {
            Some(wall) => phrase!(
                "{} · wall {} · {}",
                "{} · Wand {} · {}",
                storey,
                wall.name.as_str(),
                shown
            ),
            None => phrase!("{} · {}", "{} · {}", storey, shown),
        };
        let (outline, gap) = (self.outline, self.gap());
        let above = |rise: f64| [outline.x.middle(), outline.y.to + rise];
        let on_screen = above(0.1 * outline.y.length());
        self.sketch.on_screen(|sketch| {
            sketch.label_as(on_screen, Side::Above, caption.clone(), Role::Strong);
        });
        // The sizes are those without balconies, and stand clear of them.
        let indoors = self.level.extent();
        let clearance =
            gap + (indoors.y.from - outline.y.from).max((outline.x.to - indoors.x.to) / 1.6);
        self.sketch.in_print(|sketch| {
            sketch.label_as(above(0.8 * gap), Side::Above, caption, Role::Strong);
            draw_measures(sketch, indoors, clearance);
        });
    }

    /// Its edges, and those between parts of different kinds.
    fn slab(&mut self) {
        let slab = &self.level.slab;
        for patch in slab
            .patches
            .iter()
            .filter(|patch| patch.surface != Surface::Outside)
        {
            let (corners, centre) = (patch.rect.corners(), patch.rect.centre());
            for (index, &start) in corners.iter().enumerate() {
                let end = corners[(index + 1) % corners.len()];
                let middle = Point::from_fn(|axis| start[axis].midpoint(end[axis]));
                let beyond = Point::from_fn(|axis| {
                    middle[axis] + (middle[axis] - centre[axis]).clamp(-1.0, 1.0)
                });
                let is_alike = |other: &Patch| other.surface == patch.surface;
                if !slab.at(beyond).any(is_alike) {
                    self.sketch
                        .line(drawn(start), drawn(end), Stroke::Dashed, Role::Dim);
                }
            }
            if patch.surface == Surface::Stair {
                let [a, b, c, d] = corners.map(drawn);
                self.sketch.in_print(|sketch| {
                    sketch.line(a, c, Stroke::Dashed, Role::Dim);
                    sketch.line(b, d, Stroke::Dashed, Role::Dim);
                });
            }
        }
        if self.view == View::Areas {
            for [start, end] in borders::joined(&self.level.shares.borders) {
                self.sketch
                    .line(drawn(start), drawn(end), Stroke::Thin, Role::Dim);
            }
        }
    }

    fn beams_and_columns(&mut self) {
        let plan = self.drawer.house.plan();
        for bridge in &self.level.bridges {
            let BridgeKind::Beam(beam) = bridge.kind else {
                continue;
            };
            let (beam, axis) = (&plan.beams[beam], bridge.axis);
            self.sketch
                .on_screen(|sketch| line(sketch, axis, Stroke::Thin, Role::Accent));
            self.sketch.in_print(|sketch| {
                frame(sketch, axis.body(beam.width), Stroke::Dashed, Role::Plain);
                let at = axis.beside(axis.along.middle(), beam.width / 2.0);
                sketch.label(drawn(at), sides(axis.direction)[1], beam.name.as_str());
            });
        }
        for column in self
            .level
            .columns
            .iter()
            .map(|&column| &plan.columns[column])
        {
            let body = Rect::from_fn(|axis| Interval::around(column.at[axis], column.width / 2.0));
            self.sketch.on_screen(|sketch| sketch.dot(drawn(column.at)));
            self.sketch.in_print(|sketch| {
                sketch.rect(drawn(body.low()), drawn(body.high()), Fill::Concrete);
                sketch.label(drawn(body.high()), Side::Right, column.name.as_str());
            });
        }
    }

    fn worst(&self, pier: usize) -> Option<Worst> {
        self.drawer.worst[self.level.storey][pier]
    }

    fn is_failing(&self, pier: usize) -> bool {
        self.worst(pier)
            .is_some_and(|worst| worst.standing.verdict != Verdict::Pass)
    }

    fn is_selected(&self, pier: usize) -> bool {
        self.selected == Some(self.level.run_of(pier).wall)
    }

    fn role(&self, pier: usize) -> Role {
        match self.worst(pier) {
            _ if self.is_selected(pier) => Role::Selected,
            Some(worst) if self.view == View::Utilisation => worst.standing.verdict.into(),
            _ => Role::Plain,
        }
    }

    fn walls(&mut self) {
        for bridge in &self.level.bridges {
            let BridgeKind::Lintel { run, .. } = bridge.kind else {
                continue;
            };
            let body = bridge.axis.body(self.level.runs[run].build.thickness);
            self.sketch
                .on_screen(|sketch| line(sketch, bridge.axis, Stroke::Dashed, Role::Dim));
            self.sketch
                .in_print(|sketch| frame(sketch, body, Stroke::Dashed, Role::Dim));
        }
        for (index, pier) in self.level.piers.iter().enumerate() {
            let (role, is_failing) = (self.role(index), self.is_failing(index));
            let body = pier.axis.body(self.level.run_of(index).build.thickness);
            self.sketch
                .on_screen(|sketch| line(sketch, pier.axis, Stroke::Heavy, role));
            self.sketch.in_print(|sketch| {
                sketch.rect(drawn(body.low()), drawn(body.high()), Fill::Concrete);
                if is_failing {
                    frame(sketch, body, Stroke::Heavy, Role::Fail);
                }
            });
        }
    }

    fn faults(&mut self) {
        let faults = self.drawer.house.layout.faults.iter();
        for fault in faults.filter(|fault| fault.storey == self.level.storey) {
            let (place, at) = (fault.place, drawn(fault.place.centre()));
            self.sketch
                .in_print(|sketch| frame(sketch, place, Stroke::Heavy, Role::Fail));
            self.sketch
                .on_screen(|sketch| frame(sketch, place, Stroke::Dashed, Role::Fail));
            self.sketch
                .label_as(at, Side::Right, Text::same("××"), Role::Fail);
        }
    }

    /// What the view shows of a pier; nothing while the plan is refused.
    fn figure_of(&self, pier: usize) -> Option<Phrase> {
        let loads = self
            .drawer
            .house
            .loads
            .get(self.level.storey)
            .map(|loads| &loads.piers[pier]);
        let kilonewtons = |force: f64| Arg::Fixed(force / KN.size, 0);
        Some(match self.view {
            View::Utilisation => self.worst(pier)?.standing.words(),
            View::Areas => Arg::Fixed(loads?.at_head.area / M2.size, 1).into(),
            View::Loads => {
                let foot = loads?.at_foot();
                phrase!(
                    "{}/{}",
                    "{}/{}",
                    kilonewtons(foot.permanent),
                    kilonewtons(foot.imposed + foot.snow)
                )
            }
        })
    }

    /// Where labels crowd each other, those of the wall in focus and of the worst piers come first and stay.
    fn pier_labels(&mut self) {
        let mut order: Vec<usize> = (0..self.level.piers.len()).collect();
        let rank = |pier: usize| {
            (
                self.is_selected(pier),
                self.worst(pier).map(|worst| worst.standing),
            )
        };
        order.sort_by(|a, b| {
            rank(*b)
                .partial_cmp(&rank(*a))
                .unwrap_or(std::cmp::Ordering::Equal)
        });
        let mut labels = Labels::over(self.outline);
        for pier in order {
            let id = PierId {
                storey: self.level.storey,
                pier,
            };
            let name = self.drawer.house.pier(id).name.as_str();
            let text = match self.figure_of(pier) {
                Some(figure) => phrase!("{} {}", "{} {}", name, figure),
                None => name.into(),
            };
            let (places, role) = (self.places_beside(pier), self.role(pier));
            let on_paper = if self.is_failing(pier) {
                Role::Fail
            } else {
                Role::Plain
            };
            let centre = drawn(self.level.piers[pier].axis.centre());
            self.sketch
                .on_screen(|sketch| sketch.label_as(centre, places[0].1, text.clone(), role));
            self.sketch
                .in_print(|sketch| labels.put(sketch, &places, text, on_paper));
        }
    }

    /// The side away from the middle of the plan comes first.
    fn places_beside(&self, pier: usize) -> Vec<(Point, Side)> {
        let (axis, reach) = (
            self.level.piers[pier].axis,
            self.level.run_of(pier).build.thickness / 2.0,
        );
        let [low, high] = sides(axis.direction);
        let mut both = [(-reach, low), (reach, high)];
        if axis.across >= self.outline[axis.direction.other()].middle() {
            both.reverse();
        }
        let along = [0.5, 0.25, 0.75].map(|share| axis.along.from + share * axis.length());
        along
            .into_iter()
            .flat_map(|at| both.map(|(offset, side)| (axis.beside(at, offset), side)))
            .collect()
    }
}

/// Of a line in this direction: the low one and the high one.
fn sides(direction: Direction) -> [Side; 2] {
    match direction {
        Direction::X => [Side::Below, Side::Above],
        Direction::Y => [Side::Left, Side::Right],
    }
}
