//! A pier that is shorter than it is thick buckles along the wall. It is checked as a wall turned by a right angle.

use super::ExactWall;
use super::forces::Cut;
use crate::calc::prelude::*;
use crate::codes::en1996::buckling::HeldSides;
use crate::codes::sources::STATICS;
use crate::proofs::din1053::outline::Outline;

vars! {
    ON_PIER = "N_pier", "N_P", KN, "Normal force on that pier", "Normalkraft auf diesem Pfeiler";
}

const BUCKLING: &CheckKind = &CheckKind::new("buckling-along", "Buckling along", "Knicken längs");

const ALONG: &Place = &Place {
    id: "along",
    title: text(
        "Buckling of the pier along the wall",
        "Knicken des Pfeilers in Wandrichtung",
    ),
    short: text("along", "längs"),
};

impl ExactWall {
    /// `mid` has the forces on the whole length.
    pub fn check_along(&self, sheet: &mut Sheet, mid: Cut) {
        Self::check_pier(sheet, self.outline, self.sigma_0, mid);
    }

    /// For a wall that another proof has prepared.
    pub fn check_pier(sheet: &mut Sheet, wall: Outline, sigma_0: Term, mid: Cut) {
        let is_tied = wall
            .sides
            .is_some_and(|sides| sides.held != HeldSides::None);
        if wall.pier.below(wall.d).holds() && !is_tied {
            Self::check_turned(sheet, wall, sigma_0, mid);
        }
    }

    /// A head that can move along the wall doubles the buckling length.
    pub fn check_swaying_pier(sheet: &mut Sheet, wall: Outline, sigma_0: Term, mid: Cut) {
        if wall.pier.below(2.0 * wall.d).holds() {
            let swaying = Outline {
                sides: None,
                ..wall
            };
            Self::check_turned(sheet, swaying, sigma_0, mid);
        }
    }

    fn check_turned(sheet: &mut Sheet, wall: Outline, sigma_0: Term, mid: Cut) {
        if mid.n.value() <= 0.0 {
            return;
        }
        sheet.at(ALONG, |sheet| {
            let cut = turned_forces(sheet, &wall, mid);
            Self::new(sheet, turned(&wall), sigma_0).check_mid_height(sheet, BUCKLING, cut, cut);
        });
    }
}

/// Between openings it spans their height, and no slab restrains it.
fn turned(wall: &Outline) -> Outline {
    Outline {
        b: wall.a,
        carrying: wall.a,
        pier: wall.a,
        d: wall.pier,
        a: wall.pier,
        h: match wall.sides {
            Some(_) => wall.pier_height,
            None => wall.h,
        },
        has_slab_restraint: wall.has_slab_restraint && wall.openings_area.is_none(),
        ..*wall
    }
}

/// The two moments change places. Several piers carry a moment in the plane by their normal forces.
fn turned_forces(sheet: &mut Sheet, wall: &Outline, mid: Cut) -> Cut {
    let across = Some(mid.m).filter(|moment| moment.value() != 0.0);
    if wall.openings_area.is_none() {
        return Cut {
            n: mid.n,
            m: mid.in_plane.unwrap_or(qty(0.0, KNM)),
            in_plane: across,
        };
    }
    let share = wall.pier / wall.carrying;
    let n = match mid.in_plane {
        Some(moment) => mid.n + 6.0 * moment.abs() / wall.b,
        None => mid.n,
    };
    Cut {
        in_plane: across.map(|moment| moment * share),
        ..Cut::central(sheet.step(ON_PIER, STATICS, n * share))
    }
}
