//! Derives a storey's torque and a wall's moments from the forces in the tables.

use super::sharing::{Distribution, Shared};
use crate::calc::explain::total;
use crate::calc::prelude::*;
use crate::calc::sheet::Case;
use crate::calc::term::figure;
use crate::codes::bracing::{Direction, PerAxis};
use crate::codes::sources::STATICS;
use crate::model::building::horizontal::Component;

vars! {
    SHEAR_X = "V_x", "V_x", KN, "", "";
    SHEAR_Y = "V_y", "V_y", KN, "", "";
    OFFSET_X = "e_x", "e_x", M, "", "";
    OFFSET_Y = "e_y", "e_y", M, "", "";
    CENTRE_X = "x_S", "x_S", M, "", "";
    CENTRE_Y = "y_S", "y_S", M, "", "";
    WALL_X = "x", "x", M, "", "";
    WALL_Y = "y", "y", M, "", "";
    LEVER_IN_WALL = "a_o", "a_o", M, "", "";
    RESULTANT_X = "x_V", "x_V", M, "Line of the forces in y", "Wirkungslinie der Kräfte in y";
    RESULTANT_Y = "y_V", "y_V", M, "Line of the forces in x", "Wirkungslinie der Kräfte in x";
    OF_LINE = "M_line", "M_L", KNM, "Moment of the coupled walls", "Moment des Wandzugs";
    OWN_RIGIDITY = "EI_wall", "EI", MNM2, "E·t·l³/12 of the wall", "E·t·l³/12 der Wand";
    LINE_RIGIDITY = "EI_line", "EI_L", MNM2, "Σ(EI + EA·s²) of the coupled walls", "Σ(EI + EA·s²) des Wandzugs";
    AXIAL_RIGIDITY = "EA_wall", "EA", KN, "E·t·l of the wall", "E·t·l der Wand";
    FROM_CENTROID = "s_line", "s", M, "Its distance from their centroid", "Ihr Abstand von dessen Schwerpunkt";
}

const SHEAR: PerAxis<&Var> = PerAxis {
    x: SHEAR_X,
    y: SHEAR_Y,
};
const OFFSET: PerAxis<&Var> = PerAxis {
    x: OFFSET_X,
    y: OFFSET_Y,
};
const CENTRE: PerAxis<&Var> = PerAxis {
    x: CENTRE_X,
    y: CENTRE_Y,
};
const WALL_AT: PerAxis<&Var> = PerAxis {
    x: WALL_X,
    y: WALL_Y,
};
const RESULTANT: PerAxis<&Var> = PerAxis {
    x: RESULTANT_X,
    y: RESULTANT_Y,
};

/// One wall in one storey, under one distribution of an action.
#[derive(Clone, Copy)]
struct Pushed<'a> {
    by: &'a Distribution,
    wall: usize,
    storey: usize,
}

/// `case` states the wall's forces under this action.
pub fn derive(case: &mut Case, shared: &Shared, wall: usize, storey: usize) {
    let under = |by| Pushed { by, wall, storey };
    let leading = under(shared.leading(wall, storey));
    case.derive("T", |sheet| leading.torque(sheet));
    case.derive("r", |_| Some(leading.arm()));
    let elastic = case.stated("V_el");
    case.derive("V", |_| elastic.map(size_of));

    let at_foot = under(shared.with_greatest(wall, storey, |forces| forces.moment));
    case.derive("M", |sheet| {
        at_foot.name_unless(sheet, leading);
        at_foot.moment(sheet)
    });
    let (shear, moment) = (case.stated("V"), case.stated("M"));
    let at_head = under(shared.with_greatest(wall, storey, |forces| forces.head_moment));
    case.derive("M_head", |sheet| {
        at_head.name_unless(sheet, at_foot);
        Some(at_head.head_moment(shear, moment))
    });
    let coupled = under(shared.with_greatest(wall, storey, |forces| forces.normal));
    case.derive("N_M", |sheet| {
        coupled.name_unless(sheet, at_head);
        coupled.coupling(sheet)
    });
}

fn size_of(term: Term) -> Term {
    if term.value() < 0.0 { term.abs() } else { term }
}

/// The step that has this value, or else the number.
fn known_as(step: Option<Term>, value: f64, unit: &'static Unit) -> Term {
    let is_it = |step: &Term| (step.value() - value).abs() <= 1e-9 * value.abs();
    step.filter(is_it).unwrap_or(figure(value, unit))
}

impl Pushed<'_> {
    fn name_unless(self, sheet: &mut Sheet, named: Self) {
        if !std::ptr::eq(self.by, named.by) {
            let name = self.by.pattern.name.clone();
            sheet.remark(phrase!("Under {}:", "Unter {}:", name));
        }
    }

    /// Anticlockwise, of a force in `direction` at `place` across it.
    fn about_centre(self, direction: Direction, place: Term) -> Term {
        let across = direction.other();
        let centre = CENTRE[across].of(self.by.floors.floor(self.storey).centre[across]);
        match direction {
            Direction::X => centre - place,
            Direction::Y => place - centre,
        }
    }

    fn arm(self) -> Term {
        let wall = &self.by.floors.building.walls[self.wall];
        let across = wall.direction.other();
        self.about_centre(wall.direction, WALL_AT[across].of(wall.centre[across]))
    }

    fn torque(self, sheet: &mut Sheet) -> Option<Term> {
        let (leading, others) = self.by.pattern.components.split_first()?;
        let mut torque = self.torque_of(sheet, leading, None)?;
        for other in others {
            let part = self.torque_of(sheet, other, Some(other.share.abs()))?;
            torque = if other.share < 0.0 {
                torque - part
            } else {
                torque + part
            };
        }
        Some(torque)
    }

    fn torque_of(self, sheet: &mut Sheet, of: &Component, share: Option<f64>) -> Option<Term> {
        let (lines, across) = (of.lines_above(self.storey), of.direction.other());
        let shear = SHEAR[of.direction].of(lines.iter().map(|line| line.force).sum());
        let resultant = match lines[..] {
            [only] => RESULTANT[across].of(only.at),
            _ => {
                let moments = lines
                    .iter()
                    .map(|it| figure(it.force, KN) * figure(it.at, M));
                let moment = total(moments).unwrap_or(num(0.0));
                sheet.step(
                    RESULTANT[across],
                    STATICS,
                    moment / figure(shear.value(), KN),
                )
            }
        };
        let offset = OFFSET[across].of(of.offset.abs());
        let line = match of.offset {
            ..0.0 => resultant - offset,
            0.0 => resultant,
            _ => resultant + offset,
        };
        let force = share.map_or(shear, |share| share * shear);
        Some(force * self.about_centre(of.direction, line)).filter(|it| it.value().is_finite())
    }

    /// V·a_M of these walls for each storey from the top down, seen from `side`.
    fn storey_moments(self, walls: &[usize], side: f64) -> Vec<Term> {
        let storeys = self.by.forces.iter().zip(&self.by.pattern.storeys);
        let mut moments = Vec::new();
        for (forces, load) in storeys.skip(self.storey).rev() {
            let shear: f64 = walls.iter().map(|&wall| forces[wall].shear).sum();
            moments.push(figure(side * shear, KN) * figure(load.lever, M));
        }
        moments
    }

    fn moment(self, sheet: &mut Sheet) -> Option<Term> {
        let (floors, forces) = (&self.by.floors, &self.by.forces);
        if let Some(curvature) = self.curvature(sheet) {
            let own = floors.bending_rigidity(&floors.building.walls[self.wall], self.storey);
            return Some(sheet.found(OWN_RIGIDITY, STATICS, own) * curvature);
        }
        let side = forces[self.storey][self.wall].moment.signum();
        let mut parts = Vec::new();
        for (storey, forces) in forces.iter().enumerate().skip(self.storey + 1) {
            for (upper, share) in floors.standing_on(self.wall, storey) {
                let moment = figure(side * forces[upper].moment, KNM);
                parts.push(if share < 1.0 {
                    figure(share, RATIO) * moment
                } else {
                    moment
                });
            }
        }
        parts.extend(self.storey_moments(&[self.wall], side));
        total(parts)
    }

    /// Of the walls that it is coupled with; none if it stands alone.
    fn curvature(self, sheet: &mut Sheet) -> Option<Term> {
        let floors = &self.by.floors;
        let line = floors.line_of(self.wall, self.storey)?;
        let own = floors.bending_rigidity(&floors.building.walls[self.wall], self.storey);
        let rigidity = floors.section_of(line, self.storey).rigidity;
        let moment = self.by.forces[self.storey][self.wall].moment * rigidity / own;
        let mut parts = self.storey_moments(line, moment.signum());
        let handed_down = moment.abs() - parts.iter().map(|it| it.value()).sum::<f64>();
        if handed_down.abs() > 1e-7 * moment.abs() {
            parts.insert(0, figure(handed_down, KNM));
        }
        let moment = sheet.step(OF_LINE, STATICS, total(parts)?);
        Some(moment / sheet.found(LINE_RIGIDITY, STATICS, rigidity))
    }

    fn coupling(self, sheet: &mut Sheet) -> Option<Term> {
        let (floors, wall) = (&self.by.floors, &self.by.floors.building.walls[self.wall]);
        let line = floors.line_of(self.wall, self.storey)?;
        let distance = wall.along() - floors.section_of(line, self.storey).centroid;
        let curvature = self.curvature(sheet)?;
        let axial = floors.axial_rigidity(wall, self.storey);
        let axial = sheet.found(AXIAL_RIGIDITY, STATICS, axial);
        Some(axial * sheet.found(FROM_CENTROID, STATICS, distance.abs()) * curvature)
    }

    /// `shear` and `moment` are the steps that have the greatest of each.
    fn head_moment(self, shear: Option<Term>, moment: Option<Term>) -> Term {
        let forces = self.by.forces[self.storey][self.wall];
        let side = forces.moment.signum();
        let lever = LEVER_IN_WALL.of(self.by.pattern.storeys[self.storey].lever_in_wall);
        let at_foot = known_as(moment, side * forces.moment, KNM);
        size_of(at_foot - known_as(shear, side * forces.shear, KN) * lever)
    }
}
